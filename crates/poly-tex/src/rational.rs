//! Rational functions, which share their layout with polynomials.

use numtower::Num;
use poly::{RationalFunction, Style};

use crate::Tex;

/// ```
/// use numtower::Rat;
/// use poly::RationalFunction;
/// use poly_tex::Tex;
///
/// let f: RationalFunction<Rat> = "2x/(1 - x^2)".parse()?;
/// assert_eq!(f.tex(), r"-\frac{2x}{x^{2} - 1}");
/// assert_eq!(f.tex().parse(), Ok(f));
/// # Ok::<(), poly::Error>(())
/// ```
impl<T: Num> Tex for RationalFunction<T> {
    fn tex(&self) -> String {
        self.layout(&Style::new()).tex()
    }
}
