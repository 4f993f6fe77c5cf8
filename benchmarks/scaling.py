#!/usr/bin/env python3
"""Strong and weak scaling of the time step of step.yaml. With Slurm:  sbatch --nodes=8 benchmarks/scaling.slurm"""

import argparse
import math
import shlex
from pathlib import Path

from measure import BUILD, HERE, run
from step import time_step


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ranks", type=int, help="the most ranks to use")
    parser.add_argument("--fewest", type=int, default=1, help="ranks to start from")
    parser.add_argument("--launcher", default="mpirun -n", help="the number of ranks is put after it")
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--cells", type=int, default=256, help="along each axis, for strong scaling")
    parser.add_argument("--cells-per-rank", type=int, default=64**3, help="for weak scaling")
    parser.add_argument("--steps", type=int, default=20)
    options = parser.parse_args()
    if not 1 <= options.fewest <= options.ranks:
        parser.error("--fewest must lie between 1 and the number of ranks")
    doublings = int(math.log2(options.ranks / options.fewest))
    counts = sorted({options.fewest * 2**n for n in range(doublings + 1)} | {options.ranks})

    print("scaling,ranks,cells,ns_per_cell_step,efficiency,messages,bytes,reductions")
    for scaling in ("strong", "weak"):
        costs = []
        for ranks in counts:
            # A multiple of 16 keeps the transforms quick.
            cells = options.cells if scaling == "strong" else 16 * max(1, round((options.cells_per_rank * ranks) ** (1 / 3) / 16))
            # The results go where every node can see them.
            job = run(options.radconv, HERE / "step.yaml", f"solver.max_steps={options.steps}", f"solver.time_step={time_step(cells)}",
                      refine=cells / 128, launcher=[*shlex.split(options.launcher), str(ranks)], within=Path.cwd())
            costs.append(job.cost)
            sent = ",".join(f"{job.summary['timing']['sent_per_step'][name]:.0f}" for name in ("messages", "bytes", "reductions"))
            print(f"{scaling},{ranks},{cells**3},{job.cost:.1f},{costs[0] / job.cost:.3f},{sent}", flush=True)


if __name__ == "__main__":
    main()
