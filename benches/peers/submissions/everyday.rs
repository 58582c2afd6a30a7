//! What most contests ask, by modprime. `src/everyday.rs` does each task as contestants do without it.
#[path = "../src/harness.rs"]
mod harness;

use harness::Harness;
use modprime::prelude::*;

const P: u64 = 998_244_353;
type Mint = ModInt998244353;

fn row(h: &mut Harness, length: u64) -> Vec<Mint> {
    (0..length).map(|_| Mint::new(h.up_to(P - 1))).collect()
}

fn matrix(h: &mut Harness) -> Matrix<Mint> {
    Matrix::from((0..h.size).map(|_| row(h, h.size)).collect::<Vec<_>>())
}

fn main() {
    let mut input = Scanner::new();
    let mut h = Harness::new(input.read());
    let size = h.size;
    match h.task.clone().as_str() {
        "binomials" => {
            let table = Binomials::<Mint>::new(size as usize);
            h.repeat(|h| Some(h.pair()).map_or(0, |(n, k)| table.choose(n, k).val() as u64))
        }
        "sieve" => h.repeat(|_| Sieve::new(size as usize).primes().map(|p| p as u64).sum()),
        "sieve-factors" => {
            let sieve = Sieve::new(size as usize);
            h.repeat(|h| sieve.prime_powers(h.next() as usize).map(|(p, k)| (p * k) as u64).sum())
        }
        "totients" => h.repeat(|_| Sieve::new(size as usize).totients()[1..].iter().map(|&x| x as u64).sum()),
        "divisors" => h.repeat(|h| divisors(h.next()).len() as u64),
        "factorize" => h.repeat(|h| factorize(h.next()).iter().map(|&(p, k)| p * k as u64).sum()),
        "is-prime" => h.repeat(|h| is_prime(h.next()) as u64),
        "isqrt" => h.repeat(|h| isqrt(h.next())),
        "gcd" => h.repeat(|h| gcd(h.next(), h.next())),
        "gcd-lopsided" => h.repeat(|h| gcd(h.next(), h.up_to(100))),
        "ext-gcd" => h.repeat(|h| Some(ext_gcd(h.next() as i64, h.next() as i64)).map_or(0, |(g, x, y)| (g + x + y) as u64)),
        "crt" => h.repeat(|h| crt(&[(1, h.next() as i64), (2, h.next() as i64)]).map_or(0, |(x, _)| x as u64)),
        "floor-sum" => h.repeat(|h| floor_sum(h.next() as i64, h.next() as i64, h.next() as i64, h.next() as i64) as u64),
        "pow" => h.repeat(|h| pow_mod(h.up_to(P - 1), h.next(), P)),
        "mint-sum" => {
            let x: Vec<_> = (0..size).map(|_| Mint::new(h.up_to(P - 1))).collect();
            h.repeat(|h| x[h.up_to(8) as usize..].iter().sum::<Mint>().val() as u64)
        }
        "mint-dot" => {
            let x: Vec<_> = (0..size).map(|_| Mint::new(h.up_to(P - 1))).collect();
            h.repeat(|h| x.iter().zip(&x[h.up_to(8) as usize..]).map(|(&a, &b)| a * b).sum::<Mint>().val() as u64)
        }
        "mint-table" => {
            let mut x = vec![Mint::new(1); size as usize];
            h.repeat(|h| {
                let step = h.up_to(100) as usize;
                (step..x.len()).for_each(|i| x[i] = x[i] + x[i - step]);
                x[x.len() - 1].val() as u64
            })
        }
        "mint-fixed-pow" => h.repeat(|h| Mint::new(h.up_to(P - 1)).pow(size).val() as u64),
        "mint-pow" => h.repeat(|h| Mint::new(h.up_to(P - 1)).pow(h.next()).val() as u64),
        "mint-inverse" => h.repeat(|h| Mint::new(h.next()).inv().val() as u64),
        "dynamic-mint" => {
            DynamicModInt::set_modulus(size as u32);
            let mut x = vec![DynamicModInt::new(1); 1000];
            h.repeat(|h| {
                let c = DynamicModInt::new(h.next());
                (1..1000).rev().for_each(|i| x[i] = x[i] * c + x[i - 1]);
                x[999].val() as u64
            })
        }
        "matrix-power" => h.repeat(|h| matrix(h).pow(h.up_to(1 << 60)).iter().flatten().map(|x| x.val() as u64).sum()),
        "determinant" => h.repeat(|h| matrix(h).determinant().val() as u64),
        "recurrence" => h.repeat(|h| linear_recurrence(&row(h, size), &row(h, size), h.up_to(1 << 60)).val() as u64),
        "convolution" => h.repeat(|h| convolution(&row(h, size), &row(h, size)).iter().map(|x| x.val() as u64).sum()),
        "big-factorial" => h.repeat(|_| (1..=size).fold(BigInt::one(), |f, k| f * k).to_string().len() as u64),
        "big-fibonacci" => h.repeat(|_| (0..size).fold((BigInt::zero(), BigInt::one()), |(a, b), _| { let sum = a + &b; (b, sum) }).0.bits()),
        "big-counter" => h.repeat(|_| (0..size).fold((BigInt::zero(), BigInt::one()), |(a, b), _| (a + &b, b)).0.bits()),
        "big-digits" => h.repeat(|_| {
            let (mut n, mut sum) = (BigInt::from(7).pow(size), 0);
            while !n.is_zero() {
                sum += (&n % 10).to_u64().unwrap();
                n /= 10;
            }
            sum
        }),
        "fractions" => h.repeat(|h| {
            let [a, b, c] = [(); 3].map(|_| Rational::new(h.next() as i64, h.next() as i64));
            (a * b + c).numer() as u64 + (a < b) as u64
        }),
        "echo" => {
            let mut out = Writer::new();
            (0..h.count).for_each(|_| out.line(input.read::<i64>() + 1));
        }
        task => panic!("unknown task {}", task),
    }
}
