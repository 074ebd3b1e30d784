"""What totals are made of: balances, duties, and who was scheduled for each round."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from sqlalchemy import Connection, delete, func, select, update

from rapid_tui.domain.exams import Round, Term
from rapid_tui.domain.ledger import Balance, BalanceKind, Ledger, Work
from rapid_tui.domain.people import Absence, Person
from rapid_tui.store import rows
from rapid_tui.store import tables as t
from rapid_tui.store.people import share_of


def ledger(db: Connection, term: Term, rounds: Sequence[Round], people: Mapping[int, Person]) -> Ledger:
    own = tuple(found for found in rounds if found.term == term.key)
    keys = [found.key for found in own]
    e, d = t.exam.c, t.duty.c
    query = (
        select(e.round_id, d.person_id, func.count(), func.sum(e.end_minute - e.start_minute))
        .join(t.exam, e.id == d.exam_id)
        .where(e.round_id.in_(keys), d.person_id.is_not(None))
        .group_by(e.round_id, d.person_id)
    )
    work: defaultdict[int, dict[int, Work]] = defaultdict(dict)
    for round_key, person, duties, minutes in db.execute(query).all():
        work[round_key][person] = Work(duties, minutes)
    members: defaultdict[int, dict[int, Fraction]] = defaultdict(dict)
    for _, round_key, person, share in db.execute(select(t.member).where(t.member.c.round_id.in_(keys))).all():
        members[round_key][person] = share_of(share)
    b = t.balance.c
    counts = b.absence_id.is_(None) | b.absence_id.in_(select(t.absence.c.id).where(t.absence.c.excused))
    balances = tuple(
        Balance(row.person_id, BalanceKind(row.kind), row.amount, row.round_id, row.note, row.absence_id, row.exam_id)
        for row in db.execute(select(t.balance).where(b.term_id == term.key, counts).order_by(b.id))
    )
    return Ledger(term, own, people, dict(work), dict(members), balances)


def add_balances(db: Connection, term: int, balances: Iterable[Balance]) -> None:
    values = [
        {"term_id": term, "person_id": b.person, "kind": b.kind.value, "amount": b.amount}
        | {"round_id": b.round, "absence_id": b.absence, "exam_id": b.exam, "note": b.note}
        for b in balances
    ]
    rows.add_all(db, t.balance, values)


def set_excuses(db: Connection, found: Round, credits: Iterable[Balance]) -> None:
    """Replace the credit that absences earn at a round's open exams."""
    b = t.balance.c
    names = "term_id", "person_id", "kind", "amount", "round_id", "absence_id", "note"
    wanted = [(found.term, c.person, c.kind.value, c.amount, found.key, c.absence, c.note) for c in credits]
    held = select(t.exam.c.id).where(t.exam.c.id == b.exam_id, t.exam.c.closed).exists()
    rows.sync(db, t.balance, names, wanted, b.round_id == found.key, b.absence_id.is_not(None), ~held)


def adopt_missed(db: Connection, absence: Absence, other: Absence) -> None:
    """Give an absence what another of that person's missed on its days."""
    b, on_its_days = t.balance.c, t.exam.c.date.between(absence.first, absence.last)
    exam = b.exam_id.in_(select(t.exam.c.id).where(on_its_days))
    whole_round = b.exam_id.is_(None) & b.round_id.in_(select(t.exam.c.round_id).where(on_its_days))
    db.execute(update(t.balance).where(b.absence_id == other.key, exam | whole_round).values(absence_id=absence.key))


def detach(db: Connection, round_key: int, earlier: int | None) -> None:
    """Before a round goes: its corrections count from the round before, and its credits lapse."""
    b = t.balance.c
    db.execute(delete(t.balance).where(b.round_id == round_key, b.kind == BalanceKind.CREDIT.value))
    db.execute(update(t.balance).where(b.round_id == round_key).values(round_id=earlier))


def opened(db: Connection) -> set[int]:
    """Everybody who has been given an opening balance, in any term."""
    return set(db.scalars(select(t.balance.c.person_id).where(t.balance.c.kind == BalanceKind.OPENING.value)))


def set_members(db: Connection, round_key: int, people: Iterable[Person]) -> None:
    wanted = [(round_key, person.key, str(person.share)) for person in people]
    rows.sync(db, t.member, ("round_id", "person_id", "share"), wanted, t.member.c.round_id == round_key)


def add_log_entries(db: Connection, entries: Iterable[tuple[int, str, int]]) -> None:
    rows.add_all(db, t.log_entry, [{"person_id": key, "header": header, "duties": n} for key, header, n in entries])


def log_entries(db: Connection, person: int) -> list[tuple[str, int]]:
    query = select(t.log_entry).where(t.log_entry.c.person_id == person).order_by(t.log_entry.c.id)
    return [(row.header, row.duties) for row in db.execute(query)]
