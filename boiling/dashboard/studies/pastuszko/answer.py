"""The best opening for a fluid: the cards and the verdict."""

from dataclasses import replace

from boiling.core import Amount, Message, Note, Span, units
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    best_openings,
    design_notices,
)
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.verdict import Verdict, verdict_on_all
from boiling.dashboard.studies.pastuszko.inputs import DIMENSIONS, SURFACE, geometry_of, window_of

_NO_EQUATION = Note(
    "The paper gives no equation for h on these structures: only the sizes that did best, and the "
    "largest gains seen. The regime and the peak are those of a smooth surface."
)


def cards(case: Case) -> list[Card]:
    opening = DIMENSIONS[case[SURFACE]][0]
    geometry = geometry_of(case)
    best = best_openings(case.sat, window_of(case), geometry)
    words = {"Below": "is too small", "Inside": "is inside", "Above": "is too large"}
    yours = Message(
        "Yours, {size}, {position}",
        size=Amount(geometry.opening, units.SIZE, 4),
        position=words[best.position(geometry.opening)],
    )
    gain = SURFACES[case[SURFACE]].largest_gain
    return [
        Card(f"Best {opening.noun} here", Span(*best, units.SIZE, 2), yours),
        Card(
            "Gain over a smooth surface",
            f"Up to {gain}×" if gain else "Not stated",
            "Reported, not predicted",
        ),
        method_card(case.calls[0])._replace(label="Smooth surface"),
    ]


def verdict(case: Case) -> Verdict:
    """In a fluid that he did not fit, Cooper stands in to place the case against the peak."""
    doubts = [*design_notices(case.sat, case[SURFACE], geometry_of(case))]
    if case.calls[0].works:
        return verdict_on_all(case.calls).untested_if(doubts).plus([_NO_EQUATION])
    plain = verdict_on_all([case.call("cooper")], beside=case.calls)
    return replace(plain, measured="").untested_if(doubts).plus([_NO_EQUATION])
