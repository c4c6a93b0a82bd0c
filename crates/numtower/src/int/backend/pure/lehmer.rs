//! Lehmer's steps: the first quotients of Euclid's algorithm, from the leading bits alone.
//!
//! Euclid runs on the top 128 bits, and its steps are gathered in a matrix of single words. The
//! matrix has determinant 1, so it keeps the gcd.

/// The map from (a, b) to (p·a − q·b, s·b − r·a), where ps − qr = 1.
pub struct Steps {
    pub p: u64,
    pub q: u64,
    pub r: u64,
    pub s: u64,
}

impl Steps {
    /// As many steps as the leading bits x ≥ y allow.
    ///
    /// With a = 2^k (x + α) and b = 2^k (y + β) for α, β in [0, 1), the new a is more than
    /// 2^k (x' − q) and the new b more than 2^k (y' − r). Both x' and y' stay at or above 2^65, and
    /// x = s·x' + q·y' and y = r·x' + p·y' are below 2^128, so every entry is below 2^63 and both
    /// results are positive.
    pub fn from_leading(mut x: u128, mut y: u128) -> Option<Self> {
        const FLOOR: u128 = 1 << 65;
        let mut steps = Self { p: 1, q: 0, r: 0, s: 1 };
        if y < FLOOR {
            return None;
        }
        loop {
            let (times, rest) = divide(x, y);
            if rest < FLOOR {
                break;
            }
            (x, steps.p, steps.q) = (rest, steps.p + times * steps.r, steps.q + times * steps.s);
            let (times, rest) = divide(y, x);
            if rest < FLOOR {
                break;
            }
            (y, steps.r, steps.s) = (rest, steps.r + times * steps.p, steps.s + times * steps.q);
        }
        (steps.q != 0).then_some(steps)
    }
}

/// A multiple of y that is at most x, nearly always the largest, and what is left. y ≥ 2^65.
#[inline]
fn divide(x: u128, y: u128) -> (u64, u128) {
    // Rounding the divisor up can only make the quotient too small.
    let times = ((y >> 64) as u64).checked_add(1).map_or(0, |divisor| (x >> 64) as u64 / divisor);
    let rest = x - u128::from(times) * y;
    if rest < y { (times, rest) } else { (times + (rest / y) as u64, rest % y) }
}
