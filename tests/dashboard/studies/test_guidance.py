import pytest

from boiling import saturation
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.studies.compare.guidance import guidance_table
from tests.pages import STUDIES


@pytest.mark.parametrize(
    ("fluid", "p", "verdicts"),
    [
        ("Water", 101325.0, {"Cooper": "Yes", "Jung": "No", "Ribatski-Jabardo": "No"}),
        ("R134a", 350e3, {"Ribatski-Jabardo": "Yes", "Rohsenow": "With care"}),
        ("R134a", 2e6, {"Ribatski-Jabardo": "No", "Mostinski": "With care"}),
        ("R134a", 1e6, {"Mostinski": "No range stated"}),
    ],
)
def test_guidance_follows_the_fluid_and_pressure(fluid, p, verdicts):
    table = guidance_table(STUDIES["compare"].case(fluid=fluid, p=p))
    assert verdicts.items() <= {row[0]: row[2] for row in table.rows}.items()


def test_mostinski_is_not_advised_for_r134a_and_the_best_are_not_ranked():
    case = STUDIES["compare"].case()
    rows = guidance_table(case).rows
    best = [row[0] for row in rows if row[1] == "Among the best"]
    assert best == sorted(best) == [row[0] for row in rows[: len(best)]]
    assert {"Cooper", "Gorenflo"} <= set(best) and "Mostinski" not in best
    assert MEASURED["cooper"].among_best and MEASURED["gorenflo"].among_best


@pytest.mark.parametrize(
    ("fluid", "has_constant"),
    [("Water", False), ("Nitrogen", True), ("R123", False), ("FC-72", False)],
)
def test_gorenflo_is_advised_only_where_his_constant_is_good(fluid, has_constant):
    words = advice(saturation(fluid, 101325.0))
    assert words.startswith("Cooper is best") and ("Gorenflo" in words) == has_constant
