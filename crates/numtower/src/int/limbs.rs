//! Schoolbook arithmetic on slices of 64-bit limbs, lowest first. Below, B is 2^64.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

#[inline(always)]
fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// Adds a term that is no longer than the sum, and returns the carry out.
#[inline]
pub fn add(sum: &mut [u64], term: &[u64]) -> bool {
    ripple(sum, term, u64::overflowing_add)
}

/// Subtracts a term that is no longer than the sum, and returns the borrow out.
#[inline]
pub fn sub(sum: &mut [u64], term: &[u64]) -> bool {
    ripple(sum, term, u64::overflowing_sub)
}

#[inline(always)]
fn ripple(sum: &mut [u64], term: &[u64], step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let (low, high) = sum.split_at_mut(term.len());
    let mut carry = false;
    for (limb, &other) in low.iter_mut().zip(term) {
        let (partial, first) = step(*limb, other);
        let (whole, second) = step(partial, carry.into());
        (*limb, carry) = (whole, first | second);
    }
    for limb in high {
        if !carry {
            break;
        }
        (*limb, carry) = step(*limb, 1);
    }
    carry
}

/// The two's complement.
#[inline]
pub fn negate(limbs: &mut [u64]) {
    limbs.iter_mut().fold(true, |carry, limb| {
        let next;
        (*limb, next) = (!*limb).overflowing_add(carry.into());
        next
    });
}

/// Multiplies by a limb, and returns the carry out.
#[inline]
pub fn scale(limbs: &mut [u64], factor: u64) -> u64 {
    limbs.iter_mut().fold(0, |carry, limb| {
        let product = wide(*limb, factor) + u128::from(carry);
        *limb = product as u64;
        (product >> 64) as u64
    })
}

/// Adds `term · factor` to a sum of the same length, and returns the carry out.
#[inline]
pub fn add_scaled(sum: &mut [u64], term: &[u64], factor: u64) -> u64 {
    sum.iter_mut().zip(term).fold(0, |carry, (limb, &other)| {
        let total = wide(other, factor) + u128::from(*limb) + u128::from(carry);
        *limb = total as u64;
        (total >> 64) as u64
    })
}

/// Subtracts `term · factor` from a sum of the same length, and returns the borrow out.
#[inline]
pub fn sub_scaled(sum: &mut [u64], term: &[u64], factor: u64) -> u64 {
    sum.iter_mut().zip(term).fold(0, |borrow, (limb, &other)| {
        let owed = wide(other, factor) + u128::from(borrow);
        let (rest, is_short) = limb.overflowing_sub(owed as u64);
        *limb = rest;
        (owed >> 64) as u64 + u64::from(is_short)
    })
}

/// Σ a[i]·b[k − i], as its low limb and the rest.
#[inline(always)]
fn column(a: &[u64], b: &[u64], k: usize) -> (u64, u128) {
    let pairs =
        a[(k + 1).saturating_sub(b.len())..].iter().zip(b[..b.len().min(k + 1)].iter().rev());
    let (sum, overflows) = pairs.fold((0u128, 0u64), |(sum, overflows), (&x, &y)| {
        let (sum, overflowed) = sum.overflowing_add(wide(x, y));
        (sum, overflows + u64::from(overflowed))
    });
    (sum as u64, u128::from(overflows) << 64 | sum >> 64)
}

/// The top `product.len()` limbs of a·b, short of the true quotient by less than 2 units, and
/// exact if those are all of its limbs. Neither factor is empty.
#[inline]
pub fn mul_high(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = (reaching(a, product.len()), reaching(b, product.len()));
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    match b.len() {
        1 => mul_by_rows::<1>(product, a, b),
        2..=4 => mul_by_rows::<4>(product, a, b),
        5..=6 => mul_by_rows::<6>(product, a, b),
        _ => mul_by_columns(product, a, b),
    }
}

/// The limbs of a factor that matter to the top `kept` of a product. The others add less than 1/B
/// of a unit.
#[inline]
pub fn reaching(factor: &[u64], kept: usize) -> &[u64] {
    &factor[factor.len().saturating_sub(kept + 1)..]
}

/// For a b of at most N limbs, which stay in registers with the sum.
fn mul_by_rows<const N: usize>(product: &mut [u64], a: &[u64], b: &[u64]) {
    let skipped = a.len() + b.len() - product.len();
    // A limb that is skipped has an index that wraps around, past the end.
    let mut write = |index: usize, value: u64| {
        if let Some(limb) = product.get_mut(index.wrapping_sub(skipped)) {
            *limb = value;
        }
    };
    let factor: [u64; N] = std::array::from_fn(|k| b.get(k).copied().unwrap_or(0));
    let mut sum = [0; N];
    for (index, &limb) in a.iter().enumerate() {
        let carry = add_scaled(&mut sum, &factor, limb);
        write(index, sum[0]);
        sum = std::array::from_fn(|k| sum.get(k + 1).copied().unwrap_or(carry));
    }
    sum.into_iter().enumerate().for_each(|(k, value)| write(a.len() + k, value));
}

/// It starts two columns below the first limb kept. Each column below those holds at most n
/// products under B², so together they are under n/B units. Chopping costs less than one more.
fn mul_by_columns(product: &mut [u64], a: &[u64], b: &[u64]) {
    let length = a.len() + b.len();
    let skipped = length - product.len();
    let mut carry = 0u128;
    for k in skipped.saturating_sub(2)..length - 1 {
        let (low, high) = column(a, b, k);
        let (limb, overflowed) = low.overflowing_add(carry as u64);
        carry = (carry >> 64) + high + u128::from(overflowed);
        if k >= skipped {
            product[k - skipped] = limb;
        }
    }
    if let Some(top) = product.last_mut() {
        *top = carry as u64;
    }
}

/// Divides by a limb, and returns the remainder.
#[inline]
pub fn divide(limbs: &mut [u64], divisor: u64) -> u64 {
    limbs.iter_mut().rev().fold(0, |rest, limb| {
        let low = *limb;
        *limb = ((u128::from(rest) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
        low.wrapping_sub(limb.wrapping_mul(divisor))
    })
}

/// Long division in place: the remainder is left in the low `divisor.len()` limbs, and the quotient
/// above it. The divisor has its top bit set, and exceeds as many limbs at the top of the dividend.
///
/// The top two limbs over the divisor's top one overestimate a limb of the quotient by at most 2.
pub fn long_divide(dividend: &mut [u64], divisor: &[u64]) {
    let (n, top) = (divisor.len(), u128::from(divisor[divisor.len() - 1]));
    for start in (0..dividend.len() - n).rev() {
        let window = &mut dividend[start..=start + n];
        let leading = u128::from(window[n]) << 64 | u128::from(window[n - 1]);
        let mut digit = (leading / top).min(u64::MAX.into()) as u64;
        // The next limb of each shows nearly every overestimate, which saves adding back.
        while n > 1
            && let Ok(rest) = u64::try_from(leading - wide(digit, top as u64))
            && wide(digit, divisor[n - 2]) > u128::from(rest) << 64 | u128::from(window[n - 2])
        {
            digit -= 1;
        }
        let borrow = sub_scaled(&mut window[..n], divisor, digit);
        let mut is_negative = sub(&mut window[n..], &[borrow]);
        while is_negative {
            (digit, is_negative) = (digit - 1, !add(window, divisor));
        }
        window[n] = digit;
    }
}
