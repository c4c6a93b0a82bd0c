//! A computed value beside the true one.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::certify::{self, Certified, Refinable, Refinement};
use crate::expr::{Evaluator, Expr, Function, Step};
use crate::format::Float;
use crate::{Context, ErrorKind, Field, Limits, Num, Number, Operator, Ordered, Result, Sci, Zero};

/// The digits of an error.
const ERROR_DIGITS: u64 = 3;

/// An exact value that grows longer than this is computed in decimals instead.
const LONGEST_EXACT: u64 = 20_000;

/// A result, the true value that it stands for, and the error. Every digit of each is right.
///
/// ```
/// use numtower::Context;
/// use numtower::expr::Evaluator;
/// use numtower::format::Format;
/// use numtower::tabulate::Comparison;
///
/// let expr = "1 - cos(1/1000)".parse()?;
/// let computed = Evaluator::new().trace_in_format(&expr, Format::BINARY32, |_| None, |_| {})?;
/// let comparison = Comparison::with_formula(&computed, &expr, 6, &Context::new())?;
/// assert_eq!(comparison.truth().unwrap().to_string(), "5.00000E-7");
/// assert_eq!(comparison.relative_error().unwrap().to_string(), "0.0463");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Comparison {
    value: Number,
    float: Option<Float>,
    truth: Option<Number>,
    error: Option<Sci>,
    relative_error: Option<Sci>,
}

impl Comparison {
    /// Errors are often zero. Counting the work as large keeps the search for their digits short.
    pub(super) fn refinement(digits: u64, context: &Context) -> Refinement<'_> {
        Refinement::new(digits, context).operands(3000)
    }

    /// For one round of a [`Refinement`] at `working` digits.
    ///
    /// # Errors
    /// If an exponent leaves the range of a `Sci`.
    pub fn new(value: Number, truth: Option<Number>, working: u64) -> Result<Self> {
        let comparable = truth.as_ref().filter(|truth| value.is_finite() && truth.is_finite());
        let (mut error, mut relative_error) = (None, None);
        if let Some(truth) = comparable.filter(|truth| truth.is_real()) {
            let limits = Limits::new().with_exact_digits(10 * LONGEST_EXACT);
            let exact = |x: &Number| x.is_exact().then(|| x.to_rat(&limits).ok()).flatten();
            let gap = match exact(&value).zip(exact(truth)) {
                Some((value, truth)) => (value - truth).to_sci(working),
                None => value.to_sci(working)?.sub_at(&truth.to_sci(working)?, working)?,
            };
            relative_error = gap.div_at(&truth.to_sci(working)?, working).ok().map(|x| x.abs());
            error = Some(gap.abs());
        }
        Ok(Self { value, float: None, truth, error, relative_error })
    }

    /// As [`Comparison::new`], for a value that was computed in a format.
    ///
    /// # Errors
    /// If the value is out of range.
    pub fn of_float(float: &Float, truth: Option<Number>, working: u64) -> Result<Self> {
        let value = float.value()?;
        let exact = match float.format() {
            Some(format) if format.base() != 10 && value.is_finite() => float.to_rat()?.into(),
            _ => value.clone(),
        };
        Ok(Self { value, float: Some(float.clone()), ..Self::new(exact, truth, working)? })
    }

    /// A value computed from `expr`, beside the value of `expr` as typed, to `digits` digits.
    ///
    /// # Errors
    /// If `expr` has no value, or has a measurement in it.
    pub fn with_formula(
        float: &Float,
        expr: &Expr,
        digits: u64,
        context: &Context,
    ) -> Result<Certified<Self>> {
        expr.check_unmeasured()?;
        Self::refinement(digits, context).run(|working| {
            Self::of_float(float, Some(true_value(expr, &[], working, context)?), working)
        })
    }

    /// The result of one operation, beside its value without rounding.
    ///
    /// # Errors
    /// If the operation has no true value.
    pub fn with_step(
        step: &Step<'_, Float>,
        digits: u64,
        context: &Context,
    ) -> Result<Certified<Self>> {
        let exact = |x: &Float| x.to_rat().map(|x| Number::from(x).simplify());
        let operands = step.operands().iter().map(exact).collect::<Result<Vec<_>>>()?;
        let operators = [Operator::Add, Operator::Subtract, Operator::Multiply, Operator::Divide];
        let operator = operators.into_iter().find(|operator| operator.symbol() == step.operation());
        Self::refinement(digits, context).run(|working| {
            let limits = *context.working_at(working).limits();
            let truth = match (operator, Function::from_name(step.operation())) {
                (Some(operator), _) => operands[0].apply(operator, &operands[1], &limits),
                (_, Some(function)) => function.apply(&operands, working, &limits),
                _ => operands[0].raise(
                    &operands[1],
                    working,
                    &limits.with_exact_digits(LONGEST_EXACT),
                ),
            };
            Self::of_float(step.result(), Some(truth?), working)
        })
    }

    /// The result.
    pub fn value(&self) -> &Number {
        &self.value
    }

    /// The result as its format holds it, if it was computed in one.
    pub fn float(&self) -> Option<&Float> {
        self.float.as_ref()
    }

    /// The true value, if there is one.
    pub fn truth(&self) -> Option<&Number> {
        self.truth.as_ref()
    }

    /// The distance between the two, to three digits, if both are finite. One that cannot be told
    /// from zero has a radius that reaches it.
    pub fn error(&self) -> Option<Sci> {
        self.error.as_ref().map(brief)
    }

    /// The error over the size of the true value, unless that may be zero.
    pub fn relative_error(&self) -> Option<Sci> {
        self.relative_error.as_ref().map(brief)
    }

    /// The error in units of the result's last place, if it was computed in a format and
    /// did not vanish.
    pub fn ulps(&self) -> Option<Sci> {
        let ulp = self
            .float
            .as_ref()
            .filter(|x| !x.is_zero() || self.error.iter().all(Sci::is_zero))?
            .ulp()?;
        Some(brief(&self.error.as_ref()?.mul_rat(&ulp.inv().ok()?)))
    }
}

fn brief(error: &Sci) -> Sci {
    if error.is_zero() { Sci::ZERO } else { certify::round(error, ERROR_DIGITS) }
}

impl Refinable for Comparison {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        let rounded = self.truth.iter().chain(self.float.is_none().then_some(&self.value));
        let errors = self.error.iter().chain(&self.relative_error);
        let errors = errors.map(|error| (error.clone(), ERROR_DIGITS));
        rounded.flat_map(|x| x.parts(digits)).chain(errors).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.truth.iter_mut().for_each(|truth| truth.finish(finished));
        if self.float.is_none() {
            self.value.finish(finished);
        }
    }
}

/// The value with the names bound: exact unless that is too long, and otherwise a ball.
pub(super) fn true_value(
    expr: &Expr,
    names: &[(String, Number)],
    working: u64,
    context: &Context,
) -> Result<Number> {
    let bound = |context: &Context| {
        let bind = |all: Evaluator, (name, x): &(String, Number)| all.bind(name, x.clone());
        names.iter().fold(Evaluator::as_typed(working, context), bind)
    };
    let limits = context.limits();
    let short = limits.with_exact_digits(limits.exact_digits().min(LONGEST_EXACT));
    match bound(&context.clone().with_limits(short)).evaluate(expr) {
        Err(error) if error.kind() == ErrorKind::Limit => {
            let decimal = |x: Number| match x.sign() == 0 && x.is_exact() {
                true => Ok(Sci::ZERO),
                false => Ok(x.to_sci(working)?.with_precision(working)),
            };
            bound(context).evaluate_in(expr, |_| None, decimal).map(Number::Sci)
        }
        outcome => outcome,
    }
}
