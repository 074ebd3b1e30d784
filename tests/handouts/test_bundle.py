import subprocess
import sys

import pytest

from rapid_tui.domain.errors import Cancelled, RapidError
from rapid_tui.domain.exams import Room
from rapid_tui.domain.progress import Progress
from rapid_tui.handouts.bundle import Options, write_handouts
from tests.handouts.reading import Handouts
from tests.writing.rounds import (
    ANA,
    CALCULUS,
    COORDINATOR,
    ISIK,
    MORNING,
    SAMPLE,
    STANDBY,
    THUY,
    person,
    plan,
    programme,
)


def test_every_file_written_is_reported(tmp_path):
    files = Handouts(tmp_path).written.files
    assert sorted(files) == sorted(path for path in tmp_path.rglob("*") if path.is_file())
    assert len(files) == 2 * 3 + 6 + 5 + 1


def test_namesakes_get_files_of_their_own_whose_names_last(tmp_path):
    def calendars(folder, *crew):
        exam = plan(1, "X", MORNING, {Room("A", 200): (150, crew)})
        return {name.casefold() for name in Handouts(folder, programme(exam)).names("calendars")}

    together = calendars(tmp_path / "a", person(8, "ANA MUÑOZ"), person(9, ANA.name), ANA)
    assert len(together) == 3
    assert calendars(tmp_path / "b", ANA) < together


@pytest.mark.parametrize(
    ("exam", "stem", "people"), [(1, "Cálculo_1", [*CALCULUS.crew, STANDBY]), (2, "ODE_2", [ANA, ISIK])]
)
def test_one_exam_gives_its_pages_and_its_peoples_whole_calendars(tmp_path, exam, stem, people):
    out = Handouts(tmp_path, exam=exam)
    assert out.names("exams") == {f"{stem}_rooms", f"{stem}_crew", f"{stem}_notice"}
    assert {row["Name"] for row in out.merge()} == {who.name for who in people}
    assert len(out.events(ANA)) == 2


@pytest.mark.parametrize(
    ("who", "pages", "mails"),
    [(THUY, set(), 1), (ANA, {"Cálculo_1_crew"}, 1), (COORDINATOR, {"Cálculo_1_crew"}, 0)],
)
def test_one_person_gets_their_mail_and_the_crew_sheets_of_exams_that_they_run(tmp_path, who, pages, mails):
    out = Handouts(tmp_path, person=who.key)
    assert (out.names("exams"), len(out.names("mail"))) == (pages, mails)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"time_zone": "Mars/Olympus"}, "not a time zone"),
        ({"time_zone": "Europe"}, "not a time zone"),
        ({"time_zone": "../Madrid"}, "not a time zone"),
        ({"paper": "a5"}, "a4 or letter"),
        ({"sender": "the office"}, "not one address"),
        ({"mail_template": "{reason}"}, "line 1"),
    ],
)
def test_a_bad_setting_is_refused_before_anything_is_written(tmp_path, option, message):
    with pytest.raises(RapidError, match=message):
        Handouts(tmp_path, **option)
    assert not list(tmp_path.iterdir())


def test_progress_is_reported_and_the_work_can_be_stopped(tmp_path):
    steps = []

    def listen(stage, done, total):
        steps.append((done, total))
        if stage == "Writing the mail":
            progress.cancel()

    progress = Progress(listen)
    with pytest.raises(Cancelled):
        write_handouts(tmp_path, SAMPLE, {}, Options("record", 1), progress)
    assert steps == [(0, 2), (1, 2), (0, 6)]


def test_the_template_loads_no_pdf_or_calendar_library():
    code = "import sys, rapid_tui.handouts.template; print({'reportlab', 'icalendar'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
