"""Parsers for one cell: each gives a value or raises `Unreadable`."""
