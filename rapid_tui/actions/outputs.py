"""Everything that is written to files. Each writer loads its libraries only when it is called."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection

from rapid_tui.actions import facts, settings
from rapid_tui.actions.finding import Who, command, exam_in, find_person, find_round, find_term, solved
from rapid_tui.actions.lifecycle import refuse_if_broken
from rapid_tui.actions.staging import staged
from rapid_tui.domain.assignments import Assignment, assignments
from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.exams import Round, Term
from rapid_tui.domain.programme import LogLine, ProctorLog
from rapid_tui.domain.progress import Progress
from rapid_tui.domain.times import days_label
from rapid_tui.domain.wording import listing
from rapid_tui.store import journal, people, plans, rounds
from rapid_tui.store import settings as stored
from rapid_tui.store.database import Database


@dataclass(frozen=True)
class Output:
    round: Round | None
    files: tuple[Path, ...]
    warnings: tuple[str, ...] = ()


def export(record: Database, out: Path, round: str | None = None, *, progress: Progress | None = None) -> Output:
    """The four workbooks."""
    from rapid_tui.sheets.writing.exports import write_exports

    with record.reading() as db:
        found = solved(find_round(db, round))
        programme, log, faults = facts.programme(db, found), _log(db, found), facts.faults(db, found)
    with staged(record, out) as stage:
        write_exports(stage.folder, programme, log, progress or Progress())
    return Output(found, tuple(stage.files), tuple(map(str, faults)))


def handouts(
    record: Database,
    out: Path,
    round: str | None = None,
    *,
    exam: str | None = None,
    person: Who | None = None,
    changed: bool = False,
    force: bool = False,
    progress: Progress | None = None,
) -> Output:
    """Pages, calendars and mail drafts; for a whole round, the term's payroll too."""
    from rapid_tui.handouts.bundle import Options, write_handouts

    with record.reading() as db:
        found = solved(find_round(db, round))
        if changed and not found.published:
            raise RapidError(f"{found.title} is not published, so nothing counts as changed. Run `rapid publish`.")
        warnings = refuse_if_broken(db, found, force)
        programme, rosters, chosen = facts.programme(db, found), rounds.rosters(db, found.key), settings.load(db)
        options = Options(
            stored.record_id(db),
            journal.revision(db),
            chosen.time_zone,
            chosen.paper,
            settings.mail_template(chosen.mail_template) if chosen.mail_template else None,
            chosen.sender,
            None if exam is None else exam_in(found, [plan.exam for plan in programme.plans], exam).key,
            None if person is None else find_person(people.load(db, timetables=False), person).key,
            changed,
        )
        for other in rounds.load(db) if changed and round is None else ():
            if other.key != found.key and other.published and not other.closed and facts.programme(db, other).changes:
                warnings.append(f"{other.title} has changed too; {command('handouts --changed', other)} writes that.")
        term = next(term for term in rounds.terms(db) if term.key == found.term)
        worked = _worked(db, term, None) if exam is None and person is None and not changed else []
    with staged(record, out) as stage:
        written = write_handouts(stage.folder, programme, rosters, options, progress or Progress())
        if worked:
            from rapid_tui.sheets.writing.payroll import write_payroll

            write_payroll(stage.folder / "Payroll.xlsx", worked, term.name)
    warnings += written.warnings
    new = set(stage.files)
    folders = {path.parent for path in new} - {out.expanduser()}
    if older := sorted(path.name for folder in folders for path in folder.iterdir() if path not in new):
        warnings.append(f"{out} also holds files from an earlier run, which may be out of date: {listing(older, 4)}.")
    if written.without_email:
        names = listing((who.name for who in written.without_email), most=100)
        warnings.append(f"No email address, so a calendar but no draft: {names}.")
    return Output(found, tuple(stage.files), tuple(warnings))


def payroll(
    record: Database, out: Path, term: str | None = None, first: dt.date | None = None, last: dt.date | None = None
) -> Output:
    """Duties and hours by person, over a term or between two dates. `out` is a workbook, or a folder for it."""
    from rapid_tui.sheets.writing.payroll import write_payroll

    days = (first or dt.date.min, last or dt.date.max) if first or last else None
    with record.reading() as db:
        chosen = find_term(db, term)
        worked = _worked(db, chosen if term is not None or not days else None, days)
    if not worked:
        raise RapidError(f"No duty is recorded {'between those dates' if days else f'in {chosen.name}'}.")
    title = days_label(first or worked[0].span.date, last or worked[-1].span.date) if days else chosen.name
    target = out if out.suffix.lower() == ".xlsx" else out / "Payroll.xlsx"
    with staged(record, target.parent) as stage:
        write_payroll(stage.folder / target.name, worked, title)
    return Output(None, tuple(stage.files))


def template(out: Path) -> Output:
    """Filled-in starter workbooks, and the mail's wording."""
    from rapid_tui.handouts.template import DEFAULT_TEMPLATE
    from rapid_tui.sheets.starter import write_starters

    with staged(None, out) as stage:
        write_starters(stage.folder)
        (stage.folder / "mail.txt").write_text(DEFAULT_TEMPLATE, encoding="utf-8")
    return Output(None, tuple(stage.files))


def _log(db: Connection, found: Round) -> ProctorLog:
    ledger = facts.ledger_of(db, found.term)
    scope = rounds.in_rounds([other.key for other in ledger.rounds_upto(found) if other.solved])
    exams = rounds.exams(db, scope)
    served: defaultdict[int, set[int]] = defaultdict(set)
    for exam, person in plans.who_served(db, scope):
        served[person].add(exam)
    lines = (LogLine(s.person, frozenset(served[s.person.key]), s.total) for s in ledger.standings(found)[0])
    return ProctorLog(tuple(exams), tuple(lines))


def _worked(db: Connection, term: Term | None, days: tuple[dt.date, dt.date] | None) -> list[Assignment]:
    keys = [found.key for found in rounds.load(db) if term is None or found.term == term.key]
    scope = rounds.in_rounds(keys) & plans.between(*days) if days else rounds.in_rounds(keys)
    held = plans.load(db, scope, rounds.exams(db, scope), people.load(db, timetables=False), as_planned=True)
    return [item for item in assignments(held) if item.person]
