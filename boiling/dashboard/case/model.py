"""A page's study, and the frozen case that its link and widgets describe."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, wraps
from typing import Any, NamedTuple, TypeVar

from boiling.core import ATMOSPHERE, Amount, BoilingError, Message, Notice
from boiling.core.messages import percent
from boiling.core.units import TEMPERATURE, System
from boiling.correlations import METHODS
from boiling.correlations.mixtures import BOILING_RANGE
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, RA, SUPERHEAT, Parameter, Value
from boiling.correlations.plain.cooper import ROUGHNESS, rp_from_ra
from boiling.dashboard.case import own_fluid
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import pressure_of
from boiling.evidence.calibration import Calibration, observed_by
from boiling.fluids import AnyFluid, OwnFluid, Saturation, fluid_named, name_of, saturation

Found = TypeVar("Found")
FLUID = Parameter(
    "fluid",
    "Fluid",
    "R134a",
    "The liquid that boils. Pick one, type a name such as r-134a, or give your own properties.",
)
SATURATION_TEMPERATURE = Parameter[float | None](
    "T",
    "Saturation temperature",
    None,
    "The saturation temperature. This or the pressure, whichever you set last, is held when the "
    "fluid changes.",
    TEMPERATURE,
    (1.0, 1000.0),
    typed_only=True,
)
GIVEN = Parameter(
    "given",
    "Operating point set by",
    "q",
    "An electric heater fixes the heat flux; a hot fluid comes closer to fixing the superheat.",
    choices={"q": "Heat flux", "superheat": "Superheat"},
)
UNITS = Parameter(
    "units",
    "Units",
    "SI",
    "Changes how numbers are shown, not the case.",
    choices={"SI": "SI", "US": "US customary"},
)
CALIBRATION = Parameter[str | None](
    "calibration", "Calibration", None, "A method fitted to measured points on the Data page."
)
# These follow the user from page to page.
SHARED = (
    FLUID,
    PRESSURE,
    SATURATION_TEMPERATURE,
    *own_fluid.INPUTS,
    GIVEN,
    HEAT_FLUX,
    SUPERHEAT,
    UNITS,
    CALIBRATION,
)

WATER = {"fluid": "Water", "p": ATMOSPHERE}
R134A = {"fluid": "R134a", "p": 350e3, "T": 278.1781}  # one state, held by its temperature


@lru_cache(maxsize=256)
def pressure_at(fluid: str, T: float) -> float:
    """To six figures, as a box shows it."""
    return max(float(f"{saturation(fluid, T=T).p:.6g}"), fluid_named(fluid).p_triple)


class Presets(NamedTuple):
    """A list that fills in some inputs. It is a shortcut, not an input of its own."""

    label: str
    help: str
    options: Mapping[str, Mapping[str, Any]]

    def matching(self, values: Mapping[str, Any]) -> str | None:
        """The first option whose values these are."""
        for title, option in self.options.items():
            if all(values[name] == value for name, value in option.items()):
                return title
        return None


class Group(NamedTuple):
    """Inputs that belong together. Those `on_page` are drawn by the page, not in the sidebar.

    Those `of_view` only change what is drawn. A list named as its group is shown with no label.
    """

    title: str
    items: Sequence[Parameter | Presets]
    folded: bool = False
    on_page: bool = False
    of_view: bool = False


class Lesson(NamedTuple):
    """`key` stands for it in links, so it never changes. `beside` is a case to pin.

    `inputs` are those to move, with the choices to offer, and `chart` is the one to watch.
    """

    key: str
    question: str
    values: Mapping[str, Any]
    answer: "Callable[[Case], Message]"
    beside: Mapping[str, Any] | None = None
    inputs: Sequence[Parameter] = ()
    chart: int = 1


@dataclass(frozen=True, eq=False)
class Study:
    """What a page asks. `title` is the question that it answers.

    `subtitle` stands under it, and on a paper's page is the citation. `sheet_title` says what
    its calculation sheet is of.
    `start` has the values that it opens with; `T`, if given, is held in place of `p`.
    `fields` are all of its own inputs, and `groups` gives those in use for a case.
    `calls` gives its predictions, and `needs` the fluid properties that it needs beside theirs.
    `implied` lets a short link leave out a switch: an input's name maps to the switch and the
    position that puts that input in use.
    `follow` gives the values that a change brings along, from the case before and after it.
    `after_drag` gives those that only a move of a slider or a point brings.
    The first of `main_inputs` that is in use stays beside the charts on a phone.
    An own fluid starts as a copy of the listed one; if bare, with only what the page needs of it.
    """

    key: str
    title: str
    start: Mapping[str, Any]
    fields: Sequence[Parameter]
    groups: "Callable[[Case], Sequence[Group]]"
    calls: "Callable[[Case], Sequence[Call]] | None" = None
    needs: "Callable[[Case], Iterable[str]]" = lambda case: ()
    examples: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    lessons: Sequence[Lesson] = ()
    implied: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    follow: "Callable[[Case, Case], Mapping[str, Any]]" = lambda before, after: {}
    after_drag: "Callable[[Case, Case], Mapping[str, Any]]" = lambda before, after: {}
    main_inputs: Sequence[str] = ()
    subtitle: str = ""
    sheet_title: str = "Pool boiling"
    pins: bool = True
    own_fluid_starts_bare: bool = False

    def __post_init__(self) -> None:
        used = {*self.start, *self.main_inputs, *self.implied}
        used.update(switch for switch, _ in self.implied.values())
        used.update(*self.examples.values())
        used.update(*(lesson.values for lesson in self.lessons))
        if unknown := used - self.parameters.keys():
            raise KeyError(f"{self.name} has no input named {', '.join(sorted(unknown))}.")

    @property
    def name(self) -> str:
        return self.key.capitalize()

    @property
    def shared_names(self) -> frozenset[str]:
        """Of the inputs that it takes from the other pages, and gives to them."""
        return frozenset(parameter.name for parameter in SHARED)

    def switches_for(self, given: Collection[str]) -> dict[str, str]:
        """Those that a link implies by giving these inputs."""
        implied = {"superheat": ("given", "superheat"), "q": ("given", "q"), **self.implied}
        return dict(implied[name] for name in implied if name in given)

    def operating_point(self, case: "Case") -> dict[str, Any]:
        """Both q and the superheat, so that the point stays when the other is given."""
        result = case.calls[0].result
        return {"q": result.q, "superheat": result.superheat}

    def lesson(self, key: str) -> Lesson | None:
        return next((each for each in self.lessons if each.key == key), None)

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        return {parameter.name: parameter for parameter in (*SHARED, *self.fields)}

    @cached_property
    def defaults(self) -> Mapping[str, Any]:
        return {name: each.default for name, each in self.parameters.items()} | dict(self.start)

    def case(self, **values: Any) -> "Case":
        return Case(self, self.defaults).updated(values)


@dataclass(frozen=True, eq=False)
class Case:
    """`p` is always the pressure. `T` is None unless it is held, and then p follows it."""

    study: Study
    values: Mapping[str, Any]
    found: dict[object, Any] = field(default_factory=dict, repr=False)  # by `once_a_case`

    def __getitem__(self, parameter: Parameter[Value]) -> Value:
        """By the input itself, not its name, so that mypy checks the spelling and the type."""
        value: Value = self.values[parameter.name]
        return value

    def but(self, parameter: Parameter, value: object) -> "Case":
        return self.updated({parameter.name: value})

    def change_in_h(self, parameter: Parameter, value: float) -> Amount:
        return percent(self.but(parameter, value).calls[0].result.h / self.calls[0].result.h - 1)

    def updated(self, values: Mapping[str, Any]) -> "Case":
        """A pressure given without a temperature is held from then on."""
        changed = {**self.values, **values}
        if "p" in values and "T" not in values:
            changed["T"] = None
        if changed["fluid"] == own_fluid.OWN:
            changed |= {"p": changed[own_fluid.VALUES["p"].name], "T": None}
        elif changed["T"] is not None and values.keys() & {"fluid", "T"}:
            with suppress(BoilingError):  # `with_possible_state` lets go of such a temperature
                changed["p"] = pressure_at(changed["fluid"], changed["T"])
        return Case(self.study, changed)

    def after(self, **values: Any) -> "tuple[Case, list[Notice]]":
        """The case that a user's change leads to, and what had to give way to it."""
        if values.get(FLUID.name, self[FLUID]) != self[FLUID] and BOILING_RANGE.name in self.values:
            values = {BOILING_RANGE.name: None, **values}  # it was the other fluid's
        case, notices = self.updated(values).with_possible_state()
        with suppress(BoilingError):  # a case with no answer has no path to follow
            path = self.study.follow(self, case.settled())
            if brought := {name: path[name] for name in path if name not in values}:
                case = case.updated(brought)
        return case.settled(), notices

    @cached_property
    def own_fluid(self) -> OwnFluid | None:
        return own_fluid.from_values(self.values) if self[FLUID] == own_fluid.OWN else None

    @property
    def fluid(self) -> AnyFluid:
        return self.own_fluid or self[FLUID]

    @property
    def fluid_name(self) -> str:
        return name_of(self.fluid)

    @cached_property
    def needs(self) -> list[str]:
        """The fluid properties without which some of the page's answer cannot be given."""
        needed = {"p", "T", *self.study.needs(self)}
        try:
            self.sat  # noqa: B018 - raises if some of the values are impossible together
            needed.update(*(call.method.needs for call in self.calls))
        except BoilingError:
            needed.update(dict(own_fluid.from_values(self.values).values))
        return [name for name in own_fluid.VALUES if name in needed]

    @property
    def p(self) -> float:
        return self[PRESSURE]

    @property
    def held(self) -> str:
        return "p" if self[SATURATION_TEMPERATURE] is None else "T"

    @property
    def units(self) -> System:
        return "US" if self[UNITS] == "US" else "SI"

    @cached_property
    def sat(self) -> Saturation:
        return saturation(self.fluid, self.p)

    def value(self, name: str) -> Any:
        """As indexing, but the temperature is given when it follows from the pressure too."""
        if name == "T" and self.held == "p":
            with suppress(BoilingError):  # the page itself reports a state that cannot be found
                return float(self.sat.T)
        return self.values[name]

    @cached_property
    def calibration(self) -> Calibration | None:
        return Calibration.from_text(text) if (text := self[CALIBRATION]) else None

    @cached_property
    def groups(self) -> Sequence[Group]:
        return [group for group in self.study.groups(self) if group.items]

    @cached_property
    def in_use(self) -> Mapping[str, Parameter]:
        """The inputs that the results depend on, as they are to be drawn."""
        items = (item for group in self.groups for item in group.items)
        return {item.name: item for item in items if isinstance(item, Parameter)}

    @cached_property
    def calls(self) -> Sequence[Call]:
        """They share one CHF, which is the user's own if a calibration in use has measured it."""
        calls = self.study.calls(self) if self.study.calls else ()
        if CALIBRATION.name in self.in_use and (observed := observed_by(self.calibration)):
            return [replace(call, observed=observed) for call in calls]
        return calls

    def parameters_for(self, key: str) -> dict[str, Any]:
        method = METHODS[key]
        found = {name: self.values[name] for name in self.in_use if method.takes(name)}
        if method.takes("rp") and ROUGHNESS.name in self.in_use and self[ROUGHNESS] != "rp":
            found["rp"] = rp_from_ra(self[RA], self[ROUGHNESS])
        return found

    @property
    def point(self) -> dict[str, float]:
        return {self[GIVEN]: self.values[self[GIVEN]]}

    def call(self, key: str, **parameters: Any) -> Call:
        return Call(key, self.fluid, self.p, self.point | self.parameters_for(key) | parameters)

    def with_possible_state(self) -> "tuple[Case, list[Notice]]":
        """Moves a temperature or a pressure at which the fluid cannot boil, and says so."""
        if self.own_fluid:
            return self, []
        fluid = fluid_named(self.fluid)
        p = self.p
        if (T := self[SATURATION_TEMPERATURE]) is not None:
            try:
                pressure_at(fluid.name, T)
            except BoilingError:
                case, _ = self.but(PRESSURE, p).with_possible_state()
                notice = Notice(
                    "{fluid} cannot boil at {T}, so a pressure of {p} is held instead.",
                    fluid=fluid.name,
                    T=Amount(T, TEMPERATURE),
                    p=Amount(case.p, PRESSURE.quantity, 4),
                )
                return case, [notice]
        if fluid.p_triple <= p < fluid.p_c:
            return self, []
        moved = float(f"{max(0.1 * fluid.p_c, 2 * fluid.p_triple):.2g}")
        if fluid.p_triple < ATMOSPHERE < 0.5 * fluid.p_c:
            moved = ATMOSPHERE
        where = f"below {fluid.lowest_state}" if p < fluid.p_c else "not below its critical point"
        notice = Notice(
            "{fluid} cannot boil at {p}, which is {where}, so the pressure was moved to {moved}.",
            fluid=fluid.name,
            p=Amount(p, PRESSURE.quantity, 4),
            where=where,
            moved=Amount(moved, PRESSURE.quantity, 4),
        )
        return self.but(PRESSURE, moved), [notice]

    def settled(self) -> "Case":
        """Fills in inputs that depend on others; a choice gone from its list becomes the first."""
        for name, parameter in self.in_use.items():
            value = self[parameter]
            if value is None and parameter.starts_as:
                return self.updated({name: self.values[parameter.starts_as]}).settled()
            if parameter.choices and isinstance(value, str) and value not in parameter.choices:
                return self.updated({name: next(iter(parameter.choices))}).settled()
        return self


def once_a_case(function: Callable[[Case], Found]) -> Callable[[Case], Found]:
    """For a slow result that the cards, the charts and the tables all ask for."""

    @wraps(function)
    def remembered(case: Case) -> Found:
        if function not in case.found:
            case.found[function] = function(case)
        found: Found = case.found[function]
        return found

    return remembered


def fluid_group(case: Case) -> Group:
    if case.own_fluid:
        return Group("", (FLUID, *own_fluid.INPUTS))
    return Group("", (FLUID, pressure_of(case.fluid), SATURATION_TEMPERATURE))


def point_group(case: Case, superheat: Parameter = SUPERHEAT, given: Parameter = GIVEN) -> Group:
    flux = replace(HEAT_FLUX, slider=(1e3, 2e6 if case.fluid_name == "Water" else 5e5))
    return Group("", (given, flux if case[GIVEN] == "q" else superheat))


def common_groups(case: Case) -> list[Group]:
    return [fluid_group(case), point_group(case)]
