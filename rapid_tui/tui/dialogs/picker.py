"""Choose one row of many, narrowing them by typing."""

from collections.abc import Callable, Sequence
from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from rapid_tui.domain.labels import fold
from rapid_tui.tui.dialogs.dialog import Dialog
from rapid_tui.tui.widgets.fields import Entry
from rapid_tui.tui.widgets.listing import Column, Listing

T = TypeVar("T")


def matching(rows: Sequence[T], typed: str, words: Callable[[T], str]) -> list[T]:
    """The rows that hold every word typed, whatever the case and the accents."""
    wanted = [fold(word) for word in typed.split()]
    return [row for row in rows if all(word in fold(words(row)) for word in wanted)]


class Picker(Dialog[T]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "step(-1)"),
        Binding("down", "step(1)"),
        Binding("pageup", "step(-10)"),
        Binding("pagedown", "step(10)"),
    ]

    def __init__(
        self, title: str, rows: Sequence[T], columns: Sequence[Column[T]], words: Callable[[T], str], note: str = ""
    ) -> None:
        super().__init__(title, {"accept": "Choose (enter)", "cancel": "Cancel (esc)"})
        self._rows, self._words, self._note = rows, words, note
        self._listing = Listing(*columns, empty="Nothing matches.")

    def contents(self) -> ComposeResult:
        if self._note:
            yield Static(Text(self._note), id="note")
        yield Entry(placeholder="Type to search", id="search")
        yield self._listing

    def on_mount(self) -> None:
        self._listing.styles.height = min(len(self._rows) + 1, max(5, self.app.size.height - 11))
        self._listing.fill(self._rows)

    def on_input_changed(self, event: Entry.Changed) -> None:
        self._listing.fill(matching(self._rows, event.value, self._words), from_top=True)

    def on_input_submitted(self) -> None:
        self.action_accept()

    def on_listing_chosen(self) -> None:
        self.action_accept()

    def action_step(self, rows: int) -> None:
        self._listing.action_step(rows)

    def action_accept(self) -> None:
        if self._listing.current is not None:
            self.answer(self._listing.current)
