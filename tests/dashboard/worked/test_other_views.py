"""The views and inputs that a page's worked case does not open."""

import numpy as np
import pytest
from pytest import approx

import boiling
from boiling.dashboard.results.sweeps import RESULTS, sensitivities
from boiling.dashboard.results.verdict import verdict_on
from boiling.dashboard.studies.reboiler import sizing
from tests.dashboard import by_hand
from tests.dashboard.by_hand import R134A, WATER, cooper, state, zuber
from tests.dashboard.worked import boiling_curve as curve
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    labelled,
    names,
    titled,
    values_of,
    view_of,
)
from tests.dashboard.worked.equipment import kettle
from tests.dashboard.worked.kinds import DT, NUMBER, PERCENT, ROUGHNESS, SIZE, H, P, Q
from tests.dashboard.worked.methods import FLUX_AXIS, H_AXIS, POINT, SUPERHEAT_AXIS, turbo_b2
from tests.pages import STUDIES


def test_a_named_tubes_published_curve_in_each_view(app, every_tab, u):
    link = {"tube": "Turbo-BII HP", "T": 277.55, "fluid": "R134a", "units": u.system}
    fit = Plot(FLUX_AXIS, H_AXIS, [("Published", turbo_b2), ("Huang's equation, fitted", turbo_b2)])
    assert_plot(titled(app("huang", **link), "as fitted"), fit._replace(close=0.02), u.system)
    published = [("Published", lambda superheat: (30944 * superheat) ** (1 / 1.042))]
    chart = app("compare", **link, view="boiling_curve").charts[0]
    assert_plot(chart, Plot(SUPERHEAT_AXIS, FLUX_AXIS, published), u.system)


def test_huangs_curves_have_their_own_names_and_end_at_the_peak(app):
    chart, peak = app("huang").charts[0], zuber(R134A)
    for label, h in (
        ("Plain tube", lambda q: cooper(R134A, q=q)),
        ("Group One", lambda q: by_hand.huang(R134A, q)[0]),
        ("Group Two", lambda q: by_hand.huang(R134A, q)[1]),
    ):
        q, drawn = (1e3 * values_of(labelled(chart, label)[side]) for side in "xy")
        assert (q[0], q[-1]) == approx((1e3, peak), rel=1e-3)
        known = np.isfinite(drawn)
        assert drawn[known] == approx(list(map(h, q[known])), rel=2e-3)


def test_the_curve_with_the_heat_flux_given(app, every_tab, u):
    heater = {"diameter": curve.DIAMETER, "emissivity": curve.EMISSIVITY}
    opened = app("curve", method="rohsenow", c_sf=0.012, q=4e5, **heater, units=u.system)
    jumps = [
        ("Burnout", [curve.PEAK[0], curve.BURNOUT[0]], [curve.PEAK[1]] * 2),
        ("The way back", [curve.MINIMUM[0], curve.REWETTING[0]], [curve.LEAST] * 2),
        (POINT, *curve.where(curve.nucleate, 4e5)),
    ]
    chart = opened.charts[0]
    assert_plot(chart, Plot(SUPERHEAT_AXIS, FLUX_AXIS, points=jumps), u.system)
    film = values_of(next(each for each in chart["data"] if each["name"] == "Film boiling")["x"])
    assert DT[u.system].of(curve.BURNOUT[0]) < film[-1] < view_of(chart, "x")[1]


def test_a_curve_whose_burnout_comes_early_is_drawn_on_to_2000_k(app):
    chart = app("curve", peak="constant", peak_constant=0.05).charts[0]
    film = values_of(next(each for each in chart["data"] if each["name"] == "Film boiling")["x"])
    assert film[-1] == approx(2000) and 2000 < view_of(chart, "x")[1] < 2500


def test_krasowskis_pressures_take_in_the_tested_ones_and_the_cases(app, every_tab):
    for link, span in (({}, (8, 202.65)), ({"p": 5e5}, (8, 500)), ({"p": 4e3}, (4, 202.65))):
        line = app("krasowski", **link).charts[-1]["data"][0]
        assert values_of(line["x"])[[0, -1]] == approx(span)


def test_the_reboilers_charts_show_its_burnout_at_every_size(app):
    heating, size = app("reboiler", tubes=40, heating_temperature=380).charts[:2]
    assert 1 < view_of(heating, "y")[1] / (kettle()[3] / 1e3) < 1.5
    assert 1 < view_of(size, "y")[1] / (kettle(10)[3] / 1e3) < 2


def test_the_reboilers_sizing_warns_only_of_what_is_wrong():
    def cautions(**values):
        case = STUDIES["reboiler"].case(size_for="duty", target_duty=9e5, **values).settled()
        return next(sizing.ways(case)).cautions

    assert not cautions(feed_temperature=300.0)
    (start_up,) = cautions(heating_temperature=394.0, tubes=40)
    assert "While the tubes are clean" in start_up


def test_a_map_of_h_and_the_edge_of_its_tested_range(app, u):
    link = {"view": "map", "units": u.system}
    chart = app("sweep", **link, x="q", y="fin_gap").charts[0]
    contours = chart["data"][0]
    q, gap = Q[u.system].in_si(values_of(contours["x"])), values_of(contours["y"])
    h = H[u.system].in_si(values_of(contours["customdata"])).reshape(len(gap), len(q))
    for row in (0, 20):
        expected = by_hand.huang(R134A, q, gap=SIZE[u.system].in_si(gap[row]))[1]
        assert h[row] == approx(expected, rel=2e-3)
    assert "Edge of the tested range" in names(app("sweep", **link, x="q", y="p").charts[0])
    outside = app("sweep", **link, fluid="Ethanol", x="fin_pitch", y="fin_gap").charts[0]
    assert "Edge of the tested range" not in names(outside)
    assert "All of this map is outside" in outside["layout"]["meta"]["remarks"][0]["text"]


def test_a_step_into_the_impossible_is_blank_and_no_card_rests_on_it(app):
    case = STUDIES["sweep"].case(fin_gap=0.5e-3).settled()
    found = {each.parameter.name: each for each in sensitivities(case.calls[0], RESULTS["q"], 0.1)}
    assert np.isnan(found["fin_gap"].when_higher) and found["q"].when_higher == approx(0.1)
    assert "Matters most" not in app("sweep", fin_gap=0.5e-3).cards


def test_the_range_of_measurements_is_for_general_methods_and_says_if_it_passes_the_peak(app):
    assert "80 %" not in app("compare", methods="huang_group_two").part("verdict")
    for superheat, is_past in ((10, False), (14, True)):
        top = (1.658 * cooper(WATER, q=1.0) * superheat) ** (1 / 0.33)
        assert (top > zuber(WATER)) == is_past
        said = app("home", fluid="Water", p=101325, superheat=superheat).part("verdict")
        assert ("the top is past the peak" in said) == is_past


def test_a_method_with_no_answer_leaves_the_others_their_range(app):
    opened = app("compare", methods="cooper,pastuszko_smooth")
    assert "80 % of measured h" in opened.part("verdict")


def test_a_value_beyond_reach_is_refused_with_the_limits(app, u):
    opened = app("huang", units=u.system).type("q", "3e9 kW/m²")
    said = opened.text.partition("must lie between ")[2].partition(" in this app")[0]
    assert_reads(said, f"{u(Q, 1)} and {u(Q, 2e9)}")


def test_choices_are_offered_only_where_they_apply(app, r134a):
    def options(opened):
        return {box.label: box.options for box in opened.test.selectbox}

    assert "C_sf from the table" in options(app("curve", method="rohsenow"))
    assert "C_sf from the table" not in options(app("curve", method="gorenflo"))
    fitted = {"calibration": boiling.calibrate("cooper", r134a, q=2e4, h=4e3).to_text()}
    for source, is_offered in (("calibration", True), ("curve", False)):
        surfaces = options(app("shah", **fitted, f_pb_from=source))["Tube surface"]
        assert ("Your calibration, as one factor" in surfaces) == is_offered


def test_measured_points_over_the_predicted_boiling_curve(app, every_tab, u):
    q, superheat = np.array([100e3, 150e3, 220e3, 400e3]), np.array([8.2, 9.9, 10.8, 13.6])
    ratios = q / superheat / by_hand.rohsenow(WATER, q, 0.013, 1)
    factor = np.exp(np.mean(np.log(ratios)))
    link = {"data": "paste", "fluid": "Water", "p": 101325, "method": "rohsenow", "fit_to": "all"}
    opened = app("data", **link, cut="false", drawn_as="curve", units=u.system)
    rows = (f"{flux},{dT}" for flux, dT in zip(q, superheat, strict=True))
    opened.test.text_area("pasted").set_value("\n".join(["q (W/m2),superheat (K)", *rows]))

    def published(dT):
        return curve.nucleate(dT) * (0.012 / 0.013) ** 3

    lines = [("Rohsenow", published), ("Rohsenow, calibrated", lambda dT: published(factor * dT))]
    chart = titled(opened.run(), "predicted boiling curve")
    assert_plot(
        chart, Plot(SUPERHEAT_AXIS, FLUX_AXIS, lines, [("Measured", superheat, q)]), u.system
    )
    for side, kind, values in (("x", DT, superheat), ("y", Q, q)):
        low, high = kind[u.system].in_si(view_of(chart, side))
        assert low < values.min() and values.max() < high
    errors = [("No range stated", [101325] * 4, 1 / ratios - 1)]
    plot = Plot(("Pressure", P), ("Error in h", PERCENT), points=errors)
    assert_plot(titled(opened, "Error against pressure"), plot, u.system)


def test_the_regimes_over_pressure_and_the_limit_of_superheat(app, every_tab, u):
    def limit(p_r):
        s = state("Water", p_r * WATER.p_c)
        return s.T_c * (0.923 + 0.077 * (s.T / s.T_c) ** 9) - s.T

    def peak(p_r):
        s = state("Water", p_r * WATER.p_c)
        return zuber(s) / cooper(s, q=zuber(s))

    axes = ("Reduced pressure", NUMBER), SUPERHEAT_AXIS
    plot = Plot(*axes, [("Limit of superheat", limit)], areas=[("Nucleate boiling", None, peak)])
    opened = app("curve", method="cooper", peak="zuber", units=u.system)
    assert_plot(titled(opened, "Regimes over pressure"), plot, u.system)


def test_a_calibration_goes_to_compare_in_the_middle_of_its_points(app):
    opened = app("data", data="paste", fluid="Water", p=101325, method="rohsenow", cut="false")
    opened.test.text_area("pasted").set_value("q (kW/m2),superheat (K)\n100,8\n250,11\n400,13")
    opened.run().choose("Fit to", "all")
    next(each for each in opened.test.button if "Compare" in each.label).click()
    assert (opened.run().link["q"], opened.link["p"]) == ("200000", "101325")


def test_a_built_in_curve_is_named_by_its_state(app, u):
    boxes = app("data", data="plates", units=u.system).test.selectbox
    (curves,) = (box for box in boxes if box.label == "Curve")
    assert_reads(curves.options[-1], f"Water, {u(P, 101325)}, aluminium, Ra {u(ROUGHNESS, 10e-6)}")


def test_a_calibrated_factor_is_in_the_equations_and_a_blends_loss_is_not_told_twice():
    sat = boiling.saturation("R407C", 6e5)
    fitted = boiling.calibrate("mostinski", sat, q=2e4, h=4500)
    values = {"fluid": "R407C", "p": 6e5, "calibration": fitted.to_text(), "methods": ("cooper",)}
    calibrated, corrected, pure = STUDIES["compare"].case(**values).settled().calls
    assert "= 4500" in calibrated.equations()[-1].replace("&", "")
    for call, is_told in ((calibrated, False), (corrected, False), (pure, True)):
        assert any("too high" in each for each in verdict_on(call).notices) == is_told


def test_a_measured_point_at_its_own_pressure_is_not_doubted(app):
    assert not app("shah", pool_q=2e4, pool_superheat=5).part("notices")


def test_krasowskis_bundle_is_noted_only_where_it_is_below_one_tube(app):
    for q, is_below in ((2e4, True), (3e3, False)):
        assert (by_hand.krasowski(WATER, q) < cooper(WATER, q=q)) == is_below
        notes = app("krasowski", fluid="Water", p=101325, q=q, pitch=0.017).part("notes")
        assert ("lies below Cooper" in notes) == is_below


@pytest.mark.parametrize("key", STUDIES)
def test_an_input_has_the_unit_that_its_name_implies(key):
    endings = {
        "°C": ("temperature", "leaving", "T", "T_c"),
        "K": ("superheat", "range", "superheat_error"),
        "mm": (
            "heater_length",
            "diameter",
            "pitch",
            "gap",
            "height",
            "width",
            "aperture",
            "thickness",
        ),
        "m": ("length",),
        "kW/m²K": ("h_inside", "h0", "h_nc", "target_h"),
        "kW": ("duty",),
    }
    for name, parameter in STUDIES[key].parameters.items():
        implied = [label for label, ends in endings.items() if name.endswith(ends)]
        if implied and parameter.is_number:
            assert parameter.quantity.label("SI") == implied[0], name
