"""What a department gains over a semester, beside the paper's method."""

import datetime as dt
import random
import shutil
import statistics
from collections.abc import Iterable, Sequence
from pathlib import Path

import openpyxl

from benchmarks import cases
from benchmarks.cases import SLOTS, Truth
from benchmarks.harness import Bench
from rapid_tui.domain.times import Slot

SEMESTERS = 20
FIRST_MONDAY = dt.date(2027, 3, 1)


def semester(paper: Truth, seed: int) -> list[Truth]:
    """The paper's rooms and courses. Each TA is free for 15 to 90% of the week; hours and enrolments are drawn anew."""
    draw = random.Random(seed)
    openness = [draw.uniform(0.15, 0.9) for _ in paper["tas"]]
    tas = [
        ta | {"free": [list(slot) for slot in SLOTS if draw.random() < chance]}
        for ta, chance in zip(paper["tas"], openness, strict=True)
    ]
    # Hours at which even the largest exam can be staffed, since the paper's method fails without a word otherwise.
    usable = [slot for slot in SLOTS if sum(list(slot) in ta["free"] for ta in tas) >= 28]
    rounds = []
    for number in range(3):
        tests = [
            test
            | {"date": str(FIRST_MONDAY + dt.timedelta(35 * number + slot.weekday)), **slot._asdict()}
            | {"students": round(test["students"] * draw.uniform(0.9, 1) * (1 - number / 10))}
            for test, slot in zip(paper["tests"], draw.sample(usable, len(paper["tests"])), strict=True)
        ]
        rounds.append(paper | {"tas": tas, "tests": tests})
    return rounds


def by_the_paper(bench: Bench, rounds: Sequence[Truth]) -> list[int]:
    first, folder, out = rounds[0], bench.path(), bench.path()
    folder.mkdir()
    _book(folder / "Room_Data.xlsx", [["Room", "Capacity"], *first["rooms"].items()])
    _book(folder / "Proctor_Log.xlsx", [["Name", "Total"], *([ta["name"], 0] for ta in first["tas"])])
    lecturers = ([who["name"], who["subject"], "yes" * who["coordinator"]] for who in first["lecturers"])
    _book(folder / "Professors.xlsx", [["Name", "Subject", "Coordinator"], *lecturers])
    people = ([ta["name"], ta["experience"], *(int(list(s) in ta["free"]) for s in SLOTS)] for ta in first["tas"])
    _book(folder / "Personnel_Time.xlsx", [["Name", "Experience", *map(str, SLOTS)], *people])
    for truth in rounds:
        tests = truth["tests"]
        hours = [str(Slot(t["weekday"], t["start"], t["end"])) for t in tests]
        grid = [[room, *(1 if room in t["rooms"] else None for t in tests)] for room in truth["rooms"]]
        foot = [[key.title(), *(t[key] for t in tests)] for key in ("students", "date")]
        _book(folder / "Available_Rooms.xlsx", [["Room", *(t["name"] for t in tests)], *grid, *foot, ["Time", *hours]])
        bench.tool("baseline_paper.py", folder, out)
        shutil.copy(out / "New_Proctor_Log.xlsx", folder / "Proctor_Log.xlsx")
    header, *rows = openpyxl.load_workbook(out / "New_Proctor_Log.xlsx").worksheets[0].values
    return [int(str(row[header.index("Total")])) for row in rows]


def by_rapid(bench: Bench, db: Path, rounds: int, *flags: str) -> list[int]:
    for _ in range(rounds):
        if not bench.rapid(db, "solve", "--json", *flags).json["optimal"]:
            raise SystemExit("A generated round was not proved optimal.")
    return [person["total"] for person in bench.rapid(db, "fairness", "--json").json["people"]]


def gains(bench: Bench) -> None:
    paper = cases.load(bench.cases / "paper/round-1/truth.json")
    totals: dict[str, list[list[int]]] = {"the paper's method": [], "`solve`": [], "`solve --ahead`": []}
    for seed in range(SEMESTERS):
        rounds, db = semester(paper, seed), bench.path(".db")
        for truth in rounds:
            bench.rapid(db, "import", cases.write(bench.path(), truth))
        totals["the paper's method"].append(by_the_paper(bench, rounds))
        totals["`solve`"].append(by_rapid(bench, bench.copy(db), len(rounds)))
        totals["`solve --ahead`"].append(by_rapid(bench, db, len(rounds), "--ahead"))
    for method, semesters in totals.items():
        spreads = [max(each) - min(each) for each in semesters]
        bench.row(
            f"{SEMESTERS} semesters: {method}",
            f"{statistics.mean(map(sum, semesters)):.1f} TA duties",
            f"final spread {statistics.mean(spreads):.2f} (worst {max(spreads)})",
            f"standard deviation of totals {statistics.mean(map(statistics.pstdev, semesters)):.2f}",
        )


def _book(path: Path, rows: Iterable[Sequence[object]]) -> None:
    book = openpyxl.Workbook()
    for row in rows:
        book.worksheets[0].append(list(row))
    book.save(path)
