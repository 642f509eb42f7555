import pytest

from boiling.evidence.reader import ROLES, load_table, read_measurements, suggest_unit, understand
from boiling.evidence.reader.roles import READINGS


def column(header, beside="dT (K)"):
    return understand(load_table(f"{header}\tq (W/m2)\t{beside}\n1\t2\t3\n".encode()))[0]


@pytest.mark.parametrize(
    ("header", "role", "unit"),
    [
        ("heat_flux_w_m2", "q", "W/m²"),
        ("Heat flux, q'' [kW m⁻²]", "q", "kW/m²"),
        ("q / (W/cm^2)", "q", "W/cm²"),
        ("HEAT FLUX in MW/M2", "q", "MW/m²"),
        ("Tw - Tsat (deg F)", "superheat", "°F"),
        ("ΔT_sat/℃", "superheat", "°C"),
        ("?T (K)", "superheat", "K"),
        ("T_wall (ºC)", "wall_temperature", "°C"),
        ("h (W m-2 K-1)", "h", "W/m²·K"),
        ("HTC [kW/(m²·°C)]", "h", "kW/m²·K"),
        ("pressure_pa", "p", "Pa"),
        ("P (bara)", "p", "bar"),
        ("p (barg)", "p", "bar (gauge)"),
        ("Pressure, psig", "p", "psi (gauge)"),
        ("Gauge pressure (kPa)", "p", "kPa (gauge)"),
        ("Pressure (gauge) [bar]", "p", "bar (gauge)"),
        ("T_sat (K)", "T", "K"),
        ("ra_um", "ra", "µm"),
        ("curve", "series", None),
        ("Heat flux (10^4 W/m2)", "q", None),
        ("Heat flux (mW/m2)", "q", None),
        ("Heat flux (W)", "q", None),
        ("Pressure", "p", None),
        ("P (W)", None, None),
        ("Q (W)", None, None),
        ("h (mm)", None, None),
        ("h_fg", None, None),
        ("p_r", None, None),
        ("dT_sub (K)", "subcooling", "K"),
        ("Heat flux (error, W/m2)", None, None),
        ("Heat flux loss (W/m2)", None, None),
        ("Ts (°C)", None, None),
        ("Temperature (°C)", None, None),
    ],
)
def test_header_is_understood(header, role, unit):
    assert (column(header).role, column(header).unit) == (role, unit)


@pytest.mark.parametrize(
    ("role", "unit"),
    [(role, unit) for key, role in ROLES.items() if key not in READINGS for unit in role.units],
)
def test_every_label_and_unit_on_offer_reads_back(role, unit):
    understood = column(f"{role.label} ({unit})", beside="h (W/m2K)")
    assert (ROLES[understood.role], understood.unit) == (role, unit)


@pytest.mark.parametrize(
    ("header", "role", "unit"),
    [
        ("Wärmestromdichte (kW/m²)", "q", "kW/m²"),
        ("Tank gauge (bar)", "p", "bar (gauge)"),
        ("y x 10^-3 (W/m2)", "q", None),
        ("log y (W/m2)", "q", None),
        ("load (kg/m)", "ra", None),
        ("Y", "q", None),
    ],
)
def test_unit_for_a_role_that_the_user_picks(header, role, unit):
    assert suggest_unit(column(header), role) == unit


def test_header_and_units_row_that_differ_leave_the_unit_open():
    table = load_table(b"q (W/m2),dT\nkW/m2,K\n10,4\n")
    assert [column.unit for column in understand(table)] == [None, "K"]


# Factors from NIST Special Publication 811, appendix B.
@pytest.mark.parametrize(
    ("header", "name", "si"),
    [
        ("h (Btu/h·ft²·°F)", "h", 5.678263),
        ("h (kcal/m2 h C)", "h", 1.163),
        ("Wall superheat (°F)", "superheat", 0.5555556),
    ],
)
def test_conversion_of_measured_columns(header, name, si):
    (point,) = read_measurements(f"q (Btu/hr-ft2);{header}\n1;1".encode()).itertuples()
    assert (point.q, getattr(point, name)) == pytest.approx((3.154591, si), rel=1e-6)


@pytest.mark.parametrize(
    ("header", "name", "si"),
    [
        ("Pressure (psia)", "p", 6894.757),
        ("p (Torr)", "p", 133.3224),
        ("p (mm Hg)", "p", 133.3224),
        ("p (MPa)", "p", 1e6),
        ("Ra (µin)", "ra", 2.54e-8),
    ],
)
def test_conversion_of_conditions(header, name, si):
    points = read_measurements(f"q (kBtu/h ft2);dT (K);{header}\n1;1;1".encode())
    assert (points.q[0], points[name][0]) == pytest.approx((3154.591, si), rel=1e-6)
