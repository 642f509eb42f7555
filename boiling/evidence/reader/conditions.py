"""The fluid, saturation state and surface of each row, from a column or set once."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from boiling.core import Array, BoilingError
from boiling.evidence.reader.questions import FAR_OFF, InputNeeded, UnitsNeeded, quoted, shorten
from boiling.evidence.reader.roles import ROLES
from boiling.evidence.reader.values import Values, first_known
from boiling.fluids import AnyFluid, OwnFluid, fluid_name, saturation
from boiling.fluids.names import name_key
from boiling.fluids.own import SAME_PRESSURE

_MOST_FLUIDS = 200
_SAME_TEMPERATURE = 1.0  # K
_MATERIALS = {
    "copper": r"((pure|ofhc|oxygenfree)?(copper|cu))|kupfer",
    "brass": r"brass|messing",
    "stainless steel": r"(3\d\dl?)?(stainless(steel)?|ss|sus|inox)(3\d\dl?)?|edelstahl",
    "aluminium": r"al|alu|alumini?um",
    "silicon": r"si|silicon|sili[cz]ium",
}


class Faults(dict[int, str]):
    """The reasons found against each row, by the row's position."""

    def add(self, where: NDArray[np.bool_], reason: Callable[[int], str]) -> None:
        for position in np.flatnonzero(where).tolist():
            self[position] = f"{self.get(position, '')} {reason(position)}".lstrip()


@dataclass(frozen=True)
class State:
    """One value a row, or None for what neither the file nor the caller gives."""

    fluid: NDArray[np.object_] | None
    p: Array | None
    T: Array | None


def saturation_state(
    values: Mapping[str, Values],
    count: int,
    faults: Faults,
    *,
    fluid: AnyFluid | None,
    p: float | None,
    T: float | None,
) -> tuple[State, list[str]]:
    """The state of each row and any cautions. Rows with an impossible state go into `faults`."""
    stated = {role: values[role] for role in ("p", "T") if role in values}
    once = {role: float(value) for role, value in (("p", p), ("T", T)) if value is not None}
    fluids = None
    cautions = list[str]()
    if "fluid" in values:
        fluids, cautions = _fluids(values["fluid"], fluid, faults)
    elif fluid is not None:
        fluids = np.full(count, _resolved(fluid), dtype=object)
        if once and not stated:
            saturation(fluid, p=p, T=T)  # A bad setting is the caller's fault, not each row's.
    if fluids is None or not (stated or once):
        for column in stated.values():
            faults.add(~(column.si > 0), column.fault)
        given = {role: column.si for role, column in stated.items()}
        given = given or {role: np.full(count, value) for role, value in once.items()}
        return State(fluids, given.get("p"), given.get("T")), cautions

    unstated = np.ones(count, dtype=bool)
    state = {role: np.full(count, np.nan) for role in ("p", "T")}
    for role, column in stated.items():
        blank = column.blanks()
        faults.add(~blank & ~(column.si > 0), column.fault)
        state[role] = np.where(column.si > 0, column.si, np.nan)
        unstated &= blank
    derived = _other_coordinate(fluids, "p", state["p"], faults)
    if len(stated) == 2:
        cautions += _compare(stated["p"], state["T"], derived, fluids)
    lone = np.where(np.isnan(state["p"]), state["T"], np.nan)
    state["p"] = first_known(state["p"], _other_coordinate(fluids, "T", lone, faults))
    state["T"] = first_known(state["T"], derived)

    for role, value in once.items():
        # Where other rows have another state, an empty cell more likely means "as above".
        allowed = SAME_PRESSURE * value if role == "p" else _SAME_TEMPERATURE
        if not unstated.any() or (abs(state[role] - value) > allowed).any():
            continue
        other = _other_coordinate(fluids, role, np.where(unstated, value, np.nan), faults)
        state[role][unstated] = value
        state["T" if role == "p" else "p"][unstated] = other[unstated]
        if stated:
            cautions.append(
                f"{unstated.sum():,} of the rows give no pressure or saturation temperature; "
                f"they take the {ROLES[role].label.lower()} that was set, which the others match."
            )
        unstated[:] = False
    for column in stated.values():
        faults.add(unstated, column.fault)
    return State(fluids, state["p"], state["T"]), cautions


def _compare(
    pressure: Values, stated: Array, derived: Array, fluids: NDArray[np.object_]
) -> list[str]:
    """A stated saturation temperature against the one derived from the pressure."""
    gaps = np.nan_to_num(abs(stated - derived))
    row = int(gaps.argmax())
    if gaps[row] <= _SAME_TEMPERATURE:
        return []
    ratio = _saturate(fluids[row], "T", stated[[row]])[0][0] / pressure.si[row]
    if (factor := max(ratio, 1 / ratio)) > FAR_OFF:
        header = pressure.column.header
        raise UnitsNeeded(
            f"On line {pressure.rows[row].line}, {quoted(header)} is {factor:,.0f} times off the "
            "pressure at the saturation temperature. Correct a unit or the fluid, or ignore the "
            "column that is wrong.",
            f"units={{{header!r}: <unit>}} or columns={{{header!r}: None}}",
        )
    return [
        f"The saturation temperature column is up to {gaps[row]:.3g} K from the value at the "
        "stated pressure. Check the fluid and the units."
    ]


def materials(texts: Sequence[str]) -> list[str]:
    known = {text: _material(text) for text in set(texts)}
    return [known[text] for text in texts]


def _material(text: str) -> str:
    key = re.sub(r"[\s._-]", "", unicodedata.normalize("NFKC", text)).casefold()
    return next((name for name, names in _MATERIALS.items() if re.fullmatch(names, key)), text)


def _resolved(fluid: AnyFluid) -> AnyFluid:
    return fluid if isinstance(fluid, OwnFluid) else fluid_name(fluid)


def _fluids(
    values: Values, once: AnyFluid | None, faults: Faults
) -> tuple[NDArray[np.object_], list[str]]:
    texts = values.texts()
    if len(set(texts)) > _MOST_FLUIDS:
        raise InputNeeded(
            f"Column {quoted(values.column.header)} has more than {_MOST_FLUIDS} different "
            "names, too many for fluids. Ignore it and set the fluid once.",
            f"columns={{{values.column.header!r}: None}} and fluid=",
        )
    names: dict[str, AnyFluid] = {}
    reasons = {"": "Fluid is empty."}
    for text in set(texts) - {""}:
        try:
            names[text] = fluid_name(shorten(unicodedata.normalize("NFKC", text)).rstrip("."))
        except BoilingError as error:
            reasons[text] = str(error)
    cautions = []
    if isinstance(once, OwnFluid):
        own = [text for text, listed in names.items() if listed == once.treated_as]
        own = own or [text for text in reasons if text and name_key(text) == name_key(once.name)]
        if not own and len(reasons) == 2:  # one name, beside the empty one, is not a listed fluid's
            own = [max(reasons)]
        for text in filter(None, own):
            names[text] = once
            reasons.pop(text, "")
            cautions.append(f"The rows of {quoted(text)} take your own properties of {once.name}.")
    is_one_fluid = len(reasons) == len(set(names.values())) == 1
    if once and is_one_fluid and "" in texts and _resolved(once) in names.values():
        names[""] = _resolved(once)
        cautions.append(
            f"Fluid is empty in {texts.count(''):,} of the rows; they take {names['']}."
        )
    fluids = np.array([names.get(text, "") for text in texts], dtype=object)
    faults.add(fluids == "", lambda position: reasons[texts[position]])
    return fluids, cautions


def _other_coordinate(
    fluids: NDArray[np.object_], role: str, given: Array, faults: Faults
) -> Array:
    """The saturation temperature at each pressure, or the reverse."""
    derived = np.full(len(given), np.nan)
    reasons = np.full(len(given), "", dtype=object)
    for fluid in set(fluids) - {""}:
        rows = (fluids == fluid) & (given > 0)
        if rows.any():
            distinct, inverse = np.unique(given[rows], return_inverse=True)
            numbers, errors = _saturate(fluid, role, distinct)
            derived[rows] = numbers[inverse]
            reasons[rows] = np.array(errors, dtype=object)[inverse]
    faults.add(reasons != "", reasons.item)
    return derived


def _saturate_own(fluid: OwnFluid, role: str, given: Array) -> tuple[Array, list[str]]:
    sat = fluid.state(fluid.p)
    same = fluid.holds_at(given) if role == "p" else abs(given - sat.T) <= _SAME_TEMPERATURE
    reason = f"Your own fluid's properties are for another {ROLES[role].label.lower()}."
    other = np.where(same, sat.T if role == "p" else sat.p, np.nan)
    return other, ["" if each else reason for each in same.tolist()]


def _saturate(fluid: AnyFluid, role: str, given: Array) -> tuple[Array, list[str]]:
    """One impossible value fails a whole array, so halve it until the culprits stand alone."""
    if isinstance(fluid, OwnFluid):
        return _saturate_own(fluid, role, given)
    try:
        other = saturation(fluid, p=given).T if role == "p" else saturation(fluid, T=given).p
    except BoilingError as error:
        if len(given) == 1:
            return np.full(1, np.nan), [str(error)]
        (low, low_errors), (high, high_errors) = (
            _saturate(fluid, role, half) for half in np.array_split(given, 2)
        )
        return np.concatenate([low, high]), low_errors + high_errors
    return np.asarray(other, dtype=float), [""] * len(given)
