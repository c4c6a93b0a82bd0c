//! Isolates well-conditioned positive roots by subdivision, on Taylor models in doubles.
//!
//! Around a center c, put x = c·exp(r·s) with s in [−1, 1], and let aₘcᵐ be the largest term. Then
//! p(x)·(c/x)ᵐ = Σ wₖ·exp(yₖs), where wₖ = aₖcᵏ and yₖ = (k − m)·r. It has the sign of p, and its
//! Taylor coefficients in s are Tⱼ = Σ wₖyₖʲ/j!. If T₀ outweighs the others, the piece has no root.
//! If T₁ outweighs the others in the derivative, it has one simple root where the signs at its ends
//! differ, and else none. Any other piece is split at c.
//!
//! A model costs a few products for each term, whatever the degree, and the pieces grow in
//! proportion to their distance from the roots. This is the real case of the piecewise
//! approximations of Imbach and Moroz.

use super::bracket::Bracket;
use super::terms::Terms;
use crate::Error;
use crate::roots::binary::{Point, Wide};
use crate::roots::work::Work;

/// The degree of a model.
const ORDER: usize = 16;

/// A term with |y| above this has a useless series, and counts as error.
const STEEPEST: f64 = 5.0;

/// So does one that stays below this share of the largest.
const NEGLIGIBLE: f64 = 1e-16;

/// Past this degree, the powers of a double have too few correct bits.
const MAX_DEGREE: u64 = 1 << 36;

/// Where a piece is split: the next is tried if the sign at one is lost in rounding.
const SHARES: [f64; 3] = [0.49, 0.57, 0.41];

/// The ends of a piece, each with the sign of p there.
type Piece = [(Wide, i32); 2];

struct Model {
    center: Wide,
    reach: f64,
    taylor: [f64; ORDER + 1],
    /// Bounds the error of T₀.
    noise: f64,
    /// Bounds what the other coefficients miss, both of the value and of the derivative.
    error: f64,
}

/// A bracket for each positive root, ascending. None if doubles cannot tell them apart. The brackets
/// hold for all coefficients that differ from these by at most the share `blur`, which is below 2⁻⁸.
pub(super) fn brackets(
    p: &Terms,
    blur: f64,
    work: &Work<'_>,
) -> Result<Option<Vec<Bracket>>, Error> {
    if p.degree() > MAX_DEGREE {
        return Ok(None);
    }
    let (bound, (first, last)) = (p.root_bound(), p.end_signs());
    let mut pieces = vec![[(Wide::two_to(-bound), first), (Wide::two_to(bound), last)]];
    let (mut brackets, mut weights) = (Vec::new(), Vec::with_capacity(p.terms.len()));
    // More models than this would cost more than finding every root.
    for _ in 0..4096 + 64 * p.terms.len() {
        let Some(piece @ [low, high]) = pieces.pop() else { return Ok(Some(brackets)) };
        work.check()?;
        let mut models =
            SHARES.iter().filter_map(|&share| Model::new(p, blur, piece, share, &mut weights));
        let Some(model) = models.find(|model| model.taylor[0].abs() > model.noise) else { break };
        if model.is_monotonic() || model.has_no_root() {
            if low.1 != high.1 {
                brackets.push(Bracket::new(
                    [point(low.0), point(high.0)],
                    low.1,
                    Some(model.root()),
                ));
            }
        } else {
            let middle = (model.center, model.taylor[0].signum() as i32);
            pieces.extend([[middle, high], [low, middle]]);
        }
    }
    Ok(None)
}

/// The same number.
fn point(x: Wide) -> Point {
    Point::round(x.into(), 54)
}

impl Model {
    /// None if the piece is too short for doubles.
    fn new(
        p: &Terms,
        blur: f64,
        piece: Piece,
        share: f64,
        weights: &mut Vec<Wide>,
    ) -> Option<Self> {
        let (center, reach) = center(piece[0].0, piece[1].0, share)?;
        weights.clear();
        let (mut power, mut below, mut jump) = (Wide::ONE, 0, (1, center));
        let (mut unit, mut largest) = (i64::MIN, 0);
        for (&(k, _), &size) in p.terms.iter().zip(&p.sizes) {
            if jump.0 != k - below {
                jump = (k - below, center.pow(k - below));
            }
            (power, below) = (power * jump.1, k);
            let weight = size * power;
            if weight.exponent() > unit {
                (unit, largest) = (weight.exponent(), k);
            }
            weights.push(weight);
        }

        let (mut taylor, mut mass, mut bulk, mut error) = ([0.0; ORDER + 1], 0.0, 0.0, 0.0);
        for ((k, term), weight) in p.terms.iter().zip(&*weights) {
            let y = (*k as i64 - largest as i64) as f64 * reach;
            // exp|y| is below 2^lift, so the term and its derivative are below the bound.
            let lift = (1.45 * y.abs()).min(1e18) as i64 + 1;
            if weight.exponent() + lift < unit - 200 {
                continue;
            }
            let bound = weight.shifted(lift).in_units(unit) * (1.0 + y.abs());
            let mut part = weight.in_units(unit) * f64::from(term.sign());
            (taylor[0], mass) = (taylor[0] + part, mass + part.abs());
            if y.abs() > STEEPEST || bound < NEGLIGIBLE {
                error += bound;
                continue;
            }
            for (j, sum) in taylor.iter_mut().enumerate().skip(1) {
                part *= y * (j as f64).recip();
                *sum += part;
            }
            // The rest of the series, and of its derivative, is below |y|·exp|y| times the last part.
            error += part.abs() * y.abs() * (1u64 << lift) as f64;
            bulk += bound;
        }
        // A power takes as many roundings as its exponent, and a sum as many as it has terms. As the
        // mass is at least 1, this also covers the terms that were skipped.
        let rounding =
            (p.degree() as f64 + (p.terms.len() + 8 * ORDER) as f64) * f64::EPSILON + 0.51 * blur;
        let noise = 2.0 * rounding * mass;
        Some(Self {
            center,
            reach,
            taylor,
            noise,
            error: 1.01 * error + 2.0 * rounding * bulk + noise,
        })
    }

    fn has_no_root(&self) -> bool {
        let rest: f64 = self.taylor[1..].iter().map(|term| term.abs()).sum();
        self.taylor[0].abs() > 1.01 * rest + self.error
    }

    fn is_monotonic(&self) -> bool {
        let rest: f64 = (2..=ORDER).map(|j| j as f64 * self.taylor[j].abs()).sum();
        self.taylor[1].abs() > 1.01 * rest + self.error
    }

    /// About the root of a monotonic model.
    fn root(&self) -> Point {
        let halve = |s: f64, depth: i32| {
            let value = self.taylor.iter().rev().fold(0.0, |sum, term| sum * s + term);
            s - 0.5f64.powi(depth) * (value * self.taylor[1]).signum()
        };
        let s = (1..54).fold(0.0, halve);
        point(self.center * Wide::from_log2(s * self.reach * std::f64::consts::LOG2_E))
    }
}

/// A point between the ends, and a bound on the logarithm of its ratio to either.
fn center(low: Wide, high: Wide, share: f64) -> Option<(Wide, f64)> {
    let octaves = high.exponent() - low.exponent();
    if octaves >= 3 {
        let center = Wide::new(1.0 + share, low.exponent() + octaves / 2);
        return Some((center, 0.7 * (octaves - octaves / 2 + 1) as f64));
    }
    let unit = low.exponent();
    let (low, high) = (low.in_units(unit), high.in_units(unit));
    let center = low + share * (high - low);
    // ln(1 + t) ≤ t.
    let reach = 1.001 * ((high - center) / center).max((center - low) / low);
    (high - low > 1e-13).then(|| (Wide::new(center, unit), reach))
}
