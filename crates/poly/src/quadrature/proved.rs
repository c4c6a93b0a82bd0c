//! Proved integration: the polynomial of each Taylor model is integrated, and its remainder bounded.

use numtower::{Field, Sci, Zero};

use crate::Error;
use crate::model::{
    Assessment, Model, Piece, Series, Span, at_digits, log_radius, log_size, subdivide,
};

/// The error of each piece stays this many digits above the working precision.
const SLACK: f64 = 8.0;

/// A piece with its model, ready to be integrated against powers of x − center.
pub(crate) struct Panel {
    pub model: Model,
    pub terms: Vec<Sci>,
    pub width: Sci,
    /// The ends, less the center.
    ends: [Sci; 2],
}

/// Panels that cover the interval, each with an error far below the largest panel's area.
pub(crate) fn cover(
    series: &dyn Series,
    whole: &Piece,
    slivers: &[Piece],
    digits: u64,
) -> Result<Vec<Panel>, Error> {
    // At this order, pieces are some tenths as wide as the distance to the nearest singularity.
    let order = digits as usize * 3 / 4 + 6;
    let models = subdivide(series, whole, slivers, |piece, is_fine| {
        let model = Model::new(series, piece, if is_fine { order } else { 0 }, digits)?;
        let width = log_size(&piece.width());
        let enough = match is_fine.then(|| model.value(series)) {
            Some(Ok(value)) => (log_size(&value) - digits as f64 + SLACK).max(log_radius(&value)),
            _ => f64::NEG_INFINITY,
        };
        Ok(Assessment {
            size: log_size(&model.remainder) + width,
            enough: enough + width,
            found: model,
        })
    })?;
    let panel = |(piece, model): (Piece, Model)| {
        let ends = [&piece.low, &piece.high].map(|end| at_digits(&(end - &model.center), digits));
        Ok(Panel { terms: model.terms(series)?, width: piece.width(), model, ends })
    };
    models.into_iter().map(panel).collect()
}

impl Panel {
    /// The integrals of the polynomial times (x − center)ʲ, for j below `count`.
    pub fn moments(&self, count: usize) -> Result<Vec<Sci>, Error> {
        let (mut powers, mut integrals) = (self.ends.clone(), Vec::new());
        for n in 1..self.terms.len() + count {
            integrals.push((&powers[1] - &powers[0]).checked_div(&n.into())?);
            powers = [0, 1].map(|side| &powers[side] * &self.ends[side]);
        }
        let moment = |j: usize| self.terms.iter().zip(&integrals[j..]).map(|(a, b)| a * b).sum();
        Ok((0..count).map(moment).collect())
    }
}

pub(super) fn integral(series: &dyn Series, span: &Span, digits: u64) -> Result<Sci, Error> {
    let mut sum = Sci::ZERO;
    for (index, panel) in cover(series, &span.inner, &span.slivers, digits)?.into_iter().enumerate()
    {
        let (area, error) =
            (panel.moments(1)?.swap_remove(0), &panel.model.remainder * &panel.width);
        // It is not known how much of a sliver lies between the ends.
        let area = if index < span.slivers.len() { Sci::ZERO.widened(&area) } else { area };
        sum = sum.add_at(&area, digits)?.widened(&error);
    }
    Ok(if sum.is_zero() { Sci::ZERO } else { sum })
}
