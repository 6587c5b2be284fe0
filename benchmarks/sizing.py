"""Times the sizing of 100 different floor beams over the whole WF table.

python benchmarks/sizing.py
"""

import random
import time
from importlib.resources import files

import attrs

from komposit_core import parse_project, size


def main() -> None:
    starter = files("komposit_core.data") / "starters" / "floor_beam.toml"
    for code in ("sni-1729-2020", "aisc-asd-1978"):
        project = parse_project(starter.read_text("utf-8"), codes=[code])
        [beam], chance = project.members, random.Random(1)
        beams = [
            attrs.evolve(
                beam,
                id=f"B{number}",
                span=float(chance.randrange(5000, 12_000, 50)),
                spacing=float(chance.randrange(2000, 3500, 50)),
                camber=None,
            )
            for number in range(100)
        ]
        start = time.perf_counter()
        sizing = size(attrs.evolve(project, members=tuple(beams)))
        seconds = time.perf_counter() - start
        sized = sum(bool(each.options) for each in sizing.members)
        print(
            f"{code}: {sized} of {len(beams)} beams sized, with two runners-up, in {seconds:.1f} s"
        )


if __name__ == "__main__":
    main()
