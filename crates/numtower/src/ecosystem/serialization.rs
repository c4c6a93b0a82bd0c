//! serde. Every number is text that loses nothing, and is read under the default limits.
//!
//! Only the forms that are written are read, and no expression, so a short text cannot ask for a long
//! number or for much work.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Lossless;
use crate::expr::{Evaluator, Expr, Node};
use crate::{Complex, Error, Int, NaN, Notation, Number, Rat, Result, Sci};

macro_rules! as_text {
    ($($T:ty: $write:expr, $read:expr;)*) => {$(
        impl Serialize for $T {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let write: fn(&Self) -> String = $write;
                serializer.serialize_str(&write(self))
            }
        }

        impl<'de> Deserialize<'de> for $T {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let read: fn(&str) -> Result<Self> = $read;
                read(&String::deserialize(deserializer)?).map_err(D::Error::custom)
            }
        }
    )*};
}

as_text! {
    Int: Int::to_string, read_int;
    Rat: Rat::to_string, read_rat;
    Sci: |x| x.to_text(Notation::Full), read_sci;
    Number: |x| format!("{x:#}"), read_number;
}

fn expected(form: &str, text: &str) -> Error {
    Error::new(crate::ErrorKind::Syntax, format!("expected {form}, found `{text:.40}`"))
}

fn read_int(text: &str) -> Result<Int> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(expected("the digits of an integer", text));
    }
    text.parse()
}

fn read_rat(text: &str) -> Result<Rat> {
    let (numer, denom) = text.split_once('/').unwrap_or((text, "1"));
    Rat::checked_new(read_int(numer)?, read_int(denom)?)
}

/// With a point and no period, a literal is a `Sci`, whose exponent costs nothing.
fn read_sci(text: &str) -> Result<Sci> {
    let is_part = |part: &Expr| matches!(part.node(), Node::Literal(_) | Node::Negation(_));
    if text.contains('.') && text.chars().all(|c| "0123456789.Ee+-:o±".contains(c)) {
        let expr: Expr = text.parse()?;
        if expr.descendants().all(is_part) {
            return Evaluator::new().evaluate(&expr)?.try_into();
        }
    }
    Err(expected("a decimal such as 1.5:3±0.005", text))
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    text.strip_prefix(start)?.strip_suffix(end)
}

fn read_real(text: &str) -> Result<Number> {
    let (unsigned, sign) = text.strip_prefix('-').map_or((text, 1.0), |rest| (rest, -1.0));
    match between(unsigned, "float(", ")").or((unsigned == "inf").then_some(unsigned)) {
        Some(float) => {
            float.parse().map(|x: f64| (sign * x).into()).map_err(|_| expected("a float", float))
        }
        None if text.contains('.') => read_sci(text).map(Number::Sci),
        None => Ok(Number::Rat(read_rat(text)?).simplify()),
    }
}

fn read_number(text: &str) -> Result<Number> {
    if let Some(cause) = between(text, "NaN(", ")") {
        return Ok(NaN::new("", Vec::new(), Error::undefined(cause)).into());
    }
    match between(text, "(", ")i").and_then(|parts| parts.split_once(")+(")) {
        Some((re, im)) => Ok(Number::complex(read_real(re)?, read_real(im)?)),
        None => read_real(text),
    }
}

/// The pair of its parts. In a text format, a float that might not read back whole is a string.
impl<T: Serialize> Serialize for Complex<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (Lossless(&self.re), Lossless(&self.im)).serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Complex<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (Lossless(re), Lossless(im)) = Deserialize::deserialize(deserializer)?;
        Ok(Self::new(re, im))
    }
}
