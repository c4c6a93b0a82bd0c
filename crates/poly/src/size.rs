//! Estimates of how large a result will be, made before the work so that a refusal is quick.

use std::f64::consts::{LOG2_10, LOG10_2};

use numtower::{Complex, Int, Limits, Num, Number, Rat};

use crate::coefficient::{cast_ref, is_rational, precision};
use crate::enclosure::Ball;
use crate::{Error, Storage};

/// Intermediate values that are dropped again may add up to this many times the limit on memory.
/// That much takes some tens of seconds.
const WORKING_FACTOR: f64 = 8.0;

/// Where the exponents of a polynomial lie: `low` plus multiples of `stride`, up to `low + span`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Support {
    pub low: u64,
    pub span: u64,
    /// Zero for a single term.
    pub stride: u64,
    pub terms: u64,
}

impl Support {
    pub fn of<T: Num>(a: &impl Storage<T>) -> Self {
        a.terms().fold(Self::default(), |support, (k, _)| support.with(k))
    }

    fn with(self, exponent: u64) -> Self {
        let low = if self.terms == 0 { exponent } else { self.low };
        Self {
            low,
            span: exponent - low,
            stride: gcd(exponent - low, self.stride),
            terms: self.terms + 1,
        }
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// About how many terms a polynomial has, and how long they are.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub terms: f64,
    /// The length of an exact coefficient, numerator and denominator together. It is taken from
    /// the sum of the coefficients' sizes, which bounds those of a product.
    pub bits: f64,
    /// The length of a rounded coefficient, which does not grow.
    rounded_bits: f64,
    low: f64,
    span: f64,
    stride: u64,
}

impl Size {
    pub fn of<T: Num>(a: &impl Storage<T>) -> Self {
        Self::of_terms(a.terms())
    }

    /// The exponents must rise.
    pub fn of_terms<'a, T: Num>(terms: impl Iterator<Item = (u64, &'a T)>) -> Self {
        let (mut support, mut total, mut digits) = (Support::default(), Length::ZERO, 0);
        for (k, c) in terms {
            (support, total) = (support.with(k), total.plus(Length::of(c)));
            if !c.is_exact() {
                digits = digits.max(c.to_number().map_or(0, |number| precision(&number)));
            }
        }
        Self {
            terms: support.terms as f64,
            bits: (total.size + 2.0 * total.denominator).max(total.denominator),
            rounded_bits: digits as f64 * LOG2_10,
            low: support.low as f64,
            span: support.span as f64,
            stride: support.stride,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            terms: self.terms * other.terms,
            bits: self.bits + other.bits,
            rounded_bits: self.rounded_bits.max(other.rounded_bits),
            low: self.low + other.low,
            span: self.span + other.span,
            stride: gcd(self.stride, other.stride),
        }
        .capped()
    }

    pub fn pow(&self, exponent: u64) -> Self {
        let n = exponent as f64;
        let terms = monomials(self.terms, n);
        Self { terms, bits: self.bits * n, low: self.low * n, span: self.span * n, ..*self }
            .capped()
    }

    /// The size of this polynomial evaluated at another.
    pub fn at(&self, x: &Self) -> Self {
        let top = (self.low + self.span) as u64;
        let power = x.pow(top);
        let low = x.low * self.low;
        Self {
            terms: power.terms * self.terms,
            bits: power.bits + self.bits,
            rounded_bits: self.rounded_bits.max(x.rounded_bits),
            low,
            span: power.low + power.span - low,
            stride: if self.terms > 1.0 { gcd(x.stride, x.low as u64) } else { x.stride },
        }
        .capped()
    }

    /// The terms of a polynomial with no gaps beyond its stride.
    fn row(&self) -> f64 {
        self.span / self.stride.max(1) as f64 + 1.0
    }

    fn capped(self) -> Self {
        Self { terms: self.terms.min(self.row()), ..self }
    }

    pub fn bytes<T>(&self) -> f64 {
        bytes::<T>(self.terms, self.bits + self.rounded_bits)
    }

    /// Refuses a polynomial of this size.
    pub fn check<T>(&self, limits: &Limits) -> Result<(), Error> {
        if self.terms >= self.row() {
            check_terms(self.terms - 1.0, limits)?;
        }
        check_number(self.bits, limits)?;
        Ok(limits.check_memory(self.bytes::<T>())?)
    }
}

/// The number of monomials of degree `n` in `terms` variables: C(n + terms − 1, n).
pub(crate) fn monomials(terms: f64, n: f64) -> f64 {
    let (few, many) = (n.min(terms - 1.0), n.max(terms - 1.0));
    // The count passes the range of a float before 1,100 factors.
    (1..=few.min(1100.0) as u32).fold(1.0, |count, k| count * (many + f64::from(k)) / f64::from(k))
}

/// Logarithms to base 2 of the magnitude and the denominator of an exact number.
#[derive(Clone, Copy)]
struct Length {
    size: f64,
    denominator: f64,
}

impl Length {
    const ZERO: Self = Self { size: f64::NEG_INFINITY, denominator: 0.0 };

    fn of<T: Num>(c: &T) -> Self {
        if let Some(x) = cast_ref::<Int>(c) {
            Self { size: log2(x), denominator: 0.0 }
        } else if let Some(x) = cast_ref::<Rat>(c) {
            Self { size: log2(x.numer()) - log2(x.denom()), denominator: log2(x.denom()) }
        } else if let Some(z) = cast_ref::<Complex<Int>>(c) {
            Self::of_parts(z)
        } else if let Some(z) = cast_ref::<Complex<Rat>>(c) {
            Self::of_parts(z)
        } else if let Some(ball) = cast_ref::<Ball>(c) {
            Self::of_parts(ball.midpoint()).plus(Self::of(ball.radius()))
        } else {
            match cast_ref::<Number>(c) {
                Some(Number::Int(x)) => Self::of(x),
                Some(Number::Rat(x)) => Self::of(x),
                Some(Number::Complex(z)) => Self::of_parts(z),
                _ => Self::ZERO,
            }
        }
    }

    fn of_parts<T: Num>(z: &Complex<T>) -> Self {
        Self::of(&z.re).plus(Self::of(&z.im))
    }

    fn plus(self, other: Self) -> Self {
        let (low, high) = (self.size.min(other.size), self.size.max(other.size));
        let size = if low.is_finite() { high + (1.0 + (low - high).exp2()).log2() } else { high };
        Self { size, denominator: self.denominator.max(other.denominator) }
    }
}

fn log2(x: &Int) -> f64 {
    x.to_i64().map_or_else(|| x.bit_length() as f64, |word| (word.unsigned_abs() as f64).log2())
}

/// Whether the coefficients get longer as they are multiplied.
pub(crate) fn grows<T: Num>(a: &impl Storage<T>) -> bool {
    a.terms().any(|(_, c)| is_rational(c))
}

fn bytes<T>(cells: f64, bits: f64) -> f64 {
    cells * (size_of::<T>() as f64 + bits / 8.0)
}

/// Refuses to write out the coefficients of this degree.
pub(crate) fn check_terms(degree: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_dense_degree(degree)?)
}

/// Refuses an exact number of this many bits.
pub(crate) fn check_number(bits: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_exact_digits(bits * LOG10_2)?)
}

/// Refuses to keep this many coefficients of this many bits.
pub(crate) fn check_memory<T>(cells: f64, bits: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_memory(bytes::<T>(cells, bits))?)
}

/// Refuses a vector that reaches this index.
pub(crate) fn check_vector<T>(index: u64) -> Result<(), Error> {
    check_memory::<T>(index as f64, 0.0, &Limits::new())
}

/// Refuses to compute this many intermediate values of this many bits.
pub(crate) fn check_working<T>(cells: f64, bits: f64, limits: &Limits) -> Result<(), Error> {
    let (working, limit) = (bytes::<T>(cells, bits), WORKING_FACTOR * limits.memory() as f64);
    if working <= limit {
        return Ok(());
    }
    Err(Error::limit(format!(
        "intermediate results of about {working:.1E} bytes are past the limit of {limit} bytes"
    )))
}

/// About how much memory a coefficient takes.
pub(crate) fn bytes_of<T: Num>(c: &T) -> f64 {
    let Length { size, denominator } = Length::of(c);
    bytes::<T>(1.0, (size + 2.0 * denominator).max(0.0))
}
