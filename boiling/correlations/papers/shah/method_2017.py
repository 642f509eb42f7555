"""Shah's 2017 rule, which keeps his 2007 equations and chooses among them anew."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from boiling.core import Floats
from boiling.correlations.method_record import Reading, Term
from boiling.correlations.papers.shah import method_2007
from boiling.correlations.ranges import Point

_BELOW = "II and III, flow may help"
REGIMES = (_BELOW, _BELOW, method_2007.REGIMES[2])


class Tube(method_2007.Tube):
    regimes = REGIMES

    def h_in(self, regime: Floats, q: Floats) -> Floats:
        """Below intense boiling, the largest of the three equations."""
        pool = self.h_pool(q)
        flow = np.maximum(self.phi_0(q), self.phi_convective) * self.h_liquid
        return np.where(regime == 2, pool, np.maximum(pool, flow))


def _terms(at: Point) -> Iterator[Term]:
    tube = Tube(at.sat, **at.parameters)
    yield from method_2007.intensity_terms(tube, at.q)
    if tube.regime(at.q) == 2:
        yield method_2007.pool_term(tube, at.q)
        return
    yield method_2007.pool_term(tube, at.q)._replace(name="h_pool", symbol="h_{pool}")
    yield method_2007.liquid_term(tube)
    yield method_2007.phi_0_term(tube, at.q)._replace(name="phi_0")
    phi = ""
    if tube.quality > 0:
        phi = r",\;<phi>\,<h_LT>"
        yield from method_2007.convective_terms(tube)
    latex = rf"\max\left(<h_pool>,\;<phi_0>\,<h_LT>{phi}\right)"
    yield Term("h", "h", latex, at.h, "W/m²K")


METHODS = (
    replace(
        method_2007.METHODS[0],
        key="shah_2017",
        title="Shah 2017",
        citation="M. M. Shah, Int. J. Refrig. 78 (2017); second-hand, from others' code. The "
        "equations are those of his 2007 paper.",
        equation=partial(method_2007.shah, tube=Tube),
        terms=_terms,
        scope="Plain and enhanced tubes in upward flow; second-hand. Its own range was not at "
        "hand, so that of 2007 is checked.",
        accuracy="Not stated in the sources at hand",
        band=None,
        band_is_mean=False,
        readings=(
            method_2007.METHODS[0].readings[0],
            Reading(
                "A paper that was not at hand.",
                "Above an intensity of 0.0008, pool boiling. Below it, the largest of pool "
                "boiling and the 2007 equations for regimes II and III.",
                "This is the rule as others have coded it. It is second-hand.",
            ),
        ),
        cautions=method_2007.constant_factor,
        regime=lambda at: np.take(REGIMES, Tube(at.sat, **at.parameters).regime(at.q)),
        inverse=partial(method_2007.inverse, tube=Tube),
    ),
)
TUBES = {"shah": method_2007.Tube, "shah_2017": Tube}
