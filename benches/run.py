#!/usr/bin/env python3
"""Times modprime beside its peers, whole process, and checks that the answers agree.

Needs Linux, gcc, and the peers that docs/performance.md lists.
"""
import argparse
import functools
import importlib.util
import math
import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

sys.dont_write_bytecode = True
import chart  # noqa: E402
from workloads import (  # noqa: E402
    EVERYDAY, GROWTH, JUDGED, NOTEBOOK, PEER_NAMES, PUBLISHED_COUNTS, RACES, SUMMARY, Everyday, Workload)

ROOT = Path(__file__).resolve().parent.parent
PEERS, WORK = ROOT / "benches/peers", ROOT / "target/bench"
OUTPUT = WORK / "output"

# The columns of ratios.
WAYS = ("one", "avx2", "pasted", "bundled")

# A growth row stops repeating once it has run this many seconds.
GROWTH_BUDGET = 3

# A race stops once it has run this many seconds, and three rounds.
RACE_BUDGET = 6

# Each ratio that has been measured, by its workload's name and how it was run.
RATIOS: dict[str, float] = {}


def build() -> None:
    shutil.copytree(PEERS / "src", WORK / "src", dirs_exist_ok=True)
    shutil.copy(PEERS / "manifest.toml", WORK / "Cargo.toml")
    shutil.copy(ROOT / "src/paste/modint.rs", WORK / "src/pasted_modint.rs")
    # FLINT 3 comes in the python-flint wheel.
    wheel = Path(importlib.util.find_spec("flint").origin).parent.parent / "python_flint.libs"
    for name, pasted in (("pasted", "src/lib.rs"), ("notebook", "src/paste/notebook.rs")):
        parts = [ROOT / pasted, PEERS / "src/judge_io.rs", PEERS / "snippet_main.rs"]
        (WORK / f"{name}.rs").write_text("\n".join(part.read_text() for part in parts))
    for command in (
        ["cargo", "build", "-q", "--release", "--target-dir", ROOT / "target"],
        ["cargo", "build", "-q", "--release", "--manifest-path", WORK / "Cargo.toml", "--target-dir", WORK],
        *(["rustc", "-O", "--edition=2021", WORK / f"{name}.rs", "--out-dir", WORK] for name in ("pasted", "notebook")),
        ["gcc", "-O2", PEERS / "peak.c", "-o", WORK / "peak"],
        ["gcc", "-O2", "-w", PEERS / "cpeers.c", "-o", WORK / "cpeers", "-lgmp", "-lcrypto", "-lpari", "-lprimesieve",
         "-lprimecount"],
        ["gcc", "-O2", "-w", PEERS / "flint.c", "-o", WORK / "flint", *wheel.glob("libflint*"), f"-Wl,-rpath,{wheel}"],
    ):
        if subprocess.run(command, cwd=ROOT).returncode:
            sys.exit(f"{command[0]} failed. {__doc__.splitlines()[-1]}")


@functools.cache
def bundled(name: str) -> list:
    source = WORK / f"bundled_{name}.rs"
    solution = next(path for path in (PEERS / f"submissions/{name}.rs", ROOT / f"examples/{name}.rs") if path.exists())
    # everyday.rs holds two dozen solutions, each of which would fit the usual limit.
    room = ["--max-bytes", "500000"] * (name == "everyday")
    subprocess.run([ROOT / "target/release/bundle_solution", solution, *room, "-o", source],
                   stderr=subprocess.DEVNULL, check=True)
    subprocess.run(["rustc", "-O", "--edition=2021", source, "--out-dir", WORK], check=True)
    return [source.with_suffix("")]


def input_of(work: Workload | Everyday) -> Path:
    path = WORK / "input"
    path.write_text(work.text())
    return path


def ours(work: Workload, threads: int) -> list:
    if not work.installed:
        return bundled(work.command)
    program, *flags = work.command.split()
    return [ROOT / "target/release" / program, *flags, "--threads", str(threads)]


def peer(job: str) -> list:
    in_c = job.endswith(("gmp", "openssl", "pari", "primesieve", "primecount"))
    return [WORK / ("flint" if job.endswith("flint") else "cpeers" if in_c else "release/peers"), job]


def seconds(command: list, cases: Path) -> float:
    with cases.open("rb") as stdin, OUTPUT.open("wb") as stdout:
        start = time.perf_counter()
        subprocess.run(command, stdin=stdin, stdout=stdout, check=True)
        return time.perf_counter() - start


def seconds_and_peak(command: list, cases: Path) -> tuple[float, str]:
    with cases.open("rb") as stdin, OUTPUT.open("wb") as stdout:
        start = time.perf_counter()
        run = subprocess.run([WORK / "peak", *command], stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, check=True)
        return time.perf_counter() - start, f"{int(run.stderr) / 1000:.1f} MB"


def duration(value: float) -> str:
    unit, scale = next(pair for pair in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)) if value >= pair[1])
    return f"{value / scale:.3g} {unit}"


def shown(ratio: float) -> str:
    """Rounded down, so that no loss shows as 1."""
    figure = f"{math.floor(100 * ratio) / 100:.2f}×"
    return figure if ratio >= 1 else f"**{figure}**"


class Timings:
    """The commands take turns on one input, and must agree."""

    def __init__(self, name: str, commands: dict[str, list], cases: Path, rounds: int):
        self.times: dict[str, list[float]] = {label: [] for label in commands}
        answers, start = set(), time.perf_counter()
        for done in range(rounds):
            if done >= 3 and time.perf_counter() - start > RACE_BUDGET:
                break
            for label, command in commands.items():
                self.times[label].append(seconds(command, cases))
                answers.add(OUTPUT.read_bytes())
        if len(answers) > 1:
            sys.exit(f"{name}: the answers differ")

    def median(self, label: str) -> float:
        return statistics.median(self.times[label])

    def ratio(self, slow: str, fast: str) -> float:
        return statistics.median(a / b for a, b in zip(self.times[slow], self.times[fast]))


def race(work: Workload, rounds: int) -> tuple[list[str], tuple[float, ...]]:
    """One row of the table, and its ratios with the widest kernels, with AVX2, and as submitted."""
    cases = input_of(work)
    commands = {job: peer(job) for job in work.peers}
    if work.installed:
        commands |= {"one": ours(work, 1), "two": ours(work, 2), "avx2": ["env", "MODPRIME_CPU=avx2", *ours(work, 1)]}
    if work.submitted:
        commands[work.submitted] = [WORK / "pasted", work.command] if work.submitted == "pasted" else bundled(work.command)
    timings = Timings(work.name, commands, cases, rounds)
    best = min(work.peers, key=timings.median)
    ratios = {way: timings.ratio(best, way) for way in WAYS if way in commands}
    RATIOS.update({f"{work.name} {way}": ratio for way, ratio in ratios.items()})
    first = next(iter(ratios))
    peer_time, own_time = (duration(timings.median(label) / work.count) for label in (best, first))
    return [work.name, f"{next(name for end, name in PEER_NAMES.items() if best.endswith(end))}, {peer_time}", own_time,
            *(shown(ratios[way]) if way in ratios else "" for way in WAYS),
            f"{timings.ratio('one', 'two'):.2f}×" if work.installed else "",
            seconds_and_peak(commands[first], cases)[1]], tuple(ratios.values())


def everyday(work: Everyday, rounds: int) -> list[str]:
    arguments = [work.task, str(work.count), str(work.size)]
    commands = {"rival": peer("everyday") + arguments, "ours": bundled("everyday") + arguments}
    timings = Timings(work.name, commands, input_of(work), rounds)
    rival, own = (duration(timings.median(side) / work.count) for side in commands)
    RATIOS[work.name] = timings.ratio("rival", "ours")
    return [work.name, f"{work.rival}, {rival}", own, shown(RATIOS[work.name])]


def notebook(work: Workload, rounds: int) -> list[str]:
    commands = {name: [WORK / name, work.command] for name in ("notebook", "pasted")}
    timings = Timings(work.name, commands, input_of(work), rounds)
    return [work.name, f"{work.count:,}", *(duration(timings.median(name)) for name in commands)]


def modint(task: str, size: int, rounds: int) -> list[str]:
    cases = WORK / "input"
    cases.write_text(f"1\n{size}\n")
    timings = Timings(task, {"acl": peer(f"{task}-acl"), "modint": peer(f"{task}-modint")}, cases, rounds)
    RATIOS[task] = timings.ratio("acl", "modint")
    return [task, *(duration(timings.median(side)) for side in ("acl", "modint")), shown(RATIOS[task])]


def growth(series: list[Workload], rounds: int) -> list[list[str]]:
    rows, previous = [], None
    for work in series:
        cases, runs = input_of(work), []
        while len(runs) < rounds and sum(taken for taken, _ in runs) < GROWTH_BUDGET:
            runs.append(seconds_and_peak(ours(work, 1), cases))
        taken, peak = statistics.median_low(runs)
        published = PUBLISHED_COUNTS.get(work.name)
        if published and int(OUTPUT.read_text().split()[0]) != published:
            sys.exit(f"{work.name}: the count is not the published {published}")
        rows.append([work.name, f"{work.count:,}", duration(taken), f"{taken / previous:.1f}×" if previous else "", peak,
                     f"{published}, as published" if published else ""])
        previous = taken
    return rows


def machine(rounds: int) -> str:
    info = Path("/proc/cpuinfo").read_text()
    field = dict(re.findall(r"^([\w ]+?)\s*: (.*)$", info, re.M))
    features = [name for name in ("adx", "avx2", "avx512f", "avx512ifma") if name in field.get("flags", "").split()]
    rustc = " ".join(subprocess.check_output(["rustc", "--version"], text=True).split()[:2])
    return (f"{field.get('model name')} (family {field.get('cpu family')}, model {field.get('model')}; {', '.join(features)}), "
            f"{os.cpu_count()} cores, {rustc}, median of 3 to {rounds} rounds.")


def summary() -> list[str]:
    """The README's table."""
    lines = ["| task | rival | ratio |", "|---|---|---|"]
    for task, rival, pattern in SUMMARY:
        ratios = [ratio for name, ratio in RATIOS.items() if re.match(pattern, name)]
        ends = dict.fromkeys(shown(end(ratios)) for end in (min, max))
        lines.append(f"| {task} | {rival} | {' to '.join(ends)} |")
    return lines


def replace_measured(page: Path, lines: list[str]) -> None:
    before, marker, rest = page.read_text().partition("<!-- measured -->\n")
    page.write_text(before + marker + "\n".join(lines) + "\n" + rest[rest.index("<!-- end -->"):])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", nargs="*", help="race only these workloads, and skip the other tables")
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--write", action="store_true", help="update the tables and the chart in docs/ and the README")
    args = parser.parse_args()
    days, chosen = ([work for work in works if work.name.startswith(tuple(args.prefix or [""]))]
                    for works in (EVERYDAY, JUDGED + RACES))
    if not days + chosen or args.rounds < 1 or args.prefix and args.write:
        parser.error("name known workloads or none, at least one round, and no workloads with --write")
    build()
    lines, panels = [], {}

    def emit(line: str) -> None:
        lines.append(line)
        print(line, flush=True)

    def emit_row(cells: list[str]) -> None:
        emit(f"| {' | '.join(cells)} |")

    def emit_heading(*cells: str) -> None:
        emit("")
        emit_row(list(cells))
        emit("|---" * len(cells) + "|")

    emit(machine(args.rounds))
    emit_heading("everyday task, bundled", "rival, per call", "ours, per call", "ratio")
    for work in days:
        emit_row(everyday(work, args.rounds))
    emit_heading("bundled workload", "peer, per case", "ours, per case", "ratio", "peak memory")
    for work in (work for work in chosen if not work.installed):
        row, ratios = race(work, args.rounds)
        emit_row([*row[:3], shown(ratios[0]), row[-1]])
    emit_heading("workload", "fastest peer, per case", "ours, per case", "ratio", "with AVX2", "pasted", "bundled",
                 "gain from 2 threads", "peak memory")
    for work in (work for work in chosen if work.installed):
        row, ratios = race(work, args.rounds)
        emit_row(row)
        if work.point:
            panels.setdefault(work.point[0], []).append((work.point[1], *ratios))
    if not args.prefix:
        emit_heading("mod 998244353", "ac-library-rs", "ours", "ratio")
        emit_row(modint("stirling", 12_000, args.rounds))
        emit_row(modint("powers", 1_000_000, args.rounds))
        emit_heading("workload, pasted", "cases", "notebook.rs", "lib.rs")
        for work in NOTEBOOK:
            emit_row(notebook(work, args.rounds))
        emit_heading("growth, one thread", "cases", "time", "over the row above", "peak memory", "count")
        for series in GROWTH:
            for row in growth(series, args.rounds):
                emit_row(row)
    picture = (ROOT / "docs" if args.write else WORK) / "performance.svg"
    picture.write_text(chart.draw(panels))
    print(f"\nThe chart is in {picture.relative_to(ROOT)}.")
    if args.write:
        replace_measured(ROOT / "docs/performance.md", lines)
        replace_measured(ROOT / "README.md", summary())


if __name__ == "__main__":
    main()
