"""The lines above and below every page."""

from collections.abc import Iterator
from typing import Any

from rich.style import Style
from rich.text import Text
from textual.binding import Binding
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Static

from rapid_tui.actions.demo import is_sample
from rapid_tui.domain.labels import clean
from rapid_tui.tui.desk import Desk
from rapid_tui.tui.looks import KEY, QUIET, WARN

SECTIONS = ("rounds", "people", "rooms", "fairness", "history", "settings")
# These end the footer, in this order.
LAST_KEYS = ("escape", "ctrl+p", "question_mark", "q")


def described_keys(screen: Screen[Any]) -> Iterator[Binding]:
    """The keys that work now and say what they do: the source of the footer, the help and the palette."""
    bindings = [active.binding for active in screen.active_bindings.values() if active.binding.id]
    yield from sorted(bindings, key=lambda b: LAST_KEYS.index(b.key) if b.key in LAST_KEYS else -1 - b.show)


def key(keys: str, action: str, name: str, meaning: str, *, show: bool = True) -> Binding:
    return Binding(keys, action, name, show=show, tooltip=meaning, id=action)


class TopBar(Widget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.auto_links = False

    def render(self) -> Text:
        line = Text.assemble((" rapid ", KEY), no_wrap=True, overflow="ellipsis")
        for number, section in enumerate(SECTIONS, 1):
            here = section == self.app.current_mode
            tab = Text.assemble((f" {number} ", "" if here else QUIET), f"{section.title()} ")
            tab.stylize(Style(bold=here, reverse=here, meta={"@click": f"app.go('{section}')"}))
            line.append_text(tab)
        record = self._desk.record
        where = Text(" SAMPLE ", f"bold reverse {WARN}") if is_sample(record) else Text(clean(record.path.name), QUIET)
        return line + Text(" " * max(1, self.size.width - line.cell_len - where.cell_len - 1)) + where


class KeyBar(Static):
    """A footer that wraps, so that no key is out of sight at 80 columns."""

    def on_mount(self) -> None:
        self.auto_links = False
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self._list_keys())

    def on_resize(self) -> None:
        self._list_keys()

    def _list_keys(self) -> None:
        lines = [Text()]
        for binding in described_keys(self.screen):
            if binding.show:
                item = Text.assemble((self.app.get_key_display(binding), KEY), f" {binding.description}")
                item.stylize(Style(meta={"@click": f"app.simulate_key('{binding.key}')"}))
                if lines[-1] and lines[-1].cell_len + item.cell_len > self.size.width:
                    lines.append(Text())
                lines[-1].append_text(item).append("  ")
        for line in lines:
            line.rstrip()
        self.update(Text("\n").join(lines))
