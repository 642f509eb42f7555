"""Formulas that a workbook holds without their values, as when a script wrote it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from boiling.core import BoilingError
from boiling.evidence.reader.questions import InputNeeded

Place = tuple[int, int]  # A cell's line, and the index of its column.


def unsaved_words(places: Sequence[Place]) -> str:
    if not places:
        return ""
    from openpyxl.utils import get_column_letter

    line, index = places[0]
    cell = f"{get_column_letter(index + 1)}{line}"
    subject = f"The formula in {cell} has no saved value"
    if len(places) > 1:
        subject = f"The formulas in {cell} and {len(places) - 1:,} more have no saved values"
    return (
        f"{subject}, and formulas are not calculated here. Open the workbook in Excel or "
        "LibreOffice, recalculate it and save it again."
    )


@contextmanager
def blaming(places: Sequence[Place]) -> Iterator[None]:
    """Puts the formulas first in any refusal, since their cells look filled to the user."""
    try:
        yield
    except BoilingError as error:
        if not places:
            raise
        cause = unsaved_words(places)
        if isinstance(error, InputNeeded):
            raise type(error)(f"{cause} {error.question}", error.argument) from error
        raise BoilingError(f"{cause} {error}") from error
