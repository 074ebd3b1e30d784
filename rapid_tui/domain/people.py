"""Teaching assistants, lecturers and their absences."""

import datetime as dt
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction

from rapid_tui.domain.times import Slot


class Level(StrEnum):
    UNDERGRADUATE = "Undergraduate"
    POSTGRADUATE = "Postgraduate"
    LECTURER = "Lecturer"


class Listing(StrEnum):
    """The two tables that say who is scheduled."""

    TIMETABLE = "in_timetable"
    PROFESSORS = "in_professors"


@dataclass(frozen=True)
class Person:
    """Somebody who may proctor. `key` is the record's own; `id` is the one the university gave."""

    key: int
    name: str
    level: Level = Level.UNDERGRADUATE
    experience: float = 0
    id: str = ""
    email: str = ""
    cell: str = ""
    scheduled: bool = True
    # None for a lecturer whom no timetable binds.
    free: frozenset[Slot] | None = field(default=None, repr=False)
    share: Fraction = Fraction(1)
    max_duties: int | None = None
    # Courses, spelled as the round's exams spell them.
    teaches: frozenset[str] = frozenset()
    coordinates: frozenset[str] = frozenset()
    avoids: frozenset[str] = frozenset()

    def __hash__(self) -> int:
        return self.key

    @property
    def is_ta(self) -> bool:
        return self.level is not Level.LECTURER

    @property
    def label(self) -> str:
        """The name with whatever tells namesakes apart."""
        return f"{self.name} ({mark})" if (mark := self.id or self.email) else self.name


@dataclass(frozen=True)
class Absence:
    """Whole days, both ends included. The reason is private: no export or hand-out may hold it."""

    key: int
    person: int
    first: dt.date
    last: dt.date
    reason: str = ""
    excused: bool = False

    def covers(self, date: dt.date) -> bool:
        return self.first <= date <= self.last
