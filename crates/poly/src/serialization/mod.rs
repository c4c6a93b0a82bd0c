//! serde. A polynomial has one form whatever its storage, and is read under the default limits.

mod bases;
mod coefficient;

use std::fmt;
use std::marker::PhantomData;

use numtower::{Limits, Num};
use serde::de::{Error as _, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(crate) use coefficient::Stored;

use crate::{Basis, Error, Poly, Storage, size};

#[derive(Serialize, Deserialize)]
#[serde(rename = "Poly", deny_unknown_fields)]
struct Form<V, B, C> {
    variable: V,
    basis: B,
    terms: C,
}

impl<T: Num + Serialize, B: Basis<T> + Serialize, S: Storage<T>> Serialize for Poly<T, B, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let terms: Vec<_> = self.terms().map(|(index, c)| (index, Stored(c))).collect();
        Form { variable: self.variable(), basis: self.basis(), terms }.serialize(serializer)
    }
}

impl<'de, T, B, S> Deserialize<'de> for Poly<T, B, S>
where
    T: Num + Deserialize<'de>,
    B: Basis<T> + Deserialize<'de>,
    S: Storage<T>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        build(Form::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

fn build<T: Num, B: Basis<T>, S: Storage<T>>(
    form: Form<String, B, Metered<(u64, Stored<T>)>>,
) -> Result<Poly<T, B, S>, Error> {
    let Form { variable, basis, terms: Metered(mut terms) } = form;
    if variable.is_empty() {
        return Err(Error::undefined("the variable has no name"));
    }
    terms.sort_by_key(|(index, _)| *index);
    if let Some(pair) = terms.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(Error::undefined(format!("there are two terms of index {}", pair[0].0)));
    }
    if !S::SPARSE || basis.as_powers().is_none() {
        let last = terms.last().map(|(index, _)| *index);
        let top = last.max(basis.dimension().map(|count| count - 1));
        size::check_terms(top.unwrap_or(0) as f64, &Limits::new())?;
    }
    let terms = terms.into_iter().map(|(index, c)| (index, c.0));
    Ok(Poly::from_terms(basis, terms)?.with_variable(&variable))
}

/// A list that is refused as soon as it passes the limit on memory. A few bytes of text can stand
/// for a number of millions of digits.
pub(crate) struct Metered<E>(pub Vec<E>);

/// An entry of such a list.
pub(crate) trait Weighed {
    fn bytes(&self) -> f64;
}

impl<T: Num> Weighed for (u64, Stored<T>) {
    fn bytes(&self) -> f64 {
        self.1.bytes()
    }
}

impl<'de, E: Weighed + Deserialize<'de>> Deserialize<'de> for Metered<E> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Meter(PhantomData))
    }
}

struct Meter<E>(PhantomData<E>);

impl<'de, E: Weighed + Deserialize<'de>> Visitor<'de> for Meter<E> {
    type Value = Metered<E>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Metered<E>, A::Error> {
        let (mut entries, mut bytes) = (Vec::new(), 0.0);
        while let Some(entry) = list.next_element::<E>()? {
            bytes += entry.bytes();
            Limits::new().check_memory(bytes).map_err(A::Error::custom)?;
            entries.push(entry);
        }
        Ok(Metered(entries))
    }
}
