"""Tables whose cells wrap, and whose header comes again on every page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

from rapid_tui.domain.text import OPEN_POST
from rapid_tui.handouts.pdf.lettering import BOLD, REGULAR, Type
from rapid_tui.handouts.pdf.pages import BLACK, INK, RED, Pages

_INSET = 5
# Keeps any row well within a page.
_MOST_LINES = 10

Rows = Sequence[Sequence[str]]
_Cells = list[list[str]]


class Column(NamedTuple):
    heading: str
    # Relative to the other columns.
    share: float
    bold: bool = False
    centred: bool = False


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    size: float = 11
    # Above and below the text of a row, as a share of `size`.
    padding: float = 0.35
    # For a form to fill in by hand: rules between the columns, and rows tall enough to write in.
    row_height: float = 0

    def draw(self, pages: Pages, rows: Rows, spare: int = 0) -> None:
        """Draw the rows, then as many of `spare` empty ones as the last page has room for.

        A row whose first cell is empty goes on from the one above, with no rule between.
        """
        edges = self._edges(pages)
        laid = self._lay_out(pages, rows)
        pages.need(self._header_height + (laid[0][1] if laid else 0))
        rules = self._header(pages, edges)
        for cells, height in laid:
            if height > pages.space:
                pages.grid(edges, [*rules, pages.y], upright=bool(self.row_height))
                pages.need(height)
                rules = self._header(pages, edges)
            if cells[0] != [""]:
                rules.append(pages.y)
            self._row(pages, edges, cells, height)
        for _ in range(spare):
            if self.row_height <= pages.space:
                rules.append(pages.y)
                pages.y -= self.row_height
        pages.grid(edges, [*rules, pages.y], upright=bool(self.row_height))

    def height(self, pages: Pages, rows: Rows) -> float:
        return self._header_height + sum(height for _, height in self._lay_out(pages, rows))

    def shrunk(self, pages: Pages, rows: Rows, smallest: float, below: float = 0) -> "Table":
        """This table in the largest type, down to `smallest`, that leaves `below` free on the page."""
        table = self
        while table.height(pages, rows) + below >= pages.space:
            if table.size <= smallest:
                # It needs a second page anyway, so it may as well be easy to read.
                return replace(self, size=(self.size + smallest) / 2)
            table = replace(table, size=table.size - 0.5, padding=max(table.padding - 0.04, 0.15))
        return table

    @property
    def _heading(self) -> Type:
        return Type(min(0.85 * self.size, 10), BOLD)

    @property
    def _header_height(self) -> float:
        return self._heading.leading + 7

    def _face(self, column: Column) -> Type:
        return Type(self.size, BOLD if column.bold else REGULAR)

    def _edges(self, pages: Pages) -> list[float]:
        scale = pages.width / sum(column.share for column in self.columns)
        return list(accumulate((column.share * scale for column in self.columns), initial=0.0))

    def _lay_out(self, pages: Pages, rows: Rows) -> list[tuple[_Cells, float]]:
        """Each row's lines, cell by cell, and its height."""
        edges = self._edges(pages)
        boxes = [(self._face(c), edges[i + 1] - edges[i] - 2 * _INSET) for i, c in enumerate(self.columns)]
        laid = []
        for row in rows:
            cells = [
                face.wrap(pages.printable(text), width, _MOST_LINES)
                for text, (face, width) in zip(row, boxes, strict=True)
            ]
            text_height = max(map(len, cells)) * Type(self.size).leading
            laid.append((cells, max(text_height + 2 * self.padding * self.size, self.row_height)))
        return laid

    def _header(self, pages: Pages, edges: list[float]) -> list[float]:
        """Draw the header, and return where the first rule goes."""
        top = pages.y
        pages.shade(0, pages.width, self._header_height)
        for index, column in enumerate(self.columns):
            x = _left(column, edges[index : index + 2], self._heading.width(column.heading))
            pages.put(column.heading, x, top - 3.5, self._heading, INK)
        pages.y -= self._header_height
        return [top]

    def _row(self, pages: Pages, edges: list[float], cells: _Cells, height: float) -> None:
        leading = Type(self.size).leading
        top = pages.y - (height - max(map(len, cells)) * leading) / 2
        for index, (column, lines) in enumerate(zip(self.columns, cells, strict=True)):
            face, colour = (Type(self.size, BOLD), RED) if lines == [OPEN_POST] else (self._face(column), BLACK)
            for number, line in enumerate(filter(None, lines)):
                x = _left(column, edges[index : index + 2], face.width(line))
                pages.put(line, x, top - number * leading, face, colour)
        pages.y -= height


def _left(column: Column, between: list[float], width: float) -> float:
    return (sum(between) - width) / 2 if column.centred else between[0] + _INSET
