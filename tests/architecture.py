#!/usr/bin/env python3
"""Holds the source to its design: physics lives in parts, and the rest does not ask which is present."""

import functools
import re
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1] / "src"
MAY_ASK = ("case/", "advice/", "parts/", "checkpoint/migration.")
NAME_NO_PHYSICS = ("solvers/", "statistics/", "checkpoint/", "output/summary.", "flow/sweep.", "flow/terms.", "flow/transport.")
PHYSICS = re.compile(r"(?<![a-z])(solids?|gas|liquid|closure|eddy|eddies|fires?|flames?)(?![a-z])", re.IGNORECASE)
QUESTION = re.compile(
    r"solids\.empty\(\)|immersion(\(\))?\.is_empty\(\)|\.flame\b(?![(.])|Type::fuel|\.expands\(\)|(?<!Known)\.has_own_properties\(\)|\(meets_solids|follows_fire"
    r"|\b(is_ideal_gas|is_sealed_gas|is_liquid|has_fire|has_flame_sheet|models_eddies|is_averaged|resolves_large_eddies|has_held_solid|has_only_fluid|has_uniform_fluid)\(\)"
)
MOST_QUESTIONS = 39


@functools.cache
def included_by(path: Path) -> frozenset[Path]:
    direct = [SOURCE / name for name in re.findall(r'#include "(.*)"', path.read_text())]
    return frozenset(direct).union(*map(included_by, direct))


def mixing_precisions() -> list[str]:
    """Headers that are compiled in both precisions, and whose names would then stand for two things."""
    def is_apart(path: Path) -> bool:
        return "inline RADCONV_PRECISION" in path.read_text()

    seen = {header for path in SOURCE.rglob("*.cpp") if is_apart(path) for header in included_by(path)}
    return sorted(str(path) for path in seen if SOURCE / "mesh/real.hpp" in included_by(path) and not is_apart(path))


def main() -> None:
    faults, questions = [], []
    for path in sorted(SOURCE.rglob("*.?pp")):
        name = path.relative_to(SOURCE).as_posix()
        if name.startswith(MAY_ASK):
            continue
        for number, line in enumerate(path.read_text().splitlines(), 1):
            place = f"{name}:{number}: {line.strip()}"
            if line.startswith('#include "parts/') or (name.startswith(NAME_NO_PHYSICS) and PHYSICS.search(line)):
                faults.append(place)
            if QUESTION.search(line) and "[[nodiscard]]" not in line:
                questions.append(place)
    print(f"{len(questions)} lines ask which physics is present:", *questions, sep="\n")
    if mixed := mixing_precisions():
        raise SystemExit("\n".join(["These need the namespace of mesh/real.hpp:", *mixed]))
    if faults:
        raise SystemExit("\n".join(["These lines name a part:", *faults]))
    if len(questions) > MOST_QUESTIONS:
        raise SystemExit(f"That is more than {MOST_QUESTIONS}. Let a part do it.")


if __name__ == "__main__":
    main()
