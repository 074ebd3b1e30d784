"""Finds the tables on a sheet by their columns. Names of files and sheets only break ties."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rapid_tui.sheets.reading import layouts
from rapid_tui.sheets.reading.cells import Row, Sheet
from rapid_tui.sheets.reading.findings import Unreadable, quoted
from rapid_tui.sheets.reading.grids import find_grid
from rapid_tui.sheets.reading.headers import Heading, Vocabulary
from rapid_tui.sheets.reading.layouts import EXAMS, PROFESSORS, ROOM_DATA, STUDENTS, Column, Layout
from rapid_tui.sheets.reading.table import Table
from rapid_tui.sheets.reading.tiers import with_tiers_joined
from rapid_tui.sheets.reading.values.dates import exam_and_date
from rapid_tui.sheets.reading.values.words import key

_CONTACT = {Column.NAME, Column.SURNAME, Column.ID, Column.EMAIL, Column.CELL}


@dataclass(frozen=True)
class Export:
    title: str


@dataclass(frozen=True)
class NearMiss:
    """A header that lacks something. `likely` tells a table of ours from one that shares a word with it."""

    layout: Layout
    row: Row
    missing: list[str]
    unknown: list[str]
    likely: bool


def promised(*names: str) -> Layout | None:
    """The table that a sheet's name, or else its file's, leads one to expect."""
    for name in map(key, names):
        for layout in (layouts.AVAILABLE_ROOMS, *layouts.LISTS):
            if name in layout.names or ("_" in layout.title and key(layout.title) in name):
                return layout
    return None


def recognise(sheet: Sheet, named: Layout | None, words: Vocabulary) -> list[Table] | Export | NearMiss | None:
    """Raises `Unreadable` when the columns suit two kinds of table equally."""
    rows = with_tiers_joined(sheet.rows)
    grid = find_grid(sheet, words, named)
    if grid and not grid.heading.missing:
        above = recognise(replace(sheet, rows=grid.titles), None, words)
        return [*above, grid] if isinstance(above, list) else [grid]
    misses: list[tuple[tuple[bool, int], NearMiss]] = []
    for at, row in enumerate(rows[: layouts.TITLE_ROWS]):
        headings = _headings(row, words)
        if export := _export(row, headings):
            return export
        if not grid and (heading := _complete(headings, named, words)):
            return list(_tables(sheet, rows, at, heading, words))
        misses += filter(None, (_miss(heading, row, named) for heading in headings.values()))
    if grid:
        return _grid_miss(grid)
    if best := max(misses, key=lambda miss: miss[0], default=None):
        return best[1]
    if named is None:
        return None
    return NearMiss(named, rows[0], Heading(named, {}).missing, rows[0].typed, likely=False)


def _headings(row: Row, words: Vocabulary) -> dict[Layout, Heading]:
    # A header merged across columns is one header; one merged down two rows belongs to both.
    texts = {at: text for at, text in row.cells.items() if at not in row.copies or row.cells.get(at - 1) != text}
    return {layout: words.heading(layout, texts) for layout in layouts.LISTS}


def _export(row: Row, headings: dict[Layout, Heading]) -> Export | None:
    if headings[layouts.PERSONNEL_TIME].slots or not headings[STUDENTS].missing:
        return None
    present = set(map(key, row.cells.values()))
    return next((Export(title) for title, words in layouts.EXPORTS.items() if present.issuperset(words)), None)


def _complete(headings: dict[Layout, Heading], named: Layout | None, words: Vocabulary) -> Heading | None:
    suited = [layout for layout, heading in headings.items() if not heading.missing]
    exams, assistants, professors = headings[EXAMS], headings[layouts.PERSONNEL_TIME], headings[PROFESSORS]
    # Two common words are all that Room_Data and Professors need, so a larger table with one header
    # unknown could pass for them.
    timetable = Column.TEST in exams and len(exams.missing) <= 2 and Column.DATE in exams
    if timetable and ROOM_DATA in suited:
        suited.remove(ROOM_DATA)
    if named is layouts.PERSONNEL_TIME and suited[:1] == [layouts.PROCTOR_LOG] and assistants.others:
        return None
    if PROFESSORS in suited and named is not PROFESSORS and Column.COORDINATOR not in professors:
        roster = Column.SECTION in headings[STUDENTS] and STUDENTS not in suited
        if timetable or roster or named is STUDENTS or Column.EXPERIENCE in assistants:
            suited.remove(PROFESSORS)
    if suited[:2] == [PROFESSORS, STUDENTS]:
        return _lecturers_or_students(professors, headings[STUDENTS], named, words)
    return headings[suited[0]] if suited else None


def _lecturers_or_students(professors: Heading, students: Heading, named: Layout | None, words: Vocabulary) -> Heading:
    """Both are names with a course each."""
    header = professors.texts[professors.columns[Column.SUBJECT]]
    spellings = set(map(key, professors.texts.values()))
    signs = (
        (professors, Column.COORDINATOR in professors or Column.SUBJECT_2 in professors),
        (professors, named is PROFESSORS),
        (students, spellings & {*layouts.STUDENT_WORDS} or "student" in students.spelling(Column.ID)),
        (professors, spellings & {*layouts.LECTURER_WORDS} or words.mapped(header) is Column.SUBJECT),
        (students, words.mapped(header) is Column.TEST or Column.SECTION in students),
        (students, students.spelling(Column.TEST) in ("test", "exam", "examen")),
        (professors, key(header) == "subject"),
    )
    for heading, sign in signs:
        if sign:
            return heading
    raise Unreadable(
        f"may list lecturers or students. Say which with --column {quoted(f'{header}=Subject')} for "
        f"lecturers or --column {quoted(f'{header}=Test')} for students"
    )


def _tables(sheet: Sheet, rows: list[Row], at: int, heading: Heading, words: Vocabulary) -> Iterator[Table]:
    """The table under this header, and any other that starts further down after an empty row."""
    titles, after_gap = rows[:at], False
    for below in range(at + 1, len(rows)):
        row = rows[below]
        after_gap = row.index > rows[below - 1].index + 1 or (after_gap and len(rows[below - 1].typed) == 1)
        if not after_gap or sum(map(layouts.is_known_header, row.typed)) < 2:
            continue
        following = _complete(_headings(row, words), None, words)
        if following and (following.columns, following.slots) != (heading.columns, heading.slots):
            yield Table(sheet, heading, rows[at], rows[at + 1 : below], titles)
            at, heading = below, following
    yield Table(sheet, heading, rows[at], rows[at + 1 :], titles)


def _miss(heading: Heading, row: Row, named: Layout | None) -> tuple[tuple[bool, int], NearMiss] | None:
    """A near miss, behind the measure of how near it is."""
    layout, missing = heading.layout, heading.missing
    telling = len(heading.columns.keys() - _CONTACT) + len(heading.slots)
    if layout is layouts.PROCTOR_LOG:
        telling += any(map(exam_and_date, heading.others.values()))
    lacks_little = len(missing) <= (3 if layout is EXAMS else 1) and len(heading.texts) > 1
    if not missing or not (heading.columns if layout is named else telling and lacks_little):
        return None
    found = len(heading.columns) + len(heading.slots)
    likely = layout is named or (telling > 1 and len(missing) <= 2)
    return (layout is named, found - len(missing)), NearMiss(layout, row, missing, [*heading.others.values()], likely)


def _grid_miss(grid: Table) -> NearMiss:
    heading = grid.heading
    # The labels usually come after the rooms.
    unknown = [*heading.others.values()][-len(heading.missing) :]
    return NearMiss(heading.layout, grid.header, heading.missing, unknown, likely=True)
