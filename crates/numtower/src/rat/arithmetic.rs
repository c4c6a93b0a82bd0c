//! Sums and products that cancel early, so that each gcd is taken of the shortest numbers it can.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Neg;

use super::Rat;
use crate::error::or_panic;
use crate::operators::{closed, derived};
use crate::{Field, Int};

closed!([] Add::add, AddAssign::add_assign for Rat = |a, b| combine(a, b, |x, y| x + y));
closed!([] Sub::sub, SubAssign::sub_assign for Rat = |a, b| combine(a, b, |x, y| x - y));
closed!([] Mul::mul, MulAssign::mul_assign for Rat = product);
closed!([] Div::div, DivAssign::div_assign for Rat = |a, b| or_panic(a.checked_div(b)));
closed!([] Rem::rem, RemAssign::rem_assign for Rat = |a, b| (a / b).fract() * b);
derived!([] Rat);

impl Neg for Rat {
    type Output = Rat;

    fn neg(self) -> Rat {
        Rat { numer: -self.numer, denom: self.denom }
    }
}

/// Over the least common denominator, only a factor of the denominators' gcd can still cancel.
fn combine(a: &Rat, b: &Rat, operation: fn(&Int, &Int) -> Int) -> Rat {
    if a.is_integer() && b.is_integer() {
        return operation(&a.numer, &b.numer).into();
    }
    let shared = a.denom.gcd(&b.denom);
    if shared.is_one() {
        let numer = operation(&(&a.numer * &b.denom), &(&b.numer * &a.denom));
        return Rat { numer, denom: &a.denom * &b.denom };
    }
    let (a_only, b_only) = (a.denom.quo(&shared), b.denom.quo(&shared));
    let numer = operation(&(&a.numer * b_only), &(&b.numer * &a_only));
    let common = numer.gcd(&shared);
    Rat { numer: numer.quo(&common), denom: a_only * b.denom.quo(&common) }
}

fn product(a: &Rat, b: &Rat) -> Rat {
    let (first, second) = (a.numer.gcd(&b.denom), b.numer.gcd(&a.denom));
    if first.is_one() && second.is_one() {
        return Rat { numer: &a.numer * &b.numer, denom: &a.denom * &b.denom };
    }
    Rat {
        numer: a.numer.quo(&first) * b.numer.quo(&second),
        denom: a.denom.quo(&second) * b.denom.quo(&first),
    }
}
