//! A coefficient, center or node, whose floats are kept to the last bit.

use std::any::Any;

use num_complex::{Complex32, Complex64};
use numtower::{Complex, Lossless, Num};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Weighed;
use crate::coefficient::cast_ref;
use crate::size;

/// The types of num-complex go through the tower's `Complex`, which has the same form.
pub(crate) struct Stored<T>(pub T);

impl<T: Num + Serialize> Serialize for Stored<&T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        match (cast_ref::<Complex64>(self.0), cast_ref::<Complex32>(self.0)) {
            (Some(z), _) => Complex::new(z.re, z.im).serialize(serializer),
            (_, Some(z)) => Complex::new(z.re, z.im).serialize(serializer),
            _ => Lossless(self.0).serialize(serializer),
        }
    }
}

impl<'de, T: Num + Deserialize<'de>> Deserialize<'de> for Stored<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut value = T::zero();
        let slot: &mut dyn Any = &mut value;
        if let Some(z) = slot.downcast_mut::<Complex64>() {
            *z = Complex::<f64>::deserialize(deserializer)?.into();
        } else if let Some(z) = slot.downcast_mut::<Complex32>() {
            *z = Complex::<f32>::deserialize(deserializer)?.into();
        } else {
            value = Lossless::deserialize(deserializer)?.0;
        }
        Ok(Self(value))
    }
}

impl<T: Num> Weighed for Stored<T> {
    fn bytes(&self) -> f64 {
        size::bytes_of(&self.0)
    }
}
