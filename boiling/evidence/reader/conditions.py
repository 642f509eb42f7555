"""The fluid, saturation state and surface of each row, from a column or set once."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from boiling.core import Array, BoilingError
from boiling.evidence.reader.questions import InputNeeded, quoted, shorten
from boiling.evidence.reader.values import Values
from boiling.fluids import fluid_name, saturation

_MOST_FLUIDS = 200
_MATERIALS = {
    "copper": r"((pure|ofhc|oxygenfree)?(copper|cu))|kupfer",
    "brass": r"brass|messing",
    "stainless steel": r"(3\d\dl?)?(stainless(steel)?|ss|sus|inox)(3\d\dl?)?|edelstahl",
    "aluminium": r"al|alu|alumini?um",
}


class Faults(dict[int, str]):
    """The first reason found against each row, by the row's position."""

    def add(self, where: NDArray[np.bool_], reason: Callable[[int], str]) -> None:
        for position in np.flatnonzero(where).tolist():
            if position not in self:
                self[position] = reason(position)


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
    fluid: str | None,
    p: float | None,
    T: float | None,
) -> tuple[State, list[str]]:
    """The state of each row and any cautions. Rows with an impossible state go into `faults`."""
    given = {role: values[role].si for role in ("p", "T") if role in values}
    for role, numbers in given.items():
        faults.add(~(numbers > 0), values[role].fault)
    if not given:
        once = {role: value for role, value in (("p", p), ("T", T)) if value is not None}
        if fluid is not None and once and "fluid" not in values:
            saturation(fluid, p=p, T=T)  # A bad setting is the caller's fault, not each row's.
        given = {role: np.full(count, float(value)) for role, value in once.items()}
    fluids = None
    if "fluid" in values:
        fluids = _fluids(values["fluid"], faults)
    elif fluid is not None:
        fluids = np.full(count, fluid_name(fluid), dtype=object)
    if fluids is None or not given:
        return State(fluids, given.get("p"), given.get("T")), []

    role = "p" if "p" in given else "T"
    derived = _other_coordinate(fluids, role, given[role], faults)
    if role == "T":
        return State(fluids, derived, given["T"]), []
    temperature = given.get("T", derived)
    gap = np.nanmax(abs(temperature - derived), initial=0)
    caution = (
        f"The saturation temperature column is up to {gap:.3g} K from the value at the stated "
        "pressure. Check the fluid and the units."
    )
    return State(fluids, given["p"], temperature), [caution] if gap > 1 else []


def materials(texts: Sequence[str]) -> list[str]:
    known = {text: _material(text) for text in set(texts)}
    return [known[text] for text in texts]


def _material(text: str) -> str:
    key = re.sub(r"[\s._-]", "", unicodedata.normalize("NFKC", text)).casefold()
    return next((name for name, names in _MATERIALS.items() if re.fullmatch(names, key)), text)


def _fluids(values: Values, faults: Faults) -> NDArray[np.object_]:
    texts = values.texts()
    if len(set(texts)) > _MOST_FLUIDS:
        raise InputNeeded(
            f"Column {quoted(values.column.header)} has more than {_MOST_FLUIDS} different "
            "names, too many for fluids. Ignore it and set the fluid once.",
            f"columns={{{values.column.header!r}: None}} and fluid=",
        )
    names, reasons = {}, {"": "Fluid is empty."}
    for text in set(texts) - {""}:
        try:
            names[text] = fluid_name(shorten(unicodedata.normalize("NFKC", text)).rstrip("."))
        except BoilingError as error:
            reasons[text] = str(error)
    fluids = np.array([names.get(text, "") for text in texts], dtype=object)
    faults.add(fluids == "", lambda position: reasons[texts[position]])
    return fluids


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
            derived[rows], reasons[rows] = numbers[inverse], np.array(errors, dtype=object)[inverse]
    faults.add(reasons != "", reasons.item)
    return derived


def _saturate(fluid: str, role: str, given: Array) -> tuple[Array, list[str]]:
    """One impossible value fails a whole array, so halve it until the culprits stand alone."""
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
