"""A table that draws only the rows in sight, so that ten thousand cost no more than ten."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.cache import LRUCache
from textual.geometry import Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from rapid_tui.tui.looks import QUIET

T = TypeVar("T")


@dataclass(frozen=True)
class Column(Generic[T]):
    """`width` is the least. A chart gives `draw`, and perhaps `axis`, which are told how wide it is."""

    title: str
    width: int
    cell: Callable[[T], str | int | Text] = lambda _: ""
    grow: int = 0
    right: bool = False
    # Left out of a table narrower than this.
    needs: int = 0
    # Left empty where this is the same as in the row above.
    group: Callable[[T], Hashable] | None = None
    draw: Callable[[T, int], Text] | None = None
    axis: Callable[[int], Text] | None = None


class Listing(ScrollView, Generic[T], can_focus=True):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"listing--cursor", "listing--header"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "step(-1)", show=False),
        Binding("down", "step(1)", show=False),
        Binding("pageup", "leap(-1)", show=False),
        Binding("pagedown", "leap(1)", show=False),
        Binding("home", "end(False)", show=False),
        Binding("end", "end(True)", show=False),
    ]

    @dataclass
    class Event(Message):
        listing: "Listing[Any]"

        @property
        def control(self) -> "Listing[Any]":
            return self.listing

    class Moved(Event):
        """The cursor is on another row."""

    class Chosen(Event):
        """Enter, or a click on the cursor's row."""

    def __init__(
        self, *columns: Column[T], key: Callable[[T], Hashable] = id, id: str | None = None, empty: str = ""
    ) -> None:
        """`key` lets the cursor stay on its row when the rows are read again."""
        super().__init__(id=id)
        self.columns: Sequence[Column[T]] = columns
        self.rows: Sequence[T] = ()
        self.cursor = 0
        self.empty = empty
        self._key = key
        self._drawn: LRUCache[Hashable, Strip] = LRUCache(256)

    @property
    def current(self) -> T | None:
        return self.rows[self.cursor] if self.rows else None

    @property
    def _heading(self) -> int:
        return int(any(column.title or column.axis for column in self.columns))

    def fill(self, rows: Sequence[T], *, from_top: bool = False) -> None:
        was, self.rows = self.current, rows
        self._drawn.clear()
        self.virtual_size = Size(0, max(len(rows), 1) + self._heading)
        self.cursor = 0 if from_top else max(0, min(self.cursor, len(rows) - 1))
        if was is not None and not from_top:
            self.cursor = self._index_of(self._key(was))
        self._reveal()

    def point_at(self, key: Hashable) -> None:
        self._move(self._index_of(key))

    def entitle(self, title: str, subtitle: str | Text = "") -> None:
        self.border_title = Text(title)
        self.border_subtitle = Text.assemble(subtitle)

    def action_step(self, rows: int) -> None:
        self._move(self.cursor + rows)

    def action_leap(self, pages: int) -> None:
        self._move(self.cursor + pages * max(1, self.size.height - self._heading))

    def action_end(self, last: bool) -> None:
        self._move(len(self.rows) if last else 0)

    def action_choose(self) -> None:
        if self.rows:
            self.post_message(self.Chosen(self))

    def key_enter(self, event: events.Key) -> None:
        """No binding, since one here would hide the page's own word for Enter from the footer."""
        event.stop()
        self.action_choose()

    def on_click(self, event: events.Click) -> None:
        spot = event.get_content_offset(self)
        if spot is not None and spot.y >= self._heading:
            index = self.scroll_offset.y + spot.y - self._heading
            if index == self.cursor:
                self.action_choose()
            elif index < len(self.rows):
                self._move(index)

    def on_resize(self) -> None:
        self._reveal()

    def render_line(self, y: int) -> Strip:
        width, index = self.scrollable_content_region.width, self.scroll_offset.y + y - self._heading
        if not self.rows:
            lines = Text(self.empty, QUIET).wrap(self.app.console, max(1, width - 2))
            return self._strip(Text(" ") + lines[y] if y < len(lines) else Text(), self.rich_style, width)
        if y < self._heading:
            return self._strip(self._header(width), self.get_component_rich_style("listing--header"), width)
        if index >= len(self.rows):
            return Strip.blank(width, self.rich_style)
        here, first = index == self.cursor and self.can_focus, y == self._heading
        base = self.get_component_rich_style("listing--cursor") if here else self.rich_style
        if (key := (index, width, here, first, base)) not in self._drawn:
            self._drawn[key] = self._strip(self._row(index, width, here=here, first=first), base, width)
        return self._drawn[key]

    def _strip(self, line: Text, base: Style, width: int) -> Strip:
        return Strip(line.render(self.app.console)).apply_style(base).adjust_cell_length(width, base)

    def _index_of(self, key: Hashable) -> int:
        return next((index for index, row in enumerate(self.rows) if self._key(row) == key), self.cursor)

    def _move(self, index: int) -> None:
        index = max(0, min(index, len(self.rows) - 1))
        if index != self.cursor:
            self.cursor = index
            self._reveal()
            self.post_message(self.Moved(self))

    def _reveal(self) -> None:
        if (shown := self.size.height - self._heading) > 0:
            top = max(min(self.scroll_offset.y, self.cursor), self.cursor - shown + 1)
            self.scroll_to(y=top, animate=False, immediate=True, force=True)
        self.refresh()

    def _widths(self, width: int) -> tuple[list[tuple[Column[T], int]], str]:
        """The columns that fit with their widths, and the gap between them."""
        shown = [column for column in self.columns if column.needs <= width]
        spare = max(0, width - 2 - sum(column.width + 1 for column in shown))
        roomy = spare >= 2 * len(shown)
        spare -= len(shown) - 1 if roomy else 0
        shares = sum(column.grow for column in shown) or 1
        return [(column, column.width + spare * column.grow // shares) for column in shown], "  " if roomy else " "

    def _header(self, width: int) -> Text:
        widths, gap = self._widths(width)
        cells = (_fitted(c.axis(room) if c.axis else c.title, room, c.right) for c, room in widths)
        return Text("  ") + Text(gap).join(cells)

    def _row(self, index: int, width: int, *, here: bool, first: bool) -> Text:
        row, line = self.rows[index], Text("› " if here else "  ")
        widths, gap = self._widths(width)
        for column, room in widths:
            repeated = column.group and not first and column.group(row) == column.group(self.rows[index - 1])
            value = "" if repeated else column.draw(row, room) if column.draw else column.cell(row)
            cell = _fitted(value, room, column.right)
            if column.draw:
                # In reverse video a bar would show as its own gap.
                cell.stylize(Style(reverse=False))
            line.append_text(cell).append(gap)
        return line


def _fitted(value: str | int | Text, width: int, right: bool) -> Text:
    text = Text.assemble(f"{value:,}" if isinstance(value, int) else value)
    text.truncate(width, overflow="ellipsis")
    (text.pad_left if right else text.pad_right)(width - text.cell_len)
    return text
