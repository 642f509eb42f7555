"""A caution whose way out is one press of a button."""

from collections.abc import Mapping, Sequence
from typing import Any

from boiling.core import Message, Notice
from boiling.dashboard.case.model import Study


class Offer(Notice):
    """Among a page's news it gets a button for each option: a label, and values of `study`."""

    study: Study
    options: Sequence[tuple[Message, Mapping[str, Any]]]


def offer(notice: Message, study: Study, *options: tuple[Message, Mapping[str, Any]]) -> Offer:
    made = Offer("{notice}", notice=notice)
    made.study = study
    made.options = options
    return made
