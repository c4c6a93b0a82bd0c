//! Logarithms to any base, exact where the result is a fraction.

use super::Functions;
use crate::expr::Function;
use crate::{Error, Number, One, Operator, Rat, Result};

impl Functions<'_> {
    pub(super) fn logarithm(self, x: &Number, base: &Number) -> Result<Number> {
        if base.is_rational() && base.is_one() {
            return Err(Error::undefined("there is no logarithm to base 1"));
        } else if let Some(exact) = self.exact_logarithm(x, base) {
            return Ok(exact.into());
        }
        // An exact base must not cost a long measurement any digit.
        let measured = [x, base].into_iter().filter_map(|x| match x {
            Number::Sci(x) => x.precision(),
            _ => None,
        });
        let functions = Self {
            digits: measured.fold(self.digits, |most, digits| most.max(digits + 2)),
            ..self
        };
        let ln = |x| functions.transcendental(Function::Ln, x);
        ln(x)?.apply(Operator::Divide, &ln(base)?, self.limits)
    }

    /// If x^q = base^p, their heights h = max(numerator, denominator) have h(x)^q = h(base)^|p|. So |p|/q is a
    /// convergent of the ratio of their logarithms, with q at most the bits of h(base). The guess is then checked.
    fn exact_logarithm(self, x: &Number, base: &Number) -> Option<Rat> {
        let positive = |x: &Number| {
            (x.is_rational() && x.is_real())
                .then(|| x.to_rat(self.limits).ok())?
                .filter(|x| x.sign() > 0)
        };
        let (x, base) = (positive(x)?, positive(base)?);
        let [above, below] = [&x, &base].map(|x| x.numer().max(x.denom()).log10());
        let ratio = Number::from(above / below).to_rat(self.limits).ok()?;
        let guess = ratio
            .convergents()
            .find(|guess| (guess.to_f64() - above / below).abs() <= 1e-13 * above / below)?;
        let (p, q) = (guess.numer().to_u64()?, guess.denom().to_u64()?);
        let root = (q as f64 <= below * 4.0).then(|| base.exact_root(q))??;
        let is_inverse = (x < 1) != (base < 1);
        let power = Number::from(root)
            .integer_power(&(if is_inverse { -(p as i64) } else { p as i64 }).into(), self.limits)
            .ok()?;
        (power == x).then(|| if is_inverse { -guess } else { guess })
    }
}
