"""The pages' equations are worked out from their LaTeX, so they cannot drift from the code."""

import re

import pytest
from pytest import approx

from boiling.correlations import METHODS
from boiling.dashboard.studies.curve import equations as curve_equations
from boiling.dashboard.studies.krasowski import rig
from boiling.dashboard.studies.pastuszko import exports as pastuszko_exports
from tests.dashboard.results.latex import check, evaluated
from tests.pages import STUDIES


@pytest.mark.parametrize("key", METHODS)
@pytest.mark.parametrize("fluid", ["Water", "R123", "Ethanol"])
@pytest.mark.parametrize("q", [3e3, 25e3, 150e3])
def test_each_line_of_each_method_works_out(key, fluid, q):
    (call,) = STUDIES["compare"].case(methods=(key,), fluid=fluid, p=2e5, q=q).calls
    lines = call.equations()
    check(lines)
    assert evaluated(re.split(r" = |\\;\\mathrm", lines[-1])[-2]) == approx(
        call.result.h, rel=0.005
    )


@pytest.mark.parametrize("fluid", ["Nitrogen", "n-Pentane"])
@pytest.mark.parametrize("mixture", ["thome_shakir", "palen"])
def test_other_classes_and_mixtures(fluid, mixture):
    values = {"fluid": fluid, "methods": ("stephan_abdelsalam",), "boiling_range": 8.0}
    check(STUDIES["compare"].case(mixture=mixture, **values).calls[0].equations())


@pytest.mark.parametrize(
    ("superheat", "peak"),
    [(1.5, "zuber"), (10.0, "large_plate"), (50.0, "cylinder"), (900.0, "mostinski")],
)
def test_the_boiling_curve(superheat, peak):
    for lines in curve_equations.equations(
        STUDIES["curve"].case(superheat=superheat, peak=peak)
    ).values():
        check(lines)


def test_the_rig_and_the_geometry_parameter():
    check(rig.equations(STUDIES["krasowski"].case()))
    check(pastuszko_exports.equations(STUDIES["pastuszko"].case()))
