use numtower::{ErrorKind, Rat, Sci};
use poly::basis::Legendre;
use poly::fit::{LeastSquares, interpolate, least_squares};
use proptest::prelude::*;

use crate::samples::{data, seeded};

fn read(texts: &[&str]) -> Vec<Sci> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

/// Each value with the radius 10^`place`, and each moved to one end of that interval.
fn uncertain(values: &[Rat], place: i64, ends: u16) -> (Vec<Sci>, Vec<Rat>) {
    let radius = Rat::decimal(numtower::Int::ONE, place);
    let measured = values.iter().map(|value| value.to_sci(20).with_radius(1, place)).collect();
    let moved = values
        .iter()
        .enumerate()
        .map(|(i, value)| if ends >> i & 1 == 1 { value + &radius } else { value - &radius });
    (measured, moved.collect())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_radii_hold_the_fit_of_any_data_within_theirs(
        data in data(10),
        places in prop::array::uniform3(prop_oneof![Just(-30i64), -5..0i64]),
        ends in any::<[u16; 3]>(),
    ) {
        let (x, true_x) = uncertain(&data.x, places[0], ends[0]);
        let (y, true_y) = uncertain(&data.y, places[1], ends[1]);
        let (weights, true_weights) = uncertain(&data.weights, places[2], ends[2]);
        match LeastSquares::new(&x, &y, data.degree).weights(&weights).fit_in(Legendre) {
            Ok(fit) => {
                let truth = LeastSquares::new(&true_x, &true_y, data.degree).weights(&true_weights).fit_in(Legendre).unwrap();
                for k in 0..=data.degree {
                    prop_assert!(fit.poly().coefficient(k).contains(&truth.poly().coefficient(k)));
                }
                prop_assert!(fit.residual().contains(truth.residual()));
            }
            Err(error) => prop_assert!(error.kind() == ErrorKind::Undecided && places[0] > -4),
        }
    }
}

#[test]
fn the_radius_is_close_to_the_worst_case() {
    // The slope is (y₂ − y₀)/2, which moves by at most 0.005.
    let fit =
        least_squares(&[0, 1, 2].map(Sci::from), &read(&["1.00", "3.10", "5.00"]), 1).unwrap();
    let slope = fit.poly().coefficient(1);
    assert_eq!(slope.to_string(), "2.0");
    assert!((0.005..0.0062).contains(&slope.radius().to_f64()));
}

#[test]
fn ill_conditioning_costs_only_the_digits_that_the_data_lack() {
    let x: Vec<Sci> = (1000..1020).map(Sci::from).collect();
    let y: Vec<Sci> =
        x.iter().map(|x| (x * x * x + x).with_last_place(-40).with_radius(1, -40)).collect();
    let p = least_squares(&x, &y, 5).unwrap().into_poly();
    assert!(p.coefficient(1).contains(&1.into()) && p.coefficient(1).certain_digits() > Some(25));
    assert_eq!(p.coefficient(5).precision(), Some(0));
}

#[test]
fn points_that_may_coincide_are_undecided() {
    let (x, y) = (read(&["1.0", "1.1"]), read(&["2.0", "3.0"]));
    assert_eq!(least_squares(&x, &y, 1).unwrap_err().kind(), ErrorKind::Undecided);
    assert!(interpolate(&x, &y).unwrap_err().message().contains("may be equal"));
}
