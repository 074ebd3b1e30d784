"""`rapid import`."""

from pathlib import Path
from typing import Annotated

import typer

from rapid_tui.cli import options as o
from rapid_tui.cli.printing import as_json, say, warn
from rapid_tui.cli.reports import DRY_RUN
from rapid_tui.domain.tables import DateOrder


def import_(
    ctx: typer.Context,
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Spreadsheets, or folders of them.")],
    round: Annotated[
        str | None, typer.Option("--round", metavar="ROUND", help="The round to update, or a name for a new one.")
    ] = None,
    year: Annotated[
        int | None, typer.Option("--year", metavar="YEAR", min=1990, max=2100, help="The year of dates that have none.")
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="THEIRS=OURS", help="Read a header as one of ours, from now on. `THEIRS=` forgets it."),
    ] = None,
    date_order: Annotated[
        DateOrder | None, typer.Option(metavar="ORDER", help="`dmy` if 03/04 has the day first, else `mdy`.")
    ] = None,
    trust_log: Annotated[bool, typer.Option("--trust-log", help="Record a log's differences as corrections.")] = False,
    dry_run: o.DryRun = False,
    json: o.Json = False,
) -> None:
    """Read rooms, people, exams, the log and students: all of it, or nothing.

    Example: `rapid import round-1/ --year 2027`
    """
    columns = {}
    for pair in column or ():
        theirs, equals, ours = pair.rpartition("=")
        if not (equals and theirs.strip()):
            raise typer.BadParameter('write it as "Their name=Ours".', param_hint="--column")
        columns[theirs.strip()] = ours.strip()

    from rapid_tui.actions.importing import import_files

    result = import_files(
        o.database(ctx),
        paths,
        round=round,
        year=year,
        columns=columns,
        date_order=date_order,
        trust_log=trust_log,
        dry_run=dry_run,
    )
    warn(result.warnings)
    if json:
        said = {"changes": result.changes, "notes": result.notes, "warnings": result.warnings}
        as_json({"round": result.round and result.round.name, "changed": result.changed, **said, "stored": not dry_run})
        return
    for note in result.notes:
        say(note)
    say()
    for line in result.changes or ["Only column names or slots changed." if result.changed else "Nothing changed."]:
        say(line, bold=True)
    if dry_run:
        say(DRY_RUN)
    elif result.round and not result.round.solved:
        say("Next: `rapid solve`.")
