//! Evaluation in any `Elementary` type, such as k-digit numbers or numbers with derivatives.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::walk::{Semantics, walk};
use super::{Evaluator, Step};
use crate::expr::{Expr, Function, Literal, Name};
use crate::{Elementary, Error, Int, Number, Operator, Rat, Result};

/// An exact constant is followed only while it is this short, since it serves only as an exponent.
const MOST_EXACT_DIGITS: f64 = 40.0;

impl Evaluator {
    /// The value in the type `T`, with every operation done by `T`.
    ///
    /// `variable` gives the values of names. `convert` brings in literals, constants and bindings.
    /// A constant exponent is taken exactly, so `x^3` multiplies and `x^(1/3)` takes a root.
    /// Functions beyond [`Elementary`] go through [`Num::to_number`](crate::Num::to_number).
    /// The limits hold for literals, powers and those functions; the rest is up to `T`.
    ///
    /// ```
    /// use numtower::expr::Evaluator;
    ///
    /// let f = "x^3 - cos(x - 2)".parse()?;
    /// let y = Evaluator::new().evaluate_in(&f, |name| name.is("x").then_some(2.0), |c| c.to_f64())?;
    /// assert_eq!(y, 7.0);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Evaluator::evaluate`], or if `convert` fails.
    pub fn evaluate_in<T: Elementary>(
        &self,
        expr: &Expr,
        variable: impl Fn(&Name) -> Option<T>,
        convert: impl Fn(Number) -> Result<T>,
    ) -> Result<T> {
        self.trace_in(expr, variable, convert, |_| {})
    }

    /// As [`Evaluator::evaluate_in`], showing each operation to `observer`.
    ///
    /// # Errors
    /// As for [`Evaluator::evaluate`], or if `convert` fails.
    pub fn trace_in<T: Elementary>(
        &self,
        expr: &Expr,
        variable: impl Fn(&Name) -> Option<T>,
        convert: impl Fn(Number) -> Result<T>,
        mut observer: impl FnMut(Step<'_, T>),
    ) -> Result<T> {
        self.context.limits().check_precision(self.digits as f64)?;
        let (variable, convert, observer) = (&variable, &convert, &mut observer);
        Ok(walk(expr, &mut Generic { evaluator: self, variable, convert, observer })?.value)
    }
}

struct Generic<'a, T> {
    evaluator: &'a Evaluator,
    variable: &'a dyn Fn(&Name) -> Option<T>,
    convert: &'a dyn Fn(Number) -> Result<T>,
    observer: &'a mut dyn FnMut(Step<'_, T>),
}

/// A value, and the fraction that it stands for if it is a short exact constant.
struct Tracked<T> {
    value: T,
    exact: Option<Rat>,
}

fn short(number: &Number) -> Option<Rat> {
    match number {
        Number::Int(x) if x.log10() <= MOST_EXACT_DIGITS => Some(x.clone().into()),
        Number::Rat(x) if x.length() <= MOST_EXACT_DIGITS => Some(x.clone()),
        _ => None,
    }
}

impl<T: Elementary> Generic<'_, T> {
    fn constant(&self, number: Number) -> Result<Tracked<T>> {
        Ok(Tracked { exact: short(&number), value: (self.convert)(number)? })
    }

    fn report(&mut self, operation: &'static str, operands: &[T], result: &T, span: Range<usize>) {
        (self.observer)(Step { operation, operands, result, span });
    }

    /// A type's own power knows no limits, so the length of an exact one is checked first.
    fn integer_power(&self, base: &T, exponent: &Int) -> Result<T> {
        if let Some(number) = base.to_number() {
            number.check_length_of_power(exponent, self.evaluator.context.limits())?;
        }
        let too_large = || Error::limit("the exponent is past the limit of 2^63 - 1");
        base.checked_powi(exponent.to_i64().ok_or_else(too_large)?)
    }

    fn through_numbers(&self, function: Function, arguments: &[Tracked<T>]) -> Result<T> {
        let number = |argument: &Tracked<T>| {
            argument.exact.clone().map(Number::from).or_else(|| argument.value.to_number())
        };
        match arguments.iter().map(number).collect::<Option<Vec<Number>>>() {
            Some(numbers) => {
                let (digits, limits) = (&self.evaluator.digits, self.evaluator.context.limits());
                (self.convert)(function.apply(&numbers, *digits, limits)?)
            }
            None if function == Function::Abs => arguments[0].value.checked_powi(2)?.sqrt(),
            None => Err(Error::undefined(format!("`{function}` takes only constants here"))),
        }
    }
}

impl<T: Elementary> Semantics for Generic<'_, T> {
    type Value = Tracked<T>;

    fn literal(&mut self, literal: &Literal) -> Result<Tracked<T>> {
        self.constant(literal.value(self.evaluator.decimals, self.evaluator.context.limits())?)
    }

    fn name(&mut self, name: &Name) -> Result<Tracked<T>> {
        match (self.variable)(name) {
            Some(value) => Ok(Tracked { value, exact: None }),
            None => self.constant(self.evaluator.look_up(name)?),
        }
    }

    fn negate(&mut self, operand: Tracked<T>) -> Result<Tracked<T>> {
        Ok(Tracked { value: -operand.value, exact: operand.exact.map(|exact| -exact) })
    }

    fn binary(
        &mut self,
        operator: Operator,
        [a, b]: [Tracked<T>; 2],
        span: Range<usize>,
    ) -> Result<Tracked<T>> {
        let value = operator.apply(&a.value, &b.value)?;
        self.report(operator.symbol(), &[a.value, b.value], &value, span);
        let exact = a.exact.zip(b.exact).and_then(|(a, b)| operator.apply(&a, &b).ok());
        Ok(Tracked { value, exact: exact.and_then(|exact| short(&exact.into())) })
    }

    fn power(
        &mut self,
        [base, exponent]: [Tracked<T>; 2],
        span: Range<usize>,
    ) -> Result<Tracked<T>> {
        let value = match exponent.exact.as_ref().map(|x| (x.numer(), x.denom().to_u64())) {
            Some((numer, Some(1))) => self.integer_power(&base.value, numer)?,
            Some((numer, Some(order @ ..=99))) => {
                self.integer_power(&base.value.nth_root(order)?, numer)?
            }
            _ => base.value.power(&exponent.value)?,
        };
        self.report("^", &[base.value, exponent.value], &value, span);
        let limits = self.evaluator.context.limits().with_exact_digits(MOST_EXACT_DIGITS as u64);
        let exact = base.exact.zip(exponent.exact.filter(Rat::is_integer));
        let exact = exact.and_then(|(a, b)| Number::from(a).integer_power(b.numer(), &limits).ok());
        Ok(Tracked { value, exact: exact.as_ref().and_then(short) })
    }

    fn call(
        &mut self,
        function: Function,
        arguments: Vec<Tracked<T>>,
        span: Range<usize>,
    ) -> Result<Tracked<T>> {
        let order = arguments.get(1).and_then(|n| Int::try_from(n.exact.clone()?).ok()?.to_u64());
        let value = match (function.on_elementary(&arguments[0].value), function, order) {
            (Some(value), ..) => value?,
            (_, Function::Root, Some(order)) => arguments[0].value.nth_root(order)?,
            (_, Function::Log, _) => {
                arguments[0].value.ln()?.checked_div(&arguments[1].value.ln()?)?
            }
            (_, Function::Log2, _) => {
                arguments[0].value.ln()?.checked_div(&(self.convert)(2.into())?.ln()?)?
            }
            _ => self.through_numbers(function, &arguments)?,
        };
        let operands: Vec<T> = arguments.into_iter().map(|argument| argument.value).collect();
        self.report(function.name(), &operands, &value, span);
        Ok(Tracked { value, exact: None })
    }
}

impl Function {
    /// The value, if this is a function of one argument that [`Elementary`] has.
    pub(crate) fn on_elementary<T: Elementary>(self, x: &T) -> Option<Result<T>> {
        Some(match self {
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.nth_root(3),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            Self::Expm1 => x.expm1(),
            Self::Log1p => x.log1p(),
            Self::Gamma => x.gamma(),
            Self::Erf => x.erf(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
            _ => return None,
        })
    }
}
