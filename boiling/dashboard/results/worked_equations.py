"""A method's equations in LaTeX, first in symbols and then with one case's numbers in them."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from boiling.core import GRAVITY, Floats
from boiling.correlations import mixtures
from boiling.correlations.method_record import Method, Term
from boiling.correlations.prediction import Prediction
from boiling.correlations.ranges import Point
from boiling.fluids import Saturation

_PLACEHOLDER = re.compile(r"<(\w+)>")
_PROPERTY_SYMBOLS = {
    "p": "p",
    "p_r": "p_r",
    "T": "T_{sat}",
    "T_c": "T_c",
    "rho_l": r"\rho_l",
    "rho_v": r"\rho_v",
    "mu_l": r"\mu_l",
    "k_l": "k_l",
    "cp_l": "c_{p,l}",
    "sigma": r"\sigma",
    "h_fg": "h_{fg}",
}
_DERIVED: Mapping[str, Callable[[Saturation], Term]] = {
    "M": lambda sat: Term("M", "M", "", sat.molar_mass * 1e3, "kg/kmol"),
    "Pr": lambda sat: Term("Pr", "Pr", r"\frac{<cp_l>\,<mu_l>}{<k_l>}", sat.prandtl),
    "alpha": lambda sat: Term(
        "alpha", r"\alpha_l", r"\frac{<k_l>}{<rho_l>\,<cp_l>}", sat.diffusivity, "m²/s"
    ),
    "L_c": lambda sat: Term(
        "L_c", "L_c", r"\sqrt{\frac{<sigma>}{<g>\,(<rho_l> - <rho_v>)}}", sat.capillary_length, "m"
    ),
}


class Equation(str):
    """Its LaTeX. `rows` has the same without alignment, for a printed sheet."""

    rows: tuple[str, ...]


def _on_one_row(latex: str) -> Equation:
    equation = Equation(latex)
    equation.rows = (latex,)
    return equation


def _on_two_rows(symbol: str, first: str, second: str) -> Equation:
    equation = Equation(rf"\begin{{aligned}}{symbol} &= {first} \\ &= {second}\end{{aligned}}")
    equation.rows = (f"{symbol} = {first}", f"= {second}")
    return equation


def _number(value: float, figures: int) -> str:
    rounded = float(f"{value:.{figures}g}")
    if rounded == 0 or not math.isfinite(rounded) or 1e-4 <= abs(rounded) < 1e6:
        return f"{rounded:g}"
    exponent = math.floor(math.log10(abs(rounded)))
    return rf"{rounded / 10.0**exponent:g} \times 10^{{{exponent}}}"


def _unit(unit: str) -> str:
    unit = unit.replace("²", "^2").replace("µ", r"\mu ").replace("·", r"\cdot ")
    return rf"\;\mathrm{{{unit}}}".replace("√s", "s^{0.5}") if unit else ""


def _line(term: Term, known: Callable[[str], tuple[str, Floats]]) -> Equation:
    def numeric(match: re.Match[str]) -> str:
        number = _number(known(match[1])[1], 4)
        around = term.latex[match.start() - 1 : match.start()] + term.latex[match.end() :][:1]
        return number if around in ("{}", "()") else f"({number})"

    result = _number(term.value, 3) + _unit(term.unit)
    if not term.latex:
        return _on_one_row(f"{term.symbol} = {result}")
    symbols = _PLACEHOLDER.sub(lambda match: f"{{{known(match[1])[0]}}}", term.latex)
    numbers = _PLACEHOLDER.sub(numeric, term.latex)
    # A long line would run off the page, so its numbers go on a second one.
    if len(symbols + numbers) > 150:
        return _on_two_rows(term.symbol, symbols, f"{numbers} = {result}")
    return _on_one_row(f"{term.symbol} = {symbols} = {numbers} = {result}")


def written_out(
    terms: Iterable[Term], sat: Saturation, given: Mapping[str, tuple[str, Floats]]
) -> list[Equation]:
    """One line for each term, after the derived properties that they use."""
    steps = list(terms)
    used = {name for term in steps for name in _PLACEHOLDER.findall(term.latex)}
    steps = [derive(sat) for name, derive in _DERIVED.items() if name in used] + steps
    values = {"g": ("g", GRAVITY), **given, **{t.name: (t.symbol, t.value) for t in steps}}

    def known(name: str) -> tuple[str, Floats]:
        return values.get(name) or (_PROPERTY_SYMBOLS[name], getattr(sat, name))

    return [_line(term, known) for term in steps]


def worked_equations(
    method: Method,
    sat: Saturation,
    result: Prediction,
    factor: float = 1.0,
    mixture: Mapping[str, Any] | None = None,
) -> list[Equation]:
    """The steps from the inputs to `result`, which must be of one operating point."""
    q = result.q
    parameters = result.parameters
    h = float(method.equation(sat, q, **parameters))
    terms = list(method.terms(Point(sat, q, h, q / h, parameters)))
    if method.latex:
        terms.append(Term("h", "h", method.latex, h, "W/m²K"))
    given = {"q": ("q", q)} | {p.name: (p.symbol, parameters[p.name]) for p in method.parameters}
    last = "h"
    if factor != 1:
        h = h * factor
        last = "h_cal"
        terms.append(Term(last, "h_{cal}", rf"{_number(factor, 4)}\,<h>", h, "W/m²K"))
    if mixture:
        given["boiling_range"] = (mixtures.BOILING_RANGE.symbol, mixture["boiling_range"])
        latex = mixtures.LATEX[mixture["mixture"]].replace("<h>", f"<{last}>")
        terms.append(Term("F_mix", "F_{mix}", latex, result.h / h))
        terms.append(Term("h_mix", "h_{mix}", rf"<F_mix>\,<{last}>", result.h, "W/m²K"))
    elif not math.isclose(h, result.h, rel_tol=1e-6):
        # Inside a jump between regimes, neither side's equation gives the superheat.
        given["dT"] = (r"\Delta T", result.superheat)
        terms.append(Term("h_jump", "h_{jump}", r"\frac{<q>}{<dT>}", result.h, "W/m²K"))
    return written_out(terms, sat, given)
