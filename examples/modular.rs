//! A number type of your own: the integers modulo 7.
//!
//! A type that has the operators, a zero, a one and `Num::from_int` works in all generic code, and
//! so as the coefficient of a polynomial. With `Field`, polynomials over it divide too.

use std::fmt;
use std::ops::Neg;

use numtower::{Error, ErrorKind, Field, Int, Num, One, Zero};
use poly::Poly;
use poly::basis::{Chebyshev, Legendre};

const P: u64 = 7;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Mod(u64);

impl Num for Mod {
    fn from_int(value: &Int) -> Self {
        Mod(value.rem_u64(P))
    }
}

impl Field for Mod {
    fn checked_div(&self, divisor: &Mod) -> Result<Mod, Error> {
        if divisor.is_zero() { Err(Error::division_by_zero()) } else { Ok(self / divisor) }
    }
}

numtower::operators! { Mod:
    add = |a, b| Mod((a.0 + b.0) % P),
    sub = |a, b| Mod((a.0 + P - b.0) % P),
    mul = |a, b| Mod(a.0 * b.0 % P),
    // By Fermat's little theorem, b⁵ is the inverse of b.
    div = |a, b| a * b.pow(5),
}

impl Neg for Mod {
    type Output = Mod;

    fn neg(self) -> Mod {
        Mod(0) - self
    }
}

impl Zero for Mod {
    fn zero() -> Self {
        Mod(0)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl One for Mod {
    fn one() -> Self {
        Mod(1)
    }
}

impl fmt::Display for Mod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub(crate) fn main() {
    // Seven divides every inner binomial coefficient of the seventh power.
    let power = Poly::new(vec![Mod(1), Mod(1)]).pow(P);
    println!("(x + 1)^7 = {power}");
    assert_eq!(power.to_string(), "x^7 + 1");

    // Fermat's little theorem: every residue is a root of x⁷ − x.
    let product = Poly::from_roots((0..P).map(Mod));
    println!("x(x - 1)…(x - 6) = {product}");
    assert_eq!(product.to_string(), "x^7 + 6x");

    // The rest of the algebra comes with it.
    let x = Poly::<Mod>::x();
    assert!(x.pow(7).derivative().is_zero());
    assert_eq!(x.pow(7).recenter(3).unwrap().to_string(), "(x + 4)^7 + 3");
    assert_eq!((x.pow(2) - 2).gcd(2 * &x + 1).unwrap().to_string(), "x + 4");
    assert_eq!(x.pow(2).convert(Chebyshev).unwrap().to_string(), "4T_2(x) + 4T_0(x)");

    // What would divide by 7 is an error: the integral of x⁶, and Legendre's step to P₇.
    assert_eq!(x.pow(6).integral().unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert!(Poly::<Mod, _>::element(Legendre, 7).unwrap().checked_eval(1).is_err());
}
