"""The sizes that `reparsed` reaches, and its time and memory beside MR-RePair's."""
import json
import os
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import inputs

USUAL = ["xargs.1", "cp.html", "alice29.txt", "world192.txt", "bible.txt", "E.coli", "V.cholerae",
         "S.aureus-2", "headers", "/usr/bin/git", "/usr/bin/perl", "edit-history", "fibonacci-50MB"]


@dataclass
class Run:
    size: int
    rules: int
    seconds: float  # Of the processor, so that other work on the machine counts for little.
    megabytes: float


def run(program: Path, path: Path, algorithm: str) -> Run:
    command = [str(program), "grammar", str(path), "--symbols=bytes", "--json", "--jobs=1",
               f"--algorithm={algorithm}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise SystemExit(f"{algorithm} failed on {path}")
    summary = json.loads(output)
    return Run(summary["size_without_terminals"], summary["rule_count"],
               usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6)


def table(program: Path, names: Optional[list[str]], folder: Path) -> None:
    print("| Input | Length | MR-RePair | `reparsed` | Gain | With 1 for each rule | Time "
          "| Against MR-RePair | Memory |\n" + "| --- " * 9 + "|")
    for name in names or USUAL:
        path = inputs.prepare(name, program, folder)
        if not path:
            print(f"| {name} | not found; see docs/variants.md |")
            continue
        plain = [run(program, path, "mr-repair") for _ in range(5)]
        seconds = statistics.median(each.seconds for each in plain)
        ours = run(program, path, "reparsed")
        print(f"| {name} | {path.stat().st_size:,} | {plain[0].size:,} | {ours.size:,} "
              f"| {1 - ours.size / max(plain[0].size, 1):.1%} | {ours.size + ours.rules + 1:,} "
              f"| {ours.seconds:.3g} s | {ours.seconds / seconds:.0f}× "
              f"| {ours.megabytes:,.0f} MB |", flush=True)
