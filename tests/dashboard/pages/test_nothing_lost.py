"""What the user has said on Data stays said, and their names stay in their place."""

import io

import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from boiling.core import Message
from boiling.dashboard.studies.data.intake import shortened
from boiling.dashboard.studies.data.overruling import moved
from tests.dashboard.pages.test_rig_readings import enter

LINK = {"fluid": "Water", "p": 101325, "method": "rohsenow", "fit_to": "all", "cut": "false"}
ROWS = ["100,9", "200,11.3", "400,14.2", "600,16.3", "800,17.9"]


def paste(opened, *lines):
    opened.test.text_area("pasted").set_value("\n".join(lines))
    return opened.run()


def test_the_sheet_and_the_series_outlast_another_page(app):
    def run(*superheats):
        rows = [(name, q, dT * q**0.33) for name, dT in superheats for q in (100, 200, 400)]
        return pd.DataFrame(rows, columns=["series", "q (kW/m2)", "superheat (K)"])

    file = io.BytesIO()
    with pd.ExcelWriter(file) as book:
        run(("only", 2.5)).to_excel(book, sheet_name="First", index=False)
        run(("a", 2), ("b", 1.4)).to_excel(book, sheet_name="Second", index=False)
    opened = app("data", data="upload", **LINK)
    opened.test.session_state["own-data"]["file"] = ("runs.xlsx", file.getvalue())
    first = opened.run().cards
    series = opened.choose("Sheet", "Second").test.selectbox
    (box,) = [each for each in series if each.label.startswith("Series")]
    box.select_index(1)
    chosen = opened.run().cards
    assert opened.open("huang").open("data").cards == chosen != first


def test_an_edit_of_a_pasted_table_keeps_its_units_and_its_overruled_rows(app):
    opened = paste(app("data", data="paste", **LINK), "q,dT", *ROWS)
    opened.choose("Unit of column 1", "kW/m²").choose("Unit of column 2", "K")
    enter(opened, "Leave out lines", "4")
    paste(opened, "q,dT", "70,8", *ROWS)
    assert opened.cards["Points scored"][0] == "5"
    assert [box.value for box in opened.test.text_input if "Leave" in box.label] == ["5"]


@given(st.sets(st.integers(1, 8)), st.integers(0, 8), st.integers(0, 7))
def test_overruled_lines_follow_their_rows(lines, inserted_at, deleted):
    before = list("abcdefgh")
    after = [*before[:deleted], *before[deleted + 1 :]]
    after.insert(inserted_at, before[deleted])  # a row that moved counts as a new one, or stays
    runs = moved(tuple((each, each) for each in lines), "\n".join(before), "\n".join(after))
    rows = {after[line - 1] for first, last in runs for line in range(first, last + 1)}
    chosen = {before[line - 1] for line in lines}
    assert rows <= chosen and len(chosen - rows) <= 1


def test_a_fault_in_an_overrule_is_told_beside_its_box(app):
    opened = paste(app("data", data="paste", **LINK), "q (kW/m2),dT (K)", *ROWS)
    bodies = [each.proto.body for each in enter(opened, "Leave out lines", "x").test.get("html")]
    fault, heading = (
        next(place for place, body in enumerate(bodies) if words in body)
        for words in ("is not a line number", "class='caption'")
    )
    assert fault > heading


def test_an_own_fluid_is_headed_with_its_own_name(app):
    opened = app("huang").choose("Fluid", "Your own fluid")
    assert "(own values)</bdi>" in opened.text


def test_a_name_cannot_turn_or_crowd_the_text_around_it():
    assert Message("{name}: read", name="runs\u202evsc.exe") == "runsvsc.exe: read"
    assert len(shortened("x" * 500)) == 80
