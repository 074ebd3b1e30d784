"""The cell styles of our workbooks."""

import datetime as dt

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.worksheet import Worksheet

from rapid_tui.sheets.writing.sheet import Row

_INK = "1F3A5F"
_LIGHT, _DARK = Side("thin", color="D0D5DC"), Side("thin", color=_INK)
# The text format keeps `0412` and `3-10` as they are when the user edits the cell.
_FORMATS: dict[type, str] = {str: "@", dt.date: "yyyy-mm-dd", dt.time: "hh:mm"}


class Looks:
    """Named styles, each added to the workbook once: styling cell by cell is several times slower."""

    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._names: dict[tuple[Row, bool, type], str] = {}
        self._headers: dict[tuple[bool, bool], str] = {}

    def header(self, centred: bool, upright: bool) -> str:
        if (centred, upright) not in self._headers:
            alignment = _alignment(centred)
            if upright:
                alignment = Alignment("center", "bottom", textRotation=90, wrap_text=True)
            alignment.vertical = "bottom"
            style = NamedStyle(
                f"Header {len(self._headers) + 1}",
                font=Font("Calibri", 11, bold=True, color="FFFFFF"),
                fill=PatternFill("solid", fgColor=_INK),
                alignment=alignment,
                number_format="@",
            )
            self._book.add_named_style(style)
            self._headers[centred, upright] = style.name
        return self._headers[centred, upright]

    def cell(self, row: Row, centred: bool, kind: type) -> str:
        if (row, centred, kind) not in self._names:
            alert = row is Row.ALERT
            style = NamedStyle(
                f"Cell {len(self._names) + 1}",
                font=Font("Calibri", 11, bold=alert or row is Row.TOTAL, color="9C0006" if alert else "000000"),
                fill=PatternFill("solid", fgColor="FFE0DD") if alert else PatternFill(),
                border=_border(row),
                alignment=_alignment(centred),
                number_format=_FORMATS.get(kind, "General"),
                hidden=True,
            )
            self._book.add_named_style(style)
            self._names[row, centred, kind] = style.name
        return self._names[row, centred, kind]


def rule_empty_cells(page: Worksheet, cells: str) -> None:
    """One rule that always holds draws a grid over a sparse range, with no need to write its cells."""
    grid = DifferentialStyle(border=Border(left=_LIGHT, right=_LIGHT, bottom=_LIGHT))
    page.conditional_formatting.add(cells, Rule("expression", formula=["TRUE"], dxf=grid))


def _alignment(centred: bool) -> Alignment:
    return Alignment("center" if centred else "left", "center", wrap_text=True)


def _border(row: Row) -> Border:
    if row is Row.TOTAL:
        return Border(top=_DARK, bottom=_DARK)
    return Border(bottom=_DARK if row is Row.LAST else _LIGHT)
