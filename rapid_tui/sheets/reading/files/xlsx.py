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
_SIGNS_OF_FORMULAS = (b'"e"', b"'e'", b"<f", b":f")
_USUAL_COLUMN = re.compile(rb'<c r="([A-Z]{1,3})\d')
_USUAL_ROW = re.compile(rb'<c r="[A-Z]{1,3}(\d+)')
_GLANCE_BYTES = 5_000_000
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)""")


def sheet_relations(workbook: bytes) -> list[str]:
    sheets = ElementTree.fromstring(workbook).iterfind("{*}sheets/{*}sheet")
    return [value for sheet in sheets for name, value in sheet.items() if name.endswith("}id")]


def survey(xml: bytes) -> Survey:
    suspect = any(sign in xml for sign in _SIGNS_OF_FORMULAS)
    if suspect or (found := _at_a_glance(xml)) is None:
        found = Survey()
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


def _at_a_glance(xml: bytes) -> Survey | None:
    """The survey of a compact sheet in the usual spelling, without a visit to each cell."""
    if len(xml) > _GLANCE_BYTES or b"<c>" in xml or b":c " in xml or b":c>" in xml:
        return None
    columns = _USUAL_COLUMN.findall(xml)
    found = Survey({int(row) - 1 for row in set(_USUAL_ROW.findall(xml))}, set(map(_column, set(columns))))
    return found if len(columns) == xml.count(b"<c ") and not found.scattered else None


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
