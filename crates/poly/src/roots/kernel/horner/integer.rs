//! A step of Horner's rule in 64-bit integers, for a processor without a fused multiply-add.
//!
//! A digit is held times 2⁶⁴/B, and a limb of the point times B. The low word of a column, read with
//! its sign, is then the next digit in that same form, and the high word its carry. A column is below
//! 2⁵²·2⁶⁴, so it fits an `i128`, and the top digit is below B/2, so it fits its word.

use num_complex::Complex64;

use super::LimbHorner;
use crate::roots::kernel::lanes::{BLOCK, Block};

/// A real and an imaginary part for each point.
type Column = [[i64; 2]; BLOCK];

impl LimbHorner<'_> {
    pub(super) fn in_integers(&self) -> Vec<Block> {
        let shift = 64 - self.bits as u32;
        let scaled = |scale: f64| -> Vec<Column> {
            let parts = |limb: Complex64| [(limb.re * scale) as i64, (limb.im * scale) as i64];
            let column = |limb: &Block| std::array::from_fn(|lane| parts(limb.get(lane)));
            self.point.iter().map(column).collect()
        };
        let factors = [0, 1].map(|doubling| scaled((1u64 << (self.bits + doubling)) as f64));
        let sum = self.sweep(
            |digit| digit,
            |sum: &mut [Column], addend, is_doubled| {
                let factor = &factors[usize::from(is_doubled)][..];
                for lane in 0..self.used.min(BLOCK) {
                    match (self.is_real, factor) {
                        (true, [_]) => step::<true>(sum, &factor[..1], addend, shift, lane),
                        (true, _) => step::<true>(sum, factor, addend, shift, lane),
                        (_, [_]) => step::<false>(sum, &factor[..1], addend, shift, lane),
                        _ => step::<false>(sum, factor, addend, shift, lane),
                    }
                }
            },
        );
        let digit = |[re, im]: [i64; 2]| Complex64::new((re >> shift) as f64, (im >> shift) as f64);
        sum.into_iter().map(|column| Block::new(column.map(digit))).collect()
    }
}

#[inline(always)]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The integer nearest `whole + product/2⁶⁴`, ties to even, as a fused multiply-add would give it. The
/// product is even, so setting its lowest bit can only break a tie.
#[inline(always)]
fn rounded(whole: i64, product: i128) -> i64 {
    let floor = whole + (product >> 64) as i64;
    floor + i64::from(product as u64 | (floor & 1) as u64 > 1 << 63)
}

/// `sum ← sum·factor + addend` at one point.
#[inline(always)]
fn step<const REAL: bool>(
    sum: &mut [Column],
    factor: &[Column],
    addend: &[[i64; 2]],
    shift: u32,
    lane: usize,
) {
    let (mut re, mut im) = (0, 0);
    for (digit, limb) in sum.iter().zip(factor) {
        let ([a, b], [c, d]) = (digit[lane], limb[lane]);
        re = rounded(re, wide(a, c));
        if !REAL {
            re = rounded(re, wide(b, -d));
            im = rounded(rounded(im, wide(a, d)), wide(b, c));
        }
    }
    // Each is the carry into the column below, with that column's part of the addend.
    let (mut re, mut im, unit) = (re + addend[0][0], im + addend[0][1], 1 << shift);
    for column in 1..sum.len() {
        let (mut real, mut imaginary) = (wide(re, unit), if REAL { 0 } else { wide(im, unit) });
        for (digit, limb) in sum[column..].iter().zip(factor) {
            let ([a, b], [c, d]) = (digit[lane], limb[lane]);
            real += wide(a, c);
            if !REAL {
                real -= wide(b, d);
                imaginary += wide(a, d) + wide(b, c);
            }
        }
        sum[column - 1][lane] = [real as i64, imaginary as i64];
        let carry = |total: i128| (total >> 64) as i64 + (total as u64 >> 63) as i64;
        (re, im) = (carry(real) + addend[column][0], carry(imaginary) + addend[column][1]);
    }
    sum[sum.len() - 1][lane] = [re << shift, im << shift];
}
