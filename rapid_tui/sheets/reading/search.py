"""Looks through the files for tables, and accounts for everything that is none."""

from dataclasses import dataclass, field
from pathlib import Path

from rapid_tui.domain.wording import listing
from rapid_tui.sheets.reading import layouts
from rapid_tui.sheets.reading.cells import Sheet
from rapid_tui.sheets.reading.files.opening import EmptyFile, open_sheets
from rapid_tui.sheets.reading.findings import Findings, OurHandout, Unreadable, quoted
from rapid_tui.sheets.reading.headers import SLOTS, Vocabulary
from rapid_tui.sheets.reading.layouts import AVAILABLE_ROOMS, EXAMS, Layout
from rapid_tui.sheets.reading.recognise import Export, NearMiss, promised, recognise
from rapid_tui.sheets.reading.table import Table

_LOOKED_FOR = (
    "Room_Data (Room, Capacity); Available_Rooms (Room, a column per exam, and rows for Students, Date and "
    "Time); Exams (Test, Date, Start, End, Students); Personnel_Time (Name, and slots such as Mo 08-10); "
    "Proctor_Log (Name, Total); Professors (Name, Subject); Students (ID, Name, Test)"
)


@dataclass
class Search:
    words: Vocabulary
    findings: Findings
    tables: list[Table] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    # The kinds of table that may be among what could not be read; None stands for any kind.
    lost: set[Layout | None] = field(default_factory=set)
    _misses: list[tuple[Sheet, NearMiss, bool]] = field(default_factory=list)

    def look_in(self, path: Path, name: str) -> None:
        named, before = promised(path.stem), len(self.tables)
        try:
            sheets = open_sheets(path, name, self.findings)
            if not sheets and named:
                raise EmptyFile
        except OurHandout as reason:
            self.findings.notes.append(f"{name}: passed over, as it {reason}.")
        except Unreadable as reason:
            if isinstance(reason, EmptyFile) and named is layouts.PROFESSORS:
                self.findings.warnings.append(f"{name} is empty, and was passed over.")
            else:
                self.findings.faults.append(f"{name} {reason}.")
                self.lost.add(named)
        else:
            for sheet in sheets:
                self._look_on(sheet, promised(sheet.name, path.stem), name)
            if not sheets:
                self.findings.notes.append(f"{name}: passed over, as it is empty.")
        if len(self.tables) > before:
            self.files.append(path)

    def of_kind(self, *kinds: Layout) -> list[Table]:
        return [table for table in self.tables if table.heading.layout in kinds]

    def conclude(self, searched: list[str]) -> None:
        """Report the near misses, now that it is known which tables were found after all."""
        for sheet, miss, named in self._misses:
            kinds = (EXAMS, AVAILABLE_ROOMS) if miss.layout in (EXAMS, AVAILABLE_ROOMS) else (miss.layout,)
            found = bool(self.of_kind(*kinds))
            if not found and (miss.likely or named or not self.tables):
                self.findings.faults.append(_lacking(sheet, miss))
                self.lost.add(miss.layout)
            elif named and not miss.likely:
                self._pass_over(sheet)
            else:
                self.findings.warnings.append(f"{_lacking(sheet, miss)} It was passed over.")
            if not self.tables and not (miss.likely or named):
                self._find_nothing(searched)
        if not self.tables and not self.findings.faults:
            self._find_nothing(searched)

    def _look_on(self, sheet: Sheet, named: Layout | None, file: str) -> None:
        try:
            found = recognise(sheet, named, self.words)
        except Unreadable as reason:
            self.findings.faults.append(f"{sheet.source} {reason}.")
            return
        if isinstance(found, Export):
            note = f"{file}: passed over rapid's own {found.title}."
            if note not in self.findings.notes:
                self.findings.notes.append(note)
        elif isinstance(found, NearMiss):
            self._misses.append((sheet, found, found.layout is named))
        elif found:
            self.tables += found
        else:
            self._pass_over(sheet)

    def _pass_over(self, sheet: Sheet) -> None:
        self.findings.notes.append(f"{sheet.source}: passed over, as it holds none of the tables.")

    def _find_nothing(self, searched: list[str]) -> None:
        self.findings.faults.append(
            f"No table was found in {listing(searched) or 'what was given'}. Looked for: {_LOOKED_FOR}. "
            'If yours has other headers, map them with --column "Their name=Ours".'
        )


def _lacking(sheet: Sheet, miss: NearMiss) -> str:
    part = "row" if miss.layout is AVAILABLE_ROOMS else "column"
    theirs = miss.unknown[0] if len(miss.unknown) == 1 else "Their name"
    ours = "Mo 08-10" if miss.missing[0] == SLOTS else miss.missing[0]
    unknown = f" Not recognised: {listing(map(quoted, miss.unknown), 6)}." if miss.unknown else ""
    return (
        f"{sheet.source}, row {miss.row.index + 1}: this looks like {miss.layout.title}, "
        f"but has no {part} for {listing(miss.missing, last='or')}.{unknown} "
        f'Add the {part}, or name it with --column "{theirs}={ours}".'
    )
