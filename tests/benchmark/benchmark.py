"""Times whole processes in turns, and prints their medians as Markdown tables."""
import argparse
import json
import os
import random
import shlex
import shutil
import signal
import statistics
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

import inputs
import reparsed

PARTS = ["engine", "repeats", "verify", "short", "gsdrp", "smallest", "python", "scaling",
         "reparsed"]


def run_within(command: list[str], limit: float) -> Optional[float]:
    """The seconds that the command took, or None if it failed or was stopped at the limit."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                          start_new_session=True) as process:
        timer = threading.Timer(limit, os.killpg, [process.pid, signal.SIGKILL])
        timer.start()
        try:
            status = process.wait()
            return time.perf_counter() - start if status == 0 else None
        finally:
            timer.cancel()
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


@dataclass
class Contender:
    command: list[str]
    times: list[float] = field(default_factory=list)
    megabytes: float = 0

    @property
    def seconds(self) -> float:
        return statistics.median(self.times)


def race(contenders: list[Contender], runs: int, limit: float, folder: Path) -> None:
    """A first run of each warms the caches and gives its peak memory. Then they take turns."""
    report = folder / "memory"
    for contender in contenders:
        if run_within(["time", "-f", "%M", "-o", str(report), *contender.command], limit):
            contender.megabytes = int(report.read_text()) * 1024 / 1e6
    order = random.Random(1)  # Shuffled, since a process is slower right after a large one.
    for _ in range(runs):
        for contender in order.sample(contenders, len(contenders)):
            (folder / "output").unlink(missing_ok=True)
            if contender.megabytes and (seconds := run_within(contender.command, limit)):
                contender.times.append(seconds)


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(*cells: str) -> None:
    print_row(*cells)
    print_row(*["---"] * len(cells))


def engine_rows(name: str, path: Path, options: argparse.Namespace, folder: Path) -> None:
    output = str(folder / "output")
    grammar = [str(options.build / "mrrepair"), "grammar", str(path)]
    one, two, repair, naive = ours = [
        Contender([*grammar, "-o", output, "--jobs", jobs, "--algorithm", algorithm])
        for jobs, algorithm in [("1", "mr-repair"), ("2", "mr-repair"), ("1", "repair"),
                                ("1", "naive-mr-repair")]]
    peers = [Contender([word.replace("{input}", str(path)).replace("{output}", output)
                        for word in shlex.split(peer)]) for peer in options.peer]
    long_text = path.stat().st_size > 20_000_000
    race(ours + peers, options.runs or (3 if long_text else 15), options.limit, folder)
    if not all(contender.times for contender in ours):
        raise SystemExit(f"mrrepair failed on {name}, or took over {options.limit} s")
    size = json.loads(subprocess.check_output([*grammar, "--json"]))["size_without_terminals"]
    for peer in peers:
        against = ["failed, or over the limit", "", ""]
        if peer.times:
            against = [f"{peer.seconds:.3g} s, {peer.megabytes:,.0f} MB",
                       f"{peer.seconds / one.seconds:.1f}× / {peer.seconds / two.seconds:.1f}×",
                       f"{max(one.megabytes, two.megabytes) / peer.megabytes:.2f}×"]
        print_row(name, f"{size:,}",
                  f"{one.seconds:.3g} / {two.seconds:.3g} s, {one.megabytes:,.0f} MB",
                  f"{Path(peer.command[0]).name}: {against[0]}", *against[1:],
                  f"{repair.seconds / one.seconds:.2f}×, {naive.seconds / one.seconds:.2f}×")


def engine(options: argparse.Namespace, folder: Path) -> None:
    print_header("Input", "Size", "MR-RePair, 1 / 2 threads", "Peer", "Speed, 1 / 2 threads",
                 "Memory", "Time of RePair, Naïve")
    for name in options.input or inputs.USUAL:
        if path := inputs.prepare(name, options.build / "mrrepair", folder):
            engine_rows(name, path, options, folder)
        else:
            print_row(name, "not found; see docs/performance.md")


def repeats(options: argparse.Namespace, inner: str, folder: Path) -> None:
    print_header("Input", "`repeats --top 10`", "divsufsort alone", "Time")
    program = options.build / "mrrepair"
    for name in options.input or ["bible.txt"]:
        if path := inputs.prepare(name, program, folder):
            ours = Contender([str(program), "repeats", "--top=10", str(path)])
            alone = Contender([inner, "divsufsort", str(path)])
            race([ours, alone], options.runs or 9, options.limit, folder)
            print_row(name, f"{ours.seconds:.3g} s", f"{alone.seconds:.3g} s",
                      f"{ours.seconds / alone.seconds:.2f}×")


def verify(options: argparse.Namespace, folder: Path) -> None:
    print_header("Input", "`verify`", "`repeats --top 10`", "Time")
    program = options.build / "mrrepair"
    for name in options.input or ["world192.txt", "bible.txt", "E.coli"]:
        if path := inputs.prepare(name, program, folder):
            checks = Contender([str(program), "verify", str(path)])
            lists = Contender([str(program), "repeats", "--top=10", str(path)])
            race([checks, lists], options.runs or 3, options.limit, folder)
            print_row(name, f"{checks.seconds:.3g} s, {checks.megabytes:.0f} MB",
                      f"{lists.seconds:.3g} s", f"{checks.seconds / lists.seconds:.0f}×")


def python(options: argparse.Namespace, inner: str, folder: Path) -> None:
    """The conjecture is the one of inner_benchmark.cpp."""
    module = options.build / "python"
    script = (f"import sys; sys.path.insert(0, {str(module)!r}); import mrrepair as mr; "
              "assert mr.search(lambda t: mr.sizes(t, 'repair')[0] <= 2 * len(t), max_length=11, "
              "jobs=int(sys.argv[1]))")
    interpreter = (module / "interpreter").read_text()
    cpp, one, two = contenders = [Contender([inner, "conjecture"]),
                                  *(Contender([interpreter, "-c", script, jobs]) for jobs in "12")]
    race(contenders, options.runs or 5, options.limit, folder)
    print_header("Texts", "C++, 1 job", "Python, 1 / 2 jobs", "Python's speed", "Gain of 2 jobs")
    print_row("n ≤ 11", f"{cpp.seconds:.3g} s", f"{one.seconds:.3g} / {two.seconds:.3g} s",
              f"{cpp.seconds / one.seconds:.2f}×", f"{one.seconds / two.seconds:.2f}×")


def against(commit: str, options: argparse.Namespace, folder: Path) -> None:
    """Clones this checkout at its last commit and at an earlier one, and builds both anew."""
    clones = [folder / "now", folder / "then"]
    for clone, revision in zip(clones, ["HEAD", commit]):
        subprocess.run(["git", "clone", "--quiet", str(Path(__file__).parents[2]), str(clone)],
                       check=True)
        subprocess.run(["git", "-C", str(clone), "reset", "--quiet", "--hard", revision],
                       check=True)
    firsts = [Contender(["env", "-u", "CMAKE_CXX_COMPILER_LAUNCHER", str(clone / "run"), "verify"])
              for clone in clones]
    for _ in range(options.runs or 3):
        for clone, first in zip(clones, firsts):
            shutil.rmtree(clone / "build", ignore_errors=True)
            if (seconds := run_within(first.command, 1200)) is None:
                raise SystemExit(f"./run verify failed in the clone '{clone.name}'")
            first.times.append(seconds)
    searches = [Contender([str(clone / "build" / "mrrepair"), "search", "--maximize=gsdrp",
                           "--max-length=14"]) for clone in clones]
    race(searches, options.runs or 3, options.limit, folder)
    print_header("Task", "Now", f"At {commit}", "Time")
    for task, (now, then) in [("A first `./run verify`", firsts), ("GSDRP, n ≤ 14", searches)]:
        print_row(task, f"{now.seconds:.3g} s", f"{then.seconds:.3g} s",
                  f"{now.seconds / then.seconds:.2f}×")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the build folder")
    parser.add_argument("--peer", action="append", metavar="COMMAND",
                        help="a command line with {input} and {output} (default: xz -6)")
    parser.add_argument("--part", action="append", choices=PARTS, help="default: all")
    parser.add_argument("--input", action="append", help=f"a file, or one of {inputs.USUAL}")
    parser.add_argument("--against", metavar="COMMIT",
                        help="in place of the parts, compare with an earlier commit")
    parser.add_argument("--runs", type=int, help="default: 15, and 3 on long texts")
    parser.add_argument("--limit", type=float, default=90, help="seconds for one run")
    options = parser.parse_args()
    options.peer = options.peer or ["xz -6 --stdout {input}"]
    inner = str(options.build / "tests" / "mrrepair_inner_benchmark")
    with tempfile.TemporaryDirectory() as folder:
        if options.against:
            return against(options.against, options, Path(folder))
        for part in options.part or PARTS:
            if part == "engine":
                engine(options, Path(folder))
            elif part == "repeats":
                repeats(options, inner, Path(folder))
            elif part == "verify":
                verify(options, Path(folder))
            elif part == "reparsed":
                reparsed.table(options.build / "mrrepair", options.input, Path(folder))
            elif part == "python":
                python(options, inner, Path(folder))
            else:
                subprocess.run([inner, part], check=True)
            print(flush=True)


if __name__ == "__main__":
    main()
