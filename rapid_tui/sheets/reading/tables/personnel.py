"""Personnel_Time."""

from collections import Counter
from fractions import Fraction
from typing import NoReturn

from rapid_tui.domain.people import Level
from rapid_tui.domain.tables import Label, Personnel, PersonnelRow
from rapid_tui.domain.times import Slot
from rapid_tui.domain.wording import count, listing
from rapid_tui.sheets.reading.body import entries
from rapid_tui.sheets.reading.cells import Broken, Row, letters
from rapid_tui.sheets.reading.findings import Unreadable, quoted
from rapid_tui.sheets.reading.layouts import Column
from rapid_tui.sheets.reading.table import Entry, Table
from rapid_tui.sheets.reading.tables.identities import Register, identity, known_by, report_repeat
from rapid_tui.sheets.reading.values import hours, names, numbers, words

_WITHOUT = {Column.LEVEL: "everybody is an undergraduate", Column.EXPERIENCE: "nobody has any"}


def read_personnel(table: Table) -> Personnel:
    _check_header(table)
    register, marks = Register(), _Marks(table)
    rows: dict[int, PersonnelRow] = {}
    for entry in entries(table, Column.NAME):
        row = _person(entry, marks.free_slots(entry.row))
        earlier = register.earlier_row(entry, row.who) if row else None
        if row is None or entry.faulty:
            continue
        if earlier:
            # Two bare names with the same hours may still be two people.
            same = rows.get(earlier) == row and known_by(row.who)[0] is not Column.NAME
            report_repeat(entry, row.who, earlier, same=same)
        else:
            rows[entry.row.index + 1] = row
    if not rows and not table.findings.faults:
        table.findings.faults.append(f"{table.source}: Personnel_Time has nobody in it.")
    marks.report()
    table.note_ignored(table.heading.others)
    return Personnel(tuple(sorted(set(table.heading.slots.values()))), tuple(rows.values()))


def _check_header(table: Table) -> None:
    heading = table.heading
    for column, outcome in _WITHOUT.items():
        if column not in heading:
            table.findings.warnings.append(
                f"{table.source} has no {column} column, so {outcome}. "
                f'If it has one under another name, add --column "Their name={column}".'
            )
    for position, text in heading.others.items():
        if isinstance(text, Broken) or hours.resembles_slot(text):
            table.parse(table.header, position, "header", _faulty_slot)
    first: dict[Slot, int] = {}
    for position, slot in heading.slots.items():
        if first.setdefault(slot, position) != position:
            table.fault(table.header, position, f"{slot} is also column {letters(first[slot])}. Keep one.")


def _faulty_slot(header: str) -> NoReturn:
    raise Unreadable(
        f"is not a weekday with a start and a later end. "
        f"Retype it, or map it as in --column {quoted(f'{header}=Mo 08-10')}"
    )


def _person(entry: Entry, free: frozenset[Slot]) -> PersonnelRow | None:
    who = identity(entry)
    level = entry.need(Column.LEVEL, words.level) if entry.has(Column.LEVEL) else None
    experience = float(entry.get(Column.EXPERIENCE, numbers.number, 0))
    share = entry.get(Column.SHARE, numbers.share, Fraction(1))
    most = entry.get(Column.MAX, numbers.whole, None)
    avoids = tuple(Label(course, entry.place(Column.AVOID)) for course in entry.get(Column.AVOID, names.listed, ()))
    if who is None:
        return None
    return PersonnelRow(who, level or Level.UNDERGRADUATE, experience, free, share, most, avoids)


class _Marks:
    """Reads the availability cells, and keeps count of the marks that may mean either."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._unknown: Counter[str] = Counter()
        self._first: dict[str, str] = {}

    def free_slots(self, row: Row) -> frozenset[Slot]:
        free = []
        for column, slot in self._table.heading.slots.items():
            if (text := row.cells.get(column)) is None:
                continue
            if isinstance(text, Broken):
                self._table.parse(row, column, "availability", str)
            elif mark := words.is_free(text):
                free.append(slot)
            elif mark is None:
                self._unknown[text] += 1
                self._first.setdefault(text, f"{letters(column)}{row.index + 1}")
        return frozenset(free)

    def report(self) -> None:
        marks = [
            f"{quoted(text)} ({count(n, 'cell')} from {self._first[text]})" for text, n in self._unknown.most_common()
        ]
        if marks:
            self._table.findings.warnings.append(
                f"{self._table.source}: read as not free: {listing(marks, 20)}. Type 1 for free."
            )
