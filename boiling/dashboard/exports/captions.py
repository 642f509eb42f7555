"""The words that let an exported chart stand alone in a report. All of them are plain text."""

from collections.abc import Iterable, Iterator

import numpy as np

from boiling import __version__
from boiling.core import Amount, Message, Notice, units
from boiling.core.messages import joined
from boiling.correlations import METHODS, method_named
from boiling.correlations.parameters import lower_first
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.descriptions import described, physical_inputs
from boiling.dashboard.case.model import CALIBRATION, UNITS, Case
from boiling.dashboard.case.scenarios import lettered
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.canvas import OPERATING_POINT
from boiling.dashboard.exports.report import Caption, Report
from boiling.dashboard.results.cards import fitted_value, law_in_words
from boiling.evidence.calibration import Calibration, is_power_law

_MOST_INPUTS = 6  # under the title; the others go to the foot
_SAID_OTHERWISE = {"fluid", "p", "T", "given", CALIBRATION.name, own_fluid.NAME.name}


def fit_in_words(calibration: Calibration) -> Message:
    """Such as "Rohsenow fitted with C_sf = 0.0130"."""
    surface = calibration.name and f"{calibration.name}: "
    if is_power_law(calibration):
        return Message("{surface}{law}", surface=surface, law=law_in_words(calibration))
    name, quantity = fitted_value(calibration)
    return Message(
        "{surface}{method} fitted with {name} = {value}",
        surface=surface,
        method=method_named(calibration.method).title,
        name=lower_first(name) if " " in name else name,  # a symbol keeps its capital
        value=Amount(calibration.value, quantity, 3),
    )


def points_in_words(count: int) -> str:
    return "one point" if count == 1 else f"{count:,} points"


def _state(case: Case) -> str:
    return f"{case.fluid} at {units.PRESSURE.text(case.p, case.units)}"


def _subject(chart: Chart) -> str:
    """Its title, to follow a colon. A method's name keeps its capital."""
    names = tuple(method.title for method in METHODS.values())
    return chart.title if chart.title.startswith(names) else lower_first(chart.title)


def _calibration_in_use(case: Case) -> Calibration | None:
    return case.calibration if CALIBRATION.name in case.in_use else None


def _is_idle(case: Case, name: str) -> bool:
    """Whether an input adds nothing to what the others say."""
    parameter = case.in_use[name]
    value = case.values[name]
    if name in _SAID_OTHERWISE or value in (None, "none", "") or isinstance(value, tuple):
        return True
    if name == "mixture":
        return not case.values.get("boiling_range")
    chooses_other_inputs = name in dict(case.study.implied.values())
    return value == parameter.default and (parameter.is_switch or chooses_other_inputs)


def inputs_in_words(case: Case) -> dict[str, str]:
    """By name, without the fluid and its state."""
    words = {}
    for name, parameter in physical_inputs(case).items():
        if not _is_idle(case, name):
            between = " " if parameter.is_number else ": "
            words[name] = parameter.noun + between + described(case, name).render(case.units)
    return words


def _split_inputs(case: Case) -> tuple[list[str], list[str]]:
    """The foremost and the rest. The page's main inputs and the user's changes come first."""
    words = inputs_in_words(case)
    study = case.study
    ranked = sorted(
        (name for name in words if name not in own_fluid.VALUES),
        key=lambda name: (name not in study.main_inputs, case.values[name] == study.defaults[name]),
    )
    foremost = ranked[:_MOST_INPUTS]
    rest = [words[name] for name in words if name not in foremost]
    return [words[name] for name in words if name in foremost], rest


def _origin(case: Case, chart: Chart) -> str:
    """On the plot a method may have only a short name."""
    names = {trace["name"] for trace in chart.traces if "name" in trace}
    drawn = "; ".join(call.title for call in case.calls if call.title in names)
    origin = f"From the {case.study.name} page of boiling {__version__}."
    return f"{origin} Curves: {drawn}." if drawn else origin


def _may_hold_other_fluids(report: Report, chart: Chart) -> bool:
    """A chart names the case's fluid on the plot only to tell it from others."""
    labels = [trace.get("meta", {}).get("label") for trace in chart.traces]
    is_a_list = bool(chart.axes["y"].names)
    return is_a_list or report.case.fluid_name in labels or chart in report.further_charts


def _heading(report: Report, chart: Chart) -> Caption:
    """The title claims a state, or a fit, only for a chart that is drawn with it."""
    case = report.case
    boils_at = f"boiling at {described(case, 'T').render(case.units)}"
    case_line = f"The case: {_state(case)}, {boils_at}"
    if _may_hold_other_fluids(report, chart):
        title = chart.title
        opening = case_line
    elif any(axis.quantity is units.PRESSURE for axis in chart.axes.values()):
        title = f"{case.fluid}: {_subject(chart)}"
        opening = case_line
    else:
        title = f"{_state(case)}: {_subject(chart)}"
        opening = boils_at[0].upper() + boils_at[1:]
    foremost, rest = _split_inputs(case)
    lines = ["; ".join([opening, *foremost])]
    if calibration := _calibration_in_use(case):
        fit = fit_in_words(calibration).render(case.units)
        source = f"{points_in_words(calibration.points)} of {calibration.fluid}"
        if not calibration.points:
            lines.append(f"{fit}, typed in for {calibration.fluid}")
        elif opening == case_line:
            lines.append(f"{fit}, to {source}")
        else:
            title += f", and {fit}"
            lines.append(f"Fitted to {source}")
    foot = [f"Other inputs: {'; '.join(rest)}."] if rest else []
    return Caption(title, lines, [*foot, _origin(case, chart)])


def _case_parts(case: Case) -> list[str]:
    parts = [_state(case), *inputs_in_words(case).values()]
    if calibration := _calibration_in_use(case):
        parts.append(fit_in_words(calibration).render(case.units))
    return parts


def _pins(report: Report) -> Iterator[str]:
    """Each pin's name, and what sets it apart from the case on screen."""
    for _, name, pinned in lettered(report.scenarios):
        now = _case_parts(report.case)
        own = _case_parts(pinned.but(UNITS, report.case.units))
        apart = [part for part in own if part not in now and part not in name]
        yield f"{name} ({'; '.join(apart)})" if apart else name


def line_key(chart: Chart) -> str:
    """What the dots, dashes and shading on this chart mean."""
    sentences = []
    if any(trace.get("name") == OPERATING_POINT for trace in chart.traces):
        sentences.append("A large dot marks this case.")
    dashed = [trace for trace in chart.traces if trace.get("line", {}).get("dash") == "dash"]
    if any(np.ptp(trace["y"]) != 0 for trace in dashed):  # a level one is a named jump
        sentences.append("A curve is dashed outside its tested range.")
    return " ".join([*sentences, *dict.fromkeys(chart.shading_means)])


def _methods_left_out(case: Case, chart: Chart) -> set[str]:
    """A chart that names no method is of the first."""
    names = {trace.get("name") for trace in chart.traces}
    drawn = [call for call in case.calls if call.title in names or call.label in chart.title]
    shown = {call.but(remark="").title for call in drawn or case.calls[:1]}
    return {call.but(remark="").title for call in case.calls} - shown


def _of_this_chart(notices: Iterable[Notice], case: Case, chart: Chart) -> list[Notice]:
    """A notice that concerns only some of the methods is led by their titles."""
    left_out = _methods_left_out(case, chart)
    return [each for each in notices if not left_out.issuperset(_leading_titles(each))]


def _leading_titles(notice: Notice) -> list[str]:
    return notice.partition(": ")[0].split(" and ")


def caption(report: Report, chart: Chart) -> Caption:
    case = report.case
    own_heading = report.exports.heading
    heading = own_heading(chart) if own_heading else _heading(report, chart)
    verdict = report.verdict(case)
    levels = {"invalid": "Not valid: ", "caution": "Caution: "}
    raised = _of_this_chart(verdict.raised, case, chart)
    notes = _of_this_chart(verdict.notes, case, chart)
    foot = [
        verdict.in_words.render(case.units),
        *(levels[each.level] + each.off_screen().render(case.units) for each in raised),
        joined(notes, " ").off_screen().render(case.units),
        line_key(chart),
        *heading.foot,
    ]
    return Caption(heading.title, [*heading.subtitle, *_pins(report)], list(filter(None, foot)))
