"""What each person is told of a round. A diary holds nothing of anybody else."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rapid_tui.domain.assignments import Assignment, Change, assignments, changes
from rapid_tui.domain.labels import clean, natural
from rapid_tui.domain.people import Person
from rapid_tui.domain.programme import Programme


@dataclass(frozen=True)
class Entry:
    """An assignment in the words that its holder reads."""

    assignment: Assignment
    # Room_Data's observations, such as how to get in.
    note: str = ""

    @property
    def title(self) -> str:
        return clean(self.assignment.exam) if self.assignment.post else "Standby"

    @property
    def room(self) -> str:
        post = self.assignment.post
        return clean(post.room or "") if post else ""

    @property
    def role(self) -> str:
        post = self.assignment.post
        if post is None:
            return "keep these hours free and your phone on"
        if post.room is None:
            return f"supervisor {post.position}"
        return f"room {self.room}, proctor {post.position}"

    def __str__(self) -> str:
        return f"{self.assignment.span}, {self.title}: {self.role}"


@dataclass(frozen=True)
class Diary:
    person: Person
    duties: tuple[Entry, ...]
    # Published at some time and no longer true.
    cancelled: tuple[Entry, ...]
    # Since the last publication.
    changes: tuple[Change, ...]


def diaries(programme: Programme) -> list[Diary]:
    """A diary for everybody who has, or was told of, a duty or a standby; in order of name."""
    current = assignments(programme.plans, programme.standbys)
    notes = {
        (plan.exam.key, seating.room.name): clean(seating.room.observations)
        for plan in programme.plans
        for seating in plan.seatings
    }
    told = {item.identity: item for item in (*programme.withdrawn, *(programme.published or ()))}
    holding = {item.identity for item in current}
    cancelled = _by_person((item for item in told.values() if item.identity not in holding), {})
    duties = _by_person(current, notes)
    news = defaultdict(list)
    for change in changes(programme.published, current) if programme.published is not None else ():
        news[change.person.key].append(change)
    # A current assignment comes last, since it has the person's newest address.
    people = {item.person.key: item.person for item in (*told.values(), *current) if item.person}
    return [
        Diary(person, tuple(duties[key]), tuple(cancelled[key]), tuple(news[key]))
        for key, person in sorted(people.items(), key=lambda pair: (natural(pair[1].name), pair[0]))
    ]


def _by_person(items: Iterable[Assignment], notes: Mapping[tuple[int, str], str]) -> defaultdict[int, list[Entry]]:
    found = defaultdict(list)
    for item in sorted(items, key=lambda item: item.span):
        if item.person:
            room = item.post.room if item.post else None
            found[item.person.key].append(Entry(item, notes.get((item.exam_key or 0, room or ""), "")))
    return found
