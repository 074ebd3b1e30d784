"""Time and memory, each as a ratio within one run."""

import subprocess
import sys
from functools import cache
from pathlib import Path

from benchmarks import cases
from benchmarks.harness import RAPID, Bench, Run, in_turn, run

PANDAS_READS = """
import pathlib, sys, pandas
for path in pathlib.Path(sys.argv[1]).glob("*.xlsx"):
    pandas.read_excel(path, sheet_name=None, engine="calamine")
"""
PANDAS_PICKLES = """
import pathlib, sys, pandas
books = {path.name: pandas.read_excel(path, sheet_name=None) for path in pathlib.Path(sys.argv[1]).glob("*.xlsx")}
pandas.to_pickle(books, sys.argv[2])
"""
PANDAS_WRITES = """
import sys, pandas
for name, sheets in pandas.read_pickle(sys.argv[1]).items():
    with pandas.ExcelWriter(sys.argv[2] + name) as book:
        for title, frame in sheets.items():
            frame.to_excel(book, sheet_name=title, index=False)
"""
COUNTS_PROCTORS = """
import sys, pandas
posts = pandas.concat(pandas.read_excel(sys.argv[1], sheet_name=None).values())
print((~posts.Room.str.startswith("Supervisor")).sum())
"""


@cache
def solved(bench: Bench, case: str) -> Path:
    db = bench.imported(bench.cases / case, *((2019,) if "paper" in case else (2027, 0)))
    bench.rapid(db, "solve")
    return db


def quality(solve: Run) -> str:
    result = solve.json
    proof = "proved" if result["optimal"] else f"not proved, bound {result['proctors_bound']:,}"
    return f"{result['proctors']:,} proctors in {result['rooms']:,} rooms, {proof}"


def paper(bench: Bench) -> None:
    case, out = bench.cases / "paper/round-1", bench.path()
    db = bench.imported(case, 2019)
    ours, theirs = in_turn(
        lambda: bench.rapid(bench.copy(db), "solve"),
        lambda: bench.tool("baseline_paper.py", case, out),
        times=bench.times,
    )
    bench.ratio("paper: `solve`", ours, theirs, "the paper's method", 0.75)
    solve = bench.rapid(db, "solve", "--json")
    bench.judged(db, case / "truth.json")
    needed = run(sys.executable, "-c", COUNTS_PROCTORS, out / "Proposed_Programming.xlsx").json
    bench.row("paper: plan", quality(solve), f"{needed} proctors", "fewer proctors", solve.json["proctors"] < needed)


def university(bench: Bench) -> None:
    case = bench.cases / "university/round"
    db = bench.imported(case, per_supervisor=0)
    (ours,) = in_turn(lambda: bench.rapid(bench.copy(db), "solve"), times=bench.times)
    theirs = bench.tool("baseline_cpsat.py", case / "truth.json")
    faster = theirs.seconds / ours.seconds
    met = faster >= 10 and ours.megabytes <= 400
    bench.row("university: `solve`", ours, f"CP-SAT, rooms only: {theirs}", f"{faster:.1f}× as fast (10×, 400 MB)", met)
    solve = bench.rapid(db, "solve", "--json")
    bench.judged(db, case / "truth.json")
    proctors, rooms = map(int, theirs.out.split())
    same = solve.json["optimal"] and (solve.json["proctors"], solve.json["rooms"]) == (proctors, rooms)
    bench.row("university: plan", quality(solve), f"{proctors:,} in {rooms:,}", "the same optimum", same)


def hard(bench: Bench) -> None:
    def proved(work: str, db: Path, *flags: object) -> None:
        solve = bench.rapid(db, "solve", "--json", *flags)
        sound = not bench.rapid(db, "check", "--json").json["problems"]
        bench.row(work, solve, quality(solve), "proved within the default limit", solve.json["optimal"] and sound)

    truth = cases.with_more_tas(cases.load(bench.cases / "university/round/truth.json"), 150) | {"rate": 30}
    folder = cases.write(bench.path(), truth)
    proved("university at rate 30, 450 TAs", db := bench.imported(folder, per_supervisor=0), "--rate", 30)
    bench.judged(db, folder / "truth.json", goals=["squares"])
    proved("faculty", db := bench.imported(bench.cases / "faculty"))
    bench.judged(db, bench.cases / "faculty/truth.json")
    folder = cases.write(bench.path(), cases.with_every_rule(cases.load(bench.cases / "faculty/truth.json")))
    limits = "--max-per-day", 2, "--break", 30, "--turnover", 15, "--standby", 2
    proved("faculty with every rule on", bench.imported(folder), *limits)


def files(bench: Bench) -> None:
    case, db = bench.cases / "university/round", solved(bench, "university/round")
    ours, theirs = in_turn(
        lambda: bench.rapid(bench.path(".db"), "import", case),
        lambda: run(sys.executable, "-c", PANDAS_READS, case),
        times=bench.times,
    )
    bench.ratio("university: `import`", ours, theirs, "pandas with calamine", 3)
    out, frames = bench.path(), bench.path(".pickle")
    bench.rapid(db, "export", "--out", out)
    run(sys.executable, "-c", PANDAS_PICKLES, out, frames)
    ours, theirs = in_turn(
        lambda: bench.rapid(db, "export", "--out", bench.path()),
        lambda: run(sys.executable, "-c", PANDAS_WRITES, frames, bench.path("-")),
        times=min(bench.times, 3),
    )
    bench.ratio("university: `export`", ours, theirs, "pandas with openpyxl", 3)


def looking(bench: Bench) -> None:
    large, small = solved(bench, "university/round"), solved(bench, "paper/round-1")

    def busiest_away(db: Path) -> list[object]:
        people = bench.rapid(db, "fairness", "--json").json["people"]
        name = max(people, key=lambda person: sum(person["duties"].values()))["name"]
        return ["leave", name, "--from", "2019-01-01", "--to", "2027-12-31"]

    def compare(on_large: list[object], on_small: list[object]) -> None:
        ours, theirs = in_turn(
            lambda: bench.rapid(bench.copy(large), *on_large),
            lambda: bench.rapid(bench.copy(small), *on_small),
            times=bench.times,
        )
        bench.ratio(f"university: `{on_large[0]}`", ours, theirs, "on the paper's round", 2)

    compare(busiest_away(large), busiest_away(small))
    compare(["fairness"], ["fairness"])
    compare(["show"], ["show"])


def interface(bench: Bench) -> None:
    script = Path(__file__).with_name("interface.py")
    databases = solved(bench, "university/round"), solved(bench, "paper/round-1")
    runs = [[run(sys.executable, script, db).json for db in databases] for _ in range(bench.times)]
    for name in runs[0][0]:
        large, small = (sorted(pair[side][name] for pair in runs)[len(runs) // 2] for side in (0, 1))
        target = name in ("first_screen", "key_press")
        result = f"{large / small:.2f}×{' (at most 2×)' * target}"
        work, beside = (
            f"university: interface, {name.replace('_', ' ')}",
            f"on the paper's round: {small * 1000:.0f} ms",
        )
        bench.row(work, f"{large * 1000:.0f} ms", beside, result, large <= 2 * small if target else None)


def growth(bench: Bench) -> None:
    def compare(work: str, large: Path, small: Path, *command: object) -> Run:
        ours, theirs = in_turn(
            lambda: bench.rapid(bench.copy(large), *command), lambda: bench.rapid(bench.copy(small), *command), times=1
        )
        time, memory = ours.seconds / theirs.seconds, ours.megabytes / theirs.megabytes
        result = f"{time:.1f}× the time, {memory:.1f}× the memory (at most 10×)"
        bench.row(f"{work}: `{command[0]}`", ours, f"at 1×: {theirs}", result, max(time, memory) <= 10)
        return ours

    truth = cases.load(bench.cases / "university/round/truth.json")
    one = bench.imported(cases.write(bench.path(), truth), per_supervisor=0)
    rounds = bench.copy(one)
    for n in range(1, 10):
        bench.rapid(rounds, "solve")
        bench.rapid(rounds, "import", cases.write(bench.path(), cases.weeks_later(truth, 4 * n)))
    exams = bench.imported(cases.write(bench.path(), cases.multiplied(truth, 10, weeks_apart=2)), per_supervisor=0)
    compare("10× the university's rounds", rounds, one, "solve", "--json")
    solve = compare("10× its exams, on further days", exams, one, "solve", "--json")
    right = solve.json["optimal"] and solve.json["proctors"] == 10 * truth["fewest_proctors"]
    bench.row("10× its exams: plan", quality(solve), "", "ten times the optimum", right)
    for db in (one, rounds, exams):
        bench.rapid(db, "solve")
    compare("10× the university's rounds", rounds, one, "fairness")
    compare("10× its exams, on further days", exams, one, "fairness")


def handouts(bench: Bench) -> None:
    truth, runs = cases.load(bench.cases / "university/round/truth.json"), []
    for step in (1, 10):
        db = bench.imported(
            cases.write(bench.path(), truth | {"tests": truth["tests"][::step]}, roster=True), per_supervisor=0
        )
        bench.rapid(db, "solve")
        runs.append(bench.rapid(db, "handouts", "--out", bench.path(), "--json"))
    whole, tenth = runs
    time, memory = whole.seconds / tenth.seconds, whole.megabytes / tenth.megabytes
    result = f"{time:.1f}× the time, {memory:.1f}× the memory"
    bench.row(
        f"university: `handouts`, {len(whole.json['files']):,} files", whole, f"a tenth of its exams: {tenth}", result
    )


def limits(bench: Bench) -> None:
    """Where proofs stop: ever more of the faculty at the same hours, sharing rooms and TAs."""
    truth = cases.load(bench.cases / "faculty/truth.json")
    for times in (2, 4, 8):
        larger = cases.with_more_tas(cases.multiplied(truth, times, weeks_apart=0), len(truth["tas"]) * (times - 1))
        solve = bench.rapid(bench.imported(cases.write(bench.path(), larger)), "solve", "--json")
        size = f"{len(larger['tests'])} exams, {len(larger['tas']):,} TAs"
        bench.row(f"{times}× the faculty at the same hours", solve, size, quality(solve))


def start_up(bench: Bench) -> None:
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", RAPID, "--help"], capture_output=True, text=True, check=True
    )
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in ran.stderr.splitlines()}
    heavy = sorted(loaded & {"pandas", "sqlalchemy", "pulp", "textual"})
    (ours,) = in_turn(lambda: run(RAPID, "--help"), times=bench.times)
    bench.row("`rapid --help`", ours, "", f"loads {', '.join(heavy) or 'no heavy library'}", not heavy)
