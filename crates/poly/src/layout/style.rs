use std::fmt::Formatter;

/// How a polynomial is written, for [`Poly::layout`](crate::Poly::layout).
///
/// To write it about 0 rather than about its center, lay out [`to_power`](crate::Poly::to_power).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Style {
    pub(super) ascending: bool,
    pub(super) plus: bool,
    pub(super) decimals: bool,
    variable: Option<String>,
}

impl Style {
    /// Highest power first, with fractions as fractions.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether the constant comes first.
    pub fn ascending(self, ascending: bool) -> Self {
        Self { ascending, ..self }
    }

    /// Whether a first term that is not negative gets a plus sign.
    pub fn plus(self, plus: bool) -> Self {
        Self { plus, ..self }
    }

    /// Whether a fraction whose decimal ends is written as that decimal. Nothing is rounded.
    pub fn decimals(self, decimals: bool) -> Self {
        Self { decimals, ..self }
    }

    /// The name to write in the place of the variable's own.
    pub fn variable(self, name: &str) -> Self {
        Self { variable: Some(name.into()), ..self }
    }

    pub(crate) fn for_formatter(f: &Formatter<'_>) -> Self {
        Self::new().plus(f.sign_plus()).decimals(f.precision().is_some())
    }

    pub(crate) fn is_ascending(&self) -> bool {
        self.ascending
    }

    pub(crate) fn name_for<'a>(&'a self, variable: &'a str) -> &'a str {
        self.variable.as_deref().unwrap_or(variable)
    }

    /// The style inside brackets, where the variable always comes first.
    pub(super) fn inner(&self) -> Self {
        Self::new().decimals(self.decimals)
    }
}
