"""What lies at a path as it is typed."""

import os
from dataclasses import dataclass
from pathlib import Path

from rich.text import Text

from rapid_tui.domain.labels import clean, natural
from rapid_tui.tui.looks import ACCENT
from rapid_tui.tui.widgets.listing import Column, Listing


@dataclass(frozen=True)
class Item:
    """`opens` is true of a folder to step into, and false of something to take."""

    label: str
    path: Path
    opens: bool


class Folder(Listing[Item]):
    def __init__(self) -> None:
        super().__init__(
            Column("", 10, lambda item: Text(item.label, ACCENT if item.opens else ""), grow=1),
            id="folder",
            empty="No folder or spreadsheet has such a name.",
        )


def items_at(typed: str, suffixes: frozenset[str]) -> list[Item]:
    """A folder's spreadsheets and folders; for half a name, those that start with it."""
    try:
        path = Path(typed).expanduser()
        folder, start = (path, "") if path.is_dir() else (path.parent, path.name.lower())
        found = [
            Item(clean(entry.name) + ("/" if entry.is_dir() else ""), entry, entry.is_dir())
            for entry in folder.iterdir()
            if entry.name.lower().startswith(start) and not entry.name.startswith((".", "~$"))
        ]
    except (OSError, RuntimeError, ValueError):
        return []
    found = [item for item in found if item.opens or item.path.suffix.lower() in suffixes]
    found.sort(key=lambda item: (not item.opens, natural(item.label)))
    if start:
        return found
    whole = [Item("Everything in this folder", folder, False)] if any(not item.opens for item in found) else []
    return [*whole, Item("../", Path(os.path.normpath(folder / "..")), True), *found]
