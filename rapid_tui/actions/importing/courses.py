"""Warns of courses and hours that match nothing, once every table is in."""

from sqlalchemy import Connection

from rapid_tui.actions.importing.report import Report
from rapid_tui.domain.labels import Labels, natural
from rapid_tui.domain.tables import Tables
from rapid_tui.domain.wording import listing
from rapid_tui.store import people, rounds

MOST_WARNINGS = 8


def compare(db: Connection, tables: Tables, report: Report) -> None:
    if tables.exams is None and tables.professors is None and tables.personnel is None:
        return
    live = [found.key for found in rounds.load(db) if not found.closed]
    exams = rounds.exams(db, rounds.in_rounds(live))
    if not exams:
        return
    courses = Labels(exam.course for exam in exams)
    subjects = people.courses(db, "teaches")
    places = dict.fromkeys(sorted(subjects, key=natural), "Professors") if tables.exams else {}
    named = [row.subject for row in tables.professors or () if row.subject]
    named += [course for row in (tables.personnel.rows if tables.personnel else ()) for course in row.avoids]
    places |= {label.text: label.place for label in reversed(named)}
    strays = [course for course in places if not courses.find(course)]
    report.warnings += [
        f'{places[course]}: no exam matches the course "{course}".{courses.hint(course)}'
        for course in strays[:MOST_WARNINGS]
    ]
    if rest := strays[MOST_WARNINGS:]:
        report.warnings.append(f"Nor does an exam match {listing(rest)}.")
    known = Labels([*subjects, *(exam.name for exam in exams)])
    report.warnings += [
        f'{row.part_of.place}: "{row.part_of.text}" is neither an exam nor a subject.{known.hint(row.part_of.text)}'
        for row in tables.exams or ()
        if row.part_of and not known.matches(row.part_of.text)
    ]
    if tables.personnel and not tables.exams:
        slots = tables.personnel.slots
        if bare := [f"{e.name} ({e.slot})" for e in exams if not e.closed and not e.slot.covered_by(slots)]:
            report.warnings.append(f"The columns of Personnel_Time do not cover {listing(bare)}; no TA is free then.")
