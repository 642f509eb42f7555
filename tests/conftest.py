import gc

import pytest
from hypothesis import Phase, settings

import boiling

gc.set_threshold(50_000)  # at the default, collections take much of the time of an import
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.register_profile(
    "mutants", settings.get_profile("seeded"), max_examples=12, phases=[Phase.generate]
)
settings.register_profile("quick", settings.get_profile("seeded"), max_examples=8)
if settings.get_current_profile_name() not in ("mutants", "quick"):
    settings.load_profile("seeded")


@pytest.fixture(scope="session")
def water():
    return boiling.saturation("Water", p=101325)


@pytest.fixture(scope="session")
def r134a():
    return boiling.saturation("R134a", p=350e3)


@pytest.fixture(scope="session")
def textbook_water():
    """Water at 100 °C as Çengel and Ghajar tabulate it, with their Pr of 1.75."""
    return boiling.Saturation(
        "Water",
        T=373.15,
        rho_l=957.9,
        rho_v=0.6,
        mu_l=0.282e-3,
        cp_l=4217,
        k_l=0.282e-3 * 4217 / 1.75,
        h_fg=2257e3,
        sigma=0.0589,
    )
