import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boiling.core import Amount, Invalid, Message, Note, Notice, Span, units
from boiling.core.messages import flux


@pytest.mark.parametrize(
    ("kind", "level"), [(Invalid, "invalid"), (Notice, "caution"), (Note, "note")]
)
def test_a_notice_is_a_string_whose_level_and_units_survive_a_lead(kind, level):
    led = kind("Past {q}.", q=flux(1e3)).led_by("{Cooper}")
    assert (led, led.level) == ("{Cooper}: Past 1.00 kW/m².", level)
    assert led.render("US") == "{Cooper}: Past 317 Btu/h·ft²."


@given(
    st.sampled_from([units.HEAT_FLUX, units.TEMPERATURE, units.SIZE, units.NUMBER]),
    st.sampled_from(["SI", "US"]),
    st.floats(1, 5000),
    st.floats(1e-7, 0.1),
)
def test_a_value_reads_as_above_the_limit_that_it_is_above(quantity, system, limit, excess):
    value, span = Amount(limit * (1 + excess), quantity), Span(limit / 2, limit, quantity, 4)
    words = Message("{value} above {span}", value=value, span=span).render(system)
    numbers = re.findall(r"-?[\d.]+(?:e[-+]\d+)?", words.replace(",", "").replace("−", "-"))
    assert float(numbers[0]) > float(numbers[2])


def test_only_amounts_that_would_read_alike_get_more_digits():
    words = Message(
        "{q}, {peak}, {clear}", q=flux(1108.4e3), peak=flux(1107.6e3), clear=flux(620.3e3)
    )
    assert words == "1,108.4 kW/m², 1,107.6 kW/m², 620 kW/m²"
