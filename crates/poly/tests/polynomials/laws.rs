//! One suite of laws, run over every basis and storage. Each basis is first held to a closed
//! formula for its elements, and then to the power basis.

use std::fmt::Debug;
use std::sync::Arc;

use numtower::{Int, Rat};
use poly::basis::{
    Bernstein, Chebyshev, ChebyshevU, Gegenbauer, Hermite, HermiteE, Jacobi, Laguerre, Legendre,
    Newton, Recurrence, Step,
};
use poly::{Basis, Dense, Fixed, Poly, Power, Reader, Sparse, Storage, vandermonde};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::samples::{rat, seeded};

/// The highest index in a sample.
const TOP: u64 = 4;

/// Element k at x.
type Formula = fn(u64, &Rat) -> Rat;

/// Pairs of coefficient lists, and a point for each.
fn samples() -> Vec<([Vec<Rat>; 2], Rat)> {
    let coefficients = || prop::collection::vec(rat(), 0..=TOP as usize + 1);
    let (strategy, mut runner) =
        (([coefficients(), coefficients()], rat()), TestRunner::new(seeded(1)));
    (0..24).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

fn laws<B: Basis<Rat>, S: Storage<Rat>>(basis: &B, formula: Formula) -> Result<(), poly::Error> {
    let power = |p: &Poly<Rat, B, S>| p.to_power().and_then(|p| p.to_dense()).unwrap();
    for (series, x) in samples() {
        println!("{}: {series:?} at {x}", std::any::type_name::<S>());
        let [p, q] = series
            .map(|terms| Poly::<Rat, B, S>::from_terms(basis.clone(), (0..).zip(terms)).unwrap());
        let (a, b) = (power(&p), power(&q));
        for x in (-2..=TOP as i64).map(|k| &x + k) {
            let expected = p.terms().fold(Rat::from(0), |sum, (k, c)| sum + c * formula(k, &x));
            assert_eq!([p.eval(&x), a.eval(&x)], [expected.clone(), expected]);
        }
        assert_eq!(p.degree(), a.degree());
        assert!(p.to_power()?.convert(basis.clone())?.strict_eq(&p));
        assert!(p.convert(boxed(Legendre))?.convert(basis.clone())?.strict_eq(&p));
        assert!(Reader::new().read_in::<Rat, B>(&p.to_string(), basis.clone())? == p.to_sparse());

        let product = &p * &q;
        assert_eq!(power(&(&p + &q + &x)), &a + &b + &x);
        assert_eq!(power(&(&product * &x)), &a * &b * &x);
        assert_eq!(power(&q.pow(3)), b.pow(3));
        assert_eq!(power(&p.compose(&q)?), a.compose(&b)?);
        assert_eq!(power(&p.derivative()), a.derivative());
        assert_eq!(power(&p.integral()?).derivative(), a);
        assert_eq!(p.integrate(&x, &Rat::from(1))?, a.integrate(&x, &Rat::from(1))?);
        assert_eq!(power(&product.gcd(&q.pow(2))?), (&a * &b).gcd(&b.pow(2))?);
        assert!(&product + &p - &product == p && &p + &Rat::from(1) != p);
        if !q.is_zero() {
            let (quotient, remainder) = (p.pow(2) + &p).div_rem(&q)?;
            assert_eq!((power(&quotient), power(&remainder)), (a.pow(2) + &a).div_rem(&b)?);
        }
    }
    Ok(())
}

fn structure<B: Basis<Rat>>(basis: &B, formula: Formula) {
    let x = Rat::new(7, 5);
    assert_eq!(Poly::one_in(basis.clone()).unwrap().eval(&x), 1);
    assert_eq!(Poly::variable_in(basis.clone()).unwrap().eval(&x), x);
    assert_eq!(Poly::element(basis.clone(), 3).unwrap().eval(&x), formula(3, &x));
    let row = |x: &Rat| (0..=TOP).map(|k| formula(k, x)).collect::<Vec<_>>();
    assert_eq!(vandermonde(basis, std::slice::from_ref(&x), TOP).unwrap(), [row(&x)]);

    // At a root r, the row of the elements' values is a left eigenvector of the companion matrix.
    let roots = [Rat::from(-3), Rat::new(-1, 4), Rat::from(0), Rat::new(1, 2), Rat::from(2)];
    let p = (3 * Poly::from_roots(roots.clone())).convert(basis.clone()).unwrap();
    let companion = p.companion().unwrap();
    for root in &roots {
        for (column, element) in row(root).iter().enumerate() {
            let image = row(root)
                .iter()
                .zip(&companion)
                .fold(Rat::from(0), |sum, (v, line)| sum + v * &line[column]);
            assert_eq!(image, root * element);
        }
    }
    let found = p.roots(10).unwrap();
    assert!(
        found.len() == 5
            && found.iter().zip(&roots).all(|(found, root)| found.center().re.contains(root))
    );
}

macro_rules! bases {
    ($($name:ident: $basis:expr, $formula:expr;)*) => {$(
        #[test]
        fn $name() {
            laws::<_, Dense<Rat>>(&$basis, $formula).unwrap();
            laws::<_, Sparse<Rat>>(&$basis, $formula).unwrap();
            laws::<_, Fixed<Rat, 17>>(&$basis, $formula).unwrap();
            structure(&$basis, $formula);
        }
    )*};
}

fn choose(top: impl Into<Rat>, k: u64) -> Rat {
    let top = top.into();
    (0..k).fold(Rat::from(1), |product, j| product * (&top - j) / (j + 1))
}

fn power(x: Rat, n: u64) -> Rat {
    numtower::Num::pow(&x, n)
}

fn sum(last: u64, term: impl Fn(u64) -> Rat) -> Rat {
    (0..=last).map(term).sum()
}

fn first_kind(n: u64, x: &Rat) -> Rat {
    sum(n / 2, |k| choose(n, 2 * k) * power(x * x - 1, k) * power(x.clone(), n - 2 * k))
}

/// Σ n!/(k!·(n − 2k)!)·cᵏ·xⁿ⁻²ᵏ, which gives both of Hermite's families.
fn matchings(n: u64, x: Rat, c: Rat) -> Rat {
    sum(n / 2, |k| {
        choose(n, 2 * k)
            * choose(2 * k, k)
            * Int::factorial(k)
            * power(c.clone(), k)
            * power(x.clone(), n - 2 * k)
    })
}

fn bezier(k: u64, t: Rat) -> Rat {
    choose(TOP, k) * power(1 - &t, TOP - k) * power(t, k)
}

/// A user's basis, which gives no more than its recurrence.
#[derive(Clone, Debug, PartialEq)]
struct Probabilists;

impl Recurrence for Probabilists {
    fn symbol(&self) -> &str {
        "He"
    }

    fn step(&self, n: u64) -> Step {
        Step::new(1, 0, n)
    }
}

/// Any recurrence under one type, so that the laws are compiled once for all of them.
#[derive(Clone, Debug)]
struct Boxed(Arc<dyn Family>);

trait Family: Debug + Send + Sync {
    fn parts(&self, n: u64) -> (&str, Step, Vec<Rat>, Option<[Rat; 3]>);
}

impl<R: Recurrence> Family for R {
    fn parts(&self, n: u64) -> (&str, Step, Vec<Rat>, Option<[Rat; 3]>) {
        (self.symbol(), self.step(n), self.parameters(), self.integral(n))
    }
}

impl PartialEq for Boxed {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Recurrence for Boxed {
    fn symbol(&self) -> &str {
        self.0.parts(0).0
    }

    fn step(&self, n: u64) -> Step {
        self.0.parts(n).1
    }

    fn parameters(&self) -> Vec<Rat> {
        self.0.parts(0).2
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        self.0.parts(n).3
    }
}

fn boxed(basis: impl Recurrence) -> Boxed {
    Boxed(Arc::new(basis))
}

bases! {
    powers: Power::<Rat>::about(Rat::new(-3, 2)), |n, x| power(x + Rat::new(3, 2), n);
    chebyshev: Chebyshev, first_kind;
    chebyshev_on_an_interval: Chebyshev.on(2, 5).unwrap(), |n, x| first_kind(n, &((2 * x - 7) / 3));
    chebyshev_of_the_second_kind: boxed(ChebyshevU),
        |n, x| sum(n / 2, |k| choose(n + 1, 2 * k + 1) * power(x * x - 1, k) * power(x.clone(), n - 2 * k));
    legendre: boxed(Legendre), |n, x| sum(n, |k| choose(n, k) * choose(n + k, k) * power((x - 1) / 2, k));
    hermite: boxed(Hermite), |n, x| matchings(n, 2 * x, Rat::from(-1));
    laguerre: boxed(Laguerre::new(Rat::new(-1, 3))),
        |n, x| sum(n, |k| choose(Rat::new(-1, 3) + n, n - k) * power(-x, k) / Int::factorial(k));
    hermite_e: boxed(HermiteE), |n, x| matchings(n, x.clone(), Rat::new(-1, 2));
    jacobi: boxed(Jacobi::new(Rat::new(-1, 3), Rat::new(-2, 3)).unwrap()), |n, x| sum(n, |k| {
        choose(Rat::new(-1, 3) + n, n - k) * choose(Rat::new(-2, 3) + n, k) * power((x - 1) / 2, k) * power((x + 1) / 2, n - k)
    });
    gegenbauer: boxed(Gegenbauer::new(Rat::new(5, 2)).unwrap()),
        |n, x| sum(n / 2, |k| choose(Rat::new(-5, 2), n - k) * choose(n - k, k) * power(-2 * x, n - 2 * k));
    bernstein: Bernstein::new(TOP as u32).on(-1, 3).unwrap(), |k, x| bezier(k, (x + 1) / 4);
    newton: Newton::new([1, 0, 4].map(Rat::from)), |n, x| [1, 0, 4, 4][..n as usize].iter().map(|&node| x - node).product();
    a_users_own: boxed(Probabilists), |n, x| matchings(n, x.clone(), Rat::new(-1, 2));
}

#[test]
fn a_bernstein_basis_changes_its_degree_as_needed() {
    let line = Poly::in_basis(Bernstein::new(1), [0, 1].map(Rat::from)).unwrap();
    let raised = line.convert(Bernstein::new(3)).unwrap();
    assert_eq!(raised.coefficients(), [0, 1, 2, 3].map(|k| Rat::new(k, 3)));
    assert!(raised == line && raised.convert(Bernstein::default()).unwrap().strict_eq(&line));
    assert!(line != line.clone().with_basis(Bernstein::new(3)).unwrap());
    assert!(Poly::<Rat, _>::element(Bernstein::new(2), 3).is_err());
}

#[test]
fn each_basis_has_a_symbol_and_a_domain() {
    fn describe<B: Basis<Rat>>(basis: B) -> String {
        let one = Poly::one_in(basis).unwrap();
        format!("{} {}", one.symbol(), one.domain())
    }
    assert_eq!(describe(ChebyshevU), "U [-1, 1]");
    assert_eq!(describe(Legendre.on(0, Rat::new(1, 2)).unwrap()), "P [0, 1/2]");
    assert_eq!(describe(Hermite), "H (-inf, inf)");
    assert_eq!(describe(Laguerre::default()), "L [0, inf)");
    assert_eq!(describe(Bernstein::new(2)), "B [0, 1]");
    assert!(Hermite.on(0, 1).is_err() && Chebyshev.on(1, 1).is_err());
}
