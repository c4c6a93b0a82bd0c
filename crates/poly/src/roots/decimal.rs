//! Rounds a binary disc to a decimal one.
//!
//! Both parts of the center are rounded to a multiple of one unit 10^q, which moves it by at most
//! 0.71 units. The binary radius is at most a quarter of a unit, so the decimal radius is one unit.

use std::collections::BTreeMap;
use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::Zero;
use numtower::{Complex, Int, Num, Sci, certify};

use super::binary::{Ball, Point, Wide};
use crate::Error;

/// Digits beyond those shown. They make the shown ones the correctly rounded ones.
const GUARD_DIGITS: i64 = 4;

/// `Mag::log2` is off by 2⁻⁴⁸ and a rounding, so this covers a decimal logarithm of up to 10⁹. Past
/// that, `lead` may be one too high, which the guard digits absorb.
const LOG_SLACK: f64 = 1e-6;

/// The relative accuracy that gives this many digits of a root that is not close to another.
pub(super) fn bits_for(digits: u64) -> i64 {
    ((digits as i64 + GUARD_DIGITS) as f64 * LOG2_10) as i64 + 5
}

/// The place of a number's first digit, or one lower where it is close to a power of ten.
fn lead(size: Wide) -> i64 {
    (size.log2() * LOG10_2 - LOG_SLACK).floor() as i64
}

/// A number rounded up to two digits.
pub(super) fn round_up(size: Wide) -> Sci {
    if size.is_zero() {
        return Sci::zero();
    }
    let place = lead(size) - 1;
    let digits = (size * Wide::ten_to(-place)).up().in_units(0).ceil();
    Sci::exact(Int::from(digits as i64), place)
}

/// An upper bound on the size of a stored value, within a few roundings of it.
pub(super) fn upper(x: &Sci) -> Wide {
    (Point::real(x.coefficient().clone()).abs() * Wide::ten_to(x.exponent())).up()
}

/// The bits of the longer of the stored parts.
pub(super) fn length(z: &Complex<Sci>) -> i64 {
    z.re.coefficient().bit_length().max(z.im.coefficient().bit_length()) as i64
}

/// A binary disc around a decimal one.
pub(super) fn binary(z: &Complex<Sci>, bits: i64) -> Ball {
    let part = |part: &Sci| {
        let digits = Ball::from(Point::real(part.coefficient().clone()));
        let power = Ball::integer(10).pow(part.exponent().unsigned_abs(), bits + 64);
        let scaled = (part.exponent() < 0).then(|| digits.div(&power, bits)).flatten();
        scaled.unwrap_or_else(|| digits.mul(&power, bits)).widened(upper(&part.radius()))
    };
    let (re, Ball { center, radius }) = (part(&z.re), part(&z.im));
    let im = Point { re: Int::zero(), im: center.re, exponent: center.exponent };
    Ball { center: &re.center + &im, radius: re.radius }.widened(radius)
}

/// A point whose parts are known to about `radius`, or are exact, with `digits` digits shown and nothing
/// stored far below that radius.
pub(super) fn shown(z: &Complex<Sci>, digits: u64, radius: &Sci) -> Result<Complex<Sci>, Error> {
    let Some(place) = radius.leading_exponent().filter(|_| !radius.is_zero()) else {
        return Ok(certify::round_complex(z, digits));
    };
    let part = |part: &Sci| {
        let units = part.checked_shift10(-place)?.round()?;
        let stored = Sci::exact(units, place).with_radius(1, place).widened(&part.radius());
        Ok::<_, Error>(if part.is_exact() { part.clone() } else { stored })
    };
    Ok(certify::round_complex(&z.as_ref().try_map(part)?, digits))
}

/// The decimal places of one root.
#[derive(Clone, Copy)]
pub(super) struct Places {
    /// q, the last one that is stored.
    pub stored: i64,
    /// The last shown must be at most this, so that the root differs from its neighbours.
    telling: i64,
}

impl Places {
    /// For a root at `center`, with no other center within `gap`.
    pub fn new(center: &Point, gap: Wide, digits: u64) -> Self {
        let place = center.approximate();
        let parts = place.in_units(place.exponent());
        let larger = Wide::new(parts.re.abs().max(parts.im.abs()), place.exponent());
        let telling = if gap > place.abs() * 0.99 { i64::MAX } else { lead(gap.shifted(-1)) };
        Self { stored: (lead(larger) + 1 - digits as i64).min(telling) - GUARD_DIGITS, telling }
    }

    /// The largest binary radius that these places allow. With the rounding it makes 0.96 units, and
    /// the 0.04 to spare cover the error of the logarithm for any place up to 10¹³.
    pub fn radius(self) -> Wide {
        Wide::from_log2(self.stored as f64 * LOG2_10 - 2.0)
    }
}

/// The powers of ten that have been needed. Most roots share a few.
#[derive(Default)]
pub(super) struct Powers(BTreeMap<u64, Int>);

impl Powers {
    pub fn prepare(&mut self, places: Places) {
        let exponent = places.stored.unsigned_abs();
        self.0.entry(exponent).or_insert_with(|| Int::pow10(exponent));
    }

    /// The parts of a point in units of the stored place, each within half a unit.
    pub fn round(&self, point: &Point, places: Places) -> Complex<Int> {
        let power = &self.0[&places.stored.unsigned_abs()];
        let shifted = |value: Int| match point.exponent + 1 {
            shift @ 0.. => value << shift as u64,
            shift => value >> shift.unsigned_abs(),
        };
        let part = |part: &Int| {
            let size = part.abs();
            let twice =
                if places.stored <= 0 { shifted(size * power) } else { shifted(size).quo(power) };
            let size = (twice + 1) >> 1u64;
            if part.is_negative() { -size } else { size }
        };
        Complex::new(part(&point.re), part(&point.im))
    }
}

/// The digits without their trailing zeros and with their exponent, if all guard digits are zero.
/// The root may then be exactly this number.
pub(super) fn short_form(digits: &Complex<Int>, places: Places) -> Option<(Complex<Int>, i64)> {
    let ends_in_zeros = |digits: &Complex<Int>, count: i64| {
        let unit = 10u64.pow(count as u32);
        digits.re.rem_u64(unit) == 0 && digits.im.rem_u64(unit) == 0 && !digits.is_zero()
    };
    if !ends_in_zeros(digits, GUARD_DIGITS) {
        return None;
    }
    // A power of ten that divides both is at most the power of two that does.
    let twos = [&digits.re, &digits.im].into_iter().filter_map(Int::trailing_zeros).min()?;
    let (mut digits, mut exponent) = (digits.clone(), places.stored);
    for count in (0..=twos.ilog2()).rev().map(|bit| 1 << bit) {
        let power = Int::pow10(count);
        let ((re, re_rest), (im, im_rest)) = (digits.re.quo_rem(&power), digits.im.quo_rem(&power));
        if re_rest.is_zero() && im_rest.is_zero() {
            (digits, exponent) = (Complex::new(re, im), exponent + count as i64);
        }
    }
    Some((digits, exponent))
}

/// The center with a radius of one unit, showing `count` digits that are correctly rounded.
pub(super) fn center(
    digits: Complex<Int>,
    places: Places,
    count: u64,
    is_real: bool,
) -> Complex<Sci> {
    let length = digits.re.digit_count().max(digits.im.digit_count());
    let guard = (length as i64 - count as i64).min(places.telling.saturating_sub(places.stored));
    let guard = guard.clamp(2, GUARD_DIGITS + 1);
    let part = |digits: Int| {
        // A little more than the radius keeps the edge of the disc off a tie.
        let wider = Sci::exact(digits, places.stored).with_radius(11, places.stored - 1);
        certify::round_at(&wider, places.stored + guard).with_radius(1, places.stored)
    };
    Complex::new(part(digits.re), if is_real { Sci::zero() } else { part(digits.im) })
}

#[cfg(test)]
mod tests {
    use numtower::{One, Rat};
    use proptest::prelude::*;

    use super::*;
    use crate::roots::binary::samples::{config, exact, point, rational};

    fn unit(place: i64) -> Rat {
        Rat::decimal(Int::one(), place)
    }

    proptest! {
        #![proptest_config(config(400))]

        #[test]
        fn a_decimal_disc_holds_the_binary_one_and_stays_clear_of_the_next(
            point in point(4, -200..200),
            depth in prop_oneof![Just(0), 0..150i64],
            count in 1..40u64,
        ) {
            prop_assume!(!point.is_zero());
            let gap = point.abs().shifted(-depth);
            let (places, mut powers) = (Places::new(&point, gap, count), Powers::default());
            powers.prepare(places);
            let disc = center(powers.round(&point, places), places, count, false);
            let radius = disc.re.radius().value().unwrap();
            let room = &radius - rational(places.radius());
            let moved = disc.clone().map(|part| part.value().unwrap()) - exact(&point);
            prop_assert!(room > 0 && moved.abs_squared() <= &room * &room);
            prop_assert!(&radius * 1000 < rational(gap));
            prop_assert!(radius * unit(count as i64) < rational(point.abs()));
            let last = disc.re.last_place().min(disc.im.last_place()).unwrap();
            prop_assert!(unit(last) <= rational(gap));
            prop_assert!(disc.re.precision().max(disc.im.precision()) >= Some(count));
            prop_assert!(depth > 0 || point.abs().shifted(-bits_for(count) - 3) <= places.radius());
        }

        #[test]
        fn rounding_up_is_outward_and_close(mantissa in 1..2000i32, exponent in -3000..3000i64) {
            for size in [Wide::new(mantissa.into(), exponent), Wide::new(mantissa.into(), 0).up()] {
                let (rounded, size) = (round_up(size).value().unwrap(), rational(size));
                prop_assert!(size <= rounded && rounded < size * Rat::new(111, 100));
            }
        }
    }

    /// Every ending of the guard digits, with the root at either end of what they allow.
    #[test]
    fn the_digits_shown_are_right_for_the_whole_disc() {
        let places = Places { stored: -6, telling: i64::MAX };
        for digits in (1_234_990i64..1_235_010).chain([1_230_000, 9_994_999, 9_999_999]) {
            for digits in [digits, -digits] {
                let part = center(Int::from(digits).into(), places, 3, true).re;
                let shown = part.to_string().parse::<Sci>().unwrap().value().unwrap();
                let error = (shown - unit(-6) * digits).abs() + unit(-6);
                assert!(error * 2 < unit(part.last_place().unwrap()), "{part} for {digits}");
                let is_near_tie = (digits.abs() % 10_000 - 5_000).abs() <= 1;
                assert_eq!(part.last_place(), Some(-2 - i64::from(is_near_tie)));
            }
        }
    }
}
