//! Exact coefficients over one denominator, where arithmetic needs no gcd at each step.

use num_traits::Zero;
use numtower::{Complex, Int, Num, Rat};

use crate::Error;
use crate::coefficient::{cleared, common_denominator, from_exact, to_exact};
use crate::storage::Storage;

/// A polynomial as Gaussian integers over a positive denominator.
pub(crate) struct Whole {
    /// By rising exponent.
    pub terms: Vec<(u64, Complex<Int>)>,
    pub denominator: Int,
}

impl Whole {
    /// `None` unless every coefficient is an integer, a rational or a complex number of them.
    pub fn of<'a, T: Num>(terms: impl Iterator<Item = (u64, &'a T)>) -> Option<Self> {
        Self::mixing(terms, u64::MAX)
    }

    /// Also `None` if the common denominator is much longer than that of any `pieces` terms, which
    /// is all that a coefficient of the result needs.
    pub fn mixing<'a, T: Num>(
        terms: impl Iterator<Item = (u64, &'a T)>,
        pieces: u64,
    ) -> Option<Self> {
        let exact: Vec<_> = terms.map(|(k, c)| Some((k, to_exact(c)?))).collect::<Option<_>>()?;
        let parts = || exact.iter().flat_map(|(_, c)| [&c.re, &c.im]);
        let longest = parts().map(|part| part.denom().bit_length()).max().unwrap_or(0);
        let room = pieces.saturating_mul(2 * longest).saturating_add(64);
        let fits = |bits| if bits <= room { Ok(()) } else { Err(()) };
        let denominator = common_denominator(parts(), fits).ok()?;
        let clear = |part: &Rat| cleared(part, &denominator);
        let terms = exact.iter().map(|(k, c)| (*k, Complex::new(clear(&c.re), clear(&c.im))));
        Some(Self { terms: terms.collect(), denominator })
    }

    /// The coefficients of exponents `low`, `low + stride`, and so on, which must be all there are.
    pub fn spread(&self, low: u64, stride: u64) -> Vec<Complex<Int>> {
        let mut row = Vec::new();
        for (k, c) in &self.terms {
            row.resize_with(((k - low) / stride) as usize, Complex::zero);
            row.push(c.clone());
        }
        row
    }

    /// Undoes `spread`, and divides by `denominator`.
    pub fn gather<T: Num, S: Storage<T>>(
        row: Vec<Complex<Int>>,
        (low, stride): (u64, u64),
        denominator: &Int,
    ) -> Result<S, Error> {
        let terms = row.into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        S::from_terms(terms.map(|(k, c)| (low + k as u64 * stride, fraction(c, denominator))))
    }
}

/// A quotient as a coefficient of the exact type that the numbers came from.
pub(super) fn fraction<T: Num>(numerator: Complex<Int>, denominator: &Int) -> T {
    let over = |part: Int| match denominator.is_one() || part.is_zero() {
        true => Rat::from(part),
        false => Rat::new(part, denominator.clone()),
    };
    from_exact(Complex::new(over(numerator.re), over(numerator.im)))
}

/// The product with a real factor.
pub(super) fn times(z: &Complex<Int>, factor: &Int) -> Complex<Int> {
    Complex::new(&z.re * factor, &z.im * factor)
}

/// The quotient by a real divisor that leaves no remainder.
pub(super) fn over(z: &Complex<Int>, divisor: &Int) -> Complex<Int> {
    Complex::new(z.re.quo(divisor), z.im.quo(divisor))
}
