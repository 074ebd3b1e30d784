"""Findings of a what-if."""

from dataclasses import dataclass

from rapid_tui.domain.exams import Exam, Room
from rapid_tui.domain.times import Slot, Span


@dataclass(frozen=True)
class RoomSaving:
    """A room that would save an exam so many proctors, were it offered."""

    exam: Exam
    room: Room
    proctors: int


@dataclass(frozen=True)
class SpareRooms:
    span: Span
    exams: tuple[str, ...]
    rooms: tuple[str, ...]


@dataclass(frozen=True)
class SlotPressure:
    """`spare` TAs are free and not serving. `fairer` duties would pass to a TA with less, were that TA free."""

    slot: Slot
    posts: int
    spare: int
    open_posts: int
    fairer: int
