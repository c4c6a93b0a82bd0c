//! Estimates of how large a result will be, made before the work so that a refusal is quick.

mod budget;
mod length;
mod refusal;
mod support;

use numtower::{Limits, Num};

pub(crate) use budget::Budget;
pub(crate) use length::bytes_of;
use length::{Length, rounded_bits};
pub(crate) use refusal::{check_memory, check_number, check_terms, check_vector, check_working};
pub(crate) use support::{Support, gcd};

use crate::coefficient::{common_denominator, is_rational, to_exact};
use crate::{Error, Storage};

/// Up to this length a product of two numbers costs about as much as writing it down.
const SHORT_BITS: f64 = 4096.0;

/// About how many terms a polynomial has, and how long they are.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub terms: f64,
    /// The length of an exact coefficient, numerator and denominator together. It is taken from
    /// the sum of the coefficients' sizes, which bounds those of a product.
    pub bits: f64,
    /// The part of `bits` that is the longest denominator.
    pub denominator: f64,
    /// Whether every coefficient is an integer, a fraction or a complex number of them.
    pub is_rational: bool,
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

    pub fn of_constant<T: Num>(c: &T) -> Self {
        Self::of_terms([(0, c)].into_iter())
    }

    /// The exponents must rise.
    pub fn of_terms<'a, T: Num>(terms: impl Iterator<Item = (u64, &'a T)>) -> Self {
        let (mut support, mut total) = (Support::default(), Length::ZERO);
        let (mut rounded, mut all_rational) = (0.0, true);
        for (k, c) in terms {
            (support, total) = (support.with(k), total.plus(Length::of(c)));
            rounded = rounded_bits(c).max(rounded);
            all_rational &= is_rational(c);
        }
        Self {
            terms: support.terms as f64,
            bits: total.bits(),
            denominator: total.denominator,
            is_rational: all_rational,
            rounded_bits: rounded,
            low: support.low as f64,
            span: support.span as f64,
            stride: support.stride,
        }
    }

    /// The size of `a` where up to `pieces` of its terms meet in one coefficient of a result, which
    /// is then over their common denominator.
    pub fn mixing<T: Num>(self, a: &impl Storage<T>, pieces: f64, limits: &Limits) -> Self {
        if self.denominator == 0.0 || pieces < 2.0 {
            return self;
        }
        // What is longer than the second bound will be refused whatever its length.
        let room = (pieces * self.denominator).min(limits.memory() as f64 / self.terms);
        let exact: Vec<_> = a.terms().filter_map(|(_, c)| to_exact(c)).collect();
        let fits = |bits: u64| if bits as f64 <= room { Ok(()) } else { Err(()) };
        let common = common_denominator(exact.iter().flat_map(|c| [&c.re, &c.im]), fits);
        let length = common.map_or(room, |common| (common.bit_length() - 1) as f64);
        let more = (length - self.denominator).max(0.0);
        Self { bits: self.bits + 2.0 * more, denominator: self.denominator + more, ..self }
    }

    /// A polynomial with a term at every `stride` exponents from `low` to `degree`.
    pub fn full(low: u64, degree: u64, stride: u64, bits: f64) -> Self {
        Self {
            terms: ((degree - low) / stride + 1) as f64,
            bits,
            denominator: 0.0,
            is_rational: true,
            rounded_bits: 0.0,
            low: low as f64,
            span: (degree - low) as f64,
            stride,
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        if self.terms == 0.0 || other.terms == 0.0 {
            return if self.terms == 0.0 { *other } else { *self };
        }
        let (low, gap) = (self.low.min(other.low), (self.low - other.low).abs());
        Self {
            terms: self.terms + other.terms,
            bits: self.bits.max(other.bits),
            denominator: self.denominator.max(other.denominator),
            low,
            span: self.top().max(other.top()) - low,
            stride: gcd(gcd(self.stride, other.stride), gap as u64),
            ..self.times(other)
        }
        .capped()
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            terms: self.terms * other.terms,
            bits: self.bits + other.bits,
            denominator: self.denominator + other.denominator,
            is_rational: self.is_rational && other.is_rational,
            rounded_bits: self.rounded_bits.max(other.rounded_bits),
            low: self.low + other.low,
            span: self.span + other.span,
            stride: gcd(self.stride, other.stride),
        }
        .capped()
    }

    /// What a product of a coefficient of each costs, counted in bits written.
    pub fn product_cost(&self, other: &Self) -> f64 {
        let (a, b) = (self.length(), other.length());
        (a + b) * (a.min(b) / SHORT_BITS).max(1.0).sqrt()
    }

    pub fn pow(&self, exponent: u64) -> Self {
        let n = exponent as f64;
        let terms = monomials(self.terms, n);
        let (bits, denominator) = (self.bits * n, self.denominator * n);
        Self { terms, bits, denominator, low: self.low * n, span: self.span * n, ..*self }.capped()
    }

    /// The size of this polynomial evaluated at another.
    pub fn at(&self, x: &Self) -> Self {
        let power = x.pow(self.top() as u64);
        let low = x.low * self.low;
        Self {
            terms: power.terms * self.terms,
            low,
            span: power.top() - low,
            stride: if self.terms > 1.0 { gcd(x.stride, x.low as u64) } else { x.stride },
            ..power.times(self)
        }
        .capped()
    }

    /// The terms of a polynomial with no gaps beyond its stride.
    pub fn row(&self) -> f64 {
        self.span / self.stride.max(1) as f64 + 1.0
    }

    fn top(&self) -> f64 {
        self.low + self.span
    }

    /// The bits of a coefficient, exact or rounded.
    pub fn length(&self) -> f64 {
        self.bits + self.rounded_bits
    }

    fn capped(self) -> Self {
        Self { terms: self.terms.min(self.row()), ..self }
    }

    pub fn bytes<T>(&self) -> f64 {
        refusal::bytes::<T>(self.terms, self.length())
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

/// Whether the coefficients get longer as they are multiplied.
pub(crate) fn grows<T: Num>(a: &impl Storage<T>) -> bool {
    a.terms().any(|(_, c)| is_rational(c))
}
