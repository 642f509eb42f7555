"""Huang: structured fin tubes against a plain one."""

from boiling.core import Message
from boiling.core.messages import coefficient, flux, joined, number, percent
from boiling.correlations.cooper import ROUGHNESS
from boiling.correlations.huang import FIN_GAP, FIN_PITCH, TUBES, crossing_heat_flux
from boiling.correlations.parameters import HEAT_FLUX, RA, RP
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, inputs_for
from boiling.dashboard.case.model import R134A, Case, Group, Lesson, Presets, Study, common_groups
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table

_EXAMPLE_FINS = Presets(
    "Example fins",
    "Made-up geometries to start from. The paper gives no dimensions, so none of these is any "
    "maker's tube.",
    {
        "Example: medium": {"fin_pitch": 0.53e-3, "fin_gap": 0.1e-3},
        "Example: fine": {"fin_pitch": 0.42e-3, "fin_gap": 0.05e-3},
        "Example: coarse": {"fin_pitch": 1.35e-3, "fin_gap": 0.25e-3},
    },
)


def _groups(case: Case) -> list[Group]:
    tube = tubes.chosen(case)
    own = tubes.flow_inputs(tube) if tube else (FIN_PITCH, FIN_GAP, _EXAMPLE_FINS)
    return [
        *common_groups(case),
        Group("Fins", (*tubes.inputs(case), *own)),
        Group("Plain tube", inputs_for(case, ["cooper"]), folded=True),
    ]


def _calls(case: Case) -> list[Call]:
    """A chosen tube takes the two groups' place. The plain tube is last."""
    if tube := tubes.chosen(case):
        return [tubes.calibrated_call(case, tube), case.call("cooper")]
    return [case.call(key) for key in ("huang_group_one", "huang_group_two", "cooper")]


def enhancement_card(case: Case) -> Card:
    *enhanced, plain = case.calls
    ratios = joined((Message("{n}×", n=number(c.ratio_to(plain))) for c in enhanced), " and ")
    if not all(call.result.in_range for call in case.calls):
        return Card("Over a plain tube", ratios, "Not reliable: out of range", level="caution")
    return Card("Over a plain tube", ratios, "Over Cooper, at the same heat flux")


def tubes_table() -> Table:
    return Table("Tubes in the paper's data", ["Maker", "Tube", "Group"], TUBES)


def _halved_gap(case: Case) -> Message:
    before, after = case.calls[0].result.h, case.but(FIN_GAP, case[FIN_GAP] / 2).calls[0].result.h
    return Message(
        "No. Group One goes from {before} to {after}, a gain of {gain}: h varies as the gap to "
        "the power −0.5.",
        before=coefficient(before),
        after=coefficient(after),
        gain=percent(after / before - 1),
    )


def _which_group(case: Case) -> Message:
    return Message(
        "Only below {crossing}. At {q} Group One gives {one} and Group Two {two}, because Group "
        "Two barely changes with heat flux.",
        crossing=flux(crossing_heat_flux(case.sat)),
        q=flux(case[HEAT_FLUX]),
        one=coefficient(case.calls[0].result.h),
        two=coefficient(case.calls[1].result.h),
    )


def _part_load(case: Case) -> Message:
    low, high = (
        each.calls[1].ratio_to(each.calls[2]) for each in (case, case.but(HEAT_FLUX, 80e3))
    )
    return Message(
        "At low heat flux: {low} times at {q}, against {high} times at {high_q}. Group Two's h "
        "holds up as the heat flux drops, while a plain tube's falls away.",
        low=number(low),
        high=number(high),
        q=flux(case[HEAT_FLUX]),
        high_q=flux(80e3),
    )


STUDY = Study(
    key="huang",
    name="Huang",
    title="Huang: structured fin tubes",
    start=R134A,
    fields=(tubes.TUBE, FIN_PITCH, FIN_GAP, RA, RP, ROUGHNESS, *tubes.FLOW),
    groups=_groups,
    calls=_calls,
    implied=IMPLIED_BY_RP,
    main_inputs=("fin_gap", "p"),
    examples={
        "R134a, example fins": {},
        "R123, low pressure": {"fluid": "R123", "T": 280.15, "q": 25e3},
        "Propane": {"fluid": "n-Propane", "T": 281.15},
        "Past the crossing": {"q": 80e3},
    },
    lessons=(
        Lesson("halved-gap", "Halve the fin tip gap. Does h double?", {}, _halved_gap),
        Lesson(
            "which-group",
            "Are the newer Group Two tubes always the better ones?",
            {"q": 80e3},
            _which_group,
        ),
        Lesson(
            "part-load", "Where does Group Two gain most over a plain tube?", {"q": 5e3}, _part_load
        ),
    ),
)
