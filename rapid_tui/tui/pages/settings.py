"""The choices that this database remembers."""

from functools import partial
from typing import ClassVar, TypeAlias

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import Static

from rapid_tui.actions import settings
from rapid_tui.actions.record import Database
from rapid_tui.actions.settings import SettingLine
from rapid_tui.tui.desk import Desk
from rapid_tui.tui.flows.corrections import change_setting, setting_text
from rapid_tui.tui.looks import KEY, QUIET
from rapid_tui.tui.pages.page import Page
from rapid_tui.tui.widgets.bars import key
from rapid_tui.tui.widgets.listing import Column, Listing

Remembered: TypeAlias = tuple[list[SettingLine], dict[str, str]]


class SettingsPage(Page[Remembered]):
    HELP = """These hold for everybody who uses this database. The Solve form starts from them, and a solved round
        keeps the choices that it was solved with. A star marks a value that is not the default."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "change", "Change", "Set this value; empty returns to the default")
    ]

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.lines = Listing[SettingLine](
            Column("Setting", 23, lambda line: Text(line.name, "bold")),
            Column("Value", 14, _value, grow=1),
            Column("Meaning", 30, lambda line: Text(line.meaning, QUIET), grow=4),
            key=lambda line: line.name,
            id="settings",
        )
        self._whole = Static(id="whole")

    def contents(self) -> ComposeResult:
        yield from (self.lines, self._whole)

    def read(self, db: Database) -> Remembered:
        return settings.list_settings(db)

    def show(self, view: Remembered) -> None:
        lines, columns = view
        taught = "; ".join(f"{theirs}={ours}" for theirs, ours in columns.items())
        self.headline.update(
            Text(f"Columns taught to the import: {taught}" if taught else "For everybody who uses this database")
        )
        self.lines.entitle("Settings")
        self.lines.fill(lines)
        self.on_listing_moved()

    def on_listing_moved(self) -> None:
        if line := self.lines.current:
            self._whole.update(Text.assemble((line.name, "bold"), " ", _value(line), f"\n{line.meaning}"))

    def on_listing_chosen(self) -> None:
        self.action_change()

    def action_change(self) -> None:
        if self.lines.current:
            self.start(partial(change_setting, self.desk, self.lines.current, self.revision))


def _value(line: SettingLine) -> Text:
    return Text(setting_text(line) or "–") if line.default else Text(f"{setting_text(line)} *", KEY)
