"""Units, messages, exceptions and numerics, on which everything else stands."""

from boiling.core.exceptions import BoilingError, MissingPropertyError
from boiling.core.messages import Amount, Invalid, Message, Note, Notice, Span
from boiling.core.numerics import ATMOSPHERE, GRAVITY, MICROMETRE, Array, Floats
