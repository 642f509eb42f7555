import re
from math import log, pi

import fluids
import numpy as np
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy.optimize import brentq

import boiling
from tests.dashboard import by_hand
from tests.dashboard.by_hand import cooper, state
from tests.dashboard.pages.conftest import plain
from tests.dashboard.worked import kinds
from tests.dashboard.worked.comparing import WORDS, Plot, assert_reads
from tests.dashboard.worked.equipment import (
    BUTANE,
    CHILLER,
    CLEAN,
    FOULED,
    PARTS,
    bundles_peak,
    kettle,
    palens_factor,
    rated,
)
from tests.dashboard.worked.kinds import (
    AREA,
    CONDUCTIVITY,
    COOLING,
    DP,
    DT,
    DUTY,
    EVAPORATION,
    LENGTH,
    MASS_FLOW,
    MASS_FLUX,
    NUMBER,
    PERCENT,
    RESISTANCE,
    SIZE,
    VELOCITY,
    H,
    Q,
    T,
)
from tests.dashboard.worked.methods import FLUX_AXIS, POINT, times


def test_bundle(page, u):
    s, q, flow, pitch = state("R134a", 4e5), 6e3, 2.0, 0.02375
    area, in_gap = 24 * pi * 0.019 * 1.5, flow / (8 * (pitch - 0.019) * 1.5)
    duty, rows = q * area, np.array([1, 2, 3])
    qualities = 0.1 + np.arange(4) / 3 * duty / s.h_fg / flow
    assert q < by_hand.shah_limits(s, in_gap)[0]
    h = np.array([by_hand.shah(s, q, in_gap, x)[0] for x in qualities[:-1]])
    mean, pool = 1 / np.mean(1 / h), by_hand.shah(s, q)[2]
    across = pitch * (24 * 0.866 / 0.785) ** 0.5
    peak = bundles_peak(s, across, 24, 0.019)
    opened = page(
        "bundle",
        fluid="R134a",
        p=4e5,
        q=q,
        rows=3,
        tubes_per_row=8,
        length=1.5,
        mass_flow=flow,
        quality=0.1,
    )
    opened.has_answer(
        [
            ("Duty", u(DUTY, duty), f"{u(Q, q)} on {u(AREA, area)}"),
            (
                "Vapour generated",
                u(MASS_FLOW, duty / s.h_fg),
                f"{u(MASS_FLOW, flow * qualities[-1])} leaves, at a quality of {qualities[-1]}",
            ),
            ("Mean h", f"h {u(H, mean)}", f"Bundle factor {mean / pool}"),
            ("The bundle's peak", u(Q, peak), f"A row can reach {u(Q, q)}"),
        ],
        ("Flow boiling", f"{u(PERCENT, q / peak)} of the bundle's peak", "In the tested range"),
    )
    opened.has_inputs(
        s,
        {
            "Surface factor F_pb": (NUMBER, 1),
            "Heat flux": (Q, q),
            "Inlet flow": (MASS_FLOW, flow),
            "Inlet quality": (NUMBER, 0.1),
            "Rows": (NUMBER, 3),
            "Tubes in a row": (NUMBER, 8),
            "Tube length": (LENGTH, 1.5),
            "Tube diameter": (SIZE, 0.019),
            "Tube pitch": (SIZE, pitch),
            "Bundle peak constant": (NUMBER, 2.2),
        },
    )
    whole = {
        ("Duty", DUTY): [duty],
        ("Vapour generated", MASS_FLOW): [duty / s.h_fg],
        ("Vapour leaving", MASS_FLOW): [flow * qualities[-1]],
        ("Wetted area", AREA): [area],
        ("Mass flux in the gap", MASS_FLUX): [in_gap],
        ("Mean heat flux", Q): [q],
        ("Mean h", H): [mean],
        ("Bundle factor", NUMBER): [mean / pool],
        ("Bundle peak", Q): [peak],
        ("Margin to peak", NUMBER): [peak / q],
        "Range": WORDS,
    }
    means = [
        mean,
        by_hand.palen(s, q, palens_factor(across, 0.019, pitch, 0.866), 0.019),
        by_hand.krasowski(s, q, 1.25, 0.019),
    ]
    beside = {
        "Method": ["Shah, row by row", "Palen", "Krasowski"],
        ("Mean h", H): means,
        ("Over a single tube", NUMBER): np.divide(means, pool),
        "Range": WORDS,
    }
    by_row = {
        "Row": ["1", "2", "3"],
        ("Quality in", NUMBER): qualities[:-1],
        ("Quality out", NUMBER): qualities[1:],
        "Regime": ["III, convection"] * 3,
        ("h", H): h,
        ("Heat flux", Q): [q] * 3,
        ("Superheat", DT): q / h,
        ("Wetted share", PERCENT): [1] * 3,
        ("Wetted area", AREA): [area / 3] * 3,
        ("Duty", DUTY): [duty / 3] * 3,
    }
    opened.has_tables(
        {
            "The whole bundle": whole,
            "Beside two methods for the mean": beside,
            "Row by row, from the bottom": by_row,
        }
    )
    opened.has_snippet({"rating.duty": duty, "rating.h": h})

    def profile(name, kind, values):
        return Plot(
            (name, kind),
            ("Row", NUMBER),
            points=[(name, values, rows), ("III, convection", values, rows)],
        )

    tubes = ("", np.tile(np.arange(8), 3) + np.repeat([0, 0.5, 0], 8), np.repeat(rows, 8))
    opened.has_charts(
        {
            "The bundle in section": Plot(None, ("Row", NUMBER), points=[tubes]),
            "Boiling h row by row": profile("Boiling h", H, h),
        },
        {
            "Superheat row by row": profile("Superheat", DT, q / h),
            "Quality row by row": profile("Quality", NUMBER, qualities[:-1]),
        },
    )
    colours = opened.app.charts[0]["data"][0]["marker"]["color"]
    assert colours == approx(H[u.system].of(np.repeat(h, 8)), rel=0.002)
    differences = {"Duty": [u(DUTY, duty), u(DUTY, duty * 4 / 3)]}
    opened.has_glance({"rows": 4}, differences)


def glycol(name, temperature):
    return PropsSI(name, "T", temperature, "P", 101325, "INCOMP::MPG-10%")


def water_side(duty):
    """The leaving temperature, the velocity and the pressure drop of both passes."""
    leaving = brentq(lambda t: 14 * (glycol("H", 285.35) - glycol("H", t)) - duty, 275, 285.35)
    mean, mass_flux = (285.35 + leaving) / 2, 14 / (36 * pi * 0.008**2)
    velocity = mass_flux / glycol("D", mean)
    friction = fluids.friction_factor(mass_flux * 0.016 / glycol("V", mean))
    heads = friction * 3.6 / 0.016 + fluids.entrance_sharp() + fluids.exit_normal()
    return leaving, velocity, 2 * heads * mass_flux * velocity / 2


def test_chiller(page, u):
    """The duty and the rows are the library's. What follows from the duty is by hand."""
    s, rating, area = by_hand.R134A, rated(), 72 * pi * 0.0187 * 3.6

    def overall(duty, leaving):
        return duty * log((285.35 - s.T) / (leaving - s.T)) / (area * (285.35 - leaving))

    duty = rating.duty
    leaving, velocity, drop = water_side(duty)
    u_value, approach = overall(duty, leaving), leaving - s.T
    raised = [rated(suction_superheat=3), rated(fouling_resistance=6.8e-5), rated(inside_factor=3)]
    changes = [each.duty / duty - 1 for each in raised]
    boiled = rating.refrigerant_flow * 0.85 * s.h_fg
    of_bundle = boiled / (area * (1 - rating.dry_share)) / rating.peak_heat_flux
    opened = page("chiller", **CHILLER)
    opened.has_answer(
        [
            (
                "Duty",
                u(COOLING, duty),
                f"Most sensitive to suction superheat: {u(DT, 2)} more moves it "
                + u(PERCENT, changes[0]),
            ),
            ("Leaving temperature", u(T, leaving), f"Approach {u(DT, approach)}"),
            ("Overall U", u(H, u_value), ""),
            ("Pressure drop, at least", u(DP, drop), f"At {u(VELOCITY, velocity)}"),
        ],
        (
            "Flow boiling",
            f"Mean flux at {u(PERCENT, of_bundle)} of the bundle's peak",
            f"{u(PERCENT, rating.dry_share)} of the tubes are dry",
        ),
    )
    flow = kinds.kind(("kg/s", 1), ("gpm", 3.785411784e-3 / 60 * glycol("D", 285.35)))
    opened.has_inputs(
        s,
        {
            "Entering temperature": (T, 285.35),
            "Coolant flow": (flow, 14),
            "Suction superheat": (DT, 1),
            "Passes": (NUMBER, 2),
            "Rows": (NUMBER, 6),
            "Tubes in a row": (NUMBER, 12),
            "Tube length": (LENGTH, 3.6),
            "Tube diameter": (SIZE, 0.0187),
            "Tube pitch": (SIZE, 0.0223),
            "Rib factor on h": (NUMBER, 2),
            "Rib factor on friction": (NUMBER, 1),
            "Fouling resistance": (RESISTANCE, 1.8e-5),
            "Vapour factor": (NUMBER, 1),
            "Inside diameter": (SIZE, 0.016),
            "Wall conductivity": (CONDUCTIVITY, 380),
            "Inlet quality": (NUMBER, 0.15),
            "Bundle peak constant": (NUMBER, 2.2),
        },
    )
    (coolants,) = (box for box in opened.app.test.selectbox if box.label == "Coolant")
    assert coolants.format_func("MPG-10%") == "Propylene glycol, 10 %"
    assert coolants.format_func("MEG-30%") == "Ethylene glycol, 30 %"
    warmed = PropsSI("C", "P", s.p, "T", s.T + 0.5, "R134a")
    whole = {
        ("Duty", COOLING): [duty],
        ("Leaving temperature", T): [leaving],
        ("Approach", DT): [approach],
        ("U", H): [u_value],
        ("Pressure drop", DP): [drop],
        ("Dry tubes", PERCENT): [rating.dry_share],
        ("Outside area", AREA): [area],
        ("Refrigerant flow", MASS_FLOW): [duty / (0.85 * s.h_fg + warmed)],
        ("Mean flux over the bundle's peak", PERCENT): [of_bundle],
        ("Hottest tube over its CHF", PERCENT): [
            rating.peak_heat_flux / rating.margin / by_hand.zuber(s)
        ],
        "Range": WORDS,
    }
    assumed = {
        "Assumed input": ["Suction superheat", "Fouling resistance", "Rib factor on h"],
        "Raised by": [u(DT, 2), u(RESISTANCE, 5e-5), "1"],
        ("Change in duty", PERCENT): changes,
    }
    parts = np.array(
        [
            rating.resistances[name]
            for name in ("coolant", "fouling", "wall", "boiling", "head", "dry")
        ]
    )
    names = ["Glycol side", "Fouling", "Wall", "Boiling", "Static head", "Dry tubes"]
    resistances = {
        "Part": names,
        ("Resistance", RESISTANCE): parts,
        ("Share", PERCENT): parts * u_value,
    }
    by_row = {
        "Row": list("123456"),
        ("Quality", NUMBER): rating.quality,
        ("Boils at", T): rating.boiling_point,
        ("Outside h", H): rating.h,
        ("Heat flux", Q): rating.q,
        "Range": ["in" if each else "outside" for each in rating.in_range],
    }
    opened.has_tables(
        {
            "The evaporator": whole,
            "What the duty rests on": assumed,
            "Resistances, on the outside area": resistances,
            "Row by row, from the bottom": by_row,
        }
    )
    opened.has_snippet({"rating.duty": duty, "rating.pressure_drop": drop})
    section = Plot(
        None,
        ("Row", NUMBER),
        [("", None), ("Dry: they superheat the vapour", None), ("Pass partition", lambda x: 3.5)],
    )
    bars = Plot(
        ("Share of the resistance", PERCENT), None, points=[("", parts * u_value, range(6))]
    )
    opened.has_charts(
        {"The bundle in section": section, "What holds the heat back": bars},
        {
            "Temperatures along the passes": Plot(
                ("Distance along the tubes", LENGTH),
                ("Temperature", T),
                points=[("Refrigerant", [0, 7.2], [s.T] * 2)],
            )
        },
    )
    layout = opened.app.charts[1]["layout"]
    assert layout["yaxis"]["ticktext"] == names
    for note, each in zip(layout["annotations"], parts * u_value, strict=True):
        assert_reads(note["text"], u(PERCENT, each))
    more = rated(inside_factor=3).duty
    colder, _, other_drop = water_side(more)
    differences = {
        "Duty": [u(COOLING, duty), u(COOLING, more)],
        "Leaving temperature": [u(T, leaving), u(T, colder)],
        "Overall U": [u(H, u_value), u(H, overall(more, colder))],
        "Pressure drop, at least": [u(DP, each) for each in (drop, other_drop)],
    }
    opened.has_glance({"inside_factor": 3}, differences)


def test_chillers_sizing_prints_the_sizes_that_meet_the_duty(page, u):
    duty = 1.2 * rated().duty
    app = page("chiller", **CHILLER, size_for="duty", target_duty=duty).app.open_menu("menu")
    length = brentq(lambda length: rated(length=length).duty - duty, 3.6, 12)
    lines = [plain(each.proto.body) for each in app.test.get("html") if "Δp" in each.proto.body]
    drop = rated(length=length).pressure_drop
    assert_reads(lines[0], f"{u(LENGTH, length)}, in 2 passes; Δp at least {u(DP, drop)}")
    tubes, rows, across, passes = map(int, re.findall(r"\d+", lines[1].replace("one", "1"))[:4])
    enough, fewer = (
        rated(rows=rows, tubes_per_row=each, passes=passes) for each in (across, across - 1)
    )
    assert tubes == rows * across and fewer.duty < duty < enough.duty
    next(
        each for each in app.test.button if each.label == "Use this saturation temperature"
    ).click()
    sat = boiling.saturation("R134a", T=float(app.run().link["T"]))
    found = boiling.rate_evaporator(sat, surface=boiling.tube("Turbo-BII HP", "R134a"), **CHILLER)
    assert found.duty == approx(duty, rel=1e-3)
    assert_reads(lines[2], f"{u(T, sat.T)}; Δp at least {u(DP, found.pressure_drop)}")


def test_reboiler(page, u):
    s, area = BUTANE, 80 * pi * 0.03 * 2.4
    (q, h, across, peak), (clean, *_) = kettle(), kettle(resistance=CLEAN)
    heat = s.h_fg + PropsSI("C", "T", (300 + s.T) / 2, "Q", 0, "n-Butane") * (s.T - 300)
    upper, *_ = kettle(resistance=CLEAN, at_its_best=True)
    shares = f"{100 * q / peak:.6g} to {u(PERCENT, upper / peak)}"
    u_value, duty = q / (380 - s.T), q * area
    opened = page("reboiler", tubes=40, heating_temperature=380, feed_temperature=300)
    opened.has_answer(
        [
            ("Vapour generated", u(EVAPORATION, duty / heat), f"Duty {u(DUTY, duty)}"),
            ("Overall U", u(H, u_value), f"On {u(AREA, area)}"),
            ("Resists most", u(PERCENT, PARTS["Fouling inside"] * u_value), "Fouling inside"),
            ("Share of the peak", shares, "Fouled, to clean with a high h"),
        ],
        ("Nucleate boiling", f"{shares} of the bundle's peak", "A cautious estimate of the duty"),
        drawing=("40 U-tubes", f"{u(SIZE, across)} across", f"Heated at {u(T, 380)}"),
    )
    opened.has_inputs(
        s,
        {
            "Feed temperature": (T, 300),
            "Heating temperature": (T, 380),
            "Tubes": (NUMBER, 40),
            "Tube length": (LENGTH, 2.4),
            "Tube diameter": (SIZE, 0.03),
            "Tube pitch": (SIZE, 0.045),
            "Heating side's h": (H, 8000),
            "Fouling inside": (RESISTANCE, 2e-4),
            "Fouling outside": (RESISTANCE, 1e-4),
            "Inside diameter": (SIZE, 0.025),
            "Wall conductivity": (CONDUCTIVITY, 55),
            "Bundle peak constant": (NUMBER, 2.2),
        },
    )
    whole = {
        ("Vapour generated", EVAPORATION): [duty / heat],
        ("Duty", DUTY): [duty],
        ("Outside area", AREA): [area],
        ("U", H): [u_value],
        ("Boiling h", H): [h],
        ("Heat flux", Q): [q],
        ("When clean", Q): [clean],
        ("Upper heat flux", Q): [upper],
        ("Bundle peak", Q): [peak],
        ("Bundle diameter", SIZE): [across],
        "Verdict": WORDS,
    }
    parts = np.array([*PARTS.values(), 1 / h])
    resistances = {
        "Part": [*PARTS, "Boiling"],
        ("Resistance", RESISTANCE): parts,
        ("Share", PERCENT): parts * u_value,
    }
    factor = palens_factor(across, 0.03, 0.045, 1)
    by_cooper = brentq(
        lambda q: q * (1 / (factor * cooper(s, q=q) + 250) + FOULED) - (380 - s.T), 1, 1e7
    )
    others = {
        "One tube by": ["Palen, for design", "Cooper"],
        ("Boiling h", H): [h, factor * cooper(s, q=by_cooper) + 250],
        ("U", H): [u_value, by_cooper / (380 - s.T)],
        ("Vapour generated", EVAPORATION): [duty / heat, by_cooper * area / heat],
        "Caution": WORDS,
    }
    opened.has_tables(
        {"The reboiler": whole, "Resistances, on the outside area": resistances},
        begun={"How much the boiling equation matters": others},
    )
    opened.has_snippet({"rating.duty": duty, "rating.vapour_flow": duty / heat})

    def at(*how):
        return lambda heating: kettle(40, heating, *how)[0] if heating > s.T + 0.1 else None

    def peak_of(u_tubes):
        return kettle(u_tubes)[3]

    heating = Plot(
        ("Heating temperature", T),
        FLUX_AXIS,
        [("Clean, boiling well", at(CLEAN, True)), ("Clean", at(CLEAN)), ("Fouled", at(FOULED))],
        [(POINT, 380, q)],
        stripes=[("Above the advised", "y", 0.7 * peak, peak), ("Burnout", "y", peak, None)],
    )
    advised = times(0.7, peak_of)
    size = Plot(
        ("U-tubes", NUMBER),
        FLUX_AXIS,
        [("At this heating", lambda u_tubes: kettle(u_tubes)[0])],
        [(POINT, 40, q)],
        [
            ("Advised", None, advised),
            ("Above the advised", advised, peak_of),
            ("Burnout", peak_of, None),
        ],
    )
    opened.has_charts(
        {"A clean kettle burns out sooner": heating, "A bigger bundle burns out sooner": size},
        {
            "What holds the heat back": Plot(
                ("Share of the resistance", PERCENT), None, points=[("", parts * u_value, range(5))]
            )
        },
    )
    cooler, *_ = kettle(heating=373.15)
    differences = {
        "Vapour generated": [u(EVAPORATION, each * area / heat) for each in (q, cooler)],
        "Overall U": [u(H, u_value), u(H, cooler / (373.15 - s.T))],
        "Share of the peak": [
            shares,
            f"{100 * cooler / peak:.6g} to {u(PERCENT, kettle(40, 373.15, CLEAN, True)[0] / peak)}",
        ],
    }
    opened.has_glance({"heating_temperature": 100}, differences)


def test_reboilers_sizing_prints_the_sizes_that_meet_the_duty(page, u):
    q, area, duty = kettle()[0], 80 * pi * 0.03 * 2.4, 1.5e6
    app = page("reboiler", tubes=40, heating_temperature=380, size_for="duty", target_duty=duty).app
    lines = [plain(each.proto.body) for each in app.open_menu("menu").test.get("html")]
    by_length, by_tubes, by_heating = (
        line for line in lines if re.search("; [\\d.]+ (m|ft)²$", line)
    )
    assert_reads(by_length, f"{u(LENGTH, 2.4 * duty / (q * area))}; {u(AREA, duty / q)}")
    count = next(n for n in range(10, 99) if kettle(n)[0] * area * n / 40 > duty)
    assert_reads(
        by_tubes,
        f"{count}, in a bundle of {u(SIZE, kettle(count)[2])}; {u(AREA, area * count / 40)}",
    )
    hotter = brentq(lambda heating: kettle(40, heating)[0] * area - duty, 380, 450)
    assert_reads(by_heating, f"{u(T, hotter)}; {u(AREA, area)}")
