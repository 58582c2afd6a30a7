"""The benchmark's inputs and peers. Every input is made from a seed."""
import random
from dataclasses import dataclass
from typing import Callable, Optional

NextPrimes = Callable[[list[int]], list[int]]
Cases = Callable[[random.Random, int, NextPrimes], list]


@dataclass(frozen=True)
class Workload:
    name: str
    binary: str
    count: int
    cases: Cases
    peers: tuple[str, ...] = ()
    # What we aim for: the fastest peer's time over ours, on one thread.
    goal: Optional[float] = None
    pasted_goal: Optional[float] = None

    def text(self, next_primes: NextPrimes) -> str:
        cases = self.cases(random.Random(self.name), self.count, next_primes)
        return f"{self.count}\n" + "".join(f"{case}\n" for case in cases)


def exact(r: random.Random, bits: int) -> int:
    return r.getrandbits(bits) | 1 << bits - 1


def each(case: Callable[[random.Random], object]) -> Cases:
    return lambda r, count, _: [case(r) for _ in range(count)]


def powers(bits: int, odd: bool) -> Cases:
    def case(r: random.Random) -> str:
        m = exact(r, bits) | odd
        return f"{r.randrange(m)} {r.getrandbits(bits)} {m}"
    return each(case)


def primes(bits: int) -> Cases:
    # No gap between primes this size reaches the margin, so each keeps its length.
    return lambda r, count, next_primes: next_primes(
        [r.randrange(1 << bits - 1, (1 << bits) - (1 << bits // 2)) for _ in range(count)])


def semiprimes(bits: int) -> Cases:
    def cases(r: random.Random, count: int, next_primes: NextPrimes) -> list[int]:
        factors = primes(bits // 2)(r, 2 * count, next_primes)
        return [p * q for p, q in zip(factors[::2], factors[1::2])]
    return cases


def up_to(exponent: int) -> Cases:
    return each(lambda _: f"1 {10**exponent}")


CONTEST_POWERS = each(lambda r: f"{r.randrange(10**9)} {r.randrange(10**9)} {10**9 + 7}")
WORDS = each(lambda r: r.getrandbits(64) | 2)

PEER_NAMES = {
    "pow-flint": "FLINT", "pow-num-modular": "num-modular", "pow-gmp": "GMP", "pow-openssl": "OpenSSL",
    "prime-machine-prime": "machine-prime", "prime-gmp": "GMP", "factor-machine-factor": "machine-factor",
    "carmichael-plain": "plain search",
}
WORD_POW, BIG_POW = ("pow-flint", "pow-num-modular"), ("pow-gmp", "pow-openssl")
PRIME, FACTOR = ("prime-machine-prime",), ("factor-machine-factor",)

RACES = [
    Workload("pow-30", "modpow_cases", 1_000_000, CONTEST_POWERS, WORD_POW, 4, 1.5),
    Workload("pow-64", "modpow_cases", 500_000, powers(64, False), WORD_POW, 2.5, 1.7),
    Workload("pow-333", "modpow_cases", 10_000, powers(333, False), BIG_POW, 1.5),
    Workload("pow-1024", "modpow_cases", 1_000, powers(1024, True), BIG_POW, 1),
    Workload("pow-2048", "modpow_cases", 200, powers(2048, True), BIG_POW, 1),
    Workload("pow-8192-single", "modpow_cases", 1, powers(8192, True), BIG_POW, 0.8),
    Workload("prime-64-random", "primecheck", 2_000_000, WORDS, PRIME, 1.5, 1),
    Workload("prime-64-primes", "primecheck", 300_000, primes(64), PRIME, 1.7, 1.3),
    Workload("prime-1024-primes", "primecheck", 200, primes(1024), ("prime-gmp",), 1),
    Workload("factor-64-random", "factorize", 20_000, WORDS, FACTOR, 1.8, 1),
    Workload("factor-64-semiprimes", "factorize", 2_000, semiprimes(64), FACTOR, 4.5, 1),
    Workload("carmichael-1e12", "carmichael_scan", 1, up_to(12), ("carmichael-plain",), 10),
]

# Each series grows one thing: the cases tenfold, the bits twofold, or the range a hundredfold.
GROWTH = [
    [Workload("pow-30", "modpow_cases", 10**k, CONTEST_POWERS) for k in (6, 7)],
    [Workload("prime-64-random", "primecheck", 10**k, WORDS) for k in (6, 7)],
    [Workload(f"pow-{bits}", "modpow_cases", 200, powers(bits, True)) for bits in (1024, 2048, 4096)],
    [Workload(f"prime-{bits}-primes", "primecheck", 40, primes(bits)) for bits in (1024, 2048)],
    [Workload(f"factor-{bits}-semiprimes", "factorize", 100, semiprimes(bits)) for bits in (64, 128)],
    [Workload(f"carmichael-1e{k}", "carmichael_scan", 1, up_to(k)) for k in (12, 14, 16)],
]

# OEIS A055553, from Pinch.
PUBLISHED_COUNTS = {"carmichael-1e12": 8241, "carmichael-1e14": 44706, "carmichael-1e16": 246683}
