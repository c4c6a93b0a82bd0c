//! Which digits of a computed number are right.

use numtower::{Num, Rounding, Sci};

/// The digits that stay stored below those that are shown.
const GUARD: u64 = 10;

/// How far a number is from having the digits that were asked for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// Every value within the radius rounds to the same digits.
    Settled,
    /// It may lie on a rounding tie, and is settled with one digit more.
    Tied,
    /// It may be zero, and is so to as many places as digits were asked for.
    Zero,
    /// It has too few digits.
    Short,
}

pub fn standing(x: &Sci, digits: u64) -> Standing {
    if x.is_exact() || rounds_alike(x, digits) {
        Standing::Settled
    } else if rounds_alike(x, digits + 1) {
        Standing::Tied
    } else if x.may_be_zero() && as_zero(x).certain_place() <= Some(-(digits as i64)) {
        Standing::Zero
    } else {
        Standing::Short
    }
}

/// `x` with `digits` digits, one more on a tie, or else with as many as are right.
pub fn shortened(x: &Sci, digits: u64) -> Sci {
    if x.is_exact() && x.precision().is_none_or(|own| own <= digits) {
        return x.clone();
    }
    let fewer = (1..=x.certain_digits().unwrap_or(digits).min(digits - 1)).rev();
    match [digits, digits + 1].into_iter().chain(fewer).find(|&count| rounds_alike(x, count)) {
        // Chopping, unlike rounding, cannot change how the value rounds at a higher place.
        Some(count) => x.round_to(count + GUARD, Rounding::TowardZero).with_precision(count),
        None => {
            let zero = as_zero(x);
            let place = zero.certain_place().unwrap_or(0).max(-(digits as i64));
            zero.with_last_place(place)
        }
    }
}

/// Zero, with a radius that reaches every value of `x`.
pub fn as_zero(x: &Sci) -> Sci {
    Sci::ZERO.widened(x)
}

fn rounds_alike(x: &Sci, digits: u64) -> bool {
    let rounded = |end: Sci| end.round_to(digits, Rounding::HalfAway);
    !x.may_be_zero() && x.ends().is_ok_and(|(low, high)| rounded(low) == rounded(high))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_digit_is_kept_that_the_radius_could_change() {
        let shown = |text: &str| shortened(&text.parse().unwrap(), 3).to_string();
        assert_eq!(shown("1.2320±0.0020"), "1.23");
        assert_eq!(shown("1.2340±0.0020"), "1.2");
        assert_eq!(shown("1.23499±0.00002"), "1.235");
        assert_eq!(shown("9.99999±0.00002"), "10.0");
        assert_eq!(shown("0.0000001±0.0000002"), "0.000");
        assert_eq!(shown("0.01±0.02"), "0.0");
    }
}
