//! Results whose numbers may have been rounded on the way.

use numtower::{Num, Number, Sci};
use poly::multi::MultiPoly;
use poly::{Basis, Poly, Sparse};

use super::operand::Operand;

/// A real number that has a radius, and the digits that it is to have.
pub type Part<'a> = (&'a Sci, u64);

pub trait Rounded {
    /// What is shown and is not exact, when `digits` digits were asked for.
    fn parts(&self, digits: u64) -> Vec<Part<'_>>;

    /// Whether more digits may change what the result consists of.
    fn is_shape_open(&self) -> bool {
        false
    }

    /// Replaces each number. The library's roots come with their final digits, and need nothing.
    fn shorten(&mut self, _change: &dyn Fn(&Number) -> Number) {}
}

impl Rounded for Number {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        match self {
            Self::Sci(x) if !x.is_exact() || x.precision().is_some() => vec![(x, digits)],
            Self::Complex(z) => [z.re.parts(digits), z.im.parts(digits)].concat(),
            _ => Vec::new(),
        }
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        *self = change(self);
    }
}

impl Rounded for Operand {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        match self {
            Self::One(p) => parts_of(p.terms().map(|(_, c)| c).chain([p.center()]), digits),
            Self::Several(p) => p.parts(digits),
        }
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        match self {
            Self::One(p) => *p = p.map(change),
            Self::Several(p) => p.shorten(change),
        }
    }
}

impl Rounded for MultiPoly<Number> {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        parts_of(self.terms().map(|(_, c)| c), digits)
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        *self = self.map(change);
    }
}

/// The coefficients alone, for a basis whose parameters are exact.
impl<B: Basis<Number>> Rounded for Poly<Number, B, Sparse<Number>> {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        parts_of(self.terms().map(|(_, c)| c), digits)
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        self.update(|c| c.shorten(change));
    }
}

impl<A: Rounded, B: Rounded> Rounded for (A, B) {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        [self.0.parts(digits), self.1.parts(digits)].concat()
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        self.0.shorten(change);
        self.1.shorten(change);
    }
}

pub fn parts_of<'a>(numbers: impl Iterator<Item = &'a Number>, digits: u64) -> Vec<Part<'a>> {
    numbers.flat_map(|number| number.parts(digits)).collect()
}
