"""CSV for the commands that print a table. It loads no spreadsheet library."""

from rapid_tui.domain.text import csv_text

__all__ = ["csv_text"]
