import datetime as dt

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rapid_tui.domain.errors import Cancelled
from rapid_tui.domain.progress import Progress
from rapid_tui.domain.text import clean_lines
from rapid_tui.sheets.writing.titles import sheet_titles
from rapid_tui.sheets.writing.workbook import Sheet, write_workbook
from tests.writing.books import cells

ANY_TEXT = st.text(st.characters(exclude_categories=()), max_size=40)


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "0412", "3-10", "+57 300", "@home", "TRUE", "_x0041_"])
def test_text_stays_text(tmp_path, text):
    write_workbook(tmp_path / "a.xlsx", [Sheet("S", [text], [[text]])])
    assert cells(tmp_path / "a.xlsx") == {"S": [[text], [text]]}


def test_numbers_dates_and_times_keep_their_types(tmp_path):
    row = [3, 1.5, dt.date(2027, 3, 30), dt.time(8, 30)]
    write_workbook(tmp_path / "a.xlsx", [Sheet("S", list("abcd"), [row])])
    assert cells(tmp_path / "a.xlsx")["S"][1] == row


@settings(derandomize=True, max_examples=30, deadline=None)
@given(ANY_TEXT)
def test_any_text_gives_a_workbook_that_opens(tmp_path_factory, text):
    path = tmp_path_factory.mktemp("any") / "a.xlsx"
    write_workbook(path, [Sheet(text, ["Name", "n"], [[text, 1]], caption=text)])
    assert list(cells(path).values()) == [[["Name", "n"], [clean_lines(text), 1]]]


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(ANY_TEXT | st.sampled_from(["ODE", "ode", "History", "'a'", "x" * 30 + "'y", "a/b"])))
def test_titles_are_legal_and_unique(wanted):
    titles = sheet_titles(wanted)
    assert len({title.casefold() for title in titles} - {"history"}) == len(wanted)
    for title in titles:
        assert 0 < len(title.encode("utf-16-le")) <= 62
        assert not set(title) & set("\\/?*[]:")
        assert title == title.strip("'")


def test_a_sheet_is_ready_to_print(tmp_path):
    sheet = Sheet("S", ["Name", "Note"], [["Maximiliana Featherstonehaugh", "word " * 60]], caption="R&D")
    write_workbook(tmp_path / "a.xlsx", [sheet])
    page = openpyxl.load_workbook(tmp_path / "a.xlsx")["S"]
    assert page["A1"].font.bold
    assert (page.freeze_panes, page.print_title_rows) == ("A2", "$1:$1")
    assert page.sheet_properties.pageSetUpPr.fitToPage
    assert 29 < page.column_dimensions["A"].width < page.column_dimensions["B"].width <= 40
    assert page["B2"].alignment.wrap_text
    assert page.row_dimensions[2].height >= 8 * 15
    assert "R&&D" in page.oddHeader.left.text


def test_cancelling_leaves_no_file(tmp_path):
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        write_workbook(tmp_path / "a.xlsx", [Sheet("S", ["a"], [])], progress=progress)
    assert not list(tmp_path.iterdir())
