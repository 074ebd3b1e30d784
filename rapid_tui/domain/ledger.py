"""Totals, worked out from balances and duties. Nothing here is ever stored."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from rapid_tui.domain.exams import Exam, Round, Term
from rapid_tui.domain.labels import natural
from rapid_tui.domain.people import Absence, Person
from rapid_tui.domain.plans import ExamPlan


class BalanceKind(StrEnum):
    OPENING = "opening"
    CORRECTION = "correction"
    CREDIT = "credit"


@dataclass(frozen=True)
class Balance:
    """Counts from its round on or, with none, from the start of the term."""

    person: int
    kind: BalanceKind
    amount: int
    round: int | None = None
    note: str = ""
    absence: int | None = None
    exam: int | None = None

    @classmethod
    def missed(cls, absence: Absence, exam: Exam) -> "Balance":
        """A duty lost to an absence. It is credit only while the absence is excused."""
        return cls(absence.person, BalanceKind.CREDIT, 1, exam.round, "excused", absence.key, exam.key)


class Work(NamedTuple):
    duties: int = 0
    minutes: int = 0


@dataclass(frozen=True)
class Standing:
    """One person's figures. Credit counts when duties are shared out, and is never part of the total."""

    person: Person
    scheduled: bool
    share: Fraction
    opening: int
    by_round: tuple[int, ...]
    corrections: int
    credit: int
    minutes: int

    @property
    def total(self) -> int:
        return self.opening + sum(self.by_round) + self.corrections

    @property
    def hours(self) -> float:
        return round(self.minutes / 60, 2)

    @property
    def counted(self) -> bool:
        """Whether this total is one of those that fairness compares."""
        return self.scheduled and self.share > 0


@dataclass(frozen=True)
class Summary:
    lowest: int = 0
    highest: int = 0
    mean: float = 0
    # How many people have each total.
    histogram: Mapping[int, int] = field(default_factory=dict)

    @property
    def spread(self) -> int:
        return self.highest - self.lowest

    @classmethod
    def of(cls, totals: Iterable[int]) -> "Summary":
        values = sorted(totals)
        return cls(values[0], values[-1], sum(values) / len(values), Counter(values)) if values else cls()


@dataclass(frozen=True)
class Tally:
    """The running sums after one round."""

    totals: Counter[int] = field(default_factory=Counter)
    # Credit for excused leave or carried from the last term, and credit for rounds that one was not there for.
    granted: Counter[int] = field(default_factory=Counter)
    levelled: Counter[int] = field(default_factory=Counter)

    def credit(self, person: int) -> int:
        return self.granted[person] + self.levelled[person]

    def load(self, person: int) -> int:
        return self.totals[person] + self.credit(person)


@dataclass(frozen=True)
class Ledger:
    """One term. `work` and `members` go by round and then by person."""

    term: Term
    rounds: tuple[Round, ...]
    people: Mapping[int, Person]
    work: Mapping[int, Mapping[int, Work]]
    # The TAs who were scheduled when each round was solved, with their shares then.
    members: Mapping[int, Mapping[int, Fraction]]
    balances: tuple[Balance, ...]

    def tally(self, upto: Round | None = None) -> Tally:
        for found, tally in self._walk():
            if upto and found and found.key == upto.key:
                return tally
        return tally

    def loads(self) -> Counter[int]:
        """What planning evens out: each person's total and credit over the whole term."""
        tally = self.tally()
        return Counter({key: tally.load(key) for key in self.people})

    def before_solving(self, found: Round, redone: Sequence[ExamPlan]) -> "Ledger":
        """As if these plans of a round had not been made."""
        counts = Counter(person.key for plan in redone for person in plan.crew)
        exams = {None, *(plan.exam.key for plan in redone)}
        work = {key: Work(done.duties - counts[key]) for key, done in self.work.get(found.key, {}).items()}
        return replace(
            self,
            work={**self.work, found.key: work},
            members={key: members for key, members in self.members.items() if key != found.key},
            balances=tuple(b for b in self.balances if not (b.absence and b.round == found.key and b.exam in exams)),
        )

    def rounds_upto(self, upto: Round | None) -> tuple[Round, ...]:
        keys = [found.key for found in self.rounds]
        return self.rounds[: keys.index(upto.key) + 1] if upto else self.rounds

    def shares(self, at: Round | None = None) -> Mapping[int, Fraction]:
        """The TAs who are scheduled now, or were when a round was solved."""
        if at and at.key in self.members:
            return self.members[at.key]
        return {key: person.share for key, person in self.people.items() if person.is_ta and person.scheduled}

    def standings(self, upto: Round | None = None) -> tuple[list[Standing], list[Standing]]:
        """The TAs and the lecturers, by name: after a round, or over the whole term."""
        rounds, tally = self.rounds_upto(upto), self.tally(upto)
        shares, within = self.shares(upto), {None, *(found.key for found in rounds)}
        sums: Counter[tuple[int, BalanceKind]] = Counter()
        for balance in self.balances:
            if balance.round in within:
                sums[balance.person, balance.kind] += balance.amount
        work = [self.work.get(found.key, {}) for found in rounds]
        members = set(shares).union(*(self.members.get(found.key, ()) for found in rounds))
        shown = members.union(*work)
        if not upto or upto.key not in self.members:
            shown |= {key for key, person in self.people.items() if person.scheduled or tally.totals[key]}
        tas: list[Standing] = []
        lecturers: list[Standing] = []
        for person in sorted((self.people[key] for key in shown), key=lambda p: (natural(p.name), p.key)):
            key, is_ta = person.key, person.key in members or person.is_ta
            own = [by_person.get(key, NO_WORK) for by_person in work]
            (tas if is_ta else lecturers).append(
                Standing(
                    person,
                    key in shares if is_ta else person.scheduled,
                    shares.get(key, person.share),
                    sums[key, BalanceKind.OPENING],
                    tuple(done.duties for done in own),
                    sums[key, BalanceKind.CORRECTION],
                    tally.credit(key) if key in shares else tally.granted[key],
                    sum(done.minutes for done in own),
                )
            )
        return tas, lecturers

    def summary(self) -> Summary:
        """The totals over the whole term of the TAs who are scheduled now."""
        return self.summary_of(self.tally().totals)

    def summary_of(self, totals: Counter[int], at: Round | None = None) -> Summary:
        """These totals among the TAs whom fairness compares: now, or when a round was solved."""
        return Summary.of(totals[key] for key, share in self.shares(at).items() if share)

    @property
    def last_solved(self) -> Round | None:
        return next((found for found in reversed(self.rounds) if found.solved), None)

    def trend(self) -> dict[int, Summary]:
        """The totals after each solved round, by its key."""
        return {
            found.key: self.summary_of(tally.totals, found) for found, tally in self._walk() if found and found.solved
        }

    def _walk(self) -> Iterator[tuple[Round | None, Tally]]:
        """One tally, brought up to date for the start of the term and then for each round."""
        balances: defaultdict[int | None, list[Balance]] = defaultdict(list)
        for balance in self.balances:
            balances[balance.round].append(balance)
        later_shares = dict(self.shares())
        for each in reversed(self.rounds):
            later_shares |= {key: share for key, share in self.members.get(each.key, {}).items() if share}
        tally, unasked = Tally(), Counter[int]()
        for found in (None, *self.rounds):
            key = found.key if found else None
            for balance in balances[key]:
                (tally.granted if balance.kind is BalanceKind.CREDIT else tally.totals)[balance.person] += (
                    balance.amount
                )
            members = {person: share for person, share in self.members.get(key or 0, {}).items() if share}
            for person, done in self.work.get(key or 0, {}).items():
                tally.totals[person] += done.duties
                unasked[person] += 0 if person in members else done.duties
            if members and (outsiders := later_shares.keys() - members.keys()):
                level = sum(map(tally.load, members)) / sum(members.values())
                for person in outsiders:
                    # Standing in during a round that one was not planned for is work on top of the credit.
                    behind = int(level * later_shares[person] + Fraction(1, 2)) - tally.load(person) + unasked[person]
                    tally.levelled[person] += max(0, behind)
            yield found, tally


NO_WORK = Work()
