//! Rational roots, and the classroom list of candidates for them.

use std::collections::BTreeSet;

use numtower::{Complex, Int, Limits, Rat, Tower, Zero};

use super::typed::Cleared;
use crate::exact::dense::leading;
use crate::{Basis, Error, Poly, Storage};

/// Candidates are listed only if trial division this far factors both ends of the polynomial.
const TRIAL_LIMIT: u64 = 1_000_000;

/// The most pairs of divisors that are listed.
const LIST_LIMIT: usize = 100_000;

impl Cleared {
    /// The rational roots with their multiplicities, ascending.
    pub(super) fn rational_roots(self) -> Vec<(Rat, u64)> {
        let mut roots = Vec::from_iter((self.zeros > 0).then(|| (Rat::zero(), self.zeros)));
        // A real root of a complex polynomial is a root of both its parts, as often.
        for (factor, multiplicity) in self.rest.real_divisor().square_free() {
            let found = factor.rational_roots().0.into_iter();
            roots.extend(found.map(|Complex { re, .. }| (re, multiplicity as u64)));
        }
        roots.sort();
        roots
    }
}

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The rational roots with their multiplicities, ascending. No integer is factored to find them.
    ///
    /// ```
    /// # use {numtower::{Int, Rat}, poly::Poly};
    /// let p: Poly<Int> = "(2x - 1)^2(x + 2^89 - 1)(x^2 - 2)".parse()?;
    /// let roots = p.rational_roots()?;
    /// assert_eq!(roots[0].0.to_string(), "-618970019642690137449562111");
    /// assert_eq!(roots[1], (Rat::new(1, 2), 2));
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero, or is past the limits.
    pub fn rational_roots(&self) -> Result<Vec<(Rat, u64)>, Error> {
        let limits = Limits::new();
        Ok(Cleared::new(self.enclosure(&limits)?.terms(), &limits)?.rational_roots())
    }

    /// What the rational root theorem allows, ascending: ±a/b, where a divides the lowest coefficient and b
    /// the leading one once denominators are cleared. 0 is listed if it is a root.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let candidates = "2x^3 + x - 3".parse::<Poly<Int>>()?.rational_candidates()?;
    /// let text: Vec<_> = candidates.iter().map(|c| c.to_string()).collect();
    /// assert_eq!(text, ["-3", "-3/2", "-1", "-1/2", "1/2", "1", "3/2", "3"]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero or not real, if trial division up to a million does not factor those two
    /// coefficients, or if there are more than 100,000 pairs of divisors.
    pub fn rational_candidates(&self) -> Result<Vec<Rat>, Error> {
        let p = self.real_typed("to list candidates")?;
        // Only the ends matter, so the gaps between the terms can go.
        let packed = Poly::sparse((0..).zip(p.terms().map(|(_, c)| c.clone())));
        let whole = Cleared::real(&packed, &Limits::new())?.rest.re;
        let (numerators, denominators) = (divisors(&whole[0])?, divisors(leading(&whole))?);
        if numerators.len() * denominators.len() > LIST_LIMIT {
            return Err(too_many());
        }
        let mut candidates = BTreeSet::from_iter(p.coefficient(0).is_zero().then(Rat::zero));
        for (a, b) in numerators.iter().flat_map(|a| denominators.iter().map(move |b| (a, b))) {
            let candidate = Rat::new(a.clone(), b.clone());
            candidates.extend([-&candidate, candidate]);
        }
        Ok(candidates.into_iter().collect())
    }
}

fn too_many() -> Error {
    Error::limit(format!("the candidates are past the limit of {LIST_LIMIT} pairs of divisors"))
}

/// The positive divisors of a number that is not zero.
fn divisors(n: &Int) -> Result<Vec<Int>, Error> {
    let too_hard = || {
        Error::limit(format!(
            "listing candidates needs the divisors of a number of {} digits, which is past the limit of \
             trial division; the rational roots themselves do not need them",
            n.digit_count()
        ))
    };
    if n.digit_count() > 1000 {
        return Err(too_hard());
    }
    let (mut rest, mut divisors) = (n.abs(), vec![Int::ONE]);
    for trial in (2..=TRIAL_LIMIT).filter(|&trial| trial == 2 || trial % 2 == 1) {
        let is_last = rest < trial * trial;
        if is_last || rest.rem_u64(trial) == 0 {
            let prime = if is_last { rest.clone() } else { Int::from(trial) };
            let coprime = divisors.len();
            while !rest.is_one() && rest.rem(&prime).is_zero() {
                rest = rest.quo(&prime);
                let next: Vec<Int> =
                    divisors[divisors.len() - coprime..].iter().map(|d| d * &prime).collect();
                divisors.extend(next);
                if divisors.len() > LIST_LIMIT {
                    return Err(too_many());
                }
            }
        }
        if rest.is_one() {
            return Ok(divisors);
        }
    }
    Err(too_hard())
}
