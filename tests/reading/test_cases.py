"""Whole rounds whose content is known."""

import datetime as dt
import json
import subprocess
import sys

import pytest

from rapid_tui.domain.labels import Labels
from rapid_tui.sheets.reading.files.opening import open_sheets
from rapid_tui.sheets.reading.findings import Findings
from tests.reading.files import CASES, DATA, ROOT, capacities, needs_cases, only_fault, sound

AS_KEPT = sorted(path for path in (DATA / "as-kept").iterdir() if path.is_dir())
SMALL = sorted(truth.parent for truth in DATA.glob("small/*/truth.json"))
ROUNDS = [
    *((folder, folder.parent) for folder in AS_KEPT),
    *((folder, folder) for folder in (DATA / "paper" / "round-1", *SMALL)),
    *(pytest.param(CASES / name, CASES / name, marks=needs_cases) for name in ("faculty", "university/round")),
]


@pytest.mark.parametrize(("folder", "truth_folder"), ROUNDS, ids=lambda path: path.name)
def test_a_round_is_read_as_its_truth_describes_it(folder, truth_folder):
    truth = json.loads((truth_folder / "truth.json").read_text(encoding="utf-8"))
    tables = sound(folder)
    rooms, logged = Labels(truth["rooms"]), Labels(ta["name"] for ta in truth["tas"])

    assert tables.warnings == ()
    assert capacities(tables) == truth["rooms"]
    for read, true in zip(tables.exams, truth["tests"], strict=True):
        date = dt.date.fromisoformat(true["date"])
        assert (read.name, read.month, read.day) == (true["name"], date.month, date.day)
        assert (read.start, read.end, read.students) == (true["start"], true["end"], true["students"])
        assert read.weekday in (None, true["weekday"])
        assert set(map(rooms.find, read.offer.rooms)) == set(true["rooms"])
    for read, true in zip(tables.personnel.rows, truth["tas"], strict=True):
        assert (read.who.name, read.who.id, read.level) == (true["name"], true["id"], true["level"])
        assert (read.experience, read.free) == (true["experience"], set(map(tuple, true["free"])))
    totals = {logged.find(row.who.name): row.total for row in tables.log.rows}
    assert totals == {ta["name"]: ta["served"] for ta in truth["tas"]}


@pytest.mark.parametrize("number", [1, 2, 3])
def test_the_sample_has_no_warnings_and_dates_that_fit_their_weekdays(number):
    tables = sound(ROOT / "rapid_tui" / "sample" / f"round-{number}")
    assert tables.warnings == ()
    assert all(dt.date(e.year, e.month, e.day).weekday() == e.weekday for e in tables.exams)


def test_the_sample_has_the_papers_rooms_and_enrolments():
    sample, paper = sound(ROOT / "rapid_tui" / "sample" / "round-1"), sound(DATA / "paper" / "round-1")
    assert capacities(sample) == capacities(paper)
    for ours, theirs in zip(sample.exams, paper.exams, strict=True):
        assert (ours.students, set(ours.offer.rooms)) == (theirs.students, set(theirs.offer.rooms))
    assert {row.subject.text for row in sample.professors} == {exam.name for exam in sample.exams}


def test_reading_loads_neither_pandas_nor_openpyxl():
    script = (
        "import sys, pathlib, rapid_tui.sheets.reading as r; r.read_tables([pathlib.Path(sys.argv[1])]);"
        "print({'pandas', 'openpyxl'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", script, AS_KEPT[1]], capture_output=True, text=True, cwd=ROOT)
    assert done.stdout.strip() == "set()"


@needs_cases
def test_exams_with_the_same_rooms_share_one_tuple():
    exams = sound(CASES / "university" / "round" / "Exams.xlsx").exams
    assert len({id(exam.offer.rooms) for exam in exams}) == 3


@needs_cases
@pytest.mark.parametrize("path", sorted((CASES / "formats").glob("*.[xo]*")), ids=lambda path: path.name)
def test_a_strangers_workbook_is_refused_with_what_was_looked_for(path):
    assert ("password" if "protected" in path.name else "Looked for: Room_Data") in only_fault(path)


def first_sheet(name):
    return [list(row.cells.values()) for row in open_sheets(CASES / "formats" / name, name, Findings())[0].rows]


@needs_cases
@pytest.mark.parametrize("name", ["date.xlsx", "date.xlsb", "date.ods", "date_1904.xls", "date_1904.xlsx"])
def test_dates_are_the_same_in_every_format_and_epoch(name):
    assert first_sheet(name)[0] == ["2021-01-01", "15"]


@needs_cases
def test_excels_error_cells_are_not_empty():
    assert {"#DIV/0!", "#NAME?", "#VALUE!", "#REF!", "#N/A"} <= {row[0] for row in first_sheet("errors.xlsx")}
