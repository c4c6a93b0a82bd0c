//! The Fourier transform, by splitting x²ʰ − c² into xʰ − c and xʰ + c.
//!
//! Block b of every stage has the same c, the b-th turn: the product of exp(πi/2ⁱ⁺¹) over the bits i
//! of b. So one table serves for all lengths, and the values come out in bit-reversed order.

use std::ops::{Add, Mul, Sub};

/// Up to this length, the stages run one after another.
const SHORT: usize = 64;

/// Where the value at ωˢ ends up. That point is the turn of half this place, negated if it is odd.
pub(super) fn place(sector: isize, length: usize) -> usize {
    (sector as usize).reverse_bits() >> (usize::BITS - length.ilog2())
}

/// Replaces coefficients by the values at the roots of unity, or at least those at the `wanted` places,
/// which ascend. It reads half as many turns.
pub(super) fn transform<T>(values: &mut [T], turns: &[T], block: usize, wanted: Option<&[usize]>)
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let (length, half) = (values.len(), values.len() / 2);
    if length <= SHORT && wanted.is_none_or(|wanted| 4 * wanted.len() >= length) {
        for stage in 0..length.ilog2() {
            for (values, &turn) in
                values.chunks_exact_mut(length >> stage).zip(&turns[block << stage..])
            {
                split(values, turn);
            }
        }
    } else if wanted.is_none_or(|wanted| !wanted.is_empty()) {
        split(values, turns[block]);
        let middle = block * length + half;
        let halves =
            wanted.map(|wanted| wanted.split_at(wanted.partition_point(|&place| place < middle)));
        let ((low, high), (first, second)) = (values.split_at_mut(half), halves.unzip());
        transform(low, turns, 2 * block, first);
        transform(high, turns, 2 * block + 1, second);
    }
}

#[inline(always)]
fn split<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>>(values: &mut [T], turn: T) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    for (low, high) in low.iter_mut().zip(high) {
        let product = *high * turn;
        (*low, *high) = (*low + product, *low - product);
    }
}
