"""Room_Data: rooms are added and changed, and never dropped."""

from dataclasses import replace

from sqlalchemy import Connection

from rapid_tui.actions.importing.matching import pair_labels
from rapid_tui.actions.importing.report import Report
from rapid_tui.domain.exams import Room
from rapid_tui.domain.tables import Tables
from rapid_tui.domain.wording import count, listing
from rapid_tui.store import rooms


def take(db: Connection, tables: Tables, report: Report) -> None:
    if tables.rooms is None:
        return
    known = rooms.load(db)
    same = pair_labels((room.name for room in tables.rooms), known)
    given = [replace(room, name=same.get(room.name, room.name)) for room in tables.rooms]
    changed = [room for room in given if known.get(room.name, room) != room]
    added = [room for room in given if room.name not in known]
    rooms.save(db, added + changed)
    report.changed("Added", "room", [room.name for room in added])
    report.changed("Changed", "room", [_difference(known[room.name], room) for room in changed])
    listed = set(same.values())
    if missing := [name for name, room in known.items() if name not in listed and room.capacity]:
        report.warnings.append(
            f"Room_Data lacks {count(len(missing), 'room')} that the record keeps: {listing(missing)}. "
            "To withdraw a room, give it a capacity of 0."
        )


def _difference(old: Room, new: Room) -> str:
    return f"{new.name} ({f'{old.capacity} → {new.capacity} seats' if old.capacity != new.capacity else 'notes'})"
