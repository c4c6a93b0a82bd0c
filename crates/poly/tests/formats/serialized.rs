use numtower::Num;
use poly::{Basis, Poly, Storage};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::fixture::{Forms, each_polynomial};

pub fn check<T, B, S>(forms: &mut Forms, name: &str, p: &Poly<T, B, S>)
where
    T: Num + Serialize + DeserializeOwned,
    B: Basis<T> + Serialize + DeserializeOwned,
    S: Storage<T>,
{
    let json = forms.take(name);
    assert_eq!(serde_json::to_string(p).unwrap(), json);
    // `Debug` shows the radii too, which `==` does not compare.
    let read: Poly<T, B, S> = serde_json::from_str(json).unwrap();
    assert_eq!(format!("{read:?}"), format!("{p:?}"));
}

#[test]
fn every_basis_type_and_storage() {
    let mut forms = Forms::new(include_str!("v1/serde.txt"));
    each_polynomial!(check, &mut forms);
    forms.finish();
}
