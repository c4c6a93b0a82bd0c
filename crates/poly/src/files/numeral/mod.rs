//! The number in a cell of a list or a table, however a program or a country writes it.
//!
//! A cell is one number and never a sum: `1 -3`, `2024-01-05` and `12:30` have values as expressions, which are not
//! what a cell means by them. The spelling is brought to the notation of `numtower`. A plain decimal is then built by
//! [`Decimal`], which is quicker than the lexer and is sized first, and any other number by the lexer.

mod decimal;
mod wrapper;

use std::borrow::Cow;

use numtower::expr::{Decimals, Evaluator, Parser};
use numtower::{Limits, Number, Zero};

use decimal::EXPONENTS;
pub(super) use decimal::{Decimal, check_total, digit_run};

/// What is put between thousands, besides the mark that is not the decimal one.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '\u{2019}'];

pub(super) const CURRENCIES: [char; 8] = ['$', '€', '£', '¥', '₹', '₩', '₽', '¢'];

/// The ways to write the imaginary unit.
const UNITS: [&str; 5] = ["im", "i", "j", "I", "J"];

/// The mark between the whole part of a decimal and the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DecimalMark {
    /// `2.5`, where `1,000` is a thousand.
    Point,
    /// `2,5`, where `1.000` is a thousand.
    Comma,
}

impl DecimalMark {
    pub(super) const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    pub(super) fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub(super) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// A number whose parts are in the notation of `numtower`.
pub(super) struct Numeral<'a> {
    re: Cow<'a, str>,
    im: Option<String>,
    /// A currency sign, or `%`.
    pub sign: Option<char>,
}

impl<'a> Numeral<'a> {
    /// A real number in a table: `-2.5`, `1 234,5`, `1/3`, `9.81±0.02`, `$2.50`, `(€3)` or `5%`.
    pub fn datum(cell: &'a str, mark: DecimalMark) -> Option<Self> {
        if let Some(re) = real(cell, mark) {
            return Some(Self { re, im: None, sign: None });
        }
        if let Some(inner) = wrapper::unwrapped(cell) {
            return Some(Self {
                re: real(&inner, mark)?.into_owned().into(),
                im: None,
                sign: None,
            });
        }
        // Brackets around money are an accountant's minus sign.
        let owed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let (minus, rest) = owed.map_or_else(|| split_sign(cell), |inside| ("-", inside));
        let sign =
            rest.chars().next().filter(|c| CURRENCIES.contains(c)).or_else(|| {
                rest.chars().next_back().filter(|c| CURRENCIES.contains(c) || *c == '%')
            })?;
        let amount = rest.strip_prefix(sign).or_else(|| rest.strip_suffix(sign))?.trim();
        let amount = match amount.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            Some(owed) => format!("{minus}-{owed}"),
            None => format!("{minus}{amount}"),
        };
        Some(Self { re: real(&amount, mark)?.into_owned().into(), im: None, sign: Some(sign) })
    }

    /// A coefficient: a real number as in a table but with no currency, `0._3`, `2^10`, `1 - 2i` or `(1-2j)`.
    pub fn coefficient(cell: &'a str, mark: DecimalMark) -> Option<Self> {
        if let Some(re) = real(cell, mark) {
            return Some(Self { re, im: None, sign: None });
        }
        let unwrapped = wrapper::unwrapped(cell);
        let cell = unwrapped.as_deref().unwrap_or(cell);
        // Around a real number, brackets are an accountant's minus sign as likely as not.
        let inside = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let cell = inside.filter(|inside| without_unit(inside).is_some()).unwrap_or(cell);
        let part = |text: &str| {
            let (sign, unsigned) = split_sign(text.trim());
            let (second, unsigned) = split_sign(unsigned.trim_start());
            let text = match (sign, second) {
                (sign, "") | ("+", sign) => [sign, unsigned].concat(),
                _ => return None,
            };
            real(&text, mark).map(Cow::into_owned).or_else(|| notation(&text, mark))
        };
        let Some(rest) = without_unit(cell) else {
            return Some(Self { re: part(cell)?.into(), im: None, sign: None });
        };
        let starts_part = |&at: &usize| {
            let before = &rest[..at];
            !ends_in_exponent(before)
                && !before.trim_end().ends_with(['+', '/'])
                && !rest[at..].starts_with("+/")
        };
        let split = rest.rmatch_indices(['+', '-']).map(|(at, _)| at).find(starts_part);
        let (re, im) = rest.split_at(split.unwrap_or(0));
        let im = if matches!(im, "" | "+" | "-") { im.to_owned() + "1" } else { part(im)? };
        let re = if re.is_empty() { "0".into() } else { part(re)?.into() };
        Some(Self { re, im: Some(im), sign: None })
    }

    fn parts(&self) -> impl Iterator<Item = &str> {
        [&*self.re].into_iter().chain(self.im.as_deref())
    }

    pub fn is_complex(&self) -> bool {
        self.im.is_some()
    }

    /// Whether there is a decimal mark, and no period after it.
    pub fn has_decimals(&self) -> bool {
        self.parts().any(|part| part.contains('.') && !part.contains('_'))
    }

    /// About how many digits the exact value takes, or an error if that is past the limit.
    pub fn checked_size(&self, scale: i32, limits: &Limits) -> numtower::Result<f64> {
        let size = |part: &str| match Decimal::parse(part) {
            Some(decimal) => decimal.scaled(scale).checked_size(limits),
            None => {
                let exponents = part.split(['e', 'E', '^']).skip(1).map(|rest| {
                    let digits = split_sign(rest).1;
                    digits[..digit_run(digits)].parse().unwrap_or(0.0)
                });
                let size = part.len() as f64 + f64::from(scale).abs() + exponents.sum::<f64>();
                limits.check_exact_digits(size).map(|()| size)
            }
        };
        self.parts().map(size).sum()
    }

    /// The value times ten to the `scale`. A percentage is a hundredth of its number.
    pub fn value(&self, scale: i32, measured: bool, limits: &Limits) -> numtower::Result<Number> {
        let scale = if self.sign == Some('%') { scale - 2 } else { scale };
        let part = |text: &str| match Decimal::parse(text).map(|decimal| decimal.scaled(scale)) {
            Some(decimal) if decimal.has_point() && measured => Ok(decimal.measured()),
            Some(decimal) => Ok(decimal.exact()),
            None => {
                let text = if scale == 0 { text.to_owned() } else { format!("({text})*1E{scale}") };
                let decimals = if measured { Decimals::Measured } else { Decimals::AsTyped };
                let expr = Parser::new().limits(*limits).parse(&text)?;
                Evaluator::new().limits(*limits).decimals(decimals).evaluate(&expr)
            }
        };
        let re = part(&self.re)?;
        Ok(match self.im.as_deref().map(part).transpose()? {
            Some(im) if !im.is_zero() => Number::complex(re, im),
            _ => re,
        })
    }
}

/// The number in the notation.
impl std::fmt::Display for Numeral<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let plain = |part: &str| part.replace(EXPONENTS, "E");
        match &self.im {
            Some(im) => write!(f, "{} + ({})i", plain(&self.re), plain(im)),
            None => f.write_str(&plain(&self.re)),
        }
    }
}

/// Whether the cell is a coefficient with either decimal mark.
pub(super) fn is_coefficient(cell: &str) -> bool {
    DecimalMark::BOTH.into_iter().any(|mark| Numeral::coefficient(cell, mark).is_some())
}

/// The text before an imaginary unit at its end.
pub(super) fn without_unit(text: &str) -> Option<&str> {
    let rest = UNITS.iter().find_map(|unit| text.strip_suffix(unit))?;
    (!rest.ends_with(char::is_alphabetic)).then(|| rest.trim_end_matches([' ', '*']))
}

pub(super) fn split_sign(text: &str) -> (&str, &str) {
    text.split_at(usize::from(text.starts_with(['+', '-'])))
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && digit_run(text) == text.len()
}

fn ends_in_exponent(text: &str) -> bool {
    text.ends_with(EXPONENTS) || text.ends_with('^')
}

/// A decimal, a decimal with a radius, or a fraction.
fn real(text: &str, mark: DecimalMark) -> Option<Cow<'_, str>> {
    if Decimal::parse(text)
        .is_some_and(|decimal| mark == DecimalMark::Point || !decimal.has_point())
    {
        return Some(text.into());
    }
    let (sign, unsigned) = split_sign(text);
    let written = if let Some((value, radius)) =
        unsigned.split_once('±').or_else(|| unsigned.split_once("+/-"))
    {
        format!("{}±{}", decimal(value.trim_end(), mark)?, decimal(radius.trim_start(), mark)?)
    } else if let Some((above, below)) = unsigned.split_once('/') {
        let below = below.strip_prefix('/').unwrap_or(below);
        (is_digits(above) && is_digits(below)).then(|| format!("{above}/{below}"))?
    } else {
        decimal(unsigned, mark)?
    };
    Some((sign.to_owned() + &written).into())
}

/// An unsigned decimal, with a point, an `E` and nothing between its thousands.
fn decimal(text: &str, mark: DecimalMark) -> Option<String> {
    // PARI puts a space before the `E`, Mathematica writes `*^`, and Julia `f` in a 32-bit float.
    let marks = [" E", "*^", "×10^", " × 10^", "f"];
    let cut = marks
        .iter()
        .find_map(|mark| text.split_once(mark).filter(|cut| cut.0.contains(['.', ','])));
    let cut = cut.or_else(|| text.split_once(EXPONENTS));
    let (mantissa, exponent) = cut.map_or((text, None), |(before, after)| (before, Some(after)));
    let cut = mantissa.split_once(mark.symbol());
    let (whole, fraction) = cut.map_or((mantissa, None), |(before, after)| (before, Some(after)));
    let is_decimal = (is_digits(whole)
        || is_grouped(whole, mark)
        || whole.is_empty() && fraction.is_some_and(is_digits))
        && fraction
            .is_none_or(|rest| is_digits(rest) || rest.is_empty() && mark == DecimalMark::Point)
        && exponent.is_none_or(|signed| is_digits(split_sign(signed).1));
    is_decimal.then(|| {
        let mut plain: String = whole.chars().filter(char::is_ascii_digit).collect();
        plain.extend(fraction.into_iter().flat_map(|digits| [".", digits]));
        plain.extend(exponent.into_iter().flat_map(|signed| ["E", signed]));
        plain
    })
}

/// `12,345,678`, or India's `1,23,45,678`, with one kind of separator throughout.
fn is_grouped(whole: &str, mark: DecimalMark) -> bool {
    let separator = whole.chars().find(|c| !c.is_ascii_digit());
    let is_separator = |c: &char| *c == mark.other().symbol() || SPACERS.contains(c);
    let Some(separator) = separator.filter(is_separator) else { return false };
    let groups: Vec<&str> = whole.split(separator).collect();
    let [first, ref middle @ .., last] = groups[..] else { return false };
    let has_width = |width| first.len() <= width && middle.iter().all(|group| group.len() == width);
    groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && last.len() == 3
        && (has_width(3) || separator == ',' && has_width(2))
}

/// What only the lexer reads, such as `1_3/4`, `1.5:3` or `2^10`. `1:5` is a range in MATLAB and R.
fn notation(text: &str, mark: DecimalMark) -> Option<String> {
    let unsigned = split_sign(text).1;
    let fits = |(at, c): (usize, char)| match c {
        '+' | '-' => ends_in_exponent(&unsigned[..at]),
        ':' => {
            unsigned.starts_with(|c: char| c.is_ascii_digit())
                && unsigned[digit_run(unsigned)..].starts_with(mark.symbol())
        }
        _ => c.is_ascii_digit() || c == mark.symbol() || "_/^±eE".contains(c),
    };
    let is_end = |c: char| c.is_ascii_digit() || c == '.';
    let is_number = unsigned.contains(['_', '/', ':', '^'])
        && unsigned.starts_with(is_end)
        && unsigned.ends_with(is_end)
        && unsigned.char_indices().all(fits);
    is_number.then(|| text.replace(',', "."))
}
