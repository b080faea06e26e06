# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of how reading grows on the files that are hardest to repair, or to refuse."""
from __future__ import annotations

import json
import os
import random
from pathlib import Path

from bench import Bench
from tables import print_head, print_row

Point = tuple[float, ...]
Face = list[Point]


def corners(low: Point, high: Point, z: float) -> Face:
    """Counter-clockwise, seen from above."""
    return [(low[0], low[1], z), (high[0], low[1], z), (high[0], high[1], z), (low[0], high[1], z)]


def band(lower: Face, upper: Face) -> list[Face]:
    return [[lower[i - 1], lower[i], upper[i], upper[i - 1]] for i in range(4)]


def overlapping_boxes(count: int) -> list[Face]:
    """Each overlaps about a third of the others, and few share a plane."""
    rng = random.Random(1)
    faces = []
    for _ in range(count):
        low = tuple(rng.randrange(1_000_000) for _ in range(3))
        high = tuple(at + rng.randrange(200_000, 700_000) for at in low)
        bottom, top = corners(low, high, low[2]), corners(low, high, high[2])
        faces += [bottom[::-1], *band(bottom, top), top]
    return faces


def open_pyramid(steps: int) -> list[Face]:
    """It has no bottom, and its uneven steps give many tolerances something to snap."""
    rng = random.Random(1)
    low, high, z = [0, 0], [500 * steps, 500 * steps], 0
    rings = []
    for _ in range(steps):
        rise = rng.randrange(10, 200)
        rings += [corners(tuple(low), tuple(high), height) for height in (z, z + rise)]
        z += rise
        low = [at + rng.randrange(10, 200) for at in low]
        high = [at - rng.randrange(10, 200) for at in high]
    return [face for pair in zip(rings, rings[1:]) for face in band(*pair)] + [rings[-1]]


FAMILIES = {"overlapping boxes": (overlapping_boxes, 2500),
            "open pyramid, steps": (open_pyramid, 200)}


def write_welded_off(faces: list[Face], path: Path) -> None:
    numbers: dict[Point, int] = {}
    lines = ["4 " + " ".join(str(numbers.setdefault(point, len(numbers))) for point in face)
             for face in faces]
    points = (" ".join(map(str, point)) for point in numbers)
    path.write_text("\n".join(["OFF", f"{len(numbers)} {len(faces)} 0", *points, *lines, ""]))


def measure_repairs(bench: Bench) -> None:
    print_head("Hard repairs: the command info", ("family", "size", "status", "processor s"))
    path = bench.scratch / "repairs.off"
    for name, (make, base) in FAMILIES.items():
        for size in (base, 10 * base):
            write_welded_off(make(size), path)
            before = os.times().children_user
            text, _ = bench.call(bench.options.build / "epsilon-unfold", "info", path, "--json")
            print_row([name, size, json.loads(text)["status"] if text else "no answer",
                       os.times().children_user - before])
