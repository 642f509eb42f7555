"""A caution whose way out is one press of a button."""

from collections.abc import Mapping
from typing import Any

from boiling.core import Message, Notice
from boiling.dashboard.case.model import Study


class Offer(Notice):
    """Among a page's news it gets a button, `label`, that sets `values` in `study`."""

    label: Message
    study: Study
    values: Mapping[str, Any]


def offer(notice: Message, label: Message, study: Study, **values: Any) -> Offer:
    made = Offer("{notice}", notice=notice)
    made.label = label
    made.study = study
    made.values = values
    return made
