"""The tables. Each has an integer `id`, by which the journal follows its rows.

Times of day are minutes since midnight, and Monday is weekday 0.
"""

import datetime as dt
from typing import Any

from sqlalchemy import CheckConstraint, Index, UniqueConstraint
from sqlmodel import Field, SQLModel

# SQLite's batch migrations drop constraints that have no name.
SQLModel.metadata.naming_convention = {
    "pk": "pk_%(table_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "ck": "ck_%(table_name)s_%(constraint_name)s",
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
}
# Calendars name an event by these ids, so they are never handed out twice.
NEVER_REUSED = {"sqlite_autoincrement": True}


def owner(table: str, *, index: bool = True) -> Any:
    return Field(foreign_key=f"{table}.id", ondelete="CASCADE", index=index)


def link(table: str) -> Any:
    return Field(foreign_key=f"{table}.id", index=True)


def hours() -> CheckConstraint:
    return CheckConstraint("0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440", name="hours")


class Row(SQLModel):
    id: int = Field(primary_key=True)


class Hours(Row):
    start_minute: int
    end_minute: int


class Person(Row, table=True):
    """Scheduled while the newest Personnel_Time or Professors lists them."""

    __table_args__ = (
        CheckConstraint("level IN ('Undergraduate', 'Postgraduate', 'Lecturer')", name="level"),
        CheckConstraint("max_duties >= 0", name="max_duties"),
        NEVER_REUSED,
    )
    name: str
    university_id: str
    email: str
    cell: str
    level: str
    experience: float
    share: str  # an exact fraction, such as 1/2
    max_duties: int | None
    in_timetable: bool
    in_professors: bool


class Slot(Hours, table=True):
    """A column of Personnel_Time."""

    __table_args__ = (hours(), UniqueConstraint("weekday", "start_minute", "end_minute"))
    weekday: int


class FreeSlot(Row, table=True):
    __tablename__ = "free_slot"
    __table_args__ = (UniqueConstraint("person_id", "slot_id"),)
    person_id: int = owner("person", index=False)
    slot_id: int = owner("slot", index=False)


class CourseRole(Row, table=True):
    __tablename__ = "course_role"
    __table_args__ = (
        CheckConstraint("role IN ('teaches', 'coordinates', 'avoids')", name="role"),
        UniqueConstraint("person_id", "role", "course"),
    )
    person_id: int = owner("person", index=False)
    role: str
    course: str


class Absence(Row, table=True):
    __table_args__ = (CheckConstraint("first_day <= last_day", name="days"),)
    person_id: int = link("person")
    first_day: dt.date
    last_day: dt.date
    reason: str
    excused: bool


class Room(Row, table=True):
    __table_args__ = (CheckConstraint("capacity >= 0", name="capacity"), UniqueConstraint("name"))
    name: str
    capacity: int
    observations: str


class Offer(Row, table=True):
    """A set of rooms, shared by all the exams that are offered just these."""


class OfferRoom(Row, table=True):
    __tablename__ = "offer_room"
    __table_args__ = (UniqueConstraint("offer_id", "room_id"),)
    offer_id: int = owner("offer", index=False)
    room_id: int = link("room")


class Term(Row, table=True):
    __table_args__ = (UniqueConstraint("name"),)
    name: str


class Round(Row, table=True):
    """The choices are those it was solved with, and are NULL until then."""

    __table_args__ = (CheckConstraint("rate > 0", name="rate"), UniqueConstraint("name"))
    term_id: int = link("term")
    name: str
    rate: int | None
    students_per_supervisor: int | None
    rank_by: str | None
    max_per_day: int | None
    break_minutes: int | None
    turnover: int | None
    standby: int | None
    solved_order: int | None
    optimal: bool
    proctors_bound: int
    published: bool


class Exam(Hours, table=True):
    """With no offer, any room may be used."""

    __table_args__ = (
        hours(),
        CheckConstraint("students >= 0", name="students"),
        CheckConstraint("weekday BETWEEN 0 AND 6", name="weekday"),
        UniqueConstraint("round_id", "name"),
        NEVER_REUSED,
    )
    round_id: int = owner("round", index=False)
    name: str
    date: dt.date = Field(index=True)
    weekday: int
    students: int
    offer_id: int | None = link("offer")
    rate: int | None
    part_of: str
    closed: bool


class Student(Row, table=True):
    exam_id: int = owner("exam")
    university_id: str
    name: str
    section: str


class Booking(Hours, table=True):
    __table_args__ = (hours(),)
    room_id: int = link("room")
    date: dt.date


class Seating(Row, table=True):
    """`capacity` and `observations` are the room's when the plan was made."""

    __table_args__ = (
        CheckConstraint("0 < students AND students <= capacity", name="students"),
        UniqueConstraint("exam_id", "booking_id"),
    )
    exam_id: int = owner("exam", index=False)
    booking_id: int = link("booking")
    students: int
    capacity: int
    observations: str


class Duty(Row, table=True):
    """A supervisor's post has no seating, and an open post no person. Level and experience are as planned with."""

    __table_args__ = (
        CheckConstraint("position > 0", name="position"),
        UniqueConstraint("exam_id", "person_id"),
        UniqueConstraint("seating_id", "position"),
    )
    exam_id: int = owner("exam", index=False)
    seating_id: int | None = owner("seating", index=False)
    position: int
    person_id: int | None = link("person")
    level: str | None
    experience: float | None
    pinned: bool
    by_hand: bool
    forced: bool


class Standby(Hours, table=True):
    round_id: int = owner("round")
    person_id: int = link("person")
    date: dt.date
    weekday: int


class Member(Row, table=True):
    """A TA who was scheduled when the round was solved."""

    __table_args__ = (UniqueConstraint("round_id", "person_id"),)
    round_id: int = owner("round", index=False)
    person_id: int = link("person")
    share: str


class Balance(Row, table=True):
    """Counts from its round on or, with none, from the start of the term.

    A credit is never part of a total, and one for an absence counts only while that is excused.
    """

    __table_args__ = (CheckConstraint("kind IN ('opening', 'correction', 'credit')", name="kind"),)
    term_id: int = link("term")
    person_id: int = link("person")
    kind: str
    amount: int
    round_id: int | None = link("round")
    absence_id: int | None = owner("absence")
    exam_id: int | None = owner("exam")
    note: str


class LogEntry(Row, table=True):
    """A duty from before the record began, as an imported log gave it."""

    __tablename__ = "log_entry"
    person_id: int = link("person")
    header: str
    duties: int


class PublishedPost(Hours, table=True):
    """What was published. `exam_key` is no foreign key, since a removed exam must still be called off."""

    __tablename__ = "published_post"
    round_id: int = owner("round")
    person_id: int | None = link("person")
    exam_key: int | None
    exam: str
    date: dt.date
    room: str | None
    position: int | None
    students: int
    withdrawn: bool


class Setting(Row, table=True):
    __table_args__ = (UniqueConstraint("name"),)
    name: str
    value: str


class ColumnAlias(Row, table=True):
    __tablename__ = "column_alias"
    __table_args__ = (UniqueConstraint("theirs"),)
    theirs: str
    ours: str


class Record(Row, table=True):
    """One row, which tells this database from every other."""

    uuid: str


class InputFile(Row, table=True):
    """A file that was imported, and that no export may overwrite."""

    __tablename__ = "input_file"
    __table_args__ = (UniqueConstraint("path"),)
    path: str


class History(Row, table=True):
    """`at` is ISO 8601 with its offset from UTC."""

    at: str
    login: str
    action: str
    summary: str
    undone: bool


class Change(Row, table=True):
    """A row as JSON before and after an action; NULL where it did not exist."""

    __table_args__ = (Index(None, "history_id"),)
    history_id: int = owner("history", index=False)
    table_name: str
    row_id: int
    before: str | None
    after: str | None


ALL = SQLModel.metadata.tables
person, slot, free_slot, course_role = ALL["person"], ALL["slot"], ALL["free_slot"], ALL["course_role"]
absence, room, offer, offer_room = ALL["absence"], ALL["room"], ALL["offer"], ALL["offer_room"]
term, round_, exam, student = ALL["term"], ALL["round"], ALL["exam"], ALL["student"]
booking, seating, duty, standby = ALL["booking"], ALL["seating"], ALL["duty"], ALL["standby"]
member, balance, log_entry = ALL["member"], ALL["balance"], ALL["log_entry"]
published_post, setting, column_alias = ALL["published_post"], ALL["setting"], ALL["column_alias"]
record, input_file, history, change = ALL["record"], ALL["input_file"], ALL["history"], ALL["change"]
