# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables of how the spirals' nets grow on the shapes that are hardest for them."""
from __future__ import annotations

from itertools import product
from pathlib import Path
from typing import Any

from bench import Bench
from tables import print_head, print_row

Cells = set[tuple[int, int, int]]

SIZES = (8, 16, 32, 64)
# Each shape grows so that bands across y are its worst case.
ROUTES = {
    "the paper's spiral": ("epsilon", "--axes", "yz"),
    "the proved curve": ("winding", "--axes", "yz", "--no-steering"),
    "steered": ("winding", "--axes", "yz"),
}


def staircase(steps: int) -> Cells:
    return {(0, y, z) for y in range(steps) for z in range(y + 1)}


def ladder(holes: int) -> Cells:
    return {(x, y, 0) for x in range(3) for y in range(2 * holes + 1) if x != 1 or y % 2 == 0}


def chain(bars: int) -> Cells:
    """Each bar is a front child of the one before."""
    return {(2 * bar + x, bar % 2, 0) for bar in range(bars) for x in range(3)}


def scaffold(bays: int) -> Cells:
    """The edges of a row of cubes along x, each of which runs on one voxel past its ends."""
    return {(x, y, z) for x, y, z in product(range(-1, 2 * bays + 2), range(-1, 4), range(-1, 4))
            if x % 2 + y % 2 + z % 2 < 2}


SHAPES = {"staircase, steps": staircase, "ladder, genus": ladder, "chain, bars": chain}


def write_off(cells: Cells, path: Path) -> None:
    """The exposed squares of the cells, each with corners of its own."""
    points = []
    for cell in sorted(cells):
        for axis in range(3):
            for upper in (0, 1):
                if tuple(c + (2 * upper - 1) * (a == axis) for a, c in enumerate(cell)) in cells:
                    continue
                for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))[::2 * upper - 1]:
                    points.append(" ".join(
                        str(c + (upper, u, v)[(a - axis) % 3]) for a, c in enumerate(cell)))
    faces = [f"4 {i} {i + 1} {i + 2} {i + 3}" for i in range(0, len(points), 4)]
    path.write_text("\n".join(["OFF", f"{len(points)} {len(faces)} 0", *points, *faces, ""]))


def faces_of(answer: dict[str, Any]) -> object:
    if answer.get("valid"):
        return answer["faces"]
    if answer.get("predicted_faces"):
        return f"refused: {answer['predicted_faces']:.1e}"
    return str(answer["status"]).replace("_", " ")


def measure_growth(bench: Bench) -> None:
    print_head("Growth of the spirals, axes yz: faces", ("shape", "size", *ROUTES))
    path = bench.scratch / "growth.off"
    for name, shape in SHAPES.items():
        for size in SIZES:
            write_off(shape(size), path)
            print_row([name, size,
                       *(faces_of(bench.tool([path], route)[0]) for route in ROUTES.values())])


def compare_curves(bench: Bench) -> None:
    print_head("The linear and the twisted curve, axes yz",
               ("shape", "size", "linear: strands", "on one band", "twisted: strands",
                "on one band", "faces of the net"))
    path = bench.scratch / "growth.off"
    for name, shape in {"ladder, genus": ladder, "scaffold, bays": scaffold}.items():
        for size in SIZES:
            write_off(shape(size), path)
            counts = (bench.call(bench.program("curves"), path)[0] or "").split()
            print_row([name, size, *(map(int, counts) if counts else ["no answer"] * 4),
                       faces_of(bench.tool([path], ROUTES["the proved curve"])[0])])
