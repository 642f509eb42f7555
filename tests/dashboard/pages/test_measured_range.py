def specs(opened):
    return str(opened.charts)


def test_home_leads_with_one_answer_and_its_range(app):
    opened = app("home", fluid="Water", p=101325, q=1e5)
    assert opened.cards == {"Plain surface (Cooper)": ("h 9.53 kW/m²K", "Superheat 10.5 K")}
    assert "5.6 to 16 kW/m²K" in opened.part("verdict")  # 0.59 and 1.66


def test_a_card_tells_a_measured_range_from_a_claim(app):
    opened = app("compare", methods="cooper,huang_group_one,cornwell")
    assert "measured h: 1.8 to 5 kW/m²K" in opened.part("verdict")
    assert "±25 % claimed" in opened.part("answer") and "error unknown" in opened.part("answer")


def test_points_are_offered_only_near_a_measured_state(app):
    for page in ("home", "compare"):
        assert "Measured at 256 kPa" in specs(app(page, points="true"))
        assert "Measured at" not in specs(app(page))
        assert not app(page, fluid="R134a", p=3e6).test.toggle


def test_the_spread_of_the_peak_is_drawn_and_warned_of(app):
    opened = app("home", fluid="Water", p=101325, q=7e5)
    assert opened.part("verdict").startswith("Burnout possible")
    assert "its low edge, 410" in opened.part("notices") and "Burnout possible" in specs(opened)
    assert "burn out" not in opened.type("q", 400.0).text


def test_no_gain_is_given_out_of_range(app):
    outside = app("huang", fluid="Water", p=101325)
    assert "× plain" not in outside.part("answer")
    for label in ("Group Two", "Group One"):
        assert outside.cards[label][1].endswith("out of range")
    assert app("huang").part("answer").count("× plain") == 2


def test_an_uncorrected_blend_and_a_range_past_the_peak_are_marked(app):
    assert "h is too high" in app("home", fluid="R448A", T=278).part("notices")
    assert "too high" not in app("compare", fluid="R448A", T=278).part("notices")
    assert not app("home", fluid="R513A", T=278).part("notices")
    assert "top is past the peak" in app("home", fluid="Water", p=101325, superheat=14).text
    assert "top is past the peak" not in app("home", fluid="Water", p=101325, q=1e5).text
