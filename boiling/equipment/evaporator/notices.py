"""What to know about an evaporator's rating, and what makes it not valid."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Amount, Floats, Invalid, Note, Notice, units
from boiling.core.messages import flux, kelvins, number
from boiling.equipment.bundle.notices import numbered
from boiling.equipment.evaporator.cells import Cells
from boiling.equipment.evaporator.dry_tubes import TESTED_REYNOLDS
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.water_side import LAMINAR_BELOW, TURBULENT_FROM
from boiling.evidence.surfaces import is_enhanced
from boiling.fluids.coolants import Coolant
from boiling.fluids.state import LEAST_GLIDE

USUAL_VELOCITY = (0.9, 3.7)  # m/s, or 3 to 12 ft/s: a rule of thumb


def tested_quality(unit: Evaporator) -> float:
    """How far the bundle tests behind Thome and Robinson's fits reach."""
    return 0.78 if is_enhanced(unit.surface) else 0.87


def failures(unit: Evaporator, cells: Cells, peak: float, coldest_wall: float) -> Iterator[Notice]:
    if cells.highest_flux > peak:
        yield Invalid(
            "Where the coolant is warmest the heat flux, {q}, is past the bundle's peak, {peak}. "
            "Raise the saturation temperature.",
            q=flux(cells.highest_flux),
            peak=flux(peak),
        )
    if coldest_wall <= (freezes := Coolant(unit.coolant).freezes):
        yield Invalid(
            "The coolant freezes at {freezes}, and the tubes' inside falls to {wall}. Raise the "
            "saturation temperature, or take a stronger glycol.",
            freezes=Amount(freezes, units.TEMPERATURE),
            wall=Amount(coldest_wall, units.TEMPERATURE),
        )


def coolant_notices(unit: Evaporator, cells: Cells) -> Iterator[Notice]:
    reynolds = min(flow.reynolds for flow in cells.flows)
    if reynolds < LAMINAR_BELOW:
        yield Notice(
            "The coolant's flow is laminar (Reynolds number {n}), so its h is low and ribs are not "
            "counted. More passes or fewer tubes would speed it up.",
            n=number(reynolds),
        )
    elif reynolds < TURBULENT_FROM:
        yield Notice(
            "The coolant's flow is between laminar and turbulent (Reynolds number {n}). Its h is "
            "uncertain there, and changes steeply with the flow. More passes or fewer tubes would "
            "speed it up.",
            n=number(reynolds),
        )
    low, high = USUAL_VELOCITY
    if unusual := [flow.velocity for flow in cells.flows if not low <= flow.velocity <= high]:
        yield Notice(
            "The coolant's velocity, {v}, is unusual. As a rule of thumb tubes foul below {low} "
            "and erode above {high}. Change the flow, the passes or the number of tubes.",
            v=Amount(unusual[0], units.VELOCITY, 2),
            low=Amount(low, units.VELOCITY, 2),
            high=Amount(high, units.VELOCITY, 2),
        )
    if (freezes := Coolant(unit.coolant).freezes) > unit.sat.T:
        yield Notice(
            "The refrigerant boils below the coolant's freezing point, {freezes}, so tubes can "
            "freeze if the flow drops. Raise the saturation temperature, or add glycol.",
            freezes=Amount(freezes, units.TEMPERATURE),
        )


def shell_notices(unit: Evaporator, cells: Cells, beyond: Floats) -> Iterator[Notice]:
    if np.any(beyond):
        yield Note(
            f"In {numbered(beyond)} the quality is above the tested {tested_quality(unit)}, as "
            "all the liquid evaporates. Dryout there is not predicted."
        )
    rise = cells.shell.by_head[0]
    idle_share = np.where(cells.q.min(axis=1) <= 0, cells.wet, 0)
    if np.any(idle := cells.bands.sum_by_row(idle_share) > 0):
        yield Notice(
            f"In {numbered(idle)} some tubes pass no heat, as the coolant is no warmer than the "
            "liquid boils there. Lower the saturation temperature, or take fewer rows."
        )
    if rise > 0.05 * (unit.inlet_temperature - unit.sat.T):
        text = "The liquid's head raises the bottom row's boiling point by {rise}."
        yield Note(text, rise=kelvins(rise))
    if unit.sat.glide >= LEAST_GLIDE:
        yield Note(
            "The blend warms as it boils: each row's boiling point is raised by the glide, "
            "{glide}, times the row's quality.",
            glide=kelvins(unit.sat.glide),
        )
    if unit.method == "shah":
        yield Note("Shah's 2007 h jumps between regimes, so more than one duty can fit.")


def is_vapour_tested(cells: Cells) -> bool:
    return TESTED_REYNOLDS[0] <= cells.dry.reynolds <= TESTED_REYNOLDS[1]


def vapour_notices(unit: Evaporator, cells: Cells) -> Iterator[Notice]:
    if not unit.suction_superheat:
        return
    if not is_vapour_tested(cells):
        yield Notice(
            "The vapour crosses the dry tubes at a Reynolds number of {n}, outside the {low} to "
            "{high} of its equation. Match the vapour factor to a point measured near this one.",
            n=number(cells.dry.reynolds),
            low=number(TESTED_REYNOLDS[0]),
            high=number(TESTED_REYNOLDS[1]),
        )
    yield Note(
        "The top {share} of the tubes are taken to be dry, and to superheat the vapour. That "
        "follows one measured chiller closely, but no one saw its dry tubes.",
        share=Amount(cells.dry.tubes / unit.tubes, units.PERCENT, 2),
    )
