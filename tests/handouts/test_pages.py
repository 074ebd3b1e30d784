import re
from dataclasses import replace

import pytest

from rapid_tui.domain.exams import Room, Student
from rapid_tui.domain.plans import ExamPlan
from tests.handouts.reading import Handouts, roster
from tests.writing.rounds import (
    ANA,
    CALCULUS,
    COORDINATOR,
    LECTURER,
    LUKASZ,
    MORNING,
    SMALL,
    STANDBY,
    THUY,
    person,
    plan,
    programme,
)


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return Handouts(tmp_path_factory.mktemp("pages"), rosters={1: roster(85)})


def signing(out, exam_key=1):
    """The IDs on each attendance list, in order, by the list's room."""
    lists = {}
    for page in out.pages(exam_key, "rooms"):
        if found := re.findall(r"S\d{5}", page):
            lists.setdefault(re.search(r"Room (\S+)|No seat yet", page)[1], []).extend(found)
    return lists


def ids(first, last):
    return [f"S{number:05}" for number in range(first, last + 1)]


def test_a_cover_has_the_room_its_papers_and_whom_to_call(sample):
    cover = sample.pages(1, "rooms")[0]
    assert cover.startswith("Envelope 1 of 2 Cálculo Saturday 27 Mar 2027, 08:00–10:00 Room 0412 Papers 60")
    assert "Key at the porter's lodge" in cover
    roles = {"Proctor 1": LECTURER, "Proctor 2": LUKASZ, "Supervisor 1": ANA, "Standby": STANDBY}
    for role, who in roles.items():
        assert f"{role} {who.name} {who.cell}" in cover
    assert THUY.name not in cover


def test_the_rooms_are_filled_in_order_to_the_planned_numbers(sample):
    assert signing(sample) == {"0412": ids(1, 60), "3-10": ids(61, 85)}
    assert "roster" not in sample.warnings


def test_public_pages_show_ranges_and_no_ids_or_phones(sample):
    signs = [page for page in sample.pages(1, "rooms") if "Quiet, please" in page]
    [notice] = sample.pages(1, "notice")
    assert "Room 0412 Students from Pupil 1 to Pupil 60" in signs[0]
    assert "Room 3-10 Students from Pupil 61 to Pupil 85" in signs[1]
    assert "Pupil 1 Pupil 60 0412 Pupil 61 Pupil 85 3-10" in notice
    assert not re.search(r"S\d{5}|555", " ".join([*signs, notice]))


def test_without_a_roster_the_lines_are_numbered_and_blank(sample):
    assert "No. Name ID Signature 1 2 3 4 5 Room 3-10" in sample.pages(2, "rooms")[-1]
    assert "0412 70 3-10 5" in sample.pages(2, "notice")[0]


def test_the_crew_sheet_has_every_room_and_phone(sample):
    [sheet] = sample.pages(1, "crew")
    for who in (*CALCULUS.crew, COORDINATOR, STANDBY):
        assert f"{who.name} {who.cell}" in sheet
    assert f"2 3-10 25 {THUY.name}" in sheet
    assert STANDBY.name not in sample.pages(2, "crew")[0]


def test_an_open_post_is_marked_and_counted(sample):
    assert "Proctor 2 OPEN POST" in sample.pages(2, "rooms")[0]
    assert "OPEN POST" in sample.pages(2, "crew")[0]
    assert sample.written.warnings == ("The pages mark 1 post as OPEN POST.",)


@pytest.mark.parametrize(
    ("size", "lists"),
    [
        (50, {"0412": ids(1, 50)}),
        (88, {"0412": ids(1, 60), "3-10": ids(61, 85), None: ids(86, 88)}),
    ],
)
def test_a_roster_of_another_length_loses_nobody_and_offers_mend(tmp_path, size, lists):
    out = Handouts(tmp_path, programme(CALCULUS), {1: roster(size)})
    assert signing(out) == lists
    assert f"Cálculo has {size} students on the roster and 85 planned seats. Run `rapid mend`" in out.warnings
    assert f"Pupil {size}" in out.pages(1, "notice")[0]


@pytest.mark.parametrize("size", [0, 3])
def test_an_exam_without_rooms_says_so_and_still_lists_its_students(tmp_path, size):
    out = Handouts(tmp_path, programme(ExamPlan(CALCULUS.exam)), {1: roster(size)})
    assert signing(out).get(None, []) == ids(1, size)
    assert all("No rooms are planned" in out.pages(1, kind)[0] for kind in ("crew", "notice"))
    assert "No rooms are planned for Cálculo" in out.warnings


def test_namesakes_in_different_rooms_are_pointed_out(tmp_path):
    rooms = {Room("A", 1): (1, [ANA]), Room("B", 1): (1, [THUY])}
    twins = [Student("S00002", "Li Wei"), Student("S00001", "Li Wei")]
    out = Handouts(tmp_path, programme(plan(1, "X", MORNING, rooms)), {1: twins})
    assert signing(out) == {"A": ["S00001"], "B": ["S00002"]}
    assert '"Li Wei" in X' in out.warnings
    assert "ask a proctor for your room: Li Wei" in out.pages(1, "notice")[0]


def test_a_script_that_the_font_lacks_gets_a_warning(tmp_path):
    students = [Student("1", "Wang 王伟", "G7"), Student("2", "Aḵbar Şahin")]
    out = Handouts(tmp_path, programme(plan(1, "X", MORNING, {SMALL: (2, [ANA])})), {1: students})
    [warning] = out.written.warnings
    assert 'lacks letters of "王伟",' in warning
    assert "1 Ak\u0331bar Şahin 2 2 Wang ?? 1 G7" in out.pages(1, "rooms")[-1]


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_forty_rooms_fit_one_crew_sheet(tmp_path, paper, size):
    note = "Ask the doorkeeper at the north gate for the key, half an hour before."
    rooms = {Room(f"R{n}", 60, note): (54, [person(10 + n, f"Proctor {n}")]) for n in range(40)}
    large = programme(plan(1, "X", MORNING, rooms, [ANA, THUY, LUKASZ, LECTURER]))
    out = Handouts(tmp_path, large, paper=paper, person=ANA.key)
    [page] = out.pdf(1, "crew").pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == size
    assert "40 R39 54 Proctor 39" in out.pages(1, "crew")[0]
    assert out.pages(1, "crew")[0].count(note) == 1


def test_very_long_text_stays_on_the_paper(tmp_path):
    wordy = replace(ANA, name="Wolfeschlegelstein " * 30)
    room = Room("Great Hall " * 30, 170, "Mind the step. " * 600 + "Last word.")
    exam = plan(1, "W" * 400, MORNING, {room: (170, [wordy] * 4)}, [wordy])
    students = [replace(student, name="Featherstonehaugh " * 8) for student in roster(170)]
    out = Handouts(tmp_path, programme(exam), {1: students}, paper="letter")
    starts = []
    for kind in ("rooms", "crew", "notice"):
        for page in out.pdf(1, kind).pages:
            page.extract_text(visitor_text=lambda text, _, at, *font: text.strip() and starts.append(at[4:]))
    assert all(40 < x < 572 and 25 < y < 752 for x, y in starts)
    text = " ".join(out.pages(1, "rooms"))
    assert "Last word." in text
    assert re.findall(r"S\d{5}", text) == ids(1, 170)
