"""Totals, terms and corrections."""

from dataclasses import dataclass
from math import floor

from rapid_tui.actions import facts
from rapid_tui.actions.finding import Who, find_person, find_round, find_term, named
from rapid_tui.actions.lifecycle import refuse_if_unplanned
from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.exams import Round, Term
from rapid_tui.domain.labels import clean
from rapid_tui.domain.ledger import Balance, BalanceKind, Ledger, Standing, Summary
from rapid_tui.domain.text import csv_text
from rapid_tui.domain.wording import listing
from rapid_tui.store import rounds, totals
from rapid_tui.store.database import Database

LARGEST_CORRECTION = 10_000


@dataclass(frozen=True)
class Fairness:
    """Totals after a round, or over a whole term. Each standing's `by_round` follows `rounds`."""

    term: Term
    upto: Round | None
    rounds: tuple[Round, ...]
    tas: tuple[Standing, ...]
    lecturers: tuple[Standing, ...]
    summary: Summary
    trend: tuple[tuple[Round, Summary], ...]

    @property
    def weighted(self) -> bool:
        """Whether shares or credit make equal totals the wrong thing to look for."""
        return any(standing.credit or standing.share != 1 for standing in self.tas)

    @property
    def weighted_spread(self) -> float:
        """The spread of (total + credit) / share."""
        loads = [(each.total + each.credit) / each.share for each in self.tas if each.counted]
        return round(float(max(loads) - min(loads)), 2) if loads else 0

    def csv(self) -> str:
        head = ["Name", "ID", "Level", "Share", "Scheduled", "Opening", *(found.title for found in self.rounds)]
        rows: list[list[str | int | float]] = [[*head, "Corrections", "Total", "Credit", "Hours"]]
        for each in (*self.tas, *self.lecturers):
            person, scheduled = each.person, "yes" if each.scheduled else "no"
            rows.append([person.name, person.id, person.level.value, round(float(each.share), 4), scheduled])
            rows[-1] += [each.opening, *each.by_round, each.corrections, each.total, each.credit, each.hours]
        return csv_text(rows)


def fairness(record: Database, round: str | None = None, term: str | None = None) -> Fairness:
    with record.reading() as db:
        upto = None if round is None else find_round(db, round)
        chosen = find_term(db, term)
        if upto and term is not None and upto.term != chosen.key:
            raise RapidError(f"{upto.title} is not in {chosen.name}. Give --round or --term alone.")
        ledger = facts.ledger_of(db, upto.term if upto else chosen.key)
        over = ledger.term.key != rounds.terms(db)[-1].key
    # A past term is shown as it ended, whoever has come or gone since.
    last = upto or (ledger.last_solved if over else None)
    tas, lecturers = ledger.standings(last)
    within, trend = ledger.rounds_upto(last), ledger.trend()
    summary = Summary.of(standing.total for standing in tas if standing.counted)
    steps = tuple((found, trend[found.key]) for found in within if found.key in trend)
    return Fairness(ledger.term, upto, within, tuple(tas), tuple(lecturers), summary, steps)


def list_terms(record: Database) -> list[tuple[Term, list[Round]]]:
    """Oldest first, each with its rounds."""
    with record.reading() as db:
        known = rounds.load(db)
        return [(term, [found for found in known if found.term == term.key]) for term in rounds.terms(db)]


def start_term(record: Database, name: str, *, carry: bool = False, seen: int | None = None) -> list[str]:
    """Close the term's solved rounds and count afresh; unsolved ones move along. Returns what was done."""
    with record.writing("term", seen=seen) as writing:
        db = writing.db
        terms, name = rounds.terms(db), clean(name)
        if not name or named(terms, lambda term: term.name, name):
            raise RapidError(f"A term needs a name of its own. There are {listing(term.name for term in terms)}.")
        ledger = facts.ledger_of(db, terms[-1].key)
        term = rounds.add_term(db, name)
        totals.add_balances(db, term.key, _openings(ledger, carry))
        closing = [found for found in ledger.rounds if found.solved and not found.closed]
        for found in closing:
            refuse_if_unplanned(db, found)
        moving = [found for found in ledger.rounds if not found.solved]
        rounds.close(db, rounds.in_rounds([found.key for found in closing]))
        for found in moving:
            totals.detach(db, found.key, ledger.last_solved.key if ledger.last_solved else None)
            rounds.move_to_term(db, found.key, term.key)
        start = "carrying each TA's lead over the lowest total" if carry else "from zero"
        writing.summary = f"Started {term.name}, {start}"
    done = {"Closed": closing, f"Moved to {term.name}, being unsolved:": moving}
    return [writing.summary, *(f"{verb} {listing(r.title for r in some)}" for verb, some in done.items() if some)]


def correct_total(record: Database, who: Who, amount: int, note: str, *, seen: int | None = None) -> str:
    """Add to a total, or take from it, as of the term's latest solved round. Returns what was done."""
    if not 0 < abs(amount) <= LARGEST_CORRECTION or not clean(note):
        raise RapidError(f"A correction needs a note and an amount, up to {LARGEST_CORRECTION:,}, other than 0.")
    with record.writing("correct", seen=seen) as writing:
        ledger = facts.ledger_of(writing.db, rounds.terms(writing.db)[-1].key)
        person, last = find_person(ledger.people, who), ledger.last_solved
        total = ledger.tally().totals[person.key]
        if total + amount < 0:
            raise RapidError(f"{person.name}'s total is {total}, and cannot fall below 0.")
        correction = Balance(person.key, BalanceKind.CORRECTION, amount, last.key if last else None, clean(note))
        totals.add_balances(writing.db, ledger.term.key, [correction])
        writing.summary = f"Corrected the total of {person.name} from {total} to {total + amount}"
    return writing.summary


def _openings(ledger: Ledger, carry: bool) -> list[Balance]:
    """Every TA gets one, even of 0, so that no older log can open their total again."""
    tally, shares = ledger.tally(), ledger.shares()
    lowest = min((tally.totals[key] / share for key, share in shares.items() if share), default=0)
    openings = []
    for key, person in ledger.people.items():
        if person.is_ta:
            lead = max(0, tally.totals[key] - floor(lowest * person.share)) if carry else 0
            openings.append(Balance(key, BalanceKind.OPENING, lead, note=f"from {ledger.term.name}"))
            if carry and key in shares and tally.credit(key):
                openings.append(Balance(key, BalanceKind.CREDIT, tally.credit(key), note=f"from {ledger.term.name}"))
    return openings
