"""The best opening for a fluid: the cards and the verdict."""

from dataclasses import replace

from boiling.core import Amount, Message, Note, Span, units
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    best_openings,
    design_notices,
    geometry_parameter,
)
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.verdict import Verdict, verdict_on_all
from boiling.dashboard.studies.pastuszko.inputs import (
    DIMENSIONS,
    PARAMETER_SYMBOLS,
    SURFACE,
    geometry_of,
    window_of,
)

_NO_EQUATION = Note(
    "The paper gives no equation for h on these structures: only the sizes that did best, and the "
    "largest gains seen. The regime and the peak are those of a smooth surface."
)


def gain_in_words(case: Case) -> str:
    gain = SURFACES[case[SURFACE]].largest_gain
    return f"Up to {gain}×" if gain else "Not stated"


def cards(case: Case) -> list[Card]:
    surface = case[SURFACE]
    opening = DIMENSIONS[surface][0]
    geometry = geometry_of(case)
    window = window_of(case)
    best = best_openings(case.sat, window, geometry)
    words = {"Below": "is too small", "Inside": "is inside", "Above": "is too large"}
    # Each message holds both, and so gets the digits that tell the size from the window's ends.
    sizes: dict[str, Amount | Span] = {
        "best": Span(*best, units.SIZE, 2),
        "size": Amount(geometry.opening, units.SIZE, 4),
    }
    yours = Message("Yours, {size}, {is_it}", is_it=words[best.position(geometry.opening)], **sizes)
    told_apart = Message("{best}", **sizes)
    is_clear = told_apart.render(case.units) == sizes["best"].render(case.units)
    parameter = float(geometry_parameter(case.sat, geometry))
    shown = Amount(parameter, units.NUMBER)
    if window.position(float(f"{parameter:.3g}")) != window.position(parameter):
        shown = shown._replace(figures=6)
    bounds = Message("Geometric parameter; best {span}", span=Span(*window, units.NUMBER, 4))
    return [
        Card(
            f"Best {opening.noun}",
            sizes["best"] if is_clear else told_apart,
            yours,
            name="Best opening",
        ),
        Card(PARAMETER_SYMBOLS[surface], shown, bounds, name="Geometric parameter"),
        Card(
            f"{surface} gain, α/α_s",
            gain_in_words(case),
            "Over smooth; reported, not predicted",
            name="Gain over smooth",
        ),
        method_card(case.calls[0])._replace(label="Smooth surface, α_s"),
    ]


def verdict(case: Case) -> Verdict:
    """In a fluid that he did not fit, Cooper stands in to place the case against the peak."""
    doubts = [*design_notices(case.sat, case[SURFACE], geometry_of(case))]
    if case.calls[0].works:
        return verdict_on_all(case.calls).untested_if(doubts).plus([_NO_EQUATION])
    plain = verdict_on_all([case.call("cooper")], beside=case.calls)
    return replace(plain, measured="").untested_if(doubts).plus([_NO_EQUATION])
