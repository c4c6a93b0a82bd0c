//! Worked steps, laid out as a teacher writes them.

mod columns;
mod long_division;
mod multiplication;
mod partial_fractions;
mod synthetic;

use numtower::Num;
use poly::layout::Sign;
use poly::steps::{
    Decomposition, Evaluation, LongDivision, Multiplication, Powering, Recentering, Synthetic,
};
use poly::{Poly, SparsePoly, Style};

use crate::polynomial::{constant, polynomial};
use crate::{Cell, Sheet, Tex};

/// Worked steps from [`poly::steps`]. Each kind also has [`Tex`], in the default style.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
/// use poly_tex::{Steps, Tex};
///
/// let steps = "x^3 - 12x^2 - 42".parse::<Poly<Rat>>()?.eval_steps(3)?;
/// assert!(steps.text().contains("1   -9  -27 | -123"));
/// assert!(steps.tex().contains("p(3) = -123"));
/// # Ok::<(), poly::Error>(())
/// ```
pub trait Steps {
    /// The working and then its conclusion. Working always runs from the highest power, whatever the style.
    fn sheet(&self, style: &Style) -> Sheet;

    /// Aligned text for a terminal, in the default style.
    fn text(&self) -> String {
        self.sheet(&Style::new()).to_string()
    }
}

macro_rules! tex_of_sheet {
    ($($Kind:ident),*) => {$(
        impl<T: Num> Tex for $Kind<T> {
            fn tex(&self) -> String {
                self.sheet(&Style::new()).tex()
            }
        }
    )*};
}

tex_of_sheet!(
    Decomposition,
    Evaluation,
    LongDivision,
    Multiplication,
    Powering,
    Recentering,
    Synthetic
);

/// Power `k` of the variable of `p` less its center.
fn power_of<T: Num>(p: &SparsePoly<T>, k: u64, style: &Style) -> Cell {
    polynomial(
        &Poly::sparse([(k, T::one())]).with_center(p.center().clone()).with_variable(p.variable()),
        style,
    )
}

/// `dividend = (divisor)(quotient) + remainder`.
fn division_identity<T: Num>(
    [dividend, divisor, quotient, remainder]: [&SparsePoly<T>; 4],
    style: &Style,
) -> Cell {
    let product = polynomial(divisor, style).bracketed() + polynomial(quotient, style).bracketed();
    let rest = match remainder.layout(&style.clone().plus(true)).terms() {
        _ if remainder.is_zero() => Cell::default(),
        [term] if term.sign() == Some(Sign::Minus) => Cell::plain(" - ") + Cell::math(term),
        [term] => Cell::plain(" + ") + Cell::math(term),
        _ => Cell::plain(" + ") + polynomial(remainder, style).bracketed(),
    };
    polynomial(dividend, style).equals(product + rest)
}
