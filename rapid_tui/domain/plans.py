"""Who sits and who stands where."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rapid_tui.domain.exams import Exam, Room
from rapid_tui.domain.people import Person
from rapid_tui.domain.times import Slot, Span


@dataclass(frozen=True)
class Seating:
    """An exam's students in one room. The room is as it was when the plan was made."""

    room: Room
    students: int
    proctors: int

    @property
    def slack(self) -> int:
        return self.room.capacity - self.students


class Post(NamedTuple):
    """One place to fill: a room's first, second… proctor or, with no room, a supervisor."""

    room: str | None
    position: int

    def __str__(self) -> str:
        return f"Supervisor {self.position}" if self.room is None else f"{self.room}/{self.position}"


@dataclass(frozen=True)
class Duty:
    """A person in a post; with nobody, the post is open. `forced` overrides the weekly timetable."""

    post: Post
    person: Person | None = None
    pinned: bool = False
    by_hand: bool = False
    forced: bool = False


@dataclass(frozen=True)
class ExamPlan:
    """One exam's rooms in envelope order, and its posts: supervisors first, then room by room."""

    exam: Exam
    seatings: tuple[Seating, ...] = ()
    duties: tuple[Duty, ...] = ()
    # The hours that the rooms were booked for, when an import has moved the exam since.
    booked: Span | None = None

    @property
    def crew(self) -> list[Person]:
        return [duty.person for duty in self.duties if duty.person]

    @property
    def proctors(self) -> int:
        return sum(seating.proctors for seating in self.seatings)

    @property
    def unseated(self) -> int:
        return max(0, self.exam.students - sum(seating.students for seating in self.seatings))

    @property
    def supervisors(self) -> list[Duty]:
        return [duty for duty in self.duties if duty.post.room is None]

    @property
    def open_posts(self) -> list[Post]:
        return [duty.post for duty in self.duties if duty.person is None]

    def duty_of(self, person: Person) -> Duty | None:
        return next((duty for duty in self.duties if duty.person and duty.person.key == person.key), None)

    def duties_in(self, room: str) -> list[Duty]:
        return [duty for duty in self.duties if duty.post.room == room]

    def envelopes(self) -> Iterator[tuple[int, Seating]]:
        """Each room with its number within the exam."""
        return enumerate(self.seatings, 1)


@dataclass(frozen=True)
class Standby:
    """Somebody on call for the exams within a span. It is no duty until they are called."""

    person: Person
    span: Span
    weekday: int
    round: int = 0

    @property
    def slot(self) -> Slot:
        return Slot(self.weekday, self.span.start, self.span.end)

    def covers(self, exam: Exam) -> bool:
        own, other = self.span, exam.span
        same_day = (own.date, self.weekday, self.round) == (other.date, exam.weekday, exam.round)
        return same_day and own.start <= other.start and other.end <= own.end
