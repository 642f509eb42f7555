from xml.etree import ElementTree

from boiling.dashboard.ui.components import browser_file
from boiling.dashboard.ui.guide import QUESTIONS
from boiling.dashboard.ui.navigation import PAGES


def test_every_page_has_a_question_and_a_wordless_picture():
    assert list(QUESTIONS) == list(PAGES)
    for key in PAGES:
        picture = ElementTree.fromstring(browser_file(f"tiles/{key}.svg"))
        assert len(picture) and not "".join(picture.itertext()).strip()


def test_the_questions_are_short_and_name_no_author():
    assert all(question.endswith("?") for question in QUESTIONS.values())
    words = " ".join(QUESTIONS.values()).lower().replace("?", "").split()
    assert len(words) <= 3.5 * len(QUESTIONS)  # 42 for twelve
    assert max(len(question.split()) for question in QUESTIONS.values()) <= 4
    assert not {"huang", "shah", "pastuszko", "kang", "krasowski"} & set(words)
