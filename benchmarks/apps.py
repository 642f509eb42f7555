"""The two servers that are compared, and the slider that drives each page."""

import shutil
import sys
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from tests.servers import running

_SCRIPT = Path(__file__).with_name("bare_page.py")


class Page(NamedTuple):
    """Moving `slider` changes the page's main chart. `reach` is the share of its track in use."""

    path: str
    slider: str = "q"
    has_pressure: bool = True
    reach: float = 1.0
    link: str = ""  # the case whose redraw is timed, if not the first one


BARE = Page("", has_pressure=False)
PAGES = {
    "home": Page(""),
    **{name: Page(name) for name in ("compare", "huang", "shah", "kang", "krasowski")},
    "pastuszko": Page("pastuszko", "pore_diameter"),
    "curve": Page("curve", "superheat"),
    "bundle": Page("bundle", "mass_flow", has_pressure=False),
    # Most pressures would boil above the water's temperature.
    "chiller": Page("chiller", "coolant_flow", has_pressure=False, link="suction_superheat=2"),
    "reboiler": Page("reboiler", "heating_temperature"),
    # A higher cut would leave no points to draw.
    "data": Page("data", "cut_other", has_pressure=False, reach=0.8),
    "sweep": Page("sweep"),
}


def dashboard():
    return running()


@contextmanager
def bare_page(*options: str):
    """Runs in an empty folder, where Streamlit finds neither our configuration nor our pages."""
    with TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "streamlit", "run", shutil.copy(_SCRIPT, folder)]
        command += ["--server.address=127.0.0.1", "--browser.gatherUsageStats=false", *options]
        with running(command, cwd=folder) as server:
            yield server
