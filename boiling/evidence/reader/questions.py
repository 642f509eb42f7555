"""What the reader has to ask or tell the owner of a file."""

from boiling.core import BoilingError

FAR_OFF = 300  # Columns that differ by this factor have lost or gained a thousand.
_MOST_QUOTED = 20


class InputNeeded(BoilingError):
    """`question` suits a page; the full message adds how to answer in a library call."""

    def __init__(self, question: str, argument: str = "") -> None:
        hint = f" In read_measurements, pass {argument}." if argument else ""
        super().__init__(question + hint)
        self.question = question
        self.argument = argument


class UnitsNeeded(InputNeeded):
    """A column in use has no known unit."""


class AmbiguousNumber(InputNeeded):
    """The file does not show whether its decimal mark is a point or a comma."""


class Caution(str):
    """A note that puts the numbers in doubt."""


def another_table(line: int) -> BoilingError:
    return BoilingError(
        f"Line {line} starts another table, with other names or units. Put each "
        "table in its own file, or join them under one header with a series column."
    )


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def quoted(*texts: str) -> str:
    """Text from a file, fit to go into a message."""
    shown = ", ".join(f"“{shorten(text)}”" for text in texts[:_MOST_QUOTED])
    return shown + (" and more" if len(texts) > _MOST_QUOTED else "")
