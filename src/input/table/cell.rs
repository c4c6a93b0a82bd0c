//! The number in a cell.
//!
//! A cell is a decimal, a fraction or a decimal with a radius, and never an expression: `2024-01-05`
//! and `12:30` have values as expressions, which are not what a table means by them.

use numtower::expr::{Decimals, Expr};
use numtower::{Field, Limits, Number};

/// The longest exact value of a cell. Each x is raised to twice the degree, so a long one is costly.
const MOST_DIGITS: u64 = 10_000;

/// What is put between thousands, besides the mark that is not the decimal one.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '\u{2019}'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

pub struct Reading {
    pub value: Number,
    pub has_mark: bool,
    /// About how many digits the exact value takes.
    pub digits: f64,
}

/// Whether the cell is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    fits(cell, Mark::Point) || fits(cell, Mark::Comma)
}

/// Whether the cell is a number with this decimal mark.
pub fn fits(cell: &str, mark: Mark) -> bool {
    Written::new(cell, mark).is_some()
}

/// A cell in the library's notation, part by part.
pub struct Written {
    is_negative: bool,
    /// Unsigned, with its radius if it has one.
    literal: String,
    denominator: Option<String>,
}

impl Written {
    pub fn new(cell: &str, mark: Mark) -> Option<Self> {
        let unsigned = cell.strip_prefix(['-', '+']).unwrap_or(cell);
        let is_negative = cell.starts_with('-');
        if let Some(literal) = plain(unsigned, mark) {
            return Some(Self { is_negative, literal, denominator: None });
        }
        if let Some((value, radius)) =
            unsigned.split_once('±').or_else(|| unsigned.split_once("+/-"))
        {
            let literal =
                format!("{}±{}", plain(value.trim_end(), mark)?, plain(radius.trim_start(), mark)?);
            return Some(Self { is_negative, literal, denominator: None });
        }
        let (above, below) = unsigned
            .split_once('/')
            .filter(|(above, below)| is_digits(above) && is_digits(below))?;
        Some(Self { is_negative, literal: above.into(), denominator: Some(below.into()) })
    }

    pub fn read(&self, decimals: Decimals) -> numtower::Result<Reading> {
        let limits = Limits::new().with_exact_digits(MOST_DIGITS);
        let exponents =
            self.literal.split('±').filter_map(|part| part.split_once('E')?.1.parse::<f64>().ok());
        let written = self.literal.len() + self.denominator.as_ref().map_or(0, String::len);
        let digits = written as f64 + exponents.map(f64::abs).sum::<f64>();
        limits.check_exact_digits(digits)?;
        let literal = |text: &str| {
            let expr: Expr = text.parse()?;
            expr.literals().next().expect("the text is one literal").value(decimals, &limits)
        };
        let mut value = literal(&self.literal)?;
        if let Some(denominator) = &self.denominator {
            value = value.checked_div(&literal(denominator)?)?;
        }
        Ok(Reading {
            value: if self.is_negative { -value } else { value },
            has_mark: self.literal.contains('.'),
            digits,
        })
    }
}

/// An unsigned decimal, with a point, an `E` and nothing between its thousands.
fn plain(text: &str, mark: Mark) -> Option<String> {
    let (mantissa, exponent) = split(text, &['e', 'E', 'd', 'D']);
    let (whole, fraction) = split(mantissa, &[mark.symbol()]);
    let is_whole = is_digits(whole)
        || is_grouped(whole, mark)
        || whole.is_empty() && fraction.is_some_and(is_digits);
    if !is_whole
        || fraction
            .is_some_and(|digits| !(is_digits(digits) || digits.is_empty() && mark == Mark::Point))
        || exponent
            .is_some_and(|signed| !is_digits(signed.strip_prefix(['-', '+']).unwrap_or(signed)))
    {
        return None;
    }
    let mut plain = String::with_capacity(text.len());
    plain.extend(whole.chars().filter(char::is_ascii_digit));
    plain.extend(fraction.into_iter().flat_map(|digits| [".", digits]));
    plain.extend(exponent.into_iter().flat_map(|signed| ["E", signed]));
    Some(plain)
}

fn split<'a>(text: &'a str, marks: &[char]) -> (&'a str, Option<&'a str>) {
    text.split_once(marks).map_or((text, None), |(before, after)| (before, Some(after)))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `12,345,678`, with one kind of separator throughout.
fn is_grouped(whole: &str, mark: Mark) -> bool {
    let separator = whole.chars().find(|c| !c.is_ascii_digit());
    separator.filter(|c| *c == mark.other().symbol() || SPACERS.contains(c)).is_some_and(
        |separator| {
            let mut groups = whole.split(separator);
            groups
                .next()
                .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
                && groups.all(|group| group.len() == 3 && is_digits(group))
        },
    )
}
