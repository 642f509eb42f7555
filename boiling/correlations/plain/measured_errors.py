"""How far each method missed the built-in measurements. `make validation` writes the figures."""

import json
from collections.abc import Mapping
from importlib import resources
from typing import NamedTuple

COVERAGE = 0.8
FILE = resources.files("boiling.correlations.plain") / "measured_errors.json"


class MeasuredErrors(NamedTuple):
    """The factors are measured over predicted h, and hold 80 % of the points between them.

    `one_point` holds after a calibration on one point. `by_source` has the mean absolute errors on
    ordinary surfaces, from the sources that test the method independently.
    """

    factors: tuple[float, float]
    one_point: tuple[float, float]
    points: int
    laboratories: int
    by_source: Mapping[str, float]
    among_best: bool


_STORED = json.loads(FILE.read_text(encoding="utf-8"))
MEASURED: Mapping[str, MeasuredErrors] = {
    key: MeasuredErrors(**figures) for key, figures in _STORED["methods"].items()
}
MEASURED_PRESSURES: Mapping[str, list[float]] = _STORED["pressures"]
