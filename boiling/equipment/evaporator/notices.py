"""What to know about an evaporator's rating, and what makes it not valid."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Amount, Floats, Invalid, Note, Notice, units
from boiling.core.messages import flux, kelvins, number, percent
from boiling.correlations.limits.chf_range import ChfRange
from boiling.correlations.limits.nucleate import NearPeak, chf_if_known
from boiling.equipment.bundle.notices import numbered
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.equipment.evaporator.cells import Cells
from boiling.equipment.evaporator.dry_tubes import TESTED_REYNOLDS
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.water_side import LAMINAR_BELOW, TURBULENT_FROM
from boiling.evidence.calibration import chf_of
from boiling.evidence.surfaces import is_enhanced
from boiling.fluids.coolants import Coolant
from boiling.fluids.state import LEAST_GLIDE

USUAL_VELOCITY = (0.9, 3.7)  # m/s, or 3 to 12 ft/s: a rule of thumb
_COPPER_FROM = 250.0  # W/m·K; of the metals for tubes, only copper conducts better


def tested_quality(unit: Evaporator) -> float:
    """How far the bundle tests behind Thome and Robinson's fits reach."""
    return 0.78 if is_enhanced(unit.surface) else 0.87


def wet_mean_flux(cells: Cells) -> float:
    """Over the tubes that boil. A bundle's peak is a limit on this."""
    return float(np.average(cells.q.mean(axis=1), weights=cells.bands.tubes * cells.wet))


def one_tubes_chf(unit: Evaporator) -> ChfRange | None:
    return chf_if_known(unit.sat, chf_of(unit.surface))


def _peak_failures(unit: Evaporator, cells: Cells, peak: float) -> Iterator[Notice]:
    one_tube = one_tubes_chf(unit)
    if (mean := wet_mean_flux(cells)) > peak:
        yield Invalid(
            "The mean heat flux, {q}, is past the bundle's peak, {peak}. Raise the saturation "
            "temperature, or widen the pitch.",
            q=flux(mean),
            peak=flux(peak),
        )
    elif one_tube and cells.highest_flux > one_tube.estimate:
        yield Invalid(
            "Where the coolant is warmest the heat flux, {q}, is past one tube's CHF, {peak}. "
            "Raise the saturation temperature.",
            q=flux(cells.highest_flux),
            peak=flux(one_tube.estimate),
        )


def near_peak_notices(unit: Evaporator, cells: Cells, peak: float) -> Iterator[Notice]:
    if ADVISED_SHARE * peak <= (mean := wet_mean_flux(cells)) <= peak:
        yield NearPeak(
            "The mean heat flux is {share} of the bundle's peak. Keep it below {advised}: raise "
            "the saturation temperature, or widen the pitch.",
            share=percent(mean / peak),
            advised=flux(ADVISED_SHARE * peak),
        )
    one_tube = one_tubes_chf(unit)
    if one_tube and one_tube.low <= cells.highest_flux <= one_tube.estimate:
        yield NearPeak(
            "The hottest tube reaches {q}, past the low edge of its CHF, {low}. Raise the "
            "saturation temperature.",
            q=flux(cells.highest_flux),
            low=flux(one_tube.low),
        )


def metal_notices(unit: Evaporator) -> Iterator[Notice]:
    if unit.sat.fluid != "Ammonia":
        return
    if unit.wall_conductivity > _COPPER_FROM:
        yield Notice(
            "Ammonia attacks copper, and the wall's conductivity is copper's. Give that of your "
            "steel or titanium tubes."
        )
    else:
        yield Note("Ammonia attacks copper's alloys too, such as brass and cupronickel.")


def failures(unit: Evaporator, cells: Cells, peak: float, coldest_wall: float) -> Iterator[Notice]:
    yield from _peak_failures(unit, cells, peak)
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
