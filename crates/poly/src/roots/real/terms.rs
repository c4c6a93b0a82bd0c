//! A real integer polynomial as its non-zero terms, at a cost that is logarithmic in the degree.
//!
//! A dense one is evaluated by the rectangular splitting of Paterson and Stockmeyer: a few powers
//! of x are computed, and most products are then by a coefficient, which is short.

use numtower::{Int, Rat};

use crate::Error;
use crate::roots::binary::{Ball, Point, Wide};
use crate::roots::work::Work;
use crate::size::gcd;

/// The most powers of x that one evaluation keeps.
const MAX_WIDTH: u64 = 64;

/// Up to this degree, a point that is rounded up to a [`Wide`] raises no power by more than 2%.
const WIDE_DEGREE: u64 = 1 << 24;

#[derive(Clone, Debug)]
pub(crate) struct Terms {
    /// By rising power.
    pub terms: Vec<(u64, Int)>,
    /// The size of each coefficient, within a few roundings.
    pub sizes: Vec<Wide>,
    /// Divides every power.
    pub deflation: u64,
}

impl Terms {
    pub fn new(terms: impl Iterator<Item = (u64, Int)>) -> Self {
        let terms: Vec<_> = terms.filter(|(_, term)| !term.is_zero()).collect();
        let sizes = terms.iter().map(|(_, term)| Point::real(term.clone()).abs()).collect();
        let common = |common, &(power, _): &_| if common == 1 { 1 } else { gcd(power, common) };
        Self { deflation: terms.iter().fold(0, common).max(1), terms, sizes }
    }

    /// q(xᵏ), from the coefficients of q.
    pub fn inflated<'a>(coefficients: impl Iterator<Item = &'a Int>, deflation: u64) -> Self {
        Self::new((0..).zip(coefficients).map(|(power, term)| (power * deflation, term.clone())))
    }

    pub fn degree(&self) -> u64 {
        self.terms.last().map_or(0, |term| term.0)
    }

    /// Every root other than 0 lies between 2^-bound and 2^bound in size, by Cauchy's bound.
    pub fn root_bound(&self) -> i64 {
        self.terms.iter().map(|(_, term)| term.bit_length()).max().unwrap_or(0) as i64 + 2
    }

    /// The signs just above 0 and at infinity.
    pub fn end_signs(&self) -> (i32, i32) {
        let sign = |term: Option<&(u64, Int)>| term.map_or(0, |term| term.1.sign());
        (sign(self.terms.first()), sign(self.terms.last()))
    }

    /// The power of each term whose sign differs from that of the one before.
    pub fn sign_changes(&self) -> impl Iterator<Item = u64> {
        let changes = self.terms.windows(2).filter(|pair| pair[0].1.sign() != pair[1].1.sign());
        changes.map(|pair| pair[1].0)
    }

    /// p(−x).
    pub fn reflected(&self) -> Self {
        let term = |(k, c): &(u64, Int)| (*k, if k % 2 == 1 { -c } else { c.clone() });
        Self { terms: self.terms.iter().map(term).collect(), sizes: self.sizes.clone(), ..*self }
    }

    /// x·p′ − m·p, which is xᵐ⁺¹ times the derivative of p/xᵐ.
    pub fn euler(&self, m: u64) -> Self {
        let factor = |k: u64| Int::from(i128::from(k) - i128::from(m));
        Self::new(self.terms.iter().map(|(k, c)| (*k, c * factor(*k))))
    }

    /// A ball around the values on a real ball, within about 2^-bits of the largest term.
    pub fn value(&self, x: &Ball, bits: i64) -> Ball {
        let bits = bits + i64::from((self.degree() + 1).ilog2()) + 8;
        let y = x.pow(self.deflation, bits);
        let width = self.width(&y, bits);
        let mut powers = vec![Ball::integer(1), y];
        for k in 2..=width as usize {
            powers.push(powers[k / 2].mul(&powers[k - k / 2], bits));
        }
        let (stride, powers) = (&powers[width as usize], &powers[..width as usize]);
        let exponent = powers.iter().map(|power| power.center.exponent).min().unwrap_or(0);
        let aligned: Vec<_> = powers.iter().map(|y| y.center.at_exponent(exponent).re).collect();

        let span = width * self.deflation;
        let (mut sum, mut end) = (Ball::integer(0), self.terms.len());
        let mut jump = (1, stride.clone());
        while end > 0 {
            let block = self.terms[end - 1].0 / span;
            let start = self.terms[..end].iter().rposition(|term| term.0 < block * span);
            let start = start.map_or(0, |below| below + 1);
            let (mut re, mut radius) = (Int::ZERO, Wide::ZERO);
            for ((power, term), &size) in self.terms[start..end].iter().zip(&self.sizes[start..]) {
                let k = ((power - block * span) / self.deflation) as usize;
                re += term * &aligned[k];
                radius = radius + size * powers[k].radius;
            }
            let center = Point { exponent, ..Point::real(re) };
            sum = sum.add(Ball { center, radius: radius.up() }, bits);
            let gap = block - start.checked_sub(1).map_or(0, |below| self.terms[below].0 / span);
            if gap > 0 {
                if jump.0 != gap {
                    jump = (gap, stride.pow(gap, bits));
                }
                sum = sum.mul(&jump.1, bits);
            }
            end = start;
        }
        sum
    }

    /// How many powers of y to keep. They are added at one exponent, so their sizes must be near.
    fn width(&self, y: &Ball, bits: i64) -> u64 {
        let count = self.terms.len() as u64;
        if self.degree() / self.deflation > 4 * count || y.center.is_zero() {
            return 1;
        }
        let near = 4 * bits as u64 / (y.center.top().unsigned_abs() + 1);
        count.isqrt().min(near).clamp(1, MAX_WIDTH)
    }

    /// An upper bound on |p⁽ᵒʳᵈᵉʳ⁾|/order! in the disc of the positive radius x, by C(k, j) ≤ kʲ/j!.
    pub fn majorant(&self, order: u64, x: &Point) -> Wide {
        let (size, is_short) = (x.abs().up(), self.degree() <= WIDE_DEGREE);
        let power = |k: u64| match k {
            _ if is_short || k == 0 => size.pow(k),
            _ => Ball::from(x.clone()).pow(k, 96).upper(),
        };
        let terms = self.terms.iter().zip(&self.sizes).rev();
        let (mut sum, mut above) = (Wide::ZERO, self.degree().max(order));
        for (&(k, _), &size) in terms.take_while(|(term, _)| term.0 >= order) {
            sum = (sum * power(above - k) + size * Wide::new(k as f64, 0).pow(order)).up();
            above = k;
        }
        (1..=order).fold(sum * power(above - order), |sum, j| (sum * (j as f64).recip()).up()).up()
    }

    /// The sign at a positive point, exactly.
    pub fn sign_at(&self, x: &Point, work: &Work<'_>) -> Result<i32, Error> {
        let (ball, mut bits) = (Ball::from(x.clone()), x.bits() + 64);
        for attempt in 0.. {
            if let Some(sign) = sign(&self.value(&ball, bits)) {
                return Ok(sign);
            }
            if attempt == 1 && self.has_root(&Rat::dyadic(x.re.clone(), x.exponent)) {
                break;
            }
            bits *= 2;
            work.allow_bits(bits / 2)?;
        }
        Ok(0)
    }

    /// Whether a number other than 0 is a root.
    ///
    /// By Gauss's lemma every partial sum of Horner's rule is then an integer. The rule is run from
    /// the end at which it divides by the larger of numerator and denominator, so no sum grows.
    pub fn has_root(&self, x: &Rat) -> bool {
        let is_large = x.numer().abs() > *x.denom();
        let (factor, divisor) =
            if is_large { (x.denom(), x.numer()) } else { (x.numer(), x.denom()) };
        let (mut sum, mut last) = (Int::ZERO, 0u64);
        for rank in 0..self.terms.len() {
            let (k, term) = &self.terms[if is_large { rank } else { self.terms.len() - 1 - rank }];
            let gap = std::mem::replace(&mut last, *k).abs_diff(*k);
            if !sum.is_zero() {
                if gap.saturating_mul(divisor.bit_length() - 1) > sum.bit_length() {
                    return false;
                }
                let (quotient, remainder) = sum.quo_rem(&divisor.pow(gap));
                if !remainder.is_zero() {
                    return false;
                }
                sum = quotient * factor.pow(gap);
            }
            sum += term;
        }
        sum.is_zero()
    }
}

/// The sign of all of a real ball, if it has one.
pub(super) fn sign(ball: &Ball) -> Option<i32> {
    (!ball.lower().is_zero()).then(|| ball.center.re.sign())
}
