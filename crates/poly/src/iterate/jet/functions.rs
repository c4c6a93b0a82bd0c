//! The derivatives of the elementary functions.

use std::cmp::Ordering::{Greater, Less};

use numtower::{
    Complex, Elementary, Error, ErrorKind, Field, Num, Number, One, Ordered, Result, Sci,
};

use super::Jet;

/// Where a complex function jumps.
#[derive(Clone, Copy)]
enum Cut {
    /// The real axis up to this point.
    UpTo(i64),
    /// The real axis outside (-1, 1).
    RealRays,
    /// The imaginary axis outside (-i, i).
    ImaginaryRays,
}

impl<T: Elementary> Jet<T> {
    /// The value, unless it ranges across the cut. A proof takes a function that could be evaluated
    /// over a region to be continuous there, and on a cut it is not.
    fn off(&self, cut: Cut) -> Result<&T> {
        let Some(Number::Complex(z)) = self.order.and_then(|_| self.value.to_number()) else {
            return Ok(&self.value);
        };
        let Complex { re, im } = *z;
        let (along, across) = if matches!(cut, Cut::ImaginaryRays) { (im, re) } else { (re, im) };
        let is = |order, bound: i64| along.certain_cmp(&bound.into()) == Some(order);
        let is_clear = match cut {
            Cut::UpTo(end) => is(Greater, end),
            _ => is(Greater, -1) && is(Less, 1),
        };
        if is_clear || across.is_exact() || !across.may_be_zero() {
            return Ok(&self.value);
        }
        Err(Error::new(ErrorKind::Undecided, "the argument may lie on a branch cut"))
    }
}

/// 1 − x², in the form that does not cancel.
fn one_less_square<T: Num>(x: &T) -> T {
    (T::one() - x) * (T::one() + x)
}

fn one_plus_square<T: Num>(x: &T) -> T {
    T::one() + x.pow(2)
}

fn twice<T: Num>(x: T) -> T {
    x * T::from_i64(2)
}

/// ln 10. A bare 10 would give 32 digits, however many `x` has.
fn ln_ten<T: Elementary>(x: &T) -> Result<T> {
    (x.mul_ref(&T::from_i64(10)).checked_div(x)?).ln()
}

/// 2/√π, with more digits than `x` is worked to.
fn erf_scale<T: Elementary>(x: &T) -> Result<T> {
    let digits = x.to_number().map_or(0, |x| crate::coefficient::precision(&x));
    T::from_i64(2).checked_div(&T::pi(digits + Sci::DEFAULT_DIGITS).sqrt()?)
}

/// Each line gives f' from x and y = f(x), then f'' from those and d = f'(x), then the whole jet of a
/// higher order. Where f' needs no y, that comes from f' itself, taken of the jet.
macro_rules! derivatives {
    ($($name:ident $(off $cut:expr)?, $first:expr, $second:expr $(, $series:expr)?;)*) => {$(
        fn $name(&self) -> Result<Self> {
            $(self.off($cut)?;)?
            match self.high_order(self) {
                Some(order) => derivatives!(@series self, order, $name, $first $(, $series)?),
                None => self.chain(self.value.$name()?, &$first, &$second),
            }
        }
    )*};
    (@series $x:ident, $order:ident, $name:ident, $first:expr) => {{
        let slope: fn(&Self, ()) -> Result<Self> = $first;
        $x.series_integral($x.value.$name()?, slope($x, ()), $order)
    }};
    (@series $x:ident, $order:ident, $name:ident, $first:expr, $series:expr) => {{
        let series: fn(&Self, usize) -> Result<Self> = $series;
        series($x, $order)
    }};
}

impl<T: Elementary> Elementary for Jet<T> {
    derivatives! {
        sqrt off Cut::UpTo(0), |_, y| twice(y.clone()).inv(), |_, _, d| Ok(-twice(d.pow(3))),
            |x, order| x.series_power(x.value.sqrt()?, [1, 2].map(T::from_i64), order);
        exp, |_, y| Ok(y.clone()), |_, y, _| Ok(y.clone()), Self::series_exp;
        ln off Cut::UpTo(0), |x, _| x.inv(), |_, _, d| Ok(-d.pow(2));
        expm1, |x, _| x.exp(), |_, _, d| Ok(d.clone());
        log1p off Cut::UpTo(-1), |x, _| x.add_ref(&One::one()).inv(), |_, _, d| Ok(-d.pow(2));
        erf, |x, _| Ok((-x.pow(2)).exp()? * erf_scale(x)?), |x, _, d| Ok(-twice(x.mul_ref(d))),
            |x, order| {
                let slope = (-x.pow(2)).exp()? * Self::constant(erf_scale(&x.value)?);
                x.series_integral(x.value.erf()?, Ok(slope), order)
            };
        log10 off Cut::UpTo(0),
            |x, _| (ln_ten(x)? * x).inv(), |x, _, d| (-d.clone()).checked_div(x),
            |x, order| {
                let slope = (x * Self::constant(ln_ten(&x.value)?)).inv();
                x.series_integral(x.value.log10()?, slope, order)
            };
        sin, |x, _| x.cos(), |_, y, _| Ok(-y.clone()),
            |x, order| x.series_sines(true, order).map(|[sine, _]| sine);
        cos, |x, _| Ok(-x.sin()?), |_, y, _| Ok(-y.clone()),
            |x, order| x.series_sines(true, order).map(|[_, cosine]| cosine);
        tan, |_, y| Ok(T::one() + y.pow(2)), |_, y, d| Ok(twice(y.mul_ref(d))),
            |x, order| x.series_tangent(x.value.tan()?, true, order);
        asin off Cut::RealRays, |x, _| one_less_square(x).sqrt()?.inv(), |x, _, d| Ok(d.pow(3) * x);
        acos off Cut::RealRays,
            |x, _| Ok(-one_less_square(x).sqrt()?.inv()?), |x, _, d| Ok(d.pow(3) * x);
        atan off Cut::ImaginaryRays,
            |x, _| one_plus_square(x).inv(), |x, _, d| Ok(-twice(d.pow(2) * x));
        sinh, |x, _| x.cosh(), |_, y, _| Ok(y.clone()),
            |x, order| x.series_sines(false, order).map(|[sine, _]| sine);
        cosh, |x, _| x.sinh(), |_, y, _| Ok(y.clone()),
            |x, order| x.series_sines(false, order).map(|[_, cosine]| cosine);
        tanh, |x, _| x.cosh()?.checked_powi(-2), |_, y, d| Ok(-twice(y.mul_ref(d))),
            |x, order| x.series_tangent(x.value.tanh()?, false, order);
        asinh off Cut::ImaginaryRays,
            |x, _| one_plus_square(x).sqrt()?.inv(), |x, _, d| Ok(-(d.pow(3) * x));
        acosh off Cut::UpTo(1),
            |x, _| (x.sub_ref(&One::one()).sqrt()? * x.add_ref(&One::one()).sqrt()?).inv(),
            |x, _, d| Ok(-(d.pow(3) * x));
        atanh off Cut::RealRays, |x, _| one_less_square(x).inv(), |x, _, d| Ok(twice(d.pow(2) * x));
    }

    fn gamma(&self) -> Result<Self> {
        let refusal = |_: &T, _: &T| {
            Err(Error::new(ErrorKind::Undefined, "the derivatives of gamma are not computed"))
        };
        match self.order {
            Some(1..) => refusal(&self.value, &self.value).map(Self::constant),
            _ => self.chain(self.value.gamma()?, &refusal, &|x, y, _| refusal(x, y)),
        }
    }

    fn pi(digits: u64) -> Self {
        Self::constant(T::pi(digits))
    }

    fn e(digits: u64) -> Result<Self> {
        T::e(digits).map(Self::constant)
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        if let Some(order) = self.high_order(self) {
            let value = self.off(Cut::UpTo(0))?.nth_root(n)?;
            return self.series_power(value, [T::one(), T::from_int(&n.into())], order);
        }
        let n_times = |x: &T| T::from_int(&n.into()) * x;
        self.chain(
            self.off(Cut::UpTo(0))?.nth_root(n)?,
            &|x, y| y.checked_div(&n_times(x)),
            &|x, _, d| (d.clone() - n_times(d)).checked_div(&n_times(x)),
        )
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        if exponent.order.is_some() {
            return (self.ln()? * exponent).exp();
        }
        let p = &exponent.value;
        if let Some(order) = self.high_order(self) {
            return self.series_power(
                self.off(Cut::UpTo(0))?.power(p)?,
                [p.clone(), T::one()],
                order,
            );
        }
        self.chain(
            self.off(Cut::UpTo(0))?.power(p)?,
            &|x, y| y.mul_ref(p).checked_div(x),
            &|x, _, d| (p.sub_ref(&T::one()) * d).checked_div(x),
        )
    }
}
