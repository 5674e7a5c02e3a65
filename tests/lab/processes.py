"""Running programs, and waiting for what they do."""

import signal
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

# The longest that any condition is waited for, in seconds. A passing run never waits it out.
PATIENCE = 40

Process = subprocess.Popen[bytes]


class Failure(Exception):
    """Why a call did not pass."""


def run(*command: str | Path) -> str:
    """Returns the standard output of a command that must succeed."""
    words = " ".join(map(str, command))
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                              timeout=PATIENCE, check=False)
    except subprocess.TimeoutExpired:
        raise Failure(f"{words} did not finish") from None
    if done.returncode != 0:
        raise Failure(f"{words} ended with status {done.returncode}: {done.stderr.strip()}")
    return done.stdout


def holds_soon(condition: Callable[[], object]) -> bool:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.05)
    return True


def wait_until(condition: Callable[[], object], what: str) -> None:
    if not holds_soon(condition):
        raise Failure(f"gave up waiting until {what}")


def read_log(log: Path) -> str:
    return log.read_text(errors="replace") if log.exists() else ""


@contextmanager
def started(command: Sequence[str | Path], log: Path) -> Iterator[Process]:
    """Runs a command for the length of a `with` block, with all its output in `log`."""
    with log.open("ab") as output:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=output, stderr=output)
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(PATIENCE)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


def wait_for_start(process: Process, log: Path, ready: Callable[[], object]) -> None:
    wait_until(lambda: ready() or process.poll() is not None, f"{log.stem} has started")
    if process.poll() is not None:
        raise Failure(f"{log.stem} did not start: see {log}")


@contextmanager
def paused(process: Process) -> Iterator[None]:
    process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        process.send_signal(signal.SIGCONT)
