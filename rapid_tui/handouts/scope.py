"""Which pages and which people a run is about."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from rapid_tui.domain.assignments import Assignment, assignments, changes
from rapid_tui.domain.plans import ExamPlan
from rapid_tui.domain.programme import Programme
from rapid_tui.handouts.diaries import Diary, diaries


class Print(StrEnum):
    """The PDFs of an exam. The value ends the file's name."""

    ROOMS = "rooms"
    CREW = "crew"
    NOTICE = "notice"


@dataclass(frozen=True)
class Scope:
    """A round, narrowed to an exam, to a person, to what has changed, or to several of these at once."""

    programme: Programme
    exam: int | None
    person: int | None
    changed: bool

    def prints(self) -> list[tuple[ExamPlan, list[Print]]]:
        plans = [plan for plan in self.programme.plans if self.exam in (None, plan.exam.key)]
        due = self._outdated(plans) if self.changed else [set(Print) for _ in plans]
        wanted = [
            (plan, [kind for kind in Print if kind in kinds and self._may_have(plan, kind)])
            for plan, kinds in zip(plans, due, strict=True)
        ]
        return [(plan, kinds) for plan, kinds in wanted if kinds]

    def diaries(self) -> list[Diary]:
        """Each diary is whole even when one exam is asked for: a part could be taken for all there is."""
        exams = {plan.exam.key: plan.exam for plan in self.programme.plans}
        asked = None if self.exam is None else exams.get(self.exam)

        def counts(item: Assignment) -> bool:
            if self.changed and item.exam_key in exams and exams[item.exam_key].closed:
                return False
            on_call = item.post is None and asked is not None and item.span.clashes(asked.span)
            return self.exam in (None, item.exam_key) or on_call

        return [
            diary
            for diary in diaries(self.programme)
            if self.person in (None, diary.person.key) and any(map(counts, self._reasons(diary)))
        ]

    def _reasons(self, diary: Diary) -> list[Assignment]:
        if self.changed:
            return [change.latest for change in diary.changes]
        return [entry.assignment for entry in (*diary.duties, *diary.cancelled)]

    def _may_have(self, plan: ExamPlan, kind: Print) -> bool:
        """One person gets only the crew sheets of the exams that they run."""
        if self.person is None:
            return True
        heads = [duty.person for duty in plan.supervisors]
        heads += self.programme.coordinators.get(plan.exam.key, ())
        return kind is Print.CREW and any(head and head.key == self.person for head in heads)

    def _outdated(self, plans: list[ExamPlan]) -> list[set[Print]]:
        """For each plan, the PDFs that no longer say what they said when the round was published."""
        published = defaultdict(list)
        for item in self.programme.published or ():
            published[item.exam_key].append(item)
        on_call = changes(published[None], assignments((), self.programme.standbys))
        found: list[set[Print]] = []
        for plan in plans:
            before, after = published[plan.exam.key], assignments([plan])
            if plan.exam.closed:
                found.append(set())
            elif _seats(before) != _seats(after):
                found.append(set(Print))
            elif _crew(before) != _crew(after) or any(c.latest.span.clashes(plan.exam.span) for c in on_call):
                found.append({Print.ROOMS, Print.CREW})
            else:
                found.append(set())
        return found


def _seats(items: Iterable[Assignment]) -> set[object]:
    return {(item.exam, item.span, item.post.room, item.students) for item in items if item.post and item.post.room}


def _crew(items: Iterable[Assignment]) -> set[object]:
    return {(item.post, item.person and item.person.key) for item in items}
