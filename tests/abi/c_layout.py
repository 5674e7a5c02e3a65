"""What a compiler makes of the C headers: their types, sizes, offsets and enumerator values."""

import json
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass
class Declarations:
    types: dict[str, str] = field(default_factory=dict)  # Of each typedef and function.
    structs: dict[str, dict[str, str]] = field(default_factory=dict)  # Of each member.
    enumerators: list[str] = field(default_factory=list)


def compile_c(command: list[str], folders: list[Path], source: str) -> str:
    # Freestanding, the headers need no C library for the target.
    options = ["-std=c99", "-ffreestanding", *(f"-I{folder}" for folder in folders), "-xc", "-"]
    headers = sorted(header.name for folder in folders for header in folder.glob("mayday/*.h"))
    includes = "".join(f"#include <mayday/{header}>\n" for header in headers)
    return subprocess.run(
        command + options, input=includes + source, stdout=subprocess.PIPE, text=True, check=True
    ).stdout


def members_of(record: dict[str, Any]) -> dict[str, str]:
    """The members of a nameless union are given in its place, as in "as.invite"."""
    members: dict[str, str] = {}
    nested: dict[str, str] = {}
    for node in record["inner"]:
        if node["kind"] == "RecordDecl" and "name" not in node:
            nested = members_of(node)
        elif node["kind"] == "FieldDecl" and "name" in node:
            members |= {f"{node['name']}.{name}": kind for name, kind in nested.items()}
            if not nested:
                members[node["name"]] = node["type"]["qualType"]
            nested = {}
    return members


def declarations_in(folders: list[Path]) -> Declarations:
    tree = compile_c(["clang", "-fsyntax-only", "-Xclang", "-ast-dump=json"], folders, "")
    found = Declarations()
    for node in json.loads(tree)["inner"]:
        if node["kind"] == "EnumDecl":
            found.enumerators += [each["name"] for each in node["inner"] if "name" in each]
        elif not node.get("name", "").startswith("mayday_"):
            continue
        elif node["kind"] != "RecordDecl":
            found.types[node["name"]] = node["type"]["qualType"]
        elif node.get("completeDefinition"):
            found.structs[node["name"]] = members_of(node)
    return found


def size_of(struct: str) -> str:
    return f"sizeof({struct})"


def offset_of(struct: str, member: str) -> str:
    return f"offsetof({struct}, {member})"


def measure(compiler: list[str], folders: list[Path], declared: Declarations) -> dict[str, int]:
    """Each number by its C expression. They are read from assembly, so the target need not run."""
    expressions = list(declared.enumerators)
    for struct, members in declared.structs.items():
        expressions += [size_of(struct), *(offset_of(struct, member) for member in members)]
    # With 1 added, since a zero is written in another way.
    source = "".join(f"int value{i} = ({each}) + 1;\n" for i, each in enumerate(expressions))
    assembly = compile_c([*compiler, "-S", "-o", "-"], folders, source)
    values = dict(re.findall(r"^_?value(\d+):.*\n\s+\.(?:long|word)\s+(\d+)", assembly, re.M))
    return {each: int(values[str(i)]) - 1 for i, each in enumerate(expressions)}
