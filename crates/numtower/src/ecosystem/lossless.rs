//! Floats in serde's text formats, which may lose the last bit, and have no infinity.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use castaway::cast;
use serde::de::{self, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A value in its own serde form, except that a float which a text format might change is a string.
#[doc(hidden)]
pub struct Lossless<T>(pub T);

/// What serde_json makes by default of these shortest digits: their integer, times or over a rounded power of
/// ten. `None` where that integer may itself be rounded.
fn as_parsed(shortest: &str) -> Option<f64> {
    let (mantissa, exponent) = shortest.split_once('e')?;
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len()) as i32;
    let (whole, lead) =
        (mantissa.replace('.', "").parse::<f64>().ok()?, exponent.parse::<i32>().ok()?);
    let scale: f64 = format!("1e{}", (lead - decimals).abs()).parse().ok()?;
    // From 10¹⁴ to 10¹⁶, a number is written out with `.0`, which makes the integer too long.
    (decimals < 15 && !(14..=16).contains(&lead)).then_some(if lead < decimals {
        whole / scale
    } else {
        whole * scale
    })
}

impl<T: Serialize> Serialize for Lossless<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fragile = match (cast!(self.0, &f64), cast!(self.0, &f32)) {
            _ if !serializer.is_human_readable() => None,
            (Ok(&x), _) => Some(format!("{x:e}")).filter(|text| as_parsed(text) != Some(x)),
            (_, Ok(&x)) => {
                Some(format!("{x:e}")).filter(|text| as_parsed(text).map(|y| y as f32) != Some(x))
            }
            _ => None,
        };
        match fragile {
            Some(text) => serializer.serialize_str(&text),
            None => self.0.serialize(serializer),
        }
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Lossless<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut value = None::<T>;
        if !deserializer.is_human_readable() {
            return T::deserialize(deserializer).map(Self);
        } else if let Ok(slot) = cast!(&mut value, &mut Option<f64>) {
            *slot = Some(deserializer.deserialize_any(NumberOrText(PhantomData))?);
        } else if let Ok(slot) = cast!(&mut value, &mut Option<f32>) {
            *slot = Some(deserializer.deserialize_any(NumberOrText(PhantomData))?);
        } else {
            value = Some(T::deserialize(deserializer)?);
        }
        Ok(Self(value.expect("each branch sets it")))
    }
}

struct NumberOrText<F>(PhantomData<F>);

macro_rules! numbers {
    ($($visit:ident $P:ty),*) => {$(
        fn $visit<E: de::Error>(self, value: $P) -> Result<F, E> {
            F::deserialize(value.into_deserializer())
        }
    )*};
}

impl<'de, F: Deserialize<'de> + FromStr> Visitor<'de> for NumberOrText<F> {
    type Value = F;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a float, as a number or as a string")
    }

    numbers!(visit_f64 f64, visit_i64 i64, visit_u64 u64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<F, E> {
        text.parse().map_err(|_| E::invalid_value(de::Unexpected::Str(text), &self))
    }
}
