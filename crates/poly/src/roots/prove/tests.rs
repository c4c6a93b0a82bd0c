use num_complex::Complex64;
use numtower::{Complex, Field, Int, Num, One, Rat, Zero};
use proptest::prelude::*;

use super::newton::{Guess, contract};
use super::{Disc, Isolated, Radicals};
use crate::Poly;
use crate::roots::RootOptions;
use crate::roots::approximate::Node;
use crate::roots::binary::samples::{config, exact, holds, point, rational};
use crate::roots::binary::{Ball, Point, Wide, WideComplex};
use crate::roots::nearest;
use crate::roots::work::Work;

fn real(mantissa: i64, exponent: i64) -> Point {
    Point { exponent, ..Point::real(Int::from(mantissa)) }
}

/// With every other root at the gap, and all on one side, the bound is attained.
#[test]
fn newtons_bound_holds_where_it_is_sharp() {
    for (others, offset) in [(1, 1), (1, -1), (7, 1), (7, -1)] {
        // The polynomial is x·(x − 1)^others, so p/p′ = z(z − 1)/(z − 1 + others·z).
        let z = real(offset, -8);
        let behind = &z - &real(1, 0);
        let divisor = &behind + &(&z * &real(others, 0));
        let step = Ball::from(&z * &behind).div(&divisor.into(), 200).unwrap();
        let (one, gap) = (Wide::ONE, behind.abs().down());
        let guess = Guess { point: z, is_mirrored: false, node: 0, slope: one, error: one, gap };
        let next = contract(&guess, step, Wide::two_to(-100), others as f64 + 1.0).unwrap();
        let ball = |radius| Ball { center: next.point.clone(), radius };
        assert!(holds(&ball(next.error), &Complex::zero()));
        assert!(!holds(&ball(next.error * 0.9), &Complex::zero()));
        assert!(next.gap <= (&next.point - &real(1, 0)).abs());
    }
}

#[test]
fn a_step_that_other_roots_may_pull_astray_is_refused() {
    let (point, one) = (real(1, 0), Wide::ONE);
    let guess = Guess { point, is_mirrored: false, node: 0, slope: one, error: one, gap: one };
    let step = |size: i64| contract(&guess, real(size, -6).into(), Wide::two_to(-9), 9.0);
    assert!(step(3).is_some() && step(5).is_none() && step(9).is_none());
}

/// The discs, if the proof accepts these points for the polynomial with these roots.
fn examine(roots: &[(i64, i64)], points: &[(f64, f64)]) -> Option<Vec<Disc>> {
    let p = Poly::from_roots(roots.iter().map(|&(re, im)| Complex::new(re, im).map(Int::from)));
    let node = |&(re, im): &(f64, f64)| {
        let mut node = Node::at(WideComplex::new(Complex64::new(re, im), 0));
        node.error = Wide::two_to(-8);
        node
    };
    let (nodes, mut proof) =
        (Vec::from_iter(points.iter().map(node)), Isolated::unproved(p.coefficients()));
    let verdict = Work::run(&RootOptions::new(), 0.0, |work| proof.examine(&nodes, 30, work));
    verdict.unwrap().ok().map(|()| (0..proof.len()).map(|index| proof.disc(index)).collect())
}

#[test]
fn the_proof_refuses_points_that_miss_a_root() {
    let (line, pair) = ([(1, 0), (2, 0), (5, 0)], [(1, 0), (3, 1), (3, -1)]);
    assert!(examine(&line, &[(1.001, 0.0), (2.001, 0.0), (5.0, 1e-9)]).is_some());
    assert!(examine(&pair, &[(1.001, 0.0), (3.001, 1.0), (3.0, -1.0)]).is_some());
    for (roots, points) in [
        (line, &[(1.0, 0.0), (2.0, 0.0)][..]),
        (line, &[(1.0, 0.0), (2.0, 0.0), (2.0, 0.0)]),
        (line, &[(1.0, 0.0), (2.0 - 1e-9, 0.0), (2.0 + 1e-9, 0.0)]),
        (line, &[(1.0, 0.0), (2.0, 0.2), (2.0, -0.2)]),
        (line, &[(1.0, 0.0), (2.0, 0.0), (40.0, 0.0)]),
        (pair, &[(1.0, 0.0), (2.9, 0.0), (3.1, 0.0)]),
        (pair, &[(1.0, 0.0), (3.0, -1.0), (3.0, -1.001)]),
    ] {
        assert!(examine(&roots, points).is_none(), "{points:?}");
    }
}

/// For (x − 8)(x − 9) at 9 + e, the disc has the radius 2e(1 + e)/(1 + 2e), and the gap is
/// 7(1 + e)/8. An eighth of that is reached at e = 7/114.
#[test]
fn the_proof_needs_its_whole_margin() {
    let is_proved = |e: f64| examine(&[(8, 0), (9, 0)], &[(8.0, 0.0), (9.0 + e, 0.0)]).is_some();
    assert!(is_proved(7.0 / 114.0 * 0.98) && !is_proved(7.0 / 114.0 * 1.0001));
}

/// A wide disc makes the first-order part of the root, and the rest of its series, count.
#[test]
fn radicals_hold_the_roots_of_a_discs_edge() {
    for (index, depth) in [(2, 6), (3, 6), (5, 7), (2, 30), (8, 12)] {
        for (re, im) in [(1, 0), (-1, 0), (0, 1)] {
            let offset =
                Complex::new(re, im).map(|part| Rat::dyadic(Int::from(part), -depth) / index);
            let base = offset + Complex::<Rat>::one();
            let reach = (Num::pow(&base, index as u64) - Complex::<Rat>::one()).abs_squared();
            let ball =
                Ball { center: real(1, 0), radius: Wide::new(reach.to_f64().sqrt(), 0).up() };
            let disc = Disc { ball, is_mirrored: false };
            let discs = Radicals::new(index as usize, 60).unwrap().all(&disc, false).unwrap();
            assert!(holds(&discs[0].ball, &base), "{base} to the power {index}");
        }
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn binary_discs_hold_the_roots_they_were_built_from(
        parts in prop::collection::btree_set((1..40i64, -40..40i64), 2..12),
        bits in 10..400i64,
    ) {
        let roots: Vec<_> = parts.iter().map(|&(re, im)| Complex::new(Int::from(re), Int::from(im))).collect();
        let coefficients = roots.iter().fold(vec![Complex::<Int>::one()], |product, root| {
            let term = |k: usize| product.get(k).cloned().unwrap_or_else(Complex::zero);
            (0..=product.len()).map(|k| term(k.wrapping_sub(1)) * Complex::from(Int::from(7)) - term(k) * root).collect()
        });
        let discs = Work::run(&RootOptions::new(), 0.0, |work| {
            let mut isolated = Isolated::new(&coefficients, bits, work)?;
            isolated.refine(&vec![bits; isolated.len()], work)?;
            Ok((0..isolated.len()).map(|index| isolated.disc(index)).collect::<Vec<_>>())
        }).unwrap();
        for root in roots {
            let root = root.map(|part| Rat::new(part, 7));
            let has = |disc: &&Disc| holds(&disc.ball, &root) || disc.is_mirrored && holds(&disc.ball, &root.conj());
            prop_assert_eq!(discs.iter().filter(has).count(), 1);
        }
        prop_assert!(discs.iter().all(|disc| disc.ball.radius <= disc.ball.center.abs().shifted(1 - bits)));
    }

    #[test]
    fn whatever_points_the_proof_accepts_give_each_root_one_disc(
        roots in prop::collection::btree_set((1..9i64, -3..4i64), 2..6),
        offsets in prop::collection::vec((-1.0..1.0, -1.0..1.0), 6),
        scale in 1..10i32,
    ) {
        let roots = Vec::from_iter(roots);
        let near = |(&(re, im), (x, y)): (&(i64, i64), (f64, f64))| (re as f64 + x / 2f64.powi(scale), im as f64 + y / 2f64.powi(scale));
        if let Some(discs) = examine(&roots, &Vec::from_iter(roots.iter().zip(offsets).map(near))) {
            for &(re, im) in &roots {
                let root = Complex::new(re, im).map(Rat::from);
                let has = |disc: &&Disc| holds(&disc.ball, &root) || disc.is_mirrored && holds(&disc.ball, &root.conj());
                prop_assert_eq!(discs.iter().filter(has).count(), 1);
            }
        }
    }

    #[test]
    fn one_radical_of_a_power_is_its_base(base in point(1, -50..50), index in 2..20usize, bits in 10..300i64) {
        prop_assume!(!base.is_zero());
        let base = exact(&base).checked_div(&Complex::from(Rat::from(3))).unwrap();
        let power = Num::pow(&base, index as u64);
        let denominator = power.re.denom().lcm(power.im.denom());
        let numerator = power.map(|part| part.numer_over(&denominator).unwrap());
        let ball = Ball::from(Point::from(&numerator)).div(&Point::real(denominator).into(), bits).unwrap();
        let discs = Radicals::new(index, bits).unwrap().all(&Disc { ball, is_mirrored: false }, false).unwrap();
        prop_assert_eq!(discs.iter().filter(|disc| holds(&disc.ball, &base)).count(), 1);
    }

    #[test]
    fn distances_are_close_lower_bounds(
        centers in prop::collection::vec(point(1, -60..60), 1..5),
        offsets in prop::collection::vec((0..5usize, point(1, -130..0), any::<bool>()), 1..14),
    ) {
        let shifted = |(center, offset, is_mirrored): &(usize, Point, bool)| (&centers[center % centers.len()] + offset, *is_mirrored);
        let points: Vec<_> = offsets.iter().map(shifted).collect();
        let borrowed: Vec<_> = points.iter().map(|(point, is_mirrored)| (point, *is_mirrored)).collect();
        let found = Work::run(&RootOptions::new(), 0.0, |work| nearest::distances(&borrowed, work)).unwrap();
        prop_assert_eq!(found.len(), points.len());
        for (index, bound) in found.into_iter().enumerate() {
            let others = points.iter().enumerate().filter(|other| other.0 != index).map(|(_, other)| exact(&other.0));
            let images = points.iter().filter(|other| other.1).map(|other| exact(&other.0).conj());
            let all = others.chain(images).chain([Complex::zero()]);
            let truth = all.map(|other| (other - exact(&points[index].0)).abs_squared()).min().unwrap();
            let square = rational(bound) * rational(bound);
            prop_assert!(square <= truth && square * Rat::new(101, 100) >= truth);
        }
    }
}
