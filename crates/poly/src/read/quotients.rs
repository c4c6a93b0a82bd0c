//! Reading into quotients.
//!
//! Exact factors cancel by a gcd. An inexact one is kept whole, with its exponent, so that it cancels
//! against itself and is taken only once into a common denominator.

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap};

use numtower::expr::Function;
use numtower::{Limits, Number, One, Operator};

use super::algebra::{Algebra, Constant};
use super::powers::{OneVariable, Powers};
use crate::coefficient::is_rational;
use crate::exponent::checked_exponent;
use crate::rational::{Quotient, cancel, check_divisor, product};
use crate::storage::Cells;
use crate::{Error, Poly, Sparse, SparsePoly, powers, size};

/// The index of the constant in a [`Draft::Laurent`].
const BIAS: u64 = 1 << 63;

/// A step of Horner's rule at a quotient passes over its sum about this many times.
const STEP_COST: f64 = 16.0;

#[derive(Clone)]
pub(super) enum Draft<C> {
    /// Terms by their exponent plus [`BIAS`], which take one more at the cost of that alone.
    Laurent(Sparse<C>),
    Product(Box<Product<C>>),
}

/// `scale` times `exact` times the powers in `inexact`.
#[derive(Clone)]
pub(super) struct Product<C> {
    scale: C,
    exact: Quotient,
    /// Polynomials with a constant term and their exponents, by a number that tells them apart.
    inexact: BTreeMap<u64, (SparsePoly<C>, i64)>,
}

pub(super) struct Quotients<C> {
    variable: OneVariable,
    limits: Limits,
    /// How many inexact factors have been numbered.
    numbered: Cell<u64>,
    /// The factors whose text fixes their value, by that text.
    known: HashMap<String, (u64, SparsePoly<C>)>,
}

fn monomial(exponent: u64) -> SparsePoly<Number> {
    Poly::sparse([(exponent, Number::one())])
}

fn exponent(value: i128) -> Result<i64, Error> {
    checked_exponent(value.unsigned_abs()).map(|_| value as i64)
}

impl<C: Constant> Product<C> {
    fn constant(scale: C) -> Self {
        Self { scale, exact: Quotient::constant(Number::one()), inexact: BTreeMap::new() }
    }

    fn is_laurent(&self) -> bool {
        self.exact.denominator().terms().nth(1).is_none() && self.inexact.values().all(|f| f.1 > 0)
    }
}

impl<C: Constant> Quotients<C> {
    pub fn new(limits: Limits) -> Self {
        let (variable, numbered, known) = Default::default();
        Self { variable, limits, numbered, known }
    }

    /// A constant, and the powers that it is multiplied by and divided by. No exact factor of the
    /// one list divides one of the other.
    pub fn finish(&self, value: Draft<C>) -> Result<(C, [Factors<C>; 2]), Error> {
        let Product { scale, exact, inexact } = self.factored(value)?;
        let named = |p: SparsePoly<C>| p.with_variable(self.variable.name());
        let [above, below] = [exact.numerator(), exact.denominator()].map(|p| self.lowered(p));
        let mut sides = [vec![(named(above?), 1)], vec![(named(below?), 1)]];
        for (factor, exponent) in inexact.into_values() {
            sides[usize::from(exponent < 0)].push((named(factor), exponent.unsigned_abs()));
        }
        Ok((scale, sides))
    }

    fn lowered(&self, p: &SparsePoly<Number>) -> Result<SparsePoly<C>, Error> {
        p.try_map(|c| C::of(c.clone(), &self.limits))
    }

    fn factored(&self, value: Draft<C>) -> Result<Product<C>, Error> {
        match value {
            Draft::Product(product) => Ok(*product),
            Draft::Laurent(terms) => self.of_terms(terms, BIAS),
        }
    }

    /// The terms over x^`bias`.
    fn of_terms(&self, terms: Sparse<C>, bias: u64) -> Result<Product<C>, Error> {
        let low = terms.terms().next().map_or(bias, |(k, _)| k);
        checked_exponent((terms.top().unwrap_or(low) - low).into())?;
        let rest = Poly::sparse(terms.into_terms().map(|(k, c)| (k - low, c)));
        let [above, below] = [low.saturating_sub(bias), bias.saturating_sub(low)].map(monomial);
        let mut result = Product::constant(C::one());
        result.exact = Quotient::coprime(above, below)?;
        if rest.is_constant() {
            result.scale = rest.coefficient(0);
        } else if rest.terms().all(|(_, c)| is_rational(c)) {
            let exact = Quotient::polynomial(rest.map(|c| c.number(1)));
            result.exact = result.exact.times(&exact, &self.limits)?;
        } else {
            result.inexact.insert(self.numbered.replace(self.numbered.get() + 1), (rest, 1));
        }
        Ok(result)
    }

    /// The scale, times `exact`, times the inexact factors with positive exponents.
    fn expanded(&self, value: &Product<C>, exact: &SparsePoly<Number>) -> Result<Sparse<C>, Error> {
        let mut result = self.lowered(exact)?;
        for (factor, exponent) in value.inexact.values().filter(|(_, exponent)| *exponent > 0) {
            let power = factor.limited_pow(exponent.unsigned_abs(), &self.limits)?;
            result = product(&result, &power, &self.limits)?;
        }
        powers::limited_product(
            result.cells(),
            &Sparse::new([(0, value.scale.clone())]),
            &self.limits,
        )
    }

    /// The terms, if the denominator is a power of the variable.
    fn flattened(&self, value: Draft<C>) -> Result<Draft<C>, Error> {
        let value = match value {
            Draft::Product(value) if value.is_laurent() => value,
            other => return Ok(other),
        };
        let shift = BIAS - value.exact.denominator().reach();
        let terms = self.expanded(&value, value.exact.numerator())?.into_terms();
        Ok(Draft::Laurent(Sparse::new(terms.map(|(k, c)| (k + shift, c)))))
    }

    /// The coefficients, if no variable is left in the denominator.
    fn polynomial(&self, value: Draft<C>) -> Result<Option<Sparse<C>>, Error> {
        Ok(match self.flattened(value)? {
            Draft::Laurent(terms) if terms.terms().next().is_none_or(|(k, _)| k >= BIAS) => {
                Some(Sparse::new(terms.into_terms().map(|(k, c)| (k - BIAS, c))))
            }
            _ => None,
        })
    }

    fn product(&self, mut a: Product<C>, mut b: Product<C>) -> Result<Draft<C>, Error> {
        if a.inexact.len() < b.inexact.len() {
            std::mem::swap(&mut a, &mut b);
        }
        a.scale = a.scale.apply(Operator::Multiply, &b.scale, &self.limits)?;
        if a.scale.is_zero() {
            return Ok(Draft::Laurent(Sparse::empty()));
        }
        a.exact = a.exact.times(&b.exact, &self.limits)?;
        for (number, (factor, more)) in b.inexact {
            let own = a.inexact.remove(&number).map_or(0, |(_, own)| own);
            let total = exponent(i128::from(own) + i128::from(more))?;
            a.inexact.extend((total != 0).then_some((number, (factor, total))));
        }
        Ok(Draft::Product(a.into()))
    }

    /// The sum over the least denominator that is certainly common.
    fn sum(&self, mut terms: [Product<C>; 2]) -> Result<Draft<C>, Error> {
        let limits = &self.limits;
        let mut over = Product::constant(C::one());
        for (number, (factor, own)) in terms.iter().flat_map(|t| &t.inexact).filter(|f| f.1.1 < 0) {
            let entry = over.inexact.entry(*number).or_insert_with(|| (factor.clone(), 0));
            entry.1 = entry.1.min(*own);
        }
        for term in &mut terms {
            for (number, (factor, common)) in &over.inexact {
                let entry = term.inexact.entry(*number).or_insert_with(|| (factor.clone(), 0));
                entry.1 = exponent(i128::from(entry.1) - i128::from(*common))?;
            }
        }
        let [a, b] = &terms;
        let [common, left, right] = cancel(a.exact.denominator(), b.exact.denominator(), limits)?;
        let above = |term: &Product<C>, lacking| {
            self.expanded(term, &product(term.exact.numerator(), lacking, limits)?)
        };
        let sum = self.of_terms(above(a, &right)?.merged(above(b, &left)?), 0)?;
        // An exact sum can share a factor only with `common`, so only that gcd is taken.
        let [_, numerator, common] = cancel(sum.exact.numerator(), &common, limits)?;
        let below = product(&product(&left, &right, limits)?, &common, limits)?;
        let is_exact = terms.iter().all(|t| is_rational(&t.scale) && t.inexact.is_empty());
        let exact = match is_exact {
            true => Quotient::coprime(numerator, below)?,
            false => Quotient::reduced(numerator, below, limits)?,
        };
        self.product(Product { exact, ..sum }, over)
    }
}

/// Polynomials with their exponents.
pub(crate) type Factors<C> = Vec<(SparsePoly<C>, u64)>;

impl<C: Constant> Algebra for Quotients<C> {
    type Constant = C;
    type Value = Draft<C>;

    fn constant(&self, value: C) -> Result<Draft<C>, Error> {
        Ok(Draft::Laurent(Sparse::new([(BIAS, value)])))
    }

    fn variable(&mut self, name: &str) -> Result<Draft<C>, Error> {
        self.variable.admit(name)?;
        Ok(Draft::Laurent(Sparse::new([(BIAS + 1, C::one())])))
    }

    fn as_constant(&self, value: &Draft<C>) -> Option<C> {
        match value {
            Draft::Laurent(terms) => {
                let constant = || terms.get(BIAS).cloned().unwrap_or_else(C::zero);
                terms.terms().all(|(k, _)| k == BIAS).then(constant)
            }
            Draft::Product(value) => {
                let (above, below) = (value.exact.numerator(), value.exact.denominator());
                (above.is_constant() && below.is_constant() && value.inexact.is_empty())
                    .then(|| C::of(above.coefficient(0), &self.limits).ok())?
                    .map(|c| c * &value.scale)
            }
        }
    }

    fn coefficients<'a>(&self, value: &'a Draft<C>) -> impl Iterator<Item = &'a C> {
        let (terms, scale) = match value {
            Draft::Laurent(terms) => (Some(terms), None),
            Draft::Product(value) => (None, Some(&value.scale)),
        };
        terms.into_iter().flat_map(Sparse::terms).map(|(_, c)| c).chain(scale)
    }

    fn bytes(&self, value: &Draft<C>) -> f64 {
        let Draft::Product(value) = value else {
            return self.coefficients(value).map(size::bytes_of).sum();
        };
        let inexact = value.inexact.values().flat_map(|(factor, _)| factor.terms());
        value.exact.coefficients().map(size::bytes_of).sum::<f64>()
            + inexact.map(|(_, c)| size::bytes_of(c)).sum::<f64>()
    }

    /// Every change is a product with a constant, so the scale takes it.
    fn update(&self, value: &mut Draft<C>, mut change: impl FnMut(&mut C)) {
        match value {
            Draft::Laurent(terms) => terms.update(change),
            Draft::Product(product) => {
                change(&mut product.scale);
                if product.scale.is_zero() {
                    *value = Draft::Laurent(Sparse::empty());
                }
            }
        }
    }

    fn add(&self, sum: Draft<C>, term: Draft<C>) -> Result<Draft<C>, Error> {
        match (self.flattened(sum)?, self.flattened(term)?) {
            (Draft::Laurent(a), Draft::Laurent(b)) => Ok(Draft::Laurent(a.merged(b))),
            (a, b) => self.sum([self.factored(a)?, self.factored(b)?]),
        }
    }

    fn multiply(&self, a: Draft<C>, b: Draft<C>) -> Result<Draft<C>, Error> {
        self.product(self.factored(a)?, self.factored(b)?)
    }

    fn power(&self, base: Draft<C>, n: u64) -> Result<Draft<C>, Error> {
        let mut base = self.factored(base)?;
        if n == 0 {
            return self.constant(C::one());
        }
        base.scale = base.scale.raise(&C::from_int(&n.into()), 1, &self.limits)?;
        base.exact = base.exact.power(n, &self.limits)?;
        for (_, own) in base.inexact.values_mut() {
            *own = exponent(i128::from(*own) * i128::from(n))?;
        }
        Ok(Draft::Product(base.into()))
    }

    fn reciprocal(&self, value: Draft<C>) -> Result<Draft<C>, Error> {
        let mut value = self.factored(value)?;
        check_divisor(&Poly::sparse([(0, value.scale.clone())]))?;
        value.scale = value.scale.inv()?;
        value.exact = value.exact.reciprocal()?;
        for (factor, exponent) in value.inexact.values_mut() {
            check_divisor(factor)?;
            *exponent = -*exponent;
        }
        Ok(Draft::Product(value.into()))
    }

    fn identify(
        &mut self,
        sum: Draft<C>,
        text: &dyn Fn() -> Option<String>,
    ) -> Result<Draft<C>, Error> {
        let is_inexact =
            matches!(&sum, Draft::Laurent(terms) if !terms.terms().all(|(_, c)| is_rational(c)));
        let Some(text) = is_inexact.then(text).flatten() else { return Ok(sum) };
        let mut value = self.factored(sum)?;
        if let Some((own, (factor, _))) = value.inexact.pop_first() {
            let (first, earlier) = self.known.entry(text).or_insert_with(|| (own, factor.clone()));
            value.inexact.insert(if *earlier == factor { *first } else { own }, (factor, 1));
        }
        Ok(Draft::Product(value.into()))
    }

    /// Horner's rule.
    fn substitute(&self, outer: &Sparse<C>, x: Draft<C>) -> Result<Draft<C>, Error> {
        if let Some(x) = self.polynomial(x.clone())? {
            let value = self.of_terms(powers::substitute(outer, &x, &self.limits)?, 0)?;
            return self.product(value, Product::constant(C::one()));
        }
        let x = Draft::Product(self.factored(x)?.into());
        let (mut sum, mut above) = (self.constant(C::zero())?, outer.top().unwrap_or(0));
        let mut cells = 0.0;
        for (k, c) in outer.terms().rev() {
            sum = self.multiply(sum, self.power(x.clone(), above - k)?)?;
            (sum, above) = (self.add(sum, self.constant(c.clone())?)?, k);
            cells += self.bytes(&sum);
            size::check_working::<u8>(STEP_COST * cells, 0.0, &self.limits)?;
        }
        self.multiply(sum, self.power(x, above)?)
    }

    fn call(&self, function: Function, arguments: Vec<Draft<C>>) -> Result<Draft<C>, Error> {
        let polynomial = |argument| {
            self.polynomial(argument)?.ok_or_else(|| {
                Error::undefined(format!("`{function}` takes polynomials, and not quotients"))
            })
        };
        let arguments = arguments.into_iter().map(polynomial).collect::<Result<_, _>>()?;
        let value = self.of_terms(Powers::new(self.limits).call(function, arguments)?, 0)?;
        self.product(value, Product::constant(C::one()))
    }
}
