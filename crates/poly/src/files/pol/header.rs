//! The two headers of a `.pol` file: the classic `dri 0 20`, and keywords such as `Degree=20;`.

use super::words::{Word, Words};
use crate::files::FileError;
use crate::files::error::quote;
use crate::files::notes::Notes;
use crate::files::numeral::Decimal;

const KEYWORDS: [&str; 13] = [
    "degree",
    "precision",
    "monomial",
    "chebyshev",
    "secular",
    "dense",
    "sparse",
    "real",
    "complex",
    "integer",
    "rational",
    "floatingpoint",
    "float",
];

/// What the numbers of a file are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Form {
    #[default]
    Monomial,
    Chebyshev,
    /// The pairs (a, b) of the equation Σ a/(x − b) = 1.
    Secular,
}

#[derive(Debug, Default)]
pub(super) struct Header {
    pub degree: u64,
    pub degree_position: usize,
    /// Significant digits of the coefficients; 0 if they are exact.
    pub precision: u64,
    pub precision_position: usize,
    pub is_sparse: bool,
    pub is_real: bool,
    pub form: Form,
    /// Whether each real number is written as two words, a numerator and a denominator.
    pub has_pairs: bool,
    /// How many terms a classic sparse file says it has.
    pub term_count: Option<u64>,
}

/// Whether `text` starts with either header.
pub(in crate::files) fn is_present(text: &str) -> bool {
    let mut words = Words::new(text);
    // `Real` or `Degree` alone may head a column of a list.
    words.clone().next().is_some_and(|first| classic_letters(first).is_some())
        || words.entry().is_some_and(is_keyword)
            && (text.contains('=')
                || words.rest_of_line().text.trim().is_empty()
                    && text[..words.end()].ends_with(';'))
}

fn is_keyword(entry: Word) -> bool {
    KEYWORDS.contains(&split(entry).0.as_str())
}

/// Passes over words that follow an entry on its line, as MPSolve does. More entries there are read, and so are
/// coefficients after the last entry.
fn pass_remark(words: &mut Words, notes: &mut Notes) {
    // Only the next entry is looked at, so that a line of many takes linear time.
    if words.clone().entry().is_some_and(is_keyword) && words.is_on_line() {
        return;
    }
    let rest = words.rest_of_line();
    let mut after = words.clone();
    after.pass(rest);
    let is_number = |word: &str| word.split('/').all(|part| Decimal::parse(part).is_some());
    let is_data = rest.text.split_whitespace().all(is_number)
        && (rest.text.trim().is_empty() || after.entry().is_none());
    if !is_data && !rest.text.contains(';') {
        if rest.text.contains(|c: char| c.is_ascii_digit()) {
            notes.at(
                rest.start,
                format_args!("{} follows a `;`, and is passed over", quote(rest.text.trim())),
            );
        }
        words.pass(rest);
    }
}

/// Takes the header from the front of `words`.
pub(super) fn read(words: &mut Words, notes: &mut Notes) -> Result<Header, FileError> {
    match words.clone().next().and_then(classic_letters) {
        Some(letters) => classic(letters, words),
        None => keywords(words, notes),
    }
}

fn classic_letters(word: Word) -> Option<[u8; 3]> {
    let letters =
        <[u8; 3]>::try_from(word.text.as_bytes()).ok()?.map(|letter| letter.to_ascii_lowercase());
    matches!(letters, [b'd' | b's' | b'u', b'r' | b'c', b'i' | b'q' | b'f']).then_some(letters)
}

fn classic([storage, field, kind]: [u8; 3], words: &mut Words) -> Result<Header, FileError> {
    let start = words.next().map_or(0, |letters| letters.start);
    if storage == b'u' {
        return Err(FileError::at(
            start,
            "a user-defined polynomial is a program inside MPSolve: the file has no coefficients",
        ));
    }
    let mut next = |what: &str| match words.next() {
        Some(word) => Ok((count(word, what)?, word.start)),
        None => Err(FileError::at(
            words.end(),
            format_args!("the file ends before {what} and the coefficients"),
        )),
    };
    let (precision, precision_position) = next("the input precision")?;
    let (degree, degree_position) = next("the degree")?;
    let is_sparse = storage == b's';
    Ok(Header {
        degree,
        degree_position,
        precision,
        precision_position,
        is_sparse,
        is_real: field == b'r',
        form: Form::Monomial,
        has_pairs: kind == b'q',
        term_count: if is_sparse { Some(next("the number of terms")?.0) } else { None },
    })
}

fn keywords(words: &mut Words, notes: &mut Notes) -> Result<Header, FileError> {
    let mut header = Header::default();
    let mut settled: Vec<(&str, String)> = Vec::new();
    while let Some(entry) = words.entry() {
        pass_remark(words, notes);
        let (key, value) = split(entry);
        let number = |what| count(Word { text: value.unwrap_or(""), ..entry }, what);
        let subject = match (key.as_str(), value) {
            ("degree", _) => {
                (header.degree, header.degree_position) = (number("the degree")?, entry.start);
                "degree"
            }
            ("precision", _) => {
                (header.precision, header.precision_position) =
                    (number("the input precision")?, entry.start);
                "precision"
            }
            ("monomial" | "chebyshev" | "secular", None) => {
                header.form = match key.as_str() {
                    "chebyshev" => Form::Chebyshev,
                    "secular" => Form::Secular,
                    _ => Form::Monomial,
                };
                "basis"
            }
            ("dense" | "sparse", None) => {
                header.is_sparse = key == "sparse";
                "storage"
            }
            ("real" | "complex", None) => {
                header.is_real = key == "real";
                "field"
            }
            // Each number shows its own kind.
            ("integer" | "rational" | "floatingpoint" | "float", None) => continue,
            _ => {
                return Err(FileError::at(
                    entry.start,
                    format_args!("{} is no keyword of a .pol file", quote(entry.text)),
                ));
            }
        };
        let choice = key + value.unwrap_or("");
        match settled.iter_mut().find(|(known, _)| *known == subject) {
            None => settled.push((subject, choice)),
            Some((_, earlier)) if *earlier == choice => {}
            Some((_, earlier)) => {
                notes.at(
                    entry.start,
                    format_args!("the {subject} was stated otherwise above, and the last counts"),
                );
                *earlier = choice;
            }
        }
    }
    if !settled.iter().any(|(subject, _)| *subject == "degree") {
        return Err(FileError::at(
            words.end(),
            "the header ends without a degree: add `Degree=N;`",
        ));
    }
    Ok(header)
}

/// The key in lower case, and the value if there is one.
fn split(entry: Word<'_>) -> (String, Option<&str>) {
    let (key, value) = entry
        .text
        .split_once('=')
        .map_or((entry.text, None), |(key, value)| (key, Some(value.trim())));
    (key.trim().to_ascii_lowercase(), value)
}

/// A whole number that `what` names in messages.
pub(super) fn count(word: Word, what: &str) -> Result<u64, FileError> {
    word.text.parse().map_err(|error: std::num::ParseIntError| {
        let fault = match error.kind() {
            std::num::IntErrorKind::PosOverflow => "must be below the limit of 2^64",
            _ => "must be a whole number, 0 or more",
        };
        FileError::at(word.start, format_args!("{what} {fault}, but is {}", quote(word.text)))
    })
}
