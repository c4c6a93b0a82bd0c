//! The solutions of xᵏ = y: one by Newton's method, and the rest by roots of unity.

use std::f64::consts::PI;

use num_traits::{One, Zero};
use numtower::Int;

use super::Disc;
use crate::Error;
use crate::roots::binary::{Ball, Point, Wide, WideComplex};

/// Takes k-th roots to a fixed relative accuracy.
pub(crate) struct Radicals {
    index: usize,
    bits: i64,
    /// exp(πi·m/k) for m from 0 to k. Those on the axes are exact.
    turns: Vec<Ball>,
}

/// exp(πi/index), within 2^-bits.
pub(crate) fn half_turn(index: usize, bits: i64) -> Result<Ball, Error> {
    Radicals { index, bits: bits + 8, turns: Vec::new() }.principal(&Ball::integer(-1))
}

impl Radicals {
    /// The discs that it gives exceed what their input's radius causes by 2^-bits of their size.
    pub fn new(index: usize, bits: i64) -> Result<Self, Error> {
        // The error of a power of the first turn grows with the exponent.
        let bits = bits + i64::from(index.ilog2()) + 8;
        let mut radicals = Self { index, bits, turns: vec![Ball::integer(1)] };
        if index > 2 {
            let first = radicals.principal(&Ball::integer(-1))?;
            for turn in 1..index.div_ceil(2) {
                radicals.turns.push(radicals.turns[turn - 1].mul(&first, bits));
            }
        }
        if index.is_multiple_of(2) {
            radicals.turns.push(Point { re: Int::zero(), im: Int::one(), exponent: 0 }.into());
        }
        for turn in radicals.turns.len()..=index {
            radicals.turns.push(radicals.turns[index - turn].conj().neg());
        }
        Ok(radicals)
    }

    /// Discs for all k roots of the root in `disc`. `is_real` says that this root is real, and
    /// that the polynomial is. A real one among the results then has a real center.
    pub fn all(&self, disc: &Disc, is_real: bool) -> Result<Vec<Disc>, Error> {
        let index = self.index;
        if is_real {
            let is_negative = disc.ball.center.re.is_negative();
            let size =
                self.principal(&if is_negative { disc.ball.neg() } else { disc.ball.clone() })?;
            let turned = |turn: usize| Disc {
                ball: size.mul(&self.turns[turn], self.bits),
                is_mirrored: !turn.is_multiple_of(index),
            };
            return Ok((usize::from(is_negative)..=index).step_by(2).map(turned).collect());
        }
        let first = self.principal(&disc.ball)?;
        let turned = |turn: usize| {
            let ball = first.mul(&self.turns[turn % index], self.bits);
            Disc {
                ball: if turn < index { ball } else { ball.neg() },
                is_mirrored: disc.is_mirrored,
            }
        };
        Ok((0..2 * index).step_by(2).map(turned).collect())
    }

    /// A disc with a k-th root of each point of `y`, near the one of the least argument.
    ///
    /// If t = y/xᵏ − 1, then x·(1 + t)^(1/k) is a k-th root of y. For |t| ≤ ½ the binomial series
    /// puts it within |x|·|t|²/k of x·(1 + t/k), as its j-th coefficient is at most 1/(jk) in size.
    fn principal(&self, y: &Ball) -> Result<Ball, Error> {
        let (index, rough) = (self.index as u64, y.center.approximate());
        let (size, spare) = (rough.abs(), i64::from(index.ilog2()) + 4);
        if size.is_zero() || y.radius > size.shifted(-4) {
            return Err(Error::undecided("a root is too uncertain to take its roots".to_owned()));
        }
        let angle =
            if y.center.im.is_zero() && y.center.re.is_negative() { PI } else { rough.arg() };
        let modulus = size.root_up(index).down();
        let mut x = Point::round(WideComplex::from_polar(modulus, angle / index as f64), 52);
        let floor = (y.radius / size).max(Wide::two_to(-self.bits));
        let mut accuracy = 48;
        for _ in 0..u64::BITS {
            let bits = (2 * accuracy + 8).min(self.bits) + 2 * spare;
            let power = Ball::from(x.clone()).pow(index, bits);
            let excess = y.clone().add(power.neg(), bits);
            let length = bits + (excess.upper() / size).exponent().min(0);
            let scaled = power.mul(&Ball::integer(index as i64), bits);
            let Some(ratio) = excess.div(&scaled, length) else { break };
            let t = ratio.upper() * index as f64;
            let rest = (x.abs() * t * ratio.upper()).up();
            let x_ball = Ball::from(x);
            let next = x_ball.mul(&ratio, length.max(8)).add(x_ball, bits).widened(rest);
            if t < Wide::two_to(-1) && next.radius <= next.center.abs() * floor * 4.0 {
                return Ok(next);
            }
            accuracy = (next.center.abs() / next.radius).exponent().max(accuracy);
            x = next.center;
        }
        Err(Error::undecided("Newton's method did not converge on a binomial".to_owned()))
    }
}
