"""Looks at rounds and rooms."""

import datetime as dt
from dataclasses import dataclass, replace

from sqlalchemy import Connection

from rapid_tui.actions import facts
from rapid_tui.actions.finding import exam_in, find_round
from rapid_tui.domain.assignments import Change
from rapid_tui.domain.exams import Exam, Room, Round, Term
from rapid_tui.domain.faults import Fault
from rapid_tui.domain.plans import ExamPlan, Seating
from rapid_tui.domain.programme import Programme
from rapid_tui.store import journal, people, plans, rooms, rounds
from rapid_tui.store.database import Database


@dataclass(frozen=True)
class RoundLine:
    """`spread` is the term's after this round, and None until it is solved."""

    round: Round
    term: Term
    proctors: int
    supervisors: int
    rooms: int
    spread: int | None
    problems: int

    @property
    def reminder(self) -> str:
        return reminder(self.round)


@dataclass(frozen=True)
class RoundView:
    programme: Programme
    faults: tuple[Fault, ...]
    # Since it was last published; none if it never was.
    changes: tuple[Change, ...]
    revision: int

    @property
    def round(self) -> Round:
        return self.programme.round

    def plan(self, exam: str) -> ExamPlan:
        found = exam_in(self.round, [plan.exam for plan in self.programme.plans], exam)
        return next(plan for plan in self.programme.plans if plan.exam is found)

    def narrowed(self, exam: str) -> "RoundView":
        """Only what concerns one exam."""
        plan = self.plan(exam)
        key, on_call = plan.exam.key, tuple(s for s in self.programme.standbys if s.covers(plan.exam))
        return replace(
            self,
            programme=replace(self.programme, plans=(plan,), standbys=on_call),
            faults=tuple(fault for fault in self.faults if fault.exam.key == key),
            changes=tuple(change for change in self.changes if change.latest.exam_key == key),
        )


def reminder(found: Round) -> str:
    """Only the user closes a round, so she is told once its dates have passed."""
    if found.solved and not found.closed and found.last < dt.date.today():
        return f"The dates of {found.title} have passed. Close it once it has been held."
    return ""


def list_rounds(record: Database) -> list[RoundLine]:
    with record.reading() as db:
        known, figures, lines = rounds.load(db), plans.figures(db), []
        everybody = people.load(db, timetables=False)
        for term in rounds.terms(db):
            trend = facts.ledger_of(db, term.key, everybody).trend()
            for found in (found for found in known if found.term == term.key):
                spread = trend[found.key].spread if found.key in trend else None
                problems = len(facts.faults(db, found))
                lines.append(RoundLine(found, term, *figures.get(found.key, (0, 0, 0)), spread, problems))
    return lines


def view_round(record: Database, round: str | None = None) -> RoundView:
    with record.reading() as db:
        return _view(db, find_round(db, round))


def list_exams(record: Database, round: str) -> list[Exam]:
    """A round's exams in order of time, without the cost of reading and checking their plans."""
    with record.reading() as db:
        return rounds.exams(db, rounds.in_rounds([find_round(db, round).key]))


def list_rooms(record: Database) -> list[Room]:
    with record.reading() as db:
        return list(rooms.load(db).values())


def bookings_of(record: Database, room: str) -> list[tuple[Round, Exam, Seating]]:
    """Every exam that a room has been booked for, in order of time."""
    with record.reading() as db:
        known, scope = {found.key: found for found in rounds.load(db)}, plans.booked_in(room)
        booked = plans.load(db, scope, rounds.exams(db, scope), {})
    return [
        (known[plan.exam.round], plan.exam, seating)
        for plan in booked
        for seating in plan.seatings
        if seating.room.name == room
    ]


def _view(db: Connection, found: Round) -> RoundView:
    known = facts.load(db, found)
    programme = facts.programme_of(db, found, known.plans, known.people)
    return RoundView(programme, tuple(facts.faults(db, found, known)), tuple(programme.changes), journal.revision(db))
