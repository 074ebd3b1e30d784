"""Write a round's hand-outs into a folder."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.exams import Student
from rapid_tui.domain.labels import clean
from rapid_tui.domain.people import Person
from rapid_tui.domain.programme import Programme
from rapid_tui.domain.progress import Progress
from rapid_tui.domain.text import csv_text, file_stem
from rapid_tui.handouts import mail, remarks
from rapid_tui.handouts.briefing import Briefing, brief
from rapid_tui.handouts.calendars import Calendars, zone_named
from rapid_tui.handouts.pdf.crew_sheet import draw_crew_sheet
from rapid_tui.handouts.pdf.lettering import Lettering
from rapid_tui.handouts.pdf.notice import draw_notice
from rapid_tui.handouts.pdf.pages import Pages, paper_named
from rapid_tui.handouts.pdf.room_pack import draw_room_pack
from rapid_tui.handouts.scope import Print, Scope
from rapid_tui.handouts.template import DEFAULT_TEMPLATE, check_template

MAIL_MERGE = "Mail_Merge.csv"

_DRAW: dict[Print, Callable[[Pages, Briefing], None]] = {
    Print.ROOMS: draw_room_pack,
    Print.CREW: draw_crew_sheet,
    Print.NOTICE: draw_notice,
}


@dataclass(frozen=True)
class Options:
    """`record_id` makes the events' UIDs this database's own; `revision` grows with every change to it."""

    record_id: str
    revision: int
    # An IANA name; empty means this machine's zone.
    time_zone: str = ""
    paper: str = "a4"
    mail_template: str | None = None
    sender: str = ""
    # Keys, to narrow the run.
    exam: int | None = None
    person: int | None = None
    changed: bool = False


@dataclass(frozen=True)
class Written:
    files: tuple[Path, ...]
    warnings: tuple[str, ...]
    # They get a calendar and a row of the mail merge, but no draft.
    without_email: tuple[Person, ...]


def write_handouts(
    folder: Path,
    programme: Programme,
    rosters: Mapping[int, Sequence[Student]],
    options: Options,
    progress: Progress,
) -> Written:
    """Write into `exams/`, `calendars/` and `mail/` under `folder`. A bad option is refused first."""
    run = _Run(folder, Scope(programme, options.exam, options.person, options.changed), options, progress)
    run.write_pages(rosters)
    run.write_mail()
    return Written(tuple(run.files), tuple(run.warnings), tuple(run.without_email))


class _Run:
    def __init__(self, folder: Path, scope: Scope, options: Options, progress: Progress) -> None:
        self._folder, self._scope, self._progress = folder, scope, progress
        self._round = scope.programme.round
        self._paper = paper_named(options.paper)
        self._edition = f"{self._round.title} · revision {options.revision}"
        self._template = DEFAULT_TEMPLATE if options.mail_template is None else options.mail_template
        check_template(self._template)
        self._sender = _sender(options.sender)
        self._now = dt.datetime.now(dt.UTC).replace(microsecond=0)
        zone = zone_named(options.time_zone)
        self._calendars = Calendars(options.record_id, options.revision, zone, self._sender, self._now)
        self.files: list[Path] = []
        self.warnings: list[str] = []
        self.without_email: list[Person] = []

    def write_pages(self, rosters: Mapping[int, Sequence[Student]]) -> None:
        prints, lettering, briefings = self._scope.prints(), Lettering(), []
        for done, (plan, kinds) in enumerate(prints):
            self._progress.step("Writing the pages", done, len(prints))
            briefing = brief(self._scope.programme, plan, rosters.get(plan.exam.key, ()))
            briefings.append(briefing)
            for kind in kinds:
                pages = Pages(self._paper, lettering, f"{plan.exam.name}: {kind}", self._edition)
                _DRAW[kind](pages, briefing)
                self._save(f"exams/{_stem(plan.exam.name, plan.exam.key)}_{kind}.pdf", pages.finish())
        self.warnings += [*remarks.on_exams(briefings), *remarks.on_lettering(lettering.misprinted)]

    def write_mail(self) -> None:
        diaries = self._scope.diaries()
        if not diaries:
            return
        merge = [("Name", "email", "Cell", "Subject", "Message", "Calendar")]
        for done, diary in enumerate(diaries):
            self._progress.step("Writing the mail", done, len(diaries))
            person, calendar = diary.person, self._calendars.of(diary)
            stem, to = _stem(person.name, person.key), mail.addresses(person.email)
            letter = mail.compose(self._template, diary, self._round, self._scope.changed)
            self._save(attachment := f"calendars/{stem}.ics", calendar)
            if to:
                draft = mail.draft(letter, person.name, to, self._sender, calendar, self._now)
                self._save(f"mail/{stem}.eml", draft)
            else:
                self.without_email.append(person)
            merge.append((clean(person.name), "; ".join(to), person.cell, letter.subject, letter.message, attachment))
        # Excel and Word take a CSV for UTF-8 only by its byte order mark.
        self._save(MAIL_MERGE, csv_text(merge).encode("utf-8-sig"))
        self.warnings += remarks.on_addresses(self.without_email)
        if self._calendars.zone is None:
            self.warnings += remarks.on_machine_zone(self._round.first.year)

    def _save(self, name: str, content: bytes) -> None:
        path = self._folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        self.files.append(path)


def _stem(label: str, key: int) -> str:
    """The record's key tells namesakes apart, and keeps a file's name when a namesake arrives later."""
    return f"{file_stem(label)}_{key}"


def _sender(setting: str) -> str:
    found = mail.addresses(setting)
    if setting.strip() and len(found) != 1:
        raise RapidError(f'The sender "{clean(setting)}" is not one address. Use `rapid settings sender ADDRESS`.')
    return "".join(found)
