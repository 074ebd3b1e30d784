"""Dates as they are written, and whether a column of them puts the day or the month first."""

import datetime as dt
import re
from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from rapid_tui.domain.tables import DateOrder
from rapid_tui.sheets.reading.findings import Unreadable
from rapid_tui.sheets.reading.values.words import MONTHS, WEEKDAYS, plain

_YEARS = range(1990, 2101)
# Every pattern of weekdays and leap days occurs among these.
_CALENDARS = range(2000, 2029)
_LEAP_YEAR = 2000
_TIME_OF_DAY = re.compile(r"(?:(?<=\d)t|,? )\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]\.?m\.?|z|[+-]\d\d:?\d\d)?$")
_FILLER = re.compile(r"(?<=\d)(st|nd|rd|th|o)\b|\b(de|del|of|the)\b")
_TOKEN = re.compile(r"[0-9]{1,8}|[a-z]+|[^ ,./()'-]")
_MARTES = re.compile(r"mar\.?,? \d+[-/.]\d")
_LOG_HEADERS = (
    re.compile(r"(.+),([^,]+)"),
    re.compile(r"(.+),([^,]+, ?\d{4})"),
    re.compile(r"(.+) \(?(\d\d?-[IVXivx]+|\d{4}-\d\d-\d\d)\)?"),
)
_NOT_A_DATE = "is not a date such as 2027-03-30, 30 Mar 2027 or 30-III"


class Day(NamedTuple):
    year: int | None
    month: int
    day: int

    def weekday_in(self, year: int) -> int | None:
        """None if that year has no such day."""
        try:
            return dt.date(year, self.month, self.day).weekday()
        except ValueError:
            return None


class Written(NamedTuple):
    """What a date means with the day first and with the month first; None where it is impossible."""

    day_first: Day | None
    month_first: Day | None
    weekday: int | None = None

    def under(self, order: DateOrder) -> Day | None:
        return self.day_first if order is DateOrder.DMY else self.month_first

    @property
    def depends_on_order(self) -> bool:
        return self.day_first != self.month_first


@lru_cache(maxsize=4096)
def written(text: str) -> Written:
    typed = _FILLER.sub(" ", _TIME_OF_DAY.sub("", plain(text)))
    weekday, tokens = _split_weekday(typed, _TOKEN.findall(typed))
    if len(tokens) == 1 and tokens[0].isdigit():
        if len(tokens[0]) != 8:
            raise Unreadable("is a plain number; format the cell as a date, or type one such as 2027-03-30")
        tokens = [tokens[0][:4], tokens[0][4:6], tokens[0][6:]]
    day_first, month_first = (_day(*parts) for parts in _readings(tokens))
    if not (day_first or month_first):
        raise Unreadable("is not a day of the calendar")
    return Written(day_first, month_first, weekday)


@lru_cache(maxsize=4096)
def exam_and_date(header: str) -> tuple[str, Written] | None:
    """The two halves of a log's header, `ODE, 04-II`. The exam's name may hold commas and dates too."""
    for pattern in _LOG_HEADERS:
        if match := pattern.fullmatch(header):
            with suppress(Unreadable):
                return match[1].strip(), written(match[2])
    return None


def possible_orders(dates: Collection[Written]) -> list[DateOrder]:
    """The orders that a column allows: none if it mixes them, both if it leaves the matter open."""
    telling = [date for date in dates if date.depends_on_order]
    if not telling:
        return [DateOrder.DMY]
    orders = [order for order in DateOrder if all(date.under(order) for date in telling)]
    return [order for order in orders if _weekdays_fit(dates, order)] or orders


def _weekdays_fit(dates: Collection[Written], order: DateOrder) -> bool:
    stated = {(day, date.weekday) for date in dates if date.weekday is not None and (day := date.under(order))}
    return any(
        all(day.weekday_in(day.year or year + (crosses and day.month <= 6)) == name for day, name in stated)
        for year in _CALENDARS
        for crosses in (False, True)
    )


def _split_weekday(typed: str, tokens: list[str]) -> tuple[int | None, list[str]]:
    """`mar` and `vi` are weekdays in Spanish as well as months, so the rest must still make a date."""
    for word, rest in ((tokens[:1], tokens[1:]), (tokens[-1:], tokens[:-1])):
        if word and word[0] in WEEKDAYS:
            has_month = len(rest) > 2 or any(token in MONTHS for token in rest) or _MARTES.match(typed)
            if word[0] not in MONTHS or has_month:
                return WEEKDAYS[word[0]], rest
    return None, tokens


def _readings(tokens: list[str]) -> list[tuple[str, str, str]]:
    """The year, month and day when the day comes first, and when the month does."""
    if len(tokens) not in (2, 3):
        raise Unreadable(_NOT_A_DATE)
    first, second, third = (*tokens, "")[:3]
    if len(first) == 4 and first.isdigit():
        return [(first, second, third)] * 2
    if second in MONTHS:
        return [(third, second, first)] * 2
    if first in MONTHS:
        return [(third, first, second)] * 2
    return [(third, second, first), (third, first, second)]


def _day(year: str, month: str, day: str) -> Day | None:
    if not re.fullmatch(r"(\d\d|\d{4})? \d\d? \d\d?", f"{year} {MONTHS.get(month, month)} {day}", re.ASCII):
        raise Unreadable(_NOT_A_DATE)
    full_year = int(year) + (2000 if len(year) == 2 else 0) if year else None
    if full_year is not None and full_year not in _YEARS:
        raise Unreadable(f"is not between the years {_YEARS[0]} and {_YEARS[-1]}")
    found = Day(full_year, MONTHS.get(month) or int(month), int(day))
    return None if found.weekday_in(full_year or _LEAP_YEAR) is None else found
