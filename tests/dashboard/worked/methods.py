"""What the pages of single correlations have in common, worked out by hand."""

from functools import partial

from tests.dashboard.by_hand import cooper, onset, state, zuber
from tests.dashboard.worked.comparing import WORDS, Plot
from tests.dashboard.worked.kinds import DT, NUMBER, PERCENT, H, P, Q

LOW, HIGH = 0.59, 1.658  # times Cooper's h, from docs/validation.md
HIGH_EDGE = 1.8  # times Zuber's CHF
PLAIN_SURFACES = "(Zuber, plain surface)"
ZUBERS, ONE_TUBES = "(Zuber)", "(Zuber) for one tube; a bundle's is lower"
FLUX_AXIS, H_AXIS, PRESSURE_AXIS = ("Heat flux", Q), ("h", H), ("Pressure", P)
SUPERHEAT_AXIS = ("Wall superheat", DT)
POINT = "Operating point"


def plain_h(s):
    return lambda q: cooper(s, q=q)


def turbo_b2(q):
    """The Wolverine Data Book's curve for R134a."""
    return 30944 * q**-0.042


def times(factor, function):
    return lambda x: factor * function(x)


def card(u, label, h, q, spread="", remark=""):
    return label, f"h {u(H, h)} {spread}", f"Superheat {u(DT, q / h)}{remark}"


def low_edge(s):
    """Of CHF, with no wall given."""
    return (0.37 if s.fluid == "Water" else 0.75 if s.M > 200 else 0.55) * zuber(s)


def share(u, s, q, whose=ZUBERS):
    low, estimate = u(PERCENT, q / low_edge(s)), u(PERCENT, q / zuber(s))
    return f"{low} of CHF's low edge, {estimate} of its estimate {whose}"


def measured(u, s, q):
    h = cooper(s, q=q)
    return f"80 % of measured h: {u(H, LOW * h, HIGH * h)}"


def method_tables(s, q, methods, general=(), peak="CHF", baseline=None):
    """`methods` has each title's h as a function of q; the `general` ones have a range."""
    found, plain = [h(q) for h in methods.values()], cooper(s, q=q)
    at_point = {
        "Method": list(methods),
        "Kind": WORDS,
        ("h", H): found,
        ("Heat flux", Q): [q for _ in found],
        ("Superheat", DT): [q / h for h in found],
        (f"Margin to {peak}, low edge", NUMBER): [low_edge(s) / q for _ in found],
        (f"Margin to {peak}, estimate", NUMBER): [zuber(s) / q for _ in found],
    }
    if baseline:
        at_point["Ratio to baseline", NUMBER] = [h / methods[baseline](q) for h in found]
    for end, factor in (("from", LOW), ("to", HIGH)):
        ends = [factor * plain if title in general else None for title in methods]
        at_point[f"80 % of measured h, {end}", H] = ends
    fluxes = [n * 10**power for power in (3, 4, 5, 6) for n in (1, 2, 3, 5, 7)]
    fluxes = [each for each in fluxes if each <= zuber(s)]
    along = {("Heat flux", Q): fluxes}
    for title, h in methods.items():
        along |= {(f"h, {title}", H): [h(each) for each in fluxes], f"Range, {title}": WORDS}
    return {"At the operating point": at_point | {"Range": WORDS}, "Along the curves": along}


def snippet_of(q, methods):
    return {f"results[{title!r}].h": h(q) for title, h in methods.items()}


def burnout(s, name="Burnout", side="x"):
    return (
        ("Burnout possible", side, low_edge(s), zuber(s)),
        (name, side, zuber(s), None),
        ("", side, HIGH_EDGE * zuber(s), None),
        ("Critical heat flux (CHF)", side, low_edge(s), HIGH_EDGE * zuber(s)),
    )


def measured_band(s):
    return "80 % of measurements", times(LOW, plain_h(s)), times(HIGH, plain_h(s))


def peak_at(fluid, p):
    return zuber(state(fluid, p))


def low_edge_at(fluid, p):
    return low_edge(state(fluid, p))


def burnout_areas(fluid, name="Burnout"):
    low, peak = partial(low_edge_at, fluid), partial(peak_at, fluid)
    high = times(HIGH_EDGE, peak)
    return ("Burnout possible", low, peak), (name, peak, None), ("", high, None)


def regime_map(s, q, h_of, name, boiling=(), lines=(), points=()):
    """`h_of` gives h from a state and a heat flux. `boiling` parts the nucleate region anew."""
    peak = partial(peak_at, s.fluid)

    def starts(p):
        there = state(s.fluid, p)
        return min(max(onset(there, partial(h_of, there)), 30), low_edge(there))

    areas = (
        ("Free convection", None, None if boiling else starts),
        *(boiling or [("Nucleate boiling", starts, partial(low_edge_at, s.fluid))]),
        *burnout_areas(s.fluid, name),
    )
    lines = (("CHF", peak), *lines)
    return Plot(PRESSURE_AXIS, FLUX_AXIS, lines, ((POINT, s.p, q), *points), areas, close=0.01)
