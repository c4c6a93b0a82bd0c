//! Results whose shape depends on how many real roots a polynomial has.

use numtower::{Num, Number, Sci};
use poly::SparsePoly;
use poly::roots::Root;

use super::operand::is_exact;
use super::rounded::{Part, Rounded};
use crate::output::Output;

/// The digits to which roots are found to see whether they lie apart.
const DIGITS: u64 = 10;

/// A result that has something for each real root of the derivative of `p` of some order.
pub struct Counted<R> {
    pub result: R,
    pub p: SparsePoly<Number>,
    pub order: u64,
}

impl<R> Counted<R> {
    /// Counts and kinds can change within a radius, so the user hears which polynomial they are proved for.
    pub fn note(&self, what: &str, out: &mut Output) {
        if !is_exact(&self.p) {
            out.note(format_args!(
                "a coefficient is not exact, and the {what} are proved only for its stored value"
            ));
        }
    }
}

impl<R: Rounded> Rounded for Counted<R> {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        self.result.parts(digits)
    }

    /// Whether roots may meet on the real line, and so join or leave it.
    fn is_shape_open(&self) -> bool {
        let roots = self.p.nth_derivative(self.order).roots(DIGITS).unwrap_or_default();
        let (real, complex): (Vec<&Root>, Vec<&Root>) =
            roots.iter().partition(|root| root.is_real());
        let places: Vec<Sci> = real.iter().map(|root| root.value().re).collect();
        complex.iter().any(|root| root.value().im.may_be_zero())
            || real.iter().zip(&places).any(|(root, x)| root.multiplicity() > 1 && !x.is_exact())
            || places
                .windows(2)
                .any(|pair| pair[1].checked_sub(&pair[0]).is_ok_and(|gap| gap.may_be_zero()))
    }
}
