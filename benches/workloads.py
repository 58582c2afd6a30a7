"""The benchmark's inputs and peers. Every input is made from a seed."""
import math
import random
from dataclasses import dataclass
from typing import Callable, Optional

import gmpy2

Case = Callable[[random.Random], object]

P = 998_244_353


@dataclass(frozen=True)
class Workload:
    name: str
    command: str
    count: int
    case: Case
    peers: tuple[str, ...] = ()
    # How a judge would run it: "pasted", or "bundled" from the file of its name in peers/submissions/
    # or in examples/.
    submitted: Optional[str] = None
    # The chart's panel, and the bits of the numbers.
    point: Optional[tuple[str, int]] = None
    # Whether an installed program answers it.
    installed: bool = True
    # Whether the input starts with the count.
    counted: bool = True

    def text(self) -> str:
        r = random.Random(self.name)
        return f"{self.count}\n" * self.counted + "".join(f"{self.case(r)}\n" for _ in range(self.count))


PEER_NAMES = {
    "flint": "FLINT", "num-modular": "num-modular", "gmp": "GMP", "openssl": "OpenSSL", "pari": "PARI",
    "machine-prime": "machine-prime", "machine-factor": "machine-factor", "primesieve": "primesieve",
    "primecount": "primecount", "plain": "plain search", "acl": "ac-library-rs",
}


def exact(r: random.Random, bits: int) -> int:
    return r.getrandbits(bits) | 1 << bits - 1


def prime(r: random.Random, bits: int) -> int:
    return int(gmpy2.prev_prime(exact(r, bits)))


def submitted(bits: int) -> str:
    return "pasted" if bits <= 64 else "bundled"


def powers(bits: int, count: int) -> Workload:
    def case(r: random.Random) -> str:
        if bits == 30:
            return f"{r.randrange(10**9)} {r.randrange(10**9)} {10**9 + 7}"
        m = exact(r, bits) | (bits >= 512)
        return f"{r.randrange(m)} {r.getrandbits(bits)} {m}"
    peers = ("pow-flint", "pow-num-modular") if bits <= 64 else ("pow-gmp",) + ("pow-openssl",) * (bits >= 512)
    name = f"pow-{bits}" + "-single" * (count == 1)
    return Workload(name, "modpow_cases", count, case, peers, submitted(bits), ("Powers", bits))


def random_number(bits: int) -> Case:
    if bits > 128:
        return lambda r: exact(r, bits) | 1
    return lambda r: r.randrange(2, 10**9 if bits == 30 else 2**bits)


def primality(bits: int, kind: str, count: int) -> Workload:
    case = random_number(bits) if kind == "random" else lambda r: prime(r, bits)
    peers = ("prime-flint", "prime-machine-prime") if bits <= 64 else ("prime-gmp",)
    point = None if kind == "random" else ("Testing primes", bits)
    return Workload(f"prime-{bits}-{kind}", "primecheck", count, case, peers, submitted(bits), point)


def factoring(bits: int, kind: str, count: int) -> Workload:
    case = random_number(bits) if kind == "random" else lambda r: prime(r, bits // 2) * prime(r, bits // 2)
    peers = ("factor-flint", "factor-machine-factor") if bits <= 64 else ("factor-pari",)
    point = None if kind == "random" else ("Factoring semiprimes", bits)
    return Workload(f"factor-{bits}-{kind}", "factorize", count, case, peers, "pasted" if bits <= 64 else None, point)


def one_range(name: str, command: str, lo: int, hi: int, *peers: str) -> Workload:
    return Workload(name, command, 1, lambda _: f"{lo} {hi}", peers)


def long_numbers(name: str, job: str, count: int, *digits: int) -> Workload:
    return Workload(f"big-{job}-{name}", job, count, pair(10, *digits), (f"{job}-gmp",), "bundled", installed=False)


def judged(name: str, problem: str, peer: str, case: Case, count: int = 0) -> Workload:
    """A problem of Library Checker. With no count, it is one case and has no count line."""
    return Workload(f"judge-{name}", f"library_checker_{problem}", count or 1, case, (peer,), "bundled", installed=False,
                    counted=count > 0)


def pair(base: int, *digits: int) -> Case:
    return lambda r: " ".join(gmpy2.mpz(exact(r, int(n * math.log2(base)))).digits(base).upper() for n in digits)


def residues(header: str, rows: int, length: int, m: int) -> Case:
    return lambda r: "\n".join([header, *(" ".join(str(r.randrange(m)) for _ in range(length)) for _ in range(rows))])


def convolution(name: str, length: int, m: int) -> Workload:
    problem, peer = ("convolution_mod", "acl") if m == P else (f"convolution_mod_{m}", "flint")
    return judged(name, problem, f"convolution-{peer}", residues(f"{length} {length}", 2, length, m))


def proofs(digits: int, count: int) -> Workload:
    return Workload(f"proof-{digits}-digits", "primecheck --prove", count, lambda r: prime(r, round(digits * 3.3219)),
                    ("aprcl-pari", "ecpp-pari"))


@dataclass(frozen=True)
class Everyday:
    """A task of peers/submissions/everyday.rs, repeated so many times on numbers or tables of this size."""
    task: str
    size: int
    count: int
    rival: str

    def text(self) -> str:
        """A seed, and for `echo` the numbers to read."""
        r = random.Random(self.task)
        numbers = [r.randrange(-self.size, self.size) for _ in range(self.count * (self.task == "echo"))]
        return "".join(f"{n}\n" for n in [r.getrandbits(60), *numbers])

    @property
    def name(self) -> str:
        zeros = len(str(self.size)) - len(str(self.size).rstrip("0"))
        return f"day-{self.task}-" + (f"{self.size // 10**zeros}e{zeros}" if zeros >= 3 else str(self.size))


HAND, ACL = "by hand", "ac-library-rs"

EVERYDAY = [Everyday(*row) for row in [
    ("binomials", 2 * 10**5, 2 * 10**7, HAND), ("binomials", 10**7, 10**6, HAND),
    ("sieve", 10**7, 5, HAND), ("sieve-factors", 10**6, 3 * 10**6, HAND), ("sieve-factors", 10**7, 10**6, HAND),
    ("totients", 10**6, 20, HAND), ("divisors", 1000, 10**6, HAND), ("factorize", 10**4, 10**6, HAND),
    ("is-prime", 10**4, 5 * 10**6, HAND), ("is-prime", 10**5, 3 * 10**6, HAND),
    ("isqrt", 10**12, 5 * 10**7, HAND),
    ("gcd", 10**9, 2 * 10**6, HAND), ("gcd-lopsided", 10**18, 5 * 10**6, HAND), ("ext-gcd", 10**9, 10**6, HAND),
    ("crt", 10**9, 10**6, ACL), ("floor-sum", 10**9, 5 * 10**5, ACL),
    ("pow", 30, 5 * 10**6, HAND), ("pow", 10**9, 10**6, HAND),
    ("mint-pow", 10**9, 10**6, ACL), ("mint-inverse", 9 * 10**8, 10**6, ACL), ("dynamic-mint", 10**9 + 7, 5 * 10**4, ACL),
    ("mint-fixed-pow", 3, 4 * 10**7, ACL), ("mint-sum", 10**4, 20_000, ACL), ("mint-dot", 10**4, 10**4, ACL),
    ("mint-table", 10**4, 20_000, ACL),
    ("matrix-power", 2, 10**5, HAND), ("matrix-power", 6, 5000, HAND), ("matrix-power", 20, 200, HAND),
    ("determinant", 5, 2 * 10**5, HAND), ("determinant", 300, 10, HAND),
    ("recurrence", 2, 10**5, HAND), ("recurrence", 20, 2000, HAND),
    ("convolution", 8, 10**6, ACL), ("convolution", 100, 15_000, ACL),
    ("big-factorial", 30, 3 * 10**5, "num-bigint"), ("big-factorial", 10**4, 10, "num-bigint"),
    ("big-counter", 1000, 10**4, "num-bigint"), ("big-fibonacci", 1000, 10**4, "num-bigint"),
    ("big-fibonacci", 10**4, 200, "num-bigint"),
    ("big-digits", 1000, 500, "num-bigint"), ("fractions", 10**4, 5 * 10**5, "num-rational"),
    ("echo", 10**9, 2 * 10**6, HAND),
]]

JUDGED = [
    judged("add-2e6", "addition_of_big_integers", "add-gmp", pair(10, 2 * 10**6, 2 * 10**6), 1),
    judged("add-20", "addition_of_big_integers", "add-gmp", pair(10, 20, 20), 200_000),
    judged("multiply-2e6", "multiplication_of_big_integers", "multiply-gmp", pair(10, 2 * 10**6, 2 * 10**6), 1),
    judged("multiply-2e3", "multiplication_of_big_integers", "multiply-gmp", pair(10, 2_000, 2_000), 1_000),
    judged("divide-2e6", "division_of_big_integers", "divide-gmp", pair(10, 2 * 10**6, 10**6), 1),
    judged("divide-2e3", "division_of_big_integers", "divide-gmp", pair(10, 2_000, 1_000), 1_000),
    judged("hex-multiply", "multiplication_of_hex_big_integers", "hex-multiply-gmp", pair(16, 1_600_000, 1_600_000), 1),
    judged("hex-multiply-2e4", "multiplication_of_hex_big_integers", "hex-multiply-gmp", pair(16, 20_000, 20_000), 200),
    judged("hex-short", "division_of_hex_big_integers", "hex-divide-gmp", pair(16, 12, 5), 500_000),
    convolution("convolution", 2**19, P),
    convolution("convolution-3e5", 300_000, P),
    convolution("any-modulus", 2**19, 10**9 + 7),
    judged("recurrence", "kth_term_of_linearly_recurrent_sequence", "recurrence-acl",
           residues(f"{10**5} {10**18 - 1}", 2, 10**5, P)),
    judged("matrix-power", "pow_of_matrix", "matrix-flint", residues(f"200 {2**59 - 1}", 200, 200, P)),
    judged("square-roots", "sqrt_mod", "sqrt-flint", lambda r: f"{r.randrange(P)} {P}", 100_000),
    long_numbers("30", "multiply", 300_000, 30, 30),
    long_numbers("300", "multiply", 30_000, 300, 300),
    long_numbers("1e4", "multiply", 200, 10**4, 10**4),
    long_numbers("1e5", "multiply", 20, 10**5, 10**5),
    long_numbers("2e6", "multiply", 1, 2 * 10**6, 2 * 10**6),
    long_numbers("2e6", "divide", 1, 2 * 10**6, 10**6),
    long_numbers("30", "gcd", 200_000, 30, 30),
    long_numbers("1e3", "gcd", 3_000, 1000, 1000),
    long_numbers("1e4", "gcd", 100, 10**4, 10**4),
]

RACES = [
    *(powers(bits, count) for bits, count in [
        (30, 1_000_000), (49, 500_000), (64, 500_000), (65, 100_000), (128, 80_000), (200, 20_000), (333, 10_000),
        (512, 3_000), (1024, 1_000), (2048, 200), (4096, 16), (8192, 1)]),
    *(primality(*row) for row in [
        (30, "random", 3_000_000), (64, "random", 2_000_000), (333, "random", 60_000), (20, "primes", 1_000_000),
        (31, "primes", 1_000_000), (49, "primes", 300_000), (64, "primes", 300_000), (65, "primes", 30_000),
        (128, "primes", 20_000), (333, "primes", 2_000), (1024, "primes", 200), (2048, "primes", 24)]),
    *(factoring(*row) for row in [
        (30, "random", 600_000), (40, "random", 200_000), (64, "random", 20_000), (128, "random", 150),
        (32, "semiprimes", 100_000), (52, "semiprimes", 8_000), (64, "semiprimes", 2_000), (80, "semiprimes", 400),
        (96, "semiprimes", 100), (104, "semiprimes", 60), (128, "semiprimes", 20), (160, "semiprimes", 4),
        (200, "semiprimes", 1)]),
    one_range("sieve-list-1e8", "prime_scan", 1, 10**8, "list-primesieve"),
    one_range("sieve-window-1e14", "prime_scan --count", 10**14, 10**14 + 10**9, "count-primesieve"),
    one_range("sieve-window-1e18", "prime_scan --count", 10**18, 10**18 + 10**9, "count-primesieve"),
    one_range("sieve-count-1e13", "prime_scan --count", 1, 10**13, "count-primecount"),
    one_range("carmichael-1e12", "carmichael_scan", 1, 10**12, "carmichael-plain"),
    proofs(100, 12),
    proofs(300, 3),
]

NOTEBOOK = [
    primality(64, "primes", 10**5),
    factoring(60, "semiprimes", 100),
]

# The README's table. Each line has the range of the ratios that match a pattern. A ratio's name is
# that of its workload, a space, and how it was run.
SUMMARY = [
    ("binomials and sieves", HAND, r"day-(binomials|sieve|totients)"),
    ("gcds, roots, powers and primes", HAND, r"day-(divisors|factorize|is-prime|isqrt|gcd|ext-gcd|pow)"),
    ("matrices and recurrences", HAND, r"day-(matrix|determinant|recurrence)"),
    ("reading and printing", HAND, r"day-echo"),
    ("CRT and floor sums", ACL, r"day-(crt|floor-sum)"),
    ("`ModInt`", ACL, r"day-(mint|dynamic-mint)|stirling|powers"),
    ("convolution", ACL, r"(day|judge)-convolution"),
    ("everyday `BigInt` and fractions", "num-bigint, num-rational", r"day-(big|fractions)"),
    ("`DecimalInt` and `Hex`", "GMP", r"judge-(add|multiply|divide|hex)"),
    ("long `BigInt`", "GMP", r"big-"),
    ("bundled long powers and primality", "GMP, OpenSSL", r"(pow|prime)-.* bundled"),
    ("pasted powers", "FLINT and others", r"pow-.* pasted"),
    ("pasted primality", "FLINT and others", r"prime-.* pasted"),
    ("pasted factoring", "FLINT and others", r"factor-.* pasted"),
    ("installed powers", "FLINT, GMP and others", r"pow-.* (one|avx2)"),
    ("installed primality", "FLINT, GMP and others", r"prime-.* (one|avx2)"),
    ("installed factoring", "FLINT, PARI and others", r"factor-.* (one|avx2)"),
    ("installed sieves", "primesieve, primecount", r"sieve-.* (one|avx2)"),
]

# Each series grows one thing.
GROWTH = [
    [powers(30, 10**k) for k in (5, 6)],
    [one_range(f"sieve-count-1e{k}", "prime_scan --count", 1, 10**k) for k in (13, 15)],
    [one_range(f"carmichael-1e{k}", "carmichael_scan --count", 1, 10**k) for k in (13, 14, 15)],
    [long_numbers(f"2e{k}", "multiply", 1, 2 * 10**k, 2 * 10**k) for k in (6, 7)],
    [convolution(f"convolution-5e{k}", 5 * 10**k, P) for k in (5, 6)],
]

# OEIS A006880, and A055553 from Pinch.
PUBLISHED_COUNTS = {
    "sieve-count-1e13": 346_065_536_839, "sieve-count-1e15": 29_844_570_422_669,
    "carmichael-1e13": 19_279, "carmichael-1e14": 44_706, "carmichael-1e15": 105_212,
}
