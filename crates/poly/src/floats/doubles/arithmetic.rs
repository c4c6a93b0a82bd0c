//! Error-free sums and products, on the processor's fused multiply-add or by Dekker's splitting.
//!
//! A library's `fma` is never called: it is slow, and on some platforms it rounds twice.

use num_complex::Complex64;

use super::lanes::Lanes;
use super::{TINY, two_to};

/// How products are formed.
pub(super) trait Arithmetic: Copy {
    /// `a·b + c`, rounded once or twice.
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64;

    /// `a·b − product`, where `product` is the rounded `a·b`. It is exact, but for a few units of
    /// 2⁻¹⁰⁷⁴ on underflow, or else it is not finite.
    fn product_error(self, a: f64, b: f64, product: f64) -> f64;

    #[inline(always)]
    fn mul_add_lanes(self, a: Lanes, b: Lanes, c: Lanes) -> Lanes {
        Lanes::from_fn(|lane| self.mul_add(a.0[lane], b.0[lane], c.0[lane]))
    }

    #[inline(always)]
    fn product_error_lanes(self, a: Lanes, b: Lanes, product: Lanes) -> Lanes {
        Lanes::from_fn(|lane| self.product_error(a.0[lane], b.0[lane], product.0[lane]))
    }
}

/// The arithmetic of every processor. On 64-bit ARM, that includes the fused instruction.
#[derive(Clone, Copy)]
pub(super) struct Portable;

const IS_FUSED: bool = cfg!(all(target_arch = "aarch64", target_feature = "neon"));

impl Arithmetic for Portable {
    #[inline(always)]
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        if IS_FUSED { a.mul_add(b, c) } else { a * b + c }
    }

    #[inline(always)]
    fn product_error(self, a: f64, b: f64, product: f64) -> f64 {
        if IS_FUSED {
            return a.mul_add(b, -product);
        }
        let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
        a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low
    }
}

/// Veltkamp's split into two parts of 26 bits, whose products are exact.
#[inline(always)]
fn halves(x: f64) -> (f64, f64) {
    let spread = x * (two_to(27) + 1.0);
    let high = spread - (spread - x);
    (high, x - high)
}

#[cfg(target_arch = "x86_64")]
impl Arithmetic for pulp::x86::V3 {
    #[inline(always)]
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        let sse = self.sse2;
        let (a, b, c) = (sse._mm_set_sd(a), sse._mm_set_sd(b), sse._mm_set_sd(c));
        sse._mm_cvtsd_f64(self.fma._mm_fmadd_sd(a, b, c))
    }

    #[inline(always)]
    fn product_error(self, a: f64, b: f64, product: f64) -> f64 {
        self.mul_add(a, b, -product)
    }

    #[inline(always)]
    fn mul_add_lanes(self, a: Lanes, b: Lanes, c: Lanes) -> Lanes {
        use pulp::cast;
        Lanes(cast(self.fma._mm256_fmadd_pd(cast(a.0), cast(b.0), cast(c.0))))
    }

    #[inline(always)]
    fn product_error_lanes(self, a: Lanes, b: Lanes, product: Lanes) -> Lanes {
        self.mul_add_lanes(a, b, -product)
    }
}

/// `a + b − sum` exactly, where `sum` is the rounded `a + b` (Knuth's two-sum).
#[inline(always)]
pub(super) fn sum_error<T>(a: T, b: T, sum: T) -> T
where
    T: Copy + core::ops::Add<Output = T> + core::ops::Sub<Output = T>,
{
    let part = sum - a;
    (a - (sum - part)) + (b - part)
}

/// Whether Horner's rule gives 0 at `z` without one rounding. The coefficients come highest first.
pub(super) fn is_exact_root(coefficients: impl Iterator<Item = Complex64>, z: Complex64) -> bool {
    let sum = |a: f64, b: f64| (sum_error(a, b, a + b) == 0.0).then_some(a + b);
    let product = |a: f64, b: f64| {
        let is_exact = (a * b).abs() > TINY && Portable.product_error(a, b, a * b) == 0.0;
        (is_exact || a == 0.0 || b == 0.0).then_some(a * b)
    };
    let step = |value: Complex64, c: Complex64| {
        let re = sum(product(value.re, z.re)?, -product(value.im, z.im)?)?;
        let im = sum(product(value.re, z.im)?, product(value.im, z.re)?)?;
        Some(Complex64::new(sum(re, c.re)?, sum(im, c.im)?))
    };
    { coefficients }.try_fold(Complex64::ZERO, step) == Some(Complex64::ZERO)
}
