//! serde. A rational function is its two polynomials, which are put in lowest terms when read.

use numtower::{Field, Num, Tower};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::RationalFunction;
use crate::SparsePoly;

#[derive(Serialize, Deserialize)]
#[serde(rename = "RationalFunction", deny_unknown_fields)]
struct Form<P> {
    numerator: P,
    denominator: P,
}

impl<T: Num + Serialize> Serialize for RationalFunction<T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        Form { numerator: &self.numerator, denominator: &self.denominator }.serialize(serializer)
    }
}

impl<'de, T: Tower + Field + Deserialize<'de>> Deserialize<'de> for RationalFunction<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form::<SparsePoly<T>> { numerator, denominator } = Form::deserialize(deserializer)?;
        Self::new(&numerator, &denominator).map_err(D::Error::custom)
    }
}
