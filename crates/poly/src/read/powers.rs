//! Reading into powers of one variable.

use std::marker::PhantomData;

use numtower::Limits;
use numtower::expr::Function;

use super::algebra::{Algebra, Constant};
use super::functions;
use crate::storage::Cells;
use crate::{Error, Poly, Power, Sparse, SparsePoly, powers};

/// The one variable that a text may use.
#[derive(Default)]
pub(super) struct OneVariable(Option<String>);

impl OneVariable {
    pub fn admit(&mut self, name: &str) -> Result<(), Error> {
        let first = self.0.get_or_insert_with(|| name.into());
        if first == name { Ok(()) } else { Err(Error::variables(first, name)) }
    }

    pub fn name(&self) -> &str {
        self.0.as_deref().unwrap_or("x")
    }
}

/// Sparse polynomials in the power basis.
pub(super) struct Powers<C> {
    variable: OneVariable,
    limits: Limits,
    constant: PhantomData<C>,
}

impl<C: Constant> Powers<C> {
    pub fn new(limits: Limits) -> Self {
        Self { variable: OneVariable::default(), limits, constant: PhantomData }
    }

    pub fn finish(self, cells: Sparse<C>) -> SparsePoly<C> {
        Poly::assemble(Power::default(), cells).with_variable(self.variable.name())
    }
}

impl<C: Constant> Algebra for Powers<C> {
    type Constant = C;
    type Value = Sparse<C>;

    fn constant(&self, value: C) -> Result<Sparse<C>, Error> {
        Ok(Sparse::new([(0, value)]))
    }

    fn variable(&mut self, name: &str) -> Result<Sparse<C>, Error> {
        self.variable.admit(name)?;
        Ok(Sparse::new([(1, C::one())]))
    }

    fn as_constant(&self, value: &Sparse<C>) -> Option<C> {
        match value.last() {
            None => Some(C::zero()),
            Some((k, c)) => (k == 0).then(|| c.clone()),
        }
    }

    fn coefficients<'a>(&self, value: &'a Sparse<C>) -> impl Iterator<Item = &'a C> {
        value.terms().map(|(_, c)| c)
    }

    fn update(&self, value: &mut Sparse<C>, change: impl FnMut(&mut C)) {
        value.update(change);
    }

    fn add(&self, sum: Sparse<C>, term: Sparse<C>) -> Result<Sparse<C>, Error> {
        Ok(sum.merged(term))
    }

    fn multiply(&self, a: Sparse<C>, b: Sparse<C>) -> Result<Sparse<C>, Error> {
        powers::limited_product(&a, &b, &self.limits)
    }

    fn power(&self, base: Sparse<C>, exponent: u64) -> Result<Sparse<C>, Error> {
        powers::raise(&base, exponent, &self.limits)
    }

    fn substitute(&self, powers: &Sparse<C>, x: Sparse<C>) -> Result<Sparse<C>, Error> {
        powers::substitute(powers, &x, &self.limits)
    }

    fn call(&self, function: Function, arguments: Vec<Sparse<C>>) -> Result<Sparse<C>, Error> {
        let arguments = arguments.into_iter().map(|cells| Poly::assemble(Power::default(), cells));
        Ok(Sparse::new(functions::apply(function, arguments.collect(), &self.limits)?.into_terms()))
    }
}
