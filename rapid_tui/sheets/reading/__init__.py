"""Spreadsheets to typed tables.

`files` turns a file into sheets of text, `recognise` finds the tables on them by their `layouts`,
`tables` reads each kind with the parsers in `values`, and `gather` joins the results.
"""

from rapid_tui.sheets.reading.files.folders import SUFFIXES
from rapid_tui.sheets.reading.gather import read_tables

__all__ = ["SUFFIXES", "read_tables"]
