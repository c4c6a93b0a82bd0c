//! The functions that take polynomials: `gcd`, `lcm`, `quo`, `rem`, `resultant` and `discriminant`.

use numtower::expr::Function;
use numtower::{Field, Limits};

use crate::polynomial::make_monic;
use crate::{Error, SparsePoly, powers};

/// Of numbers alone, `gcd` and its kin are the functions of integers.
pub(super) fn takes_polynomials(function: Function, has_variable: bool) -> bool {
    match function {
        Function::Resultant | Function::Discriminant => true,
        Function::Gcd | Function::Lcm | Function::Quo | Function::Rem | Function::Mod => {
            has_variable
        }
        _ => false,
    }
}

/// Whether the last of so many arguments is the variable to eliminate.
pub(crate) fn names_variable(function: Function, arguments: usize) -> bool {
    matches!((function, arguments), (Function::Resultant, 3) | (Function::Discriminant, 2))
}

/// The value at polynomials in powers of one variable, which is not among the arguments.
pub(crate) fn apply<T: Field>(
    function: Function,
    arguments: Vec<SparsePoly<T>>,
    limits: &Limits,
) -> Result<SparsePoly<T>, Error> {
    let (a, rest) = arguments.split_first().expect("every function takes an argument");
    match function {
        Function::Resultant => a.constant_like(a.limited_resultant(&rest[0], limits)?),
        Function::Discriminant => a.constant_like(a.limited_discriminant(limits)?),
        Function::Quo => a.divided(&rest[0]).map(|[quotient, _]| quotient),
        Function::Gcd => rest.iter().try_fold(a.clone(), |a, b| a.limited_gcd(b, limits)),
        Function::Lcm => rest.iter().try_fold(a.clone(), |a, b| lcm(&a, b, limits)),
        _ => Ok(a.with_cells(powers::remainder(a.cells(), rest[0].cells())?)),
    }
}

fn lcm<T: Field>(
    a: &SparsePoly<T>,
    b: &SparsePoly<T>,
    limits: &Limits,
) -> Result<SparsePoly<T>, Error> {
    if a.is_zero() || b.is_zero() {
        return Ok(a.zero_like());
    }
    let [cofactor, _] = a.divided(&a.limited_gcd(b, limits)?)?;
    let mut lcm = a.with_cells(powers::limited_product(cofactor.cells(), b.cells(), limits)?);
    make_monic(&mut lcm).map(|_| lcm)
}
