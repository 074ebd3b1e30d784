"""Duties and hours by person, for whoever pays them."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from rapid_tui.domain.assignments import Assignment
from rapid_tui.domain.labels import natural
from rapid_tui.domain.people import Person
from rapid_tui.domain.times import MONTHS, clock
from rapid_tui.sheets.writing.workbook import Row, Sheet, Value, write_workbook

# The import knows this workbook by its creator, and passes it over.
CREATOR = "rapid hand-out"

_Worked = list[tuple[Person, Assignment]]


def write_payroll(path: Path, duties: Sequence[Assignment], title: str) -> None:
    """A summary, hours by month and the duties one by one; first for TAs, then for any lecturers.

    Open posts and standbys are left out: only work done is paid.
    """
    worked = [(duty.person, duty) for duty in duties if duty.person and duty.post]
    worked.sort(key=lambda pair: (natural(pair[0].name), pair[0].key, pair[1].span))
    sheets = _sheets("TA", [pair for pair in worked if pair[0].is_ta], title)
    if lecturers := [pair for pair in worked if not pair[0].is_ta]:
        sheets += _sheets("Lecturer", lecturers, title)
    write_workbook(path, sheets, CREATOR)


def _sheets(group: str, worked: _Worked, title: str) -> list[Sheet]:
    people = list({person.key: person for person, _ in worked}.values())
    frame = pd.DataFrame(
        [(person.key, duty.span.date.replace(day=1), duty.span.minutes) for person, duty in worked],
        columns=["person", "month", "minutes"],
    )
    tables = {
        f"{group} summary": _summary(people, frame),
        f"{group} hours by month": _by_month(people, frame),
        f"{group} duties": _one_by_one(worked),
    }
    return [
        Sheet(name, header, rows, f"{name} · {title}", {len(rows) - 1: Row.TOTAL}, frozen_columns=1)
        for name, (header, rows) in tables.items()
    ]


def _summary(people: list[Person], frame: pd.DataFrame) -> tuple[list[str], list[list[Value]]]:
    by_person = frame.groupby("person")["minutes"]
    duties, minutes = by_person.size(), by_person.sum()
    rows: list[list[Value]] = [
        [who.name, who.id, who.email, who.level.value, int(duties[who.key]), _hours(minutes[who.key])] for who in people
    ]
    rows.append(["Total", "", "", "", len(frame), _hours(minutes.sum())])
    return ["Name", "ID", "email", "Level", "Duties", "Hours"], rows


def _by_month(people: list[Person], frame: pd.DataFrame) -> tuple[list[str], list[list[Value]]]:
    grid = frame.pivot_table("minutes", index="person", columns="month", aggfunc="sum", fill_value=0)
    lines = [(who.name, who.id, grid.loc[who.key].to_numpy().tolist()) for who in people]
    lines.append(("Total", "", grid.sum().tolist()))
    rows: list[list[Value]] = [
        [name, mark, *map(_hours, minutes), _hours(sum(minutes))] for name, mark, minutes in lines
    ]
    months = [f"{MONTHS[month.month - 1]} {month.year}" for month in sorted(set(frame["month"]))]
    return ["Name", "ID", *months, "Hours"], rows


def _one_by_one(worked: _Worked) -> tuple[list[str], list[list[Value]]]:
    rows: list[list[Value]] = []
    for who, duty in worked:
        date, start, end = duty.span
        hours = _hours(duty.span.minutes)
        rows.append([who.name, who.id, date, clock(start), clock(end), duty.exam, str(duty.post), hours])
    rows.append(["Total", *[""] * 6, _hours(sum(duty.span.minutes for _, duty in worked))])
    return ["Name", "ID", "Date", "Start", "End", "Test", "Post", "Hours"], rows


def _hours(minutes: float) -> float:
    """Sums are taken in minutes and rounded last, so three duties of 100 minutes are 5 hours."""
    return round(float(minutes) / 60, 2)
