//! Reading one unsigned number.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::borrow::Cow;

use super::Parser;
use super::cursor::Cursor;
use super::habits::Habits;
use crate::expr::literal::{Form, Literal};
use crate::sci::{Bound, Keep};
use crate::{Error, Int, Limits, Rat, Result, Sci};

/// Fractions that have a character of their own.
const VULGAR: [(char, u8, u8); 15] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
];

pub fn vulgar_fraction(cursor: &mut Cursor<'_>) -> Option<Rat> {
    let next = cursor.peek().filter(|next| !next.is_ascii())?;
    let &(_, numer, denom) = VULGAR.iter().find(|(character, ..)| *character == next)?;
    cursor.position += next.len_utf8();
    Some(Rat::new(numer, denom))
}

/// The expression that a number stands in.
pub type Setting<'a> = (&'a Parser, &'a dyn Fn() -> Habits);

/// Reads the longest number at the cursor, which must be at one. Only in a `setting` may a space come before its
/// exponent or its precision.
pub fn literal(
    cursor: &mut Cursor<'_>,
    limits: &Limits,
    setting: Option<Setting>,
) -> Result<Literal> {
    let start = cursor.position;
    form(cursor, limits, setting).map(Literal).map_err(|error| error.at(start))
}

fn form(cursor: &mut Cursor<'_>, limits: &Limits, setting: Option<Setting>) -> Result<Form> {
    // In `1/2 3/4` and `x^2 3/4` the 2 is taken already, and does not start a mixed number.
    let is_taken = cursor.text[..cursor.position].ends_with(['/', '^']);
    let start = cursor.position;
    let whole = cursor.whole_digits();
    let is_operator = matches!(cursor.rest().as_bytes(), [b'.', b'^' | b'*' | b'/', ..])
        && setting.is_some_and(|(_, habits)| habits().is_elementwise);
    let has_point = !is_operator && cursor.eat(".");
    let decimals = if has_point { cursor.decimal_digits() } else { "".into() };
    // A long run takes time to convert, so that waits until no limit can refuse it.
    let digits = joined(&whole, &decimals);
    limits.check_exact_digits(digits.len() as f64)?;
    let coefficient = || Int::from_digits(digits.as_bytes());
    let places = decimals.len() as i128;
    if !has_point && let Some(fraction) = fraction_part(cursor, is_taken, limits)? {
        return Ok(Form::Fraction(fraction + coefficient(), 0));
    }
    if has_point
        && let Some(period) =
            period(cursor, setting.is_some_and(|(parser, _)| parser.spaced_period))
    {
        limits.check_precision(period.len() as f64)?;
        let nines = Int::pow10(period.len() as u64) - 1;
        let value = integer(period, limits)? / nines + coefficient();
        return Ok(Form::Fraction(value, exponent(cursor) - places));
    }
    let spaced = setting
        .filter(|_| !is_taken || has_point)
        .and_then(|setting| spaced_exponent(cursor, setting));
    let mut written_exponent = spaced.unwrap_or_else(|| exponent(cursor));
    if setting.is_some() {
        cursor.attempt(|c| (c.spaces() && c.rest().starts_with(':')).then_some(()));
    }
    let (count, mut radius) = (precision(cursor)?, radius(cursor)?);
    if let Some((_, shared)) = &mut radius
        && let Some((power, _)) = shared_exponent(*cursor, start)
    {
        (*shared, written_exponent) = (*shared + power, written_exponent + power);
    }
    let radius = radius.map(|(mantissa, exponent)| Bound::up(mantissa, exponent));
    let place = written_exponent - places;
    let top = match digits.len() {
        0 => written_exponent + 1,
        length => place + length as i128,
    };
    let (keep, radius) = match (count, radius) {
        (None, None) if !has_point => return Ok(Form::Whole(coefficient(), place)),
        (None, None) if digits.len() as u64 > limits.precision() => {
            return Ok(Form::LongDecimal(digits.into(), place));
        }
        (None, None) => return Ok(Form::Decimal(coefficient(), place)),
        (Some(Count::Unlimited), None) => (Keep::All, Bound::ZERO),
        (Some(Count::Digits(..=0)), None) => {
            return Err(Error::syntax("a precision must be at least 1", cursor.position - 1));
        }
        (Some(Count::Digits(count)), None) => {
            limits.check_precision(count as f64)?;
            let keep = if digits.is_empty() {
                Keep::Place(top - count)
            } else {
                Keep::Digits(count as u64)
            };
            (keep, Bound::half_unit(top - count))
        }
        (Some(Count::Digits(count)), Some(radius)) => (Keep::Place(top - count), radius),
        (_, Some(radius)) if has_point || radius.is_zero() => (Keep::Place(place), radius),
        // The digits of `1±0.001` say nothing, so the radius sets the last place.
        (_, Some(radius)) => (Keep::Place(place.min(radius.lead())), radius),
    };
    if let (Keep::Place(last), false) = (keep, digits.is_empty()) {
        limits.check_precision((top - last) as f64)?;
    }
    Sci::assemble(coefficient(), place, radius, keep).map(Form::Stated)
}

/// The digits on both sides of a point as one run, without leading zeros.
fn joined<'a>(whole: &'a str, decimals: &'a str) -> Cow<'a, str> {
    match (whole.trim_start_matches('0'), decimals) {
        (whole, "") => whole.into(),
        ("", decimals) => decimals.trim_start_matches('0').into(),
        (whole, decimals) => [whole, decimals].concat().into(),
    }
}

pub fn integer(digits: &str, limits: &Limits) -> Result<Int> {
    let digits = digits.trim_start_matches('0');
    limits.check_exact_digits(digits.len() as f64)?;
    Ok(Int::from_digits(digits.as_bytes()))
}

/// The fraction of a mixed number: `_3/4`, ` 3/4`, `\frac{3}{4}` or `¾`.
fn fraction_part(cursor: &mut Cursor<'_>, is_taken: bool, limits: &Limits) -> Result<Option<Rat>> {
    let slashed = |c: &mut Cursor<'_>| {
        (c.eat("_") || !is_taken && c.spaces()).then_some(())?;
        let (numer, denom) = (c.some_digits()?, c.enclosed("/", "")?);
        // A denominator with a point, a precision or an exponent is no whole number.
        let before = c.position;
        exponent(c);
        (c.position == before && !c.eat_any(&['.', ':', '_']))
            .then(|| (numer.to_owned(), denom.to_owned()))
    };
    let typeset = |c: &mut Cursor<'_>| {
        (!is_taken && (c.eat("\\frac") || c.eat("\\tfrac"))).then_some(())?;
        let mut braced = || {
            if let Some(digit) =
                c.rest().get(..1).filter(|next| next.starts_with(|c: char| c.is_ascii_digit()))
            {
                c.position += 1;
                return Some(digit.to_owned());
            }
            let digits = c.eat("{").then(|| c.whole_digits())?;
            (!digits.is_empty() && c.eat("}")).then(|| digits.into_owned())
        };
        Some((braced()?, braced()?))
    };
    match cursor.attempt(slashed).or_else(|| cursor.attempt(typeset)) {
        Some((numer, denom)) => {
            integer(&numer, limits)?.checked_div(&integer(&denom, limits)?).map(Some)
        }
        None if is_taken => Ok(None),
        None => Ok(cursor.attempt(|c| {
            c.spaces();
            vulgar_fraction(c)
        })),
    }
}

fn period<'a>(cursor: &mut Cursor<'a>, spaced: bool) -> Option<&'a str> {
    let marked = cursor.enclosed("_", "").or_else(|| cursor.enclosed("\\overline{", "}"));
    marked.or_else(|| spaced.then(|| cursor.enclosed(" ", ""))?)
}

/// A signed count. One too long for any limit comes out as 10^30.
fn count(cursor: &mut Cursor<'_>) -> Option<i128> {
    let negative = cursor.sign();
    let size = cursor.some_digits()?.parse().unwrap_or(i128::MAX).min(10i128.pow(30));
    Some(if negative { -size } else { size })
}

/// `E-9` or Mathematica's `*^-9`, or 0 if there is none. In `2e` and `2e-x` the letter is a name.
fn exponent(cursor: &mut Cursor<'_>) -> i128 {
    cursor.attempt(|c| (c.eat_any(&['e', 'E']) || c.eat("*^")).then(|| count(c))?).unwrap_or(0)
}

/// The exponent in `1.2 E-7`, unless the letter is a name elsewhere in the text.
fn spaced_exponent(cursor: &mut Cursor<'_>, (parser, habits): Setting) -> Option<i128> {
    cursor.attempt(|c| {
        let letter =
            c.spaces().then(|| c.rest().get(..1))?.filter(|letter| matches!(*letter, "e" | "E"))?;
        c.position += 1;
        let is_name =
            || habits().uses_any(letter) || parser.names.iter().any(|name| name == letter);
        count(c).filter(|_| !is_name())
    })
}

/// The exponent that the number from `start` to the cursor shares with its radius in `(1.70±0.05)e-05`, and its end.
pub fn shared_exponent(mut cursor: Cursor<'_>, start: usize) -> Option<(i128, usize)> {
    let before = cursor.text[..start].trim_end_matches(' ');
    let before = before.strip_suffix(super::cursor::MINUSES).unwrap_or(before).strip_suffix('(')?;
    cursor.spaces();
    (!before.ends_with(char::is_alphabetic) && cursor.eat(")") && cursor.eat_any(&['e', 'E']))
        .then_some(())?;
    Some((count(&mut cursor)?, cursor.position))
}

enum Count {
    Digits(i128),
    Unlimited,
}

fn precision(cursor: &mut Cursor<'_>) -> Result<Option<Count>> {
    if !cursor.eat(":") {
        return Ok(None);
    }
    if cursor.eat("oo") || cursor.eat("∞") {
        return Ok(Some(Count::Unlimited));
    }
    let position = cursor.position;
    let missing = || Error::syntax("expected a number of digits after `:`", position);
    count(cursor).map(|digits| Some(Count::Digits(digits))).ok_or_else(missing)
}

/// `±0.02`, rounded up, as a mantissa and a power of ten.
fn radius(cursor: &mut Cursor<'_>) -> Result<Option<(u64, i128)>> {
    let sign = |c: &mut Cursor<'_>| {
        c.spaces();
        ["±", "+/-", "+/−", "\\pm"].iter().any(|sign| c.eat(sign)).then(|| c.spaces())
    };
    if cursor.attempt(sign).is_none() {
        return Ok(None);
    }
    let position = cursor.position;
    let whole = cursor.whole_digits();
    let decimals = if cursor.eat(".") { cursor.decimal_digits() } else { "".into() };
    if whole.is_empty() && decimals.is_empty() {
        return Err(Error::syntax("expected a radius after `±`, as in 9.81±0.02", position));
    }
    let digits = joined(&whole, &decimals);
    let (leading, rest) = digits.split_at(digits.len().min(18));
    let mantissa =
        leading.parse().unwrap_or(0) + u64::from(rest.bytes().any(|digit| digit != b'0'));
    Ok(Some((mantissa, exponent(cursor) + rest.len() as i128 - decimals.len() as i128)))
}
