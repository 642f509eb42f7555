"""A teacher's question, an embedded page, and pages that say one thing."""

import re
from html import unescape

import pytest
from pytest import approx

import boiling
from boiling.core import Amount, units
from boiling.core.messages import in_words
from boiling.dashboard.exports.captions import caption
from boiling.dashboard.studies.pastuszko.answer import cards as pastuszkos_cards
from boiling.dashboard.ui import classroom, downloads
from tests.dashboard.worked.comparing import tables_in
from tests.pages import STUDIES

HOSTILE = "<img src=x onerror=alert(1)> {x} **why**?"
PAPERS = ["huang", "shah", "pastuszko", "kang", "krasowski"]


def test_a_teachers_question_stays_text_and_stays_in_the_link(app):
    opened = app("kang", question=HOSTILE, answer="Be\u202ecause").type("q", 30)
    assert "<img" not in opened.text and HOSTILE in unescape(opened.text)
    assert (opened.link["question"], opened.link["answer"]) == (HOSTILE, "Because")
    opened.test.button("dismiss").click()
    assert "question" not in opened.run().link


def test_a_question_past_its_limit_is_left_out(app):
    opened = app("kang", question="x" * 201, inputs="q,nothing")
    assert "over 200 characters" in opened.text and "question" not in opened.link
    assert opened.link["inputs"] == "q" and opened.cards


@pytest.mark.parametrize("page", [each for each in STUDIES if each != "data"])
def test_an_embedded_page_has_the_answer_and_only_the_chosen_input(app, page):
    embedded = app(page, p=35e4, fluid="R134a", embedded="true", inputs="p")
    assert embedded.cards == app(page, p=35e4, fluid="R134a").cards and embedded.charts
    assert [each["name"] for each in embedded.controls] == ["p"] and "<h1>" not in embedded.text
    assert not embedded.test.button and not embedded.test.radio
    assert embedded.type("p", 360).link["embedded"] == "true"


def test_the_snippet_escapes_its_link():
    snippet = classroom.embedding_snippet('http://host/kang?a="b"', STUDIES["kang"])
    assert 'src="http://host/kang?a=&quot;b&quot;&amp;embedded=true"' in snippet


@pytest.mark.parametrize(
    ("page", "lesson"), [(key, each) for key, study in STUDIES.items() for each in study.lessons]
)
def test_a_lesson_names_its_inputs_and_claims_nothing_of_the_screen(page, lesson):
    case = STUDIES[page].case(**lesson.values).settled()
    assert lesson.inputs and all(each.name in case.in_use for each in lesson.inputs)
    assert not re.search(r"(?i)\b(now|here)\b", lesson.answer(case))


def test_a_lessons_answer_says_when_the_screen_has_moved_on(app):
    opened = app("kang", lesson="more-heat")
    assert "starting point" not in opened.text and opened.screen["dock"] == ["q", "inclination_deg"]
    assert "starting point" in opened.type("q", 30).text


@pytest.mark.parametrize("page", PAPERS)
def test_a_paper_has_its_citation_h_against_q_and_a_key(app, every_tab, page):
    opened = app(page)
    assert page.capitalize() in re.search(r"<p class=subtitle>(.*?)</p>", opened.text)[1]
    first, _ = opened.screen["charts"]
    axes = [first["layout"][axis]["title"]["text"] for axis in ("xaxis", "yaxis")]
    assert axes == ["Heat flux (kW/m²)", "h (kW/m²K)"] and "Symbols" in tables_in(opened.text)


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("pore", [0.44, 0.445, 0.446, 0.45, 0.556, 0.557, 0.56, 0.561])
def test_pastuszkos_window_as_printed_agrees_with_its_verdict(pore, system):
    card, *_ = pastuszkos_cards(STUDIES["pastuszko"].case(pore_diameter=pore / 1e3, units=system))
    texts = in_words(card.value, system) + card.note.render(system)
    low, high, yours = map(float, re.findall(r"\d+\.\d+", texts))
    assert (low <= yours <= high) == ("is inside" in card.note)


def test_krasowski_is_not_valid_above_a_reduced_pressure_of_a_tenth():
    result = boiling.predict("krasowski", boiling.saturation("Water", [2.2e6, 2.21e6]), q=35e3)
    assert [each.level for each in result.notices if "Eq. 6" in each] == ["invalid"]
    below = boiling.predict("krasowski", boiling.saturation("Water", 2.2e6), q=35e3)
    assert all(each.level != "invalid" for each in below.notices)


@pytest.mark.parametrize(
    ("p", "given", "is_told"), [(1e5, {}, 0), (1e6, {}, 1), (2e4, {}, 1), (1e6, {"c_tb": 150}, 0)]
)
def test_cornwells_default_constant_far_from_one_atmosphere(p, given, is_told):
    notices = boiling.predict("cornwell", boiling.saturation("Water", p), q=5e4, **given).notices
    assert [each.level for each in notices if "on the pressure" in each] == ["caution"] * is_told


def test_compares_headline_is_the_ratio_of_its_cards_at_a_given_superheat(app):
    opened = app("compare", superheat=3, methods="cooper,huang_group_two")
    plain, enhanced = (float(value.split()[1]) for value, _ in opened.cards.values())
    gain = float(re.search(r"gives ([\d.]+) × plain at this superheat", opened.part("answer"))[1])
    assert gain == approx(enhanced / plain, rel=0.04)


def test_the_ranking_of_fluids_has_no_input_that_matters_most(app):
    assert "Matters most" not in app("sweep", view="fluids").cards


def test_a_caption_has_no_other_methods_notice_and_no_instruction(app, monkeypatch):
    reports = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))

    def feet(page, **link):
        app(page, **link)
        return [" ".join(caption(reports[-1], chart).foot) for chart in reports[-1].charts]

    assert not any("C_tb =" in each or "Rohsenow:" in each for each in feet("kang"))
    curves, regimes = feet("compare", methods="cooper,kang")
    assert "Caution: Kang:" in curves and "Kang:" not in regimes
    still_dry = feet("curve", given="q", q=5e5, history="falling")[0]
    assert "Still dry" in still_dry and "afresh" not in still_dry


def test_pins_read_at_a_glance(app):
    opened = app("huang")
    opened.test.button("pin").click()
    tables = tables_in(opened.run().type("fin_gap", 0.05).open_menu("pins").text)
    changed = {name: list(column) for name, column in tables["What changed"].items()}
    assert changed == {"Input": ["Fin tip gap"], "A": ["0.1 mm"], "Now": ["0.05 mm"]}
    assert list(tables["What that did"]["Now"][1:3]) == ["21.1 kW/m²K (+41 %)", "2.99 kW/m²K"]


def test_a_converted_value_has_three_figures_and_a_typed_one_its_own():
    assert Amount(1e-4, units.SIZE, 6).render("US") == "0.00394 in"
    assert Amount(0.7485 * 0.0254, units.SIZE, 6).render("US") == "0.7485 in"
