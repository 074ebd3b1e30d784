"""Reads every table among the files, and settles between two of one kind."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from types import MappingProxyType
from typing import TypeVar

from rapid_tui.domain.exams import Room
from rapid_tui.domain.labels import clean, fold
from rapid_tui.domain.tables import DateOrder, ExamRow, Log, StudentRow, Tables
from rapid_tui.domain.wording import count
from rapid_tui.sheets.reading import layouts
from rapid_tui.sheets.reading.files.folders import find_files
from rapid_tui.sheets.reading.findings import Findings
from rapid_tui.sheets.reading.headers import Vocabulary
from rapid_tui.sheets.reading.search import Search
from rapid_tui.sheets.reading.table import Table
from rapid_tui.sheets.reading.tables.available_rooms import read_available_rooms
from rapid_tui.sheets.reading.tables.exams import read_exams
from rapid_tui.sheets.reading.tables.log import read_log
from rapid_tui.sheets.reading.tables.personnel import read_personnel
from rapid_tui.sheets.reading.tables.professors import read_professors
from rapid_tui.sheets.reading.tables.rooms import read_rooms
from rapid_tui.sheets.reading.tables.students import read_students

T = TypeVar("T")


def read_tables(
    paths: Sequence[Path],
    *,
    columns: Mapping[str, str] = MappingProxyType({}),
    date_order: DateOrder | None = None,
) -> Tables:
    """The tables in these files and folders. Bad input raises nothing: it is all in `Tables.faults`.

    `columns` maps the user's headers to ours.
    """
    findings = Findings()
    search = Search(Vocabulary(columns, findings), findings)
    for path, name in find_files(paths, findings).items():
        search.look_in(path, name)
    search.conclude([clean(str(path)) for path in paths])

    def read(reader: Callable[[Table], T], *kinds: layouts.Layout) -> list[tuple[Table, T]]:
        return [(table, reader(table)) for table in search.of_kind(*kinds)]

    room_tables = read(read_rooms, layouts.ROOM_DATA)
    room_data = _agreed(room_tables, lambda data: frozenset(data.rooms), findings)
    rooms = room_data.rooms if room_data else None
    exam_tables = read(lambda table: _exams(table, date_order, rooms), layouts.EXAMS, layouts.AVAILABLE_ROOMS)
    exams = _agreed(exam_tables, _exam_facts, findings)
    personnel = _agreed(read(read_personnel, layouts.PERSONNEL_TIME), lambda found: frozenset(found.rows), findings)
    professors = _agreed(read(read_professors, layouts.PROFESSORS), frozenset, findings)
    log = _fullest(read(lambda table: read_log(table, date_order), layouts.PROCTOR_LOG), findings)
    students = _rosters(read(read_students, layouts.STUDENTS), findings)
    return Tables(
        rooms=rooms,
        exams=exams,
        personnel=personnel,
        professors=professors,
        log=log,
        students=students,
        faulty_rooms=tuple(name for _, data in room_tables for name in data.faulty),
        rooms_unreadable=not rooms and bool(room_tables or search.lost & {None, layouts.ROOM_DATA}),
        files=tuple(search.files),
        faults=tuple(dict.fromkeys(findings.faults)),
        warnings=tuple(dict.fromkeys(findings.warnings)),
        notes=tuple(dict.fromkeys(findings.notes)),
    )


def _exams(table: Table, order: DateOrder | None, rooms: tuple[Room, ...] | None) -> tuple[ExamRow, ...]:
    if table.heading.layout is layouts.EXAMS:
        return read_exams(table, order, rooms or ())
    return read_available_rooms(table, order)


def _exam_facts(exams: tuple[ExamRow, ...]) -> Hashable:
    return frozenset((replace(exam, offer=None), exam.offer and frozenset(exam.offer.rooms)) for exam in exams)


def _agreed(read: list[tuple[Table, T]], facts: Callable[[T], Hashable], findings: Findings) -> T | None:
    """What the tables of one kind say, provided that they all say the same in whatever order."""
    if not read:
        return None
    (first, value), *others = read
    findings.notes.append(f"{first.source}: read as {first.heading.layout.title}.")
    findings.add(first.findings)
    agreed = True
    for table, other in others:
        findings.faults += table.findings.faults
        if facts(other) == facts(value):
            findings.notes.append(f"{table.source}: says the same as {first.source}.")
            continue
        agreed = False
        findings.faults.append(
            f"{first.source} and {table.source} are both {first.heading.layout.title} tables, and they "
            "disagree. Import one of them, or join them into one table."
        )
    return value if agreed else None


def _fullest(logs: list[tuple[Table, Log]], findings: Findings) -> Log | None:
    most = max((len(log.columns) for _, log in logs), default=0)
    for table, log in logs:
        if len(log.columns) < most:
            findings.notes.append(f"{table.source}: passed over for a log with {count(most, 'exam')}.")
    fullest = [(table, log) for table, log in logs if len(log.columns) == most]
    return _agreed(fullest, lambda log: (log.columns, frozenset(log.rows)), findings)


def _rosters(rosters: list[tuple[Table, tuple[StudentRow, ...]]], findings: Findings) -> tuple[StudentRow, ...] | None:
    """Class lists come one to a course, so lists of different exams are joined and do not disagree."""
    exams = [exam for _, rows in rosters for exam in {fold(row.exam.text) for row in rows}]
    if len(rosters) < 2 or len(exams) > len(set(exams)):
        return _agreed(rosters, frozenset, findings)
    return tuple(row for roster in rosters for row in _agreed([roster], frozenset, findings) or ())
