"""A person's weekly timetable as a grid: a row for each day, a column for each span of hours."""

from dataclasses import dataclass
from typing import ClassVar

from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.message import Message
from textual.widget import Widget

from rapid_tui.domain.times import WEEKDAYS, Slot
from rapid_tui.tui.looks import GOOD, QUIET
from rapid_tui.tui.widgets.bars import key

MARGIN = 4


class Week(Widget, can_focus=True):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1, 0)", show=False),
        Binding("down", "move(1, 0)", show=False),
        Binding("left", "move(0, -1)", show=False),
        Binding("right", "move(0, 1)", show=False),
        key("space", "flip", "Free or busy", "Change the slot under the cursor"),
    ]

    @dataclass
    class Flipped(Message):
        slot: Slot
        free: bool

    def __init__(self) -> None:
        super().__init__()
        self.border_title = "Free in the week"
        self._slots: tuple[Slot, ...] = ()
        self._free: frozenset[Slot] | None = None
        self._days: list[int] = []
        self._hours: list[tuple[int, int]] = []
        self._row = self._column = 0

    def show_week(self, slots: tuple[Slot, ...], free: frozenset[Slot] | None) -> None:
        self._slots, self._free = slots, free
        self._days = sorted({slot.weekday for slot in slots})
        self._hours = sorted({(slot.start, slot.end) for slot in slots})
        self.action_move(0, 0)
        self.refresh(layout=True)

    def action_move(self, down: int, right: int) -> None:
        self._row = max(0, min(self._row + down, len(self._days) - 1))
        self._column = max(0, min(self._column + right, len(self._hours) - 1))
        self.refresh()

    def action_flip(self) -> None:
        if self._free is not None and self._slots:
            slot = Slot(self._days[self._row], *self._hours[self._column])
            self.post_message(self.Flipped(slot, slot not in self._free))

    def on_click(self, event: events.Click) -> None:
        """The first click points and the second changes, so that a stray one does no harm."""
        if (cell := event.style.meta.get("cell")) is not None:
            if tuple(cell) == (self._row, self._column):
                self.action_flip()
            self.action_move(cell[0] - self._row, cell[1] - self._column)

    def render(self) -> Text:
        if self._free is None or not self._slots:
            return Text("No timetable: free unless on leave or on duty.", QUIET)
        room = max(3, self.size.width - MARGIN)
        labels = [str(Slot(0, *hours))[3:] for hours in self._hours]
        width = max(3, min(room // len(labels), max(map(len, labels)) + 3))
        first = max(0, self._column - room // width + 1)
        columns = range(first, min(len(labels), first + room // width))
        heads = (label if len(label) < width else label.partition("-")[0][: width - 1] for label in labels[first:])
        lines = [Text(" " * MARGIN + "".join(head.center(width) for head in heads), QUIET)]
        for row, day in enumerate(self._days):
            cells = (self._cell(row, column, width) for column in columns)
            lines.append(Text.assemble(f"{WEEKDAYS[day][:3]} ", *cells))
        return Text("\n", no_wrap=True).join(lines)

    def _cell(self, row: int, column: int, width: int) -> Text:
        slot = Slot(self._days[row], *self._hours[column])
        free = slot in (self._free or ())
        word = ("free" if width > 5 else "✓") if free else "·" if slot in self._slots else ""
        here = self.has_focus and (row, column) == (self._row, self._column)
        cell = Text.assemble((word.center(width), GOOD if free else "" if here else QUIET))
        cell.stylize(Style(reverse=here, meta={"cell": (row, column)}))
        return cell
