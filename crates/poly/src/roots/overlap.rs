//! Which decimal discs meet each other, or a root of another factor.

use numtower::{Complex, Int, Ordered, Sci};

use super::binary::{Ball, Point};
use super::root_set::{ball_of, majorant, size};
use super::{Root, decimal};
use crate::{Enclosure, Error};

/// The digits of a distance.
const DISTANCE_DIGITS: u64 = 20;

/// The stored value of `b` less that of `a`.
pub(super) fn offset(a: &Complex<Sci>, b: &Complex<Sci>) -> Result<Complex<Sci>, Error> {
    let part = |a: &Sci, b: &Sci| b.to_exact().sub_at(&a.to_exact(), DISTANCE_DIGITS);
    Ok(Complex::new(part(&a.re, &b.re)?, part(&a.im, &b.im)?))
}

/// The place along a slanted line. Roots often share a real or an imaginary part, but seldom this.
pub(super) fn slant(z: &Complex<Sci>) -> Result<Sci, Error> {
    Ok(z.re.add_at(&z.im.mul_at(&Sci::exact(618_034, -6), DISTANCE_DIGITS)?, DISTANCE_DIGITS)?)
}

/// The pairs of roots whose squares meet, once each is wider by its `reach`. The search may end when it
/// has `enough`.
pub(super) fn pairs(
    roots: &[Root],
    reach: impl Fn(&Root) -> Sci,
    enough: usize,
) -> Result<Vec<[usize; 2]>, Error> {
    let square = |root: &Root| root.center().map(|part| part.widened(&reach(root)));
    let squares: Vec<_> = roots.iter().map(square).collect();
    let span = |(index, z)| Ok((slant(z)?.ends()?, index));
    let mut spans = squares.iter().enumerate().map(span).collect::<Result<Vec<_>, Error>>()?;
    spans.sort();
    let meet = |a: &Sci, b: &Sci| a.certain_cmp(b).is_none_or(|order| order.is_eq());
    let mut pairs = Vec::new();
    for (k, ((_, end), i)) in spans.iter().enumerate() {
        let near = spans[k + 1..]
            .iter()
            .take_while(|((start, _), _)| start <= end)
            .map(|span| [*i, span.1]);
        pairs.extend(near.filter(|&[i, j]| {
            meet(&squares[i].re, &squares[j].re) && meet(&squares[i].im, &squares[j].im)
        }));
        if pairs.len() >= enough {
            break;
        }
    }
    Ok(pairs)
}

/// Whether the disc of a root may hold roots of two of these sets of factors. A region shows only some
/// roots, so comparing discs cannot tell.
pub(super) fn is_shared(root: &Root, sets: &[Vec<&Enclosure>]) -> bool {
    if sets.len() < 2 || root.radius().coefficient().is_zero() {
        return false;
    }
    let bits = decimal::length(&root.center) + 128;
    let disc = decimal::binary(&root.center, bits);
    let has_root = |set: &Vec<&Enclosure>| set.iter().any(|p| may_vanish(p, &disc, bits));
    // If no other set has a root there, the longest is the root's own.
    let terms = |k: &usize| sets[*k].iter().map(|p| p.terms().len()).sum::<usize>();
    let longest = (0..sets.len()).max_by_key(terms).unwrap_or(0);
    match (0..sets.len()).filter(|&k| k != longest && has_root(&sets[k])).count() {
        0 => false,
        1 => has_root(&sets[longest]),
        _ => true,
    }
}

/// Horner's rule on a disc.
fn may_vanish(p: &Enclosure, disc: &Ball, bits: i64) -> bool {
    let mut above = p.highest().unwrap_or(0);
    let farthest = if p.radii().is_empty() { 1u64 << 57 } else { 1 << 40 };
    if above.saturating_mul(disc.center.top().unsigned_abs() + 1) > farthest {
        return true;
    }
    let i = Ball::from(Point { re: Int::ZERO, im: Int::ONE, exponent: 0 });
    let mut sum = Ball::integer(0);
    for (power, Complex { re, im }) in p.terms().iter().rev() {
        let term = ball_of(re, bits).add(ball_of(im, bits).mul(&i, bits), bits);
        let gap = std::mem::replace(&mut above, *power) - power;
        sum = sum.mul(&disc.pow(gap, bits), bits).add(term, bits);
    }
    let radii = p.radii().iter().map(|(power, radius)| (*power, size(&radius.clone().into())));
    let perturbation = majorant(&radii.collect::<Vec<_>>(), disc.upper());
    sum.mul(&disc.pow(above, bits), bits).widened(perturbation).lower().is_zero()
}
