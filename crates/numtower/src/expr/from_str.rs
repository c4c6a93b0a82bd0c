//! `FromStr` for every type of the tower: each reads a constant expression.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::str::FromStr;

use super::syntax::cursor::Cursor;
use super::syntax::number;
use super::{Decimals, Evaluator, Expr, Literal, Node, Parser};
use crate::{Complex, Error, Int, Limits, Num, Number, Rat, Result, Sci, Tower};

/// Reads the number that starts the text, and gives the rest of the text with it.
///
/// The number is the longest signed literal, fraction or complex `a+bi` there. Nothing else is
/// computed.
///
/// ```
/// use numtower::{Number, Rat, parse_prefix};
///
/// assert_eq!(parse_prefix::<Rat>("-3/4 cups")?, (Rat::new(-3, 4), " cups"));
/// assert_eq!(parse_prefix::<Number>("1+2i*3")?, (Number::complex(1, 2), "*3"));
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// # Errors
/// If no number starts the text, or it passes the default [`Limits`], or `T` cannot hold it.
pub fn parse_prefix<T: Tower>(text: &str) -> Result<(T, &str)> {
    let mut cursor = Cursor::new(text);
    cursor.take_while(char::is_whitespace);
    let start = cursor.position;
    match signed_part(&mut cursor)? {
        None => return Err(Error::syntax("expected a number", start)),
        Some(Part::Imaginary) => {}
        Some(Part::Real) => {
            let mut ahead = cursor;
            if !ahead.at_number() && matches!(signed_part(&mut ahead), Ok(Some(Part::Imaginary))) {
                cursor = ahead;
            }
        }
    }
    let (number, rest) = text.split_at(cursor.position);
    Ok((read_rounded(&number.parse()?)?, rest))
}

enum Part {
    Real,
    Imaginary,
}

/// Passes over `-3/4`, `2.5i` or `+i`.
fn signed_part(cursor: &mut Cursor<'_>) -> Result<Option<Part>> {
    cursor.sign();
    let has_digits = cursor.at_number();
    if has_digits && number::literal(cursor, &Limits::new(), None)?.is_whole() {
        cursor.attempt(|c| c.enclosed("/", "").filter(|_| !c.eat(".")));
    }
    let unit = cursor.attempt(|c| (c.take_while(char::is_alphabetic) == "i").then_some(()));
    Ok(unit.map(|()| Part::Imaginary).or(has_digits.then_some(Part::Real)))
}

/// Whether the expression starts with a minus sign, and the literal if that is all that follows.
fn signed_literal(expr: &Expr) -> Option<(bool, &Literal)> {
    match (expr.node(), expr.child(0).map(Expr::node)) {
        (Node::Literal(literal), _) => Some((false, literal)),
        (Node::Negation(_), Some(Node::Literal(literal))) => Some((true, literal)),
        _ => None,
    }
}

fn read(expr: &Expr, decimals: Decimals) -> Result<Number> {
    let evaluator = Evaluator::new().decimals(decimals);
    if signed_literal(expr).is_some() { evaluator.evaluate(expr) } else { evaluator.refine(expr) }
}

/// For a type with no radius, where a rounded value would pass for the true one.
fn read_exactly<T: Tower>(text: &str) -> Result<T> {
    let expr = Parser::new().spaced_period().parse(text)?;
    let number = read(&expr, Decimals::AsTyped)?;
    if !number.is_exact() {
        let message = "the value is not exact; read it as a `Sci` or a `Number`";
        return Err(Error::conversion(message).at(expr.span().start));
    }
    T::from_number(number).map_err(|error| error.at(expr.span().start))
}

fn read_rounded<T: Tower>(expr: &Expr) -> Result<T> {
    T::from_number(read(expr, T::DECIMALS)?).map_err(|error| error.at(expr.span().start))
}

fn read_int(text: &str) -> Result<Int> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text).as_bytes();
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return read_exactly(text);
    }
    Limits::new().check_exact_digits(digits.len() as f64).map_err(|error| error.at(0))?;
    Ok(Int::from_digits(digits).negated_if(text.starts_with('-')))
}

/// A lone `1E9999999999` is an exact `Sci`, though as an integer it would be too long.
fn read_sci(text: &str) -> Result<Sci> {
    let expr: Expr = text.parse()?;
    if let Some((negative, literal)) = signed_literal(&expr)
        && let Some(value) = literal.to_exact_decimal()
    {
        return value.map(|x| if negative { -x } else { x }).map_err(|error| error.at(0));
    }
    read_rounded(&expr)
}

/// The notation has no complex infinity, so a part that overflows would print as no number.
fn read_complex_float(text: &str) -> Result<Complex<f64>> {
    let expr: Expr = text.parse()?;
    let z: Complex<f64> = read_rounded(&expr)?;
    if z.im != 0.0 && (z.re.is_infinite() || z.im.is_infinite()) {
        let message = "a part of this complex number is too large for a float";
        return Err(Error::conversion(message).at(expr.span().start));
    }
    Ok(z)
}

macro_rules! from_str {
    ($($(#[$doc:meta])* $T:ty = $read:expr;)*) => {$(
        $(#[$doc])*
        impl FromStr for $T {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self> {
                let read: fn(&str) -> Result<Self> = $read;
                read(text)
            }
        }
    )*};
}

from_str! {
    /// Any constant expression whose value is whole: `12`, `123E9`, `2^127 - 1`.
    Int = read_int;
    /// Any exact constant expression. A decimal is read as typed, and `1.2 3` repeats its 3.
    Rat = read_exactly;
    /// Any real constant expression. A decimal is a measurement.
    Sci = read_sci;
    /// Any constant expression. A decimal is a measurement.
    Number = |text| read_rounded(&text.parse()?);
    /// Any exact constant expression whose parts are whole.
    Complex<Int> = read_exactly;
    /// Any exact constant expression. A decimal is read as typed.
    Complex<Rat> = read_exactly;
    /// Any finite constant expression. A decimal is a measurement.
    Complex<Sci> = |text| read_rounded(&text.parse()?);
    /// Any constant expression, rounded once at the end. A decimal is read as typed. Only a real
    /// value may be infinite.
    Complex<f64> = read_complex_float;
}
