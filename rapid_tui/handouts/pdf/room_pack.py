"""For each room of an exam: the envelope's cover, the door sign and the attendance list."""

from collections.abc import Sequence

from rapid_tui.domain.exams import Student
from rapid_tui.domain.wording import count
from rapid_tui.handouts.briefing import Briefing, Envelope
from rapid_tui.handouts.pdf.lettering import BOLD, Type
from rapid_tui.handouts.pdf.pages import GREY, INK, Pages
from rapid_tui.handouts.pdf.parts import masthead, no_rooms, phone_list
from rapid_tui.handouts.pdf.table import Column, Table

_FIGURES_HEIGHT = 104
_TALLY_HEIGHT = 64
# The usual 54 students fit on two pages, of Letter too.
_SIGNING_HEIGHT = 21.5
_SPARE_LINES = 3


def draw_room_pack(pages: Pages, briefing: Briefing) -> None:
    for envelope in briefing.envelopes:
        room = f"Room {envelope.seating.room.name}"
        subject = f"{room} · {briefing.plan.exam.name}"
        pages.start(subject, bookmark=f"{envelope.number}. {room}")
        _cover(pages, briefing, envelope)
        pages.start(subject)
        _door_sign(pages, briefing, envelope)
        pages.start(subject)
        _attendance(pages, briefing, f"Attendance list · {room}", envelope.students, envelope.seating.students)
    if briefing.unseated:
        pages.start(f"No seat yet · {briefing.plan.exam.name}", bookmark="No seat yet")
        _attendance(pages, briefing, "Attendance list · No seat yet", briefing.unseated, len(briefing.unseated))
    elif not briefing.envelopes:
        pages.start(briefing.plan.exam.name)
        masthead(pages, "Rooms", briefing, 30)
        no_rooms(pages)


def _cover(pages: Pages, briefing: Briefing, envelope: Envelope) -> None:
    room = envelope.seating.room
    masthead(pages, f"Envelope {envelope.number} of {len(briefing.envelopes)}", briefing, 32)
    pages.y -= 6
    _figure(pages, "Room", room.name, 0, 0.68)
    _figure(pages, "Papers", str(envelope.seating.students), 0.7, 0.3)
    pages.y -= _FIGURES_HEIGHT + 16
    if envelope.students:
        _fact(pages, "Students", f"{envelope.students[0].name}  –  {envelope.students[-1].name}")
    if room.observations:
        _fact(pages, "How to get in", room.observations)
    crew = [(f"Proctor {duty.post.position}", duty.person) for duty in briefing.plan.duties_in(room.name)]
    size = 13 if len(crew) + len(briefing.contacts) <= 10 else 10
    phone_list(pages, "In this room", crew, size)
    phone_list(pages, "For help, call", briefing.contacts, size)
    _tally(pages)


def _figure(pages: Pages, label: str, value: str, start: float, share: float) -> None:
    """A box that can be read across a table full of envelopes. Its place is in shares of the page's width."""
    left, width = start * pages.width, share * pages.width
    pages.shade(left, width, _FIGURES_HEIGHT)
    pages.put(label, left + 14, pages.y - 10, Type(11, BOLD), GREY)
    face, lines = pages.fitted(value, 56, width - 28, _FIGURES_HEIGHT - 34)
    for number, line in enumerate(lines):
        pages.put(line, left + 14, pages.y - 27 - number * face.leading, face)


def _fact(pages: Pages, label: str, text: str) -> None:
    pages.paragraph(label, Type(11, BOLD), GREY)
    pages.paragraph(text, Type(14 if len(text) < 300 else 11))
    pages.y -= 14


def _tally(pages: Pages) -> None:
    """Lines at the foot of the cover, to fill in when the envelope is handed back."""
    pages.need(_TALLY_HEIGHT)
    pages.y -= pages.space - 30
    blanks = ("Students present", 0, 0.22), ("Papers handed in", 0.26, 0.48), ("Proctor's signature", 0.52, 1)
    for label, start, end in blanks:
        pages.line((start * pages.width, pages.y), (end * pages.width, pages.y), heavy=True)
        pages.put(label, start * pages.width, pages.y - 4, Type(10), GREY)


def _door_sign(pages: Pages, briefing: Briefing, envelope: Envelope) -> None:
    """It hangs in a corridor, so it has no IDs and no phone numbers."""
    students = envelope.students
    pages.y -= 10 if students else 90
    pages.paragraph("Exam in progress · Quiet, please", Type(22, BOLD), GREY, centred=True)
    pages.rule(gap=20)
    pages.headline(briefing.plan.exam.name, 72, 150, INK, centred=True)
    pages.y -= 8
    pages.paragraph(briefing.when, Type(22), centred=True)
    pages.y -= 34
    pages.paragraph("Room", Type(22), GREY, centred=True)
    pages.headline(envelope.seating.room.name, 96, 120, centred=True)
    pages.rule(gap=20)
    if students:
        for label, student in ("Students from", students[0]), ("to", students[-1]):
            pages.paragraph(label, Type(20), GREY, centred=True)
            pages.y -= 5
            pages.headline(student.name, 40, 72, centred=True)
            pages.y -= 5


def _attendance(pages: Pages, briefing: Briefing, kind: str, students: Sequence[Student], seats: int) -> None:
    masthead(pages, kind, briefing, 17, count(len(students) or seats, "student"))
    # An ID that wraps is easily misread.
    id_share = min(max([17, *(1.3 * len(student.id) + 3 for student in students)]), 34)
    columns = [
        Column("No.", 6.5, centred=True),
        Column("Name", 42),
        Column("ID", id_share),
        Column("Signature", 30),
    ]
    rows = [[str(number), student.name, student.id, ""] for number, student in enumerate(students, 1)]
    rows += [[str(number), "", "", ""] for number in range(len(students) + 1, seats + 1)]
    if any(student.section for student in students):
        columns.insert(3, Column("Section", 11))
        for index, row in enumerate(rows):
            row.insert(3, students[index].section if index < len(students) else "")
    Table(columns, 10, padding=0.2, row_height=_SIGNING_HEIGHT).draw(pages, rows, spare=_SPARE_LINES)
