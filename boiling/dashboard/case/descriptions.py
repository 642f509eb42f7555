"""A case's inputs in words."""

from boiling.core import Amount, Message, units
from boiling.core.messages import joined
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import CALIBRATION, FLUID, Case
from boiling.dashboard.results.cards import calibration_summary
from boiling.dashboard.results.table import Table


def physical_inputs(case: Case) -> dict[str, Parameter]:
    """The inputs in use, without those that only arrange the page."""
    groups = (group for group in case.groups if not (group.on_page or group.of_view))
    items = (item for group in groups for item in group.items)
    return {item.name: item for item in items if isinstance(item, Parameter)}


def described(case: Case, name: str) -> Message:
    """An input's value in words."""
    parameter = case.in_use.get(name) or case.study.parameters[name]
    value = case.value(name)
    if name == FLUID.name:
        value = case.fluid
    if name == CALIBRATION.name and case.calibration:
        return calibration_summary(case.calibration)
    if value is None:
        value = "not known" if parameter.typed_only else "automatic"
    elif parameter.is_number:
        value = Amount(value, parameter.quantity, 4 if (name, case.held) == ("p", "T") else 6)
    elif parameter.is_switch:
        value = "yes" if value else "no"
    elif parameter.choices:
        chosen = value if isinstance(value, tuple) else [value]
        value = ", ".join(parameter.choices[each] for each in chosen)
    return Message("{value}", value=value)


def state_in_words(case: Case) -> Message:
    pressure = Amount(case.p, units.PRESSURE, 4)
    return joined((case.fluid, pressure, described(case, "T")), ", ")


def inputs_table(case: Case) -> Table:
    rows = [[each.label, described(case, name)] for name, each in physical_inputs(case).items()]
    return Table("Inputs", ["Input", "Value"], rows)
