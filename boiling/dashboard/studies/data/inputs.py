"""The Data page's inputs."""

import math
from dataclasses import replace

from boiling.core import units
from boiling.correlations import METHODS
from boiling.correlations.limits.subcooling import SUBCOOLING
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH, SUPERHEAT, Parameter
from boiling.correlations.power_law import POWER_LAW, C, N
from boiling.dashboard.case.method_inputs import CHOSEN, method_choices
from boiling.dashboard.case.model import Case
from boiling.equipment.heater.shapes import HEATER, HEATERS
from boiling.evidence import ranking
from boiling.evidence.calibration_text import LONGEST_NAME

BUILT_IN = {"ordinary": "Jabardo 2009", "tubes": "Jabardo 2009", "plates": "Jones 2009"}

SOURCE = Parameter(
    "data",
    "Measurements",
    "ordinary",
    "Start with the built-in data, or bring your own. Yours stay in this browser session and "
    "are not put in the link.",
    choices={
        "ordinary": "Built in: R134a and R123 on tubes",
        "tubes": "Built in: very rough tubes too",
        "plates": "Built in: water on plates",
        "upload": "Upload a file",
        "paste": "Paste a table",
        "type": "Type points",
        "law": "Type C and n of h = C qⁿ",
    },
)
CURVE = Parameter("curve", "Curve", "Fig9c_Cu_Ra0p5SP", "The surface to draw and to calibrate on.")
FLUID_FROM = Parameter(
    "fluid_from",
    "Fluid from",
    "ask",
    "The fluid is asked for until the user or a link gives it.",
    choices={"ask": "Ask", "given": "Given"},
)
PRESSURE_FROM = replace(
    FLUID_FROM,
    name="p_from",
    label="Pressure from",
    help="The pressure is asked for until the user or a link gives it.",
)
NUCLEATE_ONLY = Parameter(
    "nucleate_only",
    "Nucleate boiling only",
    True,
    "Points off the nucleate branch are neither scored nor fitted. Switch this off to use them "
    "all. Single lines can be put in or out under the results.",
)
HEATER_DIAMETER = DIAMETER.optional(
    name="heater_diameter",
    label="Wire or tube diameter",
    help="It tells free convection from boiling; if it is empty, a 19 mm tube is assumed. With the "
    "length it gives the area for a power.",
    slider=(1e-4, 0.06),
    typed_only=True,
)
PLATE_WIDTH = replace(
    HEATER_DIAMETER,
    label="Plate diameter or width",
    help="It tells free convection from boiling. If it is empty, it follows from the heater's "
    "area, or is taken as 100 mm.",
)
SHAPE = replace(
    HEATER, help="A tube or wire, or a plate that faces up. It sets the free convection."
)
RUN_SUBCOOLING = SUBCOOLING.optional(
    help="How much cooler the liquid was than its boiling point. It raises the critical heat flux, "
    "so the other pages take it off again. If it is empty, the file's own is used.",
    typed_only=True,
)
BRANCH_END = SUPERHEAT.optional(
    name="branch_end",
    label="Nucleate branch ends at",
    help="The superheat beyond which this series is past its crisis. Leave it empty to have it "
    "found. Drawn as a boiling curve, the cut can be dragged.",
    slider=(1, 200),
)
HEATER_LENGTH = LENGTH.optional(
    name="heater_length", label="Heated length", quantity=units.SIZE, typed_only=True
)
HEATER_AREA = Parameter[float | None](
    "area",
    "Heater area",
    None,
    "Of the surface that boils. Leave it empty to use a wire's diameter and length.",
    units.SMALL_AREA,
    (1e-5, 1.0),
    typed_only=True,
)
BLOCK_CONDUCTIVITY = Parameter[float | None](
    "conductivity",
    "Block conductivity",
    None,
    "Of the metal in which the thermocouples lie, at their temperature.",
    units.CONDUCTIVITY,
    (1, 500),
    typed_only=True,
)
RIG = (HEATER_DIAMETER, HEATER_LENGTH, HEATER_AREA, BLOCK_CONDUCTIVITY, BRANCH_END)
DRAWN_AS = Parameter(
    "drawn_as",
    "Draw as",
    "h",
    "h against heat flux, or heat flux against superheat over the predicted regimes.",
    choices={"h": "h", "curve": "Boiling curve"},
)
CUT = Parameter(
    "cut",
    "Cut off low heat fluxes",
    True,
    "At low heat flux few bubbles form, and boiling correlations do not apply.",
)
CUT_WATER = replace(
    HEAT_FLUX,
    name="cut_water",
    label="Cut-off for water",
    default=ranking.WATER_CUT,
    slider=(1e3, 2e5),
    help="Points below this heat flux are neither scored nor fitted.",
)
CUT_OTHER = replace(
    CUT_WATER, name="cut_other", label="Cut-off, other fluids", default=ranking.OTHER_CUT
)
RANKED = replace(CHOSEN, default=ranking.GENERAL_METHODS, help="The correlations to rank.")
FITTED = Parameter(
    "method",
    "Calibrate",
    "cooper",
    "The correlation to fit. A power law suits a maker's tube, from two points or more.",
    choices={**method_choices(METHODS), POWER_LAW.key: "Power law, h = C qⁿ"},
)
NAME = Parameter(
    "surface_name",
    "Name of the surface",
    "",
    f"The cards and charts show it, and links carry it. At most {LONGEST_NAME} characters.",
)
LAW_C = C.optional(
    name="law_c", help="Of h = C qⁿ, in the units chosen.", example=False, typed_only=True
)
# A typed number may go down to a thousandth of its slider's end, and n can be negative.
LAW_N = N.optional(name="law_n", example=False, typed_only=True, slider=(-1000, 1))
LAW_UNITS = Parameter(
    "law_units",
    "C is for q and h in",
    "W",
    "C depends on the units in which the law was written; n does not.",
    choices={"W": "W/m² and W/m²K", "kW": "kW/m² and kW/m²K", "Btu": "Btu/h·ft² and Btu/h·ft²·°F"},
)
Q_LOW = HEAT_FLUX.optional(
    name="q_low",
    label="Lowest heat flux",
    help="Of those that C and n hold for. Beyond them the surface is out of range.",
    typed_only=True,
)
Q_HIGH = replace(Q_LOW, name="q_high", label="Highest heat flux")
LAW = (LAW_C, LAW_N, LAW_UNITS, Q_LOW, Q_HIGH)
FIT_TO = Parameter(
    "fit_to",
    "Fit to",
    "middle",
    "One point shows what a single test would buy you; all points give intervals too.",
    choices={"middle": "Middle point", "all": "All points"},
)


def is_built_in(case: Case) -> bool:
    return case[SOURCE] in BUILT_IN


def is_stated_law(case: Case) -> bool:
    return case[SOURCE] == "law"


def fits_a_law(case: Case) -> bool:
    return case[FITTED] == POWER_LAW.key


def heater(case: Case) -> str:
    if is_built_in(case):
        return "plate" if case[SOURCE] == "plates" else "cylinder"
    return case[SHAPE]


def heater_diameter(case: Case) -> float:
    """Or a plate's width."""
    usual = float(HEATERS[heater(case)].size.default)
    if is_built_in(case):
        return usual
    if case[SHAPE] == "plate" and (area := case[HEATER_AREA]):
        usual = math.sqrt(area)
    return case[HEATER_DIAMETER] or usual


def rig_inputs(case: Case) -> tuple[Parameter, ...]:
    if case[SHAPE] == "plate":
        return (PLATE_WIDTH, HEATER_AREA, BLOCK_CONDUCTIVITY, BRANCH_END)
    return RIG


def is_own_source(case: Case, key: str) -> bool:
    """Whether the built-in points are from this method's own laboratory, and so no test of it."""
    return is_built_in(case) and ranking.OWN_SOURCE.get(key) == BUILT_IN[case[SOURCE]]
