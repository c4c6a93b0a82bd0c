//! A piece of output in both of its forms.

use std::fmt::{self, Display};
use std::ops::Add;

use crate::polynomial::in_brackets;
use crate::{Table, Tex};

/// A piece of output, such as an entry of a [`Table`], as terminal text and as LaTeX.
///
/// The default is empty, a string converts to plain words and a table to one cell, and `+` puts two cells side by side.
///
/// ```
/// use numtower::Rat;
/// use poly_tex::{Cell, Tex};
///
/// let claim = Cell::from("so ") + Cell::name("theta").equals(Cell::math(&Rat::new(1, 2)));
/// assert_eq!(claim.to_string(), "so theta = 1/2");
/// assert_eq!(claim.tex(), r"\text{so }\theta = \frac{1}{2}");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub(crate) text: String,
    pub(crate) tex: String,
}

impl Cell {
    /// A cell with this terminal text and this math-mode LaTeX, which is used as it is.
    pub fn new(text: impl Into<String>, tex: impl Into<String>) -> Self {
        Self { text: text.into(), tex: tex.into() }
    }

    /// A number, a polynomial, a table, or other mathematics.
    pub fn math(value: &(impl Display + Tex + ?Sized)) -> Self {
        Self::new(value.to_string(), value.tex())
    }

    /// A [`number`](crate::number) in any form that prints.
    pub fn number(printed: impl Into<String>) -> Self {
        let text = printed.into();
        Self { tex: crate::number(&text), text }
    }

    /// The [`name`](crate::name) of a variable.
    pub fn name(name: &str) -> Self {
        Self::new(name, crate::name(name))
    }

    /// The equation `self = other`.
    #[must_use]
    pub fn equals(self, other: Self) -> Self {
        self + Self::plain(" = ") + other
    }

    /// This cell in round brackets.
    #[must_use]
    pub fn bracketed(self) -> Self {
        Self::new(format!("({})", self.text), in_brackets(&self.tex))
    }

    /// Signs that are the same in both forms.
    pub(crate) fn plain(signs: &str) -> Self {
        Self::new(signs, signs)
    }

    pub(crate) fn width(&self) -> usize {
        self.text.chars().count()
    }
}

impl Add for Cell {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.text += &other.text;
        crate::words::append(&mut self.tex, &other.tex);
        self
    }
}

impl From<&str> for Cell {
    fn from(words: &str) -> Self {
        if words.is_empty() { Self::default() } else { Self::new(words, crate::text(words)) }
    }
}

impl From<String> for Cell {
    fn from(words: String) -> Self {
        words.as_str().into()
    }
}

impl From<Table> for Cell {
    fn from(table: Table) -> Self {
        Self::math(&table)
    }
}

impl Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl Tex for Cell {
    fn tex(&self) -> String {
        self.tex.clone()
    }
}
