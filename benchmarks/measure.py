"""What the benchmarks share: a timed run of radconv, and figures from alternating runs."""

import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent / "build"
RAYLEIGH, PRANDTL = 1e6, 0.71  # of every case here

# The peers allocate inside their steps; this keeps the C library from returning that memory to the system each time.
KEEP_MEMORY = os.environ | {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": "4000000000"}


@dataclass
class Run:
    seconds: float  # of the whole process
    summary: dict[str, Any]

    def timing(self, name: str) -> float:
        return float(self.summary["timing"][name])

    def phase(self, name: str) -> float:
        return float(self.summary["timing"]["phase_seconds"][name])

    @property
    def cost(self) -> float:
        """Nanoseconds for each cell and step, times the ranks."""
        return self.timing("ns_per_cell_step")

    @property
    def bytes_per_cell(self) -> float:
        return self.timing("peak_memory_bytes") / float(self.summary["cells"])


def run(binary: Path, case: Path, *settings: str, refine: float = 1, launcher: Sequence[str] = (), within: Path | None = None,
        petsc_options: Sequence[str] = ()) -> Run:
    with tempfile.TemporaryDirectory(dir=within) as folder:
        command = [*launcher, str(binary), "run", str(case), "-o", folder, f"--refine={refine}"]
        command += [f"--set={setting}" for setting in settings] + (["--", *petsc_options] if petsc_options else [])
        start = time.perf_counter()
        job = subprocess.run(command, capture_output=True, text=True)
        if job.returncode != 0:
            raise SystemExit(f"{' '.join(job.args)} failed:\n{job.stderr}")
        return Run(time.perf_counter() - start, json.loads((Path(folder) / "summary.json").read_text()))


def on_ranks(ranks: int) -> list[str]:
    """The launcher of a run, which on one rank needs none."""
    return ["mpirun", "-n", str(ranks)] if ranks > 1 else []


def ratios(repeats: int, first: Callable[[], float], second: Callable[[], float]) -> list[float]:
    return [first() / second() for _ in range(repeats)]


def spread(values: Sequence[float]) -> str:
    median = f"{statistics.median(values):.3g}"
    return f"{median} ({min(values):.3g} to {max(values):.3g})" if len(values) > 1 else median
