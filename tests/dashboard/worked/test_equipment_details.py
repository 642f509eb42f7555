"""The sections, profiles, equations and verdicts of Bundle, Chiller and Reboiler."""

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.studies.bundle import exports as bundle_exports
from boiling.dashboard.studies.chiller import details, sizing
from tests.dashboard import by_hand
from tests.dashboard.by_hand import R134A
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    between,
    last_h,
    named,
    tables_in,
    titled,
    values_of,
)
from tests.dashboard.worked.equipment import CHILLER, rated
from tests.dashboard.worked.kinds import NUMBER, H, T
from tests.pages import STUDIES


def test_a_chillers_profiles_are_of_every_row_that_boils(app, every_tab, u):
    rating, opened = rated(), app("chiller", **CHILLER, units=u.system)
    rows = np.arange(1, np.ceil(6 * (1 - rating.dry_share)) + 1)
    for name, kind, values in (
        ("Boiling h", H, rating.h),
        ("Boiling point", T, rating.boiling_point),
    ):
        chart = titled(opened, f"{name} row by row")
        marks = [(name, values[: len(rows)], rows)]
        assert_plot(
            chart | {"data": chart["data"][-1:]},
            Plot((name, kind), ("Row", NUMBER), points=marks),
            u.system,
        )


def test_a_pass_that_ends_within_a_row_has_a_step_in_its_partition(app):
    chart = app("chiller", **CHILLER | {"rows": 5, "suction_superheat": 0}, colour="h").charts[0]
    partition = named(chart, "Pass partition")
    assert values_of(partition["y"]).tolist() == [3.5, 3.5, 2.5, 2.5]
    assert values_of(partition["x"])[1:].tolist() == [5.75, 5.75, 12]
    labels = {each["text"]: (each["x"], each["y"]) for each in chart["layout"]["annotations"]}
    assert [labels[f"Pass {number}"][1] for number in (1, 2)] == [1.75, 4.25]
    assert labels["Pass 1"][0] < -0.5
    h = rated(rows=5, suction_superheat=0).h
    assert chart["data"][0]["marker"]["color"][0] == approx(h[0] / 1e3, rel=2e-3)


def test_the_equations_are_for_the_bottom_row():
    case = STUDIES["chiller"].case(**CHILLER, p=350e3, T=None).settled()
    assert last_h(details.equations(case)) == approx(rated().h[0], rel=0.02)
    flow = {"q": 3e3, "mass_flow": 2.0, "quality": 0.1, "tubes_per_row": 8, "length": 1.5}
    case = STUDIES["bundle"].case(p=350e3, T=None, **flow).settled()
    h = by_hand.shah(R134A, 3e3, 2 / (8 * 0.00475 * 1.5), 0.1)[0]
    assert last_h(bundle_exports.equations(case)) == approx(h, rel=0.002)


def test_a_sweep_nudges_no_temperature_and_marks_only_cautions(app):
    tables = tables_in(app("chiller", view="sweep", x="coolant_flow").text)
    nudged = " ".join(next(iter(tables["Sensitivity of the duty"].values())))
    assert "Tube length" in nudged and not {"temperature", "Rows"} & set(nudged.split())
    (swept,) = (table for title, table in tables.items() if title.startswith("Duty against"))
    assert swept["Range"][0] != "No caution" and "No caution" in swept["Range"]


def test_sizing_names_the_entering_temperature(u):
    said = sizing.need(STUDIES["chiller"].case().settled()).render(u.system)
    assert_reads(between(said, "entering at ", ", change"), u(T, 285.35))


def test_a_match_with_one_end_out_of_reach_gives_the_other(app):
    leaving = rated().outlet_temperature
    opened = app("chiller", **CHILLER, view="match", measured_leaving=leaving)
    assert list(opened.cards.values())[1][0].startswith("Up to ") and "Your readings" in opened.text


def test_a_bundles_tubes_have_their_rows_regime(app):
    opened = app("bundle", colour="regime", heating="wall")
    regimes = np.array(tables_in(opened.text)["Row by row, from the bottom"]["Regime"])
    for regime in set(regimes):
        rows = np.unique(values_of(named(opened.charts[0], regime)["y"]))
        assert rows.tolist() == (np.flatnonzero(regimes == regime) + 1).tolist()


def test_a_bundle_is_untested_if_its_rows_are_or_its_surface_factor_is(app):
    assert "In the tested range" not in app("bundle", fluid="Ammonia", p=4e5).part("verdict")
    measured = {"pool_q": 2e4, "pool_superheat": 6, "pool_fluid": "R123", "pool_p": 1e5}
    assert "In the tested range" not in app("bundle", **measured).part("verdict")


@pytest.mark.parametrize("link", [{"method": "cooper"}, {"tube": "Turbo-B5"}])
def test_only_palens_method_is_called_a_design_estimate(app, link):
    mild = {"fluid": "R134a", "p": 6e5, "heating_temperature": 300}
    assert "Not Palen's design estimate" in app("reboiler", **mild, **link).part("verdict")


def test_a_profile_starts_at_zero_unless_it_is_of_a_temperature(app, every_tab):
    opened = app("chiller", **CHILLER)
    h, T = (
        titled(opened, f"{name} row by row")["layout"]["xaxis"]["range"]
        for name in ("Boiling h", "Boiling point")
    )
    assert h[0] == 0 and 4 < T[0] < T[1] < 7  # °C
