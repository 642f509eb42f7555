"""One prediction's inputs as a value, which charts vary and exports write down."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from boiling.core import BoilingError, Floats
from boiling.correlations import METHODS
from boiling.correlations.method_record import Method
from boiling.correlations.prediction import Prediction, evaluate
from boiling.dashboard.results.worked_equations import worked_equations
from boiling.evidence.calibration import Calibration, evaluate_calibrated, factor_of
from boiling.fluids import AnyFluid, Saturation, saturation, saturation_with_gaps


@dataclass(frozen=True)
class Call:
    """`inputs` holds q or superheat, the method's parameters and any mixture correction."""

    key: str
    fluid: AnyFluid
    p: float
    inputs: Mapping[str, Any]
    calibration: Calibration | None = None
    remark: str = ""

    @property
    def method(self) -> Method:
        return METHODS[self.key]

    @property
    def title(self) -> str:
        remarks = filter(None, ("calibrated" if self.calibration else "", self.remark))
        return ", ".join((self.method.title, *remarks))

    @property
    def sat(self) -> Saturation:
        return saturation(self.fluid, self.p)

    def _evaluate(self, sat: Saturation, inputs: Mapping[str, Any], gaps: bool) -> Prediction:
        if self.calibration:
            return evaluate_calibrated(self.calibration, sat, inputs, gaps)
        return evaluate(self.method, sat, inputs, allow_gaps=gaps)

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
        own = {name: changes.pop(name) for name in ("fluid", "p", "remark") if name in changes}
        return replace(self, inputs=self._inputs_with(changes), **own)

    def over(self, **arrays: Floats) -> Prediction:
        """The result over arrays of any inputs, p among them; NaN where there is none."""
        sat = saturation_with_gaps(self.fluid, arrays.pop("p")) if "p" in arrays else self.sat
        return self.at(sat, **arrays)

    def at(self, sat: Saturation, **arrays: Floats) -> Prediction:
        """As `over`, for states that are already at hand."""
        return self._evaluate(sat, self._inputs_with(arrays), gaps=True)

    def ratio_to(self, baseline: "Call") -> float:
        """h over the baseline's at the same heat flux, whichever way the point was given."""
        return float(self.result.h / baseline.over(q=self.result.q).h)

    def equations(self) -> list[str]:
        factor = factor_of(self.calibration) if self.calibration else 1.0
        mixture = self.inputs if "mixture" in self.inputs else None
        return worked_equations(self.method, self.sat, self.result, factor, mixture)


def margin(result: Prediction) -> Floats:
    """Zuber's peak heat flux over the heat flux; NaN where the peak is not known."""
    peak = result.critical_heat_flux
    return (np.nan if peak is None else peak) / result.q
