//! What a whole text shows of how its parts are meant, and the parts that it leaves in doubt.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::cursor::Cursor;
use super::greek;
use super::word::is_letter;
use crate::expr::Function;

/// Found in one pass each, the first time that a part needs them.
#[derive(Clone, Copy)]
pub struct Habits {
    /// A bit for each ASCII letter that is used as a name.
    letters: u128,
    /// Whether MATLAB's `.^` or `.*` follows a name, so that the point of `3.*x` is no part of the number.
    pub is_elementwise: bool,
}

/// Each run of letters, with its offset.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|c| !is_letter(c)).filter(|run| !run.is_empty());
    runs.map(move |run| (run.as_ptr().addr() - text.as_ptr().addr(), run))
}

fn ends_in_number(text: &str) -> bool {
    text.strip_suffix('.').unwrap_or(text).ends_with(|c: char| c.is_ascii_digit())
}

/// Whether the letter at `at` stands between a number and a signed whole number, as an exponent's does.
fn is_exponent(text: &str, at: usize) -> bool {
    let mut after = Cursor { text, position: at + 1 };
    after.sign();
    ends_in_number(text[..at].trim_end_matches([' ', ')'])) && after.some_digits().is_some()
}

impl Habits {
    pub fn of(text: &str) -> Self {
        let is_known = |&(at, word): &(usize, &str)| match word {
            "e" | "E" => is_exponent(text, at),
            _ => {
                word.len() > 1
                    && (greek::letter(word).is_some()
                        || Function::from_name(word).is_some()
                        || ["pi", "Pi", "inf"].contains(&word))
                    || text[..at].ends_with('\\')
            }
        };
        let loose = words(text).filter(|word| !is_known(word)).flat_map(|(_, word)| word.bytes());
        let is_operator = |(at, _): (usize, &str)| {
            text[at + 1..].starts_with(['^', '*', '/'])
                && !text[..at].ends_with(|c: char| c.is_ascii_digit())
        };
        Self {
            letters: loose.filter(u8::is_ascii).fold(0, |letters, letter| letters | 1 << letter),
            is_elementwise: text.match_indices('.').any(is_operator),
        }
    }

    /// Whether any of the letters is used as a name, outside the words that the notation knows.
    pub fn uses_any(&self, letters: &str) -> bool {
        letters.bytes().any(|letter| letter.is_ascii() && self.letters >> letter & 1 == 1)
    }
}

/// The text without the `$…$`, `\(…\)`, `\[…\]` or `equation` environment around it, if it has one.
///
/// ```
/// assert_eq!(numtower::expr::without_math_mode(r" $\frac12$"), r"\frac12");
/// ```
pub fn without_math_mode(text: &str) -> &str {
    let body = text.trim();
    let marked = |(open, close): (&str, &str)| body.strip_prefix(open)?.strip_suffix(close);
    let environment = || {
        let (name, rest) = body.strip_prefix("\\begin{")?.split_once('}')?;
        let is_math = ["equation", "displaymath", "math"].contains(&name.trim_end_matches('*'));
        rest.strip_suffix('}')?.strip_suffix(name)?.strip_suffix("\\end{").filter(|_| is_math)
    };
    [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")]
        .into_iter()
        .find_map(marked)
        .or_else(environment)
        .unwrap_or(text)
}

/// A warning for each kind of thing in an expression that is also written to mean something else.
///
/// ```
/// use numtower::expr::doubts;
///
/// assert!(doubts("9.81+-0.02")[0].ends_with("write 9.81±0.02"));
/// assert!(doubts("9.81 - 0.02").is_empty());
/// ```
pub fn doubts(text: &str) -> Vec<String> {
    let habits = std::cell::LazyCell::new(|| Habits::of(text));
    let is_part = |c: char| c.is_ascii_digit() || c == '.';
    let before = |at: usize| {
        let before = text[..at].trim_end_matches(' ');
        let rest = before.trim_end_matches(is_part);
        Some(&before[rest.len()..]).filter(|number| {
            ends_in_number(number) && !rest.ends_with(['^', '_']) && !rest.ends_with("**")
        })
    };
    let after = |at: usize| {
        let after = text[at..].trim_start_matches(' ');
        after.split_at(after.len() - after.trim_start_matches(is_part).len())
    };
    let radius = text.match_indices("+-").find_map(|(at, _)| {
        let (value, (radius, rest)) = (before(at)?, after(at + 2));
        let is_term =
            rest.trim_start_matches('*').starts_with(|c| is_letter(c) && !"eE".contains(c));
        (!radius.is_empty() && !is_term).then(|| {
            format!("`+-` is read as minus; for an uncertainty, write {value:.40}±{radius:.40}")
        })
    });
    let fraction = text
        .match_indices("//")
        .find(|(at, _)| text[..*at].ends_with(' ') || before(*at).is_some())
        .map(|_| {
            "`//` makes a fraction, as in Julia; for Python's whole quotient, write floor(a/b)"
                .to_owned()
        });
    let exponent = words(text).find_map(|(at, word)| {
        let number = matches!(word, "e" | "E" | "d" | "D").then(|| before(at))?.filter(|_| is_exponent(text, at))?;
        let is_spaced = text[..at].ends_with(' ');
        let is_signed = !text[at + 1..].starts_with(is_part);
        match word {
            "d" | "D" if !is_spaced && number.contains('.') => Some(format!("`{word}` is read as a variable; for Fortran's exponent, write E")),
            "e" | "E" if is_spaced && is_signed && habits.uses_any(word) => {
                Some(format!("`{word}` after `{number:.40}` is read as a name; for an exponent, leave out the space"))
            }
            "e" | "E" if is_spaced && is_signed && (word == "e" || !number.contains('.')) => {
                Some(format!("`{word}` after `{number:.40}` is read as an exponent; for a product, write {number:.40}*{word}"))
            }
            _ => None,
        }
    });
    let has_stars = text.contains('*');
    let name = words(text).filter(|&(at, _)| !text[..at].ends_with('\\')).find_map(|(_, word)| {
        let letters = greek::short(word)?;
        let product = word.chars().map(String::from).collect::<Vec<_>>().join("*");
        match (habits.uses_any(letters), has_stars) {
            (true, true) => Some(format!("`{word}` is read as {product}, since a letter of it stands elsewhere; for the Greek letter, write \\{word}")),
            (false, false) if word.ends_with('u') => Some(format!("`{word}` is read as one name where it is the only variable, and otherwise as {product}; write \\{word} or {product}")),
            (false, false) if word.len() == 2 => Some(format!("`{word}` is read as one name; for a product, write {product}")),
            _ => None,
        }
    });
    [radius, fraction, exponent, name].into_iter().flatten().collect()
}
