"""The history, and the row-by-row journal that undo and redo replay.

Temporary triggers write the journal, so no query has to remember it and the file holds no trigger
that a migration could lose.
"""

import datetime as dt
import getpass
import json
from typing import Any

from sqlalchemy import Connection, Table, delete, func, insert, select, update

from rapid_tui.domain.history import Entry
from rapid_tui.store import tables as t

UNJOURNALED = (t.history, t.change, t.record, t.input_file)


def revision(db: Connection) -> int:
    """Grows with every change, an undo too."""
    return db.scalar(select(func.max(t.history.c.id))) or 0


def begin(db: Connection, action: str, *, undoable: bool) -> int:
    entry = revision(db) + 1
    now = dt.datetime.now().astimezone().isoformat(timespec="seconds")
    db.execute(insert(t.history).values(id=entry, at=now, login=_login(), action=action, summary="", undone=False))
    if undoable:
        for table in t.ALL.values():
            if table not in UNJOURNALED:
                _watch(db, table, entry)
    return entry


def has_changes(db: Connection, entry: int) -> bool:
    return db.scalar(select(t.change.c.id).where(t.change.c.history_id == entry).limit(1)) is not None


def finish(db: Connection, entry: int, summary: str, *, undoable: bool) -> None:
    """Keep the entry if it changed anything. What was undone before it can then no longer be redone."""
    if undoable and not has_changes(db, entry):
        db.execute(delete(t.history).where(t.history.c.id == entry))
        return
    db.execute(update(t.history).where(t.history.c.id == entry).values(summary=summary))
    if undoable:
        db.execute(delete(t.change).where(t.change.c.history_id.in_(select(t.history.c.id).where(t.history.c.undone))))


def entries(db: Connection, limit: int | None = None) -> list[Entry]:
    """Newest first."""
    rows = db.execute(select(t.history).order_by(t.history.c.id.desc()).limit(limit))
    return [Entry(r.id, dt.datetime.fromisoformat(r.at), r.login, r.action, r.summary, r.undone) for r in rows]


def next_step(db: Connection, *, back: bool) -> Entry | None:
    """The entry that an undo, or else a redo, would take."""
    journaled = select(t.change.c.id).where(t.change.c.history_id == t.history.c.id).exists()
    pick = func.max if back else func.min
    key = db.scalar(select(pick(t.history.c.id)).where(t.history.c.undone != back, journaled))
    return next((entry for entry in entries(db) if entry.number == key), None)


def former_rows(db: Connection, table: Table) -> list[dict[str, Any]]:
    """What the table's rows were before the changes that still stand."""
    query = select(t.change.c.before).join(t.history).where(t.change.c.table_name == table.name, ~t.history.c.undone)
    return [json.loads(row) for row in db.scalars(query.where(t.change.c.before.is_not(None)))]


def replay(db: Connection, entry: int, *, back: bool) -> None:
    db.exec_driver_sql("PRAGMA defer_foreign_keys = ON")
    order = t.change.c.id.desc() if back else t.change.c.id
    for row in db.execute(select(t.change).where(t.change.c.history_id == entry).order_by(order)).all():
        present, wanted = (row.after, row.before) if back else (row.before, row.after)
        table = t.ALL[row.table_name]
        values = json.loads(wanted or "{}")
        names = [f'"{name}"' for name in values if name in table.c]
        arguments = tuple(value for name, value in values.items() if name in table.c)
        marks = ", ".join("?" * len(names))
        if wanted is None:
            db.exec_driver_sql(f'DELETE FROM "{table.name}" WHERE id = ?', (row.row_id,))
        elif present is None:
            db.exec_driver_sql(f'INSERT INTO "{table.name}" ({", ".join(names)}) VALUES ({marks})', arguments)
        else:
            statement = f'UPDATE "{table.name}" SET ({", ".join(names)}) = ({marks}) WHERE id = ?'
            db.exec_driver_sql(statement, (*arguments, row.row_id))
    db.execute(update(t.history).where(t.history.c.id == entry).values(undone=back))


def _watch(db: Connection, table: Table, entry: int) -> None:
    old, new = (
        "json_object(" + ", ".join(f"'{column.name}', {side}.\"{column.name}\"" for column in table.c) + ")"
        for side in ("old", "new")
    )
    for event, when, values in (
        ("INSERT", "", f"new.id, NULL, {new}"),
        ("UPDATE", f"WHEN {old} != {new}", f"old.id, {old}, {new}"),
        ("DELETE", "", f"old.id, {old}, NULL"),
    ):
        db.exec_driver_sql(
            f'CREATE TEMP TRIGGER {event}_{table.name} AFTER {event} ON main."{table.name}" {when} BEGIN '
            f'INSERT INTO change (history_id, table_name, row_id, "before", "after") '
            f"VALUES ({entry}, '{table.name}', {values}); END"
        )


def _login() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "unknown"
