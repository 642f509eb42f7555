"""What the wheel holds, and what importing the library costs."""

import subprocess
import sys
from email import message_from_bytes
from zipfile import ZipFile

from packaging.requirements import Requirement

import boiling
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
    app = {f"boiling/app/{name}" for name in ("streamlit_app.py", ".streamlit/config.toml", *pages)}
    assert {name for name in names_in(wheel) if name.startswith("boiling/")} == package | app


def test_dependencies_are_the_run_time_pins(wheel):
    with ZipFile(wheel) as archive:
        metadata = message_from_bytes(archive.read(f"{RECORDS}/METADATA"))
    needed = {line.lower() for line in metadata.get_all("Requires-Dist")}
    pinned = set((ROOT / "requirements.txt").read_text(encoding="utf-8").lower().splitlines())
    names = {Requirement(line).name for line in needed}
    assert needed <= pinned
    assert names >= {"streamlit", "plotly", "coolprop", "pandas", "thermo"}
    assert not names & {"pytest", "playwright", "ruff", "mypy", "hatchling"}


def test_importing_the_library_loads_neither_streamlit_nor_plotly():
    script = [sys.executable, "-c", "import sys, boiling; print(*sys.modules)"]
    loaded = set(subprocess.check_output(script, cwd=ROOT, text=True).split())
    assert "boiling.correlations.prediction" in loaded
    assert not loaded & {"streamlit", "plotly"}
