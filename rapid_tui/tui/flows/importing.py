"""Import: pick a file or folder, read what would change, confirm."""

import os
from collections.abc import Awaitable, Callable, Sequence
from functools import partial
from pathlib import Path

from textual.widget import Widget

from rapid_tui.actions.demo import is_sample
from rapid_tui.actions.importing import SUFFIXES, Imported, import_files
from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.tables import DateOrder
from rapid_tui.tui.desk import Desk
from rapid_tui.tui.dialogs.form import Form
from rapid_tui.tui.looks import GOOD, WARN
from rapid_tui.tui.widgets.fields import Choice, Entry, Field, Toggle
from rapid_tui.tui.widgets.folders import Folder, items_at
from rapid_tui.tui.wording import section, stacked


class ImportForm(Form[Imported]):
    """A path to type, over a list of what lies there."""

    def __init__(
        self, desk: Desk, path: Entry, fields: Sequence[Widget], submit: Callable[[], Awaitable[Imported | None]]
    ) -> None:
        self._desk, self._path, self._folder = desk, path, Folder()
        note = "This is the sample: what you import here is not kept." if is_sample(desk.record) else ""
        super().__init__("Import", [Field("File or folder", path), self._folder, *fields], "Preview", submit, note)

    def on_mount(self) -> None:
        self._browse()

    def on_input_changed(self, event: Entry.Changed) -> None:
        if event.input is self._path:
            self._browse()

    def on_listing_chosen(self) -> None:
        if item := self._folder.current:
            self._path.value = f"{item.path}{os.sep if item.opens and item.path.name else ''}"
            if not item.opens:
                self.action_accept()

    def _browse(self) -> None:
        async def read() -> None:
            items = await self._desk.jobs.run(partial(items_at, self._path.text, frozenset(SUFFIXES)))
            self._folder.fill(items, from_top=True)

        self._desk.look(self, read)


async def take_in(desk: Desk) -> Imported | None:
    path = Entry(placeholder="Type a path, or press ↓ to browse")
    name, year, trust = Entry(), Entry(), Toggle()
    columns = Entry(placeholder="Their name=Ours; Another=Ours")
    order = Choice({"as it fits": None, "dmy": DateOrder.DMY, "mdy": DateOrder.MDY}, None)

    async def submit() -> Imported | None:
        run = partial(
            import_files,
            paths=[Path(path.text)],
            round=name.text or None,
            year=year.number("The year") if year.text else None,
            columns=_mapping(columns.text),
            date_order=order.value,
            trust_log=trust.value,
        )
        preview = await desk.do("Reading", partial(run, dry_run=True))
        body = stacked(
            section("Changes", preview.changes, GOOD) if preview.changed else "The record has all of this already.",
            section("Warnings", preview.warnings, WARN),
            section("What was read", preview.notes),
        )
        title = f"Import into {preview.round.title}?" if preview.round else "Import this?"
        if not await desk.confirm(title, body, "Import"):
            return None
        return await desk.do("Importing", partial(run, seen=preview.revision))

    fields = [
        Field("Round", name, "empty: worked out from the exams"),
        Field("Year", year, "for dates that have none"),
        Field("Date order", order, "dmy if the day comes first"),
        Field("Columns", columns),
        Field("Trust the log", trust, "take its totals as corrections"),
    ]
    if done := await ImportForm(desk, path, fields, submit).result():
        into = f" into {done.round.title}" if done.round else ""
        desk.say(f"Imported{into}." if done.changed else "Nothing changed.")
    return done


def _mapping(typed: str) -> dict[str, str]:
    pairs = [part.rpartition("=") for part in typed.split(";") if part.strip()]
    if not all(theirs.strip() for theirs, _, _ in pairs):
        raise RapidError("Write --column as Their name=Ours, with a semicolon between two.")
    return {theirs.strip(): ours.strip() for theirs, _, ours in pairs}
