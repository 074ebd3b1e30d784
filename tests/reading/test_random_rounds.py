"""A random round, in random spellings and formats, is read back as it was meant."""

import datetime as dt
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st

from rapid_tui.domain.people import Level
from rapid_tui.domain.times import ROMAN_MONTHS, Slot
from tests.reading.files import capacities, sound, write_csv, write_xlsx

ROOM_NAMES = ["0412", "412", "3-10", "NA", "10 A", "Aula Máxima", "6101", "1E5", "TRUE"]
EXAM_NAMES = ["NA", "Cálculo", "007", "Waves, Light", 'The "B" test', "Mo 08-10", "Total Quality", "a;b"]
PEOPLE = ["Ana Muñoz", "Zoë O'Neill", "Kim Na", "Suma", "Pérez, José"]
DAYS = [
    ("Mo", "Monday", "lunes"),
    ("Td", "Tue", "Ma"),
    ("We", "WED", "Miércoles"),
    ("Th", "Thurs", "Ju"),
    ("Fr", "Friday", "Vi"),
    ("Sa", "Sat", "Sábado"),
    ("Su", "Sun", "domingo"),
]
LEVELS = {
    Level.UNDERGRADUATE: ["undergraduate", "Pregrado"],
    Level.POSTGRADUATE: ["POSTGRADUATE", "posgrado"],
}
MONTHS = ["enero", "Feb", "marzo", "April", "may", "JUN", "jul", "agosto", "Sept", "octubre", "Nov", "dic"]


def spell_date(pick, date):
    return pick(
        [
            date,
            date.isoformat(),
            f"{date.day:02}-{ROMAN_MONTHS[date.month - 1]}",
            f"{date.day} {MONTHS[date.month - 1]} {date.year}",
            f"{pick(DAYS[date.weekday()])}, {MONTHS[date.month - 1]} {date.day}, {date.year}",
        ]
    )


def spell_time(pick, minutes):
    hour, minute = divmod(minutes, 60)
    twelve = f"{(hour - 1) % 12 + 1}:{minute:02}{pick(['AM', ' a.m.', 'a'] if hour < 12 else ['PM', ' pm', 'p'])}"
    return pick([f"{hour}:{minute:02}", f"{hour:02}.{minute:02}", f"{hour:02}h{minute:02}", twelve])


def spell_slot(pick, slot):
    hours = pick(["-", " – ", " to "]).join(spell_time(pick, end) for end in (slot.start, slot.end))
    return f"{pick(DAYS[slot.weekday])} {hours}"


def exam_table(random, exams, rooms):
    pick = random.choice
    slots = {name: Slot(date.weekday(), start, end) for name, date, start, end, *_ in exams}
    if pick([True, False]):
        return [
            [pick(["Room", "Salón"]), *slots],
            *([room, *(pick([1, "yes"] if room in exam[5] else ["", 0]) for exam in exams)] for room in rooms),
            [pick(["Students", "estudiantes"]), *(exam[4] for exam in exams)],
            [pick(["Date", "FECHA"]), *(spell_date(pick, exam[1]) for exam in exams)],
            [pick(["Time", "Hora"]), *(spell_slot(pick, slot) for slot in slots.values())],
        ]
    header = [
        pick(["Test", "course_code"]),
        "EXAM_DATE",
        pick(["Start", "inicio"]),
        "end_time",
        "ENROL",
        "Location",
    ]
    return [
        header,
        *(
            [
                name,
                spell_date(pick, date),
                spell_time(pick, start),
                spell_time(pick, end),
                students,
                pick(["; ", ",", "\n"]).join(offered),
            ]
            for name, date, start, end, students, offered in exams
        ),
    ]


def save(random, stem, rows):
    pick = random.choice
    order = random.sample(range(len(rows[0])), len(rows[0]))
    margin = [""] * pick([0, 0, 2])
    rows = [[*margin, *(row[column] for column in order)] for row in rows]
    rows.insert(random.randrange(1, len(rows)), [])
    rows = pick([[], [["School of Mathematics"], []]]) + rows
    if pick([True, False]):
        return write_xlsx(stem.with_suffix(".xlsx"), rows)
    encoding = pick(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    return write_csv(stem.with_suffix(".csv"), rows, encoding, delimiter=pick(",;\t"))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.randoms(use_true_random=True))
def test_a_round_in_any_spelling_reads_back_the_same(random):
    pick = random.choice

    def some(items):
        return random.sample(list(items), random.randint(1, len(items)))

    rooms = {name: random.randint(2, 300) for name in some(ROOM_NAMES)}
    exams = [
        (
            name,
            dt.date(2027, 1, 1) + dt.timedelta(random.randrange(365)),
            start := random.randrange(420, 1140, 30),
            start + pick([60, 90, 180]),
            random.randint(1, 2000),
            set(some(rooms)),
        )
        for name in some(EXAM_NAMES)
    ]
    slots = some([Slot(day, start, start + 120) for day in range(7) for start in (480, 660, 840)])
    people = [(name, f"{n:05}", pick(list(LEVELS)), set(some(slots))) for n, name in enumerate(some(PEOPLE))]
    personnel = [
        [
            pick(["NAME ", "Nombre"]),
            pick(["id", "Cédula"]),
            "Nivel",
            *(spell_slot(pick, slot) for slot in slots),
        ],
        *(
            [
                name,
                number,
                pick(LEVELS[level]),
                *(pick([1, True, "Sí"] if slot in free else ["", "NA"]) for slot in slots),
            ]
            for name, number, level, free in people
        ),
    ]
    with TemporaryDirectory() as folder:
        save(
            random,
            Path(folder, "a"),
            [[pick(["Room No.", "aula"]), pick(["Seats", "Aforo"])], *rooms.items()],
        )
        save(random, Path(folder, "b"), exam_table(random, [(*e[:5], sorted(e[5])) for e in exams], rooms))
        save(random, Path(folder, "c"), personnel)
        tables = sound(Path(folder))

    assert capacities(tables) == rooms
    assert [(row.who.name, row.who.id, row.level, row.free) for row in tables.personnel.rows] == people
    assert sorted(
        (e.name, dt.date(e.year or 2027, e.month, e.day), e.start, e.end, e.students, set(e.offer.rooms))
        for e in tables.exams
    ) == sorted(exams)
