"""What a database remembers about itself: settings, column names and the files that it was fed."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from sqlalchemy import Connection, select

from rapid_tui.store import rows
from rapid_tui.store import tables as t


def load(db: Connection) -> dict[str, str]:
    return {row.name: row.value for row in db.execute(select(t.setting))}


def save(db: Connection, values: Mapping[str, str]) -> None:
    rows.sync(db, t.setting, ("name", "value"), values.items())


def aliases(db: Connection) -> dict[str, str]:
    return {row.theirs: row.ours for row in db.execute(select(t.column_alias))}


def save_aliases(db: Connection, values: Mapping[str, str]) -> None:
    rows.sync(db, t.column_alias, ("theirs", "ours"), values.items())


def record_id(db: Connection) -> str:
    return str(db.scalar(select(t.record.c.uuid)))


def is_input(db: Connection, path: Path) -> bool:
    return db.scalar(select(t.input_file.c.id).where(t.input_file.c.path == _uri(path))) is not None


def remember_inputs(db: Connection, paths: Iterable[Path]) -> None:
    new = {_uri(path) for path in paths if not is_input(db, path)}
    rows.add_all(db, t.input_file, [{"path": uri} for uri in sorted(new)])


def _uri(path: Path) -> str:
    """A file's name need not be valid Unicode; its URI is."""
    return path.resolve().as_uri()
