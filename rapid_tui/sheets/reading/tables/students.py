"""Students: who sits which exam."""

from rapid_tui.domain.exams import Student
from rapid_tui.domain.labels import fold
from rapid_tui.domain.tables import Identity, Label, StudentRow
from rapid_tui.sheets.reading.body import entries
from rapid_tui.sheets.reading.findings import quoted
from rapid_tui.sheets.reading.layouts import Column
from rapid_tui.sheets.reading.table import Table
from rapid_tui.sheets.reading.tables.identities import Register
from rapid_tui.sheets.reading.values import names


def read_students(table: Table) -> tuple[StudentRow, ...]:
    register = Register()
    rows: dict[tuple[str, str], StudentRow] = {}
    for entry in entries(table, Column.NAME):
        number = entry.need(Column.ID, names.identifier)
        name = entry.need(Column.NAME, str)
        surname = entry.get(Column.SURNAME, str, "")
        exam = entry.need(Column.TEST, str)
        section = entry.get(Column.SECTION, str, "")
        if number == "":
            entry.fault(Column.ID, "the ID is missing.")
        if not (number and name and exam):
            continue
        # The surname leads, because students are seated in alphabetical order.
        name = f"{surname}, {name}" if surname else name
        register.earlier_row(entry, Identity(name, number))
        if entry.faulty:
            continue
        row = StudentRow(Student(number, name, section), Label(exam, entry.place(Column.TEST)))
        if rows.setdefault((fold(number), exam), row) is not row:
            entry.warn(Column.NAME, f"{quoted(name)} is listed twice for {quoted(exam)}, and is read once.")
    table.note_ignored(table.heading.others)
    return tuple(rows.values())
