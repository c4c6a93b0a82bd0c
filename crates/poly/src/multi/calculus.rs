use numtower::{Domain, Field, Limits, Num};

use super::{Monomial, MultiPoly, Variable};
use crate::coefficient::count;
use crate::polynomial::falling_factorial;
use crate::{Error, size};

impl<T: Num> MultiPoly<T> {
    /// The partial derivative by a variable.
    #[must_use]
    pub fn derivative(&self, variable: &str) -> Self {
        // Dividing by a variable keeps the order of the monomials that have it.
        let terms = self.terms().filter_map(|(monomial, c)| {
            let exponent = monomial.exponent(variable);
            let lower = |name: &str, k: u64| k - u64::from(name == variable);
            (exponent > 0).then(|| (monomial.lowered(lower), count::<T>(exponent) * c))
        });
        Self::ordered(terms.collect())
    }

    /// The partial derivative of this order.
    ///
    /// # Errors
    /// If the result is estimated to be past the default [`Limits`].
    pub fn nth_derivative(&self, variable: &str, order: u64) -> Result<Self, Error> {
        let terms = self.terms().filter(|(monomial, _)| monomial.exponent(variable) >= order);
        let terms: Vec<_> = terms.collect();
        let top = terms.iter().map(|(monomial, _)| monomial.exponent(variable)).max();
        let bits = order as f64 * (top.unwrap_or(1).max(1) as f64).log2();
        size::check_number(bits, &Limits::new())?;
        size::check_memory::<T>(terms.len() as f64, bits, &Limits::new())?;
        let mut factorial = falling_factorial(order);
        let lower = |name: &str, k: u64| if name == variable { k - order } else { k };
        let terms = terms.into_iter().map(|(monomial, c)| {
            (monomial.lowered(lower), T::from_int(&factorial(monomial.exponent(variable))) * c)
        });
        Ok(Self::ordered(terms.collect()))
    }

    /// The integral by a variable that is zero where that variable is. Integer coefficients become
    /// fractions.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let [x, y] = MultiPoly::<Int>::variables_named(["x", "y"]);
    /// assert_eq!((x * y + 1).integral("y")?.to_string(), "(1/2)xy^2 + y");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the total degree passes 2⁶³ − 1, or an exponent is zero in a finite field.
    pub fn integral(&self, variable: &str) -> Result<MultiPoly<T::Fraction>, Error>
    where
        T: Domain,
    {
        let factor = Monomial::power(Variable::new(variable), 1);
        let terms = self.terms().map(|(monomial, c)| {
            let raised = monomial.times(&factor)?;
            let c = c.clone().into_fraction().checked_div(&count(raised.exponent(variable)))?;
            Ok((raised, c))
        });
        Ok(MultiPoly::ordered(terms.collect::<Result<_, Error>>()?))
    }
}
