"""The user's own measurements of a bundle."""

from boiling.core import units
from boiling.correlations.parameters import Parameter


def _measured(name: str, label: str, help_text: str) -> Parameter:
    return Parameter(name, label, None, help_text, units.COEFFICIENT, (200, 50e3))


WHOLE = _measured("h_bundle", "Whole bundle", "Your measured mean h with all the tubes heated.")
SINGLE = _measured("h_single", "Single tube", "Your measured h of one such tube alone in the pool.")
UPPER = _measured(
    "h_upper", "Upper tube, all heated", "Your h of an upper tube with those below on."
)
UPPER_ALONE = _measured(
    "h_upper_alone", "Upper tube, alone", "Your h of that tube with the others off."
)
MEASURED = (WHOLE, SINGLE, UPPER, UPPER_ALONE)
