//! Automatic differentiation: numbers that carry their derivatives.

mod functions;
mod operators;
mod series;

use std::fmt;

use numtower::{Error, ErrorKind, Field, Int, Num, Number, One, Rat, Result, Zero};

use super::magnitude::size;

/// No power or exponential may have a larger exponent than this. Products of such values then stay
/// far inside the range of a `Sci`, whose operators panic past it.
const MAX_EXPONENT: f64 = 1e12;

/// A value with its first and second derivative. Arithmetic on jets applies the rules of calculus,
/// so a function written for any [`Num`] differentiates itself. [`Jet::series`] has any order.
///
/// ```
/// use numtower::{Num, Rat};
/// use poly::iterate::Jet;
///
/// let x = Jet::variable(Rat::from(2));
/// let y = x.pow(3) - 2 * x - 5;
/// assert_eq!([y.value(), y.first(), y.second()], [-1, 10, 12].map(Rat::from).each_ref());
/// ```
///
/// The operators take an integer on either side, and on a `Jet<f64>` a float. Any other number
/// needs [`Jet::constant`]. `/` panics where [`Field::checked_div`] gives an error.
#[derive(Clone, Debug, PartialEq)]
pub struct Jet<T> {
    value: T,
    first: T,
    second: T,
    /// The Taylor coefficients from the third to the last that is not zero.
    higher: Vec<T>,
    /// How many derivatives are computed; `None` for a constant. A jet that varies over an interval
    /// has order 0 at least, and goes only through functions that are continuous there.
    order: Option<usize>,
}

impl<T: Field> Jet<T> {
    /// The independent variable at a point.
    pub fn variable(x: T) -> Self {
        Self::varying(x, 2)
    }

    /// A value whose derivatives are zero.
    pub fn constant(value: T) -> Self {
        Self { value, first: T::zero(), second: T::zero(), higher: Vec::new(), order: None }
    }

    pub(super) fn varying(x: T, order: u8) -> Self {
        Self { first: T::one(), order: Some(order.into()), ..Self::constant(x) }
    }

    /// The value of the function.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The first derivative.
    pub fn first(&self) -> &T {
        &self.first
    }

    /// The second derivative.
    pub fn second(&self) -> &T {
        &self.second
    }

    pub(super) fn map(&self, function: impl Fn(&T) -> T) -> Self {
        let (value, first) = (function(&self.value), function(&self.first));
        let higher = self.higher.iter().map(&function).collect();
        Self { value, first, second: function(&self.second), higher, order: self.order }
    }

    /// The chain rule, for a function with this value. `first` gives its derivative from the
    /// argument and the value, and `second` the next one from those and the first.
    fn chain(
        &self,
        value: T,
        first: &dyn Fn(&T, &T) -> Result<T>,
        second: &dyn Fn(&T, &T, &T) -> Result<T>,
    ) -> Result<Self> {
        let mut result = Self { order: self.order, ..Self::constant(within_range(value)?) };
        if self.order >= Some(1) {
            let slope = first(&self.value, &result.value).map_err(no_derivative)?;
            result.first = slope.mul_ref(&self.first);
            if self.order >= Some(2) {
                let bend = second(&self.value, &result.value, &slope).map_err(no_derivative)?;
                result.second = bend * &self.first * &self.first + slope * &self.second;
            }
        }
        Ok(result)
    }

    fn plus(&self, other: &Self) -> Self {
        let (short, long) =
            if self.higher.len() < other.higher.len() { (self, other) } else { (other, self) };
        let mut higher = long.higher.clone();
        higher.iter_mut().zip(&short.higher).for_each(|(sum, term)| *sum += term);
        Self {
            higher,
            value: self.value.add_ref(&other.value),
            first: self.first.add_ref(&other.first),
            second: self.second.add_ref(&other.second),
            order: self.order.max(other.order),
        }
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other.clone())
    }

    fn times(&self, other: &Self) -> Self {
        if let Some(order) = self.high_order(other) {
            return self.series_product(other, order);
        }
        let order = self.order.max(other.order);
        let mut product = Self { order, ..Self::constant(self.value.mul_ref(&other.value)) };
        if order >= Some(1) {
            product.first = self.first.mul_ref(&other.value) + self.value.mul_ref(&other.first);
        }
        if order >= Some(2) {
            product.second = self.second.mul_ref(&other.value)
                + self.first.mul_ref(&other.first) * T::from_i64(2)
                + self.value.mul_ref(&other.second);
        }
        product
    }

    fn over(&self, divisor: &Self) -> Self {
        self.checked_div(divisor).unwrap_or_else(|error| panic!("{error}"))
    }
}

pub(super) fn within_range<T: Num>(value: T) -> Result<T> {
    let size = size(&value);
    if size.is_finite() && size.abs() > MAX_EXPONENT || size == f64::INFINITY {
        return Err(Error::new(
            ErrorKind::Limit,
            "a value is past the limit of the exponent range",
        ));
    }
    Ok(value)
}

fn no_derivative(error: Error) -> Error {
    match error.kind() {
        ErrorKind::DivisionByZero => Error::new(ErrorKind::Undefined, "the slope is infinite"),
        _ => error,
    }
}

impl<T: Field> Zero for Jet<T> {
    fn zero() -> Self {
        Self::constant(T::zero())
    }

    fn is_zero(&self) -> bool {
        self.order.is_none() && self.value.is_zero()
    }
}

impl<T: Field> One for Jet<T> {
    fn one() -> Self {
        Self::constant(T::one())
    }
}

impl<T: Field> Num for Jet<T> {
    fn from_int(value: &Int) -> Self {
        Self::constant(T::from_int(value))
    }

    fn may_be_zero(&self) -> bool {
        self.value.may_be_zero()
    }

    fn is_exact(&self) -> bool {
        self.value.is_exact()
    }

    /// Only a constant is a number.
    fn to_number(&self) -> Option<Number> {
        self.order.is_none().then(|| self.value.to_number()).flatten()
    }
}

impl<T: Field> Field for Jet<T> {
    /// With q = a/b, differentiating a = qb gives q' = (a' − qb')/b and q'' = (a'' − 2q'b' − qb'')/b.
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if let Some(order) = self.high_order(divisor) {
            return self.series_quotient(divisor, order);
        }
        let (order, below) = (self.order.max(divisor.order), &divisor.value);
        let mut q = Self { order, ..Self::constant(self.value.checked_div(below)?) };
        if order >= Some(1) {
            q.first = self.first.sub_ref(&q.value.mul_ref(&divisor.first)).checked_div(below)?;
        }
        if order >= Some(2) {
            let known =
                q.first.mul_ref(&divisor.first) * T::from_i64(2) + q.value.mul_ref(&divisor.second);
            q.second = self.second.sub_ref(&known).checked_div(below)?;
        }
        Ok(q)
    }

    fn from_rat(value: &Rat) -> Self {
        Self::constant(T::from_rat(value))
    }

    fn mul_rat(&self, factor: &Rat) -> Self {
        self.map(|part| part.mul_rat(factor))
    }

    fn add_rat(&self, term: &Rat) -> Self {
        Self { value: self.value.add_rat(term), ..self.clone() }
    }

    fn checked_powi(&self, n: i64) -> Result<Self> {
        let reach = size(&self.value) * n as f64;
        match n {
            0 => Ok(Self::one()),
            1 => Ok(self.clone()),
            _ if n < i64::MIN + 2 || reach.is_finite() && reach.abs() > MAX_EXPONENT => {
                Err(Error::new(ErrorKind::Limit, "a power is past the limit of the exponent range"))
            }
            // Products keep a polynomial's list short, and need no divisor. The value itself is
            // narrower as a power of one ball.
            _ if self.high_order(self).is_some() => {
                let base = if n < 0 { self.inv()? } else { self.clone() };
                Ok(Self { value: self.value.checked_powi(n)?, ..base.pow(n.unsigned_abs()) })
            }
            _ => self.chain(
                self.value.checked_powi(n)?,
                &|x, _| Ok(x.checked_powi(n - 1)? * T::from_i64(n)),
                &|x, _, _| Ok(x.checked_powi(n - 2)? * T::from_int(&(Int::from(n) * (n - 1)))),
            ),
        }
    }
}

/// The value alone.
impl<T: fmt::Display> fmt::Display for Jet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
