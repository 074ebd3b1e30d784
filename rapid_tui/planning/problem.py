"""What goes into planning, and how long it may take."""

import time
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import blake2b

from rapid_tui.domain.choices import Choices
from rapid_tui.domain.exams import Exam, Room
from rapid_tui.domain.labels import fold
from rapid_tui.domain.people import Absence, Person
from rapid_tui.domain.plans import ExamPlan, Standby
from rapid_tui.domain.progress import Progress


@dataclass(frozen=True)
class Problem:
    """Exams to plan or mend, as they stand, and every fact that bears on them."""

    plans: tuple[ExamPlan, ...]
    rooms: Mapping[str, Room]
    people: tuple[Person, ...]
    choices: Choices = field(default_factory=Choices)
    # Each person's total plus credit, by key, without the duties in `plans`.
    loads: Mapping[int, int] = field(default_factory=dict)
    absences: tuple[Absence, ...] = ()
    # Exams that must stay as they are: closed ones, and those of other rounds.
    elsewhere: tuple[ExamPlan, ...] = ()
    # The choices of those other rounds, by key. Where two rounds meet, the stricter limit holds.
    rules: Mapping[int, Choices] = field(default_factory=dict)
    standbys: tuple[Standby, ...] = ()

    @property
    def exams(self) -> list[Exam]:
        return [plan.exam for plan in self.plans]

    @cached_property
    def lots(self) -> dict[int, bytes]:
        """Lots drawn to break ties: the same for the same exams, and blind to the order of the lists."""
        seed = min((f"{exam.span.date} {fold(exam.name)}" for exam in self.exams), default="")
        return {
            person.key: blake2b(f"{seed} {fold(person.name)} {person.id}".encode(), digest_size=8).digest()
            for person in self.people
        }

    def loads_with(self, plans: Iterable[ExamPlan]) -> Counter[int]:
        loads = Counter(self.loads)
        loads.update(person.key for plan in plans for person in plan.crew)
        return loads

    def choices_at(self, exam: Exam) -> Choices:
        return self.rules.get(exam.round, self.choices)

    def only(self, plans: Iterable[ExamPlan]) -> "Problem":
        """The problem of these plans; whichever of its own they leave out lose their duties and rooms."""
        plans = tuple(plans)
        keys = {plan.exam.key for plan in plans}
        # An exam that is left out still keeps its coordinator busy.
        rest = (*self.elsewhere, *map(ExamPlan, self.exams))
        return replace(self, plans=plans, elsewhere=tuple(plan for plan in rest if plan.exam.key not in keys))

    def choosing(self, **changed: int) -> "Problem":
        return replace(self, choices=replace(self.choices, **changed))  # type: ignore[arg-type]


@dataclass(frozen=True)
class Budget:
    """The moment by which work must end, and the user's way to watch and stop it."""

    deadline: float
    progress: Progress

    @classmethod
    def of(cls, seconds: float, progress: Progress | None = None) -> "Budget":
        return cls(time.monotonic() + seconds, progress or Progress())

    @property
    def left(self) -> float:
        return self.deadline - time.monotonic()

    def part(self, fraction: float) -> "Budget":
        return Budget.of(self.left * fraction, self.progress)


class OutOfTime(Exception):
    """The budget ran out before a question was settled either way."""
