"""Every drawing, with the sliders that it follows."""

import base64
import itertools
import re
from importlib import import_module

TILT = ("inclination_deg", "diameter", "length", "ra")
LAYOUT = ("approach_mass_flux", "transverse_pitch", "longitudinal_pitch")
HARDWARE = [
    ("huang", {"fin_gap": 0.1e-3}, ("fin_pitch", "fin_gap")),
    ("shah", {}, ("mass_flux", "quality", "diameter")),
    ("shah", {"flow_from": "layout"}, LAYOUT),
    ("pastuszko", {"surface": "TS"}, ("pore_diameter", "tunnel_pitch", "fin_height")),
    ("pastuszko", {"surface": "NTS"}, ("pore_diameter", "tunnel_width", "fin_height")),
    ("pastuszko", {"surface": "NTS-L"}, ("mesh_aperture", "tunnel_width", "mini_fin_height")),
    ("kang", {}, TILT),
    ("krasowski", {}, ("diameter", "pitch")),
    ("curve", {}, ("superheat", "diameter", "emissivity")),
    ("curve", {"heater": "plate"}, ("superheat", "diameter", "emissivity")),
]


def case_of(page, **values):
    return import_module(f"boiling.dashboard.studies.{page}.study").STUDY.case(**values)


def drawn(page, **values):
    module = "drawing" if page == "curve" else "paper"
    draw = import_module(f"boiling.dashboard.studies.{page}.{module}").drawing
    return draw(case_of(page, **values))


def svg(picture):
    return base64.b64decode(re.search("base64,(.*?)'", picture.html()).group(1)).decode()


def ends(page, start, name):
    return case_of(page, **start).in_use[name].slider


def at_every_end(page, start, names):
    corners = itertools.product(*(ends(page, start, name) for name in names))
    for corner, units in itertools.product(corners, ("SI", "US")):
        yield drawn(page, **start | dict(zip(names, corner, strict=True)), units=units)
