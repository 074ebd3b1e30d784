"""A recognised table, and the reading of its cells with a place for every fault."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from rapid_tui.domain.wording import listing
from rapid_tui.sheets.reading.cells import NO_VALUE, Broken, Row, Sheet, letters
from rapid_tui.sheets.reading.findings import Findings, Unreadable, quoted
from rapid_tui.sheets.reading.headers import Heading
from rapid_tui.sheets.reading.layouts import Column

T = TypeVar("T")
D = TypeVar("D")

_NOUNS = {column: column.lower() for column in Column} | {
    Column.ID: "ID",
    Column.TEST: "exam",
    Column.STUDENTS: "number of students",
    Column.ROOMS: "list of rooms",
    Column.PART_OF: "Part of",
    Column.AVOID: "Avoid",
    Column.MAX: "Max",
}


@dataclass
class Table:
    sheet: Sheet
    heading: Heading
    header: Row
    body: list[Row]
    titles: list[Row]
    # The column that lists a grid's rooms.
    corner: int = 0
    findings: Findings = field(default_factory=Findings)

    @property
    def source(self) -> str:
        return self.sheet.source

    def fault(self, row: Row, column: int, message: str) -> None:
        self.findings.faults.append(f"{self.sheet.place(row, column)}: {message}")

    def warn(self, row: Row, column: int, message: str) -> None:
        self.findings.warnings.append(f"{self.sheet.place(row, column)}: {message}")

    def parse(self, row: Row, column: int, noun: str, parser: Callable[[str], T]) -> T | None:
        """The value of a filled cell, or None after a fault."""
        text = row.cells[column]
        if text is NO_VALUE:
            problem = "is a formula with no stored value. Open the file in a spreadsheet and save it again"
        elif isinstance(text, Broken):
            problem = f"is the error {text}. Mend the formula, or type the value"
        else:
            try:
                return parser(text)
            except Unreadable as reason:
                problem = f"{quoted(text)} {reason}"
        self.fault(row, column, f"{noun} {problem}.")
        return None

    def note_ignored(self, columns: Iterable[int]) -> None:
        """List these columns, and any that have cells but no header."""
        names = [quoted(self.header.cells[column]) for column in columns]
        unheaded = {column for row in self.body for column in row.cells.keys() - self.header.cells.keys()}
        names += [f"{letters(column)} (no header)" for column in sorted(unheaded)]
        if names:
            plural = "s" * (len(names) > 1)
            self.findings.notes.append(f"{self.source}: ignored column{plural} {listing(names, 20)}.")


class Entry:
    """One thing that a table lists: a row, or an exam's column in a grid."""

    def __init__(self, table: Table, cells: dict[Column, tuple[Row, int]], row: Row) -> None:
        self.table, self.row, self._cells = table, row, cells
        self._faults_before = len(table.findings.faults)

    @property
    def faulty(self) -> bool:
        """Whether a fault was found since this entry was begun."""
        return len(self.table.findings.faults) > self._faults_before

    def has(self, column: Column) -> bool:
        """Whether the table has this column, filled here or not."""
        return column in self._cells

    def text(self, column: Column) -> str:
        if cell := self._cells.get(column):
            return cell[0].cells.get(cell[1], "")
        return ""

    def is_copy(self, column: Column) -> bool:
        row, position = self._cells[column]
        return position in row.copies

    def place(self, column: Column) -> str:
        return self.table.sheet.place(*self._cells[column])

    def fault(self, column: Column, message: str) -> None:
        self.table.fault(*self._cells[column], message)

    def warn(self, column: Column, message: str) -> None:
        self.table.warn(*self._cells[column], message)

    def need(self, column: Column, parser: Callable[[str], T]) -> T | None:
        """The value of a cell that must be filled, or None after a fault."""
        if not self.text(column):
            self.fault(column, f"the {_NOUNS[column]} is missing.")
        return self.get(column, parser, None)

    def get(self, column: Column, parser: Callable[[str], T], default: D) -> T | D:
        row, position = self._cells.get(column) or (self.row, -1)
        value = self.table.parse(row, position, _NOUNS[column], parser) if position in row.cells else None
        return default if value is None else value
