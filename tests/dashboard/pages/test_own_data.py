import pytest

POINTS = "10.5,4.2\n20,5.1\n35.5,6.3\n50,7\n72.5,7.9\n95,8.6\n"


@pytest.fixture
def pasted(app, every_tab):
    def paste(text):
        opened = app("data", data="paste", fluid="Water", p=101325, cut="false")
        opened.test.text_area("pasted").set_value(text)
        return opened.run()

    return paste


def test_units_are_asked_for_and_never_guessed(pasted):
    opened = pasted("q,dT\n" + POINTS)
    assert not opened.charts and "class=refusal" in opened.text
    opened.choose("Unit of column 1", "kW/m²").choose("Unit of column 2", "K")
    assert opened.charts and "<td class=number>10.5</td><td class=number>4.20</td>" in opened.text
    assert (
        "Taken from the sidebar, as the data do not say: fluid Water, pressure 101.325 kPa"
        in opened.text
    )


def test_rows_left_out_are_listed_and_users_text_stays_text(pasted):
    opened = pasted("q (kW/m2),dT (K)\n" + POINTS + "<b>x</b>,1\n")
    assert "<td class=number>8</td>" in opened.text
    assert "&lt;b&gt;x" in opened.text and "<b>x</b>" not in opened.text


def test_one_point_is_enough_to_calibrate(pasted):
    opened = pasted("q (kW/m2),h (kW/m2K)\n100,6.2094\n")
    assert "0.400 <small>µm" in opened.text  # the roughness at which Cooper gives this h
    assert "No point is left to test it on" in opened.text


def test_the_data_outlive_a_visit_to_another_page_and_stay_in_their_session(app, pasted):
    opened = pasted("q (kW/m2),dT (K)\n" + POINTS)
    assert not app("data", data="paste").charts
    assert opened.open("compare").open("data").charts
