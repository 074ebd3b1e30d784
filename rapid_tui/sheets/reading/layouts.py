"""The tables, their columns, and the headers that offices give them."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from rapid_tui.sheets.reading.values.words import key, keys


class Column(StrEnum):
    ROOM = "Room"
    CAPACITY = "Capacity"
    OBSERVATIONS = "Observations"
    TEST = "Test"
    DATE = "Date"
    WEEKDAY = "Weekday"
    TIME = "Time"
    START = "Start"
    END = "End"
    DURATION = "Duration"
    STUDENTS = "Students"
    ROOMS = "Rooms"
    RATE = "Rate"
    PART_OF = "Part of"
    NAME = "Name"
    SURNAME = "Surname"
    CELL = "Cell"
    EMAIL = "email"
    ID = "ID"
    EXPERIENCE = "Experience"
    LEVEL = "Level"
    SHARE = "Share"
    MAX = "Max"
    AVOID = "Avoid"
    TOTAL = "Total"
    COORDINATOR = "Coordinator"
    SUBJECT = "Subject"
    SUBJECT_2 = "Subject_2"
    SECTION = "Section"


@dataclass(frozen=True, eq=False)
class Layout:
    """A kind of table. Of two headers that mean one column, the earlier spelling is read."""

    title: str
    # File and sheet names that promise this table.
    names: tuple[str, ...]
    required: tuple[Column, ...]
    spellings: Mapping[Column, tuple[str, ...]]

    @cached_property
    def meanings(self) -> dict[str, list[tuple[int, Column]]]:
        """The columns that each spelling may mean, with its place among that column's spellings."""
        found: dict[str, list[tuple[int, Column]]] = {}
        for column, words in self.spellings.items():
            for rank, word in enumerate(dict.fromkeys(words)):
                found.setdefault(word, []).append((rank, column))
        return found


_ROOM = keys(
    "room, room no, room number, room code, room name, room id, rooms, exam room, classroom, venue, hall,"
    "location, salón, salones, aula, aulas, sala, salas, lugar, ubicación"
)
_CAPACITY = keys(
    "exam capacity, exam seats, capacidad de examen, capacidad examen, capacity, room capacity,"
    "seating capacity, seats, no of seats, number of seats, cap, capacidad,"
    "aforo, cupo, cupos, puestos, plazas"
)
_OBSERVATIONS = keys(
    "observations, observation, observaciones, observación, notes, note, remarks, comments, access, notas,comentarios"
)
_TEST = keys("test, exam, exam code, exam name, test name, exam id, examination, examen, prueba")
_COURSE = keys(
    "course, course code, subject, subject code, module, module code, course id, course name, course title,"
    "subject name, module name, asignatura, materia, curso, código asignatura, código de asignatura"
)
_SITTING = {
    Column.DATE: keys("date, exam date, test date, date of exam, fecha, fecha examen, fecha de examen, day, día"),
    Column.WEEKDAY: keys("weekday, day of week, day of the week, day, exam day, día de la semana, día"),
    Column.START: keys(
        "start, start time, exam start, exam start time, starts, begin, begin time, begins, from, time from,"
        "inicio, hora inicio, hora de inicio, comienzo, desde"
    ),
    Column.END: keys(
        "end, end time, exam end, exam end time, ends, finish, finish time, to, time to, until, fin,"
        "hora fin, hora de fin, hora final, término, hasta"
    ),
    Column.TIME: keys("time, exam time, times, time slot, hours, slot, hora, horario, horas, franja"),
    Column.DURATION: keys("duration, exam duration, length, duración"),
    Column.STUDENTS: keys(
        "students, no of students, number of students, num students, student count, total students, enrol,"
        "enroll, enrolment, enrollment, enrolled, enrl, candidates, headcount, estudiantes, alumnos,"
        "número de estudiantes, número de alumnos, inscritos, matriculados"
    ),
    Column.RATE: keys("rate, students per proctor, tasa, estudiantes por vigilante"),
    Column.PART_OF: keys("part of, parte de"),
}
_NAME = keys("name, full name, nombre, nombre completo, nombre y apellidos, apellidos y nombres, names")
_FIRST_NAME = keys("first name, given name, forename, nombres")
_ID = keys("ID, ID no, ID number, identification, cédula, identificación, documento, DNI, carné, carnet, código")
_STUDENT_ID = keys("student id, student no, student number, matrícula")
_PERSON = {
    Column.SURNAME: keys("surname, last name, family name, apellidos, apellido"),
    Column.ID: _ID + keys("staff id, employee id, staff no, employee no"),
    Column.EMAIL: keys("email, email address, mail, correo, correo electrónico"),
    Column.CELL: keys(
        "cell, cell phone, mobile, mobile phone, mobile no, mobile number, phone, phone no, phone number,"
        "telephone, tel, celular, móvil, teléfono"
    ),
}
_ASSISTANT = {
    Column.NAME: _NAME + keys("TA, TA name, proctor, invigilator, assistant, monitor, vigilante") + _FIRST_NAME,
    **_PERSON,
    Column.ID: _PERSON[Column.ID] + _STUDENT_ID,
    Column.EXPERIENCE: keys("experience, exp, years of experience, semesters of experience, experiencia"),
    Column.LEVEL: keys("level, academic level, study level, nivel, nivel académico"),
    Column.SHARE: keys("share, cuota"),
    Column.MAX: keys("max, maximum, max duties, máximo"),
    Column.AVOID: keys("avoid, avoids, evitar"),
}
LECTURER_WORDS = keys("lecturer, professor, instructor, teacher, lecturer name, profesor, docente")
STUDENT_WORDS = keys("student name, student, estudiante, alumno, nombre del estudiante")

ROOM_DATA = Layout(
    "Room_Data",
    keys("room data, rooms, salones, aulas"),
    (Column.ROOM, Column.CAPACITY),
    {Column.ROOM: _ROOM, Column.CAPACITY: _CAPACITY, Column.OBSERVATIONS: _OBSERVATIONS},
)
EXAMS = Layout(
    "Exams",
    keys("exams, exámenes"),
    (Column.TEST, Column.DATE, Column.START, Column.END, Column.STUDENTS),
    {
        Column.TEST: _TEST + _COURSE,
        **_SITTING,
        Column.ROOMS: keys("rooms, available rooms, exam rooms, locations, venues, exam location") + _ROOM,
    },
)
# The columns of this one are rows: each exam runs down the sheet.
AVAILABLE_ROOMS = Layout(
    "Available_Rooms",
    keys("available rooms, salones disponibles, aulas disponibles"),
    (Column.STUDENTS, Column.DATE, Column.TIME),
    _SITTING,
)
PERSONNEL_TIME = Layout(
    "Personnel_Time",
    keys("personnel time, personnel, availability, disponibilidad"),
    (Column.NAME,),
    _ASSISTANT,
)
PROCTOR_LOG = Layout(
    "Proctor_Log",
    keys("proctor log"),
    (Column.NAME, Column.TOTAL),
    {**_ASSISTANT, Column.TOTAL: keys("total, totals, total duties, duties, totales, total vigilancias")},
)
PROFESSORS = Layout(
    "Professors",
    keys("professors, lecturers, teachers, profesores, docentes"),
    (Column.NAME, Column.SUBJECT),
    {
        Column.NAME: _NAME + LECTURER_WORDS + _FIRST_NAME,
        **_PERSON,
        Column.COORDINATOR: keys("coordinator, is coordinator, coord, coordinador, coordinadora, coordinador(a)"),
        Column.SUBJECT: keys("subject, subject 1, asignatura 1, course 1") + _COURSE + _TEST,
        Column.SUBJECT_2: keys("subject 2, asignatura 2, course 2, materia 2, curso 2"),
    },
)
STUDENTS = Layout(
    "Students",
    keys("students, roster, estudiantes, alumnos"),
    (Column.ID, Column.NAME, Column.TEST),
    {
        Column.ID: _STUDENT_ID + _ID,
        Column.NAME: _NAME + STUDENT_WORDS + _FIRST_NAME,
        Column.SURNAME: _PERSON[Column.SURNAME],
        Column.TEST: _TEST + _COURSE,
        Column.SECTION: keys("section, group, sección, grupo"),
    },
)
# Those with a header row, in the order that decides when a header would suit several.
LISTS = (EXAMS, PERSONNEL_TIME, PROFESSORS, STUDENTS, PROCTOR_LOG, ROOM_DATA)
# How many filled rows are searched for a header.
TITLE_ROWS = 50
# What may stand in the corner of Available_Rooms.
CORNERS = _ROOM + _TEST + _COURSE + keys("room/test, room/exam, rooms/exams, salón/examen")

EXPORTS = {
    "Proposed_Programming": keys("Room, Envelope, Slack, Test, Proctors, Name"),
    "Scheduled_Rooms": keys("Room, Envelope, Slack, Test, Proctors"),
    "Scheduled_Crew": keys("Cell, Experience, Level, Name, Test, email"),
    "mail merge": keys("Name, email, Subject, Message"),
    "fairness report": keys("Name, Scheduled, Opening, Corrections, Total"),
}

_KNOWN = frozenset(word for layout in LISTS for word in layout.meanings)


def is_known_header(text: str) -> bool:
    return key(text) in _KNOWN
