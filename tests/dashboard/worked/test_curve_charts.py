"""The Curve page's charts, with the wall in each of its states."""

import ht
import pytest
from pytest import approx

from boiling.dashboard.studies.curve import charts
from tests.dashboard.by_hand import WATER, state, zuber
from tests.dashboard.worked import boiling_curve as curve
from tests.dashboard.worked.comparing import Plot, assert_plot, named, names, span_of, view_of
from tests.dashboard.worked.kinds import DT, NUMBER, P, Q
from tests.dashboard.worked.methods import FLUX_AXIS, POINT, PRESSURE_AXIS, SUPERHEAT_AXIS
from tests.pages import STUDIES

TUBE = {"method": "rohsenow", "c_sf": 0.012, "diameter": curve.DIAMETER}
FILM = (20, 5000)  # K, between which a dry wall's superheat is looked for
STATES = {
    "still": ({"superheat": 0.3}, (0.3, curve.convection(0.3))),
    "transition": ({"superheat": 40.0}, (40, curve.transition(40))),
    "film": ({"superheat": 600.0}, (600, curve.film(600))),
    "wet": ({"given": "q", "q": 1e5}, curve.where(curve.nucleate, 1e5)),
    "still dry": (
        {"given": "q", "q": 1e5, "history": "falling"},
        curve.where(curve.film, 1e5, FILM),
    ),
    "wet again": ({"given": "q", "q": 1e4, "history": "falling"}, curve.where(curve.nucleate, 1e4)),
    "burnt out": ({"given": "q", "q": 1.2e6}, curve.where(curve.film, 1.2e6, FILM)),
}


def case_of(**values):
    return STUDIES["curve"].case(**TUBE | {"emissivity": curve.EMISSIVITY} | values).settled()


def assert_in_view(chart, system, x, y):
    """Each of x and y is a kind and a value."""
    for side, (kind, value) in (("x", x), ("y", y)):
        low, high = kind[system].in_si(view_of(chart, side))
        assert low / 1.001 <= value <= high * 1.001, side


@pytest.mark.parametrize("wall", STATES)
def test_the_point_moves_and_the_landmarks_stay(u, wall):
    values, (superheat, q) = STATES[wall]
    case = case_of(**values, units=u.system)
    chart = charts.boiling_curve_chart(case).packed()
    landmarks = [
        ("Onset (ONB)", *curve.ONSET),
        ("CHF", *curve.PEAK),
        ("Leidenfrost point", *curve.MINIMUM),
    ]
    regimes = [
        ("Free convection", "x", None, curve.ONSET[0]),
        ("Nucleate boiling", "x", curve.ONSET[0], curve.PEAK[0]),
        ("Transition (interpolated)", "x", curve.PEAK[0], curve.MINIMUM[0]),
        ("Film boiling", "x", curve.MINIMUM[0], None),
    ]
    marks = [*landmarks, (POINT, superheat, q)]
    assert_plot(chart, Plot(SUPERHEAT_AXIS, FLUX_AXIS, points=marks, stripes=regimes), u.system)
    assert_in_view(chart, u.system, (DT, superheat), (Q, q))
    assert ("Burnout" in names(chart)) == ("q" in values)
    moves = {"x": None, "y": "q"} if "q" in values else {"x": "superheat", "y": None}
    assert chart["layout"]["meta"]["moves"] == moves
    (over_pressure,) = charts.peak_maps(case)
    plot = Plot(PRESSURE_AXIS, FLUX_AXIS, points=[(POINT, WATER.p, q)])
    assert_plot(over_pressure.packed(), plot, u.system)
    assert_in_view(over_pressure.packed(), u.system, (P, WATER.p), (Q, q))


def test_each_branch_runs_from_landmark_to_landmark_and_the_film_on_past_the_burnout():
    chart = charts.boiling_curve_chart(case_of()).packed()
    assert span_of(named(chart, "Free convection"), "x")[1] == approx(curve.ONSET[0], rel=2e-3)
    for name, start, end in (
        ("Nucleate: Rohsenow", curve.ONSET, curve.PEAK),
        ("Transition (interpolated)", curve.PEAK, curve.MINIMUM),
    ):
        assert span_of(named(chart, name), "x") == approx((start[0], end[0]), rel=2e-3)
    start, end = span_of(named(chart, "Film boiling"), "x")
    assert start == approx(curve.MINIMUM[0], rel=2e-3) and end > 1.05 * curve.BURNOUT[0]


def mostinskis_peak(p):
    return ht.HEDH_Montinsky(p, WATER.p_c)


def zubers_peak(p):
    return zuber(state("Water", p))


def test_burnout_is_possible_from_a_share_of_the_lower_equation(u):
    (chart,) = charts.peak_maps(case_of(peak="mostinski", units=u.system))

    def risky(p):
        return 0.37 * min(zubers_peak(p), mostinskis_peak(p))

    def high(p):
        return 1.8 * max(zubers_peak(p), mostinskis_peak(p))

    areas = [
        ("Below burnout", None, risky),
        ("Burnout possible", risky, mostinskis_peak),
        ("Burnout", mostinskis_peak, None),
        ("", high, None),
    ]
    plot = Plot(PRESSURE_AXIS, FLUX_AXIS, [("CHF", mostinskis_peak)], areas=areas)
    assert assert_plot(chart.packed(), plot, u.system) == [POINT]


def test_the_peaks_over_pressure_have_their_own_names_and_the_one_in_use_is_thick(u):
    chart = charts.peak_chart(case_of(peak="mostinski", units=u.system)).packed()
    lines = [("Zuber", zubers_peak), ("Mostinski", mostinskis_peak)]
    mark = ("This case", WATER.p, mostinskis_peak(WATER.p))
    assert_plot(chart, Plot(PRESSURE_AXIS, ("Critical heat flux", Q), lines, [mark]), u.system)
    assert named(chart, "Mostinski")["line"]["width"] > named(chart, "Zuber")["line"]["width"]


@pytest.mark.parametrize("p", [101325, 1e4])
def test_the_map_of_regimes_holds_the_case_and_the_lowest_pressure_drawn(u, p):
    chart = charts.regime_map(case_of(p=p, superheat=12.0, units=u.system)).packed()
    p_r = p / WATER.p_c
    plot = Plot(("Reduced pressure", NUMBER), SUPERHEAT_AXIS, points=[(POINT, p_r, 12)])
    assert_plot(chart, plot, u.system)
    for each in (p_r, *span_of(named(chart, "Nucleate boiling"), "x")):
        assert_in_view(chart, u.system, (NUMBER, each), (DT, 12))
