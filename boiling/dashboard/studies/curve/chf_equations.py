"""The critical heat flux, step by step: the textbook's, its factors, and the range."""

import numpy as np

from boiling.correlations.limits.chf_range import (
    AROUND_MEASURED,
    HIGH_EDGE,
    origin_of,
    subcooling_factor,
    tilt_factor,
)
from boiling.correlations.method_record import Term
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.curve.heater import curve_of, peak_title, zuber_stands_in
from boiling.dashboard.studies.curve.inputs import PEAK
from boiling.equipment.heater.whole_curve import Curve

_PEAK_LATEX = r"<h_fg>\,\sqrt{<rho_v>}\,\left(<sigma>\,<g>\,(<rho_l> - <rho_v>)\right)^{0.25}"
_PEAK_FORMS = {
    "zuber": rf"\frac{{\pi}}{{24}}\,{_PEAK_LATEX}",
    "constant": rf"<K>\,{_PEAK_LATEX}",
    "large_plate": rf"0.149\,{_PEAK_LATEX}",
    "cylinder": r"\frac{\pi}{24}\left(0.89 + 2.27\,\exp\left(-3.44\,\sqrt{\frac{<D>}{2\,<L_c>}}"
    rf"\right)\right){_PEAK_LATEX}",
    "mostinski": r"367\,\frac{<p_c>}{1000}\,<p_r>^{0.35}\,(1 - <p_r>)^{0.9}",
}
# A heading that names the equation, and the terms under it.
Section = tuple[str, list[Term]]


def _factors(curve: Curve) -> dict[str, Term]:
    """Those that are not 1."""
    inputs = curve.branches.chf_inputs
    found = {}
    if inputs.wall_thickness is not None and origin_of(curve.chf) == "equation":
        found["S"] = Term("S", "S", "", inputs.activity, "W·√s/mK")
        found["wall"] = Term("wall", "F_{wall}", r"\frac{<S>}{<S> + 0.1}", inputs.wall_factor)
    if inputs.tilt_deg:
        found["tilt"] = Term("tilt", r"F_{tilt}", "", tilt_factor(inputs.tilt_deg))
    if below := curve.heater.subcooling:
        latex = r"1 + 0.03\left(\frac{<rho_l>}{<rho_v>}\right)^{0.75}\frac{<cp_l>\,<sub>}{<h_fg>}"
        found["cold"] = Term("cold", "F_{sub}", latex, subcooling_factor(curve.sat, below))
    if inputs.factor != 1:
        found["own"] = Term("own", "F_{own}", "", inputs.factor)
    return found


def _range(curve: Curve) -> list[Term]:
    inputs = curve.branches.chf_inputs
    chf = curve.chf
    factors = _factors(curve)
    own, zuber = inputs.equations(curve.sat)
    terms = [Term("q_0", "q_0", "", own, "W/m²")]
    if own != zuber:
        terms.append(Term("q_Z", "q_{Zuber}", "", zuber, "W/m²"))
    low = r"<a>\,<q_Z>" if zuber < own else r"<a>\,<q_0>"
    estimate = "<q_0>"
    high = rf"{HIGH_EDGE}\," + ("<q_Z>" if zuber > own else "<q_0>")
    if inputs.observed and origin_of(chf) != "equation":
        saturated = inputs.observed.q / subcooling_factor(curve.sat, inputs.observed.subcooling)
        terms.append(Term("q_m", "q_{measured,sat}", "", saturated, "W/m²"))
        estimate = "<q_m>"
        high = "<q_m>" if saturated > HIGH_EDGE * np.maximum(own, zuber) else high
    if origin_of(chf) == "measured":
        terms = terms[-1:]
        low, high = (rf"{edge}\,<q_m>" for edge in AROUND_MEASURED)
    else:
        terms.append(Term("a", "a", "", inputs.low_share(curve.sat)))

    def times(*names: str) -> str:
        return "".join(rf"\,<{name}>" for name in names if name in factors)

    return [
        *terms,
        *factors.values(),
        Term("low", "q_{low}", low + times("tilt", "own"), chf.low, "W/m²"),
        Term(
            "chf", "q_{CHF}", estimate + times("wall", "tilt", "cold", "own"), chf.estimate, "W/m²"
        ),
        Term("high", "q_{high}", high + times("cold", "own"), chf.high, "W/m²"),
    ]


def chf_sections(case: Case) -> list[Section]:
    curve = curve_of(case)
    form = _PEAK_FORMS["zuber" if zuber_stands_in(case) else case[PEAK]]
    own, _ = curve.branches.chf_inputs.equations(case.sat)
    textbook = Term("peak", "q_0", form, own, "W/m²")
    return [
        (f"The textbook's critical heat flux: {peak_title(case)}", [textbook]),
        ("The range of critical heat flux on this heater", _range(curve)),
    ]
