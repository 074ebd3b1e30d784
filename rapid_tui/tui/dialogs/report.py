"""Something to read, and perhaps to agree to."""

from rich.console import RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Static

from rapid_tui.tui.dialogs.dialog import Dialog


class Report(Dialog[bool]):
    """With a `verb` it asks, and answers True for yes."""

    def __init__(self, title: str, body: RenderableType, verb: str = "", classes: str = "") -> None:
        buttons = {"accept": f"{verb} (enter)", "cancel": "Cancel (esc)"} if verb else {"accept": "OK (enter)"}
        super().__init__(title, buttons, classes)
        self._body = Text(body) if isinstance(body, str) else body

    def contents(self) -> ComposeResult:
        yield VerticalScroll(Static(self._body), classes="body")

    def action_accept(self) -> None:
        self.answer(True)
