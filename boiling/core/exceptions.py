"""What is raised for impossible input."""

from boiling.core.messages import Message


class BoilingError(ValueError):
    """Impossible input. The message names the input, the cause and the way out."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))


class MissingPropertyError(BoilingError):
    """A fluid property has no trustworthy value at this state."""
