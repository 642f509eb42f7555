"""Units, messages, exceptions and numerics, on which everything else stands."""
