import pytest

from boiling.core import Invalid, Note, Notice
from boiling.core.messages import flux


@pytest.mark.parametrize(
    ("kind", "level"), [(Invalid, "invalid"), (Notice, "caution"), (Note, "note")]
)
def test_a_notice_is_a_string_whose_level_and_units_survive_a_lead(kind, level):
    led = kind("Past {q}.", q=flux(1e3)).led_by("{Cooper}")
    assert (led, led.level) == ("{Cooper}: Past 1.00 kW/m².", level)
    assert led.render("US") == "{Cooper}: Past 317 Btu/h·ft²."
