import re

import pytest

import boiling
from boiling.correlations import METHODS
from tests.servers import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "printed"), [("README.md", "2985."), ("docs/library.md", "c_sf")])
def test_the_examples_run(name, printed, capsys):
    exec("\n".join(re.findall(r"```python\n(.*?)```", read(name), re.DOTALL)), {})
    assert printed in capsys.readouterr().out


def test_the_public_names_and_every_method_are_documented():
    assert all(f"`{name}`" in read("docs/library.md") for name in boiling.__all__)
    for method in METHODS.values():
        for name in (method.key, *(parameter.name for parameter in method.parameters)):
            assert f"`{name}`" in read("docs/methods.md")


def anchors_of(path):
    headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_and_pictures_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", read(page)):
        target = page.parent / (file or page.name)
        assert target.exists() and (not anchor or anchor in anchors_of(target)), (file, anchor)
