"""`python -m benchmarks REFERENCE [PART…]` prints a table, and exits 1 if a target is missed."""

import argparse
import tempfile
from pathlib import Path

from benchmarks import gains, speed
from benchmarks.harness import Bench

PARTS = {
    part.__name__: part
    for part in (
        *(speed.paper, speed.university, speed.hard, speed.files, speed.looking, speed.interface, speed.growth),
        *(speed.start_up, speed.handouts, speed.limits, gains.gains),
    )
}

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("reference", type=Path, help="the folder that holds the reference cases/ and tools/")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"some of: {', '.join(PARTS)}; all unless given")
parser.add_argument("--times", type=int, default=7, help="runs behind each median")
arguments = parser.parse_args()
if not (arguments.reference / "tools" / "check_plan.py").exists():
    parser.error(f"{arguments.reference} has no tools/check_plan.py")
if unknown := set(arguments.parts) - PARTS.keys():
    parser.error(f"there is no part {unknown.pop()}")

with tempfile.TemporaryDirectory() as scratch:
    bench = Bench(arguments.reference, Path(scratch), arguments.times)
    print("| work | rapid | beside | result |\n| --- | --- | --- | --- |")
    for name in arguments.parts or PARTS:
        PARTS[name](bench)
raise SystemExit(1 if bench.misses else 0)
