"""The page that a supervisor or a coordinator carries: every room, who is in it, and their phones."""

from rapid_tui.domain.wording import count
from rapid_tui.handouts.briefing import Briefing, Envelope
from rapid_tui.handouts.pdf.pages import Pages
from rapid_tui.handouts.pdf.parts import masthead, name_and_phone, no_rooms, phone_list
from rapid_tui.handouts.pdf.table import Column, Table

_SMALLEST_TYPE = 7


def draw_crew_sheet(pages: Pages, briefing: Briefing) -> None:
    plan = briefing.plan
    figures = (
        count(briefing.seats, "student"),
        count(len(plan.seatings), "room"),
        count(plan.proctors, "proctor"),
    )
    rows = [row for envelope in briefing.envelopes for row in _rows(briefing, envelope)]
    pages.start(f"Crew sheet · {plan.exam.name}")
    masthead(pages, "Crew sheet", briefing, 18, ", ".join(figures))
    phone_list(pages, "Role", briefing.contacts, 11 if len(rows) < 25 else 8.5)
    if not rows:
        no_rooms(pages)
        return
    # Long notes take room from the names, so that fewer of them wrap.
    longest_note = max(len(seating.room.observations) for seating in plan.seatings)
    columns = [
        Column("Env.", 6, centred=True),
        Column("Room", 15, bold=True),
        Column("Papers", 8, centred=True),
        Column("Proctor", 32),
        Column("Phone", 20),
        Column("How to get in", min(max(longest_note, 18), 36)),
    ]
    Table(columns, 10.5).shrunk(pages, rows, _SMALLEST_TYPE).draw(pages, rows)


def _rows(briefing: Briefing, envelope: Envelope) -> list[tuple[str, ...]]:
    """A row per post. The room's own facts stand in the first only."""
    room = envelope.seating.room
    first, *others = [name_and_phone(duty.person) for duty in briefing.plan.duties_in(room.name)] or [
        ("", "")
    ]
    return [
        (str(envelope.number), room.name, str(envelope.seating.students), *first, room.observations),
        *(("", "", "", *other, "") for other in others),
    ]
