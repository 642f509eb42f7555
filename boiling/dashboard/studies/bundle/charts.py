"""A bundle's section and profiles, with each row's regime."""

import numpy as np

from boiling.correlations.papers.shah.method_2007 import REGIMES
from boiling.correlations.papers.shah.method_2017 import REGIMES as NEWER_REGIMES
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.tube_bundle import COLOUR
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.bundles import Section, profile
from boiling.dashboard.charts.style import GREY, SHAH_REGIME_COLOURS, faded
from boiling.dashboard.studies.bundle.answer import rating_of

_REGIME_COLOURS = dict(zip((*REGIMES, *NEWER_REGIMES), 2 * SHAH_REGIME_COLOURS, strict=True))


def section_chart(case: Case) -> Chart:
    rating = rating_of(case)
    chart = Section(case)
    rated = chart.row < len(rating.h)
    if case[COLOUR] == "regime":
        for name in dict.fromkeys(rating.regime):
            here = np.isin(chart.row, np.flatnonzero(rating.regime == name))
            chart.tubes(here, name, _REGIME_COLOURS[name])
    else:
        chart.tubes_by_value(rated, getattr(rating, case[COLOUR])[chart.row[rated]])
    why = "No liquid left" if rating.quality_out[-1] >= 1 else "Too cool to boil"
    chart.tubes(~rated, why, faded(GREY, 0.35))
    chart.mark_untested(rating.in_range)
    return chart


def profile_chart(case: Case, name: str) -> Chart:
    rating = rating_of(case)
    values = getattr(rating, name)
    numbers = np.arange(1, len(rating.h) + 1)
    chart = profile(case, name, values, rating.in_range)
    for regime in dict.fromkeys(rating.regime):
        here = rating.regime == regime
        colour = _REGIME_COLOURS[regime]
        chart.points(
            values[here], numbers[here], regime, colour, size=8, label=None if name == "h" else ""
        )
    return chart
