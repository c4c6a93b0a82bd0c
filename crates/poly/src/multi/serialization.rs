//! serde. A polynomial is its terms, and a monomial maps each variable to its exponent.

use std::collections::BTreeMap;
use std::fmt;

use numtower::Num;
use serde::de::{Error as _, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Monomial, MultiPoly, Variable};
use crate::serialization::{Metered, Stored, Weighed};

#[derive(Serialize, Deserialize)]
#[serde(rename = "MultiPoly", deny_unknown_fields)]
struct Form<C> {
    terms: C,
}

/// As `{"terms": [[{"x": 2, "y": 1}, "3"], [{}, "-1"]]}` for 3x²y − 1.
impl<T: Num + Serialize> Serialize for MultiPoly<T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let terms = self.terms.iter().map(|(monomial, c)| (monomial, Stored(c)));
        Form { terms: Vec::from_iter(terms) }.serialize(serializer)
    }
}

/// The terms may come in any order, and are read under the default limits.
impl<'de, T: Num + Deserialize<'de>> Deserialize<'de> for MultiPoly<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form { terms: Metered::<(Monomial, Stored<T>)>(terms) } =
            Form::deserialize(deserializer)?;
        Ok(Self::new(terms.into_iter().map(|(monomial, c)| (monomial, c.0))))
    }
}

impl<T: Num> Weighed for (Monomial, Stored<T>) {
    fn bytes(&self) -> f64 {
        (size_of::<Monomial>() + size_of_val(self.0.powers())) as f64 + self.1.bytes()
    }
}

impl Serialize for Monomial {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_map(self.factors())
    }
}

impl<'de> Deserialize<'de> for Monomial {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Exponents)
    }
}

struct Exponents;

impl<'de> Visitor<'de> for Exponents {
    type Value = Monomial;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map from variables to exponents")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Monomial, A::Error> {
        let mut powers = BTreeMap::new();
        while let Some((name, exponent)) = map.next_entry::<String, u64>()? {
            if powers.insert(Variable::new(&name), exponent).is_some() {
                return Err(A::Error::custom(format_args!(
                    "the variable {name} has two exponents"
                )));
            }
        }
        Monomial::merged(powers.into_iter().collect()).map_err(A::Error::custom)
    }
}
