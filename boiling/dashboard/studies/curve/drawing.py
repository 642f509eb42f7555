"""The tube, wire or plate in its regime."""

from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import Drawing, along_slider
from boiling.dashboard.charts.wall_drawing import Wall, boiling_wall, tilted_plate
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.heater import curve_of, too_small, wall_state
from boiling.equipment.heater.inputs import EMISSIVITY
from boiling.equipment.heater.shapes import HEATER, HEATERS, Cylinder
from boiling.equipment.heater.whole_curve import FILM

_RED_HOT = 800.0  # K, about where a solid begins to glow


def drawing(case: Case) -> Drawing:
    state = wall_state(case)
    shape = HEATERS[case[HEATER]]
    size = along_slider(shape.size, problem.diameter(case))
    shine = 1 - case[EMISSIVITY]
    glows = state.regime == FILM and case.sat.T + state.superheat > _RED_HOT
    if shape is Cylinder:
        wall = Wall("tube or wire", 216, 2 + 26 * size**2, True, shine, glows)
    else:
        wall = Wall("plate", 130 + 100 * size, 20, False, shine, glows)
    curve = curve_of(case)
    share = state.q / curve.peak.q
    if tilt := curve.heater.tilt_deg:
        picture = tilted_plate(case.units, wall, state.regime, share, tilt)
    else:
        picture = boiling_wall(case.units, wall, state.regime, share)
    if too_small(curve):
        picture.caption += " A heater this small may not pass through these regimes."
    return picture
