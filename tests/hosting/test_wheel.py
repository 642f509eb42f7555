"""What the wheel holds, and what importing the library costs."""

import subprocess
import sys
from email import message_from_bytes
from zipfile import ZipFile

from packaging.requirements import Requirement

import boiling
from boiling.dashboard.ui.components import PLOTLY
from tests.servers import ROOT

RECORDS = f"boiling_dashboard-{boiling.__version__}.dist-info"


def names_in(wheel):
    with ZipFile(wheel) as archive:
        return set(archive.namelist())


def test_only_the_package_is_installed_at_top_level(wheel):
    assert {name.split("/")[0] for name in names_in(wheel)} == {"boiling", RECORDS}


def test_wheel_holds_the_package_with_its_data_and_the_app(wheel):
    package = {
        path.relative_to(ROOT).as_posix()
        for path in (ROOT / "boiling").rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    pages = [f"pages/{script.name}" for script in (ROOT / "pages").glob("*.py")]
    beside = [".streamlit/config.toml", f"static/{PLOTLY}", "static/plotly-LICENSE.txt"]
    app = {f"boiling/app/{name}" for name in ("streamlit_app.py", *beside, *pages)}
    assert {name for name in names_in(wheel) if name.startswith("boiling/")} == package | app


def test_dependencies_are_ranges_around_the_tested_pins(wheel):
    with ZipFile(wheel) as archive:
        metadata = message_from_bytes(archive.read(f"{RECORDS}/METADATA"))
    needed = [Requirement(line) for line in metadata.get_all("Requires-Dist")]
    run_time = (ROOT / "requirements.txt").read_text(encoding="utf-8").partition("\n\n")[0]
    lines = (line.partition(";")[0] for line in run_time.splitlines()[1:])
    pins = dict(line.lower().replace("_", "-").split("==") for line in lines)
    assert {each.name for each in needed} == pins.keys()
    assert all(pins[each.name] in each.specifier for each in needed)
    assert {each.name for each in needed if "==" in str(each)} == {"streamlit", "plotly", "ht"}
    assert "2.3.0" in next(each.specifier for each in needed if each.name == "numpy")
    assert metadata.get_all("Classifier") and "Pool boiling dashboard" in metadata.get_payload()


def test_importing_the_library_loads_neither_streamlit_nor_plotly():
    script = [sys.executable, "-c", "import sys, boiling; print(*sys.modules)"]
    loaded = set(subprocess.check_output(script, cwd=ROOT, text=True).split())
    assert "boiling.correlations.prediction" in loaded
    assert not loaded & {"streamlit", "plotly"}
