//! What a run tells: its steps, the root and the observed order.

use std::fmt;

use numtower::{Complex, Num, Number, Sci, Zero, certify};

use super::iterand::Working;
use super::magnitude::{distance, noise, number, size, size_of};
use super::proof::Located;
use super::{Ending, Iterand, Proof};

/// One iterate. `Display` prints it on a line with its number and residual.
#[derive(Clone, Debug)]
pub struct Step<T> {
    pub(super) index: usize,
    pub(super) x: T,
    pub(super) residual: Option<T>,
    pub(super) change: Option<T>,
    pub(super) correct_digits: Option<f64>,
    pub(super) precision: Option<u64>,
    pub(super) bracket: Option<Box<[T; 2]>>,
}

impl<T> Step<T> {
    /// The ends, lower first, of the bracket from which a bracketing method took this iterate.
    pub fn bracket(&self) -> Option<&[T; 2]> {
        self.bracket.as_deref()
    }

    /// How many steps were taken to get here: 0 for a start.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The iterate. On `Sci` it has the working precision, and not all of its digits are right.
    pub fn x(&self) -> &T {
        &self.x
    }

    /// f(x), or g(x) − x for a fixed point. `None` where the function has no value.
    pub fn residual(&self) -> Option<&T> {
        self.residual.as_ref()
    }

    /// The iterate less the one before. A start has none.
    pub fn change(&self) -> Option<&T> {
        self.change.as_ref()
    }

    /// −log10 of the relative error; of the absolute one if the root may be 0. It is infinite at an
    /// exact root. While the run goes on it is estimated from the steps, and in a [`Report`] it is
    /// measured against the root, or `None` if no root was found.
    pub fn correct_digits(&self) -> Option<f64> {
        self.correct_digits
    }

    /// The digits that the step was computed with, on a type whose precision the run chooses.
    pub fn precision(&self) -> Option<u64> {
        self.precision
    }
}

impl<T: fmt::Display> fmt::Display for Step<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: x = {}", self.index, self.x)?;
        self.residual.iter().try_for_each(|residual| write!(f, ", residual {residual}"))
    }
}

/// Where a run ended, with a radius that reaches a root.
#[derive(Clone, Debug)]
pub struct Root {
    value: Number,
    proof: Option<Proof>,
}

impl Root {
    /// The iterate `x` widened to hold `located`, with at most `digits` of its certain digits.
    /// Once the run has converged, `located` stands for itself: it is usually far narrower, and so
    /// decides the rounding of the last digit.
    pub(super) fn new(
        x: &Number,
        located: &Located,
        digits: u64,
        has_converged: bool,
    ) -> Option<Self> {
        if located.ball.is_exact()
            && located.proof.is_some()
            && (has_converged || *x == located.ball)
        {
            return Some(Self { value: located.ball.clone(), proof: located.proof });
        }
        let x = if has_converged { &located.ball } else { x };
        let reach = if has_converged { noise(x) } else { distance(x, &located.ball) };
        let working = digits.max((size_of(x) - reach).clamp(0.0, 1e6) as u64) + 5;
        let parts = |x: &Number| Complex::<Sci>::zero().constant(x, working).ok();
        let (mut center, ball) = (parts(x)?.to_working(working), parts(&located.ball)?);
        if ball.is_real() {
            center.im = Sci::ZERO;
        }
        let lead = center.re.leading_exponent().max(center.im.leading_exponent());
        let cover = |center: Sci, ball: &Sci| {
            if center.is_zero() && ball.is_zero() {
                return Some(Sci::ZERO);
            }
            let value = center.clone().widened(&ball.sub_at(&center, 20).ok()?);
            let place = value.certain_place().max(lead.map(|lead| lead + 1 - digits as i64))?;
            Some(certify::round_at(&value, place))
        };
        let value = Complex::new(cover(center.re, &ball.re)?, cover(center.im, &ball.im)?);
        let value = if value.is_real() { value.re.into() } else { value.into() };
        Some(Self { value, proof: located.proof })
    }

    /// The root: a `Sci` or a complex number, with only the digits that its radius supports, or an
    /// exact number.
    pub fn value(&self) -> &Number {
        &self.value
    }

    /// Why a root lies within the radius. With `None`, the radius is only an estimate.
    pub fn proof(&self) -> Option<Proof> {
        self.proof
    }
}

/// The value, marked if it is only an estimate.
impl fmt::Display for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.value, if self.proof.is_some() { "" } else { " (estimate)" })
    }
}

/// A finished run.
#[derive(Clone, Debug)]
pub struct Report<T> {
    pub(super) history: Vec<Step<T>>,
    pub(super) ending: Ending,
    pub(super) root: Option<Root>,
    /// The sizes of the last steps, as far back as they shrink and are more than rounding error.
    pub(super) shrinking: Vec<f64>,
    pub(super) order: Option<f64>,
}

/// The order that the sizes of successive errors show, for a method of order `q` that uses its last
/// `memory` points.
///
/// Such a method gains as many digits in a step as in its last `memory` steps together, so the ratio
/// of two gains swings about q for long. The sum of the last gains with the weights c₀ = 1 and
/// cₖ₊₁ = q·cₖ − 1 grows by q from the first step, and still shows any other order that the run has.
pub(super) fn observed_order(sizes: &[f64], q: f64, memory: usize) -> Option<f64> {
    let gains: Vec<f64> = sizes.windows(2).rev().map(|pair| pair[1] - pair[0]).collect();
    let weights: Vec<f64> = match memory {
        2.. if gains.len() > memory => {
            std::iter::successors(Some(1.0), |c| Some(q * c - 1.0)).take(memory).collect()
        }
        // Spanning two steps evens out the methods whose gains alternate.
        _ => vec![1.0; gains.len().saturating_sub(1).min(2)],
    };
    let sum = |gains: &[f64]| gains.iter().zip(&weights).map(|(gain, c)| gain * c).sum::<f64>();
    (gains.len() > 1).then(|| sum(&gains) / sum(&gains[1..]))
}

impl<T: Iterand> Report<T> {
    /// The starting points that were evaluated.
    pub fn starts(&self) -> &[Step<T>] {
        &self.history[..self.history.partition_point(|step| step.index == 0)]
    }

    /// The iterates after the starts.
    pub fn steps(&self) -> &[Step<T>] {
        &self.history[self.starts().len()..]
    }

    /// Why the run ended.
    pub fn ending(&self) -> &Ending {
        &self.ending
    }

    /// The root, unless the run failed or was stopped far from any.
    pub fn root(&self) -> Option<&Root> {
        self.root.as_ref()
    }

    /// The observed order q of |eₙ₊₁| ≈ C|eₙ|^q, from the last steps. It takes three that shrink.
    pub fn order(&self) -> Option<f64> {
        self.order
    }

    /// The factor by which the last step shrank. For a linear method this is its rate.
    pub fn rate(&self) -> Option<f64> {
        self.shrinking.last_chunk().map(|[a, b]| 10f64.powf(b - a))
    }

    /// The same report in [`Number`]s, so that runs on different types can be shown alike.
    pub fn into_numbers(self) -> Report<Number> {
        let convert = |step: Step<T>| Step {
            x: number(&step.x),
            residual: step.residual.as_ref().map(number),
            change: step.change.as_ref().map(number),
            index: step.index,
            correct_digits: step.correct_digits,
            precision: step.precision,
            bracket: step.bracket.map(|ends| ends.each_ref().map(number).into()),
        };
        let Self { history, ending, root, shrinking, order } = self;
        Report {
            history: history.into_iter().map(convert).collect(),
            ending,
            root,
            shrinking,
            order,
        }
    }

    /// Replaces the estimates of correct digits by the distances to the root.
    pub(super) fn measure(&mut self, root: Option<&Located>) {
        for step in &mut self.history {
            step.correct_digits = root.map(|Located { ball, .. }| {
                let scale = if ball.may_be_zero() { 0.0 } else { size(ball) };
                (scale - distance(&number(&step.x), ball)).max(0.0)
            });
        }
    }
}
