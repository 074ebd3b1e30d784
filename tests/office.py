"""Small spreadsheets, written as a coordinator would keep them."""

import csv
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data"
SHARED = Path(__file__).parents[2] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference cases are not here")
RAPID = [sys.executable, "-m", "rapid_tui"]

SLOTS = [f"{day} {start:02}-{start + 2:02}" for day in ("Mo", "Tu", "We") for start in (8, 10, 12)]
MON, TUE, WED = "2027-03-01", "2027-03-02", "2027-03-03"
LATER_MON, LATER_TUE = "2027-04-05", "2027-04-06"
ROOMS = {"A": 50, "B": 50, "C": 50, "D": 50, "Hall": 170}


def ta(name, free=SLOTS, **columns):
    email = f"{name.replace(' ', '.').lower()}@example.edu"
    row = {"Name": name, "Cell": "555", "email": email, "ID": f"id-{name}", "Experience": 1, "Level": "Undergraduate"}
    return row | {slot: int(slot in free) for slot in SLOTS} | columns


def tas(*names):
    return [ta(name) for name in names]


def lecturer(name, subject, coordinator=False, email=""):
    return {"Name": name, "Coordinator": "yes" * coordinator, "Subject": subject, "email": email}


def exam(name, date=MON, start="08:00", end="10:00", students=50, rooms="A; B; C; D", **columns):
    return {"Test": name, "Date": date, "Start": start, "End": end, "Students": students, "Rooms": rooms} | columns


class Office:
    def __init__(self, root):
        self.root, self.written = root, 0

    def folder(self, *, rooms=None, people=None, lecturers=None, exams=None, log=None, students=None):
        """A new folder with just these tables. `log` may be totals by name."""
        self.written += 1
        folder = self.root / str(self.written)
        folder.mkdir(parents=True)
        if isinstance(log, dict):
            log = [{"Name": name, "Total": total} for name, total in log.items()]
        tables = {
            "Room_Data": rooms and [{"Room": name, "Capacity": seats} for name, seats in rooms.items()],
            **{"Personnel_Time": people, "Professors": lecturers, "Exams": exams},
            **{"Proctor_Log": log, "Students": students},
        }
        for name, rows in tables.items():
            if rows:
                with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                    writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
                    writer.writeheader()
                    writer.writerows(rows)
        return folder


def planned(rapid, office, *flags, rooms=ROOMS, **tables):
    """Import the tables and solve, with no supervisors unless the flags ask for them."""
    rapid("import", office.folder(rooms=rooms, **tables))
    rapid("settings", "students-per-supervisor", 0)
    return rapid.json("solve", *flags)


def dump(path):
    """Every row of the record, without its history."""
    apart = ("history", "change", "input_file", "sqlite_sequence", "record")
    with closing(sqlite3.connect(path)) as db:
        assert db.execute("PRAGMA foreign_key_check").fetchall() == []
        tables = [name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {name: sorted(db.execute(f'SELECT * FROM "{name}"'), key=repr) for name in tables if name not in apart}


def query(path, sql):
    with closing(sqlite3.connect(path)) as db, db:
        return db.execute(sql).fetchall()
