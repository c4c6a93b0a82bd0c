//! Floats that a JSON parser might change, roots and factorings.

use numtower::{Complex, Int, Rat};
use poly::analysis::Factoring;
use poly::basis::Newton;
use poly::multi::MultiPoly;
use poly::roots::Root;
use poly::{Poly, Power};
use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::fixture::Forms;

fn round_trip<T: Serialize + DeserializeOwned>(value: &T) -> T {
    serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()
}

#[test]
fn stored_forms() {
    let mut forms = Forms::new(include_str!("v2/floats-serde.txt"));
    let floats = Poly::new(vec![0.1 + 0.2, f64::INFINITY, 0.5]);
    crate::serialized::check(&mut forms, "floats", &floats);

    let root = Poly::<Int>::from([4, -4, 1]).roots(10).unwrap().remove(0);
    let json = forms.take("root");
    assert_eq!(serde_json::to_string(&root).unwrap(), json);
    assert_eq!(serde_json::from_str::<Root>(json).unwrap(), root);

    let factoring = Poly::<Rat>::from([0, 0, 3]).factor().unwrap();
    let json = forms.take("factoring");
    assert_eq!(serde_json::to_string(&factoring).unwrap(), json);
    assert_eq!(serde_json::from_str::<Factoring<Rat>>(json).unwrap().to_string(), "3x^2");
    forms.finish();
}

#[test]
fn measured_roots_keep_their_spreads() {
    let roots = "x^3 - 2.00".parse::<Poly<numtower::Sci>>().unwrap().roots(30).unwrap();
    assert_eq!(format!("{:?}", round_trip(&roots)), format!("{roots:?}"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_float_changes(x in any::<f64>(), digits in 0..16_usize, short in 0..1_000_000_u32, power in -25..25) {
        for x in [x, format!("{x:.digits$e}").parse().unwrap(), format!("{short}e{power}").parse::<f64>().unwrap()] {
            let about = Poly::<f64>::from_terms(Power::about(x), [(1, x)]).unwrap();
            prop_assert!(round_trip(&about).strict_eq(&about));
            prop_assert_eq!(round_trip(&Newton::new([x])), Newton::new([x]));
            prop_assert_eq!(round_trip(&Complex::new(x, x as f32 as f64)), Complex::new(x, x as f32 as f64));
            prop_assert_eq!(round_trip(&Complex::new(x as f32, 1.0)).re, x as f32);
            prop_assert_eq!(round_trip(&MultiPoly::constant(x)), MultiPoly::constant(x));
        }
    }
}
