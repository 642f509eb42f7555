from functools import partial
from math import pi

import numpy as np
from scipy.optimize import brentq

from tests.dashboard.by_hand import cooper
from tests.dashboard.worked.boiling_curve import (
    BURNOUT,
    DIAMETER,
    EMISSIVITY,
    HEATED,
    MINIMUM,
    ONSET,
    PEAK,
    REWETTING,
    SUPERHEAT,
    convection,
    film,
    flux,
    nucleate,
    s,
    transition,
)
from tests.dashboard.worked.comparing import GRID, WORDS, Plot
from tests.dashboard.worked.kinds import (
    DT,
    EVAPORATION,
    LENGTH,
    NUMBER,
    PER_LENGTH,
    POWER,
    SIZE,
    SMALL_AREA,
    H,
    Q,
    T,
)
from tests.dashboard.worked.methods import (
    FLUX_AXIS,
    HIGH,
    LOW,
    POINT,
    PRESSURE_AXIS,
    burnout_areas,
    low_edge,
    low_edge_at,
    peak_at,
    share,
    times,
)


def test_curve(page, u):
    q, area = nucleate(SUPERHEAT), pi * DIAMETER * HEATED
    low, high = low_edge(s), 1.8 * PEAK[1]
    power, h = q * area, q / SUPERHEAT
    heater = {"diameter": DIAMETER, "heated_length": HEATED, "emissivity": EMISSIVITY}
    opened = page("curve", method="rohsenow", c_sf=0.012, superheat=SUPERHEAT, **heater)
    ends = [
        brentq(lambda q, f=f: q / (f * cooper(s, q=q)) - SUPERHEAT, 1, 1e8) / SUPERHEAT
        for f in (LOW, HIGH)
    ]
    opened.has_answer(
        [
            ("Heat flux", u(Q, q), f"h = {u(H, h)}"),
            ("Wall superheat", u(DT, SUPERHEAT), f"Wall at {u(T, s.T + SUPERHEAT)}"),
            (
                "Power",
                u(POWER, power),
                f"{u(PER_LENGTH, power / HEATED)} · Evaporates {u(EVAPORATION, power / s.h_fg)}",
            ),
            ("Critical heat flux (CHF)", u(Q, PEAK[1]), f"Zuber; range {u(Q, low, high)}"),
        ],
        ("Nucleate boiling", share(u, s, q, "(Zuber)"), "No range stated"),
        f"80 % of measured h at this superheat: {u(H, *ends)}",
        "Bubbles grow on the wall and stir the liquid.",
        ("Bubbles",),
    )
    opened.has_inputs(
        s,
        {
            "Wall superheat": (DT, SUPERHEAT),
            "Tube or wire diameter": (SIZE, DIAMETER),
            "Length": (LENGTH, HEATED),
            "Surface constant C_sf": (NUMBER, 0.012),
            "Subcooling": (DT, 0),
            "Factor on h": (NUMBER, 1),
            "Factor on CHF": (NUMBER, 1),
            "Wall emissivity": (NUMBER, EMISSIVITY),
        },
    )
    superheats, fluxes = np.transpose([(SUPERHEAT, q), ONSET, PEAK, MINIMUM, BURNOUT, REWETTING])
    landmarks = {
        "Point": [
            "Operating point (nucleate)",
            "Onset of nucleate boiling (ONB)",
            "CHF",
            "Leidenfrost point",
            "After burnout",
            "After rewetting",
        ],
        ("Superheat", DT): superheats,
        ("Heat flux", Q): fluxes,
        ("h", H): fluxes / superheats,
        ("Wall", T): s.T + superheats,
        ("CHF, low edge", Q): [None, None, low, None, None, None],
        ("CHF, high edge", Q): [None, None, high, None, None, None],
    }
    edges = np.array([low, PEAK[1], high, PEAK[1]])
    chf = {
        "CHF": ["Low edge", "Estimate (Zuber)", "High edge", "The textbook's (Zuber)"],
        ("Heat flux", Q): edges,
        ("Power", POWER): edges * area,
        ("Margin", NUMBER): edges / q,
    }
    whole = {
        ("Area", SMALL_AREA): [area],
        ("Power", POWER): [power],
        ("Power per length", PER_LENGTH): [power / HEATED],
        ("Evaporation", EVAPORATION): [power / s.h_fg],
    }
    along = {
        ("Superheat", DT): GRID,
        ("Heat flux", Q): flux,
        ("h", H): lambda dT: flux(dT) / dT,
        "Regime": WORDS,
    }
    opened.has_tables(
        {
            "Landmarks": landmarks,
            "Critical heat flux": chf,
            "The whole heater": whole,
            "Along the curve": along,
        }
    )
    opened.has_snippet({"curve.q[0]": q, "power[0]": power, "curve.minimum": MINIMUM})
    curve = Plot(
        ("Wall superheat", DT),
        FLUX_AXIS,
        [
            ("Free convection", convection),
            ("Rohsenow", nucleate),
            ("Transition (interpolated)", transition),
            ("Film boiling", film),
        ],
        [
            ("Onset (ONB)", *ONSET),
            ("CHF", *PEAK),
            ("Leidenfrost point", *MINIMUM),
            (POINT, SUPERHEAT, q),
        ],
        stripes=[
            ("Free convection", "x", None, ONSET[0]),
            ("Nucleate boiling", "x", ONSET[0], PEAK[0]),
            ("Transition (interpolated)", "x", PEAK[0], MINIMUM[0]),
            ("Film boiling", "x", MINIMUM[0], None),
            ("CHF range", "y", low, high),
        ],
    )
    peak = partial(peak_at, "Water")
    areas = [("Below burnout", None, partial(low_edge_at, "Water")), *burnout_areas("Water")]
    peaks = [("Zuber", peak), ("Large plate", times(0.149 * 24 / pi, peak))]
    opened.has_charts(
        {
            "The boiling curve": curve,
            "CHF against pressure": Plot(
                PRESSURE_AXIS, FLUX_AXIS, [("CHF", peak)], [(POINT, s.p, q)], areas
            ),
        },
        {
            "The equations of CHF against pressure": Plot(
                PRESSURE_AXIS, ("Critical heat flux", Q), peaks, [("This case", s.p, PEAK[1])]
            ),
            "Regimes over pressure": Plot(
                ("Reduced pressure", NUMBER),
                ("Wall superheat", DT),
                points=[(POINT, s.p_r, SUPERHEAT)],
            ),
        },
    )
    opened.has_glance(
        {"superheat": 300},
        {
            "Heat flux": [u(Q, q), u(Q, film(300))],
            "Wall superheat": [u(DT, SUPERHEAT), u(DT, 300)],
            "Power": [u(POWER, power), u(POWER, film(300) * area)],
            "Critical heat flux (CHF)": [u(Q, PEAK[1])] * 2,
        },
    )
