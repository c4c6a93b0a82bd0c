use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use num_traits::One;

use crate::digits::{Digits, Machine};
use crate::{Elementary, Field, Int, Limits, Num, Operator, Rat, Rounding, Sci};

fn ten_to(exponent: i64) -> Rat {
    Rat::decimal(Int::ONE, exponent)
}

/// The definition: scale until k digits stand before the point, and take a whole number.
fn by_definition(x: &Rat, machine: Machine) -> Rat {
    if x.is_zero() {
        return Rat::ZERO;
    }
    let place = (-99..99).find(|&p| x.abs() < ten_to(p + machine.digits() as i64)).unwrap();
    Rat::from((x / ten_to(place)).round_with(machine.mode())) * ten_to(place)
}

fn exact(x: &Digits) -> Rat {
    x.value().unwrap().to_rat(&Limits::new()).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), cases: 2000, failure_persistence: None, ..Default::default() })]

    #[test]
    fn every_operation_is_the_exact_one_shortened_once(
        (a, a_exponent) in (prop_oneof![-99_999i64..99_999, -1i64..2], -12i64..12),
        (b, b_exponent) in (-9999i64..9999, -12i64..12),
        digits in 1u64..6,
        mode in prop::sample::select(vec![
            Rounding::TowardZero, Rounding::HalfAway, Rounding::HalfEven, Rounding::Floor,
        ]),
    ) {
        let machine = Machine::new(digits, mode).unwrap();
        let (a, b) = (Rat::from(a) * ten_to(a_exponent), Rat::new(b, 7) * ten_to(b_exponent));
        let (x, y) = (machine.store(a.clone()).unwrap(), Digits::from_rat(&b));
        let (a, b) = (by_definition(&a, machine), by_definition(&b, machine));
        for operator in [Operator::Add, Operator::Subtract, Operator::Multiply, Operator::Divide] {
            let wanted = operator.apply(&a, &b).map(|result| by_definition(&result, machine));
            prop_assert_eq!(x.apply(operator, &y).map(|result| exact(&result)), wanted);
        }
    }
}

#[test]
fn a_far_smaller_term_still_moves_a_chopped_sum() {
    let machine = Machine::chopping(3).unwrap();
    let tiny = machine.store(Sci::exact(Int::ONE, -999_999_999_999)).unwrap();
    assert_eq!((Digits::one() - &tiny).to_string(), "0.999");
    assert_eq!((Digits::one() + &tiny).to_string(), "1.00");
}

#[test]
fn functions_are_shortened_once() {
    let machine = Machine::chopping(4).unwrap();
    let at = |coefficient: i64, exponent| machine.store(Sci::exact(coefficient, exponent)).unwrap();
    let results = [
        (at(3, 0).sqrt(), "1.732"),
        (at(625, -2).sqrt(), "2.500"),
        (at(1, 0).exp(), "2.718"),
        (at(1, -100).cos(), "0.9999"),
        (at(0, 0).cos(), "1.000"),
        (at(1, 3).log10(), "3.000"),
        (at(1, 0).ln(), "0"),
        (at(16, 0).power(&at(25, -2)), "2.000"),
        (Ok(at(1, 0) * Digits::pi(4)), "3.141"),
    ];
    for (result, wanted) in results {
        assert_eq!(result.unwrap().to_string(), wanted);
    }
    assert!(at(-1, 0).sqrt().is_err());
}

#[test]
fn overflow_spreads_and_is_reported() {
    let huge = Machine::rounding(3).unwrap().store(10).unwrap().pow(u64::MAX);
    assert!((huge + Digits::one()).value().unwrap_err().message().contains("limit"));
    assert!(Machine::chopping(0).is_err());
}
