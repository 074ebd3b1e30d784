"""The user's tables once read: typed values that remember where they came from."""

from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from pathlib import Path

from rapid_tui.domain.exams import Room, Student
from rapid_tui.domain.people import Level
from rapid_tui.domain.times import Slot


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"


@dataclass(frozen=True)
class Label:
    """Text that must match something in another table. `place` reads `Exams.xlsx, F14`."""

    text: str
    place: str = field(default="", compare=False)


@dataclass(frozen=True)
class Identity:
    """The columns by which a person is matched. `place` is the name's cell."""

    name: str
    id: str = ""
    email: str = ""
    cell: str = ""
    place: str = field(default="", compare=False)


@dataclass(frozen=True)
class PersonnelRow:
    who: Identity
    level: Level
    experience: float
    free: frozenset[Slot]
    share: Fraction = Fraction(1)
    max_duties: int | None = None
    avoids: tuple[Label, ...] = ()


@dataclass(frozen=True)
class Personnel:
    """Personnel_Time. `slots` are its availability columns."""

    slots: tuple[Slot, ...]
    rows: tuple[PersonnelRow, ...]


@dataclass(frozen=True)
class ProfessorRow:
    """One lecturer and one subject; a second subject is a second row."""

    who: Identity
    subject: Label | None
    coordinator: bool = False


@dataclass(frozen=True)
class LogColumn:
    """A past exam's column. `ODE, 04-II` gives an exam, a day and a month; another header may give none."""

    header: str
    exam: str = ""
    day: int = 0
    month: int = 0
    year: int | None = None


@dataclass(frozen=True)
class LogRow:
    """`served` holds (column index, duties) for the cells that are not 0."""

    who: Identity
    served: tuple[tuple[int, int], ...]
    total: int
    level: Level | None = None


@dataclass(frozen=True)
class Log:
    source: str = field(compare=False)
    columns: tuple[LogColumn, ...]
    rows: tuple[LogRow, ...]


@dataclass(frozen=True)
class Offer:
    """The rooms that one cell, or one column of a grid, offers an exam."""

    rooms: tuple[str, ...]
    # Where each room is named, and the capacity that a grid gives it (0 for none). Empty for a
    # list in one cell, whose place is the offer's.
    places: tuple[str, ...] = field(default=(), compare=False)
    capacities: tuple[int, ...] = ()
    place: str = field(default="", compare=False)


@dataclass(frozen=True)
class ExamRow:
    """An exam from either layout. `year` and `weekday` are None unless the file states them."""

    name: str
    day: int
    month: int
    year: int | None
    weekday: int | None
    start: int
    end: int
    students: int
    # None means any room.
    offer: Offer | None
    rate: int | None = None
    part_of: Label | None = None
    date_place: str = field(default="", compare=False)
    time_place: str = field(default="", compare=False)


@dataclass(frozen=True)
class StudentRow:
    student: Student
    exam: Label


@dataclass(frozen=True)
class Tables:
    """Everything that one import found. A table that was not among the files is None.

    Rows with a fault are left out, so that the rest can still be checked against the record and
    all faults be reported at once.
    """

    rooms: tuple[Room, ...] | None = None
    exams: tuple[ExamRow, ...] | None = None
    personnel: Personnel | None = None
    professors: tuple[ProfessorRow, ...] | None = None
    log: Log | None = None
    students: tuple[StudentRow, ...] | None = None
    # Rooms that Room_Data names in a row with a fault: they are not also "unknown".
    faulty_rooms: tuple[str, ...] = ()
    # Whether a table that should name rooms could not be read at all.
    rooms_unreadable: bool = False
    # The files that gave a table.
    files: tuple[Path, ...] = ()
    faults: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    # What was read as which table, which columns were ignored, and what was passed over.
    notes: tuple[str, ...] = ()
