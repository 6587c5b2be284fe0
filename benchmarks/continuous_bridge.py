"""Times the three-span example under HL-93, from its geometry.

python benchmarks/continuous_bridge.py
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from komposit_core import check_project, rate, read_project

EXAMPLE = Path(__file__).parents[1] / "examples" / "continuous-bridge.toml"


def timed(name: str, work) -> None:
    start = time.perf_counter()
    work()
    print(f"{name}: {time.perf_counter() - start:.2f} s")


def main() -> None:
    command = [Path(sys.executable).with_name("komposit"), "check", EXAMPLE]
    # An installed package has its bytecode, so one run compiles it first.
    with tempfile.TemporaryDirectory() as cache:
        env = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        subprocess.check_output(command, env=env)
        for _ in range(3):
            timed("whole command", lambda: subprocess.check_output(command, env=env))
    project = read_project(EXAMPLE)
    timed("first check, with imports and influence lines", lambda: check_project(project))
    timed("second check, with the lines kept", lambda: check_project(project))
    timed("rating", lambda: rate(project))


if __name__ == "__main__":
    main()
