use std::fmt;

use numtower::{Int, Num};

use super::{Monomial, MultiPoly};
use crate::layout::{Factor, Style, Sum};

impl<T: Num> MultiPoly<T> {
    /// The terms as they are written in `style`, whose variable is not used. The result prints as text.
    pub fn layout(&self, style: &Style) -> Sum {
        Sum::new(self.terms().map(|(monomial, c)| (c, monomial.written())), style)
    }
}

impl Monomial {
    /// The monomial as it is written. The result prints as text.
    pub fn layout(&self) -> Sum {
        Sum::new([(&Int::ONE, self.written())], &Style::new())
    }

    fn written(&self) -> Vec<Factor> {
        self.factors().map(|(name, exponent)| Factor::variable(name, exponent)).collect()
    }
}

/// By total degree and then alphabetically, as `5a^2b + 5ab + 4`. A precision goes to each
/// coefficient, a width to the whole, and `{:+}` writes a leading plus sign.
impl<T: Num> fmt::Display for MultiPoly<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout(&Style::for_formatter(f)).fmt(f)
    }
}

impl fmt::Display for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.layout().to_string())
    }
}

crate::layout::with_exponents!([T: Num] MultiPoly<T>);
