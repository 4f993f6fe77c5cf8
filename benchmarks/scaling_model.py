#!/usr/bin/env python3
"""A model, not a measurement, of how the step of step.yaml scales: counted messages, on a network that you describe."""

import argparse
import math
from dataclasses import dataclass
from pathlib import Path

from measure import BUILD, HERE, run

STAGES = 3
MOST_ROUNDS = 4  # as in DiffusionLines
# From plane to plane beside the walls, implicit diffusion's coupling falls by this in the 128³ run. The model takes Ra to
# rise with the mesh so that it stays so.
FADING = 0.3


@dataclass
class Split:
    cells: int  # along each axis
    along_y: int  # ranks
    along_z: int
    fading: float = FADING

    def share(self, ranks: int) -> int:
        return math.ceil(self.cells / ranks)

    def sent(self) -> list[tuple[float, float]]:
        """The messages and bytes of the busiest rank in a step: along y, and along z."""
        n, rows, planes = self.cells, self.share(self.along_y), self.share(self.along_z)
        y, z = self.along_y, self.along_z
        # The halos are of five fields both ways. The projection adds one way of the correction, and of the velocity along y.
        halos_along_y = (4, 12 * (n + 2) * (planes + 2))
        halos_along_z = (3, 11 * (n + 2) * (rows + 2)) if y > 1 else (2, 10 * (n + 2) * (rows + 2))
        # Where y is split, the pressure is transposed there and back. Along z, its lines share four numbers each.
        transposition = (2 * (y - 1), 2 * (n + 2) * rows * planes * (1 - 1 / y))
        pressure_lines = (2 * (z - 1), 4 * (n + 4) * rows * (1 - 1 / z))
        # Four variables diffuse implicitly: in rounds with the two nearest ranks, or else with all.
        rounds = math.ceil(math.log(1e-16) / (planes * math.log(self.fading)))
        diffusion = (4 * 2 * rounds, 4 * 2 * rounds * (n + 1) * rows) if rounds <= MOST_ROUNDS else (4 * 3 * (z - 1), 4 * 10 * (n + 1) * rows * (1 - 1 / z))

        def total(ranks: int, *parts: tuple[float, float]) -> tuple[float, float]:
            return (STAGES * sum(part[0] for part in parts), STAGES * 8 * sum(part[1] for part in parts)) if ranks > 1 else (0, 0)

        return [total(y, halos_along_y, transposition), total(z, halos_along_z, pressure_lines, diffusion)]

    def totals(self) -> list[float]:
        return [y + z for y, z in zip(*self.sent())]


@dataclass
class Machine:
    cost: float = 100  # ns for a cell and step
    latency: float = 1.5  # µs for a message
    bandwidth: float = 0.25  # GB/s for each rank, between nodes
    in_node: float = 1.5  # and within one
    cores: int = 100  # of a node

    def nanoseconds(self, split: Split) -> float:
        work = self.cost * split.cells * split.share(split.along_y) * split.share(split.along_z)
        ranks = split.along_y * split.along_z
        # Neighbours along y have consecutive numbers, and so share a node while they fit in one.
        speeds = [self.in_node if reach <= self.cores else self.bandwidth for reach in (split.along_y, ranks)]
        transfer = sum(sent / speed for (_, sent), speed in zip(split.sent(), speeds))
        # The step's size takes one reduction over all ranks, and each implicit solve one along z.
        hops = math.log2(ranks) + STAGES * 4 * math.log2(split.along_z)
        return work + 1e3 * self.latency * (split.totals()[0] + hops) + transfer

    def efficiency_with_ordinates(self, split: Split) -> float:
        """With 32 directions, which are eight bundles of four, and take a quarter of a plain step on one rank. All octants start at
        once from their corners, so the ranks in the middle wait for the bundles to cross half of the others, and the corners for the rest."""
        bundles = 8
        work = self.cost * split.cells * split.share(split.along_y) * split.share(split.along_z)
        turns = bundles + max(split.along_y - 2, 0) + max(split.along_z - 2, 0)
        return 1.25 * work / (self.nanoseconds(split) + 0.25 * work * turns / bundles)

    def best(self, cells: int, ranks: int) -> tuple[Split, float]:
        """The quickest split, and its efficiency."""
        splits = [Split(cells, y, ranks // y) for y in range(1, ranks + 1) if ranks % y == 0 and max(y, ranks // y) <= cells]
        split = min(splits, key=self.nanoseconds)
        return split, self.cost * cells**3 / ranks / self.nanoseconds(split)


def check(binary: Path) -> None:
    """The counts must be those of real runs. Oversubscribed ranks do for that."""
    # A steep grading keeps diffusion implicit in these short steps. Its coupling then fades within one rank's planes, but
    # not within the two planes of the last split.
    for split in (Split(96, 1, 4, 0.1), Split(48, 4, 1), Split(96, 4, 4, 0.1), Split(24, 1, 12)):
        job = run(binary, HERE / "step.yaml", "solver.max_steps=2", f"solver.time_step={2 / split.cells**2}", "mesh.z.ratio=200",
                  f"ranks=[1, {split.along_y}, {split.along_z}]", refine=split.cells / 128,
                  launcher=["mpirun", "--oversubscribe", "-n", str(split.along_y * split.along_z)])
        for name, modelled in zip(("messages", "bytes"), split.totals()):
            counted = job.summary["timing"]["sent_per_step"][name]
            print(f"{split}: {modelled:.0f} {name} in the model, {counted:.0f} counted")
            if abs(modelled / counted - 1) > 0.05:
                raise SystemExit("The model is off by more than 5 %.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cost", type=float, default=Machine.cost, help="ns for a cell and step")
    parser.add_argument("--latency", type=float, default=Machine.latency, help="µs for a message")
    parser.add_argument("--bandwidth", type=float, default=Machine.bandwidth, help="GB/s for each rank, between nodes")
    parser.add_argument("--in-node", type=float, default=Machine.in_node, help="GB/s for each rank, within a node")
    parser.add_argument("--cores", type=int, default=Machine.cores, help="of a node")
    parser.add_argument("--check", type=Path, nargs="?", const=BUILD / "radconv", help="compare the counts with runs of this binary")
    options = parser.parse_args()
    if options.check:
        check(options.check)
        return

    machine = Machine(options.cost, options.latency, options.bandwidth, options.in_node, options.cores)

    print("| scaling | ranks | cells | split | messages | MB | seconds | efficiency |\n|---|---|---|---|---|---|---|---|")
    for scaling in ("strong", "weak"):
        for ranks in (100, 1000, 10000):
            cells = 1000 if scaling == "strong" else round(100 * ranks ** (1 / 3))
            best, efficiency = machine.best(cells, ranks)
            messages, sent = best.totals()
            print(f"| {scaling} | {ranks} | {cells}³ | {best.along_y} × {best.along_z} | {messages:.0f} | {sent / 1e6:.0f} | "
                  f"{machine.nanoseconds(best) / 1e9:.2g} | {100 * efficiency:.0f} % |")


if __name__ == "__main__":
    main()
