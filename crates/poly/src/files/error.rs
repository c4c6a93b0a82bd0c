//! What is wrong with a file, and where.

use std::fmt::{self, Display};

use numtower::ErrorKind;

use super::decode::original_position;

/// Characters of a faulty word that a message quotes.
const QUOTED: usize = 24;

/// Why a text gives no polynomial, or no table.
///
/// ```
/// let error = poly::Reader::new().read_file("dri 0 1\n1 two", None).unwrap_err();
/// assert_eq!(error.to_string(), "line 2: `two` is not a number");
/// assert_eq!(error.position(), Some(10));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    kind: ErrorKind,
    message: String,
    needs_order: bool,
    position: Option<usize>,
    line: Option<usize>,
}

impl FileError {
    /// What sort of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The byte offset of the fault in the text, if it has one place.
    pub fn position(&self) -> Option<usize> {
        self.position
    }

    /// The line of the fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// Whether the text is a bare list, which can be read once it is given an [`Order`](super::Order).
    pub fn needs_order(&self) -> bool {
        self.needs_order
    }

    pub(super) fn new(cause: impl Display) -> Self {
        Self {
            kind: ErrorKind::Syntax,
            message: cause.to_string(),
            needs_order: false,
            position: None,
            line: None,
        }
    }

    pub(super) fn at(position: usize, cause: impl Display) -> Self {
        Self { position: Some(position), ..Self::new(cause) }
    }

    pub(super) fn adding(mut self, hint: impl Display) -> Self {
        self.message += &hint.to_string();
        self
    }

    /// For a fault in a text that has the same lines, but longer ones.
    pub(super) fn without_position(self) -> Self {
        Self { position: None, ..self }
    }

    pub(super) fn without_order() -> Self {
        Self {
            needs_order: true,
            ..Self::new("a list of coefficients does not say which end is the constant")
        }
    }

    /// The library's error about the number that starts at byte `start`.
    pub(super) fn about(start: usize, error: impl Into<crate::Error>) -> Self {
        let error = error.into();
        Self { kind: error.kind(), ..Self::at(start, error.message()) }
    }

    /// Takes the position from the `plain` form of `text` back to `text`, and adds the line.
    pub(super) fn placed(self, text: &str, plain: &str) -> Self {
        let original =
            |at| if plain.len() == text.len() { at } else { original_position(text, at) };
        // Rewritten markup keeps its length, but a character within it may have moved.
        let position =
            self.position.and_then(|at| (0..=at).rfind(|&at| plain.is_char_boundary(at)));
        Self {
            line: position.map(|position| line_at(plain, position)),
            position: position.map(original),
            ..self
        }
    }
}

pub(super) fn line_at(text: &str, position: usize) -> usize {
    text.as_bytes()[..position].iter().filter(|&&byte| byte == b'\n').count() + 1
}

/// The start of `word`, fit to stand in a message.
pub(super) fn quote(word: &str) -> String {
    let start: String = word
        .chars()
        .take(QUOTED)
        .map(|c| {
            if c.is_whitespace() && c.is_control() {
                ' '
            } else if c.is_control() {
                '?'
            } else {
                c
            }
        })
        .collect();
    format!("`{start}{}`", if word.chars().nth(QUOTED).is_some() { "..." } else { "" })
}

impl Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for FileError {}

impl From<FileError> for crate::Error {
    fn from(error: FileError) -> Self {
        Self::new(error.kind, error.to_string())
    }
}
