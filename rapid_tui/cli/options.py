"""The options that several commands share, and the database that one run works on."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rapid_tui.domain.choices import RankBy

if TYPE_CHECKING:
    from rapid_tui.actions.record import Database


class Session:
    def __init__(self) -> None:
        self.path: Path | None = None
        self._record: Database | None = None

    @property
    def record(self) -> "Database":
        from rapid_tui.actions.record import open_record

        self._record = self._record or open_record(self.path)
        return self._record

    @property
    def stored(self) -> bool:
        return self._record is not None and self._record.commits > 0


def session(ctx: typer.Context) -> Session:
    return ctx.ensure_object(Session)


def database(ctx: typer.Context) -> "Database":
    return session(ctx).record


_SETTING = "the setting"

Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would happen, and store nothing.")]
InRound = Annotated[
    str | None, typer.Option("--round", metavar="ROUND", help="The round.", show_default="the one last solved")
]
InTerm = Annotated[str | None, typer.Option("--term", metavar="TERM", help="The term.", show_default="the current one")]
Exam = Annotated[str, typer.Argument(metavar="EXAM", help="The exam's name.")]
Person = Annotated[str, typer.Argument(metavar="PERSON", help="A name, ID or email.")]
Holder = Annotated[
    str, typer.Argument(metavar="PERSON", help="A name, ID or email; a post such as 46-209/1; or `open`.")
]
Timetable = Annotated[bool, typer.Option("--force", help="Override the weekly timetable, and record the exception.")]
DespiteProblems = Annotated[bool, typer.Option("--force", help="Go ahead although the round has open problems.")]
From = Annotated[
    str | None, typer.Option("--from", metavar="DATE", help="The first day: 2027-03-30, `30 Mar` or today.")
]
To = Annotated[str | None, typer.Option("--to", metavar="DATE", help="The last day.")]
Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write into.")]

Rate = Annotated[int | None, typer.Option("--rate", "-t", min=1, help="Students per proctor.", show_default=_SETTING)]
PerSupervisor = Annotated[
    int | None, typer.Option(min=0, help="Students per supervisor; 0 means no supervisors.", show_default=_SETTING)
]
Ranking = Annotated[
    RankBy | None,
    typer.Option("--rank-by", metavar="ORDER", help="Fill posts by `experience` or `level`.", show_default=_SETTING),
]
MaxPerDay = Annotated[
    int | None,
    typer.Option(min=0, help="Most duties for one person in a day; 0 means no limit.", show_default=_SETTING),
]
Break = Annotated[
    int | None,
    typer.Option("--break", min=0, max=1440, help="Minutes between one person's duties.", show_default=_SETTING),
]
Turnover = Annotated[
    int | None, typer.Option(min=0, max=1440, help="Minutes between two exams in a room.", show_default=_SETTING)
]
Standbys = Annotated[
    int | None, typer.Option(min=0, help="People on call for each set of simultaneous exams.", show_default=_SETTING)
]
