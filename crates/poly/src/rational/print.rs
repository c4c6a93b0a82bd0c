//! How a quotient is written.

use std::fmt;

use numtower::Num;

use super::RationalFunction;
use crate::layout::{Factor, Style, Sum};

impl<T: Num> RationalFunction<T> {
    /// One fraction as it is written in `style` or, over a power of the variable, terms with negative
    /// exponents. The result prints as text.
    pub fn layout(&self, style: &Style) -> Sum {
        if !self.is_laurent() {
            let inner = style.clone().plus(false);
            let fraction = self.numerator.layout(&inner).over(self.denominator.layout(&inner));
            return Sum::joined([fraction], style);
        }
        let (name, shift) = (style.name_for(self.variable()), self.denominator.reach());
        let power = |k: u64| {
            let power = Factor::variable(name, k.abs_diff(shift));
            Vec::from_iter((k != shift).then(|| if k < shift { power.inverted() } else { power }))
        };
        Sum::new(self.numerator.terms().rev().map(|(k, c)| (c, power(k))), style)
    }
}

/// As `2/(x^2 - 1)` or `x^2 + 2 + x^-2`, which reads back. A precision goes to each coefficient, and a
/// width to the whole.
impl<T: Num> fmt::Display for RationalFunction<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout(&Style::for_formatter(f)).fmt(f)
    }
}

crate::layout::with_exponents!([T: Num] RationalFunction<T>);
