from functools import partial
from math import log, pi

import numpy as np
from scipy.optimize import brentq

from tests.dashboard import by_hand
from tests.dashboard.by_hand import WATER, cooper, state, zuber
from tests.dashboard.pages.conftest import cards_in
from tests.dashboard.worked import kinds
from tests.dashboard.worked.comparing import WORDS, Plot, assert_reads
from tests.dashboard.worked.kinds import (
    ANGLE,
    DT,
    LENGTH,
    MASS_FLUX,
    NUMBER,
    PERCENT,
    ROUGHNESS,
    SIZE,
    H,
    P,
    Q,
    T,
)
from tests.dashboard.worked.methods import (
    FLUX_AXIS,
    H_AXIS,
    ONE_TUBES,
    PLAIN_SURFACES,
    POINT,
    PRESSURE_AXIS,
    burnout,
    card,
    low_edge,
    low_edge_at,
    measured,
    method_tables,
    plain_h,
    regime_map,
    share,
    snippet_of,
    times,
)

R134A = state("R134a", 4e5)
CLAIM = "±25 % claimed"


def test_huang(page, u):
    s, q = R134A, 3e4

    def older(q, s=s, gap=0.12e-3):
        return by_hand.huang(s, q, 0.6e-3, gap)[0]

    def newer(q, s=s, gap=0.12e-3):
        return by_hand.huang(s, q, 0.6e-3, gap)[1]

    def parting(p):
        there = state("R134a", p)
        crossing = brentq(lambda q: older(q, there) - newer(q, there), 1, 1e9)
        return min(crossing, low_edge(there))

    plain = plain_h(s)
    methods = {
        "Huang Group One (older tubes)": older,
        "Huang Group Two (newer tubes)": newer,
        "Cooper": plain,
    }
    opened = page("huang", fluid="R134a", p=4e5, q=q, fin_pitch=0.6e-3, fin_gap=0.12e-3)
    opened.has_answer(
        [
            card(
                u,
                f"Group Two: {newer(q) / plain(q)} × plain",
                newer(q),
                q,
                CLAIM,
                " · newer, as Turbo-B5",
            ),
            card(
                u,
                f"Group One: {older(q) / plain(q)} × plain",
                older(q),
                q,
                CLAIM,
                " · older, as GEWA-T",
            ),
            card(u, "Plain tube (Cooper)", plain(q), q),
        ],
        ("Nucleate boiling", share(u, s, q, PLAIN_SURFACES), "Within stated limits"),
        "Plain, " + measured(u, s, q),
        drawing=(f"Gap {u(SIZE, 0.12e-3)}", f"Fin pitch {u(SIZE, 0.6e-3)}"),
    )
    opened.has_inputs(
        s, {"Heat flux": (Q, q), "Fin pitch": (SIZE, 0.6e-3), "Fin tip gap": (SIZE, 0.12e-3)}
    )
    opened.has_tables(method_tables(s, q, methods, general=["Cooper"]))
    opened.has_snippet(snippet_of(q, methods))
    curves = Plot(
        FLUX_AXIS,
        H_AXIS,
        methods.items(),
        [
            ("The groups cross", parting(s.p), older(parting(s.p))),
            (POINT, [q] * 3, [h(q) for h in methods.values()]),
        ],
        [("±25 %", times(0.75, h), times(1.25, h)) for h in (older, newer)],
        burnout(s, "Plain burnout"),
    )
    wins = [
        ("Group One is higher", parting, partial(low_edge_at, "R134a")),
        ("Group Two is higher", None, parting),
    ]
    tested = (
        "Tested pressure and heat flux",
        np.multiply([0.011, 0.222, 0.222, 0.011, 0.011], s.p_c),
        [130, 130, 446.5e3, 446.5e3, 130],
    )
    regimes = regime_map(
        s, q, None, "Plain burnout", wins, [("The two equations cross", None)], [tested]
    )
    ratios = [
        ("Huang Group One", lambda q: older(q) / plain(q)),
        ("Huang Group Two", lambda q: newer(q) / plain(q)),
    ]
    opened.has_charts(
        {"Heat transfer coefficient": curves, "Which group boils better?": regimes},
        {
            "Enhancement ratio: h over a plain tube's": Plot(
                FLUX_AXIS, ("h over Cooper's", NUMBER), ratios
            )
        },
    )
    found = [older(q), newer(q), plain(q), older(q, gap=0.08e-3), newer(q, gap=0.08e-3), plain(q)]

    def by_case(first, second):
        return [first, "", "", second, "", ""]

    opened.has_differences(
        {"fin_gap": 0.08},
        {
            "Scenario": WORDS,
            "Fluid": by_case("R134a", "R134a"),
            "Pressure": by_case(u(P, s.p), u(P, s.p)),
            "Saturation temperature": by_case(u(T, s.T), u(T, s.T)),
            "Fin tip gap": by_case(u(SIZE, 0.12e-3), u(SIZE, 0.08e-3)),
            "Method": [*methods, *methods],
            ("h", H): found,
            ("Change in h", PERCENT): [None, None, None, 1.5**0.5 - 1, 1.5**0.5 - 1, 0],
            ("Heat flux", Q): [q] * 6,
            ("Superheat", DT): [q / h for h in found],
            ("Margin to CHF, low edge", NUMBER): [low_edge(s) / q] * 6,
            ("Margin to CHF, estimate", NUMBER): [zuber(s) / q] * 6,
            "Range": WORDS,
        },
    )


def test_shah(page, u):
    s, q, in_gap = R134A, 6e3, 25 * 24 / (24 - 19)
    lower, upper = by_hand.shah_limits(s, in_gap)

    def pool(q):
        return by_hand.shah(s, q)[2]

    def by_2007(q, x=0.3, mass_flux=in_gap):
        regime = np.searchsorted(by_hand.shah_limits(s, mass_flux), q)
        return by_hand.shah(s, q, mass_flux, x)[regime]

    def by_2017(q):
        return pool(q) if q > upper else max(by_hand.shah(s, q, in_gap, 0.3))

    def limit(which):
        return lambda flow: min(by_hand.shah_limits(s, flow * 4.8)[which], low_edge(s))

    methods = {"Shah": by_2007, "Shah 2017": by_2017}
    opened = page("shah", fluid="R134a", p=4e5, q=q, approach_mass_flux=25, quality=0.3)
    opened.has_answer(
        [
            ("Flow changes h by", u(PERCENT, by_2007(q) / pool(q) - 1), "Against a still pool"),
            card(u, "Shah 2007", by_2007(q), q, "mean error 15 %"),
            ("Boiling intensity Y_IB", f"{0.00021 * q / lower:.9f}", "Regime III, convection"),
        ],
        ("Flow boiling", share(u, s, q, ONE_TUBES), "In the tested range"),
        drawing=(u(MASS_FLUX, 25), "quality 0.3"),
    )
    gap_note = (
        opened.app.part("notes").partition("narrowest gap is ")[2].partition(". The drawing")[0]
    )
    assert_reads(gap_note, u(MASS_FLUX, in_gap))
    opened.has_inputs(
        s,
        {
            "Heat flux": (Q, q),
            "Approach mass flux": (MASS_FLUX, 25),
            "Pitch across the flow": (SIZE, 0.024),
            "Pitch along the flow": (SIZE, 0.021),
            "Vapour quality": (NUMBER, 0.3),
            "Tube diameter": (SIZE, 0.019),
            "Surface factor F_pb": (NUMBER, 1),
        },
    )
    opened.has_tables(method_tables(s, q, methods, peak="one tube's CHF"))
    opened.has_snippet(snippet_of(q, methods))
    curves = Plot(
        FLUX_AXIS,
        H_AXIS,
        [("Still pool", pool), ("Shah", by_2007)],
        [(POINT, q, by_2007(q))],
        [],
        [
            ("Regime III", "x", None, lower),
            ("Regime II", "x", lower, upper),
            ("Regime I", "x", upper, low_edge(s)),
            *burnout(s, "One tube's burnout"),
        ],
    )
    regimes = Plot(
        ("Approach mass flux", MASS_FLUX),
        FLUX_AXIS,
        [("Y_IB = 0.00021", limit(0)), ("Y_IB = 0.0008", limit(1))],
        points=[(POINT, 25, q)],
        areas=[
            ("Regime III, convection", None, limit(0)),
            ("Regime II, convective boiling", limit(0), limit(1)),
            ("Regime I, intense boiling", limit(1), lambda flow: low_edge(s)),
        ],
        stripes=burnout(s, "One tube's burnout", "y"),
    )
    over_flow = [("Shah", lambda flow: by_2007(q, mass_flux=flow))]
    opened.has_charts(
        {"Heat transfer coefficient": curves, "Regimes": regimes},
        {
            "h against mass flux": Plot(
                ("Mass flux", MASS_FLUX), H_AXIS, over_flow, [(POINT, in_gap, by_2007(q))]
            )
        },
    )


def test_pastuszko(page, u):
    s, q, pore, tunnel, fin = WATER, 8e4, 0.4e-3, 2e-3, 10e-3
    low, high = by_hand.best_pores(s, (0.04, 0.05), tunnel, fin)
    parameter = pore / s.L * tunnel / fin
    methods = {"Pastuszko smooth": lambda q: 340 * (q / 1e3) ** 0.67}
    opened = page("pastuszko", q=q, pore_diameter=pore, tunnel_pitch=tunnel, fin_height=fin)
    opened.has_answer(
        [
            ("Best pore diameter", u(SIZE, low, high), f"Yours, {u(SIZE, pore)}, is too small"),
            ("Bo^0.5 p_tun/h_f", str(parameter), "Geometric parameter; best 0.04 to 0.05"),
            ("TS gain, α/α_s", "Up to 8×", "Over smooth; reported, not predicted"),
            card(u, "Smooth surface, α_s", methods["Pastuszko smooth"](q), q, "error unknown"),
        ],
        ("Nucleate boiling", share(u, s, q), "Within stated limits"),
        drawing=("Fins", f"Pores {u(SIZE, pore)}", "Tunnels"),
    )
    opened.has_inputs(
        s,
        {
            "Heat flux": (Q, q),
            "Pore diameter": (SIZE, pore),
            "Tunnel pitch": (SIZE, tunnel),
            "Fin height": (SIZE, fin),
        },
    )
    design = {
        ("Capillary length", SIZE): [s.L],
        ("Bond number", NUMBER): [(pore / s.L) ** 2],
        ("Geometric parameter", NUMBER): [parameter],
        ("Window from", NUMBER): [0.04],
        ("Window to", NUMBER): [0.05],
        ("Best opening from", SIZE): [low],
        ("Best opening to", SIZE): [high],
    }
    nearest = {
        "Rank": ["1"],
        ("Pore diameter", SIZE): [0.5e-3],
        ("Tunnel pitch", SIZE): [2.25e-3],
        ("Fin height", SIZE): [10e-3],
        ("Geometric parameter", NUMBER): [0.5e-3 / s.L * 0.225],
        "Window": ["Inside"],
    }
    windows = {
        "Surface": WORDS,
        "Overall": ["0.04 to 0.08"],
        "Water": ["0.04 to 0.05"],
        "Ethanol": ["0.05 to 0.08"],
        "R123": ["0.07 to 0.08"],
        "FC-72": [None],
        "Gain": ["Reported up to 8×", "Reported up to 10×", "Not stated"],
    }
    printed = [
        f"{u(T, 373.15)} / {u(T, s.T)}",
        f"{u(kinds.DENSITY, 959)} / {u(kinds.DENSITY, s.rho_l)}",
        f"{u(kinds.DENSITY, 0.597)} / {u(kinds.DENSITY, s.rho_v)}",
        f"{u(kinds.VISCOSITY, 2.8e-4)} / {u(kinds.VISCOSITY, s.mu)}",
        f"{u(kinds.HEAT_CAPACITY, 4220)} / {u(kinds.HEAT_CAPACITY, s.cp)}",
        f"{u(kinds.LATENT_HEAT, 2251e3)} / {u(kinds.LATENT_HEAT, s.h_fg)}",
        f"{u(kinds.CONDUCTIVITY, 0.68)} / {u(kinds.CONDUCTIVITY, s.k)}",
        f"{u(kinds.TENSION, 0.0589)} / {u(kinds.TENSION, s.sigma)}",
        f"{u(SIZE, 2.5e-3)} / {u(SIZE, s.L)}",
    ]
    opened.has_tables(
        {"This design": design, **method_tables(s, q, methods)},
        begun={
            "Tunnels (TS): the paper's dimensions, ranked for Water": nearest,
            "Best windows and gains": windows,
            "Smooth-surface fits": {
                "Fluid": ["Water"],
                "Fit, in kW/m² and kW/m²K": ["h = 0.34 q^0.67"],
            },
            "The paper's Table 1 / our properties, at atmospheric pressure": {
                "Property": WORDS,
                "Water": printed,
                "Ethanol": WORDS,
                "FC-72": WORDS,
                "R123": WORDS,
            },
        },
    )
    opened.has_snippet(snippet_of(q, methods) | {"geometry_parameter": parameter})

    def edge(end):
        return lambda opening: end * s.L * fin / opening

    tested = np.repeat([0.3e-3, 0.4e-3, 0.5e-3], 3), np.tile([2e-3, 2.25e-3, 2.5e-3], 3)
    sizes = Plot(
        ("Pore diameter", SIZE),
        ("Tunnel pitch", SIZE),
        points=[("Tested sizes", *tested), (POINT, pore, tunnel)],
        areas=[
            ("Pores too small", None, edge(0.04)),
            ("Pores too large", edge(0.05), None),
            ("Best for Water", edge(0.04), edge(0.05)),
        ],
    )
    at_q = (POINT, q, methods["Pastuszko smooth"](q))
    smooth = Plot(FLUX_AXIS, H_AXIS, methods.items(), [at_q], stripes=burnout(s))
    bars = []
    for row, (fluid, window) in enumerate(
        {"Water": (0.04, 0.05), "Ethanol": (0.05, 0.08), "R123": (0.07, 0.08)}.items()
    ):
        least, most = by_hand.best_pores(state(fluid), window, tunnel, fin)
        bars.append(("", [least, most, most, least], np.add(row, [-0.2, -0.2, 0.2, 0.2])))
    liquids = Plot(
        ("Pore diameter", SIZE), None, points=[*bars, ("Your size", pore, 0), (POINT, pore, 0)]
    )
    opened.has_charts(
        {"The smooth surface's h (the paper's α_s)": smooth, "Sizes that boil best": sizes},
        {"Each liquid has its best size": liquids},
    )


def test_kang(page, u):
    s, q = WATER, 2e4

    def kang(q=q, angle=40, length=0.3, ra=0.2e-6):
        return by_hand.kang(s, q, angle, length, ra * 1e9)

    def of_2016(q):
        kw = q / 1e3
        return (
            1e3
            * (0.7 * kw + (70.5 - 0.9 * kw) / (32.1 + 0.01 * 40**2))
            * (kw * 0.3 / 0.019) ** -0.21
        )

    def change(q, angle=40):
        return kang(q, angle) / kang(q, 0) - 1

    methods = {
        "Kang": kang,
        "Kang 2016": of_2016,
        "Cornwell": lambda q: 100 * (q * 0.019 / (s.h_fg * s.mu)) ** (2 / 3) * s.k / 0.019,
        "Rohsenow": lambda q: by_hand.rohsenow(s, q, 0.013, 1),
        "Cooper": lambda q: cooper(s, q=q, Rp=0.2e-6),
    }
    opened, level = page("kang", q=q, inclination_deg=40, length=0.3, ra=0.2e-6), kang(angle=0)
    opened.has_answer(
        [
            card(u, "Inclined 40°, L/D 15.8", kang(), q, "±22 % claimed"),
            ("Horizontal tube", u(H, level), f"Superheat {u(DT, q / level)}"),
            (
                "Inclination changes h by",
                u(PERCENT, change(q)),
                f"The sign changes at {u(Q, 333.3e3 / 4.26)}",
            ),
        ],
        ("Nucleate boiling", share(u, s, q), "In the tested range"),
        drawing=("Inclination", "40°", "Horizontal"),
    )
    opened.has_inputs(
        s,
        {
            "Heat flux": (Q, q),
            "Inclination": (ANGLE, 40),
            "Tube diameter": (SIZE, 0.019),
            "Tube length": (LENGTH, 0.3),
            "Roughness Ra": (ROUGHNESS, 0.2e-6),
            "Constant C_tb": (NUMBER, 100),
        },
    )
    covered = {
        "Liquid": ["Water"],
        ("L/D", NUMBER): [21.3],
        ("Ra", ROUGHNESS): [0.15e-6],
        "Angles (°)": ["0 to 90"],
        "Points": ["91"],
    }
    opened.has_tables(
        method_tables(s, q, methods, general=["Rohsenow", "Cooper"]),
        begun={"The data behind Kang's equation": covered},
    )
    opened.has_snippet(snippet_of(q, methods))
    tilts = [
        ("Inclined tube", lambda angle: kang(angle=angle)),
        ("Horizontal tube", lambda angle: level),
    ]
    both = [("Horizontal", lambda q: kang(q, 0)), ("Inclined 40°", kang)]
    opened.has_charts(
        {
            "Heat transfer coefficient": Plot(
                FLUX_AXIS, H_AXIS, both, [(POINT, q, kang())], stripes=burnout(s)
            ),
            "What inclination does to h": None,  # its lines have tests of their own
        },
        {
            "h against inclination angle": Plot(
                ("Inclination", ANGLE), H_AXIS, tilts, [(POINT, 40, kang())]
            ),
            "Heat transfer coefficient": Plot(FLUX_AXIS, H_AXIS, methods.items()),
            "h against roughness Ra": Plot(
                ("Roughness Ra", ROUGHNESS), H_AXIS, [("Kang", lambda ra: kang(ra=ra))]
            ),
            "h against slenderness": Plot(
                ("L/D, length over diameter", NUMBER),
                H_AXIS,
                [("Kang", lambda ratio: kang(length=0.019 * ratio))],
                [(POINT, 0.3 / 0.019, kang())],
            ),
        },
    )


def reduced_reading(u, s):
    """Eqs. 2 to 5, with the page's example."""
    wall = s.T + 14 - 170 * log(10 / 8.8) / (2 * pi * 17 * 0.155)
    q, superheat = 170 / (pi * 0.01 * 0.155), wall - s.T
    of_q = np.linalg.norm([10 / 170, 0.02 / 10, 0.2 / 155])
    of_h = np.hypot(of_q, 0.2 / superheat)
    return {
        "Result": WORDS,
        "Value": [u(T, wall), u(DT, superheat), u(Q, q), u(H, q / superheat)],
        "Uncertainty": [None, u(DT, 0.2), u(Q, of_q * q), u(H, of_h * q / superheat)],
        ("Relative", PERCENT): [None, 0.2 / superheat, of_q, of_h],
    }


def test_krasowski(page, u):
    s, q = state("Water", 6e4), 4e4

    def bundle(q=q, fluid="Water", p=6e4, ratio=1.8):
        return by_hand.krasowski(state(fluid, p), q, ratio)

    def over_pressure(ratio):
        return f"s/D {ratio:g}", lambda p: bundle(p=p, ratio=ratio)

    methods = {
        "Krasowski": bundle,
        "Palen": lambda q: by_hand.palen(s, q, 1.5, 0.01),
        "Cooper": plain_h(s),
    }
    own = {"h_bundle": 6000, "h_single": 4000, "h_upper": 7000, "h_upper_alone": 3500}
    opened = page("krasowski", p=6e4, q=q, pitch=0.018, **own)
    opened.has_answer(
        [
            card(u, "Bundle, s/D 1.8", bundle(), q, "±40 % claimed"),
            ("Wider pitch adds", u(PERCENT, (2 / 1.7) ** 0.74 - 1), "Pitch ratio s/D, 1.7 to 2"),
            (
                "Higher pressure adds",
                u(PERCENT, bundle(p=101325) / bundle(p=14e3) - 1),
                f"{u(P, 14e3)} to atmospheric",
            ),
            (
                "Implied bundle factor",
                str(bundle() / cooper(s, q=q)),
                "F_b: Eq. 6 over Cooper; disagrees with Palen",
            ),
        ],
        ("Nucleate boiling", share(u, s, q, ONE_TUBES), "Within stated limits"),
        drawing=(f"Pitch s {u(SIZE, 0.018)}", "Upper tubes", "boil better"),
    )
    factors = [value for value, _ in cards_in(opened.app.text).values()][4:]
    assert_reads(" ".join(factors), "1.5 2")
    opened.has_inputs(
        s,
        {
            "Heat flux": (Q, q),
            "Tube diameter": (SIZE, 0.01),
            "Tube pitch": (SIZE, 0.018),
            "Bundle factor": (NUMBER, 1.5),
        },
    )
    opened.has_tables(
        method_tables(s, q, methods, ["Cooper"], "one tube's CHF"),
        {"Reduced reading": reduced_reading(u, s)},
    )
    opened.has_snippet(snippet_of(q, methods))
    liquids = Plot(
        FLUX_AXIS,
        H_AXIS,
        [
            ("Methanol", partial(bundle, fluid="Methanol")),
            ("R141b", partial(bundle, fluid="R141b")),
            ("Water ±40 %", bundle),
        ],
        [(POINT, q, bundle())],
        [("", times(0.6, bundle), times(1.4, bundle))],
        burnout(s, "One tube's burnout"),
    )
    pressures = Plot(
        PRESSURE_AXIS, H_AXIS, map(over_pressure, (1.7, 2, 1.8)), [(POINT, s.p, bundle())]
    )
    opened.has_charts(
        {"This bundle in each liquid": liquids, "Regimes (Krasowski)": None},
        {
            "Wider pitch and higher pressure help": pressures,
            "h against tube pitch": Plot(
                ("Tube pitch", SIZE),
                H_AXIS,
                [("Krasowski", lambda pitch: bundle(ratio=pitch / 0.01))],
            ),
        },
    )
