"""The bands, marks and remarks that only some cases have."""

import re

import ht
import numpy as np
import pandas as pd
import pytest
from pytest import approx

import boiling
from boiling.correlations import METHODS
from boiling.dashboard.charts.bundles import Section
from boiling.dashboard.results.cards import calibration_summary
from boiling.dashboard.results.verdict import verdict_on
from tests.dashboard import by_hand
from tests.dashboard.by_hand import R134A, WATER, cooper, state, zuber
from tests.dashboard.pages.conftest import plain
from tests.dashboard.results.latex import check
from tests.dashboard.worked import boiling_curve as curve
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    between,
    labelled,
    named,
    names,
    span_of,
    tables_in,
    titled,
    values_of,
    view_of,
)
from tests.dashboard.worked.kinds import SIZE, H, T
from tests.dashboard.worked.methods import FLUX_AXIS, H_AXIS, low_edge, turbo_b2
from tests.pages import STUDIES
from tests.servers import ROOT


def test_the_built_in_points_are_the_files_clear_of_free_convection(app, u):
    table = pd.read_csv(ROOT / "boiling/evidence/data/plain_surfaces.csv")
    rows = table[(table.fluid == "Water") & (table.heat_flux_w_m2 >= 30e3)]
    q, superheat = rows.heat_flux_w_m2.to_numpy(), rows.superheat_k.to_numpy()
    chart = app("compare", fluid="Water", p=101325, points="true", units=u.system).charts[0]
    name = next(each for each in names(chart) if "Measured at" in each)
    assert_plot(chart, Plot(FLUX_AXIS, H_AXIS, points=[(name, q, q / superheat)]), u.system)


def test_the_band_of_measurements_ends_at_the_peak_and_a_fits_lies_round_its_line(app, r134a):
    past = app("home", q=1.5 * zuber(R134A)).charts[0]["data"][0]
    assert span_of(past, "x")[1] == approx(zuber(R134A) / 1e3, rel=2e-3)
    q = np.geomspace(1e4, 8e4, 6)
    fitted = boiling.calibrate("cooper", r134a, q=q, h=1.3 * cooper(R134A, q=q))
    opened = app("compare", calibration=fitted.to_text(), methods="cooper")
    x, y = (1e3 * values_of(labelled(opened.charts[0], "80 % as fitted")[side]) for side in "xy")
    ratios = (y / (1.3 * cooper(R134A, q=x)))[(x > 1e4) & (x < 8e4)]
    assert 0.5 < ratios.min() < 1 < ratios.max() < 2


def test_a_pure_fluids_line_is_drawn_beside_a_blends_only_if_the_glide_shows(app):
    for fluid, count in (("R407C", 2), ("R513A", 1)):
        chart = app("compare", fluid=fluid, p=4e5, methods="cooper").charts[0]
        assert len({each for each in names(chart) if each.startswith("Cooper")}) == count


def test_kangs_map_marks_both_limits_of_the_tests(app, every_tab):
    line = named(titled(app("kang"), "What inclination does"), "Limit of tests")
    tested = next(each for each in METHODS["kang"].ranges if each.label == "heat flux")
    assert span_of(line, "x") == approx((tested.low / 1e3, tested.high / 1e3))


def test_kangs_lines_of_loss_lie_where_tilt_costs_that_much(app, every_tab):
    chart = titled(app("kang", fluid="Water", p=101325), "What inclination does")
    for loss in (5, 10, 15, 20):
        line = named(chart, f"−{loss} %")
        q, angle = 1e3 * values_of(line["x"]), values_of(line["y"])
        ratio = by_hand.kang(WATER, q, angle) / by_hand.kang(WATER, q, 0)
        assert ratio == approx(1 - loss / 100, rel=1e-3) and angle[-1] == approx(90, abs=0.1)
    raises = next(each for each in chart["data"] if each.get("name", "").startswith("Raises"))
    assert span_of(raises, "x")[1] == approx(low_edge(WATER) / 1e3, rel=2e-3)


def test_the_whole_curve_is_in_view_and_a_kettles_burnout_fills_the_top(app):
    chart = app("curve").charts[0]
    low, high = view_of(chart, "y")
    for trace in chart["data"]:
        assert low <= span_of(trace, "y")[0] and span_of(trace, "y")[1] <= high
    chart = app("reboiler").charts[1]
    assert span_of(named(chart, "Burnout"), "y")[1] >= view_of(chart, "y")[1]


def test_a_given_bundle_diameter_grows_with_the_tubes(app):
    """Palen and Small's factor is 2.2 diameters of the bundle over those of all its tubes."""
    chart = app("reboiler", tubes=400, bundle_diameter=1.1, u_tubes="false").charts[1]
    area = named(chart, "Above the advised")
    counts, peak = (np.split(values_of(area[side]), 2)[1][::-1] for side in "xy")
    assert counts[-1] == 3000
    assert peak[-1] / peak[counts == 400] == approx((400 / 3000) ** 0.5, rel=2e-3)


def test_the_wall_after_burnout(app, u):
    link = {"method": "rohsenow", "c_sf": 0.012, "emissivity": curve.EMISSIVITY, "q": 4e5}
    notes = app("curve", **link, diameter=curve.DIAMETER, units=u.system).part("notes")
    wall = u(T, WATER.T + curve.BURNOUT[0])
    assert_reads(between(notes, "wall jumps to ", ", and it"), f"{wall}, hot enough to melt copper")
    assert "melt" not in app("curve", fluid="R134a", p=350e3, q=2e4).part("notes")


def test_the_curve_says_why_it_ends_early(app):
    assert "The curve stops at" in app("curve", fluid="R134a", p=350e3, superheat=5).part("notes")


def test_a_point_in_a_problems_terms_stays_as_it_was_typed(app):
    opened = app("curve", typed_as="whole", wall_temperature=388.15)
    assert opened.type("p", 110).control("wall_temperature")["value"] == 115
    moved = opened.send("inputs", "set", {"superheat": 20}).control("wall_temperature")["value"]
    assert moved == approx(state("Water", 110e3).T + 20 - 273.15, abs=0.01)


def test_a_plate_is_offered_no_method_that_needs_a_tube(app):
    def methods(heater):
        boxes = app("curve", heater=heater).test.selectbox
        return next(set(box.options) for box in boxes if "Rohsenow" in box.options)

    assert "Cooper" in methods("plate") and methods("plate") < methods("cylinder")


@pytest.mark.parametrize(
    ("arrangement", "along", "pitch"),
    [
        ("staggered", 0.021, (0.021**2 + 0.015**2) ** 0.5),
        ("staggered", 0.04, 0.03),
        ("in_line", 0.024, 0.024),
    ],
)
def test_shahs_pitch_is_that_to_the_nearest_tube(arrangement, along, pitch):
    layout = {"arrangement": arrangement, "transverse_pitch": 0.03, "longitudinal_pitch": along}
    call = STUDIES["shah"].case(flow_from="layout", **layout).settled().calls[0]
    assert call.inputs["pitch"] == approx(pitch)


def test_a_bundles_surface_factor_scales_palens_tube_too(app):
    s, q = state("R134a", 4e5), 6e3
    link = {"fluid": "R134a", "p": 4e5, "q": q, "rows": 3, "tubes_per_row": 8, "f_pb": 2}
    text = app("bundle", **link).text
    factor = float(between(text, "from the geometry is ", " "))
    palens = tables_in(text)["Beside two methods for the mean"]["Mean h (kW/m²K)"][1]
    assert float(palens) == approx(by_hand.palen(s, q, 2 * factor, 0.019) / 1e3, rel=0.01)


def test_a_tubes_surface_factor_is_that_at_the_bundles_heat_flux(app):
    link = {"fluid": "R134a", "T": 277.55, "q": 2e4, "f_pb_from": "Turbo-BII HP"}
    plain_h = by_hand.shah(state("R134a", 342.5e3), 2e4)[2]
    said = between(app("bundle", **link).part("notes"), "F_pb is ", " here")
    assert float(said) == approx(30944 * 2e4**-0.042 / plain_h, rel=0.02)


def test_the_rows_that_are_not_rated_say_why(app):
    assert "No liquid left" in names(app("bundle", mass_flow=0.05).charts[0])
    chart = app("bundle", mass_flow=0.05, colour="q").charts[0]
    assert (
        chart["data"][0]["marker"]["colorbar"]["title"]["text"].replace("<br>", " ")
        == "Heat flux (kW/m²)"
    )
    assert "is below 1" not in app("bundle", q=1e3).part("notes")


def test_a_section_marks_each_run_of_untested_rows():
    chart = Section(STUDIES["bundle"].case(rows=8, tubes_per_row=50).settled())
    chart.mark_untested(np.array([0, 0, 0, 1, 1, 0, 0, 1], bool))
    assert chart.title == "The bundle in section (30 of 50 tubes in each row)"
    assert [(each["y0"], each["y1"]) for each in chart.shapes] == [(0.5, 3.5), (5.5, 7.5)]
    remarks = chart.spec()["layout"]["annotations"]
    assert [(each["text"], each["y"]) for each in remarks] == [("Untested", 2), ("?", 6.5)]
    assert all(29.5 < each["x"] < chart.axes["x"].span[1] < 35 for each in remarks)


@pytest.mark.parametrize("key", ["bundle", "chiller"])
def test_every_row_and_tube_is_in_view(app, every_tab, key):
    for chart in app(key).charts:
        if chart["layout"]["yaxis"].get("title", {}).get("text") == "Row":
            for trace in chart["data"]:
                for side in "xy":
                    low, high = view_of(chart, side)
                    assert low <= span_of(trace, side)[0] and span_of(trace, side)[1] <= high


def test_a_tubes_card_has_the_claimed_error_and_its_note(app):
    opened = app("huang", tube="Turbo-BII HP", fluid="R134a", T=277.55, q=2e4)
    (value, _), _ = opened.cards.values()
    assert_reads(value, f"h {turbo_b2(2e4) / 1e3} kW/m²K ±25 % claimed")
    assert "is fitted to a published curve" in opened.part("notes")


def test_a_calibration_in_words(r134a):
    q = np.array([2e4, 4e4])
    h = 1.5 * ht.Montinsky(R134A.p, R134A.p_c, q=q)
    for count, words in ((1, "one point"), (2, "2 points")):
        said = calibration_summary(boiling.calibrate("mostinski", r134a, q=q[:count], h=h[:count]))
        assert_reads(said, f"Mostinski fitted to {words} of R134a. Factor on h: 1.5")


def test_a_method_is_in_range_only_if_it_states_one(app):
    table = tables_in(app("compare", methods="cooper,mostinski,rohsenow").text)["Along the curves"]
    assert (table["Range, Cooper"][6], table["Range, Rohsenow"][6]) == ("in", "not stated")


@pytest.mark.parametrize(
    ("q", "regime"), [(100, "Free convection: "), (2e4, ""), (3e5, "Burnout possible: ")]
)
def test_a_tables_cell_names_the_regime_unless_it_is_safe_boiling(q, regime):
    (call,) = STUDIES["compare"].case(methods=("cooper",), q=q).settled().calls
    status = verdict_on(call).status
    assert status.startswith(regime) and (":" in status) == bool(regime), status


def test_the_equations_have_symbols_first_and_no_factor_unless_one_was_fitted():
    (call,) = STUDIES["compare"].case(methods=("cooper",)).settled().calls
    symbols = call.equations()[-1].split("=")[1]
    assert "{p_r}" in symbols and "{q}" in symbols and "h_{cal}" not in "".join(call.equations())


def test_inside_shahs_jump_the_last_equation_gives_h_from_the_superheat():
    limit = by_hand.shah_limits(R134A)[0]
    below, above, _ = by_hand.shah(R134A, limit)
    h = (below + above) / 2
    state_and_point = {"p": R134A.p, "T": None, "given": "superheat", "superheat": limit / h}
    lines = STUDIES["shah"].case(**state_and_point).settled().calls[0].equations()
    check(lines)
    assert lines[-1].startswith("h_{jump}"), (below, above)
    assert float(lines[-1].split(" = ")[-1].partition("\\")[0]) == approx(h, rel=0.005)


def test_a_held_temperature_in_a_deep_vacuum_is_named(app, u):
    opened = app("huang", fluid="R134a", T=300, units=u.system).choose("Fluid", "Water")
    assert_reads(between(plain(opened.text), "Water boils at ", " only"), u(T, 300))


@pytest.mark.parametrize(("fluid", "p"), [("CO2", 1e6), ("Helium", 101325), ("R134a", 101325)])
def test_an_impossible_pressure_moves_to_an_atmosphere_if_that_is_well_below_critical(
    app, fluid, p
):
    """Otherwise to a tenth of the critical pressure, or twice the triple point's."""
    assert float(app("compare", fluid=fluid, p=2e7).link["p"]) == p


def test_the_sizes_in_pastuszkos_findings(app, u):
    findings = between(app("pastuszko", units=u.system).text, "class=findings>", "</ul>")
    sizes = re.findall(rf"([\d.]+) {SIZE[u.system].label}\b", findings)
    for size in (10e-3, 5e-3, 1e-3, 0.5e-3):
        assert any(float(each) == approx(SIZE[u.system].of(size), rel=0.02) for each in sizes)


def test_only_r141b_gets_krasowskis_remark_on_it(app):
    for fluid in ("R141b", "Water"):
        notes = app("krasowski", fluid=fluid, p=101325).part("notes")
        assert ("R141b data cross" in notes) == (fluid == "R141b")


def test_a_sweep_over_heat_flux_runs_to_the_peak_and_marks_it(app):
    chart = app("sweep", x="q").charts[0]
    assert max(span_of(e, "x")[1] for e in chart["data"]) == approx(zuber(R134A) / 1e3, rel=2e-3)
    stripes = [("Burnout possible", "x", low_edge(R134A), zuber(R134A))]
    assert_plot(chart, Plot(FLUX_AXIS, ("Heat transfer coefficient", H), stripes=stripes), "SI")


def test_a_reboiler_takes_its_methods_own_inputs_unless_a_tube_is_named():
    def in_use(**values):
        return STUDIES["reboiler"].case(method="rohsenow", **values).settled().in_use

    assert "c_sf" in in_use() and "c_sf" not in in_use(tube="Turbo-B5")
