"""The public notice that tells students where to go. It has no IDs and no phone numbers."""

from rapid_tui.handouts.briefing import Briefing
from rapid_tui.handouts.pdf.lettering import Type
from rapid_tui.handouts.pdf.pages import GREY, Pages
from rapid_tui.handouts.pdf.parts import masthead, no_rooms
from rapid_tui.handouts.pdf.table import Column, Table

_SMALLEST_TYPE = 9


def draw_notice(pages: Pages, briefing: Briefing) -> None:
    pages.start(f"Where to sit · {briefing.plan.exam.name}")
    masthead(pages, "Where to sit", briefing, 30)
    if not briefing.envelopes:
        no_rooms(pages)
        return
    columns, rows = _ranges(pages, briefing) if briefing.listed else _rooms(briefing)
    Table(columns, 16, padding=0.5).shrunk(pages, rows, _SMALLEST_TYPE).draw(pages, rows)


def _ranges(pages: Pages, briefing: Briefing) -> tuple[list[Column], list[tuple[str, ...]]]:
    """Explain the order, and return the first and last name of each room."""
    advice = "Find the row in which your name falls in alphabetical order. Accents do not count; Ñ follows N."
    pages.paragraph(advice, Type(11), GREY)
    if names := "; ".join(briefing.split_names):
        pages.paragraph(f"These names are in two rows, so ask a proctor for your room: {names}.", Type(11))
    pages.y -= 8
    groups = [(envelope.students, envelope.seating.room.name) for envelope in briefing.envelopes]
    groups.append((briefing.unseated, "Ask the staff"))
    rows: list[tuple[str, ...]] = [(group[0].name, group[-1].name, room) for group, room in groups if group]
    return [Column("From", 38), Column("To", 38), Column("Room", 24, bold=True)], rows


def _rooms(briefing: Briefing) -> tuple[list[Column], list[tuple[str, ...]]]:
    rows: list[tuple[str, ...]] = [(seating.room.name, str(seating.students)) for seating in briefing.plan.seatings]
    return [Column("Room", 70, bold=True), Column("Students", 30, centred=True)], rows
