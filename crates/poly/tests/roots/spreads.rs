//! Spreads, checked by perturbing the coefficients and solving again.

use numtower::{Complex, Int, Rat, Sci, Zero};
use poly::roots::Root;
use poly::{Poly, SparsePoly};
use proptest::prelude::*;

use crate::config;
use crate::promise::{center, is_within};

fn spread(root: &Root) -> Rat {
    root.spread().unwrap().value().unwrap()
}

fn measured(text: &str) -> Vec<Root> {
    text.parse::<Poly<Sci>>().unwrap().roots(20).unwrap()
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn every_corner_of_the_coefficients_has_a_root_within_each_spread(
        roots in prop::collection::vec(-4..5i64, 1..6),
        offset in prop::option::of(-9..9i64),
        places in prop::collection::vec(prop::option::weighted(0.8, 0..14i64), 6),
        corners in prop::collection::vec(any::<u8>(), 6),
    ) {
        let mut middle = Poly::from_roots(roots.into_iter().map(Int::from)).coefficients().to_vec();
        middle[0] += offset.unwrap_or(0);
        let coefficient = |(value, place): (&Int, &Option<i64>)| match *place {
            Some(place) => Sci::measured(value.shift10(place), -place),
            None => Sci::from(value.clone()),
        };
        let coefficients: Vec<_> = middle.iter().zip(&places).map(coefficient).collect();
        let found = Poly::new(coefficients.clone()).roots(20).unwrap();
        for corner in corners {
            let end = |(k, term): (usize, &Sci)| term.value().unwrap() + term.radius().value().unwrap() * (1 - 2 * i64::from(corner >> k & 1));
            let moved = Poly::new(coefficients.iter().enumerate().map(end).collect::<Vec<_>>()).roots(40).unwrap();
            for root in &found {
                let reach = spread(root) + root.radius().value().unwrap();
                prop_assert!(moved.iter().any(|other| is_within(&center(other), &center(root), &reach)), "{}", root);
                let Complex { re, im } = root.value();
                let is_held = |z: Complex<Rat>| re.contains(&z.re) && im.contains(&z.im);
                prop_assert!(moved.iter().any(|other| is_held(center(other))), "{}", root);
            }
        }
    }
}

/// The root −i of the real factor is close to another root, and its conjugate is not.
#[test]
fn conjugate_roots_of_a_complex_polynomial_have_their_own_spreads() {
    for (text, moved) in [
        ("x^3 + 1.010i x^2 + x + 1.01i", "x^3 + 1.0105i x^2 + x + 1.005i"),
        ("x^6 + 1.010i x^4 + x^2 + 1.01i", "x^6 + 1.0105i x^4 + x^2 + 1.005i"),
    ] {
        let found = text.parse::<Poly<Complex<Sci>>>().unwrap().roots(20).unwrap();
        let moved = moved.parse::<Poly<Complex<Rat>>>().unwrap().roots(40).unwrap();
        for root in &found {
            let is_near = |other: &Root| is_within(&center(other), &center(root), &spread(root));
            assert!(moved.iter().any(is_near), "{root}");
        }
        let (wide, narrow) = (Rat::new(1, 50), found.len() / 3);
        assert_eq!(found.iter().filter(|root| spread(root) < wide).count(), narrow, "{text}");
    }
}

#[test]
fn a_power_of_x_changes_no_spread() {
    for power in [1, 1000, 1_000_000_000_000_000_000u64] {
        let p: SparsePoly<Sci> = format!("x^{power} (x - 2.0e100)").parse().unwrap();
        let roots = p.roots(20).unwrap();
        assert!(spread(&roots[0]).is_zero());
        // The root is the constant, which is known to 0.05e100.
        assert!((5e98..5.5e98).contains(&spread(&roots[1]).to_f64()), "{power}");
        let condition = p.condition_numbers(&roots).unwrap()[1].clone().unwrap();
        assert!((2.0..=2.1).contains(&condition.to_f64()), "{power}");
    }
    for text in ["x^1000000000000000000 (x - 2e100) + 0.0", "0.0x^1000000000000000000 + x - 2e100"]
    {
        let error = text.parse::<SparsePoly<Sci>>().unwrap().roots(20).unwrap_err();
        assert!(error.to_string().contains("limit"), "{error}");
    }
}

#[test]
fn spreads_are_close_to_the_worst_case() {
    // √2 − √1.995 = 0.0017689, and (x − 1)² = 0.00005(x + 1) at 1.010025.
    assert!((0.0017689..0.002).contains(&spread(&measured("x^2 - 2.00")[1]).to_f64()));
    assert!((0.010025..0.012).contains(&spread(&measured("x^2 - 2.0000x + 1.0000")[0]).to_f64()));
    // The root of x¹⁰⁰ − 1 moves by a hundredth of what the constant does.
    assert!((5e-9..6e-9).contains(&spread(&measured("x^100 - 1.000000")[0]).to_f64()));
}

/// Where the radii are large no circle may serve, and each of the other bounds is then sharp.
#[test]
fn spreads_hold_at_the_worst_case_of_vague_coefficients() {
    // Each coefficient, constant first, is a number of hundredths and a radius in hundredths.
    let cases: [(&[(i64, u64)], f64); 6] = [
        // 0.5x³ = 4.
        (&[(0, 400), (0, 0), (0, 0), (100, 50)], 2.0),
        // The root 3 of 2x − 6 moves to 7/0.5.
        (&[(-600, 100), (200, 150)], 11.0),
        // The degree may drop, and the root 2 of 4x − 8 moves to 9/3.
        (&[(-800, 100), (400, 100), (0, 1)], 1.0),
        // 3x³ − 24 may become 0.03x³ − 24.
        (&[(-2400, 0), (0, 0), (0, 0), (300, 297)], 7.28),
        // x² − 9 may become −(x² − 18)²/36.
        (&[(-900, 0), (0, 0), (100, 0), (0, 0), (0, 3)], 1.24),
        // 2x − 6 may become −(x − 6)²/6.
        (&[(-600, 0), (200, 0), (0, 17)], 3.0),
    ];
    for (terms, least) in cases {
        let term = |&(value, radius): &(i64, u64)| {
            Sci::exact(Int::from(value), -2).with_radius(radius, -2)
        };
        for root in Poly::new(terms.iter().map(term).collect::<Vec<_>>()).roots(20).unwrap() {
            assert!(
                (least..16.0 * least).contains(&spread(&root).to_f64()),
                "{terms:?}: {}",
                spread(&root)
            );
        }
    }
}

#[test]
fn rotated_roots_share_a_spread() {
    // The constant may be 1.95, whose root lies 2.5319E-6 further in.
    let roots = measured("x^10000 - 2.0");
    assert!(roots.iter().all(|root| (2.5319e-6..3e-6).contains(&spread(root).to_f64())));
    assert_eq!(roots.iter().filter(|root| root.value().im.is_zero()).count(), 2);
}

#[test]
fn the_spread_sets_the_precision() {
    // √2.000005 is 1.4142153, so the sixth digit may be a 2.
    assert_eq!(measured("x^2 - 2.00000")[1].to_string(), "1.4142");
    assert_eq!(measured("x^2 - 2.00000")[1].center().re.precision(), Some(20));
    assert!(measured("x^2 - 2.00000")[1].value().im.is_zero());
    // A double root may split into a complex pair.
    assert!(!measured("x^2 - 2.0000x + 1.0000")[0].value().im.is_zero());
    assert!(
        spread(&measured("x^2 - 2")[1]).is_zero() && spread(&measured("x^2 - 2.0x")[0]).is_zero()
    );
}

#[test]
fn there_is_no_spread_only_if_the_polynomial_may_be_constant() {
    let vague = |value: i64| Sci::from(value).with_radius(2, 0);
    let roots = |terms: Vec<Sci>| Poly::new(terms).roots(5).unwrap();
    let lost = &roots(vec![Sci::from(3), vague(1)])[0];
    assert_eq!((lost.spread(), lost.value().re.precision()), (None, Some(0)));
    assert!(
        roots(vec![Sci::from(3), Sci::from(5), vague(1)])
            .iter()
            .all(|root| root.spread().is_some())
    );
}

/// A real root moves furthest where each coefficient is at an end of its interval, and all push the
/// value the same way. For positive roots that is one of the two polynomials with equal signs.
#[test]
fn a_spread_is_within_three_times_the_worst_move() {
    let wilkinson = Poly::from_roots((1..=20).map(Int::from));
    let rounded = |c: &Int| match c.digit_count().checked_sub(16) {
        Some(extra @ 1..) => Sci::measured(c.shift10(-(extra as i64)), extra as i64),
        _ => Sci::from(c.clone()),
    };
    for p in [wilkinson.map(rounded), "x^14 - 0.01".parse().unwrap(), "x^40 - 0.2".parse().unwrap()]
    {
        let corner = |side: i32| {
            p.map(|c| c.value().unwrap() + c.radius().value().unwrap() * side).roots(20).unwrap()
        };
        let corners = [corner(-1), corner(1)];
        for root in
            p.roots(20).unwrap().iter().filter(|root| root.is_real() && root.center().re > 0)
        {
            let nearest = |moved: &Vec<Root>| {
                moved
                    .iter()
                    .map(|other| (center(other) - center(root)).abs_squared())
                    .min()
                    .unwrap()
            };
            let worst = corners.iter().map(nearest).max().unwrap();
            assert!(
                worst <= spread(root) * spread(root) && spread(root) * spread(root) <= worst * 9,
                "{root:?}"
            );
        }
    }
}
