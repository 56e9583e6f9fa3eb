"""Holds the public API to its promise: nothing in promised.txt may change or disappear.

usage: surface.py check|extend BUILD
`check` also fails for what is public and not listed; `extend` adds that to the list.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PROMISED = Path(__file__).with_name("promised.txt")
HEADERS = "#include <st7920gfx.h>\n#include <st7920sim.h>\n"
PUBLIC = re.compile(r"st7920(sim)?(_|$)", re.IGNORECASE)

Node = dict[str, Any]


def run(*command: str, text: str = "") -> str:
    return subprocess.run(command, input=text, text=True, check=True, stdout=subprocess.PIPE).stdout


def clang(*options: str, text: str) -> str:
    return run("clang", "-std=c99", "-Iinclude", "-xc", *options, "-", text=text)


def constants(enum: Node) -> Iterator[str]:
    value = -1
    for constant in enum["inner"]:
        given = constant.get("inner", [{}])[0]
        while "value" not in given and "inner" in given:
            given = given["inner"][0]
        value = int(given.get("value", value + 1))
        if PUBLIC.match(constant.get("name", "")):
            yield f"constant {constant['name']} = {value}"


def members(struct: Node, source: str) -> Iterator[str]:
    """With their places, since an initialiser may leave the names out."""
    start, end = (struct["range"][edge]["offset"] for edge in ("begin", "end"))
    private = source.find("/* Private", start, end)
    fields = [node for node in struct.get("inner", []) if node["kind"] == "FieldDecl"]
    for place, field in enumerate(fields):
        if private < 0 or field["loc"]["offset"] < private:
            yield f"member {struct['name']}.{field['name']} #{place}: {field['type']['qualType']}"


def declarations(defined: set[str]) -> Iterator[str]:
    source = clang("-E", "-C", "-P", text=HEADERS).encode("ascii", "replace").decode()
    for node in json.loads(clang("-fsyntax-only", "-Xclang", "-ast-dump=json", text=source))["inner"]:
        kind, name = node["kind"], node.get("name", "")
        if kind == "EnumDecl":
            yield from constants(node)
        elif not PUBLIC.match(name):
            continue
        elif kind == "RecordDecl":
            yield from members(node, source)
        elif kind == "TypedefDecl":
            yield f"type {name}: {node['type']['qualType']}"
        elif name in defined or node.get("inline"):
            yield f"symbol {name}: {node['type']['qualType']}"


def macros() -> Iterator[str]:
    for name, parameters in re.findall(r"#define (\w+)(\(.*?\))?", clang("-E", "-dM", text=HEADERS)):
        if PUBLIC.match(name) and not name.endswith("_H"):
            yield f"macro {name}" + (f"/{parameters.count(',') + 1}" if parameters else "")


def options(build: Path) -> Iterator[str]:
    for tool in (build / "bin").iterdir():
        for line in re.findall(r"^ {2,6}((?:-\w, )?--[\w-]+)", run(str(tool), "--help"), re.MULTILINE):
            yield from (f"option {tool.name} {spelling}" for spelling in line.split(", "))


def surface(build: Path) -> set[str]:
    libraries = map(str, (build / "lib").glob("*.a"))
    defined = set(run("nm", "--defined-only", "--extern-only", "-j", *libraries).split())
    stray = {name for name in defined if not re.match(r"st7920|.*:$", name)}
    if stray:
        sys.exit(f"the libraries export names without the prefix: {', '.join(sorted(stray))}")
    return {*declarations(defined), *macros(), *options(build)}


def main(action: str, build: str) -> None:
    present = surface(Path(build))
    promised = set(PROMISED.read_text().splitlines())
    if action == "extend":
        promised |= present
        PROMISED.write_text("\n".join(sorted(promised)) + "\n")
    faults = [f"promised, but gone or changed: {line}" for line in sorted(promised - present)]
    faults += [f"not listed; run `make promise`: {line}" for line in sorted(present - promised)]
    if faults:
        sys.exit("\n".join(faults))
    print(f"All {len(promised)} promised names and signatures are there.")


if __name__ == "__main__":
    main(*sys.argv[1:])
