//! The digits that quotients and partial fractions show.

use numtower::certify::{self, Refinable};
use numtower::{Complex, Number, Ordered, Sci};

use super::{PartialFraction, PartialFractions, Quotient};

impl Refinable for Quotient {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.coefficients().flat_map(|c| c.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.numerator.finish(finished);
        self.denominator.finish(finished);
    }
}

/// As in a root, the smaller part of a complex number ends where the larger does, and measurements leave
/// only the digits that are right.
impl Refinable for PartialFractions<Number> {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        let parts = self.fractions.iter().flat_map(|f| [&f.numerator, &f.factor]);
        let terms = parts.chain([&self.polynomial]).flat_map(|p| p.terms());
        terms.flat_map(|(_, c)| larger_part(c).parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.update(&|c| match finished(&larger_part(c)) {
            Number::Sci(x) if x.precision() > Some(0) => rounded(c, x.precision().unwrap_or(1)),
            _ => finished(c).simplify(),
        });
    }
}

impl PartialFractions<Number> {
    pub(crate) fn update(&mut self, change: &dyn Fn(&Number) -> Number) {
        self.polynomial.finish(change);
        self.fractions.iter_mut().for_each(|fraction| fraction.update(change));
    }
}

impl PartialFraction<Number> {
    pub(crate) fn update(&mut self, change: &dyn Fn(&Number) -> Number) {
        self.numerator.finish(change);
        self.factor.finish(change);
    }
}

/// The number with those of so many digits that are right.
pub(crate) fn rounded(number: &Number, digits: u64) -> Number {
    match (rounded_parts(number), number) {
        (Some(z), _) => certify::round_complex(&z, digits).into(),
        (None, Number::Complex(z)) => {
            Number::complex(rounded(&z.re, digits), rounded(&z.im, digits))
        }
        (None, Number::Sci(x)) => certify::round(x, digits).into(),
        (None, exact) => exact.clone(),
    }
}

/// The larger part of a complex number whose parts are both rounded. Any other number is itself.
fn larger_part(number: &Number) -> Number {
    rounded_parts(number).map_or_else(|| number.clone(), |z| z.re.max_abs(z.im).into())
}

fn rounded_parts(number: &Number) -> Option<Complex<Sci>> {
    match number.clone().into_parts() {
        Complex { re: Number::Sci(re), im: Number::Sci(im) } => Some(Complex::new(re, im)),
        _ => None,
    }
}
