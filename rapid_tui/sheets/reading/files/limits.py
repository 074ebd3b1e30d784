"""Sizes far above real use, past which a file is refused before memory grows."""

from rapid_tui.sheets.reading.findings import Unreadable

MEGABYTE = 1_000_000
FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
FILLED_ROWS = 200_000
CELLS = 5_000_000


def check_file(size: int) -> None:
    if size > FILE_BYTES:
        raise Unreadable(f"is larger than the limit of {FILE_BYTES // MEGABYTE} MB")


def check_unpacked(size: int) -> None:
    if size > UNPACKED_BYTES:
        raise Unreadable(f"unpacks to more than the limit of {UNPACKED_BYTES // MEGABYTE} MB")


def check_filled(rows: int, cells: int) -> None:
    if rows > FILLED_ROWS:
        raise Unreadable(f"has more than the limit of {FILLED_ROWS:,} filled rows")
    if cells > CELLS:
        raise Unreadable(f"has more than the limit of {CELLS:,} cells")
