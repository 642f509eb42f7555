"""Which points the Data page keeps, how it scores them, and where it draws them."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from boiling.dashboard.studies.data import answer, charts
from boiling.dashboard.studies.data.analysis import Analysis, Overruled
from boiling.dashboard.studies.data.dataset import Dataset, built_in
from tests.dashboard import by_hand
from tests.dashboard.by_hand import WATER, cooper, free_convection
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    assert_table,
    in_units,
    tables_in,
    view_of,
)
from tests.dashboard.worked.kinds import DT, PERCENT, H, P, Q
from tests.dashboard.worked.methods import FLUX_AXIS, H_AXIS, SUPERHEAT_AXIS
from tests.pages import STUDIES
from tests.servers import ROOT

# A run in water, from line 2 of its file: still liquid, boiling at about 1.2 times Cooper's h,
# and two readings after the crisis.
BOILING = np.array([25e3, 60e3, 100e3, 200e3, 400e3, 700e3, 1000e3])
GAINS = np.array([1.2, 1.14, 1.25, 1.3, 1.17, 1.26, 1.22])
FLUX = np.array([free_convection(WATER, 1.0), *BOILING, 900e3, 800e3])
SUPERHEAT = np.array([1.0, *(BOILING / GAINS / cooper(WATER, q=BOILING)), 300, 400])
STATUS = np.array(["free convection", "below the cut-off", *["used"] * 6, *["past the peak"] * 2])
USED = STATUS == "used"


def analysis_of(q=FLUX, superheat=SUPERHEAT, overruled=(), **settings):
    points = pd.DataFrame({"q": q, "superheat": superheat, "h": q / superheat})
    points = points.assign(line=points.index + 2, series="Run", fluid="Water", p=101325.0)
    case = STUDIES["data"].case(**{"data": "paste", "methods": ("cooper",)} | settings).settled()
    return Analysis(case, Dataset(points, "rig.csv"), "Run", overruled)


def cards_of(analysis):
    return {card.label: card for card in answer.cards(analysis)}


def test_the_table_says_of_each_line_whether_it_is_used(u):
    expected = {
        "Line": [str(line) for line in range(2, 12)],
        "Fluid": ["Water"] * 10,
        ("Pressure", P): [101325] * 10,
        ("Heat flux", Q): FLUX,
        ("Superheat", DT): SUPERHEAT,
        ("h", H): FLUX / SUPERHEAT,
        "Point": STATUS.tolist(),
    }
    table, expected = answer.points_table(analysis_of()), in_units(expected, u.system)
    assert_table(tables_in(table.html(u.system))["The points of this curve"], expected)
    assert_table(table.frame(u.system), expected)


@pytest.mark.parametrize(
    ("settings", "left_out"),
    [
        ({}, [2, 3, 10, 11]),
        ({"cut": False}, [2, 10, 11]),
        ({"cut_water": 150e3}, [2, 3, 4, 5, 10, 11]),
        ({"cut_other": 150e3}, [2, 3, 10, 11]),
        ({"nucleate_only": False}, [2, 3]),
        ({"overruled": (Overruled("Run", ((2, 3),), ((5, 6), (9, 9))),)}, [5, 6, 9, 10, 11]),
    ],
)
def test_each_setting_leaves_out_its_lines_and_the_rest_are_scored(settings, left_out):
    analysis = analysis_of(**settings)
    assert answer.left_out(analysis).line.tolist() == left_out
    assert analysis.count == 10 - len(left_out)
    if settings.get("nucleate_only", True):
        card = cards_of(analysis)["Critical heat flux (CHF)"]
        assert card.value.value == (700e3 if 9 in left_out else 1000e3)
        assert card.note.endswith(f"; {analysis.count} points scored")
    errors = np.delete(cooper(WATER, q=FLUX) * SUPERHEAT / FLUX - 1, np.subtract(left_out, 2))
    (row,) = answer.ranking_table(analysis).rows
    expected = errors.mean(), abs(errors).mean(), np.mean(abs(errors) <= 0.3), len(errors)
    assert row[1:5] == approx(expected, rel=1e-3)


def test_the_cautions_name_the_lines_that_do_not_boil():
    verdict = answer.verdict(analysis_of(), [])
    (still,), (dry,) = verdict.raised, [each for each in verdict.notes if "cut" in each]
    assert still.startswith("Line 2 ") and "free convection" in still
    assert dry.startswith("Lines 10 to 11 ") and "past the peak" in dry


@pytest.mark.parametrize(
    ("drawn_as", "axes", "x", "y"),
    [
        ("h", (FLUX_AXIS, H_AXIS), FLUX, FLUX / SUPERHEAT),
        ("curve", (SUPERHEAT_AXIS, FLUX_AXIS), SUPERHEAT, FLUX),
    ],
    ids=["h", "curve"],
)
def test_each_point_is_drawn_under_the_name_of_its_kind(u, drawn_as, axes, x, y):
    chart = charts.points_chart(analysis_of(drawn_as=drawn_as, units=u.system)).packed()
    kinds = {"Measured": USED} | {each.capitalize(): each == STATUS for each in STATUS[~USED]}
    marks = [(name, x[which], y[which]) for name, which in kinds.items()]
    markers = [each for each in chart["data"] if each["mode"] == "markers"]
    left = assert_plot(chart | {"data": markers}, Plot(*axes, points=marks), u.system)
    assert left == ["Fitted point"] + ["Operating point"] * (drawn_as == "curve")
    for side, (_, kind), values in zip("xy", axes, (x, y), strict=True):
        low, high = kind[u.system].in_si(view_of(chart, side))
        assert low < values.min() and values.max() < high


def test_the_predicted_regimes_lie_behind_the_measured_points(u):
    def boiling(superheat):
        return superheat * cooper(WATER, Te=superheat)

    def still(superheat):
        return superheat * free_convection(WATER, superheat, 0.005)

    def superheat_at(q):
        return q / cooper(WATER, q=q)

    onset = superheat_at(by_hand.onset(WATER, lambda q: cooper(WATER, q=q), 0.005))
    plot = Plot(
        SUPERHEAT_AXIS,
        FLUX_AXIS,
        [("Free convection", still), ("Cooper", boiling)],
        stripes=[("Nucleate boiling", "x", onset, superheat_at(FLUX[USED].max()))],
    )
    analysis = analysis_of(heater_diameter=0.005, units=u.system)
    assert_plot(charts.boiling_curve_chart(analysis).packed(), plot, u.system)


def test_a_fit_to_the_middle_point_is_tested_on_the_others(u):
    q, gains = BOILING[1:6], GAINS[1:6]
    analysis = analysis_of(q, q / gains / cooper(WATER, q=q), units=u.system)
    others = np.delete(gains, 2)
    card = cards_of(analysis)["Calibrated error"]
    assert card.value.value == approx(np.mean(abs(gains[2] / others - 1)), rel=1e-3)
    before = u(PERCENT, np.mean(abs(1 / others - 1)))
    assert_reads(card.note.render(u.system), f"Uncalibrated: {before} on 4 other points")
    plot = Plot(
        FLUX_AXIS,
        H_AXIS,
        [("Cooper, calibrated", lambda flux: gains[2] * cooper(WATER, q=flux))],
        [("Fitted point", q[2], gains[2] * cooper(WATER, q=q[2]))],
    )
    assert_plot(charts.coefficient_chart(analysis).packed(), plot, u.system)


def test_the_charts_of_errors_hold_only_the_scored_points(u):
    analysis = analysis_of(units=u.system)
    (score,) = analysis.scores
    q, h = FLUX[USED], (FLUX / SUPERHEAT)[USED]
    predicted, name = cooper(WATER, q=q), "In tested range"
    parity = Plot(("Measured h", H), ("Predicted h", H), points=[(name, h, predicted)])
    left = assert_plot(charts.parity_chart(analysis, score).packed(), parity, u.system)
    assert "Outside tested range" not in left
    errors = [(name, q, predicted / h - 1)]
    plot = Plot(FLUX_AXIS, ("Error in h", PERCENT), points=errors)
    assert assert_plot(charts.residual_chart(analysis, score, "q").packed(), plot, u.system) == []


@pytest.mark.parametrize(("gain", "best"), [(1.9, "Cooper"), (2.1, "No method fits")])
def test_a_method_that_misses_by_over_half_is_not_called_best(gain, best):
    analysis = analysis_of(BOILING, BOILING / gain / cooper(WATER, q=BOILING))
    assert answer.cards(analysis)[1].value == best


def test_a_long_log_says_how_few_of_its_points_are_drawn_and_scores_them_all():
    q = np.geomspace(1e5, 8e5, 2000)
    analysis = analysis_of(q, q / cooper(WATER, q=q), nucleate_only=False)
    chart = charts.coefficient_chart(analysis).packed()
    marks = [("Measured (1 in 2 drawn)", q[::2], cooper(WATER, q=q[::2]))]
    assert_plot(chart, Plot(FLUX_AXIS, H_AXIS, points=marks), "SI")
    assert charts.ranking_chart(analysis).title == "Ranking on all 2,000 points"


def test_a_method_with_no_answer_has_no_bar():
    analysis = analysis_of(methods=("huang_group_two", "cooper"), fin_gap=1e-3, fin_pitch=5e-4)
    assert [row[4] for row in answer.ranking_table(analysis).rows] == [6, 0]
    assert list(charts.ranking_chart(analysis).axes["y"].names) == ["Cooper"]


@cache
def file_of_points():
    table = pd.read_csv(ROOT / "boiling/evidence/data/plain_surfaces.csv")
    return table[table.heat_flux_w_m2 >= np.where(table.fluid == "Water", 30e3, 10e3)]


def built_in_analysis(source, **settings):
    dataset = built_in(source)
    case = STUDIES["data"].case(data=source, methods=("mostinski", "ribatski_jabardo"), **settings)
    return Analysis(case.settled(), dataset, next(iter(dataset.curves)))


@pytest.mark.parametrize(
    ("source", "rows", "note", "bars"),
    [
        ("ordinary", "fluid != 'Water' and ra_um < 3.55", "Ordinary surfaces", 1),
        ("tubes", "fluid != 'Water'", "Built in", 1),
        ("plates", "fluid == 'Water'", "Built in", 2),
    ],
    ids=["ordinary", "tubes", "plates"],
)
def test_the_built_in_points_are_scored_and_no_method_is_ranked_on_its_own(
    source, rows, note, bars
):
    points = file_of_points().query(rows)
    p_c = points.fluid.map({fluid: PropsSI("Pcrit", fluid) for fluid in set(points.fluid)})
    p_r, q = points.pressure_pa / p_c, points.heat_flux_w_m2
    mostinski = 0.00417 * (p_c / 1e3) ** 0.69 * q**0.7
    mostinski *= 1.8 * p_r**0.17 + 4 * p_r**1.2 + 10 * p_r**10
    error = abs(mostinski * points.superheat_k / q - 1).mean()
    analysis = built_in_analysis(source)
    card = cards_of(analysis)["Points scored"]
    assert (card.value.value, card.note) == (len(points), note)
    chart = charts.ranking_chart(analysis)
    drawn = dict(zip(chart.axes["y"].names, chart.traces[0]["x"], strict=True))
    assert len(drawn) == bars and drawn["Mostinski"] == approx(100 * error, rel=2e-3)
    last = answer.ranking_table(analysis).rows[-1][0]
    assert ("its authors' own data" in last) == (bars == 1)
    said = " ".join(answer.verdict(analysis, []).notices)
    assert ("very rough tubes" in said) == (source == "tubes")
