use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::{Context, Error, ErrorKind, Int, Limits, Rat, Sci};

#[test]
fn no_digit_is_kept_that_the_radius_could_change() {
    let shown = |text: &str| round(&text.parse().unwrap(), 3).to_string();
    assert_eq!(shown("9.99999±0.00002"), "10.0");
    assert_eq!(shown("0.01±0.02"), "0.0");
    assert_eq!(shown("1.50"), "1.50");
    assert_eq!(shown("1.2500±0.0060"), "1.");
    assert_eq!(shown("1.23499999999999999999±1E-25"), "1.23");
    assert!(!is_settled(&"10.000±0.004".parse().unwrap(), 4));
}

#[test]
fn the_loop_doubles_to_its_cap_and_keeps_the_best_at_a_limit() {
    let (context, mut tried) = (Context::new(), Vec::new());
    let refinement = Refinement::new(4, &context).up_to(100);
    let open = refinement.until(|working| {
        tried.push(working);
        Ok::<_, Error>(Decision::Undecided(working))
    });
    assert_eq!((open, tried), (Ok(Decision::Undecided(100)), vec![20, 40, 80, 100]));
    let limited = |working| Limits::new().with_precision(50).check_precision(working as f64);
    let best = refinement.until(|working| limited(working).map(|()| Decision::Undecided(working)));
    assert_eq!(best, Ok(Decision::Undecided(40)));
    let never = refinement.until::<(), _>(|_| Err(Error::undecided("open")));
    assert_eq!(never.unwrap_err().kind(), ErrorKind::Undecided);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..Config::with_cases(2000) })]

    #[test]
    fn both_ends_lie_within_half_a_unit_of_what_is_shown(
        head in -20_000..20_000i64,
        tail in prop_oneof![-3..3i64, 4_997..5_003i64, 0..10_000i64],
        (radius, exponent) in (1..99u64, -10..2i64),
        digits in 1..8u64,
    ) {
        let x = Sci::exact(head * 10_000 + tail, -7).with_radius(radius, exponent);
        let shown = round(&x, digits);
        let printed = shown.to_string().parse::<Sci>().unwrap().value().unwrap();
        let error = (printed - x.value().unwrap()).abs() + x.radius().value().unwrap();
        let place = shown.last_place().unwrap();
        prop_assert!(error * 2 <= Rat::decimal(Int::ONE, place), "{shown} for {x:?}");
        prop_assert!(shown.precision() >= Some(digits) || place <= x.certain_place().unwrap() + 2);
    }
}
