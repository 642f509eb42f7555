import ast
import subprocess
import sys

import pytest

from tests.servers import ROOT

PAGES = [ROOT / "streamlit_app.py", *sorted((ROOT / "pages").glob("*.py"))]
_AT_ONCE = """
import sys, streamlit
from concurrent.futures import ThreadPoolExecutor
sys.setswitchinterval(1e-5)
print(len([*ThreadPoolExecutor(40).map(lambda code: exec(code, {}), 3 * sys.argv[1:])]))
"""


def imports(page):
    body = ast.parse(page.read_text(encoding="utf-8")).body
    return [ast.unparse(each) for each in body if isinstance(each, ast.Import | ast.ImportFrom)]


def test_a_class_can_arrive_at_a_new_server_all_at_once():
    command = [sys.executable, "-c", _AT_ONCE, *("\n".join(imports(page)) for page in PAGES)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=120)
    assert done.stdout.strip() == str(3 * len(PAGES)), done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_page_imports_the_shell_first(page):
    first = next(line for line in imports(page) if "boiling" in line)
    assert first.startswith("from boiling.dashboard.ui.shell import")
