"""Pieces that several kinds of page share."""

from collections.abc import Sequence

from rapid_tui.domain.people import Person
from rapid_tui.domain.text import OPEN_POST
from rapid_tui.handouts.briefing import Briefing
from rapid_tui.handouts.pdf.lettering import BOLD, Type
from rapid_tui.handouts.pdf.pages import GREY, INK, RED, Pages
from rapid_tui.handouts.pdf.table import Column, Table


def masthead(pages: Pages, kind: str, briefing: Briefing, size: float, details: str = "") -> None:
    """What the page is, then the exam in type of `size`, and when it is held."""
    pages.paragraph(kind, Type(11, BOLD), GREY)
    pages.headline(briefing.plan.exam.name, size, 2.1 * size, INK)
    pages.y -= 0.15 * size
    pages.paragraph(f"{briefing.when} · {details}" if details else briefing.when, Type(6 + 0.3 * size))
    pages.rule(gap=0.3 * size)


def no_rooms(pages: Pages) -> None:
    pages.y -= 12
    pages.paragraph("No rooms are planned for this exam yet.", Type(14, BOLD), RED)


def name_and_phone(person: Person | None) -> tuple[str, str]:
    return (person.name, person.cell) if person else (OPEN_POST, "")


def phone_list(pages: Pages, heading: str, people: Sequence[tuple[str, Person | None]], size: float) -> None:
    if people:
        columns = [Column(heading, 22), Column("Name", 52, bold=True), Column("Phone", 26)]
        Table(columns, size, padding=0.25).draw(pages, [(role, *name_and_phone(who)) for role, who in people])
        pages.y -= size
