"""Huang: structured fin tubes against a plain one."""

from boiling.core import Message
from boiling.core.messages import coefficient, flux, number, percent
from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH, crossing_heat_flux
from boiling.correlations.parameters import HEAT_FLUX, RA, RP
from boiling.correlations.plain.cooper import ROUGHNESS
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, inputs_for
from boiling.dashboard.case.model import R134A, Case, Group, Lesson, Presets, Study, common_groups
from boiling.dashboard.results.method_call import Call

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


def _halved_gap(case: Case) -> Message:
    before = case.calls[0].result.h
    after = case.but(FIN_GAP, case[FIN_GAP] / 2).calls[0].result.h
    return Message(
        "No. Group One goes from {before} to {after}, a gain of {gain}: h varies as the gap "
        "to the power −0.5.",
        before=coefficient(before),
        after=coefficient(after),
        gain=percent(after / before - 1),
    )


def _halved_load(case: Case) -> Message:
    before = case.calls
    after = case.but(HEAT_FLUX, case[HEAT_FLUX] / 2).calls
    earlier, recent, plain = (
        percent(new.result.h / old.result.h - 1) for old, new in zip(before, after, strict=True)
    )
    return Message(
        "Group Two, the newer tubes. Their h changes by {recent}, against {earlier} for Group One "
        "and {plain} for a plain tube. They are the higher of the two below {crossing}.",
        recent=recent,
        earlier=earlier,
        plain=plain,
        crossing=flux(crossing_heat_flux(case.sat)),
    )


def _part_load(case: Case) -> Message:
    low, high = (
        each.calls[1].ratio_to(each.calls[2])
        for each in (case.but(HEAT_FLUX, 5e3), case.but(HEAT_FLUX, 80e3))
    )
    return Message(
        "At low heat flux: {low} times at {q}, against {high} times at {high_q}. Their h "
        "holds up as the heat flux drops, while a plain tube's falls away.",
        low=number(low),
        high=number(high),
        q=flux(5e3),
        high_q=flux(80e3),
    )


STUDY = Study(
    key="huang",
    title="How much better does an enhanced tube boil?",
    subtitle="L. Huang, “Pool boiling correlations for structured fin tubes”",
    sheet_title="Structured fin tube",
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
        Lesson(
            "halved-gap", "Halve the fin tip gap. Does h double?", {}, _halved_gap, inputs=[FIN_GAP]
        ),
        Lesson(
            "halved-load",
            "Halve the heat flux, as at part load. Which tube suffers least?",
            {},
            _halved_load,
            inputs=[HEAT_FLUX],
        ),
        Lesson(
            "largest-gain",
            "Where does Group Two gain most over a plain tube?",
            {},
            _part_load,
            inputs=[HEAT_FLUX],
        ),
    ),
)
