//! A step of Horner's rule in vectors of doubles.
//!
//! A fused multiply-add splits the product of two limbs exactly, into its nearest integer and a rest.
//! The integers of a column stay in the binade of `ROUNDER`, where doubles are the integers, and a
//! whole column is below 2⁵², where they are the halves. So nothing here rounds by accident.

use pulp::{Simd, WithSimd};

use super::LimbHorner;
use crate::roots::kernel::lanes::{BLOCK, Block, Pair, Real, vectors};

/// Adding this to a double below 2⁵¹ rounds it to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

impl WithSimd for LimbHorner<'_> {
    type Output = Vec<Block>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<Block> {
        let Self { point, bits, .. } = self;
        let double = |limb: &Block| Block::new((0..BLOCK).map(|lane| limb.get(lane) * 2.0));
        let doubled: Vec<Block> = point.iter().map(double).collect();
        self.sweep(
            #[inline(always)]
            |digit| ROUNDER - digit as f64,
            #[inline(always)]
            |sum, addend, is_doubled| {
                let factor = if is_doubled { &doubled } else { point };
                for first in vectors::<S>(self.used) {
                    match (self.is_real, factor) {
                        (true, _) => step::<S, true>(simd, sum, factor, addend, bits, first),
                        // A point of one limb is the usual case, and has no inner loop.
                        (_, &[limb]) => step::<S, false>(simd, sum, &[limb], addend, bits, first),
                        _ => step::<S, false>(simd, sum, factor, addend, bits, first),
                    }
                }
            },
        )
    }
}

/// `sum ← sum·factor + addend` in the lanes of one vector. The addend comes as `ROUNDER` less itself.
///
/// Each column gets an extra ½ with its rests. So rounding its carry meets no tie, and the digit is
/// in [−B/2, B/2) once the ½ is taken off.
#[inline(always)]
fn step<S: Simd, const REAL: bool>(
    simd: S,
    sum: &mut [Block],
    factor: &[Block],
    addend: &[[f64; 2]],
    bits: i64,
    first: usize,
) {
    let base = Real::splat(simd, f64::from_bits(((1023 + bits) as u64) << 52));
    let inverse = Real::splat(simd, f64::from_bits(((1023 - bits) as u64) << 52));
    let (zero, half) = (Real::splat(simd, 0.0), Real::splat(simd, 0.5));
    let rounder = Real::splat(simd, ROUNDER);
    let start = Column(rounder, half * inverse);
    let (mut below, mut carry) = (Pair { re: zero, im: zero }, Pair { re: zero, im: zero });
    for (column, &[re, im]) in addend.iter().enumerate() {
        let (mut real, mut imaginary) = (start, start);
        for (digit, limb) in sum[column..].iter().zip(factor) {
            let (a, w) = (Pair::load(simd, digit, first), Pair::load(simd, limb, first));
            real.add(a.re, w.re);
            if !REAL {
                real.subtract(a.im, w.im);
                imaginary.add(a.re, w.im);
                imaginary.add(a.im, w.re);
            }
        }
        if column > 0 {
            let mut digit = Pair { re: zero, im: zero };
            let value = below.re.fused_plus(real.1, base) + carry.re;
            carry.re = rounder.fused_plus(value, inverse) - rounder;
            digit.re = value.fused_minus(carry.re, base) - half;
            if !REAL {
                let value = below.im.fused_plus(imaginary.1, base) + carry.im;
                carry.im = rounder.fused_plus(value, inverse) - rounder;
                digit.im = value.fused_minus(carry.im, base) - half;
            }
            digit.store(&mut sum[column - 1], first);
        }
        below.re = real.0 - Real::splat(simd, re);
        below.im = imaginary.0 - Real::splat(simd, im);
    }
    if let Some(top) = sum.last_mut() {
        (below + carry).store(top, first);
    }
}

/// A sum of products: `ROUNDER` plus their nearest integers, and their exact rests.
#[derive(Clone, Copy)]
struct Column<S: Simd>(Real<S>, Real<S>);

impl<S: Simd> Column<S> {
    #[inline(always)]
    fn add(&mut self, a: Real<S>, b: Real<S>) {
        let whole = self.0.fused_plus(a, b);
        *self = Self(whole, self.1 + (self.0 - whole).fused_plus(a, b));
    }

    #[inline(always)]
    fn subtract(&mut self, a: Real<S>, b: Real<S>) {
        let whole = self.0.fused_minus(a, b);
        *self = Self(whole, self.1 + (self.0 - whole).fused_minus(a, b));
    }
}
