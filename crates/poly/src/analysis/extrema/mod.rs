//! Critical points, global extrema and inflection points.

mod formula;
mod heights;
mod measured;
mod point;
mod ranking;

use std::cmp::Ordering;
use std::ops::Range;

use numtower::{Context, Rat, Tower};

use formula::Question;
use heights::Heights;
pub use point::{Extrema, Kind, Point};

use crate::{Basis, Enclosure, Error, Poly, Storage};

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
        Ok(self.answer(Question::Critical, digits)?.points)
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
        self.answer(Question::ExtremaOn(&[from.into(), to.into()]), digits)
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
        Ok(self.answer(Question::Inflections, digits)?.points)
    }

    fn answer(&self, question: Question<'_>, digits: u64) -> Result<Extrema, Error> {
        let context = Context::new();
        check_interval(question)?;
        answer(self.enclosure(context.limits())?, question, digits, &context)
    }
}

fn check_interval(question: Question<'_>) -> Result<(), Error> {
    match question {
        Question::ExtremaOn([from, to]) if from >= to => Err(Error::undefined(format!(
            "the interval from {from} to {to} must start below its end"
        ))),
        _ => Ok(()),
    }
}

/// The answer where the derivative that is asked about is zero.
fn without_points(question: Question<'_>) -> Result<Extrema, Error> {
    match question {
        Question::Inflections => Ok(Extrema::of(Vec::new())),
        _ => Err(Error::undefined("every point of a constant polynomial is a critical point")),
    }
}

fn answer(
    p: Enclosure,
    question: Question<'_>,
    digits: u64,
    context: &Context,
) -> Result<Extrema, Error> {
    let (order, purpose) = match question {
        Question::Inflections => (2, "for inflection points"),
        _ => (1, "for extrema"),
    };
    let Some(mut heights) = Heights::new(p, order, digits, purpose, context)? else {
        return without_points(question);
    };
    let ends_rising = heights.line.polynomial.leading().is_some_and(|c| c.sign() > 0);
    let rises =
        rises(ends_rising, heights.line.roots.iter().map(|root| root.interval.multiplicity()));
    let kinds = critical_kinds(&rises).enumerate();
    let [from, to] = match question {
        Question::Critical => return heights.points(kinds).map(Extrema::of),
        Question::Inflections => {
            let turns = kinds.filter(|(_, kind)| *kind != Kind::Saddle);
            return heights.points(turns.map(|(k, _)| (k, Kind::Inflection))).map(Extrema::of);
        }
        Question::ExtremaOn(ends) => ends,
    };
    let inside = heights.line.through(from)?..heights.line.before(to)?;
    let [first, last] = end_kinds(&rises, &inside);
    let mut points = heights.points(kinds.filter(|(k, _)| inside.contains(k)))?;
    points.insert(0, heights.endpoint(from, first)?);
    points.push(heights.endpoint(to, last)?);
    let end_values = [heights.exact_value(from)?, heights.exact_value(to)?];
    let mut best = |side| ranking::best(&mut heights, &end_values, inside.clone(), side);
    Ok(Extrema { points, least: best(Ordering::Less)?, greatest: best(Ordering::Greater)? })
}

/// Whether the graph rises on each stretch that the roots of its derivative cut the line into. The
/// derivative changes sign at each root of odd multiplicity.
fn rises(ends_rising: bool, multiplicities: impl DoubleEndedIterator<Item = u64>) -> Vec<bool> {
    let mut rises = vec![ends_rising];
    for multiplicity in multiplicities.rev() {
        rises.push(rises[rises.len() - 1] != (multiplicity % 2 == 1));
    }
    rises.reverse();
    rises
}

fn critical_kinds(rises: &[bool]) -> impl Iterator<Item = Kind> {
    rises.windows(2).map(|sides| match sides {
        [false, true] => Kind::Minimum,
        [true, false] => Kind::Maximum,
        _ => Kind::Saddle,
    })
}

/// The kinds of the ends of an interval that holds these critical points.
fn end_kinds(rises: &[bool], inside: &Range<usize>) -> [Kind; 2] {
    [rises[inside.start], !rises[inside.end]]
        .map(|is_low| if is_low { Kind::Minimum } else { Kind::Maximum })
}
