"""Headers on two rows: each weekday once, over its hours."""

from itertools import pairwise

from rapid_tui.sheets.reading.cells import Row
from rapid_tui.sheets.reading.layouts import TITLE_ROWS
from rapid_tui.sheets.reading.values import hours
from rapid_tui.sheets.reading.values.words import WEEKDAYS, key


def with_tiers_joined(rows: list[Row]) -> list[Row]:
    """The rows, with such a header made into one row of the usual kind."""
    for at, (upper, lower) in enumerate(pairwise(rows[:TITLE_ROWS])):
        if not any(key(text) in WEEKDAYS for text in upper.cells.values()):
            continue
        cells = dict(sorted((upper.cells | lower.cells).items()))
        day, joined = "", False
        for column, text in cells.items():
            above = upper.cells.get(column, day)
            day = above if key(above) in WEEKDAYS else ""
            if day and text[0].isdigit():
                cells[column] = f"{day} {text}"
                joined = joined or hours.slot(cells[column]) is not None
        if joined:
            return [
                *rows[:at],
                Row(lower.index, cells, fields=max(upper.fields, lower.fields)),
                *rows[at + 2 :],
            ]
    return rows
