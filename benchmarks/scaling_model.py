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
SWEEPS = 0.19  # of `ordinates` in a step, as `--check` counts them: radiation lags
BUNDLES = 8  # of four directions each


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
        halos_along_z = (5, 11 * (n + 2) * (rows + 2)) if y > 1 else (4, 10 * (n + 2) * (rows + 2))
        # Where y is split, the pressure is transposed there and back. Along z, its lines share four numbers each.
        transposition = (2 * (y - 1), 2 * (n + 2) * rows * planes * (1 - 1 / y))
        pressure_lines = (2 * (z - 1), 4 * (n + 4) * rows * (1 - 1 / z))
        # Four variables diffuse implicitly: in rounds with the two nearest ranks, or else with all.
        rounds = math.ceil(math.log(1e-16) / (planes * math.log(self.fading)))
        diffusion = (4 * 2 * rounds, 4 * 2 * rounds * (n + 1) * rows) if rounds <= MOST_ROUNDS else (4 * 3 * (z - 1), 4 * 10 * (n + 1) * rows * (1 - 1 / z))

        def total(ranks: int, *parts: tuple[float, float]) -> tuple[float, float]:
            return (STAGES * sum(part[0] for part in parts), STAGES * 8 * sum(part[1] for part in parts)) if ranks > 1 else (0, 0)

        return [total(y, halos_along_y, transposition), total(z, halos_along_z, pressure_lines, diffusion)]

    def heat_in_flight(self) -> float:
        """Of the bytes along z, those of the temperature's halo, which travel during the projection."""
        return STAGES * 8 * 2 * (self.cells + 2) * (self.share(self.along_y) + 2) if self.along_z > 1 else 0

    def waiting(self) -> int:
        """The ranks that a bundle of ordinates must cross before all are at work, and after the first are done."""
        return max(self.along_y - 2, 0) + max(self.along_z - 2, 0)

    def pieces(self) -> int:
        return max(min(self.cells // 16, 1 + self.waiting()), 1)  # as in Sweep

    def sent_in_sweep(self) -> list[tuple[float, float]]:
        """As `sent`. A bundle has two intensities for each direction on each line."""
        return [(BUNDLES * self.pieces(), BUNDLES * 8 * 8 * self.cells * self.share(other)) if ranks > 1 else (0, 0)
                for ranks, other in ((self.along_y, self.along_z), (self.along_z, self.along_y))]

    def totals(self) -> list[float]:
        return [y + z for y, z in zip(*self.sent())]


@dataclass
class Machine:
    cost: float = 100  # ns for a cell and step
    latency: float = 1.5  # µs for a message
    bandwidth: float = 0.25  # GB/s for each rank, between nodes
    in_node: float = 1.5  # and within one
    cores: int = 100  # of a node

    def work(self, split: Split) -> float:
        return self.cost * split.cells * split.share(split.along_y) * split.share(split.along_z)

    def speeds(self, split: Split) -> list[float]:
        """Along y and z. Neighbours along y have consecutive numbers, and so share a node while they fit in one."""
        return [self.in_node if reach <= self.cores else self.bandwidth for reach in (split.along_y, split.along_y * split.along_z)]

    def sending(self, split: Split, sent: list[tuple[float, float]]) -> float:
        return sum(1e3 * self.latency * messages + size / speed for (messages, size), speed in zip(sent, self.speeds(split)))

    def nanoseconds(self, split: Split) -> float:
        # The projection is three tenths of the work.
        hidden = min(split.heat_in_flight() / self.speeds(split)[1], 0.3 * self.work(split))
        # The step's size takes one reduction over all ranks, and each implicit solve one along z.
        hops = math.log2(split.along_y * split.along_z) + STAGES * 4 * math.log2(split.along_z)
        return self.work(split) + self.sending(split, split.sent()) - hidden + 1e3 * self.latency * hops

    def efficiency_with_ordinates(self, split: Split) -> float:
        """With 32 directions, which take a quarter of a plain step on one rank."""
        turns = BUNDLES * split.pieces()
        busy = 0.25 * self.work(split) + SWEEPS * self.sending(split, split.sent_in_sweep())
        return 1.25 * self.cost * split.cells**3 / (split.along_y * split.along_z) / (self.nanoseconds(split) + busy * (1 + split.waiting() / turns))

    def best(self, cells: int, ranks: int) -> tuple[Split, float]:
        """The quickest split, and its efficiency."""
        splits = [Split(cells, y, ranks // y) for y in range(1, ranks + 1) if ranks % y == 0 and max(y, ranks // y) <= cells]
        split = min(splits, key=self.nanoseconds)
        return split, self.cost * cells**3 / ranks / self.nanoseconds(split)


def counted(binary: Path, split: Split, *settings: str) -> list[float]:
    """The messages and bytes of a real run's step. Oversubscribed ranks do for that."""
    job = run(binary, HERE / "step.yaml", *settings, f"ranks=[1, {split.along_y}, {split.along_z}]", refine=split.cells / 128,
              launcher=["mpirun", "--oversubscribe", "-n", str(split.along_y * split.along_z)])
    return [job.summary["timing"]["sent_per_step"][name] for name in ("messages", "bytes")]


def compare(what: str, modelled: list[float], real: list[float]) -> None:
    for name, one, other in zip(("messages", "bytes"), modelled, real):
        print(f"{what}: {one:.4g} {name} in the model, {other:.4g} counted")
        if abs(one / other - 1) > 0.05:
            raise SystemExit("The model is off by more than 5 %.")


def check(binary: Path) -> None:
    # A steep grading keeps diffusion implicit in these short steps. Its coupling then fades within one rank's planes, but
    # not within the two planes of the last split.
    for split in (Split(96, 1, 4, 0.1), Split(48, 4, 1), Split(96, 4, 4, 0.1), Split(24, 1, 12)):
        settings = ["solver.max_steps=2", f"solver.time_step={2 / split.cells**2}", "mesh.z.ratio=200"]
        compare(str(split), split.totals(), counted(binary, split, *settings))
    for split in (Split(48, 1, 4), Split(48, 3, 3)):
        plain, radiating = (counted(binary, split, "solver.max_steps=60", "solver.time_step=0.05", f"radiation.model={model}")
                            for model in ("none", "ordinates"))
        compare(f"The sweeps of {split}", [SWEEPS * (y + z) for y, z in zip(*split.sent_in_sweep())],
                [both - flow for both, flow in zip(radiating, plain)])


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
