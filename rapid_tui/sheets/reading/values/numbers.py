"""Numbers, with a decimal point or a decimal comma."""

import re
from fractions import Fraction

from rapid_tui.sheets.reading.cells import Decimal, Moment
from rapid_tui.sheets.reading.findings import Unreadable
from rapid_tui.sheets.reading.values.words import plain

_LARGEST = 1_000_000
_NUMBER = re.compile(r"[+']?(\d{1,20}([.,]\d{0,20})?|[.,]\d{1,20})(e[+-]?\d\d?)?", re.ASCII)
_GROUPED = re.compile(r"([1-9]\d{0,2})([.,' ’])(\d{3})(?:(?!\2)[.,]0+)?", re.ASCII)
_RATIO = re.compile(r"(\d{1,3}) ?[/⁄] ?([1-9]\d{0,2})", re.ASCII)


def number(text: str) -> Fraction:
    typed = plain(text)
    if isinstance(text, Moment):
        raise Unreadable("is a date or a time, not a number; format the cell as a number and type it again")
    if typed.startswith("-") and (_NUMBER.fullmatch(typed[1:].strip()) or _GROUPED.fullmatch(typed[1:])):
        raise Unreadable("is negative")
    if not _NUMBER.fullmatch(typed):
        raise Unreadable("is not a number")
    value = Fraction(typed.lstrip("'").replace(",", "."))
    if value > _LARGEST:
        raise Unreadable(f"is more than {_LARGEST:,}")
    return value


def whole(text: str) -> int:
    """A count. `1,300` and `1.300` can only be thousands here, but `55.000` may be either."""
    if len(text) < 7 and text.isascii() and text.isdigit():
        return int(text)
    if not isinstance(text, Decimal) and (grouped := _GROUPED.fullmatch(plain(text))):
        thousands, mark, units = grouped.groups()
        if grouped[0].endswith((".000", ",000")) and (mark == "." or len(thousands) > 1):
            raise Unreadable(f"may mean {thousands} or {thousands}{units}; type one of those")
        return int(thousands + units)
    value = number(text)
    if value.denominator != 1:
        raise Unreadable("is not a whole number")
    return int(value)


def positive(text: str) -> int:
    if not (value := whole(text)):
        raise Unreadable("must be 1 or more")
    return value


def share(text: str) -> Fraction:
    """`1`, `0.5`, `1/2` or `50%`."""
    if ratio := _RATIO.fullmatch(plain(text)):
        value = Fraction(int(ratio[1]), int(ratio[2]))
    else:
        value = number(text.removesuffix("%")) / 100 if text.endswith("%") else number(text)
    if value > 5:
        raise Unreadable("is more than 5 full shares; a half share is 0.5 or 50%")
    if 0 < value < Fraction(1, 100):
        raise Unreadable("is less than 1%; 0 exempts a person")
    return value.limit_denominator(1000)
