//! Complete factoring modulo any prime: Musser's splitting by multiplicity, then Cantor and Zassenhaus.

use numtower::Int;

use super::{Effort, Exhausted};
use crate::exact::modular::{self, BigField, Field, PRIME_CEILING, PrimeField};

/// A product of residues of one word costs about this many of the vectorised products of a small prime.
const BIG_PRODUCT: f64 = 100.0;

/// The monic irreducible factors of a polynomial whose leading coefficient `prime` does not divide,
/// in no order and each with its multiplicity. The coefficients are from 0 to `prime` − 1.
pub(crate) fn factors_modulo(
    f: &[Int],
    prime: &Int,
    effort: &mut Effort,
) -> Result<Vec<(Vec<Int>, u64)>, Exhausted> {
    match prime.to_u64().filter(|&prime| prime < PRIME_CEILING) {
        Some(prime) => factor(&Field::new(prime), f, 1.0, effort),
        None => {
            let words = prime.bit_length().div_ceil(64) as f64;
            factor(&BigField(prime.clone()), f, BIG_PRODUCT * words.powf(1.5), effort)
        }
    }
}

/// A factor of multiplicity m is in gcd(f, f′) m − 1 times, unless p divides m, and then m times. The
/// inner loop peels off the factors of the first kind. What is left is g(x^p), which is g(x)^p.
fn factor<F: PrimeField>(
    field: &F,
    f: &[Int],
    weight: f64,
    effort: &mut Effort,
) -> Result<Vec<(Vec<Int>, u64)>, Exhausted> {
    let (prime, mut rest) = (field.order(), field.gcd(&field.image(f), &[]));
    let mut spend = |length: usize, passes: f64| {
        effort.spend(weight * length as f64 * passes, Exhausted::Modular { degree: length - 1 })
    };
    let (mut factors, mut scale) = (Vec::new(), 1);
    loop {
        let slope = field.derivative(&rest);
        spend(rest.len(), slope.len() as f64)?;
        let repeated = field.gcd(&rest, &slope);
        let (mut distinct, mut multiplicity) = (field.quo(&rest, &repeated), scale);
        rest = repeated;
        while distinct.len() > 1 {
            spend(rest.len(), 2.0 * distinct.len() as f64)?;
            let later = field.gcd(&distinct, &rest);
            let part = field.quo(&distinct, &later);
            if part.len() > 1 {
                // The map a ↦ a^p takes a product for each row, and each power one for each bit.
                let n = part.len() as f64;
                spend(part.len(), n * (n + 16.0 * prime.bit_length() as f64))?;
                let blocks = modular::blocks(field, &part);
                for factor in blocks.iter().flat_map(|block| modular::split_block(field, block)) {
                    let residues = field.lift(&factor).into_iter().map(|c| c.rem_euclid(&prime));
                    factors.push((residues.collect(), multiplicity));
                }
            }
            (rest, distinct, multiplicity) =
                (field.quo(&rest, &later), later, multiplicity + scale);
        }
        let Some(p) = prime.to_u64().filter(|_| rest.len() > 1) else { return Ok(factors) };
        (rest, scale) = (rest.into_iter().step_by(p as usize).collect(), scale * p);
    }
}
