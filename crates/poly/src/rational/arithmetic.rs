//! Arithmetic in lowest terms by Henrici's formulas, which take gcds of the operands' parts and not
//! of their products.

use numtower::{ErrorKind, Limits, Num, Number, One};

use super::RationalFunction;
use crate::coefficient::is_rational;
use crate::polynomial::make_monic;
use crate::size::{self, Size};
use crate::{Error, Sparse, SparsePoly, powers};

/// The type in which all operations are done.
pub(crate) type Quotient = RationalFunction<Number>;

pub(super) type Part = SparsePoly<Number>;

pub(crate) fn product<T: Num>(
    a: &SparsePoly<T>,
    b: &SparsePoly<T>,
    limits: &Limits,
) -> Result<SparsePoly<T>, Error> {
    Ok(a.with_cells(powers::limited_product(a.cells(), b.cells(), limits)?))
}

/// `first` times these powers.
pub(crate) fn expanded<T: Num>(
    first: SparsePoly<T>,
    powers: &[(SparsePoly<T>, u64)],
    limits: &Limits,
) -> Result<SparsePoly<T>, Error> {
    powers.iter().try_fold(first, |a, (b, m)| product(&a, &b.limited_pow(*m, limits)?, limits))
}

pub(super) fn is_exact(p: &Part) -> bool {
    p.terms().all(|(_, c)| is_rational(c))
}

pub(super) fn is_real(p: &Part) -> bool {
    p.terms().all(|(_, c)| c.is_real())
}

/// The greatest monic divisor that `a` and `b` certainly have, and the two without it. `b` is not zero.
pub(crate) fn cancel(a: &Part, b: &Part, limits: &Limits) -> Result<[Part; 3], Error> {
    let lowest = |p: &Part| p.terms().next().map_or(u64::MAX, |(k, _)| k);
    let moved = |p: &Part, from: u64, to: u64| {
        p.with_cells(Sparse::new(p.terms().map(|(k, c)| (k - from + to, c.clone()))))
    };
    let low = lowest(a).min(lowest(b));
    let mut common = a.constant_like(Number::one())?;
    if [a, b].iter().all(|p| is_exact(p) && p.terms().nth(1).is_some()) {
        common = moved(a, lowest(a), 0).limited_gcd(&moved(b, lowest(b), 0), limits)?;
    }
    let without = |p: &Part| match common.is_constant() {
        true => Ok(moved(p, low, 0)),
        false => moved(p, low, 0).divided(&common).map(|[quotient, _]| quotient),
    };
    Ok([moved(&common, 0, low), without(a)?, without(b)?])
}

impl Quotient {
    pub(crate) fn reduced(above: Part, below: Part, limits: &Limits) -> Result<Self, Error> {
        let name = shared_variable(&[&above, &below])?;
        check_divisor(&below)?;
        let [_, above, below] = cancel(&above, &below, limits)?;
        Ok(Self::coprime(above, below)?.with_variable(&name))
    }

    /// From parts in one variable that have nothing to cancel.
    pub(crate) fn coprime(mut numerator: Part, mut denominator: Part) -> Result<Self, Error> {
        if numerator.is_zero() {
            return Ok(Self::polynomial(numerator));
        }
        let leading = make_monic(&mut denominator)?;
        if !leading.is_one() {
            numerator.divide_by(&leading)?;
        }
        Ok(Self { numerator, denominator, factors: Vec::new() })
    }

    /// `numerator` over the product of these powers, with which it has nothing to cancel.
    pub(crate) fn over_factors(
        mut numerator: Part,
        mut factors: Vec<(Part, u64)>,
        limits: &Limits,
    ) -> Result<Self, Error> {
        factors.retain(|(factor, _)| !factor.is_constant());
        for (factor, exponent) in &mut factors {
            numerator.divide_by(&make_monic(factor)?.pow(*exponent))?;
        }
        let denominator = expanded(numerator.constant_like(Number::one())?, &factors, limits)?;
        if numerator.is_zero() || is_exact(&denominator) {
            return Self::coprime(numerator, denominator);
        }
        Ok(Self { numerator, denominator, factors })
    }

    /// Powers whose product is the denominator.
    pub(super) fn known_factors(&self) -> Vec<(Part, u64)> {
        if self.factors.is_empty() {
            vec![(self.denominator.clone(), 1)]
        } else {
            self.factors.clone()
        }
    }

    /// With g = gcd(b, d), the sum a/b + c/d is (a·d/g + c·b/g)/(b·d/g), and only a factor of g cancels.
    pub(crate) fn plus(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        let [this, other] = self.meet(other)?;
        let [common, left, right] = cancel(&this.denominator, &other.denominator, limits)?;
        let mut sum = product(&this.numerator, &right, limits)?;
        sum.add_weighed(&product(&other.numerator, &left, limits)?, Number::clone)?;
        let [_, sum, common] = cancel(&sum, &common, limits)?;
        Self::coprime(sum, product(&product(&left, &right, limits)?, &common, limits)?)
    }

    pub(crate) fn times(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        let [this, other] = self.meet(other)?;
        let [_, a, d] = cancel(&this.numerator, &other.denominator, limits)?;
        let [_, c, b] = cancel(&other.numerator, &this.denominator, limits)?;
        Self::coprime(product(&a, &c, limits)?, product(&b, &d, limits)?)
    }

    pub(crate) fn reciprocal(self) -> Result<Self, Error> {
        check_divisor(&self.numerator)?;
        Self::coprime(self.denominator, self.numerator)
    }

    pub(crate) fn power(&self, exponent: u64, limits: &Limits) -> Result<Self, Error> {
        let raised =
            |(factor, m): (Part, u64)| Ok((factor, crate::exponent::mul_exponents(m, exponent)?));
        let factors = self.known_factors().into_iter().map(raised).collect::<Result<_, Error>>()?;
        Self::over_factors(self.numerator.limited_pow(exponent, limits)?, factors, limits)
    }

    /// At p/q, both parts are multiplied by the one power of q that clears them. They stay coprime.
    pub(crate) fn composed(&self, inner: &Self, limits: &Limits) -> Result<Self, Error> {
        let (p, q) = (&inner.numerator, &inner.denominator);
        if p.is_constant() && q.is_constant() {
            return Ok(Self::constant(self.eval(p.coefficient(0))?));
        }
        let top = self.numerator.reach().max(self.denominator.reach());
        let step = Size::of(p.cells()).plus(&Size::of(q.cells()));
        let cleared = |a: &Part| {
            let size = Size::of(a.cells()).times(&step.pow(top));
            if !inner.is_laurent() || p.terms().nth(1).is_some() {
                size::check_working::<Number>(
                    size.terms * a.terms().count() as f64,
                    size.length(),
                    limits,
                )?;
            }
            let (mut sum, mut scale, mut above) =
                (p.zero_like(), p.constant_like(Number::one())?, top);
            for (k, c) in a.terms().rev() {
                sum = product(&sum, &p.limited_pow(above - k, limits)?, limits)?;
                scale = product(&scale, &q.limited_pow(above - k, limits)?, limits)?;
                sum.add_weighed(&scale, |power| power.mul_ref(c))?;
                above = k;
            }
            product(&sum, &p.limited_pow(above, limits)?, limits)
        };
        Self::coprime(cleared(&self.numerator)?, cleared(&self.denominator)?)
    }

    fn meet(&self, other: &Self) -> Result<[Self; 2], Error> {
        let parts = [&self.numerator, &self.denominator, &other.numerator, &other.denominator];
        let name = shared_variable(&parts)?;
        Ok([self, other].map(|f| f.clone().with_variable(&name)))
    }
}

/// A constant goes with any variable.
fn shared_variable(parts: &[&Part]) -> Result<String, Error> {
    let mut names = parts.iter().filter(|p| !p.is_constant()).map(|p| p.variable());
    let first = names.next().unwrap_or(parts[0].variable());
    names
        .find(|name| *name != first)
        .map_or(Ok(first.into()), |name| Err(Error::variables(first, name)))
}

/// Refuses a denominator that is or may be zero.
pub(crate) fn check_divisor<T: Num>(p: &SparsePoly<T>) -> Result<(), Error> {
    if p.is_zero() {
        Err(Error::new(ErrorKind::DivisionByZero, "division by zero: the denominator is zero"))
    } else if p.terms().all(|(_, c)| c.may_be_zero()) {
        Err(Error::undecided("the denominator may be zero: each radius reaches it"))
    } else {
        Ok(())
    }
}
