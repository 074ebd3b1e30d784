"""Times of day, in minutes since midnight, and weekly slots."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from rapid_tui.domain.times import DAY, Slot
from rapid_tui.sheets.reading.cells import Decimal
from rapid_tui.sheets.reading.findings import Unreadable
from rapid_tui.sheets.reading.values.words import WEEKDAYS, plain

_NOON = 12 * 60
_CLOCK = re.compile(
    r"(\d{1,2})(?:(?:[:.,]| ?h ?|)(\d\d)(?::00(?:\.0+)?)?)? ?(?:h|hrs?|hs|horas)?\.? ?(?:([ap])\.? ?m?\.?)?",
    re.ASCII,
)
_NAMED = {"noon": "12:00", "12 noon": "12:00", "12 m": "12:00", "12:00 m": "12:00", "mediodia": "12:00"}
_LEADING_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ t](?=\d\d?:\d\d)", re.ASCII)
_FRACTION_OF_DAY = re.compile(r"0[.,](\d{3,20}|5|75)", re.ASCII)
_BETWEEN = re.compile(r" ?(?:-+|~|\bto\b|\buntil\b|\bhasta\b) ?| a (?=\d)|(?<=\d)[ _](?=\d)")
_WEEKDAY_FIRST = re.compile(r"([a-z]+)[ .,:_\[(-]*(?:de |from )?(\d.*?)[\])]?")
_WEEKDAY_LAST = re.compile(r"(\d.*?)[ ,(]+([a-z]+)[.)]?")
_LENGTH = re.compile(
    r"(?:(\d\d?(?:[.,]\d\d?)?) ?(?:h|hrs?|hours?|horas?) ?)?(?:(\d{1,3}) ?(?:m|mins?|minutes|minutos)?)?",
    re.ASCII,
)


class Clock(NamedTuple):
    minutes: int
    # Whether am or pm was written.
    marked: bool = False


class Hours(NamedTuple):
    weekday: int | None
    start: int
    end: int


@lru_cache(maxsize=1024, typed=True)
def clock(text: str) -> Clock:
    typed = plain(text)
    if _FRACTION_OF_DAY.fullmatch(typed):
        return Clock(round(float(typed.replace(",", ".")) * DAY))
    if isinstance(text, Decimal):
        typed = f"{float(text):.2f}"
        if typed.endswith((".25", ".50")):
            raise Unreadable("may be decimal hours or hours and minutes; type it with a colon, as in 08:30")
    if date := _LEADING_DATE.match(typed):
        typed = typed[date.end() :]
    if match := _CLOCK.fullmatch(_NAMED.get(typed, typed)):
        hour, minute, half = int(match[1]), int(match[2] or 0), match[3]
        if half and hour <= 12:
            hour = hour % 12 + (12 if half == "p" else 0)
        if minute < 60 and hour * 60 + minute <= DAY and not (half == "a" and hour > 12):
            return Clock(hour * 60 + minute, bool(half))
    raise Unreadable("is not a time such as 08:30")


def between(start: Clock, end: Clock) -> tuple[int, int]:
    """In `2-4pm` the start shares the end's half of the day; in `11-1pm` it cannot."""
    first, last = start.minutes, end.minutes
    if end.marked and not start.marked and first < _NOON and first + _NOON < last:
        first += _NOON
    if last == 0 and first > _NOON:
        last = DAY
    if last <= first:
        raise Unreadable("ends before it starts" if last < first else "ends when it starts")
    return first, last


@lru_cache(maxsize=4096)
def hours(text: str) -> Hours:
    """`8:00-10:00`, with or without a weekday."""
    weekday, typed = _split_weekday(plain(text))
    try:
        start, end = map(clock, _BETWEEN.split(typed.removeprefix("de ").removeprefix("from ")))
    except (Unreadable, ValueError):
        raise Unreadable("is not a start and an end such as Mo 08-10 or 8:00-10:00") from None
    return Hours(weekday, *between(start, end))


@lru_cache(maxsize=4096)
def slot(header: str) -> Slot | None:
    """The weekly slot that a header names, if it names one."""
    try:
        weekday, start, end = hours(header)
    except Unreadable:
        return None
    return None if weekday is None else Slot(weekday, start, end)


def is_range(text: str) -> bool:
    typed = plain(text)
    return not _LEADING_DATE.match(typed) and _BETWEEN.search(typed) is not None


def resembles_slot(header: str) -> bool:
    """A weekday with faulty hours, or sound hours after a weekday in a language that we lack."""
    typed = plain(header)
    with suppress(Unreadable):
        if (match := _WEEKDAY_FIRST.fullmatch(typed)) and hours(match[2]):
            return True
    return _split_weekday(typed)[0] is not None


def duration(text: str) -> int:
    """Minutes. A bare number is hours up to 8 and minutes from 15."""
    typed = plain(text)
    if ":" in typed:
        minutes = clock(text).minutes
    elif re.fullmatch(r"[0-7]([.,](0+|25|50?|75))?|8", typed):
        minutes = round(float(typed.replace(",", ".")) * 60)
    elif length := _LENGTH.fullmatch(typed):
        minutes = round(float((length[1] or "0").replace(",", ".")) * 60) + int(length[2] or 0)
    else:
        minutes = 0
    if minutes < 15:
        raise Unreadable("is not a length such as 2 h, 1:30 or 90 min")
    return minutes


def _split_weekday(typed: str) -> tuple[int | None, str]:
    if (match := _WEEKDAY_FIRST.fullmatch(typed)) and match[1] in WEEKDAYS:
        return WEEKDAYS[match[1]], match[2]
    if (match := _WEEKDAY_LAST.fullmatch(typed)) and match[2] in WEEKDAYS:
        return WEEKDAYS[match[2]], match[1]
    return None, typed
