"""Tables of SI values, shown or exported in either system of units."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Any

from boiling.core import units
from boiling.core.messages import in_words
from boiling.core.units import Quantity, System

if TYPE_CHECKING:
    import pandas as pd

Heading = str | tuple[str, Quantity]
H_COLUMN = ("h", units.COEFFICIENT)
FLUX_COLUMN = ("Heat flux", units.HEAT_FLUX)
SUPERHEAT_COLUMN = ("Superheat", units.TEMPERATURE_DIFFERENCE)
POINT_COLUMNS = (H_COLUMN, FLUX_COLUMN, SUPERHEAT_COLUMN)
_SHORT = 26  # characters; a page keeps such a cell on one line


def _is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value))


@dataclass(frozen=True)
class Table:
    """A heading with a quantity marks a column of numbers; None or NaN leaves a cell blank.

    `apart_from` names the inputs that do not hold for its rows, which a file then leaves out.
    """

    title: str
    headings: Sequence[Heading]
    rows: Sequence[Sequence[Any]]
    note: str = ""
    apart_from: tuple[str, ...] = ()

    def _titles(self, system: System) -> list[str]:
        return [
            heading if isinstance(heading, str) else heading[1].heading(heading[0], system)
            for heading in self.headings
        ]

    def frame(self, system: System) -> "pd.DataFrame":
        """At full precision, with the units in the column names."""
        import pandas as pd  # slow to import, and only downloads need it

        def cell(heading: Heading, value: Any) -> Any:
            if _is_blank(value):
                return None
            if isinstance(heading, str):
                return value if isinstance(value, int) else in_words(value, system)
            return heading[1].shown(float(value), system)

        cells = [list(map(cell, self.headings, row)) for row in self.rows]
        return pd.DataFrame(cells, columns=self._titles(system))

    def html(self, system: System) -> str:
        """To three significant figures, with all text escaped."""
        numeric = [
            not isinstance(heading, str) or any(isinstance(row[i], int) for row in self.rows)
            for i, heading in enumerate(self.headings)
        ]

        def text(heading: Heading, value: Any) -> str:
            if _is_blank(value):
                return "–"
            if isinstance(heading, str):
                return f"{value:,}" if isinstance(value, int) else in_words(value, system)
            return heading[1].number(value, system)

        def cell(tag: str, words: str, right: bool) -> str:
            kind = "short" if len(words) <= _SHORT else "long"
            if right:
                kind = "number"
            return f"<{tag} class={kind}>{escape(words)}</{tag}>"

        def line(tag: str, texts: Iterable[str]) -> str:
            cells = (cell(tag, *each) for each in zip(texts, numeric, strict=True))
            return f"<tr>{''.join(cells)}</tr>"

        body = "".join(line("td", map(text, self.headings, row)) for row in self.rows)
        note = self.note and f"<p class=note>{escape(in_words(self.note, system))}</p>"
        return (
            f"<div class=table><h3>{escape(self.title)}</h3><div class=scroll tabindex=0><table>"
            f"<thead>{line('th', self._titles(system))}</thead><tbody>{body}</tbody>"
            f"</table></div>{note}</div>"
        )
