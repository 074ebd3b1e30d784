"""People, their timetables, courses and absences."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

from sqlalchemy import Connection, insert, select

from rapid_tui.domain.exams import Exam
from rapid_tui.domain.labels import Labels
from rapid_tui.domain.people import Absence, Level, Listing, Person
from rapid_tui.domain.times import Slot
from rapid_tui.store import rows
from rapid_tui.store import tables as t

share_of = cache(Fraction)


def load(db: Connection, exams: Iterable[Exam] = (), *, timetables: bool = True) -> dict[int, Person]:
    """Everybody, by key, with their courses spelled as `exams` spell them."""
    courses: defaultdict[int, list[str]] = defaultdict(list)
    for exam in exams:
        courses[exam.round].append(exam.course)
    spellings = [Labels(names) for names in courses.values()]
    roles: defaultdict[tuple[int, str], set[str]] = defaultdict(set)
    for _, key, role, course in db.execute(select(t.course_role)):
        roles[key, role].update({found for known in spellings if (found := known.find(course))} or {course})
    free: defaultdict[int, list[Slot]] = defaultdict(list)
    if timetables:
        columns = {key: slot for slot, key in slots(db).items()}
        for key, slot in db.execute(select(t.free_slot.c.person_id, t.free_slot.c.slot_id)).all():
            free[key].append(columns[slot])
    return {
        key: Person(
            key,
            name,
            Level(level),
            experience,
            university_id,
            email,
            cell,
            scheduled=in_timetable if level != Level.LECTURER else in_professors,
            free=frozenset(free[key]) if in_timetable or level != Level.LECTURER else None,
            share=share_of(share),
            max_duties=most,
            teaches=frozenset(roles.get((key, "teaches"), ())),
            coordinates=frozenset(roles.get((key, "coordinates"), ())),
            avoids=frozenset(roles.get((key, "avoids"), ())),
        )
        for key, name, university_id, email, cell, level, experience, share, most, in_timetable, in_professors in (
            db.execute(select(t.person).order_by(t.person.c.id))
        )
    }


def listed_in(db: Connection, listing: Listing) -> set[int]:
    return set(db.scalars(select(t.person.c.id).where(t.person.c[listing.value])))


def add(db: Connection, people: Sequence[Person], listing: Listing | None) -> list[int]:
    """Store new people, and give their keys in the same order."""
    if not people:
        return []
    values = [_values(person) | {flag.value: flag is listing for flag in Listing} for person in people]
    db.execute(insert(t.person), values)
    return sorted(db.scalars(select(t.person.c.id).order_by(t.person.c.id.desc()).limit(len(people))))


def change(db: Connection, person: Person) -> None:
    rows.change(db, t.person, person.key, **_values(person))


def set_listed(db: Connection, keys: Iterable[int], listing: Listing, listed: bool) -> None:
    for key in keys:
        rows.change(db, t.person, key, **{listing.value: listed})


def set_courses(db: Connection, role: str, pairs: Iterable[tuple[int, str]]) -> None:
    """Replace every (person, course) of one role: teaches, coordinates or avoids."""
    wanted = [(key, role, course) for key, course in dict.fromkeys(pairs)]
    rows.sync(db, t.course_role, ("person_id", "role", "course"), wanted, t.course_role.c.role == role)


def courses(db: Connection, role: str) -> set[str]:
    return set(db.scalars(select(t.course_role.c.course).where(t.course_role.c.role == role)))


def slots(db: Connection) -> dict[Slot, int]:
    """The columns of Personnel_Time in order, with their keys."""
    found = {Slot(row.weekday, row.start_minute, row.end_minute): row.id for row in db.execute(select(t.slot))}
    return dict(sorted(found.items()))


def set_timetables(db: Connection, columns: Collection[Slot], free: Mapping[int, frozenset[Slot]]) -> None:
    rows.sync(db, t.slot, ("weekday", "start_minute", "end_minute"), [tuple(slot) for slot in sorted(set(columns))])
    keys = slots(db)
    wanted = [(person, keys[slot]) for person, own in free.items() for slot in sorted(own)]
    rows.sync(db, t.free_slot, ("person_id", "slot_id"), wanted)


def set_timetable(db: Connection, person: int, free: Iterable[Slot]) -> None:
    keys = slots(db)
    wanted = [(person, keys[slot]) for slot in sorted(free)]
    rows.sync(db, t.free_slot, ("person_id", "slot_id"), wanted, t.free_slot.c.person_id == person)


def absences(db: Connection) -> list[Absence]:
    found = db.execute(select(t.absence).order_by(t.absence.c.first_day, t.absence.c.id))
    return [Absence(r.id, r.person_id, r.first_day, r.last_day, r.reason, r.excused) for r in found]


def add_absence(db: Connection, person: int, first: dt.date, last: dt.date, reason: str, excused: bool) -> Absence:
    key = rows.add(db, t.absence, person_id=person, first_day=first, last_day=last, reason=reason, excused=excused)
    return Absence(key, person, first, last, reason, excused)


def change_absence(db: Connection, absence: Absence) -> None:
    rows.change(db, t.absence, absence.key, reason=absence.reason, excused=absence.excused)


def remove_absences(db: Connection, keys: Iterable[int]) -> None:
    rows.remove(db, t.absence, keys)


def _values(person: Person) -> dict[str, Any]:
    return {
        "name": person.name,
        "university_id": person.id,
        "email": person.email,
        "cell": person.cell,
        "level": person.level.value,
        "experience": person.experience,
        "share": str(person.share),
        "max_duties": person.max_duties,
    }
