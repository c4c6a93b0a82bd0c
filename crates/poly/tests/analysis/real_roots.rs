use std::ops::Bound::{Excluded, Included, Unbounded};

use numtower::{Complex, ErrorKind, Int, Rat, Sci};
use poly::Poly;
use proptest::prelude::*;

use crate::{composite, fraction, read, seeded, texts};

#[test]
fn signs_pass_over_gaps_and_keep_the_center() {
    let signs = read("(x-2)^1000000001 - 3(x-2)^4 + 5(x-2)").signs().unwrap();
    assert_eq!(*signs.center(), 2);
    assert_eq!(signs.positive().between(), [(1, 4), (4, 1_000_000_001)]);
    assert_eq!(signs.negative().count(), 0);
}

#[test]
fn signs_are_never_guessed() {
    let p: Poly<Sci> = "x^2 + (0.1±0.2)x + 1".parse().unwrap();
    assert!(matches!(p.signs(), Err(error) if error.kind() == ErrorKind::Undecided));
    let p: Poly<Complex<Int>> = "x + i".parse().unwrap();
    assert!(matches!(p.signs(), Err(error) if error.kind() == ErrorKind::Undefined));
    assert!(matches!(p.count_real_roots(..), Err(error) if error.kind() == ErrorKind::Undefined));
    assert!(matches!(read("0").signs(), Err(error) if error.kind() == ErrorKind::Undefined));
}

#[test]
fn the_sturm_sequence_is_the_unscaled_one() {
    let sturm = read("t^4 + t^3 - t - 1").sturm().unwrap();
    let members = [
        "t^4 + t^3 - t - 1",
        "4t^3 + 3t^2 - 1",
        "(3/16)t^2 + (3/4)t + 15/16",
        "-32t - 64",
        "-3/16",
    ];
    assert_eq!(texts(sturm.sequence()), members);
    assert_eq!(sturm.count(..), 2);
    assert_eq!(read("-5").sturm().unwrap().count(..), 0);
}

#[test]
fn a_huge_sturm_sequence_is_refused() {
    let p: Poly<Int> = (0..3000i64).map(|k| Int::from(k * k * k % 1009 + 1)).collect();
    assert!(matches!(p.sturm(), Err(error) if error.kind() == ErrorKind::Limit));
}

#[test]
fn an_end_may_be_as_near_a_root_as_it_likes() {
    // Pell's equation: a² - 2b² is -1 and 1 in turn, so a/b is below and above √2 in turn.
    let (mut a, mut b) = (Int::from(1), Int::from(1));
    for step in 0..120 {
        if step > 115 {
            let count = read("x^2 - 2").count_real_roots(Rat::new(a.clone(), b.clone())..);
            assert_eq!(count, Ok(1 - step % 2));
        }
        (a, b) = (&a + 2 * &b, a + b);
    }
}

#[test]
fn mignottes_close_pair_is_told_apart() {
    let roots =
        read("x^30 - 2(1000x - 1)^2").isolate_real_roots(Rat::from(0)..Rat::from(1)).unwrap();
    assert_eq!(roots.len(), 2);
    assert!(*roots[0].high() < Rat::new(1, 1000) && Rat::new(1, 1000) < *roots[1].low());
}

#[test]
fn rational_roots_need_no_divisors() {
    let p = read("x^7(x - (2^127-1))(3x + (2^107-1))^2(x^2+1)");
    let mersenne = |exponent: u64| (Int::from(1) << exponent) - 1;
    let roots =
        [(Rat::new(-mersenne(107), 3), 2), (Rat::from(0), 7), (Rat::from(mersenne(127)), 1)];
    assert_eq!(p.rational_roots().unwrap(), roots);
    assert!(matches!(p.rational_candidates(), Err(error) if error.kind() == ErrorKind::Limit));
}

#[test]
fn rational_roots_of_complex_and_crowded_polynomials() {
    let p: Poly<Complex<Int>> = "(x - i)(2x - 3)^2(x + 1 + i)".parse().unwrap();
    assert_eq!(p.rational_roots().unwrap(), [(Rat::new(3, 2), 2)]);
    let wilkinson = Poly::from_roots((1..=150).map(Int::from));
    assert_eq!(
        wilkinson.rational_roots().unwrap(),
        (1..=150).map(|k| (Rat::from(k), 1)).collect::<Vec<_>>()
    );
}

#[test]
fn candidates_clear_denominators_and_list_zero() {
    let candidates = read("x^1000000000/2 - 2x").rational_candidates().unwrap();
    assert_eq!(texts(candidates), ["-4", "-2", "-1", "0", "1", "2", "4"]);
    assert_eq!(read("x - 999983 * 999979").rational_candidates().unwrap().len(), 8);
}

#[test]
fn bounds_allow_for_radii() {
    let bounds = "(1.0±0.5)x - (3.0±1.0)".parse::<Poly<Sci>>().unwrap().root_bounds().unwrap();
    // The root runs from 2/1.5 to 4/0.5.
    assert!((Rat::new(2, 3)..=Rat::new(4, 3)).contains(bounds.lower()));
    assert_eq!(*bounds.upper(), 8);
    let open = "(1.0±1.5)x - 3".parse::<Poly<Sci>>().unwrap().root_bounds();
    assert!(matches!(open, Err(error) if error.kind() == ErrorKind::Undecided));
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_solver_and_sturm_count_alike(p in composite(), a in fraction(), b in fraction()) {
        let p = p * Poly::from_roots([a.clone()]);
        let sturm = p.sturm().unwrap();
        let ends = |x: &Rat| [Included(x.clone()), Excluded(x.clone()), Unbounded];
        for range in ends(&a).into_iter().flat_map(|low| ends(&b).map(|high| (low.clone(), high))) {
            prop_assert_eq!(p.count_real_roots(range.clone()).unwrap(), sturm.count(range));
        }
        for root in p.isolate_real_roots(..).unwrap() {
            prop_assert_eq!(sturm.count(root.low()..=root.high()), 1);
        }
    }

    #[test]
    fn sturm_members_are_negated_remainders(p in composite()) {
        let mut expected = vec![p.clone()];
        let mut next = p.derivative();
        while !next.is_zero() {
            let remainder = expected.last().unwrap().div_rem(&next).unwrap().1;
            expected.push(std::mem::replace(&mut next, -remainder));
        }
        prop_assert_eq!(p.sturm().unwrap().sequence().to_vec(), expected);
    }

    #[test]
    fn descartes_allows_the_true_count(p in composite()) {
        let roots = p.isolate_real_roots((Excluded(Rat::from(0)), Unbounded)).unwrap();
        let count: u64 = roots.iter().map(|root| root.multiplicity()).sum();
        prop_assert!(p.signs().unwrap().positive().possible_roots().any(|possible| possible as u64 == count));
    }

    #[test]
    fn rational_roots_are_the_candidates_that_vanish(p in composite()) {
        let Ok(mut candidates) = p.rational_candidates() else { return Ok(()) };
        candidates.retain(|x| p.eval(x).is_zero());
        let roots: Vec<_> = p.rational_roots().unwrap().into_iter().map(|(root, _)| root).collect();
        prop_assert_eq!(roots, candidates);
    }

    #[test]
    fn bounds_hold_planted_roots(parts in proptest::collection::vec((fraction(), fraction()), 1..7)) {
        let roots: Vec<_> = parts.into_iter().map(|(re, im)| Complex::new(re, im)).collect();
        let bounds = Poly::from_roots(roots.clone()).root_bounds().unwrap();
        for size in roots.iter().map(Complex::abs_squared).filter(|size| !size.is_zero()) {
            prop_assert!(bounds.lower() * bounds.lower() <= size && size <= bounds.upper() * bounds.upper());
        }
    }
}
