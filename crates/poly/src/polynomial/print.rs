use std::fmt;

use numtower::Num;

use crate::layout::{Style, Sum};
use crate::{Basis, Poly, Storage};

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The terms as they are written in `style`. The result prints as text.
    ///
    /// ```
    /// # use numtower::Rat;
    /// # use poly::{Poly, Style};
    /// let p = Poly::new(vec![Rat::new(1, 4), Rat::from(-1), Rat::from(2)]);
    /// let style = Style::new().ascending(true).decimals(true).variable("t").plus(true);
    /// assert_eq!(p.layout(&style).to_string(), "+0.25 - t + 2t^2");
    /// ```
    pub fn layout(&self, style: &Style) -> Sum {
        let variable = style.name_for(self.variable());
        Sum::new(
            self.terms().rev().map(|(k, c)| (c, self.basis.factors(k, variable, style))),
            style,
        )
    }
}

/// Highest power first, as `2x^3 - (1/2)x + 1`. A precision goes to each coefficient, a width to
/// the whole, and `{:+}` writes a leading plus sign.
impl<T: Num, B: Basis<T>, S: Storage<T>> fmt::Display for Poly<T, B, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout(&Style::for_formatter(f)).fmt(f)
    }
}

impl<T, B: fmt::Debug, S: fmt::Debug> fmt::Debug for Poly<T, B, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Poly")
            .field("variable", &self.name.as_str())
            .field("basis", &self.basis)
            .field("coefficients", &self.cells)
            .finish()
    }
}

crate::layout::with_exponents!([T: Num, B: Basis<T>, S: Storage<T>] Poly<T, B, S>);
