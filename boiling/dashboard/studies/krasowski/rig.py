"""One reading of Krasowski and Cieśliński's rig, reduced with its uncertainty."""

from dataclasses import replace

from boiling.core import Amount, units
from boiling.core.messages import coefficient, flux, kelvins
from boiling.correlations.method_record import Term
from boiling.correlations.parameters import DIAMETER, LENGTH, NOT_NEGATIVE, SUPERHEAT, Parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.worked_equations import Equation, written_out
from boiling.equipment.heater.rig import Reduced, reduce_reading


def _error(name: str, label: str, default: float, quantity: units.Quantity) -> Parameter:
    help_text = "The most by which this measurement may be wrong. The default is the paper's."
    return Parameter(name, label, default, help_text, quantity, (0, 5 * default), NOT_NEGATIVE)


POWER = Parameter(
    "power",
    "Power to the tube",
    170.0,
    "Voltage times current of one tube's heater. The default is an example.",
    units.POWER,
    (10, 1000),
    symbol="P",
)
INNER_SUPERHEAT = replace(
    SUPERHEAT,
    name="inner_superheat",
    label="Inner wall above saturation",
    default=14.0,
    help="Mean of the thermocouples inside the tube, less the saturation temperature. "
    "The default is an example.",
)
HEATED_LENGTH = replace(LENGTH, name="heated_length", label="Heated length", default=0.155)
WALL_THICKNESS = Parameter(
    "wall_thickness",
    "Wall thickness",
    0.6e-3,
    "The metal between the thermocouples and the boiling surface.",
    units.SIZE,
    (0.1e-3, 2e-3),
)
WALL_CONDUCTIVITY = Parameter(
    "wall_conductivity",
    "Wall conductivity",
    17.0,
    "How well the tube conducts. The paper gives none; 17 W/m·K is a usual stainless steel.",
    units.CONDUCTIVITY,
    (10, 400),
    symbol=r"\lambda",
)
POWER_ERROR = _error("power_error", "Error in power", 10.0, units.POWER)
DIAMETER_ERROR = _error("diameter_error", "Error in diameter", 0.02e-3, units.SIZE)
LENGTH_ERROR = _error("length_error", "Error in length", 0.2e-3, units.SIZE)
SUPERHEAT_ERROR = _error("superheat_error", "Error in superheat", 0.2, units.TEMPERATURE_DIFFERENCE)
INPUTS = (
    POWER,
    INNER_SUPERHEAT,
    HEATED_LENGTH,
    WALL_THICKNESS,
    WALL_CONDUCTIVITY,
    POWER_ERROR,
    DIAMETER_ERROR,
    LENGTH_ERROR,
    SUPERHEAT_ERROR,
)


def reduced(case: Case) -> Reduced:
    readings = {each.name: case[each] for each in INPUTS}
    inner = case.sat.T + readings.pop("inner_superheat")
    return reduce_reading(
        inner_temperature=inner,
        saturation_temperature=case.sat.T,
        diameter=case[DIAMETER],
        **readings,
    )


def table(case: Case) -> Table:
    result = reduced(case)
    superheat_error = case[SUPERHEAT_ERROR]
    return Table(
        "Reduced reading",
        ["Result", "Value", "Uncertainty", ("Relative", units.PERCENT)],
        [
            ["Outer wall (Eq. 2)", Amount(result.wall_temperature, units.TEMPERATURE), None, None],
            [
                "Superheat",
                kelvins(result.superheat),
                kelvins(superheat_error),
                superheat_error / result.superheat,
            ],
            [
                "Heat flux (Eqs. 3, 4)",
                flux(result.q),
                flux(result.q_error),
                result.q_error / result.q,
            ],
            [
                "h (Eq. 5)",
                coefficient(result.h),
                coefficient(result.h_error),
                result.h_error / result.h,
            ],
        ],
        "The paper quotes 1.2 to 1.3 % in heat flux. Its 10 W error gives that only near 800 W, "
        "so the figure cannot hold for one tube over a range of heat fluxes.",
    )


def equations(case: Case) -> list[Equation]:
    result = reduced(case)
    given = {
        "P": ("P", case[POWER]),
        "t_i": ("T_i", case.sat.T + case[INNER_SUPERHEAT]),
        "D_o": ("D_o", case[DIAMETER]),
        "D_i": ("D_i", case[DIAMETER] - 2 * case[WALL_THICKNESS]),
        "k": (r"\lambda", case[WALL_CONDUCTIVITY]),
        "L": ("L", case[HEATED_LENGTH]),
        "dP": (r"\delta P", case[POWER_ERROR]),
        "dD": (r"\delta D_o", case[DIAMETER_ERROR]),
        "dL": (r"\delta L", case[LENGTH_ERROR]),
        "dT": (r"\delta T", case[SUPERHEAT_ERROR]),
        "excess": (r"\Delta T", result.superheat),
    }

    def in_quadrature(*pairs: tuple[str, str]) -> str:
        squares = (rf"\left(\frac{{<{a}>}}{{<{b}>}}\right)^{{2}}" for a, b in pairs)
        return rf"\sqrt{{{' + '.join(squares)}}}"

    wall = r"<t_i> - <P>\,\frac{\ln(<D_o> / <D_i>)}{2\,\pi\,<k>\,<L>}"
    terms = (
        Term("t_w", "T_w", wall, result.wall_temperature, "K"),
        Term("q", "q", r"\frac{<P>}{\pi\,<D_o>\,<L>}", result.q, "W/m²"),
        Term(
            "dq",
            r"\delta q",
            "<q>" + in_quadrature(("dP", "P"), ("dD", "D_o"), ("dL", "L")),
            result.q_error,
            "W/m²",
        ),
        Term("h", "h", r"\frac{<q>}{<excess>}", result.h, "W/m²K"),
        Term(
            "dh",
            r"\delta h",
            "<h>" + in_quadrature(("dq", "q"), ("dT", "excess")),
            result.h_error,
            "W/m²K",
        ),
    )
    return written_out(terms, case.sat, given)
