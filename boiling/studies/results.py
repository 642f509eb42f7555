"""The answer cards, notices and tables that the pages share."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from boiling.calls import Call, margin
from boiling.core import units
from boiling.core.exceptions import BoilingError
from boiling.core.messages import Amount, Message, Notice, Span, joined
from boiling.core.numerics import Floats
from boiling.correlations import METHODS
from boiling.correlations.method_record import FAMILY_TITLES, Method, Reading
from boiling.correlations.parameters import Parameter
from boiling.correlations.prediction import FreeConvection, Prediction
from boiling.evidence.calibration import Calibration
from boiling.fluids import PROPERTIES, Saturation
from boiling.studies.case import CALIBRATION, Case
from boiling.tables import Heading, Table


class Card(NamedTuple):
    """One figure of a page's answer. `method` gives it that method's colour."""

    label: str
    value: Amount | Span | str
    note: str = ""
    method: str = ""
    warning: bool = False


def coefficient(value: float) -> Amount:
    return Amount(value, units.COEFFICIENT)


def flux(value: float) -> Amount:
    return Amount(value, units.HEAT_FLUX)


def kelvins(value: float) -> Amount:
    return Amount(value, units.TEMPERATURE_DIFFERENCE)


def number(value: float) -> Amount:
    return Amount(value, units.NUMBER)


def percent(value: float) -> Amount:
    return Amount(value, units.PERCENT)


def is_past_peak(call: Call) -> bool:
    return bool(margin(call.result) < 1)


def free_convection(call: Call) -> FreeConvection | None:
    return next((each for each in call.result.notices if isinstance(each, FreeConvection)), None)


def peak_name(calls: Iterable[Call]) -> str:
    """A bundle burns out sooner than one tube, so beside a bundle Zuber's peak is named as such."""
    return "single-tube peak" if any(call.method.family == "bundle" for call in calls) else "peak"


def range_status(call: Call) -> str:
    if is_past_peak(call):
        return "Past the peak: not valid"
    if free_convection(call):
        return "Not valid: below free convection"
    if not call.result.in_range:
        if call.calibration:
            return "Outside the fitted or tested range"
        return "Outside tested range" if call.method.ranges else "Out of range"
    if call.calibration:
        return "Within the fitted data"
    if any(tested.quantity is units.HEAT_FLUX for tested in call.method.ranges):
        return "In tested range"
    return "In range as far as stated" if call.method.has_tested_range else "No range stated"


def range_words(call: Call, along: Prediction) -> Floats:
    inside = "in" if call.method.has_tested_range or call.calibration else "not stated"
    return np.where(along.in_range, inside, "outside")


def _counterpart(call: Call) -> Amount:
    """Whichever of superheat and heat flux was not given."""
    return kelvins(call.result.superheat) if "q" in call.inputs else flux(call.result.q)


def method_card(call: Call) -> Card:
    if not call.works:
        return Card(call.title, "No answer", "See the notice below", call.key, warning=True)
    note = Message(
        "{name} {other} · {status}",
        name="ΔT" if "q" in call.inputs else "q",
        other=_counterpart(call),
        status=range_status(call),
    )
    return Card(call.title, coefficient(call.result.h), note, call.key, not call.result.in_range)


def regime_card(call: Call) -> Card:
    if is_past_peak(call):
        return Card("Regime", "Past the peak", "Nucleate boiling has ended", warning=True)
    if free := free_convection(call):
        gives = Message("It gives {h}, more than {name}", h=free.h, name=call.method.title)
        return Card("Regime", "Free convection", gives, warning=True)
    note = "The peak heat flux is not known"
    if call.result.critical_heat_flux is not None:
        words = "Peak heat flux is {n}× this one"
        if call.method.family == "bundle":
            words = "A single tube's peak is {n}× this heat flux; a bundle's is lower"
        note = Message(words, n=number(margin(call.result)))
    return Card("Regime", call.result.regime or "Nucleate boiling", note)


def accuracy_card(method: Method) -> Card:
    if method.band is None:
        return Card("Stated accuracy", "None confirmed", method.accuracy)
    if method.band_is_mean:
        return Card("Mean deviation", f"{method.band * 100:g} %", "An average error, not a bound")
    return Card("Stated accuracy", f"±{method.band * 100:g} %", method.accuracy)


def answer_cards(call: Call) -> list[Card]:
    result = call.result
    wall = Message("Wall at {T}", T=Amount(call.sat.T + result.superheat, units.TEMPERATURE))
    label = "Heat transfer coefficient"
    return [
        Card(label, coefficient(result.h), range_status(call), call.key, not result.in_range),
        Card("Wall superheat" if "q" in call.inputs else "Heat flux", _counterpart(call), wall),
        regime_card(call),
        accuracy_card(call.method),
    ]


def call_notices(calls: Sequence[Call]) -> list[Message]:
    """Each notice once, led by the methods it concerns unless it concerns them all."""
    everyone = {call.but(remark="").title for call in calls}
    concerned: dict[Message, dict[str, None]] = {}
    for call in sorted(calls, key=lambda call: call.works):
        outcome = call.outcome
        for notice in [outcome.message] if isinstance(outcome, BoilingError) else outcome.notices:
            concerned.setdefault(notice, {})[call.but(remark="").title] = None
    return [
        notice
        if titles.keys() == everyone
        else Notice("{titles}: {notice}", titles=" and ".join(titles), notice=notice)
        for notice, titles in concerned.items()
    ]


def operating_table(calls: Sequence[Call], baseline: Call | None = None) -> Table:
    rows = []
    for call in calls:
        numbers: list[float | None] = [None] * 5
        if call.works:
            result = call.result
            ratio = call.ratio_to(baseline) if baseline and baseline.works else None
            numbers = [result.h, result.q, result.superheat, margin(result), ratio]
        status = range_status(call) if call.works else "No answer"
        kind = FAMILY_TITLES[call.method.family]
        rows.append([call.title, kind, *numbers[: 5 if baseline else 4], status])
    headings: list[Heading] = [
        "Method",
        "Kind",
        ("h", units.COEFFICIENT),
        ("Heat flux", units.HEAT_FLUX),
        ("Superheat", units.TEMPERATURE_DIFFERENCE),
        (f"Margin to {peak_name(calls)}", units.NUMBER),
        *([("Ratio to baseline", units.NUMBER)] if baseline else []),
        "Range",
    ]
    note = "The margin is Zuber's peak heat flux, for one surface, over the heat flux."
    note += " Ratios are of h at the same heat flux." if baseline else ""
    return Table("At the operating point", headings, rows, note)


def curve_table(calls: Sequence[Call]) -> Table:
    calls = [call for call in calls if call.works]
    peak = calls[0].result.critical_heat_flux if calls else None
    q = np.outer([1e3, 1e4, 1e5, 1e6], [1, 2, 3, 5, 7]).ravel()
    q = q[q <= (peak or 1e5)] if (peak or 1e5) > q[0] else np.array([peak])
    headings: list[Heading] = [("Heat flux", units.HEAT_FLUX)]
    columns = [q]
    for call in calls:
        result = call.over(q=q)
        headings += [(f"h, {call.title}", units.COEFFICIENT), f"Range, {call.title}"]
        columns += [result.h, range_words(call, result)]
    return Table("Along the curves", headings, list(zip(*columns, strict=True)))


def properties_table(sat: Saturation) -> Table:
    rows: list[list[object]] = []
    for name, (label, quantity) in PROPERTIES.items():
        try:
            rows.append(
                [label.capitalize(), Amount(getattr(sat, name), quantity), sat.source(name)]
            )
        except BoilingError as error:
            rows.append([label.capitalize(), None, error.message])
    rows.append(["Reduced pressure", number(sat.p_r), "pressure over critical pressure"])
    return Table(f"Saturated {sat.fluid}", ["Property", "Value", "Source"], rows)


def limits_table(methods: Iterable[Method]) -> Table:
    rows = []
    for method in methods:
        spans = [
            Message("{what} {span}", what=each.label, span=each.span) for each in method.ranges
        ]
        ranges = joined(spans, "; ") or "Not stated"
        covers = method.scope + (f" Fluids: {', '.join(method.fluids)}." if method.fluids else "")
        rows.append([method.title, covers, ranges, method.accuracy, method.citation])
    return Table(
        "Limits and sources",
        ["Method", "Covers", "Tested range", "Stated accuracy", "Source"],
        rows,
    )


def readings_table(methods: Iterable[Method]) -> Table:
    readings: dict[Reading, str] = {}
    for method in methods:
        for reading in method.readings:
            readings.setdefault(reading, method.title)
    return Table(
        "How the sources are read",
        ["Method", "The source has", "This app uses", "Why"],
        [[title, *reading] for reading, title in readings.items()],
    )


def fitted_value(calibration: Calibration) -> tuple[str, units.Quantity]:
    """The name and quantity of what a calibration fitted."""
    scaling = METHODS[calibration.method].scaling
    if scaling is None or calibration.parameter == "factor":
        return "Factor on h", units.NUMBER
    return scaling.title, scaling.parameter.quantity


def calibration_summary(calibration: Calibration) -> Message:
    title, quantity = fitted_value(calibration)
    return Message(
        "{method} fitted to {points} of {fluid}. {title}: {value}",
        method=METHODS[calibration.method].title,
        points="one point" if calibration.points == 1 else f"{calibration.points:,} points",
        fluid=calibration.fluid,
        title=title,
        value=Amount(calibration.value, quantity),
    )


def physical_inputs(case: Case) -> dict[str, Parameter]:
    """The inputs in use, without those that only arrange the page."""
    items = (item for group in case.groups if not group.on_page for item in group.items)
    return {item.name: item for item in items if isinstance(item, Parameter)}


def described(case: Case, name: str) -> Message:
    """An input's value in words."""
    parameter, value = case.in_use[name], case.value(name)
    if name == CALIBRATION.name and case.calibration:
        return calibration_summary(case.calibration)
    if value is None:
        value = "not known" if name == "T" else "automatic"
    elif parameter.is_number:
        value = Amount(value, parameter.quantity, 4 if (name, case.held) == ("p", "T") else 6)
    elif parameter.is_switch:
        value = "yes" if value else "no"
    elif parameter.choices:
        chosen = value if isinstance(value, tuple) else [value]
        value = ", ".join(parameter.choices[each] for each in chosen)
    return Message("{value}", value=value)


def state_in_words(case: Case) -> Message:
    pressure = Amount(case["p"], units.PRESSURE, 4)
    return joined((case["fluid"], pressure, described(case, "T")), ", ")


def inputs_table(case: Case) -> Table:
    rows = [[each.label, described(case, name)] for name, each in physical_inputs(case).items()]
    return Table("Inputs", ["Input", "Value"], rows)
