"""The plain-surface method to start from."""

from boiling.core import Message
from boiling.correlations.plain.gorenflo import FEW_DATA, tabulated_h0
from boiling.fluids import Saturation, identity


def suits_gorenflo(sat: Saturation) -> bool:
    """Not in water, where he does worse than Cooper even on a known surface."""
    return bool(tabulated_h0(identity(sat))) and sat.fluid not in ("Water", *FEW_DATA)


def advice(sat: Saturation) -> Message:
    words = "Cooper is best for unknown surfaces."
    if suits_gorenflo(sat):
        words += " Roughness and material known? Use Gorenflo, on Compare."
    return Message(words)
