//! Functions of a double as series in plain arithmetic. Nothing bounds the error of a platform's own,
//! and their last bits differ from one platform to the next.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, LN_2, LOG2_E, PI, SQRT_2};

use num_complex::Complex64;

/// log₂ of a number from 1 to 2, within 2⁻⁴⁸.
///
/// It is 2·log₂e·atanh s for s = (m − 1)/(m + 1), where m is within a factor √2 of 1. So |s| < 0.172,
/// and ten terms leave out under 2⁻⁵⁵. They are positive, and their sum takes under 25 roundings.
#[inline]
pub(super) fn log2(mantissa: f64) -> f64 {
    let (m, whole) = if mantissa > SQRT_2 { (mantissa / 2.0, 1.0) } else { (mantissa, 0.0) };
    let s = (m - 1.0) / (m + 1.0);
    let sum = (0..10).rev().fold(0.0, |sum, k| 1.0 / f64::from(2 * k + 1) + s * s * sum);
    whole + 2.0 * LOG2_E * s * sum
}

/// 2 to a power from 0 to 1, within 2⁻⁴⁷ of its size. Seventeen terms leave out under 2⁻⁵⁶. They
/// are positive, and their sum takes under 60 roundings.
#[inline]
pub(super) fn exp2(fraction: f64) -> f64 {
    (1..17).rev().fold(1.0, |sum, k| 1.0 + fraction * (LN_2 / f64::from(k)) * sum)
}

/// An estimate of e^(i·angle), from Taylor series within an eighth of a turn.
#[inline]
pub fn cis(angle: f64) -> Complex64 {
    let turns = (angle * FRAC_2_PI + 0.5f64.copysign(angle)) as i64;
    let t = angle - turns as f64 * FRAC_PI_2;
    let series = |odd: i32| {
        let ratio = |k: i32| 1.0 / f64::from((2 * k + odd - 1) * (2 * k + odd));
        (1..9).rev().fold(1.0, |sum, k| 1.0 - t * t * ratio(k) * sum)
    };
    let (cosine, sine) = (series(0), t * series(1));
    match turns & 3 {
        0 => Complex64::new(cosine, sine),
        1 => Complex64::new(-sine, cosine),
        2 => Complex64::new(-cosine, -sine),
        _ => Complex64::new(sine, -cosine),
    }
}

/// An estimate of atan x for x from 0 to 1: two halvings of the angle, and eleven terms.
pub(super) fn atan(x: f64) -> f64 {
    let halved = |x: f64| x / (1.0 + (1.0 + x * x).sqrt());
    let t = halved(halved(x));
    4.0 * t * (0..11).rev().fold(0.0, |sum, k| 1.0 / f64::from(2 * k + 1) - t * t * sum)
}

/// An estimate of the angle of a point, from −π to π.
pub(super) fn arg(z: Complex64) -> f64 {
    let (x, y) = (z.re.abs(), z.im.abs());
    let acute = match y {
        0.0 => 0.0,
        _ if y <= x => atan(y / x),
        _ => FRAC_PI_2 - atan(x / y),
    };
    let angle = if z.re < 0.0 { PI - acute } else { acute };
    angle.copysign(z.im)
}
