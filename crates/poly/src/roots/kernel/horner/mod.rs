//! Horner's rule at a block of points, in fixed-point numbers of many limbs.
//!
//! A limb is a signed digit in base B = 2^bits. All sums are exact, and the only errors are the digits
//! dropped on purpose. A step is done by `fused` where the processor has a fused multiply-add, and by
//! `integer` elsewhere. Both drop the same digits and leave each limb in [−B/2, B/2), so they give the
//! same bits.
//!
//! **Scale.** Let R ≥ |z| for all points, and s(k) = ⌈k·log₂R⌉. The partial sum hₖ = z·hₖ₊₁ + aₖ
//! is held in units of 2^(U − s(k)). An error of one unit there is later multiplied by zᵏ, so it
//! moves the result by at most 2^U: each step is exactly as precise as it must be, and the number
//! only grows at its top. From step to step it is multiplied by w or 2w, where
//! w = z / 2^(⌊log₂R⌋ + 1) = Σ wⱼ·B⁻ʲ has m limbs, each a multiple of 1/B, with |w₀| ≤ 1 + 1/B and
//! parts of at most ½ in the others.
//!
//! **Size.** A digit's product with a part of 2wⱼ is an integer plus a rest of at most ½. In one column
//! the integers add up to at most 1.002·B·(m + 0.42), and `bits` is chosen so that B·(m + 1) ≤ 2⁵¹. With
//! the rests from the column above (at most B·m) and the coefficient's digit (below B), a column is
//! below 2⁵² − B/20 for every m up to `MAX_LIMBS`. Its carry is at most 2m + 2, which is below B/1000.
//!
//! **Error.** A step drops from each part the 2m rests of column 0 (½ each), the 2m products below
//! it in each column (together 0.502 each) and the coefficient's tail (below 1). So it is off by
//! less than √2·(2.01m + 1) ≤ 3(m + 1) units.

mod fused;
mod integer;

use numtower::ball::Mag;

use super::lanes::Block;
use crate::simd::Kernel;

/// log₂R is a multiple of 2^-SLOPE_BITS.
const SLOPE_BITS: u32 = 24;

/// A Gaussian integer as signs and 64-bit words, lowest first.
pub(crate) struct Digits {
    pub power: usize,
    /// The modulus is below 2^top.
    pub top: i64,
    pub re: (f64, Vec<u64>),
    pub im: (f64, Vec<u64>),
}

/// The units of each step.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    whole: i64,
    fraction: i64,
    /// U, the exponent of the result's unit.
    pub unit: i64,
}

impl Schedule {
    /// The most limbs that a point may have.
    pub const MAX_LIMBS: usize = 250;

    /// For points of at most this size, which is not zero.
    pub fn new(size: Mag, unit: i64) -> Self {
        // The extra step of 2⁻²⁴ is far above the error of the logarithm, which is 2⁻⁴⁸.
        let (exponent, logarithm) = (size.exponent(), Mag::new(size.mantissa(), 0).log2());
        let fraction = (logarithm * f64::from(1 << SLOPE_BITS)) as i64 + 2;
        let carry = fraction >> SLOPE_BITS;
        Self { whole: exponent + carry, fraction: fraction - (carry << SLOPE_BITS), unit }
    }

    /// w = z / 2^point_exponent.
    pub fn point_exponent(self) -> i64 {
        self.whole + 1
    }

    /// The limb count m and limb width for a w that has `bits` bits after the point.
    pub fn limbs(bits: i64) -> (usize, i64) {
        let width = |limbs: usize| 51 - i64::from((limbs + 1).next_power_of_two().ilog2());
        let mut limbs = (bits / 50).max(1) as usize;
        while (limbs as i64) * width(limbs) < bits {
            limbs += 1;
        }
        (limbs, width(limbs))
    }

    /// A bound on the error of the result, in its units: that of each step, and 1 for the leading
    /// terms that are skipped.
    pub fn error(degree: usize, limbs: usize) -> f64 {
        3.0 * (limbs + 1) as f64 * (degree + 1) as f64 + 1.0
    }

    #[inline(always)]
    fn scale(self, power: usize) -> i64 {
        let power = power as i64;
        power * self.whole + ((power * self.fraction + (1 << SLOPE_BITS) - 1) >> SLOPE_BITS)
    }
}

/// The values of a polynomial at up to a block of points, as digits in units of 2^U, lowest first.
pub(crate) struct LimbHorner<'a> {
    /// The non-zero terms, by rising power.
    pub terms: &'a [Digits],
    pub schedule: Schedule,
    /// The limbs of w, highest first.
    pub point: &'a [Block],
    pub bits: i64,
    pub used: usize,
    /// Whether every coefficient and every point is real.
    pub is_real: bool,
}

impl LimbHorner<'_> {
    pub fn run(self, kernel: Kernel) -> Vec<Block> {
        kernel.run_fused(self).unwrap_or_else(|job| job.in_integers())
    }

    /// Calls `step(sum, addend, is_doubled)` for each power, from the highest. It must set the sum to
    /// sum·w + addend, or to sum·2w + addend. `digit` gives a digit of the addend the step's own form.
    #[inline(always)]
    fn sweep<Column: Clone + Default, Digit: Copy>(
        &self,
        digit: impl Fn(i64) -> Digit,
        mut step: impl FnMut(&mut [Column], &[[Digit; 2]], bool),
    ) -> Vec<Column> {
        let Self { terms, schedule, bits, .. } = *self;
        let degree = terms.last().map_or(0, |term| term.power);
        // In its units, hₖ is below (n + 1)·2^(top + s(i) + 1 − U) for some term i ≥ k.
        let spare = i64::from((degree as u64 + 1).next_power_of_two().ilog2()) + 1 - schedule.unit;
        let height = |term: &Digits| term.top + schedule.scale(term.power) + spare;
        // The top digit takes no carry out, so the sum and its errors must stay below B/4 there.
        let length = |height: i64| {
            usize::try_from((height + 2 + bits) / bits).expect("the limit on memory was checked")
        };
        let Some(start) = terms.iter().rposition(|term| height(term) > 0) else {
            return Vec::new();
        };
        let mut terms = terms[..=start].iter().rev().peekable();
        let longest = length(terms.clone().map(height).max().unwrap_or(0));

        let mut sum = vec![Column::default(); longest];
        let mut addend = vec![[digit(0); 2]; longest];
        let (mut len, mut has_addend) = (0, false);
        for power in (0..=self.terms[start].power).rev() {
            let scale = schedule.scale(power);
            if let Some(term) = terms.next_if(|term| term.power == power) {
                if height(term) + 2 >= len as i64 * bits {
                    len = length(height(term));
                }
                split(&term.re, schedule.unit - scale, bits, &mut addend[..len], 0, &digit);
                split(&term.im, schedule.unit - scale, bits, &mut addend[..len], 1, &digit);
                has_addend = true;
            } else if std::mem::take(&mut has_addend) {
                addend[..len].fill([digit(0); 2]);
            }
            let is_doubled = schedule.scale(power + 1) - scale == schedule.whole;
            step(&mut sum[..len], &addend[..len], is_doubled);
        }
        sum
    }
}

/// Writes the digits of a number, from its bit `start` up, to one part of `digits`.
#[inline(always)]
fn split<Digit>(
    number: &(f64, Vec<u64>),
    start: i64,
    bits: i64,
    digits: &mut [[Digit; 2]],
    part: usize,
    convert: impl Fn(i64) -> Digit,
) {
    let (sign, words) = (if number.0 < 0.0 { -1 } else { 1 }, &number.1[..]);
    if words.is_empty() {
        digits.iter_mut().for_each(|digit| digit[part] = convert(0));
        return;
    }
    for (index, digit) in digits.iter_mut().enumerate() {
        digit[part] = convert(sign * bit_field(words, start + index as i64 * bits, bits));
    }
}

/// `width` bits of a number, from bit `start` up. Those outside its words are zero.
#[inline(always)]
pub(crate) fn bit_field(words: &[u64], start: i64, width: i64) -> i64 {
    // A negative index wraps around to one past the end.
    let word = |index: i64| {
        let index = usize::try_from(index as u64).unwrap_or(usize::MAX);
        u128::from(words.get(index).copied().unwrap_or(0))
    };
    let window = word(start >> 6) | word((start >> 6) + 1) << 64;
    (window >> (start & 63)) as i64 & ((1 << width) - 1)
}
