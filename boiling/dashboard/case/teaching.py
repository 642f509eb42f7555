"""What a teacher adds to a link: a question, the inputs to offer, and whether it is embedded."""

import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from boiling.core import Notice
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import CALIBRATION, Case

LONGEST = {"question": 200, "answer": 600}  # characters
MOST_INPUTS = 4
NAMES = ("question", "answer", "inputs", "embedded")


class ForAClass(NamedTuple):
    question: str = ""
    answer: str = ""
    inputs: tuple[str, ...] = ()
    embedded: bool = False

    def to_link(self) -> dict[str, str]:
        texts = (self.question, self.answer, ",".join(self.inputs), "true" * self.embedded)
        return {name: text for name, text in zip(NAMES, texts, strict=True) if text}


def one_line(text: str) -> str:
    """Without the characters that cannot be seen, which can turn the text around them."""
    spaced = " ".join(text.split())
    return "".join(each for each in spaced if unicodedata.category(each) not in ("Cc", "Cf", "Cs"))


def offered_inputs(case: Case) -> dict[str, Parameter]:
    left_out = {CALIBRATION.name, *(each.name for each in own_fluid.INPUTS)}
    return {name: each for name, each in case.in_use.items() if name not in left_out}


def from_link(case: Case, texts: Mapping[str, str]) -> tuple[ForAClass, list[Notice]]:
    notices = []
    words = {name: texts.get(name, "") for name in LONGEST}
    for name, most in LONGEST.items():
        if len(words[name]) > most:
            words[name] = ""
            notices.append(
                Notice(f"In the link: the {name} is over {most} characters, so it is left out.")
            )
    named = [each for each in dict.fromkeys(texts.get("inputs", "").split(",")) if each]
    inputs = tuple(each for each in named if each in case.study.parameters)[:MOST_INPUTS]
    if len(inputs) < len(named):
        notices.append(
            Notice(f"In the link: inputs takes the names of up to {MOST_INPUTS} of this page's.")
        )
    question, answer = map(one_line, words.values())
    return ForAClass(question, answer, inputs, texts.get("embedded") == "true"), notices
