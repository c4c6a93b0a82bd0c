//! Convolution by number-theoretic transforms modulo three primes.
//!
//! A coefficient of the product of two sequences of words is below 2^128 times their length, and
//! the primes multiply to over 2^185. So the three residues fix it for any length that fits memory.

/// Each is 1 modulo 2^40, just under 2^62, and comes with a non-square. They rise.
const PRIMES: [Prime; 3] = [
    Prime::new(0x3fff_8400_0000_0001, 11),
    Prime::new(0x3fff_be00_0000_0001, 3),
    Prime::new(0x3fff_c000_0000_0001, 7),
];

/// A block of this many words fits the first-level cache, and is transformed level by level.
const CACHED_WORDS: usize = 2048;

/// The coefficients of the product, lowest first, each as its low word and the rest.
pub fn convolve(a: &[u64], b: &[u64]) -> impl Iterator<Item = (u64, u128)> + use<> {
    const P: [Prime; 3] = PRIMES;
    const INVERSES: [u64; 3] = [P[1].inverse(P[0].p), P[2].inverse(P[0].p), P[2].inverse(P[1].p)];
    let [first, second, third] = P.map(|prime| prime.convolve(a, b));
    // Garner's form: the coefficient is x + p₀·(y + p₁·z), each digit below its own prime.
    first.into_iter().zip(second).zip(third).map(|((x, second), third)| {
        let y = P[1].reduce(P[1].mul(INVERSES[0], second + P[1].p - x));
        let partial = P[2].mul(INVERSES[1], third + P[2].p - x);
        let z = P[2].reduce(P[2].mul(INVERSES[2], partial + P[2].p - y));
        let upper = wide(P[1].p, z) + u128::from(y);
        let low = wide(P[0].p, upper as u64) + u128::from(x);
        (low as u64, (low >> 64) + wide(P[0].p, (upper >> 64) as u64))
    })
}

#[inline(always)]
const fn wide(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// Montgomery arithmetic with R = 2^64. Values are reduced lazily, to below 2p or 4p.
#[derive(Clone, Copy)]
struct Prime {
    p: u64,
    /// 1/p modulo R.
    reciprocal: u64,
    /// R² modulo p.
    r_squared: u64,
    /// Entry k is a primitive 2^k-th root of unity times R, and its inverse. Each is the square of
    /// the next.
    roots: [[u64; 2]; 41],
}

impl Prime {
    const fn new(p: u64, non_square: u64) -> Self {
        // p = 1 + 2^40·k, so (2 − p)·p = 1 − 2^80·k².
        let r = ((1u128 << 64) % p as u128) as u64;
        let r_squared = (wide(r, r) % p as u128) as u64;
        let mut prime =
            Self { p, reciprocal: 2u64.wrapping_sub(p), r_squared, roots: [[0; 2]; 41] };
        let mut pair = [prime.pow(non_square, p >> 40), prime.pow(non_square, p - 1 - (p >> 40))];
        let mut k = 41;
        while k > 0 {
            k -= 1;
            prime.roots[k] = pair;
            pair = [
                prime.reduce(prime.mul(pair[0], pair[0])),
                prime.reduce(prime.mul(pair[1], pair[1])),
            ];
        }
        prime
    }

    /// a·b/R, between 0 and 2p, for a·b < p·R.
    #[inline(always)]
    const fn mul(&self, a: u64, b: u64) -> u64 {
        let product = wide(a, b);
        let multiple = wide((product as u64).wrapping_mul(self.reciprocal), self.p);
        (product >> 64) as u64 + self.p - (multiple >> 64) as u64
    }

    /// From below 2p to below p.
    #[inline(always)]
    const fn reduce(&self, a: u64) -> u64 {
        if a >= self.p { a - self.p } else { a }
    }

    /// From below 4p to below 2p.
    #[inline(always)]
    fn halve_range(&self, a: u64) -> u64 {
        a.min(a.wrapping_sub(2 * self.p))
    }

    /// base^exponent · R.
    const fn pow(&self, base: u64, mut exponent: u64) -> u64 {
        let (mut square, mut power) = (self.mul(self.r_squared, base), self.mul(self.r_squared, 1));
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.mul(power, square);
            }
            (square, exponent) = (self.mul(square, square), exponent / 2);
        }
        self.reduce(power)
    }

    /// R/a.
    const fn inverse(&self, a: u64) -> u64 {
        self.pow(a, self.p - 2)
    }

    /// The product's coefficients, reduced. One a little longer than a power of two is left to
    /// wrap around, and a short product of the low ends tells the two layers apart.
    fn convolve(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let length = a.len() + b.len() - 1;
        let half = length.next_power_of_two() / 2;
        let excess = length - half;
        if 16 * excess > 5 * half || half < 64 {
            let mut product = self.cyclic(a, b, length.next_power_of_two());
            product.truncate(length);
            return product;
        }
        let mut product = self.cyclic(a, b, half);
        let low = self.convolve(&a[..excess.min(a.len())], &b[..excess.min(b.len())]);
        for (index, &low) in low[..excess].iter().enumerate() {
            let both = std::mem::replace(&mut product[index], low);
            product.push(self.reduce(both + self.p - low));
        }
        product
    }

    /// The product modulo x^length − 1.
    fn cyclic(&self, a: &[u64], b: &[u64], length: usize) -> Vec<u64> {
        let twiddles = self.twiddles(length, 0);
        let transformed = |words: &[u64]| {
            let load = |word: u64| self.halve_range(self.halve_range(word));
            let mut values = Vec::with_capacity(length + length / 2);
            values.extend(words.iter().take(length).map(|&word| load(word)));
            values.resize(length, 0);
            values
                .iter_mut()
                .zip(words.iter().skip(length))
                .for_each(|(sum, &word)| *sum += load(word));
            self.transform::<true>(&mut values, 0, &twiddles);
            values
        };
        let mut values = transformed(a);
        let product = |x: u64, y: u64| self.mul(self.halve_range(x), self.halve_range(y));
        if std::ptr::eq(a, b) {
            values.iter_mut().for_each(|x| *x = product(*x, *x));
        } else {
            values.iter_mut().zip(transformed(b)).for_each(|(x, y)| *x = product(*x, y));
        }
        self.transform::<false>(&mut values, 0, &self.twiddles(length, 1));
        // R²/length undoes both the transforms' factor and that of the pointwise product.
        let scale = self.mul(self.r_squared, self.p - (self.p - 1) / length as u64);
        let scale = self.reduce(self.mul(self.r_squared, scale));
        values.iter_mut().for_each(|x| *x = self.reduce(self.mul(scale, *x)));
        values
    }

    /// Block k of any level holds a residue modulo xⁿ − w², where w is entry k, and splits into
    /// blocks 2k and 2k + 1, modulo x^(n/2) ∓ w.
    fn twiddles(&self, length: usize, direction: usize) -> Vec<u64> {
        let mut twiddles = Vec::with_capacity(length / 2);
        twiddles.push(self.roots[0][direction]);
        while twiddles.len() < length / 2 {
            let (known, root) =
                (twiddles.len(), self.roots[twiddles.len().ilog2() as usize + 2][direction]);
            twiddles.extend_from_within(..);
            twiddles[known..].iter_mut().for_each(|w| *w = self.reduce(self.mul(root, *w)));
        }
        twiddles
    }

    /// Forward on values below 4p, or backward on values below 2p.
    fn transform<const FORWARD: bool>(&self, values: &mut [u64], block: usize, twiddles: &[u64]) {
        let length = values.len();
        if length > CACHED_WORDS {
            if FORWARD {
                self.level::<FORWARD>(values, length / 2, &twiddles[block..]);
            }
            for (side, half) in values.chunks_exact_mut(length / 2).enumerate() {
                self.transform::<FORWARD>(half, 2 * block + side, twiddles);
            }
            if !FORWARD {
                self.level::<FORWARD>(values, length / 2, &twiddles[block..]);
            }
            return;
        }
        for step in 0..length.ilog2() {
            let depth = if FORWARD { step } else { length.ilog2() - 1 - step };
            let twiddles = &twiddles[block << depth..];
            // Constant widths let the short loops unroll.
            match length >> (depth + 1) {
                1 => self.level::<FORWARD>(values, 1, twiddles),
                2 => self.level::<FORWARD>(values, 2, twiddles),
                4 => self.level::<FORWARD>(values, 4, twiddles),
                half => self.level::<FORWARD>(values, half, twiddles),
            }
        }
    }

    #[inline(always)]
    fn level<const FORWARD: bool>(&self, values: &mut [u64], half: usize, twiddles: &[u64]) {
        for (block, &w) in values.chunks_exact_mut(2 * half).zip(twiddles) {
            let (low, high) = block.split_at_mut(half);
            for (u, v) in low.iter_mut().zip(high) {
                (*u, *v) = if FORWARD {
                    let (u, t) = (self.halve_range(*u), self.mul(w, *v));
                    (u + t, u + 2 * self.p - t)
                } else {
                    (self.halve_range(*u + *v), self.mul(w, *u + 2 * self.p - *v))
                };
            }
        }
    }
}
