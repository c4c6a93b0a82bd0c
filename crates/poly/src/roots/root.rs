//! One proved root.

use std::cmp::Ordering;
use std::fmt;

use num_traits::Zero;
use numtower::{Complex, Int, Sci};

/// Stands for the radius of a root that could be anywhere.
const UNBOUNDED_EXPONENT: i64 = 999_999_999_999_999_999;

/// A disc that holds exactly one distinct root.
///
/// It prints as its [`value`](Self::value), and every digit of that is right.
///
/// ```
/// use numtower::Sci;
/// use poly::Poly;
///
/// let p: Poly<Sci> = "x^2 - 2.000".parse()?;
/// let root = &p.roots(10)?[1];
/// assert_eq!(root.center().re.to_string(), "1.414213562");
/// assert_eq!(root.spread().unwrap().to_string(), "0.00019");
/// assert_eq!((root.to_string(), root.digits_left()), ("1.414".to_owned(), Some(4)));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub(super) center: Complex<Sci>,
    pub(super) multiplicity: u64,
    pub(super) spread: Option<Sci>,
    /// Whether the root within the spread is real for all coefficients within their radii.
    pub(super) stays_real: bool,
}

impl Root {
    pub(super) fn new(center: Complex<Sci>, multiplicity: u64) -> Self {
        Self { center, multiplicity, spread: Some(Sci::zero()), stays_real: false }
    }

    /// The root, with the precision and radius that the coefficients support. For exact
    /// coefficients this is the [`center`](Self::center).
    ///
    /// The radius of each part includes the spread. Where no spread exists, no digit is significant
    /// and the radius is astronomically large.
    pub fn value(&self) -> Complex<Sci> {
        let unbounded = Sci::exact(Int::ONE, UNBOUNDED_EXPONENT);
        let spread = self.spread.as_ref().unwrap_or(&unbounded);
        let widen = |part: &Sci| {
            let wide = part.clone().widened(spread);
            match wide.certain_place() {
                Some(place) if !spread.is_zero() => {
                    wide.with_last_place(part.last_place().map_or(place, |own| own.max(place)))
                }
                _ => wide,
            }
        };
        let Complex { re, im } = &self.center;
        Complex::new(widen(re), if self.stays_real { im.clone() } else { widen(im) })
    }

    /// The root of the polynomial as typed, taking each coefficient at its stored value.
    ///
    /// The significant digits are correctly rounded, and both parts end at the same place unless
    /// one lies on a tie, which costs it one more digit. The stored value, a few digits longer, is
    /// the center of the disc. A root that is a short decimal is exact, and so is the zero part of
    /// one that is real or purely imaginary.
    pub fn center(&self) -> Complex<Sci> {
        self.center.clone()
    }

    /// The radius of the disc around the stored value of the center, as an exact decimal.
    pub fn radius(&self) -> Sci {
        let Complex { re, im } = &self.center;
        if re.is_zero() { im.radius() } else { re.radius() }
    }

    /// How many times the root counts.
    pub fn multiplicity(&self) -> u64 {
        self.multiplicity
    }

    /// Whether the root of the polynomial as typed is real. Both answers are proved.
    ///
    /// Measured coefficients may still move it off the axis. They cannot if the imaginary part of
    /// the [`value`](Self::value) is an exact zero.
    pub fn is_real(&self) -> bool {
        self.center.im.is_zero()
    }

    /// Every polynomial within the coefficients' radii has a root this near to the center's disc.
    ///
    /// It is zero for exact coefficients, and `None` if those polynomials include a non-zero
    /// constant, so that no bound exists.
    pub fn spread(&self) -> Option<Sci> {
        self.spread.clone()
    }

    /// How many significant digits of the [`value`](Self::value) the spread leaves, counted in its
    /// larger part. `None` if the spread is zero, so that any number of digits can be had.
    pub fn digits_left(&self) -> Option<u64> {
        if self.spread.as_ref().is_some_and(Sci::is_zero) {
            return None;
        }
        let Complex { re, im } = self.value();
        re.precision().max(im.precision())
    }

    pub(super) fn conj(&self) -> Self {
        Self { center: self.center.conj(), spread: self.spread.clone(), ..*self }
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let by = |a: &Sci, b: &Sci| a.partial_cmp(b).unwrap_or(Ordering::Equal);
        by(&self.center.re, &other.center.re).then_with(|| by(&self.center.im, &other.center.im))
    }
}

/// A precision, as in `{:.2}`, rounds to that many decimals, but never adds digits that are unknown.
impl fmt::Display for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.value();
        let last = value.re.last_place().max(value.im.last_place());
        match (f.precision(), last) {
            (Some(decimals), Some(last)) if last > -(decimals as i64) => {
                let text = value.to_string();
                f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
            }
            _ if value.im.is_zero() => value.re.fmt(f),
            _ => value.fmt(f),
        }
    }
}
