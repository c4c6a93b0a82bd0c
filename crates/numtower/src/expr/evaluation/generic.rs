//! Evaluation in any `Elementary` type, such as k-digit numbers or numbers with derivatives.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::walk::{Semantics, walk, whole_ends};
use super::{Evaluator, Step};
use crate::expr::{Decimals, Expr, Function, Literal, Name, Node, Relation};
use crate::format::{Float, Format};
use crate::{Elementary, Error, Int, Num, Number, Operator, Rat, Result, Rounding};

/// An exact constant is followed only while it is this short, since it serves only as an exponent.
const MOST_EXACT_DIGITS: f64 = 40.0;

/// Constants such as π get this many more digits than the format that will round them.
const CONSTANT_MARGIN: u64 = 20;

type Power<T> = fn(&T, &Rat) -> Result<T>;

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
        let (rounds_by_sign, power) = (false, None);
        let logarithm = |x: &T, base: &T| x.ln()?.checked_div(&base.ln()?);
        let mut generic = Generic {
            evaluator: self,
            variable,
            convert,
            observer,
            rounds_by_sign,
            power,
            logarithm,
        };
        Ok(walk(expr, &mut generic)?.value)
    }

    /// The value with every number and every result rounded into `format`, showing each operation
    /// to `observer`. Decimals are taken as typed, and `variable` gives the values of names.
    ///
    /// ```
    /// use numtower::expr::Evaluator;
    /// use numtower::format::Format;
    ///
    /// let sum = Evaluator::new().trace_in_format(&"0.1 + 0.2".parse()?, Format::BINARY64, |_| None, |_| {})?;
    /// assert_eq!(sum.to_string(), "0.30000000000000004");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Evaluator::evaluate`], where the format has no infinity or NaN for the result.
    pub fn trace_in_format(
        &self,
        expr: &Expr,
        format: Format,
        variable: impl Fn(&Name) -> Option<Float>,
        mut observer: impl FnMut(Step<'_, Float>),
    ) -> Result<Float> {
        let digits = format.decimal_digits() + CONSTANT_MARGIN;
        let context = self.context.working_at(digits);
        let mut generic = Generic {
            evaluator: &self.clone().decimals(Decimals::AsTyped).digits(digits).context(context),
            variable: &variable,
            convert: &|number| format.store(number),
            observer: &mut observer,
            rounds_by_sign: matches!(format.mode(), Rounding::Floor | Rounding::Ceil),
            power: format.exponents().map(|_| Float::rational_power as Power<Float>),
            logarithm: Float::logarithm,
        };
        Ok(walk(expr, &mut generic)?.value)
    }

    /// Whether an equation or a comparison holds between its two sides as `format` computes them.
    ///
    /// # Errors
    /// If `expr` is neither, or as for [`Evaluator::trace_in_format`].
    pub fn decide_in_format(&self, expr: &Expr, format: Format) -> Result<bool> {
        let Node::Relation(relation, left, right) = expr.node() else {
            return Err(Error::undefined("an equation or a comparison is needed"));
        };
        let [left, right] =
            [left, right].map(|side| self.trace_in_format(side, format, |_| None, |_| {}));
        Ok(left?
            .partial_cmp(&right?)
            .map_or(*relation == Relation::NotEqual, |order| relation.holds(order)))
    }
}

struct Generic<'a, T> {
    evaluator: &'a Evaluator,
    variable: &'a dyn Fn(&Name) -> Option<T>,
    convert: &'a dyn Fn(Number) -> Result<T>,
    observer: &'a mut dyn FnMut(Step<'_, T>),
    rounds_by_sign: bool,
    /// How to raise to an exact exponent, if not by a root and products.
    power: Option<Power<T>>,
    logarithm: fn(&T, &T) -> Result<T>,
}

/// A value, and the fraction that it stands for if it is a short exact constant.
struct Tracked<T> {
    value: T,
    exact: Option<Rat>,
    /// A constant as it was before `convert`, where its negative must be converted afresh.
    source: Option<Number>,
}

impl<T> Tracked<T> {
    fn computed(value: T, exact: Option<Rat>) -> Self {
        Self { value, exact, source: None }
    }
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
        let source = (self.rounds_by_sign && !number.may_be_zero()).then(|| number.clone());
        Ok(Tracked { exact: short(&number), source, value: (self.convert)(number)? })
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
        let counts = matches!(
            function,
            Function::Factorial
                | Function::Binomial
                | Function::Gcd
                | Function::Lcm
                | Function::Sci
        );
        let number = |argument: &Tracked<T>| {
            let exact = argument.exact.clone().map(Number::from);
            match argument.value.to_number() {
                // In an arithmetic that rounds silently, the function must see what was computed.
                Some(stored) if !counts && stored.is_exact() => Some(stored),
                stored => exact.or(stored),
            }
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
            Some(value) => Ok(Tracked::computed(value, None)),
            None => self.constant(self.evaluator.look_up(name)?),
        }
    }

    fn integer(&mut self, value: i64) -> Result<Tracked<T>> {
        self.constant(value.into())
    }

    fn ends(&mut self, ends: [Tracked<T>; 2]) -> Result<Option<[i64; 2]>> {
        whole_ends(ends.map(|end| end.exact.map(Number::from).or_else(|| end.value.to_number())))
    }

    fn rounds_by_sign(&self) -> bool {
        self.rounds_by_sign
    }

    fn negate(&mut self, operand: Tracked<T>) -> Result<Tracked<T>> {
        match operand.source {
            Some(number) => self.constant(-number),
            None => Ok(Tracked::computed(-operand.value, operand.exact.map(|exact| -exact))),
        }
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
        Ok(Tracked::computed(value, exact.and_then(|exact| short(&exact.into()))))
    }

    fn power(
        &mut self,
        [base, exponent]: [Tracked<T>; 2],
        span: Range<usize>,
    ) -> Result<Tracked<T>> {
        let ratio = exponent.exact.as_ref().map(|x| (x, x.denom().to_u64()));
        let value = match (ratio, self.power) {
            (Some((exact, _)), Some(power)) => power(&base.value, exact)?,
            (Some((exact, Some(1))), _) => self.integer_power(&base.value, exact.numer())?,
            (Some((exact, Some(order @ ..=99))), _) => {
                self.integer_power(&base.value.nth_root(order)?, exact.numer())?
            }
            _ => base.value.power(&exponent.value)?,
        };
        self.report("^", &[base.value, exponent.value], &value, span);
        let limits = self.evaluator.context.limits().with_exact_digits(MOST_EXACT_DIGITS as u64);
        let exact = base.exact.zip(exponent.exact.filter(Rat::is_integer));
        let exact = exact.and_then(|(a, b)| Number::from(a).integer_power(b.numer(), &limits).ok());
        Ok(Tracked::computed(value, exact.as_ref().and_then(short)))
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
            (_, Function::Log, _) => (self.logarithm)(&arguments[0].value, &arguments[1].value)?,
            (_, Function::Log2, _) => {
                (self.logarithm)(&arguments[0].value, &(self.convert)(2.into())?)?
            }
            _ => self.through_numbers(function, &arguments)?,
        };
        let operands: Vec<T> = arguments.into_iter().map(|argument| argument.value).collect();
        self.report(function.name(), &operands, &value, span);
        Ok(Tracked::computed(value, None))
    }
}

impl Function {
    /// The value, if this is a function of one argument that [`Elementary`] has.
    #[doc(hidden)]
    pub fn on_elementary<T: Elementary>(self, x: &T) -> Option<Result<T>> {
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
