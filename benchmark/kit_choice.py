# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of what --kit makes of models, and of its time beside that of their plain nets."""
from __future__ import annotations

import json
import resource
import statistics
from pathlib import Path
from typing import Any, Sequence

from bench import Bench
from tables import print_head, print_row, show


def timed(bench: Bench, model: Path, *options: object) -> tuple[dict[str, Any], float]:
    """The command's answer, and the seconds of processor time that it took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    text, _ = bench.call(Path(bench.options.build) / "epsilon-unfold", model, "--json", *options)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return json.loads(text) if text else {"valid": False}, seconds


def is_buildable(answer: dict[str, Any]) -> bool:
    kit = answer["drawings"][0]
    return bool(kit["sheets"] <= 12 and max(kit["finished_size"]) >= 40 and kit["narrowest"] >= 3
                and not any("hard to read" in warning for warning in answer["warnings"]))


def measure_kit_choice(bench: Bench, models: Sequence[Path]) -> None:
    runs = [(*timed(bench, model, "--kit", "-o", bench.scratch / "kit.pdf"), model)
            for model in models]
    made = sorted((run for run in runs if run[0]["valid"]), key=lambda run: -run[1])
    print_head("--kit as PDF, and the plain net as FOLD: seconds of processor time",
               ("model", "chosen", "sheets", "--kit", "plain net", "ratio"))
    for answer, seconds, model in made[: bench.options.rows]:
        net, plain = timed(bench, model, "-o", bench.scratch / "net.fold")
        beside: list[object] = [plain, seconds / plain] if net["valid"] and plain > 0 else ["", ""]
        print_row([model.stem, answer["kit_options"].partition("--join ")[2],
                   answer["drawings"][0]["sheets"], seconds, *beside])
    print(f"\n{sum(is_buildable(run[0]) for run in made)} of {len(models)} can be built, and "
          f"{len(models) - len(made)} are refused.")
    if made:
        sheets = statistics.median(run[0]["drawings"][0]["sheets"] for run in made)
        print(f"The median kit has {show(sheets)} sheets, and takes "
              f"{show(statistics.median(run[1] for run in made))} s.")
