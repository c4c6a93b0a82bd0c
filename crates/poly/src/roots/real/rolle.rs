//! Isolates the positive roots of a sparse polynomial by Rolle's theorem, at any precision.
//!
//! If the signs of the coefficients change at the power m, then x·p′ − m·p has one change fewer.
//! Between its positive roots p/xᵐ is monotonic, so p has at most one there. This is Laguerre's
//! proof of Descartes' rule, and it ends at a polynomial with at most one change, and so at most one
//! root. From there, the roots of each polynomial of the chain separate those of the one before.
//! The cost grows with the terms and the logarithm of the degree.

use numtower::Rat;

use super::RealRoot;
use super::bracket::{Bracket, Curve, ends, two_to};
use super::terms::sign;
use crate::Error;
use crate::roots::binary::{Ball, Point};
use crate::roots::root_set::ball_of;
use crate::roots::work::Work;

/// A ball of up to this many bits is searched for a rational root.
const RATIONAL_BITS: i64 = 4096;

/// A short interval that may hold roots. Together, such intervals hold all the positive ones.
struct Cover {
    ball: Ball,
    /// None if p is too small there to have a sign, so that it has any number of roots.
    bracket: Option<Bracket>,
}

/// The positive roots, ascending. None if `most_bits` bits do not tell them apart.
pub(super) fn roots(
    curve: &Curve,
    most_bits: i64,
    work: &Work<'_>,
) -> Result<Option<Vec<RealRoot>>, Error> {
    let mut chain: Vec<Curve> = Vec::new();
    loop {
        let last = &chain.last().unwrap_or(curve).value;
        let Some(power) = last.sign_changes().nth(1) else { break };
        chain.push(Curve::new(last.euler(power)));
    }
    let levels = || chain.iter().rev().chain([curve]);
    let bound = two_to(levels().map(|level| level.value.root_bound()).max().unwrap_or(0));
    let mut bits = 48 + i64::from(curve.value.degree().ilog2());
    while bits <= most_bits {
        let covers = levels()
            .try_fold(Vec::new(), |turns, level| cover(level, &turns, &bound, bits, work))?;
        let root = |Cover { ball, bracket }| match bracket {
            Some(bracket) => Some(RealRoot::Bracketed(Box::new(bracket), 1)),
            None => rational_root(curve, &ball, bits),
        };
        if let Some(roots) = covers.into_iter().map(root).collect() {
            return Ok(Some(roots));
        }
        bits *= 2;
    }
    Ok(None)
}

/// Covers the roots of a curve that has at most one between any two `turns`, and none past `bound`.
fn cover(
    curve: &Curve,
    turns: &[Cover],
    bound: &Point,
    bits: i64,
    work: &Work<'_>,
) -> Result<Vec<Cover>, Error> {
    let p = &curve.value;
    let crossing = |ends, sign| {
        let mut bracket = Bracket::new(ends, sign, None);
        Ok::<_, Error>(Cover { ball: bracket.narrow(curve, bits, work)?, bracket: Some(bracket) })
    };
    let ((mut before, last), mut from) = (p.end_signs(), Point::zero());
    let mut covers = Vec::new();
    for Cover { ball, .. } in turns {
        let (throughout, [low, high]) = (sign(&p.value(ball, bits + 32)), ends(ball));
        let sign_at = |end| throughout.map_or_else(|| p.sign_at(end, work), Ok);
        let (left, right) = (sign_at(&low)?, sign_at(&high)?);
        if before * left < 0 {
            covers.push(crossing([from, low], before)?);
        }
        covers.extend(throughout.is_none().then(|| Cover { ball: ball.clone(), bracket: None }));
        (from, before) = (high, right);
    }
    if before * last < 0 {
        covers.push(crossing([from, bound.clone()], before)?);
    }
    Ok(covers)
}

/// The simplest fraction in the ball, if it is a root and the ball holds no other.
fn rational_root(curve: &Curve, ball: &Ball, bits: i64) -> Option<RealRoot> {
    if bits > RATIONAL_BITS {
        return None;
    }
    let exact = |x: &Point| Rat::dyadic(x.re.clone(), x.exponent);
    let [low, high] = ends(ball).each_ref().map(exact);
    let value = exact(&ball.center).convergents().find(|x| low <= *x && *x <= high)?;
    // Where the first j derivatives vanish, applying x·d/dx j times gives xʲ times the next.
    let (mut derivative, mut multiplicity): (_, u64) = (curve.value.clone(), 0);
    while derivative.has_root(&value) {
        (derivative, multiplicity) = (derivative.euler(0), multiplicity + 1);
    }
    let x = ball_of(&value, 2 * bits);
    let leading = (1..=multiplicity).fold(derivative.value(&x, 2 * bits).lower(), |size, j| {
        (size / (x.upper() * j as f64)).down()
    });
    if multiplicity == 0 || leading.is_zero() {
        return None;
    }
    let above = &x.center + &two_to(x.center.top() - bits);
    let gap = curve.clearance(&above, multiplicity, leading);
    (gap > ball.radius * 4.0).then_some(RealRoot::Rational { value, multiplicity, gap })
}
