//! Names of variables and constants.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::Function;
use crate::{Error, ErrorKind};

/// A letter, a constant such as `pi`, or a declared name, with an optional subscript.
#[derive(Clone, Debug)]
pub struct Name {
    stem: String,
    subscript: Option<u64>,
    /// The run of letters that this was split from, for messages.
    word: Option<Arc<str>>,
}

impl Name {
    pub(super) fn new(stem: &str, subscript: Option<u64>, word: Option<Arc<str>>) -> Self {
        Self { stem: stem.to_owned(), subscript, word }
    }

    /// The name without its subscript: `T` for `T_3`. `π` is `pi`, and `∞` is `inf`.
    pub fn stem(&self) -> &str {
        &self.stem
    }

    /// The subscript: 3 for `T_3`.
    pub fn subscript(&self) -> Option<u64> {
        self.subscript
    }

    /// Whether this prints as `text`.
    pub fn is(&self, text: &str) -> bool {
        match self.subscript {
            None => self.stem == text,
            Some(_) => self.to_string() == text,
        }
    }

    /// The error for a name that has no value. It suggests a function that was perhaps meant.
    pub fn unknown(&self) -> Error {
        let word = self.word.as_deref().map_or_else(|| self.to_string(), str::to_owned);
        let shown: String = word.chars().take(40).collect();
        let message = match Function::nearest(&word, if word.len() > 4 { 2 } else { 1 }) {
            _ if word.eq_ignore_ascii_case("pi") => {
                format!("unknown name `{word}`; did you mean `pi`?")
            }
            Some(function) => format!("unknown name `{shown}`; did you mean `{function}`?"),
            None => format!("unknown name `{shown}`"),
        };
        Error::new(ErrorKind::Undefined, message)
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.stem == other.stem && self.subscript == other.subscript
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.stem, self.subscript).hash(state);
    }
}

/// `x`, or `a_1`.
impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.subscript {
            Some(subscript) => write!(f, "{}_{subscript}", self.stem),
            None => f.write_str(&self.stem),
        }
    }
}
