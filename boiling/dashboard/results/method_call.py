"""One prediction's inputs as a value, which charts vary and exports write down."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from boiling.core import Array, BoilingError, Floats
from boiling.correlations import method_named
from boiling.correlations.limits.chf_range import ChfInputs, Observed
from boiling.correlations.method_record import Method
from boiling.correlations.power_law import POWER_LAW
from boiling.correlations.prediction import Prediction
from boiling.dashboard.results.worked_equations import Equation, worked_equations
from boiling.evidence.calibration import (
    Calibration,
    NamedTube,
    evaluate_calibrated,
    factor_of,
    is_power_law,
    observed_by,
    record_of,
)
from boiling.evidence.named_tubes import tube_in
from boiling.evidence.surfaces import evaluate_on
from boiling.fluids import AnyFluid, Saturation, saturation, saturation_with_gaps

# Shorter than their titles.
_LABELS = {
    "huang_group_one": "Huang Group One",
    "huang_group_two": "Huang Group Two",
    "pastuszko_smooth": "Smooth surface",
}


def title_of(calibration: Calibration) -> str:
    """A user's name never stands alone, as it could be a method's or a named tube's."""
    method = method_named(calibration.method).title
    if is_power_law(calibration):
        return f"{calibration.name}, power law" if calibration.name else method
    return f"{calibration.name or method}, calibrated"


@dataclass(frozen=True)
class Call:
    """`inputs` holds q or superheat, the method's parameters and any mixture correction.

    A `surface` sets the F_pb of Shah's methods. `observed` is what the user has measured of CHF.
    """

    key: str
    fluid: AnyFluid
    p: float
    inputs: Mapping[str, Any]
    calibration: Calibration | None = None
    remark: str = ""
    surface: Calibration | None = None
    observed: Observed | None = None

    @property
    def method(self) -> Method:
        if self.calibration and is_power_law(self.calibration):
            return record_of(self.calibration)
        return method_named(self.key)

    @property
    def tube(self) -> NamedTube | None:
        return self.calibration if isinstance(self.calibration, NamedTube) else None

    @property
    def colour_key(self) -> str:
        return "tube" if self.tube or self.key == POWER_LAW.key else self.key

    @property
    def title(self) -> str:
        name = self.method.title
        if self.tube:
            name = self.tube.name
        elif self.calibration:
            name = title_of(self.calibration)
        return f"{name}, {self.remark}" if self.remark else name

    @property
    def label(self) -> str:
        """Its name on a chart."""
        if self.calibration or self.key not in _LABELS:
            return self.title
        return ", ".join(filter(None, (_LABELS[self.key], self.remark)))

    @property
    def chf_inputs(self) -> ChfInputs:
        return ChfInputs(observed=self.observed or observed_by(self.calibration or self.surface))

    @cached_property
    def sat(self) -> Saturation:
        return saturation(self.fluid, self.p)

    def _evaluate(self, sat: Saturation, inputs: Mapping[str, Any], gaps: bool) -> Prediction:
        options = {"allow_gaps": gaps, "chf": self.chf_inputs}
        if self.calibration:
            return evaluate_calibrated(self.calibration, sat, inputs, **options)
        return evaluate_on(self.surface, self.method, sat, inputs, **options)

    def _inputs_with(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        replaced = ("q", "superheat") if changes.keys() & {"q", "superheat"} else ()
        return {k: v for k, v in self.inputs.items() if k not in replaced} | dict(changes)

    @cached_property
    def outcome(self) -> Prediction | BoilingError:
        """The result, or why there is none, for pages that carry on with their other methods."""
        try:
            return self._evaluate(self.sat, self.inputs, gaps=False)
        except BoilingError as error:
            return error.with_traceback(None)

    @property
    def works(self) -> bool:
        return isinstance(self.outcome, Prediction)

    @property
    def result(self) -> Prediction:
        if isinstance(self.outcome, BoilingError):
            raise self.outcome
        return self.outcome

    def but(self, **changes: Any) -> "Call":
        own: dict[str, Any] = {n: changes.pop(n) for n in ("fluid", "p", "remark") if n in changes}
        if self.tube and "fluid" in own:
            own["calibration"] = tube_in(self.tube.name, own["fluid"])
        return replace(self, inputs=self._inputs_with(changes), **own)

    def over(self, **arrays: Floats) -> Prediction:
        """The result over arrays of any inputs, p among them; NaN where there is none."""
        sat = saturation_with_gaps(self.fluid, arrays.pop("p")) if "p" in arrays else self.sat
        return self.at(sat, **arrays)

    def at(self, sat: Saturation, **arrays: Floats) -> Prediction:
        """As `over`, for states that are already at hand."""
        return self._evaluate(sat, self._inputs_with(arrays), gaps=True)

    def along(self, q: Array) -> Prediction:
        """As `over`, but kept, as a curve stays the same while its operating point moves."""
        return _along(Hardware.of(self), self.fluid, self.p, tuple(q.tolist()))

    def ratio_to(self, baseline: "Call") -> float:
        """h over the baseline's at the same heat flux, whichever way the point was given."""
        return float(self.result.h / baseline.along(np.array([self.result.q])).h[0])

    def equations(self) -> list[Equation]:
        factor = factor_of(self.calibration) if self.calibration else 1.0
        mixture = self.inputs if "mixture" in self.inputs else None
        return worked_equations(self.method, self.sat, self.result, factor, mixture)


@dataclass(frozen=True)
class Hardware:
    """A call as a cache's key. Its fluid, pressure and operating point are no part of it."""

    written: str
    call: Call = field(compare=False)

    @classmethod
    def of(cls, call: Call) -> "Hardware":
        inputs = {k: v for k, v in call.inputs.items() if k not in ("q", "superheat")}
        return cls(repr((call.key, inputs, call.calibration, call.surface, call.observed)), call)


@lru_cache(maxsize=256)
def _along(hardware: Hardware, fluid: AnyFluid, p: float, q: tuple[float, ...]) -> Prediction:
    return hardware.call.at(saturation(fluid, p), q=np.array(q))


def margin(result: Prediction) -> Floats:
    """The estimate of CHF over the heat flux; NaN where it is not known."""
    return (result.chf_range.estimate if result.chf_range else np.nan) / result.q


def low_margin(result: Prediction) -> Floats:
    """The same for the low edge of its range."""
    return (result.chf_range.low if result.chf_range else np.nan) / result.q
