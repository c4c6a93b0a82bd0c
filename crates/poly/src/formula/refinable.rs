//! Polynomials as results that more working digits make more accurate.

use numtower::certify::Refinable;
use numtower::{Number, Sci};

use crate::multi::MultiPoly;
use crate::{Basis, Poly, Storage};

/// The coefficients alone, and not a center or nodes.
impl<B: Basis<Number>, S: Storage<Number>> Refinable for Poly<Number, B, S> {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.terms().flat_map(|(_, c)| c.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.update(|c| *c = finished(c));
    }
}

impl Refinable for MultiPoly<Number> {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.terms().flat_map(|(_, c)| c.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        *self = self.map(finished);
    }
}
