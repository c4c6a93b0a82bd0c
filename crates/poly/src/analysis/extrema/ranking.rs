//! Which of several values is the least or the greatest, and which tie with it.
//!
//! Refining tells unequal values apart. Equal ones are shown equal in one of three ways: they are the same
//! rational number, or they lie at mirror images in an axis of the graph, or the polynomial of all critical
//! values has only one root where they lie.

use std::cmp::Ordering;
use std::ops::Range;

use numtower::{Context, Rat};

use super::heights::{Height, Heights};
use crate::analysis::isolation::Isolation;
use crate::analysis::typed::Cleared;
use crate::exact::critical_values;
use crate::exact::dense::leading;
use crate::{Error, Poly, SparsePoly};

/// Values that agree to this many digits are taken to be worth a proof of a tie.
const SUSPECT_DIGITS: u64 = 60;

/// The most operations that go into the polynomial of critical values.
const TIE_EFFORT: f64 = 2e10;

/// Past a thousand digits, refining stops where the digits times the square of the degree pass this.
const REFINEMENT_LIMIT: f64 = 2e6;

/// The places of the values furthest to `side`, in the row of the first end, the `inside` roots and the
/// second end.
pub(super) fn best(
    heights: &mut Heights,
    ends: &[Rat; 2],
    inside: Range<usize>,
    side: Ordering,
) -> Result<Vec<usize>, Error> {
    let last = inside.len() + 1;
    let mut contenders: Vec<usize> = (0..=last).collect();
    let mut values = None;
    Isolation::until(
        heights,
        |heights| &mut heights.line,
        |heights| {
            let mut spans = Vec::new();
            for &place in &contenders {
                let height = match place {
                    0 => Height::Exact(ends[0].clone()),
                    _ if place == last => Height::Exact(ends[1].clone()),
                    _ => heights.height(inside.start + place - 1)?,
                };
                spans.push((place, span(height, side)?));
            }
            let floor = spans.iter().map(|(_, span)| span.start.clone()).max().unwrap_or_default();
            spans.retain(|(_, span)| span.end >= floor);
            contenders = spans.iter().map(|(place, _)| *place).collect();
            if contenders.len() == 1 || spans.iter().all(|(_, span)| span.start == span.end) {
                return Ok(Some(contenders.clone()));
            }
            if contenders[0] > 0 && contenders[contenders.len() - 1] < last {
                let mirrored =
                    |a: usize, b: usize| a + b + 2 * inside.start == heights.line.roots.len() + 1;
                if matches!(contenders[..], [a, b] if mirrored(a, b))
                    && has_axis(&heights.polynomial)?
                {
                    return Ok(Some(contenders.clone()));
                }
                if values.is_none() && heights.line.digits >= SUSPECT_DIGITS {
                    values = CriticalValues::new(&heights.polynomial, side, &heights.line.context)?;
                }
                let hull = spans
                    .into_iter()
                    .map(|(_, span)| span)
                    .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
                if let (Some(values), Some(hull)) = (&mut values, hull)
                    && values.count(hull)? == 1
                {
                    return Ok(Some(contenders.clone()));
                }
            }
            let (digits, degree) = (heights.line.digits, heights.polynomial.degree().unwrap_or(0));
            if digits > 1000 && digits as f64 * (degree as f64).powi(2) > REFINEMENT_LIMIT {
                return Err(Error::limit(format!(
                    "{} candidates for a global extremum cannot be told apart or proved equal within the limit \
                 of {digits} digits",
                    contenders.len()
                )));
            }
            Ok(None)
        },
    )
}

/// The closed interval of a height, negated if the least is sought.
fn span(height: Height, side: Ordering) -> Result<Range<Rat>, Error> {
    let (center, radius) = match height {
        Height::Exact(y) => (y, Rat::default()),
        Height::Within(y) => (y.value()?, y.radius().value()?),
    };
    let center = if side == Ordering::Less { -center } else { center };
    Ok(&center - &radius..center + radius)
}

/// Whether the graph is symmetric in a vertical line, which can only be at the mean of the roots.
fn has_axis(p: &SparsePoly<Rat>) -> Result<bool, Error> {
    let Some(degree) = p.degree().filter(|degree| degree % 2 == 0) else { return Ok(false) };
    let mean = -p.coefficient(degree - 1) / (p.coefficient(degree) * degree);
    Ok(p.recenter(mean)?.terms().all(|(power, _)| power % 2 == 0))
}

/// The real critical values of a multiple of a polynomial.
struct CriticalValues {
    values: Isolation,
    /// The multiple, over the polynomial as its spans are signed.
    scale: Rat,
}

impl CriticalValues {
    fn new(p: &SparsePoly<Rat>, side: Ordering, context: &Context) -> Result<Option<Self>, Error> {
        let signed = if side == Ordering::Less { -p } else { p.clone() };
        let whole = Cleared::dense(&signed, context.limits())?;
        let Some(values) = critical_values(&whole, TIE_EFFORT) else { return Ok(None) };
        let scale = leading(&whole) / signed.coefficient(whole.len() as u64 - 1);
        let values = Poly::sparse((0..).zip(values.into_iter().map(Rat::from)));
        Ok(Some(Self { values: Isolation::new(values, 1, context)?, scale }))
    }

    /// How many distinct ones a closed span holds.
    fn count(&mut self, span: Range<Rat>) -> Result<usize, Error> {
        Ok(self.values.through(&(span.end * &self.scale))?
            - self.values.before(&(span.start * &self.scale))?)
    }
}
