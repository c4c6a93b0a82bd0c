//! Polynomials. Their layout has settled every sign and bracket, and this only spells it in LaTeX.

use numtower::Num;
use poly::layout::{Base, Brackets, Coefficient, Factor, Sign, Sum, Term};
use poly::{Basis, Poly, SparsePoly, Storage, Style};

use crate::{Cell, Tex, name, number, text};

/// Highest power first. For another [`Style`], take the LaTeX of [`Poly::layout`].
///
/// ```
/// use numtower::Rat;
/// use poly::{Poly, Style};
/// use poly_tex::Tex;
///
/// let p: Poly<Rat> = "-x^12 - 1/2x".parse()?;
/// assert_eq!(p.tex(), r"-x^{12} - \frac{1}{2}x");
/// assert_eq!(p.layout(&Style::new().variable("theta").decimals(true)).tex(), r"-\theta^{12} - 0.5\theta");
/// # Ok::<(), poly::Error>(())
/// ```
impl<T: Num, B: Basis<T>, S: Storage<T>> Tex for Poly<T, B, S> {
    fn tex(&self) -> String {
        self.layout(&Style::new()).tex()
    }
}

impl Tex for Sum {
    fn tex(&self) -> String {
        let mut tex = String::new();
        for term in self.terms() {
            tex += match (term.sign(), tex.is_empty()) {
                (None, _) => "",
                (Some(Sign::Plus), true) => "+",
                (Some(Sign::Minus), true) => "-",
                (Some(Sign::Plus), false) => " + ",
                (Some(Sign::Minus), false) => " - ",
            };
            tex += &term.tex();
        }
        tex
    }
}

/// The term without its sign.
impl Tex for Term {
    fn tex(&self) -> String {
        let coefficient = match self.coefficient() {
            None => String::new(),
            Some(Coefficient::Number(value)) => value.tex(),
            Some(other) => number(&other.to_string()),
        };
        let mut tex =
            if self.brackets() == Brackets::Always { bracketed(&coefficient) } else { coefficient };
        let mut follows_word = false;
        for (is_apart, factor) in self.factors().iter().map(|part| (part.is_apart(), factor(part)))
        {
            let is_word = factor.starts_with("\\mathit") || factor.starts_with("\\text");
            if is_apart || follows_word || (is_word && !tex.is_empty()) {
                tex += "\\,";
            }
            crate::words::append(&mut tex, &factor);
            follows_word = is_word;
        }
        tex
    }
}

pub(crate) fn polynomial<T: Num>(p: &SparsePoly<T>, style: &Style) -> Cell {
    Cell::math(&p.layout(&style.clone().plus(false)))
}

pub(crate) fn constant<T: Num>(value: &T, style: &Style) -> Cell {
    polynomial(&Poly::sparse([(0, value.clone())]), style)
}

fn factor(factor: &Factor) -> String {
    let base = match factor.base() {
        Base::Variable(variable) => name(variable),
        Base::Group(sum) => bracketed(&sum.tex()),
        Base::Element { symbol, index, parameter, argument, .. } => {
            // A symbol with a subscript of its own needs braces before it can take another.
            let symbol =
                if symbol.contains('_') { format!("{{{}}}", name(symbol)) } else { name(symbol) };
            let parameter =
                parameter.as_ref().map_or(String::new(), |sum| format!("^{{{}}}", sum.tex()));
            format!("{symbol}_{{{index}}}{parameter}{}", in_brackets(&argument.tex()))
        }
        Base::List(sums) => bracketed(&Vec::from_iter(sums.iter().map(Sum::tex)).join(", ")),
        Base::Fraction(numerator, denominator) => {
            format!("\\frac{{{}}}{{{}}}", numerator.tex(), denominator.tex())
        }
        _ => return text(&factor.to_string()),
    };
    match factor.exponent() {
        exponent if factor.is_inverted() => format!("{base}^{{-{exponent}}}"),
        1 => base,
        exponent => format!("{base}^{{{exponent}}}"),
    }
}

fn bracketed(tex: &str) -> String {
    format!("\\left({tex}\\right)")
}

/// Brackets around the argument of a function. Those that grow would leave a gap, so they are kept for fractions.
pub(crate) fn in_brackets(tex: &str) -> String {
    if tex.contains("\\frac") { bracketed(tex) } else { format!("({tex})") }
}
