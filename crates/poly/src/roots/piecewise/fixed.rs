//! Fixed-point and floating-point numbers of L words, for transforms with proved errors.
//!
//! An ulp is 2^(2 − 64L). Sums are exact, and a product of fixed-point numbers is off by under 8L ulps.

use std::ops::{Add, Mul, Neg, Sub};

use numtower::Int;

use crate::roots::binary::Point;

/// A number in [−2, 2), in two's complement, lowest word first. Callers keep it in that range.
#[derive(Clone, Copy)]
pub(super) struct Fixed<const L: usize>([u64; L]);

#[derive(Clone, Copy)]
pub(super) struct FixedComplex<const L: usize> {
    pub re: Fixed<L>,
    pub im: Fixed<L>,
}

/// ±mantissa·2^(exponent − 64L), where the mantissa is zero or has its top bit set. Each operation
/// is off by a factor of at most 1 + 2L ulps.
#[derive(Clone, Copy)]
pub(super) struct Float<const L: usize> {
    mantissa: [u64; L],
    exponent: i64,
    is_negative: bool,
}

/// The upper half of a product, short by less than 2L: of the column below, L low words are dropped,
/// and all lower products together are below L.
#[inline(always)]
fn high_product<const L: usize>(a: [u64; L], b: [u64; L]) -> [u64; L] {
    let mut high = [0; L];
    for i in 0..L {
        let mut carry = (u128::from(a[i]) * u128::from(b[L - 1 - i])) >> 64;
        for j in L - i..L {
            let sum = u128::from(a[i]) * u128::from(b[j]) + u128::from(high[i + j - L]) + carry;
            (high[i + j - L], carry) = (sum as u64, sum >> 64);
        }
        high[i] = carry as u64;
    }
    high
}

/// The low words of a product, and the one above them.
#[inline(always)]
fn word_product<const L: usize>(a: [u64; L], factor: u64) -> ([u64; L], u64) {
    let mut carry = 0;
    let low = a.map(|word| {
        let sum = u128::from(word) * u128::from(factor) + u128::from(carry);
        carry = (sum >> 64) as u64;
        sum as u64
    });
    (low, carry)
}

/// Shifted down by fewer than 64 bits, which come from the word above.
#[inline(always)]
fn shifted_down<const L: usize>(a: [u64; L], above: u64, shift: u32) -> [u64; L] {
    std::array::from_fn(|i| {
        let next = if i + 1 < L { a[i + 1] } else { above };
        ((u128::from(next) << 64 | u128::from(a[i])) >> (shift & 63)) as u64
    })
}

/// Shifted up by fewer than 64 bits.
#[inline(always)]
fn shifted_up<const L: usize>(a: [u64; L], shift: u32) -> [u64; L] {
    std::array::from_fn(|i| {
        let below = if i > 0 { a[i - 1] } else { 0 };
        ((u128::from(a[i]) << 64 | u128::from(below)) << (shift & 63) >> 64) as u64
    })
}

fn words<const L: usize>(value: &Int) -> [u64; L] {
    let words = value.to_words();
    std::array::from_fn(|i| words.get(i).copied().unwrap_or(0))
}

impl<const L: usize> Fixed<L> {
    /// The exponent of an ulp.
    pub const ULP: i64 = 2 - 64 * L as i64;
    pub const ZERO: Self = Self([0; L]);

    /// From a number of ulps.
    pub fn new(ulps: &Int) -> Self {
        Self(words(ulps)).negated_if(ulps.is_negative())
    }

    fn ulps(self) -> Int {
        let is_negative = self.sign_mask() != 0;
        Int::from_words(is_negative, &self.negated_if(is_negative).0)
    }

    #[inline(always)]
    fn sign_mask(self) -> u64 {
        (self.0[L - 1] as i64 >> 63) as u64
    }

    #[inline(always)]
    fn masked(self, mask: u64) -> Self {
        Self(self.0.map(|word| word & mask))
    }

    #[inline(always)]
    fn negated_if(self, is_negative: bool) -> Self {
        let mask = u64::from(is_negative).wrapping_neg();
        Self(self.0.map(|word| word ^ mask)) - Self([mask; L])
    }

    /// Times `factor`/2^`shift`, within `factor` ulps.
    #[inline(always)]
    pub fn scaled(self, factor: u64, shift: u32) -> Self {
        Self(word_product(shifted_down(self.0, self.sign_mask(), shift), factor).0)
    }
}

impl<const L: usize> Add for Fixed<L> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let mut carry = false;
        Self(std::array::from_fn(|i| {
            let (sum, first) = self.0[i].overflowing_add(other.0[i]);
            let (sum, second) = sum.overflowing_add(carry.into());
            carry = first | second;
            sum
        }))
    }
}

impl<const L: usize> Sub for Fixed<L> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let mut borrow = false;
        Self(std::array::from_fn(|i| {
            let (difference, first) = self.0[i].overflowing_sub(other.0[i]);
            let (difference, second) = difference.overflowing_sub(borrow.into());
            borrow = first | second;
            difference
        }))
    }
}

impl<const L: usize> Neg for Fixed<L> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<const L: usize> Mul for Fixed<L> {
    type Output = Self;

    /// Read without its sign, a negative factor is 2^(64L) too large.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let high = Self(high_product(self.0, other.0));
        let signed = high - other.masked(self.sign_mask()) - self.masked(other.sign_mask());
        Self(shifted_up(signed.0, 2))
    }
}

impl<const L: usize> FixedComplex<L> {
    pub const ZERO: Self = Self { re: Fixed::ZERO, im: Fixed::ZERO };

    /// Each part within an ulp.
    pub fn new(point: &Point) -> Self {
        let Point { re, im, .. } = point.at_exponent(Fixed::<L>::ULP);
        Self { re: Fixed::new(&re), im: Fixed::new(&im) }
    }

    /// The number times 2^shift.
    pub fn point(self, shift: i64) -> Point {
        Point { re: self.re.ulps(), im: self.im.ulps(), exponent: Fixed::<L>::ULP + shift }
    }

    /// The squared size, roughly.
    pub fn norm(self) -> f64 {
        let part = |part: Fixed<L>| part.0[L - 1] as i64 as f64 / (1u64 << 62) as f64;
        part(self.re).powi(2) + part(self.im).powi(2)
    }

    #[inline(always)]
    pub fn conj(self) -> Self {
        Self { re: self.re, im: -self.im }
    }

    #[inline(always)]
    pub fn map(self, change: impl Fn(Fixed<L>) -> Fixed<L>) -> Self {
        Self { re: change(self.re), im: change(self.im) }
    }
}

impl<const L: usize> Add for FixedComplex<L> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<const L: usize> Sub for FixedComplex<L> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<const L: usize> Mul for FixedComplex<L> {
    type Output = Self;

    /// Each part is off by under 16L ulps, and so the product by under 23L.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }
}

impl<const L: usize> Float<L> {
    /// `value`·2^`exponent`.
    pub fn new(value: &Int, exponent: i64) -> Self {
        let length = value.bit_length() as i64;
        let mut mantissa = [0; L];
        match (value.to_i64(), 64 * L as i64 - length) {
            (Some(small), _) => mantissa[L - 1] = small.unsigned_abs() << ((64 - length) & 63),
            (None, shift @ 0..) => mantissa = words(&(value.abs() << shift as u64)),
            (None, shift) => mantissa = words(&(value.abs() >> shift.unsigned_abs())),
        }
        Self { mantissa, exponent: exponent + length, is_negative: value.is_negative() }
    }

    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let high = high_product(self.mantissa, other.mantissa);
        let shift = high[L - 1].leading_zeros() & 63;
        Self {
            mantissa: shifted_up(high, shift),
            exponent: self.exponent + other.exponent - i64::from(shift),
            is_negative: self.is_negative != other.is_negative,
        }
    }

    #[inline(always)]
    pub fn times_integer(self, factor: i64) -> Self {
        let (low, above) = word_product(self.mantissa, factor.unsigned_abs());
        let shift = 64 - above.leading_zeros();
        Self {
            mantissa: shifted_down(low, above, shift),
            exponent: self.exponent + i64::from(shift),
            is_negative: self.is_negative != (factor < 0),
        }
    }

    /// The number times 2^shift, within an ulp. That must be below 2 in size.
    #[inline(always)]
    pub fn fixed(self, shift: i64) -> Fixed<L> {
        let down = (2 - self.exponent - shift).clamp(0, 64 * L as i64) as usize;
        let words = std::array::from_fn(|i| self.mantissa.get(i + down / 64).copied().unwrap_or(0));
        Fixed(shifted_down(words, 0, down as u32)).negated_if(self.is_negative)
    }
}
