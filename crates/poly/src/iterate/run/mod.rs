//! Driving a method: evaluate, record, judge, and ask for the next iterate.

mod diagnosis;
mod precision;
mod verdict;

use numtower::{Error, Limits, Sci, Stage};

use super::iterand::Arithmetic;
use super::jet::within_range;
use super::magnitude::{length, number, size};
use super::method::{Context, Point};
use super::proof::Located;
use super::report::observed_order;
use super::{Ending, Function, Iterand, Jet, Method, Report, Root, Step};
use crate::size::Budget;
use diagnosis::Trail;
use precision::Precision;

/// Fractions longer than this take seconds to reduce, and each step makes them longer still.
const MOST_EXACT_DIGITS: f64 = 200_000.0;

/// A method at work on a function: an iterator of [`Step`]s, which ends when the root is found or
/// the method fails. [`Run::report`] tells which.
///
/// On `Sci` the run chooses the working precision. Newton's, Halley's and Laguerre's methods start
/// low and multiply it as they converge, and any method raises it where the function cancels.
///
/// ```
/// use numtower::Sci;
/// use poly::iterate::{Function, Method};
///
/// let f: Function<Sci> = "x^3 - 2x - 5".parse()?;
/// let mut run = f.run(Method::newton(2.into())).digits(100);
/// for step in run.by_ref().take(3) {
///     println!("{step}");
/// }
/// let report = run.report();
/// assert_eq!(format!("{:.1}", report.order().unwrap()), "2.0");
/// # Ok::<(), poly::Error>(())
/// ```
#[must_use = "no step is taken until one is asked for"]
pub struct Run<T> {
    function: Function<T>,
    method: Method<T>,
    digits: Option<u64>,
    iterations: Option<usize>,
    least_step: Option<numtower::Number>,
    context: numtower::Context,
    budget: Budget,
    precision: Precision,
    /// The last three points.
    points: Vec<Point<T>>,
    history: Vec<Step<T>>,
    trail: Trail,
    /// The size of the estimated error of the last iterate.
    error: Option<f64>,
    bytes: f64,
    located: Option<Located>,
    ending: Option<Ending>,
}

impl<T: Iterand> Function<T> {
    /// Sets a method to work on this function. Nothing is computed until a step is asked for.
    pub fn run(&self, method: Method<T>) -> Run<T> {
        let function = self.clone();
        Run {
            function: if method.seeks_fixed_point {
                function.proving_fixed_points()
            } else {
                function
            },
            precision: Precision::new(method.starts[0].arithmetic()),
            method,
            digits: None,
            iterations: None,
            least_step: None,
            context: numtower::Context::new(),
            budget: Budget::for_iteration(&numtower::Context::new()),
            points: Vec::new(),
            history: Vec::new(),
            trail: Trail::default(),
            error: None,
            bytes: 0.0,
            located: None,
            ending: None,
        }
    }
}

impl<T: Iterand> Run<T> {
    /// Asks for so many digits of the root. The default is 32, or all that the type has.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: Some(digits.max(1)), ..self }
    }

    /// Stops after so many steps, and does not give up on a slow method before. On an exact type
    /// with no [`Run::digits`], all of them are taken.
    pub fn iterations(self, iterations: usize) -> Self {
        Self { iterations: Some(iterations), ..self }
    }

    /// Stops once a step is smaller than this, as textbooks do, unless the digits are reached before. A small step
    /// proves nothing: the report tells how near the root is.
    pub fn tolerance(self, tolerance: impl Into<numtower::Number>) -> Self {
        Self { least_step: Some(tolerance.into()), ..self }
    }

    /// On `Sci`, works with exactly so many digits throughout, to watch where that runs out.
    pub fn precision(mut self, digits: u64) -> Self {
        self.precision.hold(digits.max(1));
        self
    }

    /// Sets the limits on the precision and on the memory that the steps fill. The work allowed is in
    /// proportion to the limit on memory.
    pub fn limits(self, limits: Limits) -> Self {
        let context = self.context.clone().with_limits(limits);
        self.context(context)
    }

    /// Sets the limits, and the callback that hears of each step. If it cancels, the run has
    /// [failed](Ending::Failed).
    pub fn context(self, context: numtower::Context) -> Self {
        Self { budget: Budget::for_iteration(&context), context, ..self }
    }

    /// Why the run ended, once it has.
    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// Takes the remaining steps, and tells the outcome.
    pub fn report(mut self) -> Report<T> {
        self.by_ref().for_each(drop);
        let ending = self.ending.take().unwrap_or(Ending::Stalled);
        let root = self.located.as_ref().zip(self.history.last()).and_then(|(located, last)| {
            let digits = self.precision.attainable(self.wanted_digits());
            Root::new(&number(&last.x), located, digits, ending == Ending::Converged)
        });
        let shrinking = if ending.is_failure() { Vec::new() } else { self.trail.shrinking() };
        let memory =
            if self.method.rule.bracket().is_some() { 1 } else { self.method.starts.len() };
        // The first step is about the error of the last start. Those of the others come before it.
        let is_whole = shrinking.len() > 2
            && self.history.get(memory).and_then(Step::change).map(size) == Some(shrinking[0]);
        let earlier = self.method.starts[..if is_whole { memory - 1 } else { 0 }].iter();
        let sizes: Vec<f64> = earlier
            .map(|x| size(&x.sub_ref(self.latest())))
            .chain(shrinking.iter().copied())
            .collect();
        let order =
            observed_order(&sizes, self.method.order, memory).filter(|order| order.is_finite());
        let mut report = Report { history: self.history, ending, root, shrinking, order };
        report.measure(self.located.as_ref());
        report
    }

    fn wanted_digits(&self) -> u64 {
        self.digits.unwrap_or(Sci::DEFAULT_DIGITS)
    }

    /// The newest iterate.
    pub(super) fn latest(&self) -> &T {
        self.history.last().map_or(&self.method.starts[0], |step| &step.x)
    }

    fn steps_taken(&self) -> usize {
        self.history.last().map_or(0, |step| step.index)
    }

    /// One step, with the next iterate from `propose` or else from the method's own rule.
    pub(super) fn step_by(&mut self, propose: Option<Proposal<'_, T>>) -> Option<Step<T>> {
        if self.ending.is_some() {
            return None;
        }
        let before = self.steps_taken();
        self.ending = self
            .begin()
            .and_then(|()| self.advance(propose))
            .err()
            .map(|ending| self.reconsidered(ending));
        self.history.last().filter(|step| step.index > before).cloned()
    }

    fn begin(&mut self) -> Result<(), Ending> {
        if !self.history.is_empty() {
            return Ok(());
        }
        let digits = self.wanted_digits();
        self.precision.aim(digits, self.method.derivatives > 0, self.context.limits())?;
        if self.method.order == 1.0 && self.precision.is_adjustable() {
            let steps =
                self.iterations.map_or(f64::MAX, |steps| steps as f64).min(3.0 * digits as f64);
            self.context.limits().check_memory(steps * bytes_of_step(digits as f64))?;
            self.budget.check(steps * self.cost_of_step(digits as f64)).map_err(Error::from)?;
        }
        for start in &self.method.starts {
            number(&within_range(start.clone())?).into_result()?;
        }
        for start in self.method.starts.clone() {
            self.visit(start.to_working(self.precision.full()), 0)?;
        }
        Ok(())
    }

    fn advance(&mut self, propose: Option<Proposal<'_, T>>) -> Result<(), Ending> {
        if self.iterations == Some(0) {
            return Err(self.stop());
        }
        let digits = self.precision.working();
        let (mapping, terms) = (&self.function.mapping, &self.function.terms);
        let evaluate =
            |x: &T| Ok(mapping(Jet::constant(x.clone()), digits)?.value().to_working(digits));
        let degree = terms.as_ref().map(|terms| terms.first().map_or(0, |term| term.0));
        let context = Context { points: &self.points, evaluate: &evaluate, degree, digits };
        let x = match propose {
            Some(propose) => propose(&context)?,
            None => self.method.rule.propose(&context)?,
        };
        self.visit(x.to_working(digits), self.steps_taken() + 1)?;
        let change = self.history.last().and_then(Step::change);
        if change
            .zip(self.least_step.as_ref())
            .is_some_and(|(step, least)| step.midpoint().magnitude() < *least)
        {
            self.stop();
            return Err(Ending::WithinTolerance);
        }
        if self.iterations == Some(self.steps_taken()) { Err(self.stop()) } else { Ok(()) }
    }

    /// Records an iterate, and ends the run if it is a root or shows that none is coming.
    fn visit(&mut self, x: T, index: usize) -> Result<(), Ending> {
        if !number(&x).is_finite() || within_range(x.clone()).is_err() {
            return Err(Ending::Diverged);
        }
        self.context.report(Stage::Iterating, index, self.iterations.unwrap_or(0).max(index))?;
        self.check_length(&x)?;
        let change = (index > 0).then(|| x.sub_ref(self.latest()));
        let precision =
            (index > 0 && self.precision.is_adjustable()).then(|| self.precision.working());
        if let Some(change) = &change {
            self.trail.push(size(&x), size(change), self.resolution(&x));
            self.precision.foresee(self.method.order, self.trail.gains());
        }
        let bracket = self.method.rule.bracket().filter(|_| index > 0).map(|[a, b]| {
            let ends = if number(b) < number(a) { [b, a] } else { [a, b] };
            ends.map(T::clone).into()
        });
        let step = Step {
            index,
            x: x.clone(),
            residual: None,
            change,
            correct_digits: None,
            precision,
            bracket,
        };
        self.history.push(step);
        self.trail.check_escape()?;

        let (mut point, mut residual) = self.evaluate(&x)?;
        // A start may have many correct digits already, and so may the first iterate on a function that
        // is nearly a line. The next step must have room to add to them.
        let digits = size(&x) - size(&residual) + size(point.jet.first());
        if !self.precision.is_full()
            && (index == 0 || digits + 2.0 > self.precision.working() as f64)
        {
            self.precision.foresee(self.method.order, (0.0, digits / self.method.order));
            (point, residual) = self.evaluate(&x)?;
        }
        self.trail.set_residual(size(&residual));
        self.history.last_mut().expect("the step was just recorded").residual =
            Some(residual.clone());
        if !residual.may_be_zero() {
            self.method.rule.accept(&point)?;
        }
        self.points.drain(..self.points.len().saturating_sub(2));
        self.points.push(point);
        self.error = self.estimate_error();
        let correct_digits = self.error.map(|error| (size(&x) - error).max(0.0));
        self.history.last_mut().expect("the step was just recorded").correct_digits =
            correct_digits;
        self.judge(&residual)?;
        if index > 0 { self.diagnose() } else { Ok(()) }
    }

    /// Refuses to go on if the table, or the function's exact value at `x`, would be too long.
    fn check_length(&mut self, x: &T) -> Result<(), Error> {
        let digits = length(&number(x));
        self.bytes += bytes_of_step(digits.max(self.precision.working() as f64));
        self.context.limits().check_memory(self.bytes)?;
        self.budget.spend(self.cost_of_step(digits.max(self.precision.working() as f64)))?;
        let last = self.history.last().and_then(|step| Some((&step.x, step.residual.as_ref()?)));
        let growth = last.map_or(1.0, |(x, y)| length(&number(y)) / length(&number(x)).max(1.0));
        let most = MOST_EXACT_DIGITS.min(self.context.limits().exact_digits() as f64);
        self.context
            .limits()
            .with_exact_digits(most as u64)
            .check_exact_digits(digits * growth.max(1.0))
    }

    /// A value with its derivatives, in machine operations.
    fn cost_of_step(&self, digits: f64) -> f64 {
        let products = self.function.products * f64::from(1 + self.method.derivatives);
        match self.latest().arithmetic() {
            Arithmetic::Fixed(..=16) => products * Budget::product(0.0, 0.0),
            _ => products * Budget::long_product(digits),
        }
    }

    /// The size of a unit in the last working digit of `x`.
    fn resolution(&self, x: &T) -> f64 {
        match x.arithmetic() {
            Arithmetic::Exact => f64::NEG_INFINITY,
            _ => size(x).floor() + 1.0 - self.precision.working() as f64,
        }
    }
}

pub(super) type Proposal<'a, T> = &'a dyn Fn(&Context<'_, T>) -> Result<T, Ending>;

/// Three numbers at 0.42 bytes a digit, and what holds them.
fn bytes_of_step(digits: f64) -> f64 {
    1.25 * digits + 400.0
}

impl<T: Iterand> Iterator for Run<T> {
    type Item = Step<T>;

    fn next(&mut self) -> Option<Step<T>> {
        self.step_by(None)
    }
}

impl<T: Iterand> std::iter::FusedIterator for Run<T> {}

impl<T: std::fmt::Debug> std::fmt::Debug for Run<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Run")
            .field("history", &self.history)
            .field("ending", &self.ending)
            .finish_non_exhaustive()
    }
}
