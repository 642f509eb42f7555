"""A number's control: its unit, the value in its box, and its slider's stops."""

from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx

from boiling.dashboard.ui import numbers, state
from tests.dashboard.worked import kinds
from tests.pages import STUDIES

KANG, CHILLER = STUDIES["kang"], STUDIES["chiller"]
# The inputs, by the kind of unit in which an engineer would give them.
INPUTS = {
    kinds.P: "p p_c p_sat pool_p steam_pressure",
    kinds.T: "T T_c T_sat feed_temperature heating_temperature inlet_temperature "
    "measured_leaving target_leaving wall_temperature",
    kinds.DT: "boiling_range inner_superheat pool_superheat suction_superheat superheat "
    "superheat_error target_superheat",
    kinds.Q: "cut_other cut_water pool_q q target_q",
    kinds.H: "free_convection h0 h_bundle h_heating h_inside h_nc h_single h_upper "
    "h_upper_alone target_h",
    kinds.SIZE: "bundle_diameter diameter diameter_error fin_gap fin_height fin_pitch "
    "heater_diameter heater_length inside_diameter length_error longitudinal_pitch mesh_aperture "
    "mini_fin_height pitch pore_diameter transverse_pitch tunnel_pitch tunnel_width wall_thickness",
    kinds.LENGTH: "heated_length length",
    kinds.ROUGHNESS: "ra rp",
    kinds.SMALL_AREA: "area",
    kinds.ANGLE: "inclination_deg",
    kinds.PERCENT: "load step",
    kinds.NUMBER: "bundle_factor c_sf c_tb emissivity f_pb inside_factor inside_friction n passes "
    "peak_constant prandtl quality rows target_margin tubes tubes_per_row vapour_factor",
    kinds.MASS_FLUX: "approach_mass_flux mass_flux",
    kinds.MASS_FLOW: "coolant_flow mass_flow",
    kinds.EVAPORATION: "target_vapour",
    kinds.RESISTANCE: "fouling_inside fouling_outside fouling_resistance wall_resistance",
    kinds.DENSITY: "film_rho rho_l rho_v",
    kinds.VISCOSITY: "film_mu mu_l",
    kinds.CONDUCTIVITY: "conductivity film_k k_l wall_conductivity",
    kinds.HEAT_CAPACITY: "cp_l film_cp",
    kinds.TENSION: "sigma",
    kinds.LATENT_HEAT: "h_fg",
    kinds.EXPANSIVITY: "beta_l",
    kinds.MOLAR_MASS: "molar_mass",
}
KIND_OF = {name: kind for kind, names in INPUTS.items() for name in names.split()}
WATTS = kinds.kind(("W", 1))  # an electric heater's, in both systems
ON_ONE_PAGE = {
    "curve": {"power": kinds.POWER},
    "krasowski": {"power": WATTS, "power_error": WATTS},
    "chiller": {"target_duty": kinds.COOLING},
    "reboiler": {"target_duty": kinds.DUTY},
}


@pytest.fixture(autouse=True)
def session(monkeypatch):
    found = state.Session()
    monkeypatch.setattr(state, "session", lambda: found)
    return found


def control(study, name, system="SI", **values):
    return numbers.control_data(study.parameters[name], study.case(units=system, **values))


@pytest.mark.parametrize("key", STUDIES)
def test_an_input_is_shown_in_the_unit_of_its_kind(u, key):
    kind_of = KIND_OF | ON_ONE_PAGE.get(key, {})
    parameters = STUDIES[key].parameters
    for name in parameters.keys() & kind_of:
        unit, quantity = kind_of[name][u.system], parameters[name].quantity
        assert quantity.label(u.system) == unit.label, name
        assert quantity.shown(300.0, u.system) == approx(unit.of(300), rel=1e-5), name


@pytest.mark.parametrize(
    ("slider", "system", "first", "last", "count"),
    [
        ((0.010, 0.040), "SI", [10, 11], [39, 40], 31),
        ((0.0104, 0.0396), "SI", [11, 12], [38, 39], 29),
        ((0.010, 0.030), "SI", [10, 10.1], [29.9, 30], 201),
        ((0.0127, 0.0508), "US", [0.5, 0.51], [1.99, 2], 151),
    ],
)
def test_even_stops_are_all_the_round_values_between_the_ends(slider, system, first, last, count):
    diameter = replace(KANG.parameters["diameter"], slider=slider)
    stops = list(numbers.control_data(diameter, KANG.case(units=system))["stops"])
    assert (stops[:2], stops[-2:], len(stops)) == (first, last, count)


def test_a_count_has_a_stop_at_each_whole_number():
    rows = replace(CHILLER.parameters["rows"], slider=(2, 9))
    assert list(numbers.control_data(rows, CHILLER.case())["stops"]) == [2, 3, 4, 5, 6, 7, 8, 9]


def test_stops_over_several_decades_reach_both_ends_in_small_steps():
    flux = replace(KANG.parameters["q"], slider=(2e3, 1e6))
    stops = numbers.control_data(flux, KANG.case())["stops"]
    assert (stops[0], stops[-1]) == (2, 1000) and {5, 10, 25, 100, 150} < set(stops)
    assert all(1.03 < high / low < 1.13 for low, high in pairwise(stops))


@pytest.mark.parametrize(
    ("angle", "stop"), [(0, 0), (0.4, 0), (0.6, 1), (44.4, 44), (44.6, 45), (45, 45), (90, 90)]
)
def test_the_handle_rests_at_the_nearest_stop(angle, stop):
    found = control(KANG, "inclination_deg", inclination_deg=angle)
    assert (found["value"], found["stops"][found["stop"]]) == (angle, stop)


@pytest.mark.parametrize(("q", "end"), [(10, 0), (1e8, -1)])
def test_a_value_beyond_the_slider_keeps_its_box_and_rests_at_the_end(q, end):
    found = control(KANG, "q", q=q)
    assert found["value"] == q / 1e3 and found["stops"][found["stop"]] == found["stops"][end]


@pytest.mark.parametrize(
    ("name", "value", "si", "us"),
    [
        ("diameter", 0.01905, 19.05, 0.75),
        ("diameter", 0.019, 19, 0.748),
        ("q", 12345.6, 12.3456, 3910),
        ("q", 5000 * kinds.FLUX, 15.77, 5000),
        ("p", 101325, 101.325, 14.7),
        ("p", 350e3, 350, 50.8),
        ("inlet_temperature", 285.35, 12.2, 54),
        ("inlet_temperature", kinds.T.us.in_si(54.25), 12.36, 54.25),
        ("inlet_temperature", 285.123456, 11.97, 53.6),
    ],
)
def test_a_box_keeps_typed_digits_and_rounds_converted_ones(name, value, si, us):
    study = CHILLER if name == "inlet_temperature" else KANG
    shown = [control(study, name, system, **{name: value})["value"] for system in ("SI", "US")]
    assert shown == [si, us]


@pytest.mark.parametrize(("system", "typed"), [("SI", 12.345), ("US", 53.96)])
def test_a_temperature_that_was_just_typed_keeps_every_digit(session, system, typed):
    value = kinds.T[system].in_si(typed)
    session.typed["inlet_temperature"] = (system, value)
    found = control(CHILLER, "inlet_temperature", system, inlet_temperature=value)
    assert (found["value"], found["decimals"]) == (typed, None)
