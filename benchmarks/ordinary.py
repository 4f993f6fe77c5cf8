#!/usr/bin/env python3
"""How many ordinary problems radconv answers with no choice of method, and how quickly. Each runs on one core.

An answer is usable if the run exits with 0, gives no warning, and lies within 20 % of the textbook's law where that is sound.
Finished problems are kept in the output folder, so the same command resumes.
"""

import argparse
import functools
import json
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path

from measure import BUILD
from ordinary_problems import AMBIENT, Problem, make


@dataclass
class Answer:
    seconds: float
    complaint: str  # empty after exit 0 with no warning
    method: str = ""
    gap: float | None = None  # from a sound law
    error: float = 0  # as radconv states it: numerical and model's together, over the law's value
    is_coarse: bool = False  # whether it says that its mesh falls short of the accuracy, though within the closure's error

    @property
    def is_usable(self) -> bool:
        return not self.complaint and abs(self.gap or 0) <= 0.2


def with_depth(problem: Problem) -> Problem:
    """In 3-D, between two more walls or openings that lie as far apart as the narrower side is long."""
    case = problem.case
    depth = min(axis["to"] - axis["from"] for axis in case["mesh"].values()) * (1 if "room" in case["boundaries"] else 3)
    case["mesh"]["z"] = {"from": 0, "to": depth}
    case["gravity"].append(0)
    case["boundaries"]["sides"] = {"face": ["z-", "z+"], "type": "symmetry" if "room" in case["boundaries"] else "wall"}
    for solid in case.get("solids", {}).values():
        if circle := solid.pop("circle", None):
            solid["cylinder"] = {"from": [*circle["centre"], -depth], "to": [*circle["centre"], 2 * depth], "radius": circle["radius"]}
        if "power" in solid:
            solid["power"] *= depth
    problem.expected *= depth if "heat_flow" in problem.result else 1
    return problem


def solve(problem: Problem, options: argparse.Namespace) -> Answer:
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "problem.yaml").write_text(json.dumps(problem.case))
        command = [str(options.binary), "run", "problem.yaml", "-o", "out", *(f"--set={setting}" for setting in options.set)]
        start = time.perf_counter()
        try:
            job = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=options.limit)
        except subprocess.TimeoutExpired:
            return Answer(options.limit, "out of time")
        seconds = time.perf_counter() - start
        if job.returncode != 0:
            return Answer(seconds, f"exit {job.returncode}: {job.stderr.strip()}")
        summary = json.loads((Path(folder) / "out" / "summary.json").read_text())
    *path, last = problem.result.split(".")
    entry = functools.reduce(dict.__getitem__, path, summary)
    value = entry[last] - (0 if "heat_flow" in path else AMBIENT)
    prefix = "temperature_" if last == "temperature" else ""
    method = summary.get("method", {})
    return Answer(seconds, " ".join(summary["warnings"]), f"{method.get('solver')} {method.get('turbulence')} {summary['cells']}",
                  value / problem.expected - 1 if problem.is_sound or options.set else None,
                  (entry.get(prefix + "error", 0) + entry.get(prefix + "model_error", 0)) / problem.expected,
                  "finest mesh" in method.get("reason", ""))


def answer(number: int, options: argparse.Namespace) -> Answer:
    problem = with_depth(make(options.seed, number)) if options.depth else make(options.seed, number)
    kept = options.output / f"{options.seed}-{number}{'-3d' if options.depth else ''}.json"
    if not kept.exists():
        kept.write_text(json.dumps({"case": problem.case, "answer": asdict(solve(problem, options))}))
    found = Answer(**json.loads(kept.read_text())["answer"])
    gap = "" if found.gap is None else f"{100 * found.gap:+.0f} %"
    print(f"{number:3} {problem.kind:25} Ra {problem.rayleigh:7.1e} {found.seconds:5.1f} s {found.method:22} {gap:>6} "
          f"± {100 * found.error:2.0f} % {found.complaint[:70]}", flush=True)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--only", type=int, nargs="+", help="the numbers of the problems to solve")
    parser.add_argument("--depth", action="store_true", help="solve them in 3-D")
    parser.add_argument("--limit", type=float, default=180, help="the seconds after which a run is given up")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--set", action="append", default=[], help="a setting for every run")
    parser.add_argument("--binary", type=lambda path: Path(path).resolve(), default=BUILD / "radconv")
    options = parser.parse_args()
    options.output.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(options.jobs) as pool:
        answers = list(pool.map(lambda number: answer(number, options), options.only or range(options.count)))
    quiet = [(abs(found.gap), found.error) for found in answers if not found.complaint and found.gap is not None]
    seconds = [found.seconds for found in answers]
    print(f"Usable: {sum(found.is_usable for found in answers)} of {len(answers)}, "
          f"of which {sum(found.is_usable and found.is_coarse for found in answers)} state a mesh error over the accuracy.")
    print(f"Of {len(quiet)} with no warning and a sound law, {sum(gap > 0.15 for gap, _ in quiet)} are over 15 % off and "
          f"{sum(gap > 0.3 for gap, _ in quiet)} over 30 %; {sum(gap <= error for gap, error in quiet)} lie within their stated error.")
    print(f"Time: median {statistics.median(seconds):.1f} s, longest {max(seconds):.0f} s.")


if __name__ == "__main__":
    main()
