//! Families made by formula, each hard in its own way.

use numtower::{Complex, Int, Rat};
use poly::Poly;
use poly::roots::Root;

use crate::promise::{assert_holds_one_root, solve};

fn integers(text: &str) -> Poly<Int> {
    text.parse().unwrap()
}

fn prove(p: &Poly<Int>, digits: u64) -> Vec<Root> {
    let roots = solve(
        &Poly::new(
            p.coefficients()
                .iter()
                .map(|c| Complex::from(Rat::from(c.clone())))
                .collect::<Vec<_>>(),
        ),
        digits,
    );
    assert_eq!(roots.len() as u64, p.degree().unwrap());
    roots.iter().for_each(|root| assert_holds_one_root(p.coefficients(), root));
    roots
}

fn real_count(roots: &[Root]) -> usize {
    roots.iter().filter(|root| root.is_real()).count()
}

#[test]
fn wilkinson() {
    let roots = Poly::from_roots((1..=150).map(Int::from)).roots(30).unwrap();
    assert!(roots.iter().map(Root::to_string).eq((1..=150).map(|k| k.to_string())));
    // Lowering one coefficient by 2⁻²³ turns ten of twenty roots complex.
    let p = Poly::from_roots((1..=20).map(Int::from)) * integers("2^23") - integers("x^19");
    assert_eq!(real_count(&prove(&p, 30)), 10);
}

#[test]
fn chebyshev() {
    let roots = prove(&integers("T_61(x)"), 20);
    assert_eq!(real_count(&roots), 61);
    for (k, root) in roots.iter().enumerate() {
        let truth = -(std::f64::consts::PI * (k as f64 + 0.5) / 61.0).cos();
        assert!((root.center().re.to_f64() - truth).abs() < 1e-15);
    }
}

#[test]
fn mandelbrot() {
    let p = (0..6).fold(integers("1"), |p, _| integers("x") * &p * &p + integers("1"));
    // The real centers of period 7.
    assert_eq!(real_count(&prove(&p, 20)), 9);
}

#[test]
fn mignotte() {
    let roots = prove(&integers("x^30 - 2(1000000x - 1)^2"), 10);
    assert_eq!(real_count(&roots), 4);
    prove(&integers("x^40 + (100x + 1)^7"), 10);
}

#[test]
fn binomials_and_sparse_polynomials() {
    for (text, real) in [
        ("x^17 - 3", 1),
        ("x^24 + 5", 0),
        ("7x^12 - 2", 2),
        ("x^9 + 1e900", 1),
        ("x^30 + x^10 - 1", 2),
    ] {
        assert_eq!(real_count(&prove(&integers(text), 25)), real, "{text}");
    }
    prove(&integers("x^40 + x + 1"), 150);
}

#[test]
fn sizes_beyond_doubles() {
    // Here huge weights cancel in the secular sums, and leave only noise at the middle circle.
    prove(&integers("(2^66x^45 + 55)(9e368x^18 - 4e752x^14 + 2e368)"), 5);
    prove(&integers("x^7 + 1e2000x^6 + x^3 - 1e700x + 1"), 20);
    prove(&Poly::from_roots((0..12).map(|k| Int::from(3).pow(90 * k) + 1)), 20);
}

#[test]
fn clusters_within_clusters() {
    prove(&integers("(1e90(3x - 1))^6 - 1e120(3x - 1)^2 + x"), 5);
    prove(&integers("1e100(x^5 - x - 1)^3 + 1"), 5);
    prove(&integers("(x - 1)(1e200(x - 1)^4 - 1)"), 5);
    prove(&integers("1e300(x - 2)^25 + 3"), 5);
}

#[test]
fn condition_numbers() {
    // For the root k of Wilkinson's polynomial, (20 + k)! / (k!² (20 − k)!).
    let p = Poly::from_roots((1..=20).map(Int::from));
    let conditions = p.condition_numbers(&p.roots(5).unwrap()).unwrap();
    for (k, condition) in (1..=20).zip(conditions) {
        let truth =
            Rat::new(Int::factorial(20 + k), Int::factorial(k).pow(2) * Int::factorial(20 - k));
        let ratio = (condition.unwrap().value().unwrap() / truth).to_f64();
        assert!((1.0..1.101).contains(&ratio), "{ratio} at {k}");
    }
    // For xⁿ − c it is 2/n, and for two roots 1 and 1 + e about 4/e.
    for (text, truth) in [("x^8 - 3", 0.25), ("(x - 1)(1e60x - 1e60 - 1)", 4e60)] {
        let p = integers(text);
        for condition in p.condition_numbers(&p.roots(5).unwrap()).unwrap() {
            assert!((0.999..1.101).contains(&(condition.unwrap().to_f64() / truth)), "{text}");
        }
    }
    let p = integers("x(x - 1)^2");
    assert_eq!(p.condition_numbers(&p.roots(5).unwrap()).unwrap(), [Some(0.into()), None]);
    assert!(p.condition_numbers(&[]).is_err());
}
