import pandas as pd
import pytest
from pytest import approx

from benchmarks.validation import error_table, one_point_errors
from boiling.evidence.ranking import GENERAL_METHODS, built_in_credit, rank
from boiling.evidence.scoring import boiling_points
from tests.servers import ROOT

POINTS = boiling_points()


@pytest.mark.parametrize(
    ("source", "count", "expected"),
    [("Jabardo 2009", 404, [37.5, 50.8, 48.5, 7.5]), ("Jones 2009", 100, [21.2, 75.1, 28.6, 10.4])],
)
def test_the_independent_cross_check(source, count, expected):
    points = POINTS[POINTS.source == source]
    runs = (("cooper", "1um"), ("cooper", "ra"), ("rohsenow", "ra"))
    scores = [rank(points, [key], {"roughness": convention})[0] for key, convention in runs]
    errors = [*(s.mean_absolute_error for s in scores), one_point_errors(points, "cooper").mean()]
    assert [round(100 * error, 1) for error in errors] == expected
    assert scores[0].points == count


def test_one_point_brings_the_best_method_within_8_percent():
    assert min(one_point_errors(POINTS, key).mean() for key in GENERAL_METHODS) <= 0.08


def test_the_statistics_by_hand():
    # Cooper gives 9,530.7 W/m²K here, which is 10 % high, 20 % low and 40 % high.
    h = [9530.7 / ratio for ratio in (1.1, 0.8, 1.4)]
    points = pd.DataFrame({"fluid": "Water", "p": 101325.0, "q": 1e5, "h": h})
    (score,) = rank(points, ["cooper"], {})
    assert (score.bias, score.mean_absolute_error) == approx((0.1, 0.7 / 3), abs=1e-4)
    assert score.within_30 == approx(2 / 3)


def test_points_with_no_prediction_are_counted_out_with_a_reason():
    (score,) = rank(POINTS, ["pastuszko_smooth"], {})
    assert score.points == (POINTS.fluid != "R134a").sum()
    assert "not for R134a" in score.reasons[0]


def test_the_documented_errors_are_current():
    assert error_table() in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


def test_one_point_is_scored_on_its_own_material():
    point = POINTS[POINTS.material != "copper"].head(1)
    (alone,), (on_copper,) = (
        rank(each, ["gorenflo"], {}) for each in (point, point.assign(material="copper"))
    )
    assert alone.h[0] < 0.9 * on_copper.h[0]  # no wall has copper's effusivity


def test_the_credit_names_the_datas_licence():
    assert "CC BY 4.0" in built_in_credit()
