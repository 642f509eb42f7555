def specs(opened):
    return str(opened.charts)


def test_home_leads_with_one_answer_and_its_range(app):
    text = app("home", fluid="Water", p=101325, q=1e5).text
    assert "Recommended: Cooper</div><div class='value'>9.53" in text
    assert "5.6 to 16 kW/m²K" in text and "504 points of 2 laboratories" in text  # 0.59 and 1.66


def test_a_card_tells_a_measured_range_from_a_claim(app):
    text = app("compare", methods="cooper,huang_group_one,cornwell").text
    assert "80 % of measured: 1.8 to 5 kW/m²K" in text
    assert "Not measured; claimed ±25 %" in text and "No measurements to check it" in text


def test_points_are_offered_only_near_a_measured_state(app):
    for page in ("home", "compare"):
        assert "Measured at 256 kPa" in specs(app(page, points="true"))
        assert "Measured at" not in specs(app(page))
        assert not app(page, fluid="R134a", p=3e6).test.toggle


def test_the_spread_of_the_peak_is_drawn_and_warned_of(app):
    opened = app("home", fluid="Water", p=101325, q=7e5)
    assert "Some surfaces burn out by now" in opened.text and "measured peaks" in specs(opened)
    assert "burn out" not in opened.type("q", 600.0).text


def test_a_gain_worked_out_of_range_is_marked(app):
    assert "Not reliable: out of range" in app("huang", fluid="Water", p=101325).text
    assert "Not reliable" not in app("huang").text


def test_an_uncorrected_blend_and_a_range_past_the_peak_are_marked(app):
    assert "Too high: no mixture correction" in app("home", fluid="R448A", T=278).text
    assert "Too high" not in app("compare", fluid="R448A", T=278)._data("answer")[0]["answer"]
    assert "Too high" not in app("home", fluid="R513A", T=278).text
    assert "Gorenflo 60" not in app("home", fluid="R448A", p=4e6).text
    assert "top is past the peak" in app("home", fluid="Water", p=101325, superheat=14).text
    assert "top is past the peak" not in app("home", fluid="Water", p=101325, q=1e5).text
