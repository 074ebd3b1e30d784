"""Whole rounds whose answers are known."""

import subprocess
import sys

import openpyxl
import pytest

from tests.office import DATA, SHARED, dump, needs_shared

AS_KEPT = ["clean", "spanish-semicolons", "titles-and-totals", "one-workbook", "typed-loosely", "registry-export"]


def small(rapid, name, *flags):
    rapid("import", DATA / "small" / name, "--year", 2027)
    return ("solve", *(flags or ("--students-per-supervisor", 0)))


def seated(result, exam=0):
    return {room["room"]: room["students"] for room in result["exams"][exam]["rooms"]}


def logged_totals(folder):
    header, *rows = openpyxl.load_workbook(folder / "New_Proctor_Log.xlsx").active.values
    return {row[header.index("Name")]: row[header.index("Total")] for row in rows}


def judged(truth, *exports):
    command = [sys.executable, SHARED / "tools" / "check_plan.py", truth, *exports]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_spare_seats(rapid):
    result = rapid.json(*small(rapid, "spare-seats"))
    assert (result["proctors"], list(seated(result).values())) == (2, [54, 54])


def test_half_used_hall(rapid):
    result = rapid.json(*small(rapid, "half-used-hall"))
    assert (result["proctors"], [room["capacity"] for room in result["exams"][0]["rooms"]]) == (2, [170])


def test_partial_overlap(rapid):
    result = rapid.json(*small(rapid, "partial-overlap"))
    assert [list(seated(result, index)) for index in range(3)] == [["B"], ["A"], ["B"]]
    assert rapid.crews() == {"X": {"TA 1"}, "Y": {"TA 2"}, "Z": {"TA 1"}}


def test_catch_up(rapid):
    rapid(*small(rapid, "catch-up"))
    assert list(rapid.totals().values()) == [4, 4, 4]


def test_far_outlier(rapid):
    rapid(*small(rapid, "far-outlier"))
    assert sorted(rapid.totals().values()) == [1, 1, 1, 1, 1, 1, 20]


def test_only_one_free(rapid):
    rapid(*small(rapid, "only-one-free"))
    assert rapid.crews() == {"X": {"TA 2"}, "Y": {"TA 1"}}


def test_positions(rapid):
    result = rapid.json(*small(rapid, "positions", "--rate", 54))
    assert {post[1:]: name for post, name in rapid.posts().items()} == {
        (None, 1): "TA 5",
        ("46-209", 1): "Lec 2",
        ("46-307", 1): "TA 4",
        ("46-307", 2): "TA 2",
        ("16-223", 1): "TA 3",
        ("16-223", 2): "TA 1",
    }
    assert [(person["name"], person["reason"]) for person in result["unused"]] == [("Lec 1", "coordinates VC")]


def test_too_few_seats(rapid):
    solve = small(rapid, "too-few-seats")
    assert "X has 108 students and 100 seats. Offer it 8 more seats." in rapid.refused(*solve)
    assert sum(seated(rapid.json(*solve, "--partial")).values()) == 100
    assert "no seat for 8" in rapid("check").out


def test_too_few_people(rapid):
    solve = small(rapid, "too-few-people")
    message = rapid.refused(*solve)
    assert "ALG and GEO overlap on Mon 1 Mar and need 4 TAs; 3 are free." in message
    assert "A rate of 100 would fit." in message
    assert "STAT" not in message
    result = rapid.json(*solve, "--partial")
    assert (result["optimal"], result["open_posts"]) == (False, 1)
    assert list(rapid.posts().values()).count(None) == 1


def test_the_papers_first_round_needs_122_proctors_in_92_rooms(rapid):
    rapid("import", DATA / "paper" / "round-1", "--year", 2019)
    result = rapid.json("solve")
    figures = [result[field] for field in ("optimal", "proctors", "proctors_bound", "rooms", "supervisors")]
    assert figures == [True, 122, 122, 92, 11]
    proctors = {exam["exam"]: exam["proctors"] for exam in result["exams"]}
    assert proctors == {"DC": 31, "IC": 24, "VC": 14, "VAG": 21, "LA": 13, "ODE": 16, "NM": 3}


def semester(rapid, folder):
    for number in (1, 2, 3):
        rapid("import", DATA / "paper" / f"round-{number}", *(["--year", 2019] if number == 1 else []))
        rapid("solve")
        rapid("export", "--out", folder / str(number))
        yield number


def test_fairness_agrees_with_each_log_then_and_later(rapid, tmp_path):
    for number in semester(rapid, tmp_path):
        assert rapid.totals() == logged_totals(tmp_path / str(number))
    assert [rapid.totals("--round", n) for n in "123"] == [logged_totals(tmp_path / n) for n in "123"]


def test_repeats_and_exported_logs_change_nothing(rapid, tmp_path):
    list(semester(rapid, tmp_path))
    before = dump(rapid.path)
    for folder in (DATA / "paper" / "round-1", tmp_path / "1", tmp_path / "3"):
        result = rapid.json("import", folder, "--trust-log")
        assert (result["changed"], [line for line in result["warnings"] if "total" in line]) == (False, [])
    rapid("solve")
    assert dump(rapid.path) == before


@needs_shared
def test_the_outside_judge_passes_the_papers_three_rounds(rapid, tmp_path):
    for number in semester(rapid, tmp_path):
        exports = [tmp_path / str(n) for n in (number, number - 1) if n]
        verdict = judged(DATA / "paper" / f"round-{number}" / "truth.json", *exports)
        assert verdict.returncode == 0, verdict.stdout + verdict.stderr


def test_a_leave_of_the_busiest_ta_moves_their_duties_alone_and_is_undone(rapid, tmp_path):
    next(semester(rapid, tmp_path))
    before, totals = rapid.posts(), rapid.totals()
    for name in [name for name, total in totals.items() if total == max(totals.values())][:4]:
        rapid("leave", name, "--from", "2019-03-01", "--to", "2019-04-30")
        after = rapid.posts()
        assert {post for post in before if after[post] != before[post]} == {p for p in before if before[p] == name}
        assert not {name, None} & set(after.values())
        if SHARED.is_dir():
            rapid("export", "--out", tmp_path / name)
            assert judged(DATA / "paper/round-1/truth.json", tmp_path / name).stdout.startswith('{"proctors": 122')
        rapid("undo")
        assert rapid.posts() == before


def test_a_round_gives_one_plan_however_it_is_kept(rapid, tmp_path):
    plans = []
    for folder in AS_KEPT:
        rapid.path = tmp_path / f"{folder}.db"
        rapid("import", DATA / "as-kept" / folder, "--year", 2027)
        assert rapid.json("solve")["proctors"] == 10
        plans.append((rapid.posts(), rapid.totals()))
        assert rapid.json("person", "00001")["id"] == "00001"
    assert all(plan == plans[0] for plan in plans)
    assert {("NA", "0412", 1), ("ODE", "3-10", 1)} <= plans[0][0].keys()


@needs_shared
@pytest.mark.parametrize(
    ("case", "truth", "per_supervisor"),
    [
        *((f"as-kept/{folder}", "as-kept", 650) for folder in AS_KEPT),
        ("faculty", "faculty", 650),
        ("university/round", "university/round", 0),
    ],
)
def test_the_outside_judge_passes(rapid, tmp_path, case, truth, per_supervisor):
    rapid("import", SHARED / "cases" / case, "--year", 2027)
    assert rapid.json("solve", "--students-per-supervisor", per_supervisor, "--time-limit", 3600)["optimal"]
    rapid("export", "--out", tmp_path / "out")
    verdict = judged(SHARED / "cases" / truth / "truth.json", tmp_path / "out")
    assert verdict.returncode == 0, verdict.stdout + verdict.stderr
