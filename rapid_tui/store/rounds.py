"""Terms, rounds, exams and their students."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import asdict, fields, replace
from typing import Any

from sqlalchemy import ColumnElement, Connection, and_, func, insert, select, true, update

from rapid_tui.domain.choices import Choices, RankBy
from rapid_tui.domain.exams import Exam, Round, Student, Term
from rapid_tui.domain.times import Span
from rapid_tui.store import journal, rooms, rows
from rapid_tui.store import tables as t


def terms(db: Connection) -> list[Term]:
    """Oldest first; the last is the current one."""
    return [Term(row.id, row.name) for row in db.execute(select(t.term).order_by(t.term.c.id))]


def add_term(db: Connection, name: str) -> Term:
    return Term(rows.add(db, t.term, name=name), name)


def load(db: Connection) -> list[Round]:
    """Every round, in the order of their first exams."""
    e = t.exam.c
    opening = func.min(func.julianday(e.date) + e.start_minute / 1440.0)
    figures = func.min(e.date).label("first"), func.max(e.date).label("last"), func.count().label("exams")
    query = select(t.round_, *figures, func.min(e.closed).label("closed")).join(t.exam).group_by(t.round_.c.id)
    found = []
    for row in db.execute(query.order_by(opening, t.round_.c.id)):
        chosen = {field.name: getattr(row, field.name) for field in fields(Choices)}
        choices = replace(Choices(**chosen), rank_by=RankBy(row.rank_by)) if row.rate else None
        state = row.optimal, row.proctors_bound, row.published, bool(row.closed)
        found.append(Round(row.id, row.name, row.term_id, row.first, row.last, row.exams, choices, *state))
    return found


def add(db: Connection, term: int, name: str) -> int:
    return rows.add(db, t.round_, term_id=term, name=name, optimal=False, proctors_bound=0, published=False)


def mark_solved(db: Connection, key: int, choices: Choices, optimal: bool, bound: int) -> None:
    rows.change(db, t.round_, key, **asdict(choices), optimal=optimal, proctors_bound=bound)
    if last_solved(db) != key:
        rows.change(db, t.round_, key, solved_order=(db.scalar(select(func.max(t.round_.c.solved_order))) or 0) + 1)


def last_solved(db: Connection) -> int | None:
    order = t.round_.c.solved_order
    key: int | None = db.scalar(select(t.round_.c.id).where(order.is_not(None)).order_by(order.desc()).limit(1))
    return key


def mark_unproved(db: Connection, keys: Iterable[int]) -> None:
    for key in keys:
        rows.change(db, t.round_, key, optimal=False)


def move_to_term(db: Connection, key: int, term: int) -> None:
    rows.change(db, t.round_, key, term_id=term)


def remove(db: Connection, key: int) -> None:
    rows.remove(db, t.round_, [key])
    rooms.drop_unused(db)


def in_rounds(keys: Collection[int]) -> ColumnElement[bool]:
    return t.exam.c.round_id.in_(keys)


def named(round_key: int, name: str) -> ColumnElement[bool]:
    return and_(t.exam.c.round_id == round_key, t.exam.c.name == name)


def near(rounds: Collection[Round]) -> ColumnElement[bool]:
    """Every exam that can bear on these rounds: a break may reach past midnight."""
    first, last = min(found.first for found in rounds), max(found.last for found in rounds)
    return t.exam.c.date.between(func.date(first.isoformat(), "-1 day"), func.date(last.isoformat(), "+1 day"))


def exams(db: Connection, scope: ColumnElement[bool] | None = None) -> list[Exam]:
    """In order of time."""
    offers = rooms.offers(db)
    found = [
        Exam(
            key,
            name,
            Span(date, start, end),
            weekday,
            students,
            offers.get(offer),
            round_key,
            rate,
            part,
            closed,
        )
        for key, start, end, round_key, name, date, weekday, students, offer, rate, part, closed in db.execute(
            select(t.exam).where(true() if scope is None else scope)
        )
    ]
    return sorted(found, key=lambda exam: exam.order)


def former_dates(db: Connection) -> list[tuple[int, str, dt.date]]:
    """The key, name and date that each exam had before it was changed or removed."""
    return [(row["id"], row["name"], dt.date.fromisoformat(row["date"])) for row in journal.former_rows(db, t.exam)]


def save_exams(db: Connection, given: Sequence[Exam]) -> None:
    """Add those whose key is 0, and change the others."""
    offers = rooms.offer_keys(db, (exam.rooms for exam in given))
    new: list[dict[str, Any]] = []
    for exam in given:
        values = {
            **{"round_id": exam.round, "name": exam.name, "date": exam.span.date, "weekday": exam.weekday},
            **{"start_minute": exam.span.start, "end_minute": exam.span.end, "students": exam.students},
            **{
                "offer_id": offers[exam.rooms],
                "rate": exam.rate,
                "part_of": exam.part_of,
                "closed": exam.closed,
            },
        }
        if exam.key:
            rows.change(db, t.exam, exam.key, **values)
        else:
            new.append(values)
    if new:
        db.execute(insert(t.exam), new)
    rooms.drop_unused(db)


def close(db: Connection, scope: ColumnElement[bool]) -> None:
    db.execute(update(t.exam).where(scope).values(closed=True))


def remove_exam(db: Connection, key: int) -> None:
    rows.remove(db, t.exam, [key])
    rooms.drop_unused(db)


def rosters(db: Connection, round_key: int) -> dict[int, list[Student]]:
    found: defaultdict[int, list[Student]] = defaultdict(list)
    for row in db.execute(select(t.student).join(t.exam).where(t.exam.c.round_id == round_key)):
        found[row.exam_id].append(Student(row.university_id, row.name, row.section))
    return dict(found)


def roster_sizes(db: Connection, round_key: int) -> dict[int, int]:
    query = select(t.student.c.exam_id, func.count()).join(t.exam).where(t.exam.c.round_id == round_key)
    return {key: size for key, size in db.execute(query.group_by(t.student.c.exam_id))}  # noqa: C416


def set_roster(db: Connection, exam: int, students: Iterable[Student]) -> bool:
    wanted = [(exam, student.id, student.name, student.section) for student in students]
    return rows.sync(
        db, t.student, ("exam_id", "university_id", "name", "section"), wanted, t.student.c.exam_id == exam
    )
