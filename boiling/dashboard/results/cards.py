"""The answer cards that the pages share."""

from collections.abc import Iterable
from typing import NamedTuple

from boiling.core import Amount, Message, Span, units
from boiling.core.messages import Level, coefficient, flux, joined, kelvins, number
from boiling.correlations import method_named
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.ranges import Guess
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Heading
from boiling.dashboard.results.verdict import measured_range, verdict_on
from boiling.evidence.calibration import Calibration, is_power_law
from boiling.evidence.surfaces import spread_of


class Card(NamedTuple):
    """One figure of a page's answer, in the colour of `method`.

    `spread` stands after the unit. An invalid figure is struck out, and a caution's note is amber.
    `name` is for a label that changes with the case, and stays the same.
    """

    label: str
    value: Amount | Span | str
    note: str = ""
    method: str = ""
    level: Level = "note"
    spread: str = ""
    name: str = ""

    @property
    def remarks(self) -> Message:
        """All that it says beside its name and its value."""
        label = self.label if self.name and self.name != self.label else ""
        validity = "Not valid" if self.level == "invalid" else ""
        return joined(filter(None, (validity, label, self.spread, self.note)), "; ")


def margin_columns(calls: Iterable[Call]) -> list[Heading]:
    """A bundle burns out sooner than one tube, so beside a bundle the CHF is named as a tube's."""
    chf = "one tube's CHF" if any(call.method.family == "bundle" for call in calls) else "CHF"
    return [(f"Margin to {chf}, {edge}", units.NUMBER) for edge in ("low edge", "estimate")]


def _spread(call: Call) -> str:
    """The general methods have none of their own: theirs is the case's, in the verdict."""
    method = call.method
    if call.tube:
        spread = spread_of(call.tube, call.sat)
        return f"±{(spread.high - 1) * 100:.0f} % claimed" if spread else "range unknown"
    if call.calibration:
        span = measured_range(call)
        return Message("80 %: {span}", span=span) if span else "range unknown"
    if method.key in MEASURED:
        return ""
    if method.band is None:
        return "error unknown"
    percent = f"{method.band * 100:.0f} %"
    return f"mean error {percent}" if method.band_is_mean else f"±{percent} claimed"


def counterpart(call: Call) -> Message:
    """Whichever of superheat and heat flux was not given."""
    if "q" in call.inputs:
        return Message("Superheat {value}", value=kelvins(call.result.superheat))
    return Message("Heat flux {value}", value=flux(call.result.q))


def method_card(call: Call, *remarks: str) -> Card:
    if not call.works:
        return Card(call.title, "No answer", "", call.colour_key, "caution")
    verdict = verdict_on(call)
    parts = [counterpart(call), *remarks]
    parts += [f"{n.constant} is a guess" for n in verdict.notes if isinstance(n, Guess)]
    if not call.result.in_range:
        parts.append("not valid" if verdict.level == "invalid" else "out of range")
    h = coefficient(call.result.h)
    note = joined(parts, " · ")
    return Card(call.title, h, note, call.colour_key, verdict.level, _spread(call))


def fitted_value(calibration: Calibration) -> tuple[str, units.Quantity]:
    """The name and quantity of what a calibration fitted."""
    scaling = method_named(calibration.method).scaling
    if scaling is None or calibration.parameter == "factor":
        return "Factor on h", units.NUMBER
    return scaling.title, scaling.parameter.quantity


def law_constant(law: Calibration) -> Amount:
    return Amount(law.value, units.NUMBER, 4)


def law_in_words(law: Calibration) -> Message:
    text = "h = {c} q^{n}, for W/m² and W/m²K"
    return Message(text, c=law_constant(law), n=number(law.parameters["n"]))


def calibration_summary(calibration: Calibration) -> Message:
    title, quantity = fitted_value(calibration)
    fitted = Message("{title}: {value}", title=title, value=Amount(calibration.value, quantity))
    if is_power_law(calibration):
        where = Message("{span}", span=Span(*calibration.q_range, units.HEAT_FLUX))
        if calibration.p_range:
            p = Span(*calibration.p_range, units.PRESSURE)
            where = Message("{where} at {p}", where=where, p=p)
        fitted = Message("{law}; {where}", law=law_in_words(calibration), where=where)
    points = "one point" if calibration.points == 1 else f"{calibration.points:,} points"
    chf = calibration.critical_heat_flux
    measured = ". Measured CHF: {q}" + (", {below} subcooled" if calibration.subcooling else "")
    return Message(
        "{name}{method} {source} {fluid}. {fitted}{chf}",
        name=calibration.name and f"{calibration.name}: ",
        chf=Message(measured, q=flux(chf), below=kelvins(calibration.subcooling)) if chf else "",
        method=method_named(calibration.method).title,
        source=f"fitted to {points} of" if calibration.points else "typed in for",
        fluid=calibration.fluid,
        fitted=fitted,
    )
