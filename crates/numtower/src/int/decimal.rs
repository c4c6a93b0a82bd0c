//! The decimal view of an integer: its digits, and powers of ten.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::borrow::Cow;
use std::f64::consts::LOG10_2;
use std::fmt;
use std::sync::OnceLock;

use super::{Int, Large, Small, backend};
use crate::ball::Mag;

/// Entry k is 2^(64·2^k) as a correctly rounded mantissa and a power of ten.
const WORD_POWERS: [(f64, u64); 32] = [
    (1.8446744073709551, 19),
    (3.4028236692093845, 38),
    (1.1579208923731619, 77),
    (1.3407807929942597, 154),
    (1.797693134862316, 308),
    (3.2317006071311005, 616),
    (1.0443888814131526, 1233),
    (1.090748135619416, 2466),
    (1.1897314953572318, 4932),
    (1.4154610310449547, 9864),
    (2.0035299304068466, 19728),
    (4.014132182036063, 39456),
    (1.6113257174857605, 78913),
    (2.5963705678310007, 157826),
    (6.741140125499073, 315652),
    (4.544297019161366, 631305),
    (2.065063539835888, 1262611),
    (4.264487423559528, 2525222),
    (1.818585298569738, 5050445),
    (3.307252488173983, 10100890),
    (1.0937919020533002, 20201781),
    (1.1963807249973764, 40403562),
    (1.4313268391452478, 80807124),
    (2.0486965204575265, 161614248),
    (4.197157432934775, 323228496),
    (1.7616130516839634, 646456993),
    (3.1032805438632862, 1292913986),
    (9.630350133920413, 2585827972),
    (9.274364370190092, 5171655945),
    (8.601383447105146, 10343311891),
    (7.398379720413439, 20686623783),
    (5.473602248742485, 41373247567),
];

/// Entry k is 10^k, after at most 50 roundings.
const TENS: [f64; 73] = {
    let mut tens = [1.0; 73];
    let mut k = 1;
    while k < tens.len() {
        tens[k] = tens[k - 1] * 10.0;
        k += 1;
    }
    tens
};

/// Powers of ten below this are kept once computed: 1 MB if every one is used.
const KEPT_POWERS: usize = 2_200;

/// Each thread also keeps its latest few longer powers, which work at one precision reuses.
#[cfg(feature = "std")]
fn recent_power(exponent: u64, compute: impl Fn() -> Int) -> Int {
    use std::cell::RefCell;

    const RECENT_POWERS: usize = 6;
    thread_local!(static RECENT: RefCell<Vec<(u64, Int)>> = const { RefCell::new(Vec::new()) });
    let remembered = RECENT.try_with(|recent| {
        let mut recent = recent.borrow_mut();
        let power = match recent.iter().find(|(known, _)| known.abs_diff(exponent) <= 200) {
            Some((known, power)) if *known == exponent => return power.clone(),
            Some((known, power)) => power.shift10(exponent as i64 - *known as i64),
            None => compute(),
        };
        recent.truncate(RECENT_POWERS - 1);
        recent.insert(0, (exponent, power.clone()));
        power
    });
    remembered.unwrap_or_else(|_| compute())
}

#[cfg(not(feature = "std"))]
fn recent_power(_: u64, compute: impl Fn() -> Int) -> Int {
    compute()
}

impl Int {
    /// A bound on the relative error of [`Int::leading_decimal`].
    pub(crate) const LEADING_ERROR: f64 = 1e-13;

    /// The number of decimal digits of the magnitude; 0 for zero.
    pub fn digit_count(&self) -> u64 {
        match self.0 {
            Small(small) => small.unsigned_abs().checked_ilog10().map_or(0, |n| u64::from(n) + 1),
            Large(_) => self.digit_count_from(self.leading_decimal()),
        }
    }

    /// [`Int::digit_count`], for a caller that has the leading digits already.
    pub(crate) fn digit_count_from(&self, (mantissa, power): (f64, u64)) -> u64 {
        let reaches = |power| u64::from(self.cmp_magnitude(&Self::ten_to(power)).is_ge());
        if mantissa < 1.0 + 2.0 * Self::LEADING_ERROR {
            power + reaches(power)
        } else if mantissa > 10.0 - 20.0 * Self::LEADING_ERROR {
            power + 1 + reaches(power + 1)
        } else {
            power + 1
        }
    }

    /// `(m, k)` with `|self| ≈ m·10^k` and `m` about 1 to 10, for a non-zero integer.
    ///
    /// The words left out cost a relative 2^-64. After them come at most 1 + 2·32 + 50 + 2
    /// roundings of 2^-53 each, which is under 2E-14 in all.
    pub(crate) fn leading_decimal(&self) -> (f64, u64) {
        let (top, below) = self.top_words();
        let mut mantissa = (top >> 64) as u64 as f64 * 18446744073709551616.0 + top as u64 as f64;
        let (mut power, mut bits) = (0, below);
        while bits != 0 {
            let (factor, tens) = WORD_POWERS[bits.trailing_zeros() as usize];
            mantissa *= factor;
            power += tens;
            bits &= bits - 1;
        }
        // 1233/4096 is just under log10(2), so this is the decimal exponent or one less.
        let tens = (((mantissa.to_bits() >> 52) - 1023) * 1233) >> 12;
        let tens = tens + u64::from(mantissa >= TENS[tens as usize + 1]);
        (mantissa / TENS[tens as usize], power + tens)
    }

    /// An estimate of `log10 |self|` for sizing work; −∞ for zero.
    pub fn log10(&self) -> f64 {
        if self.is_zero() {
            return f64::NEG_INFINITY;
        }
        let (mantissa, power) = self.leading_decimal();
        Mag::new(mantissa, 0).log2() * LOG10_2 + power as f64
    }

    /// `10^exponent`.
    pub fn pow10(exponent: u64) -> Self {
        Self::ten_to(exponent).into_owned()
    }

    pub(crate) fn ten_to(exponent: u64) -> Cow<'static, Self> {
        static KEPT: [OnceLock<Box<Int>>; KEPT_POWERS] = [const { OnceLock::new() }; KEPT_POWERS];

        let compute = || Self::from(5).pow(exponent) << exponent;
        if exponent <= 18 {
            return Cow::Owned(Self(Small(10i64.pow(exponent as u32))));
        }
        if exponent < KEPT_POWERS as u64 {
            return Cow::Borrowed(KEPT[exponent as usize].get_or_init(|| Box::new(compute())));
        }
        Cow::Owned(recent_power(exponent, compute))
    }

    /// Moves the decimal point: `self · 10^places`, chopped towards zero if `places` is negative.
    ///
    /// ```
    /// use numtower::Int;
    ///
    /// assert_eq!(Int::from(-1234).shift10(2), -123400);
    /// assert_eq!(Int::from(-1234).shift10(-2), -12);
    /// ```
    #[must_use]
    pub fn shift10(&self, places: i64) -> Self {
        let count = places.unsigned_abs();
        if places == 0 || self.is_zero() {
            self.clone()
        } else if places > 0 {
            self * &*Self::ten_to(count)
        } else if count > self.bit_length() / 3 {
            Self::ZERO
        } else {
            self.quo(&Self::ten_to(count))
        }
    }

    /// The value of a run of ASCII digits.
    pub(crate) fn from_digits(digits: &[u8]) -> Self {
        if digits.len() <= 18 {
            Self(Small(digits.iter().fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'))))
        } else {
            Self::from_big(backend::from_decimal(digits))
        }
    }

    /// The magnitude's decimal digits.
    pub(crate) fn to_digits(&self) -> String {
        match &self.0 {
            Small(small) => small.unsigned_abs().to_string(),
            Large(big) => backend::to_decimal(big),
        }
    }
}

/// A precision, as in `{:.2}`, adds that many zeros after a point.
impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.to_digits();
        if let Some(decimals @ 1..) = f.precision() {
            digits = digits + "." + &"0".repeat(decimals);
        }
        f.pad_integral(!self.is_negative(), "", &digits)
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn word_powers_are_right() {
        for (k, (mantissa, power)) in WORD_POWERS.into_iter().enumerate().take(9) {
            let digits = (Int::ONE << (64u64 << k)).to_string();
            assert_eq!(power, digits.len() as u64 - 1);
            assert_eq!(Ok(mantissa), format!("{}.{}", &digits[..1], &digits[1..]).parse());
        }
        for pair in WORD_POWERS.windows(2) {
            let square = pair[0].0 * pair[0].0 / TENS[(pair[1].1 - 2 * pair[0].1) as usize];
            assert!((square / pair[1].0 - 1.0).abs() < 1e-15);
        }
    }
}
