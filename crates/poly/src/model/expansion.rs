//! A formula evaluated on jets, at a point or over a ball.
//!
//! Over a ball X, coefficient k holds f⁽ᵏ⁾(ξ)/k! for every ξ in X, and success at order 1 or more
//! proves that f is smooth there. At order 0 only the values are enclosed, so a corner, a jump or the
//! edge of a root's domain is allowed. There the argument is taken to stay within the domain, and
//! the expander records that, so that only a very narrow piece relies on it.
//!
//! A quotient u/v whose first m coefficients are exactly zero at a point c is taken as
//! (u/(x − c)ᵐ)/(v/(x − c)ᵐ). Derivative k of u/(x − c)ᵐ is an average of derivative k + m of u between
//! c and x, so over a ball that holds c the coefficients of both simply move down by m.

use std::ops::Range;

use numtower::expr::{Decimals, Evaluator, Function, Literal, Name, Semantics, walk, whole_ends};
use numtower::{
    Elementary, Error, ErrorKind, Field, Num, Number, Operator, Ordered, Rat, Result, Sci,
};

use super::{Expander, at_digits, hull};
use crate::iterate::Jet;

/// An elementary function of one number takes about as long as this many products.
const FUNCTION_COST: usize = 100;

/// A type of Taylor coefficients.
pub(crate) trait Coefficient: Elementary + Ordered + Into<Number> {
    /// A real number, for a calculation with `digits` digits.
    fn real(number: Number, digits: u64) -> Result<Self>;

    /// A zero whose functions get `digits` digits.
    fn argument_zero(_digits: u64) -> Self {
        Self::zero()
    }
}

/// The radius tells what is lost, so each value gets the working precision back. The classroom rules
/// would lose more, and an exact value would give only 32 digits to a function of it.
impl Coefficient for Sci {
    fn real(number: Number, digits: u64) -> Result<Self> {
        Ok(at_digits(&Number::real(number, digits)?.to_sci(digits)?, digits))
    }

    fn argument_zero(digits: u64) -> Self {
        Self::ZERO.with_precision(digits)
    }
}

impl Coefficient for Number {
    fn real(number: Number, _: u64) -> Result<Self> {
        match number.into_result()? {
            number if number.is_real() && number.is_finite() => Ok(number),
            _ => Err(Error::new(ErrorKind::Undefined, "the formula has no real value")),
        }
    }
}

pub(super) enum Value<T> {
    Constant(Number),
    /// A jet for each site.
    Varying(Vec<Jet<T>>),
}

pub(super) struct Expansion<'a, T> {
    expander: &'a Expander<'a>,
    variable: Vec<Jet<T>>,
    order: usize,
    digits: u64,
    context: numtower::Context,
    /// How many of the highest coefficients are unknown, because quotients cancelled.
    pub cancelled: usize,
}

fn not_smooth(function: Function) -> Error {
    Error::new(ErrorKind::Undecided, format!("`{function}` may have no derivative"))
}

impl<'a, T: Coefficient> Expansion<'a, T> {
    pub fn new(
        expander: &'a Expander<'a>,
        variable: Vec<Jet<T>>,
        order: usize,
        digits: u64,
    ) -> Self {
        let context = expander.context.working_at(digits);
        Self { expander, variable, order, digits, context, cancelled: 0 }
    }

    pub fn run(&mut self) -> Result<Vec<Jet<T>>> {
        let value = walk(&self.expander.function.expr, self)?;
        self.jets(value)
    }

    fn jets(&self, value: Value<T>) -> Result<Vec<Jet<T>>> {
        match value {
            Value::Varying(jets) => Ok(jets),
            Value::Constant(x) => {
                Ok(vec![Jet::constant(T::real(x, self.digits)?); self.variable.len()])
            }
        }
    }

    fn spend(&self, products: usize) -> Result<()> {
        Ok(self.expander.spend(products * self.variable.len(), self.digits)?)
    }

    /// `function` of each jet, whose value has the working precision again.
    fn each(
        &self,
        jets: Vec<Jet<T>>,
        function: impl Fn(usize, Jet<T>) -> Result<Jet<T>>,
    ) -> Result<Value<T>> {
        let one = |(site, x): (usize, Jet<T>)| {
            let y = function(site, x)?;
            let value = T::real(y.value().clone().into(), self.digits)?;
            Ok(y.with_value(value))
        };
        jets.into_iter().enumerate().map(one).collect::<Result<_>>().map(Value::Varying)
    }

    /// An elementary function that is monotonic on `domain`, whose ends may be left open.
    fn elementary(
        &self,
        jets: Vec<Jet<T>>,
        domain: [Option<i32>; 2],
        function: impl Fn(&Jet<T>) -> Result<Jet<T>>,
    ) -> Result<Value<T>> {
        self.spend(FUNCTION_COST + 2 * self.order * jets[0].length())?;
        self.each(jets, |_, x| {
            let x =
                if x.value().is_zero() { x.with_value(T::argument_zero(self.digits)) } else { x };
            match (function(&x), x.value().clone().into()) {
                (Err(error), Number::Sci(ball))
                    if error.kind() == ErrorKind::Undecided
                        && self.order == 0
                        && domain != [None; 2] =>
                {
                    self.expander.has_clipped.set(true);
                    let (low, high) = ball.ends()?;
                    let at = |end: Sci| {
                        let end = domain[0].into_iter().fold(end, |end, edge| end.max(edge.into()));
                        let end = domain[1].into_iter().fold(end, |end, edge| end.min(edge.into()));
                        let y: Number =
                            function(&Jet::constant(T::real(end.into(), self.digits)?))?
                                .value()
                                .clone()
                                .into();
                        y.to_sci(self.digits)
                    };
                    let range = hull(&at(low)?, &at(high)?, self.digits)?;
                    Ok(Jet::series([T::real(range.into(), self.digits)?], 0))
                }
                // The message is to name a plain zero.
                (Err(error), _) if x.value().is_zero() => {
                    Err(function(&x.with_value(T::zero())).err().unwrap_or(error))
                }
                (outcome, _) => outcome,
            }
        })
    }

    fn root(&self, jets: Vec<Jet<T>>, order: u64) -> Result<Value<T>> {
        let domain = [order.is_multiple_of(2).then_some(0), None];
        self.elementary(jets, domain, |x| if order == 2 { x.sqrt() } else { x.nth_root(order) })
    }

    /// The greater of two. The choice is made over the widest site, the last.
    fn greater(&self, function: Function, a: Vec<Jet<T>>, b: Vec<Jet<T>>) -> Result<Value<T>> {
        let value =
            |jets: &[Jet<T>]| jets[jets.len() - 1].value().clone().into().to_sci(self.digits);
        let (first, second) = (value(&a)?.ends()?, value(&b)?.ends()?);
        let is_corner = first.0 == first.1 && first == second && self.order > 0;
        match () {
            _ if is_corner => {
                Err(Error::new(ErrorKind::Undefined, format!("`{function}` has a corner")))
            }
            _ if first.0 >= second.1 => Ok(Value::Varying(a)),
            _ if second.0 >= first.1 => Ok(Value::Varying(b)),
            _ if self.order > 0 => Err(not_smooth(function)),
            _ => {
                let range = hull(&first.0.max(second.0), &first.1.max(second.1), self.digits)?;
                self.each(a, |_, _| {
                    Ok(Jet::series([T::real(range.clone().into(), self.digits)?], 0))
                })
            }
        }
    }

    /// A rising function that is constant between its jumps.
    fn step(&self, function: Function, jets: &[Jet<T>]) -> Result<Value<T>> {
        let ball = jets[jets.len() - 1].value().clone().into().to_sci(self.digits)?;
        let (low, high) = ball.ends()?;
        let at = |end: Sci| function.apply(&[end.into()], self.digits, self.context.limits());
        match (at(low)?, at(high)?) {
            (low, high) if low == high => Ok(Value::Constant(low)),
            _ if self.order > 0 => Err(not_smooth(function)),
            (low, high) => {
                let range =
                    hull(&low.to_sci(self.digits)?, &high.to_sci(self.digits)?, self.digits)?;
                self.each(jets.to_vec(), |_, _| {
                    Ok(Jet::series([T::real(range.clone().into(), self.digits)?], 0))
                })
            }
        }
    }

    /// Divides both by the power of x − c that they share at the first site, if that is a point.
    fn cancel(&mut self, above: &mut [Jet<T>], below: &mut [Jet<T>]) {
        if !below[0].value().is_zero() || !self.variable[0].value().is_exact() {
            return;
        }
        let zeros = |jet: &Jet<T>| {
            jet.coefficients().iter().position(|c| !c.is_zero()).unwrap_or(self.order + 1)
        };
        let shared = zeros(&above[0]).min(zeros(&below[0]));
        self.cancelled += shared;
        for jet in above.iter_mut().chain(below) {
            *jet = Jet::series(jet.coefficients().into_iter().skip(shared), self.order);
        }
    }
}

impl<T: Coefficient> Semantics for Expansion<'_, T> {
    type Value = Value<T>;

    fn literal(&mut self, literal: &Literal) -> Result<Value<T>> {
        literal.value(Decimals::AsTyped, self.context.limits()).map(Value::Constant)
    }

    fn name(&mut self, name: &Name) -> Result<Value<T>> {
        if name.is(&self.expander.function.variable) {
            return Ok(Value::Varying(self.variable.clone()));
        }
        Evaluator::as_typed(self.digits, &self.context).look_up(name).map(Value::Constant)
    }

    fn integer(&mut self, value: i64) -> Result<Value<T>> {
        Ok(Value::Constant(value.into()))
    }

    fn ends(&mut self, ends: [Value<T>; 2]) -> Result<Option<[i64; 2]>> {
        whole_ends(ends.map(|end| if let Value::Constant(end) = end { Some(end) } else { None }))
    }

    fn negate(&mut self, value: Value<T>) -> Result<Value<T>> {
        Ok(match value {
            Value::Constant(x) => Value::Constant(-x),
            Value::Varying(jets) => Value::Varying(negated(jets)),
        })
    }

    fn binary(
        &mut self,
        operator: Operator,
        [a, b]: [Value<T>; 2],
        _: Range<usize>,
    ) -> Result<Value<T>> {
        if let (Value::Constant(a), Value::Constant(b)) = (&a, &b) {
            return Ok(Value::Constant(a.apply(operator, b, self.context.limits())?.simplify()));
        }
        let (mut a, mut b) = (self.jets(a)?, self.jets(b)?);
        self.spend(match operator {
            Operator::Multiply => a[0].length() * b[0].length(),
            Operator::Divide => (self.order + 1) * b[0].length(),
            _ => a[0].length(),
        })?;
        if operator == Operator::Divide {
            self.cancel(&mut a, &mut b);
        }
        self.each(a, |site, a| operator.apply(&a, &b[site]))
    }

    fn power(&mut self, [base, exponent]: [Value<T>; 2], span: Range<usize>) -> Result<Value<T>> {
        let (base, exponent) = match (base, exponent) {
            (Value::Constant(base), Value::Constant(exponent)) => {
                return base
                    .raise(&exponent, self.digits, self.context.limits())
                    .map(Value::Constant);
            }
            (Value::Varying(base), Value::Constant(exponent)) => (base, exponent),
            (base, exponent) => {
                let logarithm = self.call(Function::Ln, vec![base], span.clone())?;
                let product =
                    self.binary(Operator::Multiply, [logarithm, exponent], span.clone())?;
                return self.call(Function::Exp, vec![product], span);
            }
        };
        let fraction =
            exponent.is_exact().then(|| exponent.to_rat(self.context.limits()).ok()).flatten();
        match fraction.as_ref().map(|p: &Rat| (p.numer().to_i64(), p.denom().to_u64())) {
            Some((Some(n), Some(1))) => {
                let length = (base[0].length() as u64)
                    .saturating_mul(n.unsigned_abs())
                    .min(self.order as u64 + 1);
                self.spend((length * length) as usize * (n.unsigned_abs() | 1).ilog2() as usize)?;
                if let exact @ (Number::Int(_) | Number::Rat(_)) = base[0].value().clone().into() {
                    exact.raise(&n.into(), self.digits, self.context.limits())?;
                }
                self.each(base, |_, x| x.checked_powi(n))
            }
            Some((Some(n), Some(order @ ..=99))) => {
                let root = self.root(base, order)?;
                self.power([root, Value::Constant(n.into())], span)
            }
            _ => {
                let exponent = Jet::constant(T::real(exponent, self.digits)?);
                let domain = [exponent.value().is_positive().then_some(0), None];
                self.elementary(base, domain, |x| x.power(&exponent))
            }
        }
    }

    fn call(
        &mut self,
        function: Function,
        arguments: Vec<Value<T>>,
        span: Range<usize>,
    ) -> Result<Value<T>> {
        use Function::*;
        let constant =
            |value: &Value<T>| if let Value::Constant(x) = value { Some(x.clone()) } else { None };
        if let Some(numbers) = arguments.iter().map(constant).collect::<Option<Vec<_>>>() {
            return function
                .apply(&numbers, self.digits, self.context.limits())
                .map(Value::Constant);
        }
        let order =
            arguments.get(1).and_then(constant).and_then(|n| n.to_rat(self.context.limits()).ok());
        let order = order.filter(|n| n.is_integer()).and_then(|n| n.numer().to_u64());
        let mut all = arguments.into_iter().map(|x| self.jets(x)).collect::<Result<Vec<_>>>()?;
        let x = all.remove(0);
        let domain = match function {
            Sqrt => return self.root(x, 2),
            Root if order.is_some() => return self.root(x, order.unwrap_or(2)),
            Abs => return self.greater(function, negated(x.clone()), x),
            Max | Min => {
                let turned = |jets| if function == Min { negated(jets) } else { jets };
                let greater = |best, next| self.jets(self.greater(function, best, turned(next))?);
                return Ok(Value::Varying(turned(all.into_iter().try_fold(turned(x), greater)?)));
            }
            Floor | Ceil | Round | Trunc | Sign => return self.step(function, &x),
            Log | Log2 => {
                let base = all.pop().map_or(Value::Constant(2.into()), Value::Varying);
                let logarithms = [
                    self.call(Ln, vec![Value::Varying(x)], span.clone())?,
                    self.call(Ln, vec![base], span.clone())?,
                ];
                return self.binary(Operator::Divide, logarithms, span);
            }
            Frac => {
                let whole = self.step(Trunc, &x)?;
                return self.binary(Operator::Subtract, [Value::Varying(x), whole], span);
            }
            Asin | Acos => [Some(-1), Some(1)],
            Acosh => [Some(1), None],
            _ => [None; 2],
        };
        self.elementary(x, domain, |x| {
            function.on_elementary(x).unwrap_or_else(|| {
                Err(Error::new(
                    ErrorKind::Undefined,
                    format!("`{function}` takes only constants here"),
                ))
            })
        })
    }
}

fn negated<T: Field>(jets: Vec<Jet<T>>) -> Vec<Jet<T>> {
    jets.into_iter().map(|jet| -jet).collect()
}
