"""How far into the record a log reaches, and where the two differ."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from sqlalchemy import Connection

from rapid_tui.domain.exams import Exam
from rapid_tui.domain.labels import unpadded
from rapid_tui.domain.ledger import BalanceKind, Ledger
from rapid_tui.domain.people import Person
from rapid_tui.domain.tables import Log, LogRow
from rapid_tui.store import plans, rounds

Listed: TypeAlias = Sequence[tuple[Person, LogRow]]
# A person, the log's total and the record's.
Difference: TypeAlias = tuple[Person, int, int]


class Count(NamedTuple):
    """One reading of what a log's Total holds: the duties at these exams, and corrections up to a round."""

    words: str
    exams: frozenset[int]
    round: int | None


class Reach:
    def __init__(self, db: Connection, log: Log, ledger: Ledger) -> None:
        self.ledger = ledger
        self._places = {found.key: place for place, found in enumerate(ledger.rounds)}
        self._solved = {found.key for found in ledger.rounds if found.solved}
        recorded = rounds.exams(db)
        self._term = [exam for exam in recorded if exam.round in self._places]
        # The columns that are exams recorded here, by index; None for one removed since.
        self.columns = self._recorded_columns(db, log, recorded)
        self.exams = [exam for exam in self.columns.values() if exam and exam.round in self._places]
        self.earlier_term = any(self.columns.values()) and not self.exams
        self._duties = set(plans.who_served(db, rounds.in_rounds(self._places)))
        self._round = max((exam.round for exam in self.exams), key=self._places.__getitem__, default=None)
        self._openings = Counter[int]()
        for balance in ledger.balances:
            self._openings[balance.person] += balance.amount if balance.kind is BalanceKind.OPENING else 0
        self._exported_corrections = self._corrections(self._round) if self.exams else Counter()

    def open(self, person: Person, row: LogRow) -> int:
        """A row's opening balance. A log that lists our exams was exported here, and holds our corrections too."""
        counted = sum(number for column, number in row.served if column in self.columns)
        self._openings[person.key] = max(0, row.total - counted - self._exported_corrections[person.key])
        return self._openings[person.key]

    def served_unlisted(self) -> set[int]:
        """Everybody with a duty at an exam that the log has no column for."""
        listed = {exam.key for exam in self.exams}
        return {person for exam, person in self._duties if exam not in listed}

    def differences(self, listed: Listed) -> tuple[Count, list[Difference]]:
        """Counted up to the last exam that the log lists, unless another reading of its Totals agrees better."""
        found = [(reading, list(self._differences(listed, reading))) for reading in self._readings()]
        return min(found, key=lambda each: len(each[1]))

    def other_marks(self, listed: Listed) -> Iterator[tuple[Person, Exam, bool]]:
        """Where a cell and the record disagree, and whether it is the log that has the person there."""
        columns = {exam.key: c for c, exam in self.columns.items() if exam and exam.round in self._solved}
        exams = {exam.key: exam for exam in self.exams}
        at = {column: key for key, column in columns.items()}
        theirs = {(at[column], person.key) for person, row in listed for column, _ in row.served if column in at}
        people = {person.key: person for person, _ in listed}
        ours = {(exam, person) for exam, person in self._duties if exam in columns and person in people}
        for exam, person in sorted(theirs ^ ours):
            yield people[person], exams[exam], (exam, person) in theirs

    def _readings(self) -> Iterator[Count]:
        if not self.exams:
            last = self.ledger.last_solved
            yield Count("counted before any recorded exam", frozenset(), None)
            yield Count("counted over the term", frozenset(exam.key for exam in self._term), last.key if last else None)
            return
        final = max(self.exams, key=lambda exam: exam.order)
        place = max(self._places[exam.round] for exam in self.exams)
        past = (exam.key for exam in self._term if exam.span <= final.span and self._places[exam.round] <= place)
        yield Count(f"counted up to {final.log_label}", frozenset(past), self._round)
        # An earlier round may have been solved, or given another exam, after the log was exported.
        yield Count("counted over its own exams", frozenset(exam.key for exam in self.exams), self._round)

    def _differences(self, listed: Listed, reading: Count) -> Iterator[Difference]:
        ours = self._corrections(reading.round)
        ours.update(self._openings)
        ours.update(person for exam, person in self._duties if exam in reading.exams)
        # An exam that is removed, or not solved yet, has no duties to compare with the log's.
        waiting = self._places.keys() - self._solved
        idle = {column for column, exam in self.columns.items() if exam is None or exam.round in waiting}
        for person, row in listed:
            theirs = row.total - sum(number for column, number in row.served if column in idle)
            if theirs != ours[person.key]:
                yield person, theirs, ours[person.key]

    def _corrections(self, upto: int | None) -> Counter[int]:
        within = {None, *(key for key, place in self._places.items() if upto and place <= self._places[upto])}
        sums = Counter[int]()
        for balance in self.ledger.balances:
            if balance.kind is BalanceKind.CORRECTION and balance.round in within:
                sums[balance.person] += balance.amount
        return sums

    def _recorded_columns(self, db: Connection, log: Log, recorded: Sequence[Exam]) -> dict[int, Exam | None]:
        """A log may have been exported before an exam was moved, so the dates that exams once had count too.

        Namesakes on one day go to the columns in turn: this term's first, and of those the earliest round's.
        """
        exams = {exam.key: exam for exam in recorded}
        in_turn = sorted(recorded, key=lambda exam: self._places.get(exam.round, len(self._places)))
        fitting: defaultdict[tuple[str, int, int], dict[int, int]] = defaultdict(dict)
        for key, name, date in (*((e.key, e.name, e.span.date) for e in in_turn), *rounds.former_dates(db)):
            fitting[unpadded(name), date.month, date.day].setdefault(key, date.year)
        twins: defaultdict[tuple[str, int, int, int | None], list[int]] = defaultdict(list)
        for index, column in enumerate(log.columns):
            twins[unpadded(column.exam), column.month, column.day, column.year].append(index)
        found: dict[int, Exam | None] = {}
        for (name, month, day, year), indices in twins.items():
            keys = [key for key, held in fitting[name, month, day].items() if year in (None, held)][: len(indices)]
            keys.sort(key=lambda key: (0, exams[key].span) if key in exams else (1,))
            found |= {index: exams.get(key) for index, key in zip(indices, keys, strict=False)}
        return found
