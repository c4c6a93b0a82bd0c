use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::exact::dense::{add, scale, sub};
use crate::exact::samples::{ints, polynomial, seeded};
use crate::exact::{Gaussian, mul};

fn plenty() -> Effort {
    Effort::new(1e11)
}

fn sorted(mut factors: Vec<Vec<Int>>) -> Vec<Vec<Int>> {
    factors.sort();
    factors
}

fn product(factors: &[Vec<Int>]) -> Vec<Int> {
    factors.iter().fold(ints(&[1]), |product, g| mul(&product, g))
}

/// Factors with the lattice down to `few` lifted factors, and with subsets from there.
fn general(f: &[Int], few: usize) -> Vec<Vec<Int>> {
    match Local::choose(f, &mut plenty()).unwrap() {
        Some(local) => sorted(recombine(f.to_vec(), local, few, &mut plenty()).unwrap()),
        None => vec![f.to_vec()],
    }
}

/// The polynomial whose roots are all the sums ±√p ± √q ± …, which is irreducible.
fn swinnerton_dyer(primes: &[i64]) -> Vec<Int> {
    let x = ints(&[0, 1]);
    primes.iter().fold(x.clone(), |f, &p| {
        // f(x + √p) = even + √p·odd.
        let p = Int::from(p);
        let (even, odd) = f.iter().rev().fold((Vec::new(), Vec::new()), |(even, odd), c| {
            (
                add(&add(&mul(&even, &x), &scale(&odd, &p)), std::slice::from_ref(c)),
                add(&mul(&odd, &x), &even),
            )
        });
        sub(&mul(&even, &even), &scale(&mul(&odd, &odd), &p))
    })
}

fn binomial(n: usize, constant: i64) -> Vec<Int> {
    let mut f = vec![Int::zero(); n + 1];
    (f[0], f[n]) = (Int::from(constant), Int::from(1));
    f
}

#[test]
fn swinnerton_dyer_polynomials_are_irreducible() {
    assert_eq!(swinnerton_dyer(&[2, 3, 5]), ints(&[576, 0, -960, 0, 352, 0, -40, 0, 1]));
    for count in 2..=6 {
        let f = swinnerton_dyer(&[2, 3, 5, 7, 11, 13][..count]);
        assert_eq!(irreducibles(&f, &mut plenty()), Ok(vec![f]));
    }
}

#[test]
fn a_product_of_swinnerton_dyer_polynomials_comes_apart() {
    let factors =
        [&[2, 3, 5, 7][..], &[2, 3, 5, 11], &[3, 7, 13], &[2, 5, 7, 11, 13]].map(swinnerton_dyer);
    assert_eq!(general(&product(&factors), FEW), sorted(factors.into()));
}

#[test]
fn the_cyclotomic_formula_equals_the_general_method() {
    for (n, constant) in (2..=40).chain([105, 120]).flat_map(|n| [(n, 1), (n, -1)]) {
        let f = binomial(n, constant);
        assert_eq!(
            sorted(cyclotomic::binomial_factors(&f).unwrap()),
            general(&f, 1),
            "x^{n} + {constant}"
        );
    }
}

#[test]
fn eisenstein_needs_no_budget() {
    let f = binomial(50_000, -12);
    assert_eq!(irreducibles(&f, &mut Effort::new(0.0)), Ok(vec![f]));
    assert!(!is_eisenstein(&binomial(4, 4)));
}

#[test]
fn a_high_degree_is_split_only_where_that_is_quick() {
    let sparse = binomial(20_000, -2);
    assert_eq!(factors(mul(&sparse, &sparse), &mut Effort::new(0.0)), Ok(vec![(sparse, 2)]));
    let mut dense: Vec<Int> = (0..40_000i64).map(|k| Int::from(k * k % 1009 * 6 + 3)).collect();
    dense[0] = Int::from(3);
    dense.push(Int::from(1));
    assert_eq!(factors(dense.clone(), &mut Effort::new(0.0)), Ok(vec![(dense, 1)]));
}

#[test]
fn each_stage_stops_at_the_budget() {
    let f = swinnerton_dyer(&[2, 3, 5, 7, 11, 13]);
    let budgets = (0..30).map(|k| 2e5 * 1.2f64.powi(k));
    let mut ends: Vec<_> =
        budgets.map(|budget| irreducibles(&f, &mut Effort::new(budget))).collect();
    ends.dedup();
    assert_eq!(ends[0], Err(Exhausted::Modular { degree: 64 }));
    assert!(matches!(ends[1], Err(Exhausted::Lifting { .. })));
    assert!(ends.contains(&Err(Exhausted::Recombination { factors: 32 })));
    assert_eq!(ends.last(), Some(&Ok(vec![f])));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_lattice_equals_the_subsets(parts in vec(polynomial(7, 2), 2..5)) {
        for (f, _) in Gaussian::real(product(&parts)).square_free() {
            let f = primitive(&f.re[usize::from(f.re[0].is_zero())..]);
            if f.len() > 2 {
                let factors = general(&f, usize::MAX);
                prop_assert_eq!(&product(&factors), &f);
                prop_assert_eq!(general(&f, 1), factors);
            }
        }
    }

    #[test]
    fn planted_irreducibles_are_found(parts in vec(polynomial(12, 2), 1..5)) {
        // Each is Eisenstein at its own prime, and their product at none.
        let planted = parts.iter().zip([101, 103, 107, 109]).map(|(part, p)| {
            let mut g = scale(part, &Int::from(p));
            g[0] = (&g[0] + Int::from(1)) * Int::from(p);
            g.push(Int::from(6));
            primitive(&g)
        });
        let planted: Vec<_> = planted.collect();
        prop_assert_eq!(sorted(irreducibles(&product(&planted), &mut plenty()).unwrap()), sorted(planted));
    }
}
