#!/usr/bin/env python3
"""Runs clang-tidy on the sources of the build folder, a folder of them at a time.

Most of clang-tidy's time goes into the libraries' headers, so the files of a folder are joined into one, which reads
them once. They are joined as text, because the static analyser and some checks look at the main file only. Findings
are given with their own file and line. Arguments choose files by a part of their path.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
# The static analyser would spend most of the time on the last of its 225,000 steps in each function.
ANALYSER = ("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=20000")
Batch = tuple[tuple[str, ...], list[Path]]


def flags_of(command: str) -> tuple[str, ...]:
    """Without the compiler, its files and its precompiled header."""
    words = iter(shlex.split(command)[1:])
    flags = []
    for word in words:
        if word in ("-o", "-c", "-include"):
            next(words)
        elif word != "-Winvalid-pch":
            flags.append(word)
    # A name would seem to shadow one of another file. The compiler checks for shadowing.
    return (*flags, *ANALYSER, "-Wno-unknown-warning-option", "-Wno-shadow")


def batches(wanted: list[str]) -> list[Batch]:
    groups: dict[tuple[tuple[str, ...], Path], list[Path]] = defaultdict(list)
    for entry in json.loads((TOP / "build/compile_commands.json").read_text()):
        file = Path(entry["file"])
        if file.suffix == ".cpp" and (not wanted or any(part in str(file) for part in wanted)):
            groups[flags_of(entry["command"]), file.parent].append(file)
    found = [(flags, sorted(files)) for (flags, _), files in groups.items()]
    return sorted(found, key=lambda batch: -sum(file.stat().st_size for file in batch[1]))


def joined(files: list[Path]) -> tuple[str, list[str]]:
    """The text, and where each of its lines comes from. An include that an earlier file has is left out."""
    lines, origins = [], []
    included: set[str] = set()
    for file in files:
        own = file.read_text().splitlines()
        lines += ["" if line in included else line for line in own]
        origins += [f"{file}:{number + 1}" for number in range(len(own))]
        included |= {line for line in own if line.startswith("#include")}
    return "\n".join(lines) + "\n", origins


def check(batch: Batch) -> bool:
    flags, files = batch
    text, origins = joined(files)
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as source:
        source.write(text)
        source.flush()
        job = subprocess.run(["clang-tidy", "--quiet", f"--config-file={TOP / '.clang-tidy'}", source.name, "--", *flags],
                             cwd=TOP / "build", stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    output = re.sub(re.escape(source.name) + r":(\d+)", lambda place: origins[int(place[1]) - 1], job.stdout)
    clash = re.search(r".*\[clang-diagnostic-error\]", output)
    if clash and len(files) > 1:
        print(f"note: two files of {files[0].parent} clash when joined, so they are checked apart: {clash[0]}", flush=True)
        return all([check((flags, files[: len(files) // 2])), check((flags, files[len(files) // 2 :]))])
    print(re.sub(r"(?m)^\d+ warnings? generated\.\n", "", output), end="", flush=True)
    return job.returncode == 0


def main() -> None:
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(check, batches(sys.argv[1:])))
    if not passed or not all(passed):
        raise SystemExit(1)


if __name__ == "__main__":
    main()
