# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables of time and memory."""
from __future__ import annotations

import math
import shutil
import statistics
import tempfile
from pathlib import Path
from typing import Sequence

from bench import RUN_COLUMNS, Bench, Run, combined
from kit_choice import timed
from tables import print_head, print_row, show


def measure_families(bench: Bench) -> None:
    print_head("Generated families: milliseconds / peak MB, and their growth per tenfold input",
               ("family", "squares", *RUN_COLUMNS, "growth"))
    for family in bench.options.families:
        before: tuple[int, Run] | None = None
        for power in range(3, round(math.log10(bench.options.largest)) + 1):
            path, squares = bench.make_off(family, 10**power)
            run = bench.stages(path) if squares else Run({}, "not generated")
            growth = ""
            if before and run.status == "success":
                exponent = 1 / math.log10(squares / before[0])
                growth = (f"{(run.seconds / before[1].seconds) ** exponent:.1f} / "
                          f"{(run.megabytes / before[1].megabytes) ** exponent:.1f}")
            print_row([family, squares, *run.cells(), growth])
            before = (squares, run) if run.status == "success" else None


def measure_models(bench: Bench, models: Sequence[Path]) -> None:
    print_head("Models: milliseconds / peak MB", ("model", *RUN_COLUMNS))
    runs = sorted(((bench.stages(model), model) for model in models),
                  key=lambda entry: (entry[0].status == "success", -entry[0].seconds))
    for run, model in runs[: bench.options.rows]:
        print_row([model.stem, *run.cells()])
    print_row(["all", *combined([run for run, _ in runs]).cells()])
    answer, seconds = bench.tool(models)
    print(f"\nAll {len(models)} in one call of the command, checked and written as FOLD: "
          f"{show(seconds)} s ({answer['status']}).")


def cost_of(bench: Bench, model: Path, suffix: str, *options: object) -> tuple[float, float, int]:
    """Processor seconds of the whole command, megabytes written, and sheets."""
    with tempfile.TemporaryDirectory(dir=bench.scratch) as folder:
        answer, seconds = timed(bench, model, "-o", Path(folder) / f"out.{suffix}", *options)
        written = sum(file.stat().st_size for file in Path(folder).iterdir())
    sheets = sum(drawing["sheets"] for drawing in answer.get("drawings", []))
    return seconds if answer["valid"] and seconds > 0 else math.nan, written / 1e6, sheets


def measure_kits(bench: Bench, models: Sequence[Path]) -> None:
    print_head("Kits on A4 with tabs, of the largest files: processor seconds, the least of 5",
               ("model", "plain net", "sheets", "PDF", "× plain", "MB", "SVG", "× plain", "MB"))
    for model in sorted(models, key=lambda file: -file.stat().st_size)[: bench.options.rows]:
        size = ("--scale", 5) if model.suffix.lower() == ".vox" else ("--size", 100)
        kit = (*size, "--paper", "A4", "--tabs")
        # In turns, so that all three meet the same load.
        rounds = [(cost_of(bench, model, "fold"), cost_of(bench, model, "pdf", *kit),
                   cost_of(bench, model, "svg", *kit)) for _ in range(5)]
        plain, pdf, svg = (min(costs) for costs in zip(*rounds))
        print_row([model.stem, plain[0], pdf[2], pdf[0], pdf[0] / plain[0], pdf[1],
                   svg[0], svg[0] / plain[0], svg[1]])


def compare_with_blender(bench: Bench, models: Sequence[Path]) -> None:
    if not shutil.which("blender"):
        print("\nBlender is not installed, so it was not run.")
        return
    offs: list[Path] = []
    for model in models:
        off, faces = bench.make_off("voxels" if model.suffix.lower() == ".vox" else "file", model)
        if 0 < faces <= bench.options.blender_faces:
            offs.append(off.rename(off.with_name(f"{len(offs)}.off")))
    its, its_seconds = bench.blender(offs)
    if not its:
        print("\nBlender failed or ran out of time on these models; name fewer.")
        return
    runs = [bench.tool(offs, (bench.options.method, "--threads", "1")) for _ in range(5)]
    ours = runs[0][0].get("results", [runs[0][0]])
    print_head(f"The same {len(offs)} OFF files in one process each, on one thread",
               ("program", "whole process s", "unfolding alone s", "pieces", "cut"))
    print_row(["epsilon-unfold (median of 5)", statistics.median(run[1] for run in runs), "",
               *(sum(net[key] for net in ours) for key in ("pieces", "cut"))])
    print_row(["Blender's Paper Model", its_seconds,
               *(sum(net[key] for net in its) for key in ("seconds", "pieces", "cut"))])
