//! The condition number of each root.

use num_traits::Zero;
use numtower::{Complex, Int, Limits, Sci, Tower};

use super::binary::{Ball, Point};
use super::landscape::{Landscape, majorant, size};
use super::prove::Disc;
use super::{Root, decimal};
use crate::{Basis, Enclosure, Error, Poly, Storage};

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// For each of this polynomial's [`roots`](Self::roots), its condition number
    /// Σ|aₖ||z|ᵏ / |z·p′(z)|, estimated to two digits and rounded up.
    ///
    /// A relative change of ε in each coefficient of the powers of x moves a simple root z by up to
    /// about that many times ε·|z|. For a multiple root no such factor exists, and the entry is
    /// `None`. The root 0 does not move at all.
    ///
    /// ```
    /// use numtower::Rat;
    /// use poly::Poly;
    ///
    /// let p: Poly<Rat> = "(x - 100)(x - 101)".parse()?;
    /// let conditions = p.condition_numbers(&p.roots(10)?)?;
    /// assert_eq!(conditions[0].as_ref().unwrap().to_string(), "410");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the multiplicities of the roots do not add up to the degree.
    pub fn condition_numbers(&self, roots: &[Root]) -> Result<Vec<Option<Sci>>, Error> {
        self.enclosure(&Limits::new())?.condition_numbers(roots)
    }
}

impl Enclosure {
    /// As [`Poly::condition_numbers`], for the polynomial of the midpoints.
    ///
    /// # Errors
    /// If the multiplicities of the roots do not add up to the degree.
    pub fn condition_numbers(&self, roots: &[Root]) -> Result<Vec<Option<Sci>>, Error> {
        // A power of x cancels from the quotient, and could overflow its parts.
        let zeros = self.terms().first().map_or(0, |term| term.0);
        let sizes: Vec<_> =
            self.terms().iter().map(|(power, term)| (power - zeros, size(term))).collect();
        let counted = |root: &Root| if root.center.is_zero() { 0 } else { root.multiplicity };
        let count: u128 = roots.iter().map(|root| u128::from(counted(root))).sum();
        let Some(&(_, leading)) = sizes.last().filter(|top| u128::from(top.0) == count) else {
            return Err(Error::undefined("condition numbers need all roots of the polynomial"));
        };
        // An exact root has few digits, but the next root may need many to differ from it.
        let parts = roots.iter().flat_map(|root| [&root.center.re, &root.center.im]);
        let bits = parts.map(|part| part.coefficient().bit_length()).max().unwrap_or(0) as i64 + 64;
        let disc =
            |root: &Root| Disc { ball: binary(&root.center, bits).into(), is_mirrored: false };
        let discs: Vec<_> = roots.iter().map(disc).collect();
        let landscape = Landscape::new(discs.iter().zip(roots.iter().map(counted)));
        let condition = |(Disc { ball, .. }, root): (&Disc, &Root)| {
            if ball.center.is_zero() {
                return Some(Sci::zero());
            }
            let others = landscape
                .seen_from(&ball.center)
                .into_iter()
                .filter(|near| !near.distance.is_zero());
            let slope =
                others.fold(leading, |slope, near| slope * near.distance.pow(near.multiplicity));
            let size = ball.center.abs();
            (root.multiplicity == 1)
                .then(|| decimal::round_up(majorant(&sizes, size) / (size * slope)))
        };
        Ok(discs.iter().zip(roots).map(condition).collect())
    }
}

/// The stored value in binary.
fn binary(center: &Complex<Sci>, bits: i64) -> Point {
    let part = |part: &Sci| {
        let digits = Ball::from(Point::real(part.coefficient().clone()));
        let power = Ball::from(Point::real(Int::pow10(part.exponent().unsigned_abs())));
        let scaled = if part.exponent() < 0 {
            digits.div(&power, bits)
        } else {
            Some(digits.mul(&power, bits))
        };
        scaled.map_or_else(Point::zero, |ball| ball.center)
    };
    let Point { re, exponent, .. } = part(&center.im);
    &part(&center.re) + &Point { re: Int::zero(), im: re, exponent }
}
