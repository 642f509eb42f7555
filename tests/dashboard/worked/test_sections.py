"""The colours of a bundle's tubes, its bottom row's equations, and its nearness to burnout."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.results.verdict import TESTED, verdict_on_bundle
from boiling.dashboard.studies.bundle import charts as bundle_charts
from boiling.dashboard.studies.bundle import exports as bundle_exports
from boiling.dashboard.studies.chiller import charts as chiller_charts
from tests.dashboard.by_hand import R134A, shah, shah_limits, zuber
from tests.dashboard.worked.comparing import assert_reads, last_h
from tests.dashboard.worked.equipment import CHILLER, rated
from tests.dashboard.worked.kinds import H, Q
from tests.pages import STUDIES

ROW = {"tubes_per_row": 8, "length": 1.5, "mass_flow": 2.0, "quality": 0.1}
IN_GAP = 2 / (8 * 0.00475 * 1.5)  # kg/m²s, between 19 mm tubes at a pitch of 23.75 mm
COLOURS = {"q": ("Heat flux", Q), "h": ("Boiling h", H)}


def bundle(**values):
    return STUDIES["bundle"].case(p=R134A.p, **ROW | values).settled()


def shahs_h(q, quality):
    """In the regime in which q lies."""
    return shah(R134A, q, IN_GAP, quality)[np.searchsorted(shah_limits(R134A, IN_GAP), q)]


def assert_coloured(chart, colour, system, by_row, close=2e-3):
    name, kind = COLOURS[colour]
    tubes = chart.traces[0]
    assert tubes["marker"]["colorbar"]["title"]["text"] == kind[system].heading(name)
    expected = kind[system].of(np.asarray(by_row))[tubes["y"].astype(int) - 1]
    assert tubes["marker"]["color"] == approx(expected, rel=close)
    assert tubes["marker"]["cmin"] < expected.min() and expected.max() < tubes["marker"]["cmax"]


@pytest.mark.parametrize("q", [3e3, 8e3, 4e4])
def test_the_bottom_rows_equations_are_at_its_heat_flux_in_each_regime(q):
    equations = bundle_exports.equations(bundle(q=q, rows=2))
    assert last_h(equations) == approx(shahs_h(q, 0.1), rel=5e-3)  # it has three figures


@pytest.mark.parametrize("colour", COLOURS)
def test_a_bundles_tubes_have_their_rows_colour(u, colour):
    q = 3e3
    rise = q * 8 * pi * 0.019 * 1.5 / R134A.h_fg / 2
    by_row = {"q": [q] * 4, "h": [shahs_h(q, 0.1 + row * rise) for row in range(4)]}[colour]
    chart = bundle_charts.section_chart(bundle(q=q, rows=4, colour=colour, units=u.system))
    assert_coloured(chart, colour, u.system, by_row, close=2e-4)


def test_the_rows_above_the_last_liquid_are_drawn_dry():
    q, flow = 4e4, 0.4
    rise = q * 8 * pi * 0.019 * 1.5 / R134A.h_fg / flow
    assert 0.1 + 2 * rise < 1 < 0.1 + 3 * rise
    wet, dry = bundle_charts.section_chart(bundle(q=q, rows=5, mass_flow=flow)).traces
    assert (set(wet["y"]), set(dry["y"]), dry["name"]) == ({1, 2, 3}, {4, 5}, "No liquid left")


@pytest.mark.parametrize("colour", COLOURS)
def test_a_chillers_tubes_have_their_rows_colour(u, colour):
    """The rows are the library's. With no suction superheat, each is wet from end to end."""
    rating = rated(suction_superheat=0)
    values = CHILLER | {"suction_superheat": 0, "colour": colour, "units": u.system}
    chart = chiller_charts.section_chart(STUDIES["chiller"].case(p=R134A.p, **values).settled())
    assert_coloured(chart, colour, u.system, getattr(rating, colour), close=1e-6)


@pytest.mark.parametrize("superheat", [0, 1, 3])
def test_a_chillers_dry_tubes_are_its_top_ones_and_as_many_as_it_says(superheat):
    values = CHILLER | {"suction_superheat": superheat}
    chart = chiller_charts.section_chart(STUDIES["chiller"].case(p=R134A.p, **values).settled())
    dry = [row for each in chart.traces if each["name"].startswith("Dry") for row in each["y"]]
    count = round(72 * rated(suction_superheat=superheat).dry_share)
    assert dry == np.repeat(np.arange(1, 7), 12)[72 - count :].tolist()


@pytest.mark.parametrize(("peak", "risky"), [(0.5, 0.7 * 0.5), (1, 0.55)])
def test_a_bundle_may_burn_out_from_the_lower_of_palens_share_and_one_tubes(u, r134a, peak, risky):
    """`peak` and `risky` are shares of Zuber's peak."""
    peak, risky = peak * zuber(R134A), risky * zuber(R134A)
    below, above, past = (
        verdict_on_bundle(r134a, peak, q, TESTED, [])
        for q in (0.99 * risky, 1.01 * risky, 2 * peak)
    )
    assert (below.regime, below.notices) == ("Flow boiling", ())
    assert (above.regime, past.regime) == ("Burnout possible", "Past the peak")
    (advice,) = above.notices
    assert_reads(
        advice.render(u.system),
        f"The heat flux reaches {u(Q, 1.01 * risky)}, near the bundle's peak. "
        f"Keep it below {u(Q, risky)}.",
    )
