"""Usage: tidy.py BUILD FILE...  Runs clang-tidy on the folders that hold the files.

Nearly all of clang-tidy's time goes into the headers of Qt and Eigen, so the sources of a folder are checked as one
unit; their file-local names must therefore differ. A unit that passed is skipped until its content changes.
"""
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "unbraid-tidy"
TIDY = "clang-tidy-19"
# Clang's own, but for the one that it raises inside std::stable_sort of libstdc++ 12.
WARNINGS = "-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -Wno-deprecated-declarations -Werror".split()


@dataclass
class Unit:
    flags: list[str]
    sources: set[Path] = field(default_factory=set)


def parsing_flags(command: str) -> list[str]:
    """The flags that change how a source parses. This leaves out g++'s precompiled header, which clang rejects."""
    words = shlex.split(command)
    flags = []
    for word, following in zip(words, words[1:]):
        if word == "-isystem":
            flags += [word, following]
        elif word.startswith(("-I", "-D", "-std=", "-fPIC")):
            flags.append(word)
    return flags


def sources_of(file: Path) -> list[Path]:
    """The file itself or, if CMake joined it from several, those."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(line.split('"')[1]) for line in file.read_text().splitlines() if line.startswith("#include")]


def find_units(build: Path, wanted: set[Path]) -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    folders = {path.parent for path in wanted}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_of(Path(entry["file"])):
            if source.parent not in folders or build in source.parents:
                continue
            # A Highway source includes itself once an instruction set, and each benchmark is a program.
            alone = "foreach_target.h" in source.read_text() or source.parent.name == "bench"
            name = str((source if alone else source.parent).relative_to(ROOT))
            units.setdefault(name, Unit(parsing_flags(entry["command"]))).sources.add(source)
    return units


def check(name: str, unit: Unit, build: Path, setup: bytes) -> bool:
    joined = build / "tidy" / (name.replace("/", "-") + ".cpp")
    joined.parent.mkdir(exist_ok=True)
    joined.write_text("".join(f'#include "{source}"\n' for source in sorted(unit.sources)))
    text = subprocess.run(["g++", "-E", "-C", "-P", "-dD", *unit.flags, joined], capture_output=True).stdout
    passed = CACHE / hashlib.sha256(setup + text.replace(bytes(ROOT), b"")).hexdigest()
    if text and passed.exists():
        return True
    own_files = f"--header-filter=^{ROOT}/(app|bench|core|tests|ui)/"
    done = subprocess.run([TIDY, "--quiet", own_files, f"--config-file={ROOT}/.clang-tidy", joined, "--", *unit.flags,
                           *WARNINGS], capture_output=True, text=True)
    if done.returncode:
        print(f"clang-tidy {name}: failed\n{done.stdout}{done.stderr}", flush=True)
        return False
    print(f"clang-tidy {name}: clean", flush=True)
    passed.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    units = find_units(build, {Path(path).resolve() for path in sys.argv[2:]})
    setup = subprocess.check_output([TIDY, "--version"]) + (ROOT / ".clang-tidy").read_bytes()
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(lambda name: check(name, units[name], build, setup), units))) else 1


if __name__ == "__main__":
    sys.exit(main())
