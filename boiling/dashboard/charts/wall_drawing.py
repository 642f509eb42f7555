"""A heated tube, wire or plate from the side, in each regime of boiling."""

import math
from typing import NamedTuple

from boiling.core.units import System
from boiling.dashboard.charts.drawing import (
    FLOW,
    HEIGHT,
    LIT_METAL,
    METAL,
    VAPOUR,
    WIDTH,
    Drawing,
    scattered,
)
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import free_convection
from boiling.equipment.heater.whole_curve import CONVECTION, FILM, NUCLEATE, TRANSITION

_COLUMNS_FROM = 0.5  # of the peak heat flux; only the picture changes there
_CEILING = 30  # the label is above it
_SCHEMATIC = "The drawing is schematic: it shows the regime, not the size or number of the bubbles."
_WARM = "#d9772b"
_GLOW = "#f4502a"


class Wall(NamedTuple):
    """Sizes in the drawing. `shine` is from 0, matt, to 1."""

    name: str
    length: float
    thickness: float
    is_round: bool
    shine: float = 0.0
    glows: bool = False

    @property
    def left(self) -> float:
        return (WIDTH - self.length) / 2

    @property
    def top(self) -> float:
        return 92 - self.thickness / 2 if self.is_round else HEIGHT - self.thickness

    def places(self, count: int) -> list[float]:
        return [self.left + self.length * (index + 0.5) / count for index in range(count)]


def _metal(picture: Drawing, wall: Wall) -> None:
    left = wall.left
    top = wall.top
    length = wall.length
    half = wall.thickness / 2
    fill = _GLOW if wall.glows else METAL
    if wall.is_round:
        end = f"a{half / 2:.1f} {half:.1f} 0 0 0 0 {2 * half:.1f}"
        picture.path(f"M{left} {top:.1f}{end}h{length}V{top:.1f}z", fill)
    else:
        picture.path(f"M{left:.1f} {top}h{length:.1f}V{HEIGHT + 1}H{left:.1f}z", fill)
    gleam = f"M{left + 6:.1f} {top + 0.6 * half:.1f}h{length - 18:.1f}"
    picture.path(gleam, stroke=VAPOUR, width=half / 2, style=f"opacity='{wall.shine:.2f}'")
    if wall.is_round:
        picture.ellipse(left + length, top + half, half / 2, half, LIT_METAL)


def _currents(picture: Drawing, wall: Wall) -> None:
    step = (wall.top - 12 - _CEILING) / 3
    for x in wall.places(5):
        wave = f"q-7 {-step / 2:.1f} 0 {-step:.1f}t0 {-step:.1f}q-3 {-step / 3:.1f} 0 {-step:.1f}"
        picture.path(f"M{x:.1f} {wall.top - 6:.1f}{wave}v-4m-4 5l4 -5l4 5", "none", _WARM, 2)


def _bubbles(picture: Drawing, wall: Wall, share: float) -> None:
    count = 3 + round(60 * math.sqrt(share))
    for index, (across, up) in enumerate(scattered(count)):
        # Every third one is still growing on the wall.
        rise = up if index % 3 else 0
        radius = 3 + 3.5 * rise
        y = wall.top - radius - rise * (wall.top - _CEILING - 10)
        picture.bubble(wall.left + 6 + across * (wall.length - 12), y, radius)


def _columns(picture: Drawing, wall: Wall, share: float) -> None:
    half = wall.length / 30 * share + 1
    step = (wall.top - _CEILING - 14) / 3
    for x in wall.places(8):
        picture.bubble(x, wall.top - 3, 3)
    for x in wall.places(4):
        up = f"q6 {-step / 2:.1f} 3 {-step:.1f}t0 {-step:.1f}t0 {-step:.1f}"
        head = f"a{half + 5:.1f} 10 0 1 1 {2 * half:.1f} 0"
        down = f"q-3 {step / 2:.1f} 0 {step:.1f}t0 {step:.1f}t3 {step:.1f}"
        picture.path(f"M{x - half - 3:.1f} {wall.top:.1f}{up}{head}{down}z", VAPOUR, FLOW)
    for x in wall.places(8)[1:-1:2]:
        picture.bubble(x + wall.length / 16, wall.top - 22, 4)


def _patches(picture: Drawing, wall: Wall) -> None:
    half = wall.length / 9
    for index, x in enumerate(wall.places(3)):
        dome = f"c0 -20 {half:.1f} -12 {half:.1f} -14s{half:.1f} -4 {half:.1f} 14z"
        picture.path(f"M{x - half:.1f} {wall.top:.1f}{dome}", VAPOUR, FLOW)
        picture.bubble(x + 5, wall.top - 30 - index % 2 * 7, 8 + index % 2 * 2)
    for x in wall.places(3)[:-1]:
        picture.bubble(x + wall.length / 6, wall.top - 3, 3)


def _film(picture: Drawing, wall: Wall) -> None:
    quarter = wall.length / 16
    crest = f"c{2 * quarter:.1f} 0 {quarter:.1f} -11 {2 * quarter:.1f} -11"
    trough = f"s0 11 {2 * quarter:.1f} 11"
    bottom = wall.top + wall.thickness + 6
    picture.path(
        f"M{wall.left:.1f} {bottom:.1f}q-14 0 -14 -10V{wall.top + 1:.1f}q0 -9 14 -9"
        f"{(crest + trough) * 4}q14 0 14 9V{bottom - 10:.1f}q0 10 -14 10z",
        "#ffe9c9" if wall.glows else VAPOUR,
        FLOW,
    )
    for index, x in enumerate(wall.places(4)):
        picture.bubble(x, wall.top - 31 - index % 2 * 7, 8)


def _seen(regime: str, share_of_peak: float) -> str:
    """Any regime past transition is drawn as a film."""
    if regime == NUCLEATE:
        return "Bubbles" if share_of_peak < _COLUMNS_FROM else "Vapour columns"
    return {CONVECTION: "Warm currents", TRANSITION: "Vapour patches"}.get(regime, "Vapour film")


def boiling_wall(system: System, wall: Wall, regime: str, share_of_peak: float) -> Drawing:
    picture = Drawing(
        system,
        f"A heated {wall.name} in a pool, seen from the side",
        f"{_SCHEMATIC} Bubbles merge into columns gradually; the drawing changes at half the "
        "critical heat flux.",
    )
    if regime == CONVECTION:
        _currents(picture, wall)
    elif regime == NUCLEATE and share_of_peak < _COLUMNS_FROM:
        _bubbles(picture, wall, share_of_peak)
    elif regime == NUCLEATE:
        _columns(picture, wall, share_of_peak)
    elif regime == TRANSITION:
        _patches(picture, wall)
    else:
        _film(picture, wall)
    _metal(picture, wall)
    picture.label(WIDTH / 2, 18, _seen(regime, share_of_peak), "middle")
    return picture


def tilted_plate(
    system: System, wall: Wall, regime: str, share_of_peak: float, tilt_deg: float
) -> Drawing:
    """It turns about its middle, while the vapour still rises."""
    picture = Drawing(system, "A tilted plate in a pool, seen from the side", _SCHEMATIC)
    x, y, half = 78, HEIGHT / 2 + 4, 44
    turned = f"transform='rotate({tilt_deg:.1f} {x} {y})'"
    angle = math.radians(tilt_deg)
    is_dry = regime not in (CONVECTION, NUCLEATE)
    if is_dry:
        picture.path(f"M{x - half} {y}v-7q{half} -9 {2 * half} 0v7z", VAPOUR, FLOW, style=turned)
    count = 6 if is_dry else 3 + round(30 * math.sqrt(min(share_of_peak, 1)))
    for index, (along, free) in enumerate(scattered(4 if regime == CONVECTION else count)):
        along = (2 * along - 1) * (half - 4)
        away = 5 + (10 if is_dry else 0) + (18 * free if index % 3 else 0)
        across = x + along * math.cos(angle) + away * math.sin(angle)
        down = y + along * math.sin(angle) - away * math.cos(angle)
        if regime == CONVECTION:
            picture.arrow_up(across, down + 4, 10)
        else:
            picture.bubble(across, down, 2.5 + away / 9)
    plate = f"M{x - half} {y}h{2 * half}v9h{-2 * half}z"
    picture.path(plate, _GLOW if wall.glows else METAL, style=turned)
    picture.label(152, 52, _seen(regime, share_of_peak=0))
    picture.label(152, 74, f"Tilted {tilt_deg:g}°")
    return picture


def plain_surface(system: System, share_of_peak: float, bubbling: bool = True) -> Drawing:
    """`bubbling` is false where free convection carries the heat."""
    wetted = NUCLEATE if bubbling else CONVECTION
    regime = FILM if share_of_peak > 1 else wetted
    wall = Wall("plain wall", WIDTH + 2, 22, is_round=False)
    picture = boiling_wall(system, wall, regime, share_of_peak)
    picture.label(WIDTH / 2, 110, "Heated wall", "middle")
    return picture


def wall_of(system: System, call: Call) -> Drawing | None:
    """A plain wall at a method's operating point, if its share of the peak is known."""
    if not call.works or call.result.critical_heat_flux is None:
        return None
    share = call.result.q / call.result.critical_heat_flux
    return plain_surface(system, share, bubbling=not free_convection(call))
