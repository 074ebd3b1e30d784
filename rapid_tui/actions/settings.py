"""The choices that a database remembers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection

from rapid_tui.domain.choices import Choices, RankBy
from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.labels import Labels, clean
from rapid_tui.domain.wording import listing
from rapid_tui.store import settings as stored
from rapid_tui.store.database import Database

# What the user gave for one solve, by the names of `Choices`' fields; None leaves a setting as it is.
Overrides = Mapping[str, int | str | None]
LARGEST = 1_000_000


@dataclass(frozen=True)
class Settings:
    choices: Choices
    time_limit: float = 60
    time_zone: str = ""
    paper: str = "a4"
    sender: str = ""
    mail_template: str = ""


class Setting(NamedTuple):
    """`parse` raises ValueError with what it expected."""

    field: str
    parse: Callable[[str], Any]
    meaning: str


def _whole(least: int, most: int = LARGEST) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isascii() and text.isdigit() and len(text) < 9 and least <= int(text) <= most):
            raise ValueError(f"a whole number from {least} to {most:,}")
        return int(text)

    return parse


def _one_of(*words: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        for word in words:
            if word == text.lower():
                return word
        raise ValueError(listing(words, last="or"))

    return parse


def _zone(text: str) -> str:
    from zoneinfo import available_timezones

    zones = Labels(available_timezones())
    if (found := zones.find(text)) is None:
        raise ValueError(f"a time zone such as America/Bogota.{zones.hint(text)}".rstrip("."))
    return found


def _address(text: str) -> str:
    from rapid_tui.handouts.mail import addresses

    if len(addresses(text)) != 1:
        raise ValueError("one email address")
    return text


def _path(text: str) -> str:
    return str(Path(text).expanduser().absolute())


SETTINGS = {
    "rate": Setting("rate", _whole(1), "students per proctor"),
    "students-per-supervisor": Setting("students_per_supervisor", _whole(0), "0 means no supervisors"),
    "rank-by": Setting("rank_by", _one_of(*RankBy), "how posts are filled: experience or level"),
    "max-per-day": Setting("max_per_day", _whole(0), "most duties for one person in a day; 0 means no limit"),
    "break": Setting("break_minutes", _whole(0, 1440), "minutes between one person's duties"),
    "turnover": Setting("turnover", _whole(0, 1440), "minutes between two exams in a room"),
    "standby": Setting("standby", _whole(0), "people on call for each set of simultaneous exams"),
    "time-limit": Setting("time_limit", _whole(1, 86400), "seconds that a solve may take"),
    "time-zone": Setting("time_zone", _zone, "for calendars; this machine's unless set"),
    "paper": Setting("paper", _one_of("a4", "letter"), "for hand-outs: a4 or letter"),
    "sender": Setting("sender", _address, "the address that mail drafts come from"),
    "mail-template": Setting("mail_template", _path, "a file with the mail's wording"),
}
_CHOICES = {field.name for field in fields(Choices)}


@dataclass(frozen=True)
class SettingLine:
    name: str
    value: int | float | str
    default: bool
    meaning: str


def load(db: Connection) -> Settings:
    values = {SETTINGS[name].field: parsed(name, text) for name, text in stored.load(db).items()}
    choices = Choices(**{field: value for field, value in values.items() if field in _CHOICES})
    return Settings(choices, **{field: value for field, value in values.items() if field not in _CHOICES})


def overridden(choices: Choices, overrides: Overrides) -> Choices:
    names = {setting.field: name for name, setting in SETTINGS.items()}
    return replace(choices, **{f: parsed(names[f], str(value)) for f, value in overrides.items() if value is not None})


def dropped(before: Choices, now: Choices, overrides: Overrides) -> list[str]:
    """The choices of `before` that `now` has lost without the user saying so, as `rate 25`."""
    lost = {f for f in _CHOICES if overrides.get(f) is None and getattr(before, f) != getattr(now, f)}
    return [f"{name} {getattr(before, setting.field)}" for name, setting in SETTINGS.items() if setting.field in lost]


def current_settings(record: Database) -> Settings:
    with record.reading() as db:
        return load(db)


def list_settings(record: Database) -> tuple[list[SettingLine], dict[str, str]]:
    """Every setting, and the column names that imports have been taught."""
    with record.reading() as db:
        now, chosen, aliases = load(db), stored.load(db), stored.aliases(db)
    lines = [
        SettingLine(name, getattr(now.choices if s.field in _CHOICES else now, s.field), name not in chosen, s.meaning)
        for name, s in SETTINGS.items()
    ]
    return lines, aliases


def setting_named(typed: str) -> str:
    names = Labels(SETTINGS)
    if (name := names.find(typed.lstrip("-").replace("_", "-"))) is None:
        hint = names.hint(typed) or f" The settings are {listing(SETTINGS, most=20)}."
        raise RapidError(f'There is no setting "{clean(typed)}".{hint}')
    return name


def change_setting(record: Database, typed: str, text: str | None, *, seen: int | None = None) -> str:
    """Set a value or, with None, return to the default. Returns what was done."""
    name = setting_named(typed)
    value = None if text is None else str(parsed(name, clean(text)))
    if value and name == "mail-template":
        mail_template(value)
    with record.writing("settings", seen=seen) as writing:
        values = {**stored.load(writing.db), name: value}
        stored.save(writing.db, {key: kept for key, kept in values.items() if kept is not None})
        writing.summary = f"Reset {name}" if value is None else f"Set {name} to {value}"
    return writing.summary


def mail_template(path: str) -> str:
    from rapid_tui.handouts.template import check_template

    try:
        text = Path(path).read_text(encoding="utf-8-sig")
    except OSError as error:
        raise RapidError(f"The mail template {path} cannot be read: {error.strerror}.") from error
    except UnicodeError as error:
        raise RapidError(f"The mail template {path} is not UTF-8 text. Save it as UTF-8.") from error
    check_template(text)
    return text


def parsed(name: str, text: str) -> Any:
    try:
        return SETTINGS[name].parse(text.strip())
    except ValueError as error:
        stop = "" if str(error).endswith("?") else "."
        raise RapidError(f'{name} cannot be "{clean(text)}": it must be {error}{stop}') from error
