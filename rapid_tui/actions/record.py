"""The record as a whole: opening it, its history, undo and backup."""

import datetime as dt
from pathlib import Path

from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.history import Entry
from rapid_tui.store import journal
from rapid_tui.store.database import Database

__all__ = ["Database", "backup", "data_folder", "history", "open_record", "redo", "revision", "undo"]


def data_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("rapid", appauthor=False)


def open_record(path: Path | None = None) -> Database:
    """The database at `path`, or the user's own. Nothing is touched until it is used."""
    return Database(path or data_folder() / "rapid.db")


def revision(record: Database) -> int:
    """Grows with every change. Pass it to an action as `seen` to have the action refused if it has moved on."""
    with record.reading() as db:
        return journal.revision(db)


def history(record: Database, limit: int | None = None) -> list[Entry]:
    """Newest first."""
    with record.reading() as db:
        return journal.entries(db, limit)


def undo(record: Database, *, seen: int | None = None) -> Entry:
    """Take back the last change that still stands, and say which it was."""
    return _step(record, "undo", seen)


def redo(record: Database, *, seen: int | None = None) -> Entry:
    return _step(record, "redo", seen)


def backup(record: Database, target: Path | None = None) -> Path:
    """Copy the database to a new file: the one named, or a dated one in the folder named or beside it."""
    target = (target or record.path.parent).expanduser()
    if target.is_dir() or not target.suffix:
        stem = f"{record.path.stem}-{dt.datetime.now():%Y-%m-%d-%H%M%S}"
        names = (target / f"{stem}{f'-{number}' if number > 1 else ''}.db" for number in range(1, 1000))
        target = next(name for name in names if not name.exists())
    if target.exists():
        raise RapidError(f"{target} exists already. Name a new file, or a folder.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        record.copy_to(target)
    except OSError as error:
        raise RapidError(f"{target} cannot be written: {error.strerror}.") from error
    return target


def _step(record: Database, action: str, seen: int | None) -> Entry:
    with record.writing(action, seen=seen, undoable=False) as writing:
        entry = journal.next_step(writing.db, back=action == "undo")
        if entry is None:
            raise RapidError(f"There is nothing to {action}.")
        journal.replay(writing.db, entry.number, back=action == "undo")
        writing.summary = f"{'Undid' if action == 'undo' else 'Redid'} #{entry.number}: {entry.summary}"
    return entry
