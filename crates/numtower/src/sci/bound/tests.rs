//! Each operation errs on its own side of the exact fraction, and by little.

use super::{Bound, Size};
use crate::{Int, Rat};

fn exact(bound: Bound) -> Rat {
    let (mantissa, exponent) = bound.parts();
    Rat::decimal(mantissa, exponent as i64)
}

/// `low ≤ high`, and they are at most `units` in the ninth digit of `scale` apart.
#[track_caller]
fn assert_close(low: &Rat, high: &Rat, scale: &Rat, units: i32) {
    assert!(low <= high && (high - low) * 100_000_000 <= scale * units, "{low} against {high}");
}

const MANTISSAS: [u64; 9] =
    [0, 1, 7, 100_000_001, 123_456_789, 999_999_999, 1_000_000_001, 9_999_999_999, u64::MAX];

#[test]
fn rounding() {
    for mantissa in MANTISSAS {
        let value = Rat::decimal(mantissa, -4);
        let (down, up) = (Bound::down(mantissa, -4), Bound::up(mantissa, -4));
        assert_close(&exact(down), &value, &value, 1);
        assert_close(&value, &exact(up), &value, 1);
        assert_close(&value, &exact(up.shortened(2)), &value, 10_000_000);
        if mantissa > 0 {
            assert_eq!(down.lead(), i128::from(mantissa.ilog10()) - 4);
        }
    }
    assert_eq!(exact(Bound::half_unit(-1)), Rat::new(1, 20));
    assert_eq!(Bound::up(9_999_999_991, 3), Bound::power_of_ten(13));
}

#[test]
fn operations() {
    for (m, n) in MANTISSAS.into_iter().flat_map(|m| MANTISSAS.map(|n| (m, n))) {
        for exponent in -35..35 {
            let (a, b) = (Bound::down(m, 3), Bound::down(n, exponent));
            let (x, y) = (exact(a), exact(b));
            let (sum, product, difference) = (&x + &y, &x * &y, (&x - &y).max(Rat::ZERO));
            assert_eq!(a.cmp(&b), x.cmp(&y));
            assert_close(&sum, &exact(a.plus(b)), &sum, 1);
            assert_close(&exact(a.minus_down(b)), &difference, &difference, 2);
            assert_close(&product, &exact(a.times(b)), &product, 1);
            assert_close(&exact(a.times_down(b)), &product, &product, 1);
            if n > 0 {
                assert_close(&(&x / &y), &exact(a.over(b)), &(&x / &y), 2);
            }
        }
    }
}

/// One unit on either side of nine digits and zeros is where a float estimate could err.
#[test]
fn sizes() {
    for (mantissa, zeros) in MANTISSAS.into_iter().flat_map(|m| (0..400).map(move |k| (m, k))) {
        for step in [-1, 0, 1] {
            let coefficient: Int = Int::from(mantissa).shift10(zeros) + step;
            let (size, value) = (Size::of(&-&coefficient, 2), Rat::from(coefficient.abs() * 100));
            assert_close(&exact(size.lower), &value, &value, 2);
            assert_close(&value, &exact(size.upper), &value, 2);
            assert_eq!(size.digits as usize, coefficient.to_digits().trim_start_matches('0').len());
        }
    }
}
