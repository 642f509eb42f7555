from functools import partial
from math import log, pi

import numpy as np
from scipy import stats
from scipy.optimize import brentq

from tests.dashboard import by_hand
from tests.dashboard.by_hand import WATER, cooper, state
from tests.dashboard.worked.comparing import GRID, WORDS, Plot
from tests.dashboard.worked.kinds import DT, NUMBER, PERCENT, SIZE, H, P, Q
from tests.dashboard.worked.methods import (
    FLUX_AXIS,
    H_AXIS,
    PLAIN_SURFACES,
    POINT,
    burnout,
    card,
    measured,
    measured_band,
    method_tables,
    plain_h,
    regime_map,
    share,
    snippet_of,
    times,
)

R134A = state("R134a", 4e5)


def test_home(page, u):
    s, q = state("Water", 2e5), 8e4
    plain, opened = plain_h(s), page("home", fluid="Water", p=2e5, q=q)
    opened.has_answer(
        [card(u, "Plain surface (Cooper)", plain(q), q)],
        ("Nucleate boiling", share(u, s, q), "Within stated limits"),
        measured(u, s, q),
        "Cooper is best for unknown surfaces.",
        ("Bubbles", "Heated wall"),
    )
    opened.has_inputs(s, {"Heat flux": (Q, q)})
    opened.has_tables(method_tables(s, q, {"Cooper": plain}, general=["Cooper"]))
    opened.has_snippet(snippet_of(q, {"Cooper": plain}))
    curve = Plot(
        FLUX_AXIS,
        H_AXIS,
        [("Cooper", plain)],
        [(POINT, q, plain(q))],
        [measured_band(s)],
        burnout(s),
    )
    opened.has_charts({"Heat transfer coefficient": curve})


def test_compare(page, u):
    s, q = R134A, 3e4
    methods = {
        "Cooper": plain_h(s),
        "Rohsenow": lambda q: by_hand.rohsenow(s, q, 0.005, 1.7),
        "Huang Group Two (newer tubes)": lambda q: by_hand.huang(s, q)[1],
    }
    found = plain, rohsenow, newer = [h(q) for h in methods.values()]
    link = {
        "fluid": "R134a",
        "p": 4e5,
        "q": q,
        "methods": "cooper,rohsenow,huang_group_two",
        "c_sf": 0.005,
    }
    opened = page("compare", **link, baseline="rohsenow")
    opened.has_answer(
        [
            card(u, "Plain: Cooper", plain, q),
            card(u, "Plain: Rohsenow", rohsenow, q),
            card(u, "Enhanced: Group Two", newer, q, "±25 % claimed"),
        ],
        ("Nucleate boiling", share(u, s, q), "Within stated limits"),
        "Plain, " + measured(u, s, q),
        f"Enhanced gives {newer / plain} × plain. For unknown plain surfaces, use Cooper.",
    )
    opened.has_inputs(
        s,
        {
            "Heat flux": (Q, q),
            "Fin pitch": (SIZE, 0.53e-3),
            "Fin tip gap": (SIZE, 0.1e-3),
            "Surface constant C_sf": (NUMBER, 0.005),
        },
    )
    errors = ("R134a and R123 on tubes", "water on plates", "48 fluids of Gorenflo's table")
    advice = {
        "Method": ["Cooper"],
        "On the measurements": ["Among the best"],
        "Suits this case": ["Yes"],
        "Why": WORDS,
    }
    advice |= {f"Error, {source} (%)": WORDS for source in errors}  # test_ranking.py has these
    pairs = {
        "Fluid": ["Water"],
        "Surface": ["polished copper"],
        ("C_sf", NUMBER): [0.0128],
        ("n", NUMBER): [1],
        "Source": WORDS,
    }
    opened.has_tables(
        method_tables(s, q, methods, ["Cooper", "Rohsenow"], baseline="Rohsenow"),
        begun={
            "Plain-surface methods for R134a at this pressure": advice | {"Authors' claim": WORDS},
            "Rohsenow's C_sf": pairs,
        },
    )
    opened.has_snippet(snippet_of(q, methods))
    curves = Plot(
        FLUX_AXIS,
        H_AXIS,
        methods.items(),
        [(POINT, [q] * 3, found)],
        [measured_band(s)],
        burnout(s, "Plain burnout"),
    )
    regimes = regime_map(
        s, q, lambda there, q: cooper(there, q=q), "Burnout", lines=[("Tested pressure", None)]
    )
    opened.has_charts({"Heat transfer coefficient": curves, "Regimes (Cooper)": regimes})
    ratios = [(title, lambda q, h=h: h(q) / methods["Rohsenow"](q)) for title, h in methods.items()]
    ratio = Plot(
        FLUX_AXIS,
        ("h over Rohsenow's", NUMBER),
        ratios,
        [(POINT, [q] * 3, np.divide(found, rohsenow))],
    )
    opened.app.choose("View", "ratio")
    opened.has_charts({"Ratio to the baseline": ratio, "Regimes (Cooper)": regimes})
    fluxes = [
        (title, lambda dT, h=h: brentq(lambda q: q / h(q) - dT, 1, 1e7))
        for title, h in methods.items()
    ]
    boiling_curve = Plot(
        ("Wall superheat", DT),
        FLUX_AXIS,
        fluxes,
        [(POINT, np.divide(q, found), [q] * 3)],
        stripes=burnout(s, "Plain burnout", "y"),
    )
    opened.app.choose("View", "boiling_curve")
    opened.has_charts({"Heat flux against superheat": boiling_curve, "Regimes (Cooper)": regimes})


def newer(gap=0.1e-3, pitch=0.53e-3, q=3e4, s=R134A):
    return by_hand.huang(s, q, pitch, gap)[1]


def sweep(page, u, sentence="", leading=(), **link):
    s, q, title = R134A, 3e4, "Huang Group Two (newer tubes)"
    opened = page("sweep", fluid="R134a", p=4e5, q=q, **link)
    step = link.get("step", 0.1)
    moves = f"{100 * step:g} % more moves the result by {u(PERCENT, (1 + step) ** -0.5 - 1)}"
    leading = leading or [("Matters most", "Fin tip gap", moves)]
    opened.has_answer(
        [*leading, card(u, title, newer(), q, "±25 % claimed")],
        ("Nucleate boiling", share(u, s, q, PLAIN_SURFACES), "Within stated limits"),
        sentence=sentence,
        drawing=(f"Gap {u(SIZE, 0.1e-3)}", f"Fin pitch {u(SIZE, 0.53e-3)}"),
    )
    tables = method_tables(s, q, {title: lambda q: newer(q=q)})
    del tables["Along the curves"]
    return opened, tables


def test_sweep(page, u):
    gap = 0.1e-3 * (newer() / 25e3) ** 2
    answer = (
        f"One answer: {u(H, 25e3)} is reached with the fin tip gap at {u(SIZE, gap)} "
        "(its source states no range for this input)."
    )
    solved = [("Target", u(H, 25e3), ""), ("Fin tip gap for it", u(SIZE, gap), "")]
    opened, tables = sweep(page, u, answer, solved, view="solve", x="fin_gap", target_h=25e3)
    opened.has_inputs(
        R134A, {"Heat flux": (Q, 3e4), "Fin pitch": (SIZE, 0.53e-3), "Fin tip gap": (SIZE, 0.1e-3)}
    )
    x, y, title = (
        ("Fin tip gap", SIZE),
        ("Heat transfer coefficient", H),
        "Heat transfer coefficient against fin tip gap",
    )
    opened.has_tables(tables | {title: {x: GRID, y: newer, "Range": WORDS}})
    opened.has_snippet({"[each.h for each in results.values()][:2]": [newer(), 25e3]})
    points = [(POINT, 0.1e-3, newer()), ("Answer", gap, 25e3)]
    opened.has_charts(
        {
            title: Plot(
                x, y, [("Huang Group Two", newer)], points, stripes=[("Target", "y", 25e3, 25e3)]
            )
        }
    )


def test_sweeps_sensitivities(page, u):
    opened, tables = sweep(page, u, view="tornado", step=0.2)
    changed = {
        "Fin tip gap": lambda factor: newer(gap=0.1e-3 * factor),
        "Pressure": lambda factor: newer(s=state("R134a", 4e5 * factor)),
        "Fin pitch": lambda factor: newer(pitch=0.53e-3 * factor),
        "Heat flux": lambda factor: newer(q=3e4 * factor),
    }
    changed = dict(sorted(changed.items(), key=lambda pair: -abs(pair[1](0.8) - newer())))
    lower, higher = ([h(factor) / newer() - 1 for h in changed.values()] for factor in (0.8, 1.2))
    table = {
        "Input": list(changed),
        ("Exponent", NUMBER): [
            log(h(1.001) / h(1 / 1.001)) / log(1.001**2) for h in changed.values()
        ],
        ("Input lowered", PERCENT): lower,
        ("Input raised", PERCENT): higher,
    }
    opened.has_tables(tables | {"Sensitivity of the heat transfer coefficient": table})
    opened.has_snippet({"results['fin_gap × 0.8'].h": newer(gap=0.08e-3)})
    bars = [("Input lowered by 20 %", lower, range(4)), ("Input raised by 20 %", higher, range(4))]
    opened.has_charts(
        {"Sensitivities": Plot(("Change in heat transfer coefficient", PERCENT), None, points=bars)}
    )


def fitted(x, y):
    """Least squares of y on the columns of x: coefficients, their 95 % widths, and two errors."""
    x, count = np.array(x).T, len(y)

    def solved(rows):
        return np.linalg.lstsq(x[rows], y[rows])[0]

    found, spare = solved(np.arange(count)), count - x.shape[1]
    variance = np.sum((y - x @ found) ** 2) / spare * np.diag(np.linalg.inv(x.T @ x))
    held_out = [x[row] @ solved(np.arange(count) != row) - y[row] for row in range(count)]
    errors = (np.mean(np.abs(np.expm1(each))) for each in (held_out, x @ found - y))
    return found, stats.t.ppf(0.975, spare) * np.sqrt(variance), *errors


def test_data(page, u):
    s = WATER
    q, superheat = np.array([100e3, 150e3, 220e3, 400e3]), np.array([8.2, 9.9, 10.8, 13.6])
    h = q / superheat

    def rohsenow(q, c_sf=0.013):
        return by_hand.rohsenow(s, q, c_sf, 1)

    errors = [rohsenow(q) / h - 1, cooper(s, q=1.0) * q**0.67 / h - 1]
    missed = [np.mean(np.abs(each)) for each in errors]
    (log_c_sf,), (width,), held_out, on_fitted = fitted([np.ones(4)], np.log(h / rohsenow(q)))
    c_sf = 0.013 / np.exp(log_c_sf)
    (log_c, n), (c_width, n_width), law_held_out, _ = fitted([np.ones(4), np.log(q)], np.log(h))
    scatter = np.exp(np.log1p(held_out) * (pi / 2) ** 0.5 * stats.t.ppf(0.9, 3))
    settings = {"methods": "cooper,rohsenow", "method": "rohsenow", "fit_to": "all", "cut": "false"}
    opened = page("data", data="paste", fluid="Water", p=101325, **settings)
    rows = (f"{flux / 1e3},{dT}" for flux, dT in zip(q, superheat, strict=True))
    opened.app.test.text_area("pasted").set_value("\n".join(["q (kW/m2),superheat (K)", *rows]))
    opened.app.run()
    opened.has_answer(
        [
            ("Points scored", "4", "None left out"),
            ("Best with no calibration", "Rohsenow", f"Mean error {u(PERCENT, missed[0])}"),
            ("C_sf", u(NUMBER, c_sf), "Rohsenow, fitted to 4 points"),
            (
                "Calibrated error",
                u(PERCENT, held_out),
                f"Uncalibrated: {u(PERCENT, missed[0])} on the same points",
            ),
        ],
        ("Nucleate boiling", "", f"Fitted at {u(Q, 100e3, 400e3)}"),
        f"80 % of its points: {u(PERCENT, 1 / scatter - 1, scatter - 1)}",
    )
    opened.exports_inputs({"Median pressure of this series": (P, 101325)})
    ranking = {
        "Method": ["Rohsenow", "Cooper"],
        ("Bias", PERCENT): [np.mean(each) for each in errors],
        ("Mean absolute error", PERCENT): missed,
        ("Within ±30 %", PERCENT): [1, 1],
        "Points scored": ["4", "4"],
        "In tested range": ["No range stated", "4"],
        ("Error on those", PERCENT): [None, missed[1]],
    }
    calibration = {
        "Fitted": WORDS,
        "Value": [u(NUMBER, each) for each in (c_sf, n, np.exp(log_c))],
        "95 % interval": [
            u(NUMBER, *c_sf * np.exp([-width, width])),
            u(NUMBER, n - n_width, n + n_width),
            u(NUMBER, *np.exp([log_c - c_width, log_c + c_width])),
        ],
        ("Error on points left out", PERCENT): [held_out, law_held_out, None],
        ("Error on fitted points", PERCENT): [on_fitted, None, None],
    }
    points = {
        "Line": ["2", "3", "4", "5"],
        "Fluid": WORDS,
        ("Pressure", P): [101325] * 4,
        ("Heat flux", Q): q,
        ("Superheat", DT): superheat,
        ("h", H): h,
        "Point": ["used"] * 4,
    }
    opened.has_tables(
        {
            "Ranking on all the curves, with no calibration": ranking,
            "Calibration on this curve": calibration,
            "The points of this curve": points,
        }
    )
    opened.has_snippet({"fit.value": c_sf})
    calibrated = partial(rohsenow, c_sf=c_sf)

    def edge(factor):  # it widens outside the fitted heat fluxes, which test_fit_spread.py checks
        return lambda flux: factor * calibrated(flux) if q[0] <= flux <= q[-1] else None

    fit = Plot(
        FLUX_AXIS,
        H_AXIS,
        [("Rohsenow", rohsenow), ("Rohsenow, calibrated", calibrated)],
        [("Measured", q, h)],
        [("80 % range", edge(1 / scatter), edge(scatter))],
    )
    bands = [
        (f"±{share:.0%}", times(1 - share, float), times(1 + share, float)) for share in (0.3, 0.1)
    ]
    opened.has_charts(
        {
            "Ranking on all 4 points": Plot(
                ("Mean error in h", PERCENT), None, points=[("", missed, [0, 1])]
            ),
            "One curve, and the fit to it": fit,
        },
        {
            "Parity plot of Rohsenow": Plot(
                ("Measured h", H),
                ("Predicted h", H),
                [("Equal", float)],
                [("No range stated", h, rohsenow(q))],
                bands,
            ),
            "Error against heat flux": Plot(
                FLUX_AXIS, ("Error in h", PERCENT), points=[("No range stated", q, errors[0])]
            ),
        },
    )
