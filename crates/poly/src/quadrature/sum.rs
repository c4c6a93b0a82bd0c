//! A rule applied to a formula, in any arithmetic, beside the true integral.

use numtower::certify::{Certified, Refinable};
use numtower::expr::Constant;
use numtower::format::{Float, Format};
use numtower::tabulate::Comparison;
use numtower::{ErrorKind, Field, Int, Num, Number, Sci, Stage, Zero};

use super::rule::Family;
use super::{Integral, Nodes, Rule, ball};
use crate::model::{Expander, log_size, magnitude};
use crate::{Error, RealFunction};

/// With more points than this, values are not kept as fractions, whose sum would grow with each.
const MOST_EXACT_POINTS: usize = 300;

/// How often the part of an infinite interval that is integrated may double.
const MOST_DOUBLINGS: u32 = 14;

/// What a rule gave.
#[derive(Clone, Debug)]
pub struct Quadrature {
    result: Comparison,
    nodes: Nodes,
    values: Vec<Number>,
    romberg: Vec<Vec<Number>>,
    obstacle: Option<Error>,
    /// Whether the numbers of the working are a format's, and so need no rounding.
    is_stored: bool,
}

impl Quadrature {
    /// The rule's value, beside the integral. For a rule with a [weight](Rule::weight), that is only
    /// an estimate: the far tail is left out once it seems negligible.
    pub fn result(&self) -> &Comparison {
        &self.result
    }

    /// The nodes and weights.
    pub fn nodes(&self) -> &Nodes {
        &self.nodes
    }

    /// The function's value at each node.
    pub fn values(&self) -> &[Number] {
        &self.values
    }

    /// Romberg's table, by rows. It is empty for the other rules.
    pub fn romberg(&self) -> &[Vec<Number>] {
        &self.romberg
    }

    /// Why there is no true value, if there is none.
    pub fn obstacle(&self) -> Option<&Error> {
        self.obstacle.as_ref()
    }
}

/// The numbers of the working get the digits that are right, but do not ask for more.
impl Refinable for Quadrature {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.result.parts(digits)
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.result.finish(finished);
        if !self.is_stored {
            self.nodes.finish(finished);
            self.values.finish(finished);
            self.romberg.finish(finished);
        }
    }
}

impl Integral {
    /// The value that `rule` gives, computed in `format` or else without rounding. A rule with a
    /// [weight](Rule::weight) has its own interval, and ignores the ends.
    ///
    /// In a format, each node and weight is rounded once, and the terms are added from the left.
    ///
    /// # Errors
    /// If the function has no value at a node, or a limit would be passed.
    pub fn by(&self, rule: Rule, format: Option<Format>) -> Result<Certified<Quadrature>, Error> {
        let (function, context) = (&self.function, &self.context);
        let stored = format.map(|format| self.in_format(rule, format)).transpose()?;
        let expander = Expander::new(function, context);
        self.refinement().run(|working| {
            let (value, mut quadrature) = match &stored {
                Some((value, quadrature)) => (value.value()?, quadrature.clone()),
                None => {
                    let (nodes, scale) = rule.placed(&self.ends, working, context)?;
                    let is_long = nodes.points.len() > MOST_EXACT_POINTS;
                    self.apply(rule, nodes.points, nodes.weights, scale, |x| {
                        Ok(match function.value(x, working, context)? {
                            Number::Rat(y) if is_long => y.to_sci(working).into(),
                            y => y,
                        })
                    })?
                }
            };
            let truth = match rule.weight() {
                Some(weight) => self.weighted(weight, rule.family == Family::Hermite, working),
                None => ball(&expander, &self.ends, working),
            };
            let truth = match truth {
                Err(error) if error.kind() != ErrorKind::Cancelled => {
                    quadrature.obstacle = Some(error);
                    None
                }
                truth => Some(truth?),
            };
            quadrature.result = match &stored {
                Some((value, _)) => Comparison::of_float(value, truth, working)?,
                None => Comparison::new(value.simplify(), truth, working)?,
            };
            Ok(quadrature)
        })
    }

    fn in_format(&self, rule: Rule, format: Format) -> Result<(Float, Quadrature), Error> {
        let (nodes, scale) =
            rule.placed(&self.ends, format.decimal_digits() + 30, &self.context)?;
        let store = |all: Vec<Number>| {
            all.into_iter().map(|x| format.store(x)).collect::<Result<Vec<_>, _>>()
        };
        let (points, weights, scale) =
            (store(nodes.points)?, store(nodes.weights)?, format.store(scale)?);
        let (value, quadrature) =
            self.apply(rule, points, weights, scale, |x| self.function.in_format(x, format))?;
        Ok((value, Quadrature { is_stored: true, ..quadrature }))
    }

    /// The sum, and its working with no result yet.
    fn apply<T: Field>(
        &self,
        rule: Rule,
        points: Vec<T>,
        weights: Vec<T>,
        scale: T,
        function: impl Fn(&T) -> Result<T, Error>,
    ) -> Result<(T, Quadrature), Error> {
        let at = |(index, x): (usize, &T)| {
            self.context.report(Stage::Evaluating, index, points.len())?;
            function(x)
        };
        let values = points.iter().enumerate().map(at).collect::<Result<Vec<T>, Error>>()?;
        let table = match rule.family {
            Family::Romberg => romberg(&points, &values, rule)?,
            _ => Vec::new(),
        };
        let value = match table.last().and_then(|row| row.last()) {
            Some(last) => last.clone(),
            None => {
                let mut terms = weights.iter().zip(&values);
                terms
                    .try_fold(T::zero(), |sum, (w, y)| sum.checked_add(&w.checked_mul(y)?))?
                    .checked_mul(&scale)?
            }
        };
        let numbers = |all: &[T]| {
            all.iter().filter_map(Num::to_number).map(Number::simplify).collect::<Vec<_>>()
        };
        let weights: Vec<T> = weights.iter().map(|weight| weight.mul_ref(&scale)).collect();
        let quadrature = Quadrature {
            result: Comparison::new(Number::zero(), None, 1)?,
            nodes: Nodes { points: numbers(&points), weights: numbers(&weights) },
            values: numbers(&values),
            romberg: table.iter().map(|row| numbers(row)).collect(),
            obstacle: None,
            is_stored: false,
        };
        Ok((value, quadrature))
    }

    /// The integral with a weight, over stretches that double until one adds nothing.
    fn weighted(&self, weight: &str, is_two_sided: bool, working: u64) -> Result<Number, Error> {
        let weight = weight.replace("-x", &format!("-{}", self.function.variable()));
        let product: RealFunction = format!("({})*{weight}", self.function).parse()?;
        let expander = Expander::new(&product, &self.context);
        let (mut sum, mut largest, mut from) = (Number::zero(), f64::NEG_INFINITY, 0);
        for to in (2..MOST_DOUBLINGS).map(|doublings| 1 << doublings) {
            let sides = [Some([from, to]), is_two_sided.then_some([-to, -from])];
            let mut latest = f64::NEG_INFINITY;
            for ends in sides.into_iter().flatten() {
                let part = ball(&expander, &ends.map(Constant::from), working)?;
                latest = latest.max(log_size(&magnitude(&part.to_sci(3)?)));
                sum += part;
            }
            largest = largest.max(latest);
            if from > 0 && latest <= largest - working as f64 {
                return Ok(sum);
            }
            from = to;
        }
        Err(Error::undefined("the integral does not seem to converge"))
    }
}

/// Each row halves the step of the trapezoid rule, and each column removes the next power of h².
fn romberg<T: Field>(points: &[T], values: &[T], rule: Rule) -> Result<Vec<Vec<T>>, Error> {
    let (last, two) = (points.len() - 1, T::from_i64(2));
    let mut step =
        points[last].checked_sub(&points[0])?.checked_div(&T::from_int(&rule.panels.into()))?;
    let mut rows: Vec<Vec<T>> = Vec::new();
    for stride in (0..rule.size).rev().map(|level| 1usize << level) {
        let new = values[..last].iter().skip(stride).step_by(if rows.is_empty() {
            stride
        } else {
            2 * stride
        });
        let new = new.into_iter().try_fold(T::zero(), |sum, y| sum.checked_add(y))?;
        let mut row = vec![match rows.last() {
            Some(above) => above[0].checked_div(&two)? + new * &step,
            None => (values[0].add_ref(&values[last]).checked_div(&two)? + new) * &step,
        }];
        for (j, above) in (1u64..).zip(rows.last().into_iter().flatten()) {
            let left = &row[row.len() - 1];
            row.push(
                left.sub_ref(above).checked_div(&T::from_int(&((Int::ONE << (2 * j)) - 1)))? + left,
            );
        }
        rows.push(row);
        step = step.checked_div(&two)?;
    }
    Ok(rows)
}
