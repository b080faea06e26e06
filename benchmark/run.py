# SPDX-License-Identifier: GPL-3.0-or-later
"""Measures the package, and prints Markdown tables. scripts/benchmark builds it all first."""
from __future__ import annotations

import argparse
import os
import platform
import tempfile
from pathlib import Path
from typing import Iterable

from bench import Bench
from growth import compare_curves, measure_growth
from kit_choice import measure_kit_choice
from nets import compare_depths, compare_methods
from repairs import measure_repairs
from speed import compare_with_blender, measure_families, measure_kits, measure_models

FAMILIES = ("terrain", "sponge", "maze", "cad")
PARTS = ("calls", "families", "repairs", "depth", "growth", "models", "nets", "kits",
         "kit_speed", "blender")
MODEL_SUFFIXES = (".off", ".obj", ".stl", ".ply", ".vox", ".gltf", ".glb", ".3mf", ".fold")


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/benchmark", description="Measures the package, and prints Markdown tables.",
        formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    add = parser.add_argument
    add("models", nargs="*", type=Path, help="model files, or folders of them")
    add("--only", action="append", choices=PARTS, help="run only this part; may be repeated")
    add("--family", action="append", choices=FAMILIES, dest="families", help="only this family")
    add("--largest", type=float, default=1e6, help="the most squares of a generated model")
    add("--method", default="auto", choices=("auto", "epsilon", "winding", "grid", "spiral"),
        help="how to unfold")
    add("--rows", type=int, default=10, help="how many of the slowest models get a row")
    add("--timeout", type=float, default=600, help="seconds for each run")
    add("--blender-faces", type=int, default=1500, help="larger models are spared Blender")
    add("--build", type=Path, required=True, help=argparse.SUPPRESS)
    options = parser.parse_args()
    options.families = options.families or FAMILIES
    for path in options.models:
        if not path.exists():
            parser.error(f"{path} does not exist")
    return options


def models_in(paths: Iterable[Path]) -> list[Path]:
    return [file for path in paths
            for file in (sorted(path.iterdir()) if path.is_dir() else [path])
            if file.suffix.lower() in MODEL_SUFFIXES]


def processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return names[0] if names else platform.machine()


def main() -> None:
    options = parse_options()
    parts, models = options.only or PARTS, models_in(options.models)
    print(f"# Benchmark\n\n{os.cpu_count()} cores, {processor()}; method {options.method}.")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        if "calls" in parts:
            print(f"\n## Library calls\n\n```\n{bench.call(bench.program('calls'))[0]}```")
        if "families" in parts:
            measure_families(bench)
        if "repairs" in parts:
            measure_repairs(bench)
        if "depth" in parts:
            compare_depths(bench)
        if "growth" in parts:
            measure_growth(bench)
            compare_curves(bench)
        if "models" in parts and models:
            measure_models(bench, models)
        if "nets" in parts and models:
            compare_methods(bench, models)
        if "kits" in parts and models:
            measure_kit_choice(bench, models)
        if "kit_speed" in parts and models:
            measure_kits(bench, models)
        if "blender" in parts and models:
            compare_with_blender(bench, models)


if __name__ == "__main__":
    main()
