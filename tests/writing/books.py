"""Workbooks read back by calamine, which shares no code with the writer."""

from pathlib import Path

from python_calamine import CalamineWorkbook


def cells(path: Path) -> dict[str, list[list]]:
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def records(path: Path) -> dict[str, list[dict]]:
    """Each sheet's rows under its first row."""
    return {name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for name, rows in cells(path).items()}
