"""Larger and harder rounds, grown from a reference case's `truth.json`."""

import csv
import datetime as dt
import json
import random
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from rapid_tui.domain.times import Slot, clock

Truth: TypeAlias = dict[str, Any]
SLOTS = [Slot(day, hour * 60, hour * 60 + 120) for day in range(6) for hour in range(8, 18, 2)]


def load(path: Path) -> Truth:
    truth: Truth = json.loads(path.read_text())
    return truth


def write(folder: Path, truth: Truth, *, roster: bool = False) -> Path:
    """The case's tables as CSV, with its truth beside them."""
    folder.mkdir()
    (folder / "truth.json").write_text(json.dumps(truth))
    _table(folder / "Room_Data.csv", ["Room", "Capacity"], truth["rooms"].items())
    _table(
        folder / "Exams.csv",
        ["Test", "Date", "Start", "End", "Students", "Rooms", "Rate", "Part of"],
        (
            [
                t["name"],
                t["date"],
                clock(t["start"]),
                clock(t["end"]),
                t["students"],
                "; ".join(t["rooms"]),
                t.get("rate"),
                t.get("part_of"),
            ]
            for t in truth["tests"]
        ),
    )
    _table(
        folder / "Personnel_Time.csv",
        ["Name", "email", "Experience", "Level", "Share", "Max", "Avoid", *map(str, SLOTS)],
        (
            [ta["name"], _email(ta), ta["experience"], ta["level"], ta.get("share"), ta.get("max"), ta.get("avoid")]
            + [int(list(slot) in ta["free"]) for slot in SLOTS]
            for ta in truth["tas"]
        ),
    )
    _table(folder / "Proctor_Log.csv", ["Name", "Total"], ([ta["name"], ta["served"]] for ta in truth["tas"]))
    lecturers = ([who["name"], _email(who), who["subject"], "yes" * who["coordinator"]] for who in truth["lecturers"])
    _table(folder / "Professors.csv", ["Name", "email", "Subject", "Coordinator"], lecturers)
    if roster:
        students = (
            [f"{t['name']}-{n}", f"Student {n}", t["name"]] for t in truth["tests"] for n in range(t["students"])
        )
        _table(folder / "Students.csv", ["ID", "Name", "Test"], students)
    return folder


def with_more_tas(truth: Truth, number: int) -> Truth:
    """Copies of its TAs, with their days shifted so that no two are alike."""
    tas, more = truth["tas"], []
    for index in range(number):
        model, shift = tas[index % len(tas)], index // len(tas) + 1
        free = [[(day + shift) % 6, start, end] for day, start, end in model["free"]]
        more.append(model | {"name": f"TA {len(tas) + index + 1}", "free": free})
    return truth | {"tas": tas + more}


def weeks_later(truth: Truth, weeks: int) -> Truth:
    shift = dt.timedelta(weeks=weeks)
    return truth | {"tests": [t | {"date": str(dt.date.fromisoformat(t["date"]) + shift)} for t in truth["tests"]]}


def multiplied(truth: Truth, times: int, *, weeks_apart: int) -> Truth:
    """So many times the exams and their lecturers: on further days, or else at once and sharing as many more rooms."""
    tests, lecturers = [], []
    rooms = {
        f"{name}{'+' * n}": seats for name, seats in truth["rooms"].items() for n in range(1 if weeks_apart else times)
    }
    for n in range(times):
        for test in weeks_later(truth, weeks_apart * n)["tests"]:
            offered = [f"{name}{'+' * k}" for name in test["rooms"] for k in range(1 if weeks_apart else times)]
            tests.append(test | {"name": f"{test['name']}.{n}", "rooms": dict.fromkeys(offered, 1)})
        lecturers += [
            who | {"name": f"{who['name']}.{n}", "subject": f"{who['subject']}.{n}"} for who in truth["lecturers"]
        ]
    fewest = {key: truth[key] * times for key in ("fewest_proctors", "fewest_rooms")}
    return truth | fewest | {"tests": tests, "lecturers": lecturers, "rooms": rooms}


def with_every_rule(truth: Truth) -> Truth:
    """Shares, a Max and an Avoid for some TAs, and a sitting with extra time for every fifth exam."""
    draw, courses = random.Random(8), [test["name"] for test in truth["tests"]]
    tas = [
        ta
        | {"share": draw.choice([1] * 6 + [0.5, 0.5, 0.75, 0]), "max": draw.choice([None, None, 2, 3])}
        | {"avoid": "; ".join(draw.sample(courses, draw.choice([0, 0, 1, 2])))}
        for ta in truth["tas"]
    ]
    sittings = [
        t | {"name": f"{t['name']} extra time", "students": 12, "end": t["end"] + 30, "rate": 6, "part_of": t["name"]}
        for t in truth["tests"][::5]
    ]
    return truth | {"tas": tas, "tests": truth["tests"] + sittings}


def _email(person: dict[str, Any]) -> str:
    return f"{person['name'].replace(' ', '').lower()}@example.edu"


def _table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])
