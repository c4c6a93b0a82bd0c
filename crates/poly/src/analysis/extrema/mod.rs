//! Critical points, global extrema and inflection points.

mod heights;
mod measured;
mod point;
mod ranking;

use std::cmp::Ordering;

use numtower::{Limits, Rat, Tower};

use heights::Heights;
pub use point::{Extrema, Kind, Point};

use crate::{Basis, Error, Poly, Storage};

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The real points where the derivative vanishes, ascending, to `digits` digits.
    ///
    /// The kinds follow from exact multiplicities, so no flat point is misjudged.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let points = "x^4 - 4x^2".parse::<Poly<Int>>()?.critical_points(5)?;
    /// let text: Vec<_> = points.iter().map(|point| point.to_string()).collect();
    /// assert_eq!(text, ["minimum at (-1.4142, -4)", "maximum at (0, 0)", "minimum at (1.4142, -4)"]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is constant or not real, its leading coefficient may be zero, or a limit is passed.
    pub fn critical_points(&self, digits: u64) -> Result<Vec<Point>, Error> {
        let mut heights = self.critical_heights(digits)?;
        let kinds = critical_kinds(&heights);
        heights.points(kinds.into_iter().enumerate())
    }

    /// The local and global extrema on the closed interval between `from` and `to`, to `digits` digits.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let extrema = "x^3 - 3x".parse::<Poly<Int>>()?.extrema_on(-2, 3, 10)?;
    /// let lowest: Vec<_> = extrema.least().map(|point| point.to_string()).collect();
    /// assert_eq!(lowest, ["minimum at (-2, -2)", "minimum at (1, -2)"]);
    /// assert_eq!(*extrema.greatest().next().unwrap().y(), 18);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`critical_points`](Self::critical_points), and if `from` is not below `to`, or two irrational
    /// values agree so far that neither a difference nor a tie can be proved within the limit.
    pub fn extrema_on(
        &self,
        from: impl Into<Rat>,
        to: impl Into<Rat>,
        digits: u64,
    ) -> Result<Extrema, Error> {
        let (from, to) = (from.into(), to.into());
        if from >= to {
            return Err(Error::undefined(format!(
                "the interval from {from} to {to} must start below its end"
            )));
        }
        let mut heights = self.critical_heights(digits)?;
        let inside = heights.line.through(&from)?..heights.line.before(&to)?;
        let (rises, kinds) = (rises(&heights), critical_kinds(&heights));
        let kind = |is_low: bool| if is_low { Kind::Minimum } else { Kind::Maximum };
        let ends = [(&from, kind(rises[inside.start])), (&to, kind(!rises[inside.end]))];
        let mut points = heights.points(inside.clone().map(|k| (k, kinds[k])))?;
        points.insert(0, heights.endpoint(ends[0].0, ends[0].1)?);
        points.push(heights.endpoint(ends[1].0, ends[1].1)?);
        let end_values = [heights.exact_value(&from)?, heights.exact_value(&to)?];
        let mut best = |side| ranking::best(&mut heights, &end_values, inside.clone(), side);
        Ok(Extrema { points, least: best(Ordering::Less)?, greatest: best(Ordering::Greater)? })
    }

    /// The points where the second derivative changes sign, ascending, to `digits` digits.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let points = "3x^5 - 5x^4".parse::<Poly<Int>>()?.inflection_points(5)?;
    /// assert_eq!(points.len(), 1);
    /// assert_eq!(points[0].to_string(), "inflection at (1, -2)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is not real, its leading coefficient may be zero, or a limit is passed.
    pub fn inflection_points(&self, digits: u64) -> Result<Vec<Point>, Error> {
        let p = self.enclosure(&Limits::new())?;
        let Some(mut heights) = Heights::new(p, 2, digits, "for inflection points")? else {
            return Ok(Vec::new());
        };
        let changes_sign = |&k: &usize| heights.line.roots[k].interval.multiplicity() % 2 == 1;
        let chosen: Vec<_> = (0..heights.line.roots.len()).filter(changes_sign).collect();
        heights.points(chosen.into_iter().map(|k| (k, Kind::Inflection)))
    }

    fn critical_heights(&self, digits: u64) -> Result<Heights, Error> {
        Heights::new(self.enclosure(&Limits::new())?, 1, digits, "for extrema")?.ok_or_else(|| {
            Error::undefined("every point of a constant polynomial is a critical point")
        })
    }
}

/// Whether the polynomial rises on each stretch that its critical points cut the line into. The derivative
/// ends with the sign of its leading coefficient, and changes sign at each root of odd multiplicity.
fn rises(heights: &Heights) -> Vec<bool> {
    let mut rises = vec![heights.line.polynomial.leading().is_some_and(|c| c.sign() > 0)];
    for root in heights.line.roots.iter().rev() {
        rises.push(rises[rises.len() - 1] != (root.interval.multiplicity() % 2 == 1));
    }
    rises.reverse();
    rises
}

fn critical_kinds(heights: &Heights) -> Vec<Kind> {
    let kind = |sides: &[bool]| match sides {
        [false, true] => Kind::Minimum,
        [true, false] => Kind::Maximum,
        _ => Kind::Saddle,
    };
    rises(heights).windows(2).map(kind).collect()
}
