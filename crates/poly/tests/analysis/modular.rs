//! Factoring modulo a prime.

use numtower::{Int, Rat};
use poly::{ErrorKind, Poly, SparsePoly};

fn factored(text: &str, prime: impl Into<Int>) -> Result<String, poly::Error> {
    Ok(text.parse::<SparsePoly<Rat>>()?.factor_mod(prime)?.to_string())
}

/// x^(p^d) − x is the product of the monic irreducibles whose degree divides d, which Gauss counted.
#[test]
fn every_irreducible_of_a_degree() {
    for (prime, d, counts) in
        [(2, 6, &[2, 1, 2, 0, 0, 9][..]), (3, 4, &[3, 3, 0, 18]), (7, 2, &[7, 21])]
    {
        let p = Poly::<Int>::x().pow(u64::pow(prime, d)) - Poly::<Int>::x();
        let factoring = p.factor_mod(prime).unwrap();
        let count = |n| factoring.factors().iter().filter(|(f, _)| f.degree() == Some(n)).count();
        assert_eq!((1..=d.into()).map(count).collect::<Vec<_>>(), counts);
        assert!((factoring.expand().unwrap() - p).terms().all(|(_, c)| c.rem_u64(prime) == 0));
    }
}

#[test]
fn multiplicities_that_the_prime_divides() {
    let text = "2x^5(x + 1)^3(x + 2)^10(x^2 + 1)^18";
    assert_eq!(factored(text, 3).unwrap(), text);
    assert_eq!(factored("x^65536 + 1", 2).unwrap(), "(x + 1)^65536");
}

#[test]
fn fractions_and_vanishing_terms() {
    assert_eq!(factored("7x^1000000000 + x/2 - 1", 7).unwrap(), "4(x + 5)");
    assert_eq!(factored("-1", 7).unwrap(), "6");
}

/// A Mersenne prime is 3 modulo 4, so x² + 1 and (x + 1)² + 1 have no roots.
#[test]
fn primes_of_any_size() {
    for bits in [31u64, 61, 127] {
        let prime: Int = (Int::ONE << bits) - 1;
        let expected = format!("3(x + 5)(x + {})^2(x^2 + 1)(x^2 + 2x + 2)", &prime - 1);
        let text = "3(x - 1)^2(x + 5)(x^2 + 1)(x^2 + 2x + 2)";
        assert_eq!(factored(text, prime).unwrap(), expected);
    }
}

#[test]
fn each_refusal_names_its_cause() {
    for (text, modulus, cause) in [
        ("x", 6, "6 is not prime"),
        ("x", 1, "1 is not prime"),
        ("x", -5, "-5 is not prime"),
        ("x/5 + 1", 5, "denominator"),
        ("5x + 10", 5, "zero modulo"),
    ] {
        assert!(factored(text, modulus).unwrap_err().message().contains(cause), "{text}");
    }
    assert_eq!(factored("x^9001 + x + 1", 5).unwrap_err().kind(), ErrorKind::Limit);
}
