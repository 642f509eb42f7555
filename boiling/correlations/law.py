"""A method with all its inputs but the operating point, solved in either direction."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from boiling.core import Floats
from boiling.core.numerics import anywhere, solve_rising
from boiling.correlations import mixtures
from boiling.correlations.method_record import Inverted, Method
from boiling.fluids import Saturation


@dataclass(frozen=True)
class Law:
    """h against q for one method with its parameters, a calibration factor and a mixture."""

    method: Method
    sat: Saturation
    parameters: Mapping[str, Any]
    factor: Floats
    mixture: str | None
    boiling_range: Floats

    def _pure_h(self, q: Floats) -> Floats:
        h = self.method.equation(self.sat, q, **self.parameters)
        return self.factor * h if anywhere(self.factor != 1) else h

    def _mixed(self, q: Floats, pure_h: Floats) -> Floats:
        if self.mixture is None:
            return pure_h
        return pure_h * mixtures.mixture_factor(
            self.mixture, self.sat, q, pure_h, self.boiling_range
        )

    def h(self, q: Floats) -> Floats:
        return self._mixed(q, self._pure_h(q))

    def _pure_superheat(self, q: Floats) -> Floats:
        return q / self._pure_h(q)

    def _pure_flux(self, superheat: Floats) -> Inverted:
        if self.method.inverse is not None:
            return self.method.inverse(self.sat, superheat * self.factor, **self.parameters)
        q = solve_rising(self._pure_superheat, superheat, 1e-30, 1e30)
        if np.isnan(q).any():  # in a deep vacuum, Gorenflo's falls as the superheat's 11th power
            q = np.fmin(q, solve_rising(self._pure_superheat, superheat, 1e-90, 1e-30))
        return Inverted(q)

    def flux(self, superheat: Floats) -> Inverted:
        if self.mixture is None:
            return self._pure_flux(superheat)

        def mixture_superheat(pure_superheat: Floats) -> Floats:
            q = self._pure_flux(pure_superheat).q
            return q / self._mixed(q, q / pure_superheat)

        pure = solve_rising(mixture_superheat, superheat, superheat * 1e-3, superheat * (1 + 1e-9))
        return self._pure_flux(pure)
