"""A person's mail: its words, and a draft that any mail program opens. Nothing is sent."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass
from email import policy
from email.message import EmailMessage
from email.utils import formataddr

from rapid_tui.domain.assignments import Change
from rapid_tui.domain.exams import Round
from rapid_tui.domain.labels import clean
from rapid_tui.handouts.diaries import Diary, Entry
from rapid_tui.handouts.template import fill

_ATOM = r"[A-Za-z0-9#$%&'*+/^_`{|}~=!-]+"
_ADDRESS = re.compile(rf"{_ATOM}(\.{_ATOM})*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*")
# Refolding a long name can lose its quotes, and a comma in it would then start a second recipient.
_POLICY = policy.SMTP.clone(cte_type="7bit", refold_source="none")
_LONGEST_NAME = 80


@dataclass(frozen=True)
class Letter:
    subject: str
    message: str


def addresses(cell: str) -> list[str]:
    """The addresses in an email cell; none if any part of it is something else."""
    parts = [part.strip() for part in re.split("[,;]", cell) if part.strip()]
    return parts if all(_ADDRESS.fullmatch(part) for part in parts) else []


def compose(template: str, diary: Diary, of: Round, update: bool) -> Letter:
    """An update tells of the changes since the last publication; a full mail of older cancellations too."""
    news = [_news(change) for change in diary.changes]
    if not update:
        fresh = {change.latest.identity for change in diary.changes}
        news += [f"- Cancelled: {old}" for old in diary.cancelled if old.assignment.identity not in fresh]
    duties = [f"- {entry}\n  {entry.note}".rstrip() for entry in diary.duties]
    values = {
        "name": clean(diary.person.name),
        "round": clean(of.title),
        "dates": of.dates,
        "duties": "\n".join(duties) or "None.",
        "changes": "\n".join(["What has changed:", "", *news]) if news else "",
        "update": "Update:" if update else "",
    }
    return Letter(*fill(template, values))


def draft(letter: Letter, name: str, to: Sequence[str], sender: str, calendar: bytes, written: dt.datetime) -> bytes:
    """An .eml file with the calendar attached. `to` and `sender` come from `addresses`."""
    mail = EmailMessage(_POLICY)
    if sender:
        mail["From"] = sender
    shown = _header_text(name)[:_LONGEST_NAME]
    mail.set_raw("To", ",\n ".join(formataddr((shown, address)) for address in to))
    mail["Subject"] = _header_text(letter.subject)
    mail["Date"] = written
    # Outlook and Thunderbird open a file with this header for editing and sending.
    mail["X-Unsent"] = "1"
    mail.set_content(letter.message)
    about = {"method": "PUBLISH", "charset": "utf-8"}
    mail.add_attachment(calendar, "text", "calendar", filename="exam-duties.ics", params=about)
    return mail.as_bytes()


def _news(change: Change) -> str:
    if change.before and change.after:
        return f"- Changed: {Entry(change.after)}\n  (was {Entry(change.before)})"
    return f"- {'New' if change.after else 'Cancelled'}: {Entry(change.latest)}"


def _header_text(text: str) -> str:
    """`=?` opens an encoded word, which a mail program would decode into anything, line breaks included."""
    return clean(text).replace("=?", "= ?")
