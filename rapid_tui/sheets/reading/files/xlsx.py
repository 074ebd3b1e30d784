"""The survey of an .xlsx sheet. Patterns do it several times faster than an XML parser would."""

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree import ElementTree

from rapid_tui.domain.labels import clean
from rapid_tui.sheets.reading.cells import NO_VALUE, Broken, letters
from rapid_tui.sheets.reading.files.survey import Merge, Survey, closed_up

# A row's opening tag, or a whole cell. Either may leave out its position, and then follows the last.
_ROW_OR_CELL = re.compile(
    rb"""<(?:\w+:)?(?:(row)|c)(?=[\s>/])
    (?:(?=[^>]*?\sr=["']([A-Z]{0,3})(\d+)))?
    ([^>]*)>
    (?(1)|(?:(?<=/>)|((?:[^<]++|<(?!/(?:\w+:)?c>))*+)<[^>]*>))""",
    re.VERBOSE,
)
_POSITION = re.compile(rb"""\sr=["'][^"']*["']""")
_TYPE = re.compile(rb"""\st=["'](\w+)""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>/]*)?>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_EMPTY_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)[\s>/]")
_MAY_BE_BROKEN = re.compile(rb"""t=["']e["']|[<:]f[\s>/]""")
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)""")


def sheet_relations(workbook: bytes) -> list[str]:
    sheets = ElementTree.fromstring(workbook).iterfind("{*}sheets/{*}sheet")
    return [value for sheet in sheets for name, value in sheet.items() if name.endswith("}id")]


def survey(xml: bytes) -> Survey:
    found = Survey()
    suspect = _MAY_BE_BROKEN.search(xml)
    for row, column, attributes, content in _cells(xml):
        found.add(row, column)
        if suspect and (broken := _broken(attributes, content)):
            found.broken[row, column] = broken
    for left, top, right, bottom in _MERGE.findall(xml):
        found.merges.append(Merge(int(top) - 1, int(bottom) - 1, _column(left), _column(right)))
    return found


def close_gaps(xml: bytes, found: Survey) -> bytes:
    """A bare sheet with the same cells; calamine goes by their positions and needs no rows around them."""
    rows, columns = closed_up(found.rows), closed_up(found.columns)
    sheet = bytearray(b"<worksheet><sheetData><row>")
    for row, column, attributes, content in _cells(xml):
        position = f"{letters(columns[column])}{rows[row] + 1}".encode()
        sheet += b'<c r="%b"%b>%b</c>' % (position, _POSITION.sub(b"", attributes), content)
    return bytes(sheet + b"</row></sheetData></worksheet>")


def _cells(xml: bytes) -> Iterator[tuple[int, int, bytes, bytes]]:
    """The row, column, attributes and content of each cell that has any content."""
    row = column = -1
    for match in _ROW_OR_CELL.finditer(xml, 0, max(xml.rfind(b"sheetData>"), 0)):
        is_row, column_name, row_number, attributes, content = match.groups()
        if is_row:
            row, column = int(row_number) - 1 if row_number else row + 1, -1
            continue
        row, column = (int(row_number) - 1, _column(column_name)) if column_name else (row, column + 1)
        if content:
            yield row, column, attributes, content


def _broken(attributes: bytes, content: bytes) -> Broken | None:
    kind = typed[1] if (typed := _TYPE.search(attributes)) else b"n"
    value = _VALUE.search(content)
    if kind == b"e":
        return Broken(clean(value[1].decode()) if value else "#ERROR!")
    gives_text = kind in (b"str", b"inlineStr") and _EMPTY_VALUE.search(content)
    return NO_VALUE if not value and not gives_text and _FORMULA.search(content) else None


@lru_cache(maxsize=1024)
def _column(name: bytes) -> int:
    return (_column(name[:-1]) + 1) * 26 + name[-1] - ord("A") if name else -1
