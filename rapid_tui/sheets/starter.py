"""Starter workbooks: a small round to type over, which imports and solves as it is."""

import datetime as dt
from pathlib import Path
from tempfile import TemporaryDirectory

from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.labels import fold
from rapid_tui.domain.people import Level
from rapid_tui.domain.times import Slot
from rapid_tui.domain.wording import listing
from rapid_tui.sheets.writing.workbook import Sheet, Value, write_workbook

_WEEKS_AHEAD = 4
_ROOMS = (
    ("A-101", 54, "Key at the front desk"),
    ("A-102", 48, "Key at the front desk"),
    ("A-201", 60, "Card"),
    ("B-110", 108, "Doorkeeper"),
    ("B-204", 40, "Wheelchair ramp"),
    ("Main Hall", 160, "Doorkeeper"),
)
# Each with its weekly slot, its students and the rooms offered.
_EXAMS = (
    ("Calculus", Slot(0, 8 * 60, 10 * 60), 210, "A-101; A-102; B-110; Main Hall"),
    ("Algebra", Slot(2, 10 * 60, 12 * 60), 150, "A-101; A-201; B-110; B-204"),
    ("Statistics", Slot(4, 14 * 60, 16 * 60), 95, "A-101; A-102; B-204"),
)
_ASSISTANTS = (
    ("Ana Muñoz", 4, Level.UNDERGRADUATE),
    ("Ben Okafor", 1, Level.UNDERGRADUATE),
    ("Chloé Martin", 3, Level.POSTGRADUATE),
    ("Dev Nair", 2, Level.UNDERGRADUATE),
    ("Elif Demir", 5, Level.POSTGRADUATE),
    ("Felipe Araújo", 0, Level.UNDERGRADUATE),
    ("Grace Lin", 2, Level.POSTGRADUATE),
    ("Hugo Lindström", 3, Level.UNDERGRADUATE),
)
_LECTURERS = (
    ("Irene Salazar", "yes", "Calculus"),
    ("Jonas Weber", "", "Calculus"),
    ("Karim Haddad", "yes", "Algebra"),
    ("Lucía Ferrer", "", "Algebra"),
    ("Mei Tanaka", "yes", "Statistics"),
)
_SLOTS = tuple(Slot(day, hour * 60, (hour + 2) * 60) for day in range(6) for hour in range(8, 18, 2))
_PERSON = ("Name", "Cell", "email", "ID", "Experience", "Level")


def write_starters(folder: Path) -> list[Path]:
    """Write the five tables into `folder`, a workbook each, or none if one of them is there already."""
    sheets = {folder / f"{sheet.title}.xlsx": sheet for sheet in _sheets(dt.date.today())}
    try:
        if taken := [path.name for path in sheets if path.exists()]:
            raise RapidError(f"{folder} already holds {listing(taken)}. Choose another folder.")
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=folder) as drafts:
            for path, sheet in sheets.items():
                write_workbook(Path(drafts, path.name), [sheet])
            for path in sheets:
                Path(drafts, path.name).rename(path)
    except OSError as error:
        raise RapidError(f"Cannot write to {folder}: {error.strerror}.") from error
    return list(sheets)


def _sheets(today: dt.date) -> list[Sheet]:
    people: list[list[Value]] = [
        [name, f"555-{100 + number:04}", _email(name), f"T{1001 + number}", experience, str(level)]
        for number, (name, experience, level) in enumerate(_ASSISTANTS)
    ]
    lecturers = [
        [name, coordinator, subject, "", f"555-{150 + number:04}", _email(name)]
        for number, (name, coordinator, subject) in enumerate(_LECTURERS)
    ]
    return [
        Sheet("Room_Data", ("Room", "Capacity", "Observations"), _ROOMS),
        Sheet("Exams", ("Test", "Date", "Start", "End", "Students", "Rooms"), _exams(today)),
        Sheet(
            "Personnel_Time",
            (*_PERSON, *map(str, _SLOTS)),
            [[*person, *_week(number)] for number, person in enumerate(people)],
            frozen_columns=1,
            upright=range(len(_PERSON), len(_PERSON) + len(_SLOTS)),
        ),
        Sheet("Proctor_Log", (*_PERSON, "Total"), [[*person, 0] for person in people]),
        Sheet("Professors", ("Name", "Coordinator", "Subject", "Subject_2", "Cell", "email"), lecturers),
    ]


def _exams(today: dt.date) -> list[list[Value]]:
    monday = today + dt.timedelta(weeks=_WEEKS_AHEAD, days=-today.weekday())
    return [
        [name, monday + dt.timedelta(day), dt.time(start // 60), dt.time(end // 60), students, rooms]
        for name, (day, start, end), students, rooms in _EXAMS
    ]


def _week(person: int) -> list[Value]:
    """A timetable that leaves three people in four free at any hour."""
    return [1 if (person + slot) % 4 else "" for slot in range(len(_SLOTS))]


def _email(name: str) -> str:
    return f"{'.'.join(map(fold, name.split()))}@example.edu"
