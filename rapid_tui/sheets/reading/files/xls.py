"""The survey of an .xls sheet, whose records are those of [MS-XLS]."""

import struct
from collections.abc import Iterator

from rapid_tui.sheets.reading.files.survey import Merge, Survey, closed_up, error_value
from rapid_tui.sheets.reading.findings import Locked

_END, _PASSWORD, _SHEET, _MERGES, _DIMENSIONS = 0x0A, 0x2F, 0x85, 0xE5, 0x200
_FORMULA, _NUMBER_RUN, _BOOLEAN_OR_ERROR = 0x06, 0xBD, 0x205
_FILLED_CELLS = (_FORMULA, _NUMBER_RUN, _BOOLEAN_OR_ERROR, 0xD6, 0xFD, 0x203, 0x204, 0x27E)
_PAIR = struct.Struct("<2H")


def sheet_starts(content: bytearray) -> list[int]:
    starts = []
    for kind, at, _ in _records(content, 0):
        if kind == _PASSWORD:
            raise Locked
        if kind == _SHEET:
            starts.append(struct.unpack_from("<I", content, at)[0])
    return starts


def survey(content: bytearray, start: int) -> Survey:
    found = Survey()
    for kind, at, size in _records(content, start):
        if kind in _FILLED_CELLS:
            row, column = _PAIR.unpack_from(content, at)
            for offset in range(_cells_in(kind, size)):
                found.add(row, column + offset)
            value = content[at + 6 : at + 14]
            if kind == _BOOLEAN_OR_ERROR and value[1]:
                found.broken[row, column] = error_value(value[0])
            elif kind == _FORMULA and value[0] == 2 and value.endswith(b"\xff\xff"):
                found.broken[row, column] = error_value(value[2])
        elif kind == _MERGES:
            found.merges += map(Merge._make, struct.iter_unpack("<4H", content[at + 2 : at + size]))
    return found


def close_gaps(content: bytearray, start: int, found: Survey) -> None:
    rows, columns = closed_up(found.rows), closed_up(found.columns)
    for kind, at, size in _records(content, start):
        if kind in _FILLED_CELLS:
            row, column = _PAIR.unpack_from(content, at)
            _PAIR.pack_into(content, at, rows[row], columns[column])
            if kind == _NUMBER_RUN:
                struct.pack_into("<H", content, at + size - 2, columns[column] + _cells_in(kind, size) - 1)
        elif kind == _DIMENSIONS:
            # Calamine reserves memory for whatever this record claims.
            content[at : at + size] = bytes(size)


def _cells_in(kind: int, size: int) -> int:
    return size // 6 - 1 if kind == _NUMBER_RUN else 1


def _records(content: bytearray, at: int) -> Iterator[tuple[int, int, int]]:
    """Each record's type, the offset of its data and its size, up to the end of this sheet."""
    while True:
        kind, size = _PAIR.unpack_from(content, at)
        if kind == _END:
            return
        yield kind, at + 4, size
        at += 4 + size
