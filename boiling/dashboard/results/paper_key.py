"""What ties a page's worked equations to its paper."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from boiling.dashboard.results.table import Table


class PaperKey(NamedTuple):
    """`equations` are LaTeX in the paper's symbols, by their captions.

    Each of `symbols` is ours, the paper's, and the meaning. `differences` is where we depart.
    """

    equations: Mapping[str, Sequence[str]]
    symbols: Sequence[tuple[str, str, str]]
    differences: str

    def table(self) -> Table:
        return Table("Symbols", ["Here", "In the paper", "Meaning"], self.symbols, self.differences)
