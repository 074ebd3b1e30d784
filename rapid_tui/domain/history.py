"""Who did what, and when."""

import datetime as dt
from dataclasses import dataclass


@dataclass(frozen=True)
class Entry:
    number: int
    at: dt.datetime
    login: str
    action: str
    summary: str
    undone: bool
