#!/usr/bin/env python3
"""A model, not a measurement, of how the step of step.yaml scales: counted messages, on a network that you describe."""

import argparse
import math
from dataclasses import dataclass
from pathlib import Path

from measure import BUILD, HERE, run
from step import time_step

STAGES = 3
VALUES_IN_ROUND = 2**16  # as in LineSolver


@dataclass
class Split:
    cells: int  # along each axis
    along_y: int  # ranks
    along_z: int

    def share(self, ranks: int) -> int:
        return math.ceil(self.cells / ranks)

    def sent(self) -> list[tuple[float, float]]:
        """The messages and bytes of the busiest rank in a step: along y, and along z."""
        n, rows, planes = self.cells, self.share(self.along_y), self.share(self.along_z)
        rounds = math.ceil(rows / (VALUES_IN_ROUND * self.along_z // (n * planes) + 1))

        def along(ranks: int, across: int, exchanges: int, doubles: int) -> tuple[float, float]:
            # The halos are of five fields both ways, and in the projection of two one way.
            messages = 4 + exchanges * (ranks - 1)
            doubles_sent = 12 * (n + 2) * (across + 2) + doubles * (1 - 1 / ranks)
            return (STAGES * messages, STAGES * 8 * doubles_sent) if ranks > 1 else (0, 0)

        # The pressure is transposed there and back. Five tridiagonal solves each share eight numbers for a line.
        return [along(self.along_y, planes, 2, 2 * (n + 2) * rows * planes), along(self.along_z, rows, 5 * 2 * rounds, 5 * 8 * n * rows)]

    def totals(self) -> list[float]:
        return [y + z for y, z in zip(*self.sent())]


def check(binary: Path) -> None:
    """The counts must be those of real runs. Oversubscribed ranks do for that."""
    # The steeper grading keeps diffusion implicit on these coarse meshes.
    for split in (Split(48, 1, 4), Split(48, 4, 1), Split(48, 4, 4), Split(160, 1, 4)):
        job = run(binary, HERE / "step.yaml", "solver.max_steps=2", f"solver.time_step={time_step(split.cells)}", "mesh.z.ratio=20",
                  f"ranks=[1, {split.along_y}, {split.along_z}]", refine=split.cells / 128,
                  launcher=["mpirun", "--oversubscribe", "-n", str(split.along_y * split.along_z)])
        for name, modelled in zip(("messages", "bytes"), split.totals()):
            counted = job.summary["timing"]["sent_per_step"][name]
            print(f"{split}: {modelled:.0f} {name} in the model, {counted:.0f} counted")
            if abs(modelled / counted - 1) > 0.05:
                raise SystemExit("The model is off by more than 5 %.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cost", type=float, default=100, help="ns for a cell and step")
    parser.add_argument("--latency", type=float, default=1.5, help="µs for a message")
    parser.add_argument("--bandwidth", type=float, default=0.25, help="GB/s for each rank, between nodes")
    parser.add_argument("--in-node", type=float, default=1.5, help="GB/s for each rank, within a node")
    parser.add_argument("--cores", type=int, default=100, help="of a node")
    parser.add_argument("--check", type=Path, nargs="?", const=BUILD / "radconv", help="compare the counts with runs of this binary")
    options = parser.parse_args()
    if options.check:
        check(options.check)
        return

    def nanoseconds(split: Split) -> float:
        work = options.cost * split.cells * split.share(split.along_y) * split.share(split.along_z)
        ranks = split.along_y * split.along_z
        # Neighbours along y have consecutive numbers, and so share a node while they fit in one.
        speeds = [options.in_node if reach <= options.cores else options.bandwidth for reach in (split.along_y, ranks)]
        transfer = sum(sent / speed for (_, sent), speed in zip(split.sent(), speeds))
        return float(work + 1e3 * options.latency * (split.totals()[0] + math.log2(ranks)) + transfer)

    print("| scaling | ranks | cells | split | messages | MB | seconds | efficiency |\n|---|---|---|---|---|---|---|---|")
    for scaling in ("strong", "weak"):
        for ranks in (100, 1000, 10000):
            cells = 1000 if scaling == "strong" else round(100 * ranks ** (1 / 3))
            splits = [Split(cells, y, ranks // y) for y in range(1, ranks + 1) if ranks % y == 0 and max(y, ranks // y) <= cells]
            best = min(splits, key=nanoseconds)
            messages, sent = best.totals()
            efficiency = options.cost * cells**3 / ranks / nanoseconds(best)
            print(f"| {scaling} | {ranks} | {cells}³ | {best.along_y} × {best.along_z} | {messages:.0f} | {sent / 1e6:.0f} | "
                  f"{nanoseconds(best) / 1e9:.2g} | {100 * efficiency:.0f} % |")


if __name__ == "__main__":
    main()
