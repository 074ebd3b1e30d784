"""The one answer to "is this person free?" and "is this room free?"."""

import datetime as dt
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from rapid_tui.domain.exams import Exam, Room
from rapid_tui.domain.labels import natural
from rapid_tui.domain.people import Absence, Person
from rapid_tui.domain.plans import ExamPlan
from rapid_tui.domain.times import Slot
from rapid_tui.planning.problem import Problem

DAYS_AROUND = tuple(dt.timedelta(days) for days in (0, -1, 1))
_covered = lru_cache(maxsize=65536)(Slot.covered_by)


class Cause(StrEnum):
    """Each value finishes a sentence that starts with a name."""

    UNSCHEDULED = "is no longer scheduled"
    COORDINATOR = "coordinates {}"
    OTHER_COURSE = "does not teach {}"
    EXEMPT = "is exempt (Share 0)"
    AVOIDS = "must avoid {}"
    ABSENT = "is on leave"
    ON_DUTY = "is on duty at {}"
    BREAK = "would get too short a break from {}"
    DAY_FULL = "has reached the limit of {} a day"
    ROUND_FULL = "has reached their Max of {} a round"
    TIMETABLE = "is not free on {}"


class Obstacle(NamedTuple):
    cause: Cause
    detail: object = ""

    def __str__(self) -> str:
        return self.cause.format(self.detail)


class Availability:
    """Who and what is free, given the plans elsewhere and whatever is held on top of them."""

    def __init__(self, problem: Problem, held: Iterable[ExamPlan] = ()) -> None:
        self.problem = problem
        self._duties: defaultdict[tuple[int, dt.date], list[Exam]] = defaultdict(list)
        self._in_round: Counter[tuple[int, int]] = Counter()
        self._bookings: defaultdict[dt.date, list[ExamPlan]] = defaultdict(list)
        self._absences: defaultdict[int, list[Absence]] = defaultdict(list)
        self._sittings: defaultdict[str, list[Exam]] = defaultdict(list)
        self._teachers: defaultdict[str, list[Person]] = defaultdict(list)
        self._pools: dict[object, tuple[Person, ...]] = {}
        self._offers: dict[object, tuple[Room, ...]] = {}
        people = sorted(problem.people, key=lambda person: problem.lots[person.key])
        self.tas = [person for person in people if person.is_ta]
        self._barred = {course for ta in self.tas for course in ta.avoids | ta.coordinates}
        for person in people:
            for course in person.teaches:
                self._teachers[course].append(person)
        for absence in problem.absences:
            self._absences[absence.person].append(absence)
        for plan in (*problem.plans, *problem.elsewhere):
            self._sittings[plan.exam.course].append(plan.exam)
        for plan in (*problem.elsewhere, *held):
            self._bookings[(plan.booked or plan.exam.span).date].append(plan)
            for person in plan.crew:
                self.hold(person, plan.exam)

    def hold(self, person: Person, exam: Exam) -> None:
        self._duties[person.key, exam.span.date].append(exam)
        self._in_round[person.key, exam.round] += 1
        self._pools.clear()

    def release(self, person: Person, exam: Exam) -> None:
        self._duties[person.key, exam.span.date].remove(exam)
        self._in_round[person.key, exam.round] -= 1
        self._pools.clear()

    def obstacle(self, person: Person, exam: Exam) -> Obstacle | None:
        """Why the person cannot take a post at the exam. The timetable is named only if nothing else stands."""
        return self._standing(person, exam) or self._engagement(person, exam) or self._timetable(person, exam)

    def teachers(self, exam: Exam) -> list[Person]:
        """The course's own lecturers who are free for it."""
        return [person for person in self._teachers.get(exam.course, ()) if not self.obstacle(person, exam)]

    def pool(self, exam: Exam) -> tuple[Person, ...]:
        """The TAs who are free for the exam, in the order of their lots."""
        key = self.pool_key(exam)
        if key not in self._pools:
            self._pools[key] = tuple(
                ta for ta in self.tas if not (self._timetable(ta, exam) or self.obstacle(ta, exam))
            )
        return self._pools[key]

    def pool_key(self, exam: Exam) -> object:
        """Equal for exams that the same TAs can serve."""
        return exam.span, exam.weekday, exam.round, exam.course if exam.course in self._barred else None

    def duties_on(self, person: Person, date: dt.date) -> list[Exam]:
        return self._duties.get((person.key, date), [])

    def left_on(self, person: Person, date: dt.date) -> int | None:
        """How many more duties the day allows; None if there is no limit."""
        held = self.duties_on(person, date)
        limit = self.problem.choices.max_per_day
        for exam in held:
            if other := self.problem.choices_at(exam).max_per_day:
                limit = min(limit or other, other)
        return limit - len(held) if limit else None

    def left_in(self, person: Person, round_key: int) -> int | None:
        """How many more duties the round allows; None if there is no limit."""
        limit = person.max_duties
        return None if limit is None else limit - self._in_round[person.key, round_key]

    def rooms(self, exam: Exam) -> tuple[Room, ...]:
        """The rooms offered to the exam that nobody has booked, smallest first."""
        key = exam.rooms, exam.span
        if key not in self._offers:
            taken, known = self.booked(exam), self.problem.rooms
            offered = (known[name] for name in (known if exam.rooms is None else exam.rooms))
            usable = [room for room in offered if room.capacity and room.name not in taken]
            self._offers[key] = tuple(sorted(usable, key=lambda room: (room.capacity, natural(room.name))))
        return self._offers[key]

    def booked(self, exam: Exam) -> dict[str, Exam]:
        """The rooms that other exams hold during this one, or too near it."""
        taken = {}
        for days in DAYS_AROUND:
            for plan in self._bookings.get(exam.span.date + days, ()):
                gap = max(self.problem.choices.turnover, self.problem.choices_at(plan.exam).turnover)
                if (plan.booked or plan.exam.span).clashes(exam.span, gap):
                    taken.update({seating.room.name: plan.exam for seating in plan.seatings})
        return taken

    def _standing(self, person: Person, exam: Exam) -> Obstacle | None:
        if not person.scheduled:
            return Obstacle(Cause.UNSCHEDULED)
        if exam.course in person.coordinates:
            return Obstacle(Cause.COORDINATOR, exam.course)
        if not person.is_ta and exam.course not in person.teaches:
            return Obstacle(Cause.OTHER_COURSE, exam.course)
        if not person.share:
            return Obstacle(Cause.EXEMPT)
        if exam.course in person.avoids:
            return Obstacle(Cause.AVOIDS, exam.course)
        if any(absence.covers(exam.span.date) for absence in self._absences.get(person.key, ())):
            return Obstacle(Cause.ABSENT)
        return None

    def _engagement(self, person: Person, exam: Exam) -> Obstacle | None:
        for course in person.coordinates:
            if any(sitting.span.clashes(exam.span) for sitting in self._sittings.get(course, ())):
                return Obstacle(Cause.COORDINATOR, f"{course} at that time")
        near = [other for days in DAYS_AROUND for other in self.duties_on(person, exam.span.date + days)]
        for other in near:
            if other.span.clashes(exam.span):
                return Obstacle(Cause.ON_DUTY, other.name)
        for other in near:
            gap = max(self.problem.choices.break_minutes, self.problem.choices_at(other).break_minutes)
            if other.span.clashes(exam.span, gap):
                return Obstacle(Cause.BREAK, other.name)
        if (left := self.left_on(person, exam.span.date)) is not None and left <= 0:
            return Obstacle(Cause.DAY_FULL, left + len(self.duties_on(person, exam.span.date)))
        if (left := self.left_in(person, exam.round)) is not None and left <= 0:
            return Obstacle(Cause.ROUND_FULL, person.max_duties)
        return None

    def _timetable(self, person: Person, exam: Exam) -> Obstacle | None:
        if person.free is None:
            return None
        slot = exam.slot
        return None if slot in person.free or _covered(slot, person.free) else Obstacle(Cause.TIMETABLE, slot)
