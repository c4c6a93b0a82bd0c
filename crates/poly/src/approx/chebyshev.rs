//! The coefficients of a Chebyshev series, as proved integrals.
//!
//! With x = sin(πt/2) on the standard interval, cₖ = ∫ f(x)·cos(kπ(1 − t)/2) dt from −1 to 1, and c₀ is
//! half of that. One set of Taylor models of f(x(t)) serves for every k.

use numtower::{Elementary, Field, Num, Number, Sci, Zero};

use crate::Error;
use crate::model::{Expander, Piece, Series, Span, at_digits, hull, log_size, magnitude};
use crate::quadrature::proved::{Panel, cover};

/// The formula as a function of t.
struct Angular<'a> {
    expander: &'a Expander<'a>,
    span: &'a Span,
}

impl Angular<'_> {
    /// x and cos(πt/2) at an exact t. At -1, 0 and 1 they are as exact as the ends.
    fn point(&self, t: &Sci, digits: u64) -> Result<[Sci; 3], Error> {
        // Near an end, x differs from it only by the square of the distance.
        let digits = digits
            + (-2.0 * log_size(&(Sci::ONE - t.abs()))).clamp(0.0, digits as f64 * 4.0) as u64;
        let (sine, cosine) = match t.is_zero() || t.abs() == 1 {
            true => (t.clone(), Sci::ONE - t.abs()),
            false => {
                let angle = Sci::pi(digits) * t / 2;
                (angle.sin()?, angle.cos()?)
            }
        };
        let x = self.span.point(&Number::from(sine.clone()).simplify()).to_sci(digits)?;
        Ok([x, sine, cosine].map(|value| at_digits(&value, digits)))
    }

    /// The Taylor coefficients of x(t). Over a ball, all three values are monotonic on each side of 0.
    fn series(&self, t: &Sci, order: usize, digits: u64) -> Result<Vec<Sci>, Error> {
        let [x, sine, cosine] = match t.ends()? {
            (low, high) if low == high => self.point(&low, digits)?,
            (low, high) => {
                let [a, b] =
                    [low.max((-1).into()), high.min(1.into())].map(|end| self.point(&end, digits));
                let (a, mut b) = (a?, b?);
                if t.may_be_zero() {
                    b[2] = hull(&b[2], &Sci::ONE, digits)?;
                }
                let both = |k: usize| {
                    hull(&a[k], &b[k], 5 * digits).map(|range| at_digits(&range, digits))
                };
                [both(0)?, both(1)?, both(2)?]
            }
        };
        let [a, b] = &self.span.ends;
        let (mut factor, rate) =
            (at_digits(&((b - a) / 2).to_sci(digits)?, digits), Sci::pi(digits) / 2);
        let term = |k: usize| {
            factor = &factor * &rate / k;
            let term = &factor * if k % 2 == 1 { &cosine } else { &sine };
            if k % 4 < 2 { term } else { -term }
        };
        Ok([x].into_iter().chain((1..=order).map(term)).collect())
    }
}

impl Series for Angular<'_> {
    fn expander(&self) -> &Expander<'_> {
        self.expander
    }

    fn expand(&self, sites: &[Sci], order: usize, digits: u64) -> Result<Vec<Vec<Sci>>, Error> {
        let distance = log_size(&(Sci::ONE - sites[sites.len() - 1].to_exact().abs()));
        let digits = digits + (-2.0 * distance).clamp(0.0, digits as f64) as u64;
        self.expander.compose(
            &|order| sites.iter().map(|t| self.series(t, order, digits)).collect(),
            order,
            digits,
        )
    }

    fn argument(&self, t: &Sci) -> Sci {
        self.point(t, 20).map_or_else(|_| t.clone(), |[x, ..]| x)
    }
}

pub(super) fn coefficients(
    expander: &Expander,
    span: &Span,
    degree: usize,
    digits: u64,
) -> Result<Vec<Number>, Error> {
    let whole = Piece { low: (-1).into(), high: 1.into() };
    let mut sums = vec![Sci::ZERO; degree + 1];
    for panel in cover(&Angular { expander, span }, &whole, &[], digits)? {
        for (sum, part) in sums.iter_mut().zip(against_cosines(&panel, degree, digits, expander)?) {
            *sum = sum.add_at(&part, digits)?;
        }
    }
    sums[0] = &sums[0] / 2;
    Ok(sums
        .into_iter()
        .map(|sum| if sum.is_zero() { Number::zero() } else { sum.into() })
        .collect())
}

/// The integral over one panel for each k. With s = t − center, the cosine is cos(φ − ωs). Its Taylor
/// series is cut where (ωs)ʲ/j!, which bounds the rest, is negligible.
fn against_cosines(
    panel: &Panel,
    degree: usize,
    digits: u64,
    expander: &Expander,
) -> Result<Vec<Sci>, Error> {
    let (rate, reach) = (Sci::pi(digits) / 2, panel.model.reach.clone().with_precision(12));
    let (swing, mut count, mut rest) =
        (magnitude(&(&rate * degree * &reach)).with_precision(12), 0, Sci::ONE);
    while !rest.is_zero() && log_size(&rest) > -(digits as f64) {
        count += 1;
        rest = (rest * &swing).checked_div(&count.into())?;
    }
    expander.spend(count * (panel.terms.len() + 3 * degree) + 200 * degree, digits)?;
    let height =
        panel.terms.iter().rev().fold(Sci::ZERO, |sum, term| sum * &reach + magnitude(term));
    let error = (height * rest + &panel.model.remainder) * &panel.width;
    let moments = panel.moments(count)?;
    let integral = |k: usize| {
        let omega = &rate * k;
        let phase = &omega * (Sci::ONE - &panel.model.center);
        let (waves, mut factor) = ([phase.cos()?, phase.sin()?], Sci::ONE.with_precision(digits));
        let mut sums = [Sci::ZERO, Sci::ZERO];
        for (j, moment) in moments.iter().enumerate() {
            let term = &factor * moment;
            sums[j % 2] += if j % 4 < 2 { term } else { -term };
            factor = factor * &omega / (j + 1);
        }
        Ok((&sums[0] * &waves[0] + &sums[1] * &waves[1]).widened(&error))
    };
    (0..=degree).map(integral).collect()
}
