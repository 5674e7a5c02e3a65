"""Follows docs/tutorial.md as a reader would. Usage: tutorial_test.py SOURCES BUILD SKIP_CODE

A `console` block holds commands and exactly what they print. An `sh` block holds commands that
must succeed. Any other block is a file, which the sentence before it names.

The reader's clone is a temporary folder. Its `build` is the build under test, and its `scripts/run`
runs the command without building.
"""

import difflib
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Optional

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"\bas\s+`([\w.]+)`:\s*\Z")


@dataclass
class Step:
    command: str
    output: Optional[str] = None  # None if the page does not show it.


def steps_of(page: str) -> Iterator[Step]:
    for block in BLOCK.finditer(page):
        language, text = block.groups()
        if language == "sh":
            yield from map(Step, text.splitlines())
        elif language == "console":
            for exchange in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
                command, _, output = exchange.partition("\n")
                yield Step(command, output)
        elif name := FILE_NAME.search(page, 0, block.start()):
            yield Step(f"printf %s {shlex.quote(text)} >{name[1]}")
        else:
            sys.exit(f"This block is neither commands nor a named file:\n{text}")


def make_clone(clone: Path, build: Path) -> None:
    (clone / "scripts").mkdir(parents=True)
    (clone / "build").symlink_to(build)
    run = clone / "scripts/run"
    run.write_text(f'#!/bin/sh\nexec {shlex.quote(str(build / "mayday"))} "$@"\n')
    run.chmod(0o755)


def follow(steps: list[Step], clone: Path, logs: Path) -> None:
    """Runs the steps in one shell, and leaves the output and status of each in `logs`."""
    script = ""
    for number, step in enumerate(steps):
        log = shlex.quote(str(logs / str(number)))
        script += f"{{ {step.command}\n}} >{log}.out 2>&1; echo $? >{log}.status\n"
    subprocess.run(["bash", "-c", script], cwd=clone, stdin=subprocess.DEVNULL, check=True)


def fault_of(step: Step, output: str, status: int) -> str:
    if step.output is None:
        return f"{output}It exited with {status}." if status != 0 else ""
    return "".join(difflib.unified_diff(step.output.splitlines(True), output.splitlines(True),
                                        "the tutorial", "the command"))


def main(sources: Path, build: Path, skip_code: int) -> int:
    if not shutil.which("ninja"):
        print("Skipped: the tutorial builds its host with ninja.")
        return skip_code
    steps = list(steps_of((sources / "docs/tutorial.md").read_text(encoding="utf-8")))
    with tempfile.TemporaryDirectory() as folder:
        logs = Path(folder)
        make_clone(logs / "clone", build)
        follow(steps, logs / "clone", logs)
        for number, step in enumerate(steps):
            output = (logs / f"{number}.out").read_text(encoding="utf-8")
            if fault := fault_of(step, output, int((logs / f"{number}.status").read_text())):
                print(f"$ {step.command}\n{fault}")
                return 1
    print(f"All {len(steps)} steps are as the tutorial says.")
    return 0 if steps else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2]).resolve(), int(sys.argv[3])))
