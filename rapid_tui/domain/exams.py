"""Rooms, exams, and the rounds and terms that hold them."""

import datetime as dt
from dataclasses import dataclass, field
from enum import StrEnum

from rapid_tui.domain.choices import Choices
from rapid_tui.domain.labels import natural
from rapid_tui.domain.times import Slot, Span, days_label, roman_label


@dataclass(frozen=True)
class Room:
    name: str
    capacity: int
    observations: str = ""


@dataclass(frozen=True)
class Exam:
    """One course's test. `weekday` is the one stated: it picks the slot, the date decides clashes."""

    key: int
    name: str
    span: Span
    weekday: int
    students: int
    # The rooms offered, by name. None means any room.
    rooms: frozenset[str] | None = field(default=None, repr=False)
    round: int = 0
    rate: int | None = None
    part_of: str = ""
    closed: bool = False

    def __hash__(self) -> int:
        return self.key

    @property
    def course(self) -> str:
        return self.part_of or self.name

    @property
    def slot(self) -> Slot:
        return Slot(self.weekday, self.span.start, self.span.end)

    @property
    def log_label(self) -> str:
        """`ODE, 04-II`: this exam's column in a Proctor_Log."""
        return f"{self.name}, {roman_label(self.span.date)}"

    @property
    def order(self) -> tuple[Span, object]:
        return self.span, natural(self.name)

    def rate_under(self, choices: Choices) -> int:
        return self.rate or choices.rate

    def supervisors_under(self, choices: Choices) -> int:
        per = choices.students_per_supervisor
        return -(-self.students // per) if per and self.students > self.rate_under(choices) else 0


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    section: str = ""


@dataclass(frozen=True)
class Term:
    key: int
    name: str


class State(StrEnum):
    IMPORTED = "imported"
    SOLVED = "solved"
    PUBLISHED = "published"
    CLOSED = "closed"


@dataclass(frozen=True)
class Round:
    """The exams planned together. `choices` are those it was solved with, and None until then."""

    key: int
    name: str
    term: int
    first: dt.date
    last: dt.date
    exams: int
    choices: Choices | None = None
    optimal: bool = False
    proctors_bound: int = 0
    published: bool = False
    closed: bool = False

    @property
    def solved(self) -> bool:
        return self.choices is not None

    @property
    def state(self) -> State:
        if self.closed:
            return State.CLOSED
        return State.PUBLISHED if self.published else State.SOLVED if self.solved else State.IMPORTED

    @property
    def title(self) -> str:
        """`Round 2`, or the name that the user gave it."""
        return f"Round {self.name}" if self.name.isdigit() else self.name

    @property
    def dates(self) -> str:
        return days_label(self.first, self.last)

    def meets(self, first: dt.date, last: dt.date) -> bool:
        """Whether any of these days lies between its first exam and its last."""
        return self.first <= last and first <= self.last
