//! Intervals with exact decimal ends.

use numtower::expr::Constant;
use numtower::{Context, Notation, Number, Ordered, Rounding, Sci, Zero};

use crate::Error;

/// The same ball, for operations with `digits` digits. An exact zero gets no last place, which would
/// cut off the small terms added to it.
pub(crate) fn at_digits(x: &Sci, digits: u64) -> Sci {
    if x.is_zero() { Sci::ZERO } else { x.clone().with_precision(digits) }
}

/// log10 of the stored magnitude.
pub(crate) fn log_size(x: &Sci) -> f64 {
    x.coefficient().log10() + x.exponent() as f64
}

pub(crate) fn log_radius(x: &Sci) -> f64 {
    log_size(&x.radius())
}

/// A short exact decimal that is at least the magnitude of every value in the ball.
pub(crate) fn magnitude(x: &Sci) -> Sci {
    Sci::ZERO.widened(x).radius()
}

/// A ball that holds two others.
pub(crate) fn hull(a: &Sci, b: &Sci, digits: u64) -> numtower::Result<Sci> {
    let middle = (a.add_at(b, digits)? / 2).to_exact();
    let reach = |x: &Sci| x.sub_at(&middle, 12).map(|gap| magnitude(&gap));
    Ok(middle.clone().widened(&reach(a)?.max(reach(b)?)))
}

/// A point as a message gives it.
pub(super) fn brief(x: &Sci) -> String {
    x.round_to(10, Rounding::HalfAway).to_exact().to_text(Notation::General)
}

/// A decimal with as few digits as any from `low` to `high`. Both are exact.
pub(crate) fn shortest_between(low: &Sci, high: &Sci) -> Sci {
    let Some(place) = (high - low).leading_exponent() else { return low.clone() };
    if low.sign() != high.sign() {
        return Sci::ZERO;
    }
    let middle = (low + high) / 2;
    let multiple = |place: i64| {
        let digits = middle.leading_exponent().unwrap_or(0) + 1 - place;
        middle.round_to(digits.max(1) as u64, Rounding::HalfAway).to_exact()
    };
    let candidates = [place + 1, place].map(multiple);
    candidates.into_iter().find(|x| low <= x && x <= high).unwrap_or(middle)
}

#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub low: Sci,
    pub high: Sci,
}

impl Piece {
    pub fn width(&self) -> Sci {
        &self.high - &self.low
    }

    pub fn middle(&self) -> Sci {
        (&self.low + &self.high) / 2
    }

    pub fn ball(&self) -> Sci {
        self.middle().widened(&(self.width() / 2))
    }

    /// The leading digits that all of its points share.
    pub fn shared_digits(&self) -> u64 {
        (log_size(&self.middle()) - log_size(&self.width())).clamp(0.0, 1e9) as u64
    }

    /// Two parts that meet at a short decimal near the middle. So radii stay short and exact, and a
    /// special point such as 0 soon becomes an end.
    pub fn split(&self) -> [Self; 2] {
        let margin = self.width().round_to(2, Rounding::Floor).to_exact() * Sci::exact(4, -1);
        let at = shortest_between(&(&self.low + &margin), &(&self.high - &margin));
        [
            Self { low: self.low.clone(), high: at.clone() },
            Self { low: at, high: self.high.clone() },
        ]
    }
}

/// An interval whose ends may be balls.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    /// The lower end and the higher one.
    pub ends: [Number; 2],
    /// Whether they were given the other way round.
    pub is_reversed: bool,
    /// What certainly lies between the ends.
    pub inner: Piece,
    /// The balls of the ends that are not decimals.
    pub slivers: Vec<Piece>,
}

/// The ends may differ by at most this many orders of magnitude, since their sum is written out.
const WIDEST_RANGE: f64 = 10_000.0;

impl Span {
    /// `None` if the ends are the same number.
    pub fn new(
        ends: &[Constant; 2],
        working: u64,
        context: &Context,
    ) -> Result<Option<Self>, Error> {
        let (a, b) = (ends[0].value(working, context)?, ends[1].value(working, context)?);
        let is_reversed = match a.certain_cmp(&b) {
            Some(order) if order.is_ne() => order.is_gt(),
            None if ends[0].to_string() != ends[1].to_string() => {
                return Err(Error::undecided("the ends of the interval cannot be told apart"));
            }
            _ => return Ok(None),
        };
        let ends = if is_reversed { [b, a] } else { [a, b] };
        let [(a_low, low), (high, b_high)] =
            [ends[0].to_sci(working)?.ends()?, ends[1].to_sci(working)?.ends()?];
        if low >= high {
            return Err(Error::undecided("the ends of the interval cannot be told apart"));
        }
        if !low.is_zero()
            && !high.is_zero()
            && (log_size(&low) - log_size(&high)).abs() > WIDEST_RANGE
        {
            return Err(Error::limit(format!(
                "the ratio of the ends is past the limit of 1E{WIDEST_RANGE}"
            )));
        }
        let slivers =
            [Piece { low: a_low, high: low.clone() }, Piece { low: high.clone(), high: b_high }];
        let slivers = slivers.into_iter().filter(|sliver| sliver.low != sliver.high).collect();
        Ok(Some(Self { ends, is_reversed, inner: Piece { low, high }, slivers }))
    }

    /// The point that lies where `t` lies in [-1, 1].
    pub fn point(&self, t: &Number) -> Number {
        let [a, b] = &self.ends;
        (a * (Number::from(1) - t) + b * (Number::from(1) + t)) / 2
    }
}
