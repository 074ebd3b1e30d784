"""Titles that a worksheet may bear."""

import re
from collections.abc import Iterable
from itertools import count

from rapid_tui.domain.labels import clean

_LONGEST = 31
_FORBIDDEN = re.compile(r"[\\/?*\[\]:]")
# Excel keeps this title for its own change tracking.
_RESERVED = "history"


def sheet_titles(wanted: Iterable[str]) -> list[str]:
    """Each title made legal, and unique whatever its case: `ODE`, `ode (2)`."""
    taken, titles = {_RESERVED}, []
    for text in wanted:
        base = _FORBIDDEN.sub("-", clean(text)).strip("' ") or "Sheet"
        endings = (f" ({number})" if number > 1 else "" for number in count(1))
        candidates = (_cut(base, _LONGEST - len(ending)) + ending for ending in endings)
        title = next(title for title in candidates if title.upper().casefold() not in taken)
        taken.add(title.upper().casefold())
        titles.append(title)
    return titles


def _cut(text: str, units: int) -> str:
    """Excel counts UTF-16 units, and allows no apostrophe at the end."""
    return text.encode("utf-16-le")[: 2 * units].decode("utf-16-le", errors="ignore").rstrip("' ")
