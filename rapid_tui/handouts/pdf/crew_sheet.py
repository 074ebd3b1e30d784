"""The page that a supervisor or a coordinator carries: every room, who is in it, and their phones."""

from collections.abc import Mapping

from rapid_tui.domain.wording import count
from rapid_tui.handouts.briefing import Briefing, Envelope
from rapid_tui.handouts.pdf.lettering import Type
from rapid_tui.handouts.pdf.pages import Pages
from rapid_tui.handouts.pdf.parts import masthead, name_and_phone, no_rooms, phone_list
from rapid_tui.handouts.pdf.table import Column, Table

_SMALLEST_TYPE = 7
# A longer note goes below the table, once however many rooms share it.
_LONGEST_NOTE_IN_A_CELL = 30


def draw_crew_sheet(pages: Pages, briefing: Briefing) -> None:
    plan = briefing.plan
    rooms = [seating.room for seating in plan.seatings]
    figures = count(briefing.seats, "student"), count(len(rooms), "room"), count(plan.proctors, "proctor")
    size = 11 if plan.proctors < 25 else 8.5
    pages.start(f"Crew sheet · {plan.exam.name}")
    masthead(pages, "Crew sheet", briefing, 18, ", ".join(figures))
    phone_list(pages, "Role", briefing.contacts, size)
    if not rooms:
        no_rooms(pages)
        return
    long = dict.fromkeys(r.observations for r in rooms if len(r.observations) > _LONGEST_NOTE_IN_A_CELL)
    labels = {note: f"Note {number}" for number, note in enumerate(long, 1)}
    notes, face = [f"{label}: {note}" for note, label in labels.items()], Type(size - 1)
    below = sum(len(face.wrap(pages.printable(note), pages.width)) * face.leading + 5 for note in notes)
    rows = [row for envelope in briefing.envelopes for row in _rows(briefing, envelope, labels)]
    columns = [
        Column("Env.", 6, centred=True),
        Column("Room", min(max(len(room.name) for room in rooms) + 6, 26), bold=True),
        Column("Papers", 9, centred=True),
        Column("Proctor", 34),
        Column("Phone", 21),
        Column("How to get in", max(18, *(len(row[-1]) for row in rows))),
    ]
    Table(columns, 10.5).shrunk(pages, rows, _SMALLEST_TYPE, below).draw(pages, rows)
    for note in notes:
        pages.y -= 5
        pages.paragraph(note, face)


def _rows(briefing: Briefing, envelope: Envelope, labels: Mapping[str, str]) -> list[tuple[str, ...]]:
    """A row per post. The room's own facts stand in the first only."""
    room = envelope.seating.room
    note = labels.get(room.observations, room.observations)
    crew = [name_and_phone(duty.person) for duty in briefing.plan.duties_in(room.name)]
    first, *others = crew or [("", "")]
    return [
        (str(envelope.number), room.name, str(envelope.seating.students), *first, note),
        *(("", "", "", *other, "") for other in others),
    ]
