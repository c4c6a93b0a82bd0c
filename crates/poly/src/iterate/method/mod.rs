//! The methods. Each only proposes the next iterate; a [`Run`](super::Run) does the rest.

mod bracket;
mod brent;
mod fixed_point;
mod interpolation;
mod tangent;

use std::fmt;

use super::{Ending, Iterand, Jet};

/// An iterate with the function's value and derivatives there, all as plain working numbers.
#[derive(Clone, Debug)]
pub(super) struct Point<T> {
    pub x: T,
    pub jet: Jet<T>,
}

impl<T: Iterand> Point<T> {
    pub fn value(&self) -> &T {
        self.jet.value()
    }
}

/// What a rule may draw on.
pub(super) struct Context<'a, T> {
    /// The latest points, the newest last: at least as many as the method has starts.
    pub points: &'a [Point<T>],
    pub evaluate: &'a dyn Fn(&T) -> Result<T, Ending>,
    /// The degree, if the function is a polynomial.
    pub degree: Option<u64>,
    /// The working precision.
    pub digits: u64,
}

impl<T: Iterand> Context<'_, T> {
    pub fn latest<const N: usize>(&self) -> &[Point<T>; N] {
        self.points.last_chunk().expect("a run keeps a point for each start")
    }
}

pub(super) trait Rule<T>: Send + Sync {
    /// Sees each point that is not a root, the starts included.
    fn accept(&mut self, _: &Point<T>) -> Result<(), Ending> {
        Ok(())
    }

    fn propose(&mut self, context: &Context<'_, T>) -> Result<T, Ending>;

    /// Two points between which the sign changes, if the rule keeps such.
    fn bracket(&self) -> Option<[&T; 2]> {
        None
    }
}

/// A rule that needs no memory of its own.
struct Formula<F>(F);

impl<T, F: Fn(&Context<'_, T>) -> Result<T, Ending> + Send + Sync> Rule<T> for Formula<F> {
    fn propose(&mut self, context: &Context<'_, T>) -> Result<T, Ending> {
        self.0(context)
    }
}

/// A method with its starting points.
///
/// | method | starts | order at a simple root | needs |
/// |---|---|---|---|
/// | [`bisection`](Self::bisection), [`false_position`](Self::false_position) | a bracket | 1 | order |
/// | [`brent`](Self::brent) | a bracket | 1.62 to 1.84 | order |
/// | [`fixed_point`](Self::fixed_point), [`aitken`](Self::aitken) | 1 | 1 | |
/// | [`steffensen`](Self::steffensen) | 1 | 2 | |
/// | [`secant`](Self::secant) | 2 | 1.62 | |
/// | [`muller`](Self::muller) | 3 | 1.84 | square roots |
/// | [`newton`](Self::newton) | 1 | 2 | |
/// | [`halley`](Self::halley) | 1 | 3 | |
/// | [`laguerre`](Self::laguerre) | 1 | 3 | square roots, a polynomial |
///
/// Durand–Kerner moves many points at once: see [`Function::durand_kerner`](super::Function::durand_kerner).
#[must_use]
pub struct Method<T> {
    pub(super) starts: Vec<T>,
    pub(super) rule: Box<dyn Rule<T>>,
    /// The order of convergence at a simple root.
    pub(super) order: f64,
    /// How many derivatives the rule reads.
    pub(super) derivatives: u8,
    /// Whether the function is the g of x = g(x).
    pub(super) seeks_fixed_point: bool,
    /// Whether the iterates depend on signs alone, so that only the bracket tells their error.
    pub(super) is_blind: bool,
}

impl<T: Iterand> Method<T> {
    pub(super) fn new(starts: Vec<T>, order: f64, rule: impl Rule<T> + 'static) -> Self {
        let rule = Box::new(rule);
        Self { starts, rule, order, derivatives: 0, seeks_fixed_point: false, is_blind: false }
    }

    pub(super) fn by_formula(
        starts: Vec<T>,
        order: f64,
        formula: impl Fn(&Context<'_, T>) -> Result<T, Ending> + Send + Sync + 'static,
    ) -> Self {
        Self::new(starts, order, Formula(formula))
    }
}

impl<T: fmt::Debug> fmt::Debug for Method<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Method").field("starts", &self.starts).finish_non_exhaustive()
    }
}

/// A quotient whose divisor is a derivative, or stands in for one.
pub(super) fn over_slope<T: Iterand>(value: &T, slope: &T) -> Result<T, Ending> {
    value.checked_div(slope).map_err(|error| match error.kind() {
        numtower::ErrorKind::Limit => error.into(),
        _ => Ending::ZeroDerivative,
    })
}
