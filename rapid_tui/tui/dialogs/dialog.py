"""The frame that every dialog shares."""

from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.message import Message
from textual.screen import ModalScreen
from textual.widgets import Button

T = TypeVar("T")


class Dialog(ModalScreen[T | None]):
    """Escape answers None. `buttons` maps the name of an action to its label."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "cancel"), Binding("enter", "accept")]

    class Shown(Message):
        """A dialog has come to the top."""

    def __init__(self, title: str, buttons: dict[str, str], classes: str = "") -> None:
        super().__init__(classes=classes)
        self.heading = title
        self._buttons = buttons

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title = Text(self.heading)
            yield from self.contents()
            with Horizontal(id="buttons"):
                for action, label in self._buttons.items():
                    yield Button(Text(label), id=action, compact=True)

    def contents(self) -> ComposeResult:
        raise NotImplementedError

    def on_screen_suspend(self) -> None:
        self.add_class("covered")

    def on_screen_resume(self) -> None:
        self.remove_class("covered")
        # A note on the last change would cover the buttons.
        self.app.clear_notifications()
        self.app.post_message(self.Shown())

    async def on_button_pressed(self, event: Button.Pressed) -> None:
        await self.run_action(str(event.button.id))

    def answer(self, value: T | None) -> None:
        """A second key press may arrive before the first has closed the dialog."""
        if self.is_active:
            self.dismiss(value)

    def action_cancel(self) -> None:
        self.answer(None)
