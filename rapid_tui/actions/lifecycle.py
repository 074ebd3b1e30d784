"""A round's life after it is solved: published, closed or removed."""

from sqlalchemy import Connection

from rapid_tui.actions import amending, facts
from rapid_tui.actions.amending import Amendment
from rapid_tui.actions.finding import command, find_exam, find_round, solved
from rapid_tui.domain.assignments import assignments, changes
from rapid_tui.domain.errors import NeedsForce, RapidError
from rapid_tui.domain.exams import Exam, Round
from rapid_tui.domain.faults import Kind
from rapid_tui.domain.wording import count
from rapid_tui.store import plans, rounds, totals
from rapid_tui.store.database import Database


def publish(record: Database, round: str | None = None, *, force: bool = False, seen: int | None = None) -> Amendment:
    """Mark the round as told to everybody. Later changes are counted from here."""
    with record.writing("publish", seen=seen) as writing:
        found = solved(find_round(writing.db, round))
        notes = refuse_if_broken(writing.db, found, force)
        programme = facts.programme(writing.db, found)
        now = assignments(programme.plans, programme.standbys)
        standing = {item.identity for item in now}
        earlier = {item.identity: item for item in (*programme.withdrawn, *(programme.published or ())) if item.person}
        plans.publish(writing.db, found.key, now, (item for key, item in earlier.items() if key not in standing))
        writing.summary = f"Published {found.title}"
        summary = writing.summary if writing.changed else f"{found.title} is published, and has not changed since"
    return Amendment(summary, (found,), notes=tuple(notes))


def refuse_if_broken(db: Connection, found: Round, force: bool) -> list[str]:
    """The round's open problems, if they are to be let through. A roster's count alone stops nothing."""
    faults = [fault for fault in facts.faults(db, found) if fault.kind is not Kind.ROSTER]
    if faults and not force:
        lines = [f"{found.title} has {count(len(faults), 'open problem')}:", *(f"  {fault}" for fault in faults[:12])]
        mendable = any(fault.kind is not Kind.WEEKDAY for fault in faults)
        cure = f"Run {command('mend', found)}" if mendable else "Correct the exam table and import it again"
        raise NeedsForce("\n".join([*lines, f"{cure}, or go ahead with --force."]))
    return list(map(str, faults))


def close(record: Database, exam: str | None = None, *, round: str | None = None, seen: int | None = None) -> Amendment:
    """Mark an exam, or a whole round, as held."""
    with record.writing("close", seen=seen) as writing:
        found, chosen = _target(writing.db, exam, round)
        what = f"{chosen.name} of {found.title}" if chosen else found.title
        if (chosen or solved(found)).closed:
            raise RapidError(f"{what} is closed already.")
        refuse_if_unplanned(writing.db, solved(found), chosen)
        problems = [fault for fault in facts.faults(writing.db, found) if chosen in (None, fault.exam)]
        rounds.close(writing.db, rounds.named(found.key, chosen.name) if chosen else rounds.in_rounds([found.key]))
        writing.summary = f"Closed {what}"
    notes = [f"Closed as it stood. {fault}" for fault in problems]
    if any(fault.kind in (Kind.OPEN, Kind.PERSON) for fault in problems):
        notes.append("`rapid replace` records who really came.")
    return Amendment(writing.summary, (found,), notes=tuple(notes))


def refuse_if_unplanned(db: Connection, found: Round, only: Exam | None = None) -> None:
    """An exam cannot have been held by a plan that was made for other hours, or by none."""
    for plan in facts.programme(db, found).plans:
        exam = plan.exam
        if only in (None, exam) and not exam.closed and (plan.booked or (exam.students and not plan.seatings)):
            raise RapidError(
                f"{exam.name} of {found.title} {'has moved since it was planned' if plan.booked else 'has no rooms'}, "
                f"so it cannot be closed. Run {command('mend', found)}, or `rapid remove` if it was not held."
            )


def remove(
    record: Database, exam: str | None = None, *, round: str | None = None, force: bool = False, seen: int | None = None
) -> Amendment:
    """Cancel an exam or a round. Its duties leave the totals."""
    with record.writing("remove", seen=seen) as writing:
        db = writing.db
        found, chosen = _target(db, exam, round)
        what = f"{chosen.name} of {found.title}" if chosen else found.title
        programme, ledger = facts.programme(db, found), facts.ledger_of(db, found.term)
        gone = [plan for plan in programme.plans if chosen is None or plan.exam.key == chosen.key]
        if any(plan.exam.closed for plan in gone) and not force:
            raise NeedsForce(f"{what} has been held, and its duties were worked. --force removes it all the same.")
        whole = len(gone) == len(programme.plans)
        if whole:
            earlier = [other.key for other in ledger.rounds_upto(found)[:-1]]
            totals.detach(db, found.key, earlier[-1] if earlier else None)
            rounds.remove(db, found.key)
        else:
            rounds.remove_exam(db, gone[0].exam.key)
            rounds.mark_unproved(db, [found.key])
        called, notes = amending.renew_standbys(db, [found])
        if found.published and whole:
            notes.append("No hand-out can be written for a removed round, so calendars that were sent still hold it.")
        elif found.published:
            notes.append(f"{command('handouts --changed', found)} writes the cancellations.")
        writing.summary = f"Removed {what}"
        told = changes(assignments(gone, programme.standbys if whole else ()), ()) + called
        return amending.with_fairness(db, ledger, Amendment(writing.summary, (found,), tuple(told), tuple(notes)))


def _target(db: Connection, exam: str | None, in_round: str | None) -> tuple[Round, Exam | None]:
    return (find_round(db, in_round), None) if exam is None else find_exam(db, exam, in_round)
