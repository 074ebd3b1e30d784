"""Proctor_Log: the first to list a person opens their total. After that a log changes nothing unasked."""

from collections import Counter
from collections.abc import Mapping, Sequence

from sqlalchemy import Connection

from rapid_tui.actions import facts
from rapid_tui.actions.importing.matching import Matching
from rapid_tui.actions.importing.report import Report
from rapid_tui.domain.exams import Exam, Round
from rapid_tui.domain.labels import Labels, unpadded
from rapid_tui.domain.ledger import Balance, BalanceKind, Ledger
from rapid_tui.domain.people import Level, Person
from rapid_tui.domain.tables import Log, LogRow
from rapid_tui.domain.wording import count, listing
from rapid_tui.store import people, plans, rounds, totals


def take(db: Connection, log: Log, trust: bool, report: Report) -> None:
    listed = _people(db, log, report)
    ledger = facts.ledger_of(db, rounds.terms(db)[-1].key)
    columns = _recorded_columns(db, log)
    in_term = {found.key for found in ledger.rounds}
    ours = [exam for exam in columns.values() if exam and exam.round in in_term]
    upto = next((found for found in reversed(ledger.rounds) if any(exam.round == found.key for exam in ours)), None)
    corrections, duties = _as_of(db, ledger, upto, ours)
    opened, openings = totals.opened(db), Counter[int]()
    for balance in ledger.balances:
        openings[balance.person] += balance.amount if balance.kind is BalanceKind.OPENING else 0

    first = [(person, row) for person, row in listed if person.key not in opened]
    new = []
    for person, row in first:
        counted = sum(number for column, number in row.served if column in columns)
        # A log that lists our own exams was exported here, so its Total holds our corrections too.
        openings[person.key] = max(0, row.total - counted - (corrections[person.key] if ours else 0))
        new.append(Balance(person.key, BalanceKind.OPENING, openings[person.key], note=f"from {log.source}"))
    totals.add_balances(db, ledger.term.key, new)
    history = [(p.key, log.columns[c].header, n) for p, row in first for c, n in row.served if c not in columns]
    totals.add_log_entries(db, history)
    if new:
        amounts = [balance.amount for balance in new]
        span = f"{min(amounts)} to {max(amounts)}" if len(set(amounts)) > 1 else str(amounts[0])
        report.changes.append(f"Opened the totals of {count(len(new), 'person', 'people')} at {span}.")

    if any(columns.values()) and not ours:
        report.warnings.append(f"{log.source} is from before {ledger.term.name}, so it changes no total.")
        return
    # An exam that is removed, or not solved yet, has no duties to compare with the log's.
    waiting = {found.key for found in ledger.rounds if not found.solved}
    unsolved = {column for column, exam in columns.items() if exam is None or exam.round in waiting}
    fresh = {person.key for person, _ in first} if not ours else set()
    differences = []
    for person, row in listed:
        theirs = row.total - sum(number for column, number in row.served if column in unsolved)
        recorded = openings[person.key] + corrections[person.key] + duties[person.key]
        if theirs != recorded and person.key not in fresh:
            differences.append((person, theirs, recorded))
    last = max(ours, key=lambda exam: exam.order, default=None)
    source = f"{log.source}, counted {f'up to {last.log_label}' if last else 'before any recorded exam'}"
    _settle(db, ledger, upto, differences, source, trust, report)


def _people(db: Connection, log: Log, report: Report) -> list[tuple[Person, LogRow]]:
    """Whoever the record lacks is added, unscheduled, so that their balance waits for them."""
    known, rows = people.load(db, timetables=False), log.rows

    def same_kind(index: int, person: Person) -> bool:
        return person.is_ta or rows[index].level is Level.LECTURER

    matching = Matching([row.who for row in rows], known.values(), same_kind)
    found = dict(matching.found)
    for index, namesakes in matching.ambiguous.items():
        fit = f"fits {listing(p.label for p in namesakes)}" if len(namesakes) > 1 else "is listed more than once"
        report.faults.append(f'{rows[index].who.place}: "{rows[index].who.name}" {fit}. Give the log an ID column.')
    strangers = [index for index in range(len(rows)) if index not in found and index not in matching.ambiguous]
    added = [
        Person(0, who.name, rows[index].level or Level.UNDERGRADUATE, 0, who.id, who.email, who.cell)
        for index in strangers
        if (who := rows[index].who)
    ]
    keys = people.add(db, added, None)
    everybody = people.load(db, timetables=False) if keys else known
    found |= {index: everybody[key] for index, key in zip(strangers, keys, strict=True)}
    matched = {person.key for person in found.values()}
    unlisted = Labels(p.name for p in known.values() if p.is_ta and p.scheduled and p.key not in matched)
    for index in strangers if any(person.scheduled for person in known.values()) else ():
        who = rows[index].who
        report.warnings.append(
            f'{who.place}: "{who.name}" is not in Personnel_Time, so is not scheduled.{unlisted.hint(who.name)}'
        )
    return [(person, rows[index]) for index, person in sorted(found.items())]


def _recorded_columns(db: Connection, log: Log) -> dict[int, Exam | None]:
    """The log's columns that are exams recorded here, by index; None for one removed since. The latest year wins.

    A log may have been exported before an exam was moved, so the dates that exams once had count too.
    """
    if not log.columns:
        return {}
    exams = {exam.key: exam for exam in rounds.exams(db)}
    dated = [*rounds.former_dates(db), *((exam.key, exam.name, exam.span.date) for exam in exams.values())]
    known = {(unpadded(name), date.month, date.day): exams.get(key) for key, name, date in dated}
    keys = ((unpadded(column.exam), column.month, column.day) for column in log.columns)
    return {index: known[key] for index, key in enumerate(keys) if key in known}


def _as_of(
    db: Connection, ledger: Ledger, upto: Round | None, ours: Sequence[Exam]
) -> tuple[Mapping[int, int], Mapping[int, int]]:
    """Each person's corrections and duties up to the last exam that the log lists."""
    within = [found.key for found in ledger.rounds_upto(upto)] if upto else []
    corrections = Counter[int]()
    for balance in ledger.balances:
        if balance.kind is BalanceKind.CORRECTION and balance.round in (None, *within):
            corrections[balance.person] += balance.amount
    last, scope = max((exam.span for exam in ours), default=None), rounds.in_rounds(within)
    past = {exam.key for exam in rounds.exams(db, scope) if last and exam.span <= last}
    return corrections, Counter(person for exam, person in plans.who_served(db, scope) if exam in past)


def _settle(
    db: Connection,
    ledger: Ledger,
    upto: Round | None,
    differences: Sequence[tuple[Person, int, int]],
    source: str,
    trust: bool,
    report: Report,
) -> None:
    if trust:
        corrections = [
            Balance(person.key, BalanceKind.CORRECTION, theirs - ours, upto.key if upto else None, f"from {source}")
            for person, theirs, ours in differences
        ]
        totals.add_balances(db, ledger.term.key, corrections)
        report.changed("Corrected", "total", [f"{p.name} ({ours} → {theirs})" for p, theirs, ours in differences])
    elif differences:
        some = listing((f"{p.name} ({theirs}, not {ours})" for p, theirs, ours in differences), most=20)
        report.warnings.append(
            f"{source}, differs from the record on {count(len(differences), 'total')}: {some}. "
            "The record stands; --trust-log takes the log's figures as corrections."
        )
