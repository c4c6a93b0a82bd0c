//! Splitting a run of letters into names and functions.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::sync::Arc;

use super::cursor::Cursor;
use super::greek;
use super::habits::Habits;
use super::lexer::Token;
use crate::expr::function::TWO_LOGARITHMS;
use crate::expr::{Function, Name};
use crate::{Error, Result};

const CONSTANTS: [(&str, &str); 7] = [
    ("ⅈ", "i"),
    ("ℯ", "e"),
    ("infinity", "inf"),
    ("inf", "inf"),
    ("∞", "inf"),
    ("pi", "pi"),
    ("π", "pi"),
];

const MODULES: [&str; 7] = ["np", "numpy", "math", "Math", "cmath", "sp", "sympy"];

/// Superscript letters count as alphabetic, but name nothing.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !matches!(c, 'ⁿ' | 'ⁱ' | 'º' | 'ª')
}

/// The run of letters being split, so that it is measured only once.
#[derive(Default)]
pub struct Word {
    end: usize,
    text: Option<Arc<str>>,
}

impl Word {
    /// Reads the longest declared name, function or constant at the cursor, or else one letter.
    pub fn next(
        &mut self,
        cursor: &mut Cursor<'_>,
        names: &[String],
        habits: &dyn Fn() -> Habits,
    ) -> Result<Token> {
        let (start, rest) = (cursor.position, cursor.rest());
        let starts = |name: &str| !name.is_empty() && rest.starts_with(name);
        let declared = names
            .iter()
            .map(String::as_str)
            .filter(|name| starts(name))
            .max_by_key(|name| name.len());
        let mut greek = None;
        if start >= self.end {
            let word = { *cursor }.take_while(is_letter);
            self.end = start + word.len();
            self.text = word.chars().nth(1).map(|_| word.into());
            let after = &rest[word.len()..];
            // A word that could be a product is one if a letter of it is a name in its own right.
            let is_whole = |letters: &str| {
                declared.is_none()
                    && !habits().uses_any(letters)
                    && !names.iter().any(|name| name.len() == 1 && letters.contains(name))
            };
            if word == "mod" && declared != Some("mod") && is_infix(after) {
                cursor.position = self.end;
                return Ok(Token::Mod);
            } else if word == "im"
                && !opens(after)
                && !after.starts_with(['^', '_'])
                && is_whole("m")
            {
                cursor.position = self.end;
                return Ok(Token::Name(Name::new("i", None, None)));
            }
            if declared.is_none() {
                check_finite(word, &cursor.text[..start], after)
                    .map_err(|error| error.at(start))?;
                if let Some((length, token)) = foreign(word, after, &is_whole) {
                    cursor.position += length;
                    self.end = cursor.position;
                    return Ok(token);
                }
            }
            greek = greek::short(word).filter(|letters| is_whole(letters)).map(|_| word);
            if declared.or(greek).is_none() && self.text.is_some() && greek::long_at(word).is_none()
            {
                refuse_near_misses(word, after).map_err(|error| error.at(start))?;
            }
        }
        let declared_length = declared.map_or(0, str::len);
        if self.text.is_some()
            && let Some((spelling, function)) = call_at(rest)
            && spelling.len() > declared_length
        {
            cursor.position += spelling.len();
            return Ok(Token::Function(function));
        }
        let greek = greek.or_else(|| self.text.as_ref().and_then(|_| greek::long_at(rest)));
        let declared = greek.filter(|name| name.len() > declared_length).or(declared);
        let constant =
            CONSTANTS.iter().find(|(name, _)| starts(name) && name.len() > declared_length);
        let first = &rest[..rest.chars().next().map_or(0, char::len_utf8)];
        let (spelling, stem) = match (constant, declared) {
            (Some(&constant), _) => constant,
            (None, Some(name)) => (name, name),
            (None, None) if is_hermite(rest) => ("He", "He"),
            (None, None) => (first, first),
        };
        cursor.position += spelling.len();
        Ok(Token::Name(Name::new(stem, subscript(cursor)?, self.text.clone())))
    }
}

/// A constant or a function as another program spells it, and its length: `Pi`, `Sqrt[2]`, `np.pi`, `math.sqrt(2)`.
fn foreign(word: &str, after: &str, is_whole: &dyn Fn(&str) -> bool) -> Option<(usize, Token)> {
    let pi = || Token::Name(Name::new("pi", None, None));
    if MODULES.contains(&word) {
        let member = after.strip_prefix('.')?;
        let (length, token) = match call_at(member) {
            Some((spelling, function)) => (spelling.len(), Token::Function(function)),
            None => (member.starts_with("pi") || member.starts_with("PI")).then(|| (2, pi()))?,
        };
        return Some((word.len() + 1 + length, token));
    }
    if word == "Pi" {
        return (!after.starts_with('_') && is_whole("P")).then(|| (2, pi()));
    }
    let is_call = word.len() > 2 && after.starts_with('[') && word.starts_with(char::is_uppercase);
    let function = is_call.then(|| Function::from_name(&word.to_lowercase()))??;
    // Mathematica's `Log` has its base first, and its `ArcTan` has x first.
    (!matches!(function, Function::Log | Function::Atan))
        .then_some((word.len(), Token::Function(function)))
}

/// Refuses what programs print for a value that they lack, or for the rest of a series. Each would pass for a product.
fn check_finite(word: &str, before: &str, after: &str) -> Result<()> {
    let is_last_group = || {
        let inside = after.strip_prefix('(').and_then(|rest| rest.split_once(')'));
        inside.is_some_and(|(_, rest)| rest.trim().is_empty())
    };
    let message = match word {
        "NaN" | "nan" | "Inf" | "oo" | "zoo" => format!("`{word}` is no finite number"),
        "O" if before.trim_end().ends_with('+') && is_last_group() => {
            "`O(…)` stands for the terms that a series leaves out; remove it".to_owned()
        }
        _ => return Ok(()),
    };
    Err(Error::new(crate::ErrorKind::Syntax, message))
}

/// `He` is one name before a subscript, and otherwise H times e.
fn is_hermite(text: &str) -> bool {
    text.strip_prefix("He").is_some_and(|rest| rest.starts_with(|c| matches!(c, '_' | '₀'..='₉')))
}

/// Whether `mod` stands between its operands, as in `10 mod 3` and `10 mod (1 + 2)`, but not in `mod (10, 3)`.
fn is_infix(after: &str) -> bool {
    let mut depth = 0;
    let ends_first_argument = |&c: &char| {
        depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        depth == 0 || depth == 1 && c == ','
    };
    !opens(after)
        || after.starts_with(' ')
            && after.trim_start().chars().find(ends_first_argument) != Some(',')
}

fn opens(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with(['(', '[', '{']) || text.starts_with("\\left")
}

fn call_at(text: &str) -> Option<(&'static str, Function)> {
    Function::spellings().find(|(name, _)| text.strip_prefix(name).is_some_and(opens))
}

/// Refuses a word that would split into letters, though it was surely meant as a function.
fn refuse_near_misses(word: &str, after: &str) -> Result<()> {
    let fault = |message: String| Err(Error::new(crate::ErrorKind::Syntax, message));
    let is_numbered = |name: &str| {
        name.strip_prefix(word)
            .is_some_and(|end| end.starts_with(['1', '2']) && after.starts_with(end))
    };
    if Function::spellings().any(|(name, _)| is_numbered(name)) {
        return Ok(());
    }
    if word == "log" && !opens(after) {
        return fault(TWO_LOGARITHMS.to_owned());
    }
    if !opens(after) {
        return match Function::from_name(word) {
            Some(_) if !matches!(word, "re" | "im") => {
                fault(format!("`{word}` needs its argument in brackets, as in {word}(x)"))
            }
            _ => Ok(()),
        };
    }
    // Letters in alphabetical order, as in `abc(x + 1)`, are a product.
    if word.as_bytes().is_sorted() && word != word.to_uppercase() && word == word.to_lowercase()
        || Function::spellings().any(|(name, _)| word.ends_with(name))
    {
        return Ok(());
    }
    match Function::nearest(word, 1) {
        Some(function) => fault(format!("unknown function `{word}`; did you mean `{function}`?")),
        None => Ok(()),
    }
}

/// `_3`, `_{3}` or `₃`.
pub fn subscript(cursor: &mut Cursor<'_>) -> Result<Option<u64>> {
    let position = cursor.position;
    let digits: String = match cursor.enclosed("_", "").or_else(|| cursor.enclosed("_{", "}")) {
        Some(digits) => digits.to_owned(),
        None if cursor.peek() == Some('_') => {
            return Err(Error::syntax("a subscript is a whole number, as in T_3", position));
        }
        None => {
            let lowered = cursor.take_while(|c| ('₀'..='₉').contains(&c));
            lowered.chars().filter_map(|c| char::from_digit(c as u32 - '₀' as u32, 10)).collect()
        }
    };
    if digits.is_empty() {
        return Ok(None);
    }
    let too_long = |_| Error::limit("the subscript is past the limit of 2^64 - 1").at(position);
    digits.parse().map(Some).map_err(too_long)
}
