"""Both ways to install, each in a new virtual environment outside the checkout."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.hosting.ranges import LOWER_ENDS
from tests.hosting.visits import PAGES, assert_own_theme, new_page, visit
from tests.servers import ROOT, running


@pytest.fixture(params=["wheel", "git"])
def source(request):
    """The wheel goes with the oldest libraries that it allows, and git with the newest."""
    if request.param == "wheel":
        return [request.getfixturevalue("wheel"), *LOWER_ENDS]
    return [f"git+{ROOT.as_uri()}"]


@pytest.fixture
def cluttered_folder(tmp_path):
    """Somebody's working folder, with names and settings that must not reach the app."""
    folder = tmp_path / "elsewhere"
    (folder / ".streamlit").mkdir(parents=True)
    (folder / ".streamlit/config.toml").write_text('[theme.light]\ntextColor = "#ff0000"\n')
    for name in ("boiling", "fluids", "streamlit", "streamlit_app"):
        (folder / f"{name}.py").write_text("raise RuntimeError('taken from the current folder')")
    return folder


@pytest.mark.install
def test_installed_command_runs_the_whole_app_from_another_folder(
    source, cluttered_folder, tmp_path, profile, monkeypatch
):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    programs = tmp_path / "venv/bin"
    subprocess.run([sys.executable, "-m", "venv", programs.parent], check=True)
    install = [programs / "pip", "install", "--quiet", "--no-compile", *source]
    subprocess.run(install, cwd=tmp_path, check=True)

    with running([programs / "boiling-dashboard"], cwd=cluttered_folder, log=None) as (url, _):
        page = new_page(profile)
        # R113 needs thermo and Gorenflo needs ht; both import a library named `fluids`.
        visit(page, f"{url}/compare?fluid=R113&p=101325&methods=gorenflo")
        expect(page.locator(".charts .plot").first).to_contain_text("Gorenflo")
        assert_own_theme(page)
        for name in PAGES:
            visit(page, f"{url}/{name}")
            assert page.url.startswith(f"{url}/{name}?")
