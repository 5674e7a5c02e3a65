"""Today's C headers must extend those of every release, on 64 and on 32 bits.

`layout_test.py [COMPILER...]` asks clang for each target below, and any other compiler named.
"""

import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from c_layout import Declarations, declarations_in, measure, offset_of, size_of

HERE = Path(__file__).resolve().parent
LIBRARIES = ["rules", "engine", "engine/recorder", "engine/policy_json"]
TODAY = [HERE.parents[1] / library / "include" for library in LIBRARIES]
TARGETS = ["x86_64-linux-gnu", "aarch64-linux-gnu", "arm-linux-gnueabihf", "i686-linux-gnu"]
# These carry no size of their own, so neither side could tell that one had grown.
FIXED = ["mayday_event", "mayday_bytes", "mayday_records", "mayday_strings", "mayday_numbers",
         "mayday_rats", "mayday_emergency_number"]
SKIPPED = 77


def changed_types(old: Declarations, new: Declarations) -> Iterator[str]:
    for name, kind in old.types.items():
        if new.types.get(name) != kind:
            yield f"{name} was {kind}, and is {new.types.get(name, 'gone')}"
    for struct, members in old.structs.items():
        for member, kind in members.items():
            now = new.structs.get(struct, {}).get(member, "gone")
            if now != kind:
                yield f"{struct}.{member} was {kind}, and is {now}"


def changed_numbers(old: dict[str, int], new: dict[str, int]) -> Iterator[str]:
    for expression, value in old.items():
        may_grow = expression.startswith("sizeof") and expression not in map(size_of, FIXED)
        now = new.get(expression)
        if now is None or now < value or (now > value and not may_grow):
            yield f"{expression} was {value}, and is {'gone' if now is None else now}"


def members_in_padding(
    declared: Declarations, old: dict[str, int], new: dict[str, int]
) -> Iterator[str]:
    for struct, members in declared.structs.items():
        size = old.get(size_of(struct), 0)
        for member in members:
            offset = offset_of(struct, member)
            if offset not in old and "." not in member and new[offset] < size:
                yield f"{struct}.{member} starts at {new[offset]}, within the released {size} bytes"


def filled_by_host(declared: Declarations) -> list[str]:
    sized = [name for name, members in declared.structs.items()
             if next(iter(members)) in ("head", "size") and name not in FIXED]
    return [*sized, "mayday_listed_number"]


def copy_with_later_member(structs: list[str], folder: Path) -> None:
    ending = re.compile(rf"^}} ({'|'.join(structs)});", re.M)
    for include in TODAY:
        for header in include.rglob("*.h"):
            copy = folder / header.relative_to(include)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(ending.sub(r"char later; \g<0>", header.read_text()))


def open_padding(compilers: list[list[str]], today: Declarations) -> Iterator[str]:
    structs = filled_by_host(today)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        copy_with_later_member(structs, folder)
        grown = declarations_in([folder])
        for compiler in compilers:
            now, later = measure(compiler, TODAY, today), measure(compiler, [folder], grown)
            for struct in structs:
                if later[offset_of(struct, "later")] < now[size_of(struct)]:
                    yield f"{compiler[-1]}: {struct} ends in padding; close it with MAYDAY_PAD_TO"


def faults(compilers: list[list[str]]) -> Iterator[str]:
    today = declarations_in(TODAY)
    yield from open_padding(compilers, today)
    releases = sorted(HERE.glob("*/include"))
    if not releases:
        yield "there is no release to compare with"
    for include in releases:
        release, released = include.parent.name, declarations_in([include])
        yield from (f"{release}: {fault}" for fault in changed_types(released, today))
        for compiler in compilers:
            old, new = measure(compiler, [include], released), measure(compiler, TODAY, today)
            for fault in (*changed_numbers(old, new), *members_in_padding(today, old, new)):
                yield f"{release}, {compiler[-1]}: {fault}"


def main() -> int:
    if shutil.which("clang") is None:
        print("clang was not found.")
        return 1 if os.environ.get("MAYDAY_REQUIRE_PEERS") == "1" else SKIPPED
    compilers = [["clang", f"--target={target}"] for target in TARGETS]
    found = list(faults(compilers + [[name] for name in sys.argv[1:]]))
    print("\n".join(found) or "The C headers extend those of every release.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
