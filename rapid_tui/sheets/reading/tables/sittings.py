"""What the two layouts of the exam table share: an exam's name, date, hours and students."""

from dataclasses import dataclass

from rapid_tui.domain.tables import DateOrder, ExamRow, Label, Offer
from rapid_tui.domain.times import DAY, WEEKDAYS, clock
from rapid_tui.sheets.reading.findings import Unreadable, quoted
from rapid_tui.sheets.reading.layouts import Column
from rapid_tui.sheets.reading.table import Entry, Table
from rapid_tui.sheets.reading.tables.date_order import DateCell, settle
from rapid_tui.sheets.reading.values import dates, hours, numbers, words

_MAY_CALL_OFF = (Column.DATE, Column.TIME, Column.START, Column.END, Column.STUDENTS, Column.ROOMS)
_DAWN = 6 * 60


@dataclass
class Sitting:
    """An exam whose date waits for the rest of its table to say whether the day comes first."""

    name: str
    date: DateCell
    start: int
    end: int
    students: int
    rate: int | None
    part_of: Label | None
    time_place: str
    offer: Offer | None = None


class Sittings:
    """Collects the exams of one table."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._places: dict[str, str] = {}
        # A date in a faulty row still tells the order of the others.
        self._dated: list[tuple[DateCell, Sitting | None]] = []

    def is_called_off(self, entry: Entry) -> bool:
        for column in _MAY_CALL_OFF:
            text = entry.text(column)
            if words.key(text) in words.NOT_HELD or (column is Column.STUDENTS and text == "0"):
                reason = "it has no students" if text == "0" else f"it is marked {quoted(text)}"
                entry.warn(column, f"exam {quoted(entry.text(Column.TEST))} is left out, as {reason}.")
                return True
        return False

    def add(self, entry: Entry, offer: Offer | None) -> Sitting | None:
        name = self._name(entry)
        date = entry.need(Column.DATE, dates.written)
        time, time_column = _hours(entry)
        students = entry.need(Column.STUDENTS, numbers.positive)
        rate = entry.get(Column.RATE, numbers.positive, None)
        course = entry.get(Column.PART_OF, str, "")
        if date is None:
            return None
        date = date._replace(weekday=_weekday(entry, date.weekday, time and time.weekday))
        cell, sitting = DateCell(entry.text(Column.DATE), date, entry.place(Column.DATE)), None
        if name and time and students and not entry.faulty:
            part_of = Label(course, entry.place(Column.PART_OF)) if course else None
            place = entry.place(time_column)
            sitting = Sitting(name, cell, time.start, time.end, students, rate, part_of, place, offer)
            if time.start < _DAWN:
                entry.warn(
                    time_column,
                    f"exam {quoted(name)} starts at {clock(time.start)}, at night. "
                    "For the afternoon, write pm or use the 24-hour clock.",
                )
        self._dated.append((cell, sitting))
        return sitting

    def rows(self, order: DateOrder | None) -> tuple[ExamRow, ...]:
        findings = self._table.findings
        days = settle([cell for cell, _ in self._dated], order, findings)
        rows = tuple(_row(sitting, day) for (_, sitting), day in zip(self._dated, days, strict=True) if sitting and day)
        if not rows and not findings.faults:
            findings.faults.append(f"{self._table.source}: the table has no exam to plan.")
        return rows

    def _name(self, entry: Entry) -> str | None:
        name = entry.need(Column.TEST, str)
        if name and name in self._places:
            entry.fault(
                Column.TEST,
                f"exam {quoted(name)} is also in {self._places[name]}. Give each exam a name of its own, "
                "and list it once.",
            )
        elif name:
            self._places[name] = entry.place(Column.TEST).rpartition(" ")[2]
        return name


def _hours(entry: Entry) -> tuple[hours.Hours | None, Column]:
    """From Start and End, from a start and a Duration, or from a Time that holds both ends."""
    first = Column.START if entry.has(Column.START) else Column.TIME
    closes = entry.has(Column.END) or entry.has(Column.DURATION)
    if entry.has(Column.TIME) and not (closes and entry.text(first) and not hours.is_range(entry.text(first))):
        return entry.need(Column.TIME, hours.hours), Column.TIME
    start = entry.need(first, hours.clock)
    if entry.has(Column.END) and (entry.text(Column.END) or not entry.text(Column.DURATION)):
        last, end = Column.END, entry.need(Column.END, hours.clock)
    else:
        last, length = Column.DURATION, entry.need(Column.DURATION, hours.duration)
        end = hours.Clock(start.minutes + length) if start and length else None
    if start and end:
        try:
            if end.minutes > DAY:
                raise Unreadable("runs past midnight")
            return hours.Hours(None, *hours.between(start, end)), first
        except Unreadable as reason:
            entry.fault(last, f"the exam {reason} ({clock(start.minutes)} to {clock(end.minutes)}).")
    return None, first


def _weekday(entry: Entry, *elsewhere: int | None) -> int | None:
    stated = sorted({day for day in (*elsewhere, entry.get(Column.WEEKDAY, words.weekday, None)) if day is not None})
    if len(stated) > 1:
        entry.fault(Column.DATE, f"the exam is said to be on {WEEKDAYS[stated[0]]} and on {WEEKDAYS[stated[1]]}.")
    return stated[0] if len(stated) == 1 else None


def _row(sitting: Sitting, day: dates.Day) -> ExamRow:
    return ExamRow(
        name=sitting.name,
        day=day.day,
        month=day.month,
        year=day.year,
        weekday=sitting.date.date.weekday,
        start=sitting.start,
        end=sitting.end,
        students=sitting.students,
        offer=sitting.offer,
        rate=sitting.rate,
        part_of=sitting.part_of,
        date_place=sitting.date.place,
        time_place=sitting.time_place,
    )
