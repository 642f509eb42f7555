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
    P,
    Q,
    T,
)
from tests.dashboard.worked.methods import (
    FLUX_AXIS,
    HIGH,
    LOW,
    POINT,
    PRESSURE_AXIS,
    RISKY,
    peak_at,
    share,
    times,
)


def test_curve(page, u):
    q, area = nucleate(SUPERHEAT), pi * DIAMETER * HEATED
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
            ("Peak heat flux", u(Q, PEAK[1]), f"Zuber, at {u(DT, PEAK[0])}"),
        ],
        ("Nucleate boiling", share(u, s, q), "No range stated"),
        f"80 % of measurements at this superheat: {u(H, *ends)}",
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
            "Wall emissivity": (NUMBER, EMISSIVITY),
        },
    )
    superheats, fluxes = np.transpose([(SUPERHEAT, q), ONSET, PEAK, MINIMUM, BURNOUT, REWETTING])
    landmarks = {
        "Point": [
            "Operating point (nucleate)",
            "Nucleate boiling takes over",
            "Peak",
            "Minimum",
            "After burnout",
            "After rewetting",
        ],
        ("Superheat", DT): superheats,
        ("Heat flux", Q): fluxes,
        ("h", H): fluxes / superheats,
        ("Wall", T): s.T + superheats,
    }
    whole = {
        ("Area", SMALL_AREA): [area],
        ("Power", POWER): [power],
        ("Power per length", PER_LENGTH): [power / HEATED],
        ("Evaporation", EVAPORATION): [power / s.h_fg],
        ("Power at the peak", POWER): [PEAK[1] * area],
    }
    along = {
        ("Superheat", DT): GRID,
        ("Heat flux", Q): flux,
        ("h", H): lambda dT: flux(dT) / dT,
        "Regime": WORDS,
    }
    opened.has_tables({"Landmarks": landmarks, "The whole heater": whole, "Along the curve": along})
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
        [("Onset", *ONSET), ("Peak", *PEAK), ("Minimum", *MINIMUM), (POINT, SUPERHEAT, q)],
        stripes=[
            ("Free convection", "x", None, ONSET[0]),
            ("Nucleate boiling", "x", ONSET[0], PEAK[0]),
            ("Transition (interpolated)", "x", PEAK[0], MINIMUM[0]),
            ("Film boiling", "x", MINIMUM[0], None),
        ],
    )
    peak = partial(peak_at, "Water")
    areas = [
        ("Below burnout", None, times(RISKY, peak)),
        ("Burnout possible", times(RISKY, peak), peak),
        ("Burnout", peak, None),
    ]
    peaks = [("Zuber", peak), ("Large plate", times(0.149 * 24 / pi, peak))]
    opened.has_charts(
        {
            "The boiling curve": curve,
            "The peak against pressure": Plot(
                PRESSURE_AXIS, FLUX_AXIS, [("Peak heat flux", peak)], [(POINT, s.p, q)], areas
            ),
        },
        {
            "Peak heat flux against pressure": Plot(
                PRESSURE_AXIS, ("Peak heat flux", Q), peaks, [("This case", s.p, PEAK[1])]
            ),
            "Regimes over pressure": Plot(
                ("Reduced pressure", NUMBER),
                ("Wall superheat", DT),
                points=[(POINT, s.p_r, SUPERHEAT)],
            ),
        },
    )
    opened.has_differences(
        {"superheat": 300},
        {
            "Scenario": WORDS,
            "Fluid": WORDS,
            "Pressure": [u(P, s.p)] * 2,
            "Saturation temperature": [u(T, s.T)] * 2,
            "Regime": ["Nucleate", "Film"],
            "Heat flux": [u(Q, q), u(Q, film(300))],
            "Superheat": [u(DT, SUPERHEAT), u(DT, 300)],
            "Power": [u(POWER, power), u(POWER, film(300) * area)],
            "Peak": [u(Q, PEAK[1])] * 2,
        },
    )
