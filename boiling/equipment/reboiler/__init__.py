"""A kettle reboiler."""
