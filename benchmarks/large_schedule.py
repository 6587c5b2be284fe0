"""Time and peak memory of `komposit check`, from a CSV file of distinct floor beams to a summary.

    python benchmarks/large_schedule.py [COUNT ...]

Each run is a whole process. Needs Linux or macOS.
"""

import csv
import os
import random
import subprocess
import sys
import time
from collections import deque
from pathlib import Path
from tempfile import TemporaryDirectory

CODE = "sni-1729-2020"
SECTIONS = ("WF 350x175x7x11", "WF 400x200x8x13", "WF 450x200x9x14", "WF 500x200x10x16")
MAIN = "from komposit_core.cli.main import main; main()"


def beam(number: int, chance: random.Random) -> dict[str, object]:
    return {
        "id": f"B{number}",
        "kind": "floor_beam",
        "span (m)": f"{chance.uniform(5, 10):.4f}",
        "spacing (m)": f"{chance.uniform(2, 3.5):.4f}",
        "section": chance.choice(SECTIONS),
        "steel": chance.choice(("BJ 37", "BJ 41", "BJ 50")),
        "slab.thickness (mm)": chance.randrange(110, 160, 5),
        "slab.concrete (MPa)": chance.randrange(25, 40, 5),
        "studs.diameter (mm)": 19,
        "studs.height (mm)": 80,
        "studs.fu (MPa)": 450,
        "studs.spacing (mm)": chance.randrange(120, 260, 10),
        "unbraced_length (m)": 2,
        "loads.construction (kPa)": 1,
        "loads.superimposed (kPa)": f"{chance.uniform(0.5, 2):.4f}",
        "loads.live (kPa)": f"{chance.uniform(2, 5):.4f}",
    }


def write_schedule(path: Path, count: int) -> None:
    chance = random.Random(count)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(beam(0, chance)))
        writer.writeheader()
        writer.writerows(beam(number, chance) for number in range(count))


def measure(schedule: Path) -> tuple[float, float, float, str]:
    """Seconds by the clock and of the processor, peak megabytes, and the verdict."""
    summary = schedule.with_suffix(".txt")
    arguments = ["check", str(schedule), "--code", CODE, "--detail", "summary"]
    start = time.perf_counter()
    with summary.open("wb") as output:
        process = subprocess.Popen([sys.executable, "-c", MAIN, *arguments], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        sys.exit("The check did not run.")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    with summary.open(encoding="utf-8") as lines:
        [verdict] = deque(lines, maxlen=1)
    return seconds, usage.ru_utime + usage.ru_stime, megabytes, verdict.strip()


def main(counts: list[int]) -> None:
    print("members   clock s   processor s   times the first   peak MB")
    first = None
    with TemporaryDirectory() as folder:
        for count in counts:
            write_schedule(schedule := Path(folder, "beams.csv"), count)
            clock, processor, megabytes, verdict = measure(schedule)
            first = first or processor
            figures = f"{clock:9.1f} {processor:13.1f} {processor / first:17.1f} {megabytes:9.0f}"
            print(f"{count:7} {figures}   {verdict}", flush=True)


if __name__ == "__main__":
    main(list(map(int, sys.argv[1:])) or [10_000, 100_000])
