//! A piece of the text that knows its place, so that any fault in it can be shown there.

use std::fmt::{self, Display};

use super::FileError;
use super::error::quote;

/// What programs print in place of the entries that they leave out.
const ELLIPSES: [&str; 7] = ["...", "..", "…", "⋮", "⋯", "⋱", "\\ldots"];

/// What people and programs write where they have no value.
const MISSING: [&str; 18] = [
    "", "n/a", "na", "n.a.", "<na>", "nan", "-nan", "np.nan", "nat", "null", "none", "nil",
    "missing", "?", "-", "--", "—", ".",
];

#[derive(Clone, Copy, Debug, Default)]
pub struct Cell<'a> {
    pub text: &'a str,
    /// The byte offset in the whole text.
    pub start: usize,
    /// The power of ten that a display has taken out of all its entries.
    pub scale: i32,
}

impl<'a> Cell<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { text, start: 0, scale: 0 }
    }

    /// `piece` is a slice of this cell's text.
    pub fn part(self, piece: &'a str) -> Self {
        let start = self.start + (piece.as_ptr().addr() - self.text.as_ptr().addr());
        Self { text: piece, start, ..self }
    }

    /// From the start of `first` to the end of `last`, which are parts of this cell.
    pub fn span(self, first: Self, last: Self) -> Self {
        self.part(&self.text[first.start - self.start..last.end() - self.start])
    }

    /// What lies after `first` and before `second`, which are parts of this cell.
    pub fn between(self, first: Self, second: Self) -> &'a str {
        &self.text[first.end() - self.start..second.start - self.start]
    }

    /// An empty cell at the end of this one.
    pub fn after(self) -> Self {
        self.part(&self.text[self.text.len()..])
    }

    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn trimmed(self) -> Self {
        self.part(self.text.trim())
    }

    /// Without the space and quotes around it.
    pub fn bare(self) -> Self {
        let text = self.text.trim();
        let quoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
        self.part(quoted('"').or_else(|| quoted('\'')).map_or(text, str::trim))
    }

    /// The lines that are not blank, each with its indentation.
    pub fn lines(self) -> impl Iterator<Item = Self> + Clone {
        self.text.lines().filter(|line| !line.trim().is_empty()).map(move |line| self.part(line))
    }

    pub fn is_empty(self) -> bool {
        self.text.is_empty()
    }

    pub fn has_digit(self) -> bool {
        self.text.bytes().any(|byte| byte.is_ascii_digit())
    }

    pub fn starts_with_letter(self) -> bool {
        self.text.starts_with(char::is_alphabetic)
    }

    /// Whether this is one of the words, in any letter case.
    pub fn is_any(self, words: &[&str]) -> bool {
        words.iter().any(|word| word.eq_ignore_ascii_case(self.text))
    }

    /// Whether this is empty, a word such as `NaN`, or a spreadsheet's error such as `#DIV/0!`.
    pub fn is_missing(self) -> bool {
        self.is_any(&MISSING) || self.text.starts_with('#') && self.text.len() > 1
    }

    /// Refuses the mark of entries that were left out.
    pub fn check_not_elided(self) -> Result<(), FileError> {
        match ELLIPSES.contains(&self.text) {
            true => Err(self.fault(format_args!(
                "{self} stands for entries that are missing: have the program print or save them all"
            ))),
            false => Ok(()),
        }
    }

    pub fn fault(self, cause: impl Display) -> FileError {
        FileError::at(self.start, cause)
    }
}

/// The start of the text, quoted for a message.
impl Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&quote(self.text))
    }
}

/// Columns as rows. A short one is filled with empty cells.
pub fn transposed<'a>(rows: &[Vec<Cell<'a>>]) -> Vec<Vec<Cell<'a>>> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let at = |row: &Vec<Cell<'a>>, column: usize| {
        row.get(column).copied().unwrap_or_else(|| row.last().copied().unwrap_or_default().after())
    };
    (0..width).map(|column| rows.iter().map(|row| at(row, column)).collect()).collect()
}
