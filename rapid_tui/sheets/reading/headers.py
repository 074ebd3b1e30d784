"""Which of our columns each of the user's headers means."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from rapid_tui.domain.labels import clean
from rapid_tui.domain.times import Slot
from rapid_tui.domain.wording import listing
from rapid_tui.sheets.reading.findings import Findings, quoted
from rapid_tui.sheets.reading.layouts import PERSONNEL_TIME, PROCTOR_LOG, Column, Layout
from rapid_tui.sheets.reading.values import hours
from rapid_tui.sheets.reading.values.dates import exam_and_date
from rapid_tui.sheets.reading.values.words import key

_REMARK = re.compile(r"[(\[][^(\[]*[)\]]$")
_OURS = {key(column): column for column in Column}
# One word to the user, though two columns to us.
_TWINS = {Column.ROOM: Column.ROOMS, Column.ROOMS: Column.ROOM}
SLOTS = "weekly slots such as Mo 08-10"


@dataclass
class Heading:
    """The headers of one table, by position, and what they mean in one layout."""

    layout: Layout
    texts: Mapping[int, str]
    columns: dict[Column, int] = field(default_factory=dict)
    slots: dict[int, Slot] = field(default_factory=dict)
    # Further positions with as good a claim to be a column as the one that was taken.
    rivals: dict[int, Column] = field(default_factory=dict)

    def __contains__(self, column: Column) -> bool:
        return column in self.columns

    @property
    def others(self) -> dict[int, str]:
        taken = {*self.columns.values(), *self.slots, *self.rivals}
        return {position: text for position, text in self.texts.items() if position not in taken}

    @property
    def missing(self) -> list[str]:
        given = set(self.columns)
        if Column.TIME in given:
            given |= {Column.START, Column.END}
        if Column.START in given and given & {Column.END, Column.DURATION}:
            given.add(Column.TIME)
        if Column.DURATION in given:
            given.add(Column.END)
        if self.layout is PROCTOR_LOG and any(map(exam_and_date, self.others.values())):
            given.add(Column.TOTAL)
        missing = [str(column) for column in self.layout.required if column not in given]
        return [*missing, SLOTS] if self.layout is PERSONNEL_TIME and not self.slots else missing

    def spelling(self, column: Column) -> str:
        return key(self.texts[self.columns[column]]) if column in self else ""


class Vocabulary:
    """Our spellings, and before them those that the user gave with `--column`."""

    def __init__(self, mapped: Mapping[str, str], findings: Findings) -> None:
        self._columns: dict[str, Column] = {}
        self._slots: dict[str, Slot] = {}
        for theirs, ours in mapped.items():
            if column := _OURS.get(key(ours)):
                self._columns[key(theirs)] = column
            elif slot := hours.slot(ours):
                self._slots[key(theirs)] = slot
            else:
                findings.faults.append(
                    f"--column {quoted(clean(f'{theirs}={ours}'))} names no column of ours. "
                    f"After the = comes one of {listing([*Column, 'a slot such as Mo 08-10'], 99, 'or')}."
                )

    def mapped(self, text: str) -> Column | None:
        return self._columns.get(key(text))

    def heading(self, layout: Layout, texts: Mapping[int, str]) -> Heading:
        heading = Heading(layout, texts)
        # The date chooses first: `Day` is the date when nothing else is, and otherwise the weekday.
        claims = sorted(
            (column is not Column.DATE, rank, position, column)
            for position, text in texts.items()
            for rank, column in self._meanings(layout, text)
        )
        ranks: dict[Column, int] = {}
        for _, rank, position, column in claims:
            if position in heading.columns.values():
                continue
            if column not in heading:
                heading.columns[column], ranks[column] = position, rank
            elif rank == ranks[column]:
                heading.rivals[position] = column
        if layout is PERSONNEL_TIME:
            for position, text in heading.others.items():
                if slot := self._slots.get(key(text)) or hours.slot(text):
                    heading.slots[position] = slot
        return heading

    def _meanings(self, layout: Layout, text: str) -> list[tuple[int, Column]]:
        """The columns that a header may be, each with a rank; the lowest is the best claim."""
        if mapped := self.mapped(text):
            for column in (mapped, _TWINS.get(mapped)):
                if column and column in layout.spellings:
                    return [(-1, column)]
        for penalty, word in ((0, key(text)), (1000, key(_REMARK.sub("", text)))):
            if found := layout.meanings.get(word):
                return [(rank + penalty, column) for rank, column in found]
        return []
