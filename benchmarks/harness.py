"""Runs whole processes, and measures their time and peak memory."""

import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

RAPID = str(Path(sys.executable).with_name("rapid"))


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    out: str

    @property
    def json(self) -> Any:
        return json.loads(self.out.splitlines()[-1])

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def run(*command: object, codes: Sequence[int] = (0,)) -> Run:
    """Memory is sampled, since the kernel's own figure for a child starts from its parent's."""
    peak, ended = 0, threading.Event()

    def watch() -> None:
        nonlocal peak
        while not ended.wait(0.02):
            peak = max(peak, _resident(process.pid))

    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdin=subprocess.DEVNULL, stdout=out, stderr=err)
        threading.Thread(target=watch, daemon=True).start()
        process.wait()
        seconds = time.perf_counter() - start
        ended.set()
        out.seek(0)
        err.seek(0)
        if process.returncode not in codes:
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{out.read()}{err.read()}")
        return Run(seconds, peak / 1e6, out.read())


def in_turn(*works: Callable[[], Run], times: int) -> list[Run]:
    """Each work's median time and highest memory. They alternate, so that a busy spell hits all alike."""
    rounds = [[work() for work in works] for _ in range(times)]
    return [
        replace(runs[-1], seconds=statistics.median(r.seconds for r in runs), megabytes=max(r.megabytes for r in runs))
        for runs in zip(*rounds, strict=True)
    ]


def _resident(pid: int) -> int:
    """The peak so far of a process and of each solver that it is running, in bytes."""
    total = 0
    with suppress(OSError):
        lines = Path(f"/proc/{pid}/status").read_text().splitlines()
        total = sum(int(line.split()[1]) * 1024 for line in lines if line.startswith("VmHWM"))
        own = Path(f"/proc/{pid}/exe").readlink()
        for task in Path(f"/proc/{pid}/task").glob("*/children"):
            children = map(int, task.read_text().split())
            total += sum(_resident(child) for child in children if Path(f"/proc/{child}/exe").readlink() != own)
    return total


class Bench:
    """The reference cases and tools, a scratch folder, and the table being printed."""

    def __init__(self, reference: Path, scratch: Path, times: int) -> None:
        self.cases, self.tools, self.scratch, self.times = reference / "cases", reference / "tools", scratch, times
        self.misses = 0
        self._made = 0

    def path(self, suffix: str = "") -> Path:
        self._made += 1
        return self.scratch / f"{self._made}{suffix}"

    def rapid(self, db: Path, *arguments: object) -> Run:
        return run(RAPID, "--db", db, *arguments)

    def tool(self, name: str, *arguments: object, codes: Sequence[int] = (0,)) -> Run:
        return run(sys.executable, self.tools / name, *arguments, codes=codes)

    def imported(self, folder: Path, year: int = 2027, per_supervisor: int = 650) -> Path:
        db = self.path(".db")
        self.rapid(db, "import", folder, "--year", year)
        self.rapid(db, "settings", "students-per-supervisor", per_supervisor)
        return db

    def copy(self, db: Path) -> Path:
        return Path(shutil.copy(db, self.path(".db")))

    def judged(self, db: Path, truth: Path, *, goals: Sequence[str] = ("proctors", "rooms", "squares")) -> None:
        """Stop unless the outside checker finds the export valid, and optimal in these goals."""
        out = self.path()
        self.rapid(db, "export", "--out", out)
        verdict = self.tool("check_plan.py", truth, out, codes=(0, 1))
        figures = verdict.json
        if (
            "fewest_squares" not in figures
            or figures["misplaced"]
            or any(figures[g] > figures[f"fewest_{g}"] for g in goals)
        ):
            raise SystemExit(f"check_plan.py faults the plan for {truth}:\n{verdict.out}")

    def row(self, work: str, ours: object, beside: object, result: str, met: bool | None = None) -> None:
        self.misses += met is False
        print(
            f"| {work} | {ours} | {beside} | {result}{'' if met is None else ': met' if met else ': MISSED'} |",
            flush=True,
        )

    def ratio(self, work: str, ours: Run, theirs: Run, name: str, most: float) -> None:
        ratio = ours.seconds / theirs.seconds
        self.row(work, ours, f"{name}: {theirs}", f"{ratio:.2f}× (at most {most:g}×)", ratio <= most)
