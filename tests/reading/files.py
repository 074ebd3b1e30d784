"""Real files for the tests to read."""

import csv
import struct
import zipfile
from collections.abc import Callable
from pathlib import Path

import openpyxl
import pytest

from rapid_tui.sheets.reading import read_tables

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
CASES = ROOT.parent / "shared" / "cases"
needs_cases = pytest.mark.skipif(not CASES.is_dir(), reason="other people's files are not in the repository")

ROOMS = [["Room", "Capacity", "Observations"], ["0412", 55, "Key"], ["Aula Máxima", 170, "Card"]]
EXAM_HEADER = ["Test", "Date", "Start", "End", "Students", "Rooms"]
PERSON_HEADER = ["Name", "ID", "Experience", "Level", "Mo 08-10", "Td 10-12"]
GRID = [
    ["Room", "ODE", "NA"],
    ["0412", 1, ""],
    ["3-10", 60, 1],
    ["Students", 100, 40],
    ["Date", "30-III", "02-IV"],
    ["Time", "Td 08-10", "Fr 14-16"],
]


def exam(name="ODE", date="2027-03-30", start="08:00", end="10:00", students=100, rooms="0412"):
    return [name, date, start, end, students, rooms]


def write_csv(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def write_xlsx(path, *sheets, change: Callable[[openpyxl.Workbook], object] | None = None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    if change:
        change(book)
    book.save(path)
    return path


def merging(*ranges):
    return lambda book: [book.worksheets[0].merge_cells(cells) for cells in ranges]


def rewrite_member(path, member, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members[member] = change(members[member])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def write_xlsb(path, cells, merges=()):
    """No library writes it. `cells` maps (row, column) to text, a number, or an error code as bytes."""

    def record(kind, data=b""):
        number = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
        return number + bytes([len(data)]) + data

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    rows, columns = zip(*cells, strict=True)
    sheet = record(129) + record(148, struct.pack("<4I", 0, max(rows), 0, max(columns))) + record(145)
    for (row, column), value in sorted(cells.items()):
        sheet += record(0, struct.pack("<I13x", row))
        position = struct.pack("<I4x", column)
        if isinstance(value, str):
            sheet += record(6, position + wide(value))
        else:
            sheet += (
                record(3, position + value)
                if isinstance(value, bytes)
                else record(5, position + struct.pack("<d", value))
            )
    sheet += record(146) + b"".join(record(176, struct.pack("<4I", *merge)) for merge in merges) + record(130)
    book = record(131) + record(143) + record(156, bytes(8) + wide("rId1") + wide("S")) + record(144)
    relation = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", relation.format(f"{kind}officeDocument", "xl/workbook.bin"))
        archive.writestr("xl/workbook.bin", book + record(157, bytes(26)) + record(132))
        archive.writestr("xl/_rels/workbook.bin.rels", relation.format(f"{kind}worksheet", "worksheets/sheet1.bin"))
        archive.writestr("xl/worksheets/sheet1.bin", sheet)
    return path


def sound(*paths, **options):
    """The tables in files that must give no fault."""
    tables = read_tables(paths, **options)
    assert tables.faults == ()
    return tables


def only_fault(*paths, **options):
    (fault,) = read_tables(paths, **options).faults
    return fault


def capacities(tables):
    return {room.name: room.capacity for room in tables.rooms}
