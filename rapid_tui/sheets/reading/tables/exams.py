"""Exams: a row for each exam."""

from collections.abc import Iterable
from dataclasses import replace

from rapid_tui.domain.exams import Room
from rapid_tui.domain.labels import fold
from rapid_tui.domain.tables import DateOrder, ExamRow, Offer
from rapid_tui.sheets.reading.body import entries
from rapid_tui.sheets.reading.layouts import Column
from rapid_tui.sheets.reading.table import Entry, Table
from rapid_tui.sheets.reading.tables.sittings import Sittings
from rapid_tui.sheets.reading.values import names

_MERGED_OVER_ROOMS = (Column.TEST, Column.DATE, Column.STUDENTS)


def read_exams(table: Table, order: DateOrder | None, rooms: Iterable[Room]) -> tuple[ExamRow, ...]:
    if Column.ROOMS not in table.heading:
        table.findings.warnings.append(
            f"{table.source} has no Rooms column, so any room may be used for any exam. "
            'If it has one under another name, add --column "Their name=Rooms".'
        )
    with_commas = {fold(room.name) for room in rooms if "," in room.name}
    # Thousands of exams may share a few long lists.
    parsed: dict[object, tuple[str, ...]] = {}

    def room_list(text: str) -> tuple[str, ...]:
        cell = type(text), getattr(text, "lines", text)
        if cell not in parsed:
            parsed[cell] = names.rooms(text, with_commas)
        return parsed[cell]

    sittings, last = Sittings(table), None
    for entry in entries(table, Column.TEST):
        if sittings.is_called_off(entry):
            last = None
            continue
        listed = entry.get(Column.ROOMS, room_list, ())
        offer = Offer(listed, place=entry.place(Column.ROOMS)) if listed else None
        if not _continues(entry):
            last = sittings.add(entry, offer)
        elif last and offer:
            first = last.offer or offer
            last.offer = replace(first, rooms=tuple(dict.fromkeys(first.rooms + listed)))
    table.note_ignored(table.heading.others)
    return sittings.rows(order)


def _continues(entry: Entry) -> bool:
    """Whether the row only adds rooms to an exam whose other cells are merged down over it."""
    times = [column for column in (Column.START, Column.END, Column.TIME) if entry.has(column)]
    return all(map(entry.is_copy, (*_MERGED_OVER_ROOMS, *times)))
