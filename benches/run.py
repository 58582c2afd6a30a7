#!/usr/bin/env python3
"""Times modprime beside its peers, whole process, and checks that the answers agree.

Needs Linux, gcc, and the headers of FLINT, GMP and OpenSSL (on Debian: libflint-dev libgmp-dev libssl-dev).
"""
import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Optional

sys.dont_write_bytecode = True
import chart  # noqa: E402
from workloads import GROWTH, PEER_NAMES, PUBLISHED_COUNTS, RACES, Workload  # noqa: E402

ROOT = Path(__file__).resolve().parent.parent
PEERS, WORK = ROOT / "benches/peers", ROOT / "target/bench"
OUTPUT = WORK / "output"

# A growth row stops repeating once it has run this many seconds.
GROWTH_BUDGET = 10


def build() -> None:
    shutil.copytree(PEERS / "src", WORK / "src", dirs_exist_ok=True)
    shutil.copy(PEERS / "manifest.toml", WORK / "Cargo.toml")
    parts = [ROOT / "src/lib.rs", PEERS / "src/judge_io.rs", PEERS / "snippet_main.rs"]
    (WORK / "pasted.rs").write_text("\n".join(part.read_text() for part in parts))
    for command in (
        ["cargo", "build", "-q", "--release", "--target-dir", ROOT / "target"],
        ["cargo", "build", "-q", "--release", "--manifest-path", WORK / "Cargo.toml", "--target-dir", WORK],
        ["rustc", "-O", "--edition=2021", WORK / "pasted.rs", "--out-dir", WORK],
        ["gcc", "-O2", PEERS / "peak.c", "-o", WORK / "peak"],
        ["gcc", "-O2", "-w", PEERS / "cpeers.c", "-o", WORK / "cpeers", "-lflint", "-lgmp", "-lcrypto"],
    ):
        if subprocess.run(command, cwd=ROOT).returncode:
            sys.exit(f"{command[0]} failed. {__doc__.splitlines()[-1]}")


def next_primes(numbers: list[int]) -> list[int]:
    text = "".join(f"{n}\n" for n in [len(numbers), *numbers])
    return list(map(int, subprocess.check_output([WORK / "cpeers", "next-prime"], input=text, text=True).split()))


def input_of(work: Workload) -> Path:
    path = WORK / "input"
    path.write_text(work.text(next_primes))
    return path


def ours(work: Workload, threads: int) -> list:
    return [ROOT / "target/release" / work.binary, "--threads", str(threads)]


def peer(job: str) -> list:
    return [WORK / ("cpeers" if job.endswith(("flint", "gmp", "openssl")) else "release/peers"), job]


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


def verdict(ratio: Optional[float], goal: Optional[float]) -> str:
    if ratio is None:
        return ""
    faults = ["slower"] * (ratio < 1) + ["goal missed"] * (ratio < goal)
    return f"{ratio:.2f}× ({goal})" + (f" **{', '.join(faults)}**" if faults else "")


def race(work: Workload, rounds: int) -> tuple[list[str], tuple]:
    """One row of the table, and one of the chart."""
    cases = input_of(work)
    commands = {job: peer(job) for job in work.peers} | {"one": ours(work, 1), "two": ours(work, 2)}
    if work.pasted_goal:
        commands["pasted"] = [WORK / "pasted", work.binary]
    times: dict[str, list[float]] = {label: [] for label in commands}
    answers = set()
    for _ in range(rounds):
        for label, command in commands.items():
            times[label].append(seconds(command, cases))
            answers.add(OUTPUT.read_bytes())
    if len(answers) > 1:
        sys.exit(f"{work.name}: the answers differ")

    def ratio(slow: str, fast: str) -> float:
        return statistics.median(a / b for a, b in zip(times[slow], times[fast]))

    best = min(work.peers, key=lambda job: statistics.median(times[job]))
    binary, pasted = ratio(best, "one"), ratio(best, "pasted") if work.pasted_goal else None
    peer_time, own_time = (duration(statistics.median(times[label]) / work.count) for label in (best, "one"))
    row = [work.name, f"{PEER_NAMES[best]}, {peer_time}", own_time, verdict(binary, work.goal),
           verdict(pasted, work.pasted_goal), f"{ratio('one', 'two'):.2f}×", seconds_and_peak(commands["one"], cases)[1]]
    return row, (f"{work.name} vs {PEER_NAMES[best]}", binary, pasted)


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
            f"{os.cpu_count()} cores, {rustc}, median of {rounds} rounds.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", nargs="*", help="race only these workloads, and skip the growth table")
    parser.add_argument("--rounds", type=int, default=11)
    parser.add_argument("--write", action="store_true", help="update the tables and the chart in docs/")
    args = parser.parse_args()
    chosen = [work for work in RACES if work.name.startswith(tuple(args.prefix or [""]))]
    if not chosen or args.rounds < 1 or args.prefix and args.write:
        parser.error("name known workloads or none, at least one round, and no workloads with --write")
    build()
    lines, bars = [], []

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
    emit_heading("workload", "fastest peer, per case", "binary, per case", "binary (goal)", "pasted (goal)",
                 "gain from 2 threads", "peak memory")
    for work in chosen:
        row, bar = race(work, args.rounds)
        emit_row(row)
        bars.append(bar)
    if not args.prefix:
        emit_heading("growth, one thread", "cases", "time", "over the row above", "peak memory", "count")
        for series in GROWTH:
            for row in growth(series, args.rounds):
                emit_row(row)
    picture = (ROOT / "docs" if args.write else WORK) / "performance.svg"
    picture.write_text(chart.draw(bars))
    print(f"\nThe chart is in {picture.relative_to(ROOT)}.")
    if args.write:
        page = ROOT / "docs/performance.md"
        before, marker, rest = page.read_text().partition("<!-- measured -->\n")
        page.write_text(before + marker + "\n".join(lines) + "\n" + rest[rest.index("<!-- end -->"):])


if __name__ == "__main__":
    main()
