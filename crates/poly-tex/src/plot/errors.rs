//! The errors of a table, on a log scale.

use numtower::tabulate::Comparison;
use numtower::{Num, Sci};
use poly::Error;

use super::axis::{Axis, extent, padded, part};
use super::{Figure, Marker, Series, refusal};

/// A longer table is drawn without marks.
const MOST_MARKS: usize = 80;

/// An index that grows by more than this factor is drawn on a log scale too.
const WIDEST_LINEAR: i64 = 99;

impl Figure {
    /// The error of each row against its index. A row with no error has no place, and is left out.
    ///
    /// # Errors
    /// If no row has an error above zero.
    pub fn errors<'a>(
        index: &str,
        rows: impl IntoIterator<Item = (i64, &'a Comparison)>,
    ) -> Result<Self, Error> {
        let logarithm = |x: &Sci| part(&Sci::ONE, x.coefficient().log10()) + x.exponent();
        let point = |(k, row): (i64, &Comparison)| {
            Some((k, logarithm(&row.error().filter(|e| !e.may_be_zero())?)))
        };
        let points: Vec<(i64, Sci)> = rows.into_iter().filter_map(point).collect();
        let [low, high] = extent(points.iter().map(|(_, y)| y));
        let (Some(least), Some(most)) =
            (points.iter().map(|p| p.0).min(), points.iter().map(|p| p.0).max())
        else {
            return Err(refusal("no row has an error to draw"));
        };
        let is_log = least > 0 && most / least > WIDEST_LINEAR;
        let across = |k: i64| if is_log { logarithm(&k.into()) } else { k.into() };
        let range = padded([across(least), across(most)], 0.03);
        let x = if is_log {
            Axis::powers(index, range)
        } else {
            Axis::whole(index, range, Sci::to_string)
        };
        let y = Axis::powers("error", padded([low.floor()?.into(), high.ceil()?.into()], 0.04));
        let mut figure = Self { has_origin: false, ..Self::new("The error".to_owned(), x, y) };
        let line: Vec<_> = points.iter().map(|(k, y)| figure.place(&across(*k), y)).collect();
        let marks = if line.len() <= MOST_MARKS { line.clone() } else { Vec::new() };
        figure.series.push(Series {
            line,
            ..Series::marks("distance from the true value", 0, Marker::Circle, marks)
        });
        Ok(figure)
    }
}
