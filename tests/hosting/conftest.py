import subprocess
import sys

import pytest

from tests.hosting.proxy import LOGIN
from tests.servers import ROOT, chromium_profile


@pytest.fixture(scope="module")
def profile():
    with chromium_profile(http_credentials=LOGIN) as opened:
        yield opened


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """Built through an sdist, so that a file missing from either shows."""
    folder = tmp_path_factory.mktemp("dist")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True)
    (built,) = folder.glob("*.whl")
    return built
