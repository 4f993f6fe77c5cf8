#!/usr/bin/env python3
"""Puts the verdicts of a part of the validation suite into docs/verdicts.md, and counts them again."""

import argparse
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

PAGE = Path(__file__).resolve().parents[1] / "docs/verdicts.md"
VERDICTS = ["passed", "in band", "known miss", "holds", "does not hold", "close", "misses", "WORSE", "FAILED"]


@dataclass
class Row:
    heading: str
    cells: list[str]  # from the case and the quantity to the verdict


def read(text: str) -> tuple[dict[str, str], list[Row]]:
    """What stands under each heading, down to its table's rule; and the rows of all tables."""
    openings = {}
    rows = []
    for section in text.split("\n## ")[1:]:
        opening, table = section.split("---|\n")
        heading = opening.splitlines()[0]
        openings[heading] = opening + "---|\n"
        rows += [Row(heading, line[2:-2].split(" | ")) for line in table.splitlines()]
    return openings, rows


def tally(heading: str, rows: list[Row]) -> str:
    counts = Counter(row.cells[-1] for row in rows if row.heading == heading)
    parts = "; ".join(f"{verdict}: {counts[verdict]}" for verdict in sorted(counts, key=VERDICTS.index))
    return f"- {heading}: {sum(counts.values())} ({parts})\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="the folder that radconv validate wrote")
    text = (parser.parse_args().results / "verdicts.md").read_text()
    openings, fresh = read(text)
    kept = read(PAGE.read_text())[1]
    if text.startswith("# Verdicts of the full"):
        kept = [row for row in kept if row.cells[0] not in {new.cells[0] for new in fresh}]
    for new in fresh:
        # Where a case has a quantity twice, the quick suite's comes first.
        for row in [row for row in kept if row.cells[:2] == new.cells[:2]][:1]:
            kept.remove(row)
    rows = sorted(fresh + kept, key=lambda row: row.cells[0])

    verdict = "FAILED" if any(row.cells[-1] in ("WORSE", "FAILED") for row in rows) else "Passed"
    page = f"# Verdicts of the full validation suite\n\n{verdict}, in {len({row.cells[0] for row in rows})} cases.\n\n"
    page += "".join(tally(heading, rows) for heading in openings)
    for heading, opening in openings.items():
        page += f"\n## {opening}" + "".join(f"| {' | '.join(row.cells)} |\n" for row in rows if row.heading == heading)
    PAGE.write_text(page)


if __name__ == "__main__":
    main()
