"""The answer cards, notices and tables that the pages share."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from boiling.core import Amount, BoilingError, Message, Notice, Span, units
from boiling.core.messages import coefficient, flux, kelvins, number
from boiling.correlations import METHODS
from boiling.correlations.measured_errors import MEASURED
from boiling.correlations.method_record import Method
from boiling.correlations.peak import LOWEST_MEASURED
from boiling.correlations.regime_limits import FreeConvection
from boiling.dashboard.results.method_call import Call, margin
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import spread_of

_LARGE_GLIDE = 0.5  # K


class Card(NamedTuple):
    """One figure of a page's answer, in the colour of `method`. `trust` is a last line."""

    label: str
    value: Amount | Span | str
    note: str = ""
    method: str = ""
    warning: bool = False
    trust: str = ""


def is_past_peak(call: Call) -> bool:
    return bool(margin(call.result) < 1)


def free_convection(call: Call) -> FreeConvection | None:
    return next((each for each in call.result.notices if isinstance(each, FreeConvection)), None)


def peak_name(calls: Iterable[Call]) -> str:
    """A bundle burns out sooner than one tube, so beside a bundle Zuber's peak is named as such."""
    return "single-tube peak" if any(call.method.family == "bundle" for call in calls) else "peak"


def lacks_mixture_correction(call: Call) -> bool:
    is_included = "mixture" in call.inputs or (
        call.calibration and call.calibration.fluid == call.sat.fluid
    )
    return bool(call.sat.glide > _LARGE_GLIDE and not is_included)


def is_doubtful(call: Call) -> bool:
    return not call.result.in_range or lacks_mixture_correction(call)


def range_status(call: Call) -> str:
    if is_past_peak(call):
        return "Past the peak: not valid"
    if free_convection(call):
        return "Not valid: below free convection"
    if lacks_mixture_correction(call):
        return "Too high: no mixture correction" + ", and out of range" * (not call.result.in_range)
    if not call.result.in_range:
        if call.calibration:
            return "Outside the fitted or tested range"
        return "Outside tested range" if call.method.ranges else "Out of range"
    if call.calibration:
        return "In its published heat fluxes" if call.tube else "Within the fitted data"
    if any(tested.quantity is units.HEAT_FLUX for tested in call.method.ranges):
        return "In tested range"
    return "In range as far as stated" if call.method.has_tested_range else "No range stated"


def _counterpart(call: Call) -> Amount:
    """Whichever of superheat and heat flux was not given."""
    return kelvins(call.result.superheat) if "q" in call.inputs else flux(call.result.q)


def measured_range(call: Call) -> Span | None:
    """None too where the point is not nucleate boiling, of which the measurements say nothing."""
    ends = call.result.h_range
    if ends is None or not math.isfinite(sum(ends)) or is_past_peak(call) or free_convection(call):
        return None
    return Span(ends[0], ends[1], units.COEFFICIENT, 3 if call.calibration else 2)


def _top_past_peak(call: Call, span: Span) -> str:
    peak = call.result.critical_heat_flux
    burns_out = "superheat" in call.inputs and peak and span.high * call.result.superheat > peak
    return "; the top is past the peak" if burns_out else ""


def _claim(method: Method) -> str:
    assert method.band is not None
    return f"{'' if method.band_is_mean else '±'}{method.band * 100:g} %"


def _trust(call: Call) -> str:
    if span := measured_range(call):
        return Message(
            "80 % of {what}: {span}" + _top_past_peak(call, span),
            what="yours" if call.calibration and call.calibration.points > 1 else "measured",
            span=span,
        )
    if call.result.h_range is not None:
        return ""
    if call.tube:
        spread = spread_of(call.tube, call.sat)
        return spread.basis if spread else "No range: carried from another fluid"
    if call.method.band and not call.calibration:
        return f"Not measured; claimed {_claim(call.method)}"
    return "No measurements to check it"


def method_card(call: Call) -> Card:
    if not call.works:
        return Card(call.title, "No answer", "See the notice below", call.colour_key, warning=True)
    note = Message(
        "{name} {other} · {status}",
        name="ΔT" if "q" in call.inputs else "q",
        other=_counterpart(call),
        status=range_status(call),
    )
    return Card(
        call.title,
        coefficient(call.result.h),
        note,
        call.colour_key,
        is_doubtful(call),
        _trust(call),
    )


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
    near = bool(margin(call.result) <= 1 / LOWEST_MEASURED)
    trust = "Some surfaces burn out by now" * near
    return Card("Regime", call.result.regime or "Nucleate boiling", note, warning=near, trust=trust)


def accuracy_card(call: Call) -> Card:
    method = call.method
    if call.tube:
        if spread := spread_of(call.tube, call.sat):
            return Card("Uncertainty", spread.value, f"Not measured here: {spread.whose}")
        return Card("Uncertainty", "Not known", "The tube's curve is from another fluid")
    if (span := measured_range(call)) and call.calibration:
        return Card("80 % of measurements", span, "From your calibration's points")
    if span:
        count, labs = MEASURED[method.key].points, MEASURED[method.key].laboratories
        source = "one laboratory" if labs == 1 else f"{labs} laboratories"
        return Card(
            "80 % of measurements",
            span,
            f"Scaled from {count} points of {source}{_top_past_peak(call, span)}",
        )
    if method.key in MEASURED:
        return Card("80 % of measurements", "No range here", "They are of nucleate boiling")
    if method.band is None:
        return Card("Accuracy", "Not measured here", method.accuracy)
    if method.band_is_mean:
        return Card("Mean deviation", _claim(method), "The author's figure; not measured here")
    return Card("Authors' claim", _claim(method), f"{method.accuracy}; not measured here")


def answer_cards(call: Call) -> list[Card]:
    result = call.result
    wall = Message("Wall at {T}", T=Amount(call.sat.T + result.superheat, units.TEMPERATURE))
    label = "Heat transfer coefficient"
    return [
        Card(label, coefficient(result.h), range_status(call), call.colour_key, is_doubtful(call)),
        Card("Wall superheat" if "q" in call.inputs else "Heat flux", _counterpart(call), wall),
        regime_card(call),
        accuracy_card(call),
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
