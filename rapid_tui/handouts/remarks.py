"""What the user should know before printing and sending: one sentence for each kind of trouble."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence

from rapid_tui.domain.labels import clean
from rapid_tui.domain.people import Person
from rapid_tui.domain.text import OPEN_POST
from rapid_tui.domain.wording import count, listing
from rapid_tui.handouts.briefing import Briefing


def on_exams(briefings: Sequence[Briefing]) -> Iterator[str]:
    unequal, roomless, split = [], [], []
    for briefing in briefings:
        exam, seats = briefing.plan.exam, briefing.seats
        students, name = briefing.listed or exam.students, clean(exam.name)
        if students and not seats:
            roomless.append(name)
        elif students != seats:
            source = "on the roster" if briefing.listed else "enrolled"
            unequal.append(f"{name} has {count(students, 'student')} {source} and {count(seats, 'planned seat')}")
        split += [f'"{clean(shared)}" in {name}' for shared in briefing.split_names]
    if unequal:
        yield f"{listing(unequal)}. Run `rapid mend` to plan for the students that there are."
    if roomless:
        yield f"No rooms are planned for {listing(roomless)}. Run `rapid mend` to choose them."
    if split:
        yield (
            f"Namesakes sit in different rooms: {listing(split)}. "
            "The notice sends them to the proctors, whose lists have the IDs."
        )
    if posts := sum(len(briefing.plan.open_posts) for briefing in briefings):
        yield f"The pages mark {count(posts, 'post')} as {OPEN_POST}."


def on_lettering(words: Iterable[str]) -> Iterator[str]:
    if quoted := [f'"{word}"' for word in words]:
        yield (
            f'The font lacks letters of {listing(quoted)}, so the PDFs show a plain letter or "?" for each. '
            "Spell them in Latin, Greek or Cyrillic letters to have them printed."
        )


def on_addresses(without_email: Iterable[Person]) -> Iterator[str]:
    if wrong := [f'{clean(who.name)} ("{clean(who.email)}")' for who in without_email if who.email.strip()]:
        yield f"No draft was written for {listing(wrong)}: that is not an email address."


def on_machine_zone(year: int) -> Iterator[str]:
    """A server is often left on UTC, which would put every event hours off."""
    if not any(dt.datetime(year, month, 1).astimezone().utcoffset() for month in (1, 7)):
        yield (
            "The calendars take the hours to be UTC, this machine's time zone. "
            "If yours is another, set it: `rapid settings time-zone Europe/Madrid`."
        )
