"""Room_Data."""

from dataclasses import replace
from typing import NamedTuple

from rapid_tui.domain.exams import Room
from rapid_tui.sheets.reading.body import entries
from rapid_tui.sheets.reading.findings import quoted
from rapid_tui.sheets.reading.layouts import Column
from rapid_tui.sheets.reading.table import Table
from rapid_tui.sheets.reading.values import names, numbers


class RoomData(NamedTuple):
    rooms: tuple[Room, ...]
    faulty: tuple[str, ...]


def read_rooms(table: Table) -> RoomData:
    rooms: dict[str, Room] = {}
    first_rows: dict[str, int] = {}
    faulty = []
    for entry in entries(table, Column.ROOM):
        name = entry.need(Column.ROOM, names.room)
        capacity = entry.need(Column.CAPACITY, numbers.whole)
        observations = entry.get(Column.OBSERVATIONS, str, "")
        if name is None:
            continue
        if capacity is None or entry.faulty:
            faulty.append(name)
        elif (earlier := rooms.get(name)) is None:
            rooms[name], first_rows[name] = Room(name, capacity, observations), entry.row.index + 1
        elif earlier.capacity != capacity:
            entry.fault(
                Column.CAPACITY,
                f"room {quoted(name)} has {capacity} seats here and {earlier.capacity} in row "
                f"{first_rows[name]}. Keep one.",
            )
        elif observations not in earlier.observations:
            rooms[name] = replace(earlier, observations=f"{earlier.observations}; {observations}".lstrip("; "))
    if not rooms and not table.findings.faults:
        table.findings.faults.append(f"{table.source}: Room_Data lists no rooms.")
    table.note_ignored(table.heading.others)
    return RoomData(tuple(rooms.values()), tuple(faulty))
