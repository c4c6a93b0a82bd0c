//! One proved root.

use std::fmt;
use std::ops::Range;

use num_traits::Zero;
use numtower::{Complex, Int, Num, Ordered, Sci, certify};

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
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
pub struct Root {
    pub(super) center: Complex<Sci>,
    pub(super) multiplicity: u64,
    pub(super) spread: Option<Sci>,
    /// Whether the root within the spread is real for all coefficients within their radii.
    pub(super) stays_real: bool,
    /// Whether Rouché's theorem holds on a circle around it, at most four times as wide as the spread.
    pub(super) has_circle: bool,
    pub(super) is_decided: bool,
}

impl Root {
    pub(super) fn new(center: Complex<Sci>, multiplicity: u64) -> Self {
        let spread = Some(Sci::zero());
        Self {
            center,
            multiplicity,
            spread,
            stays_real: false,
            has_circle: false,
            is_decided: true,
        }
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
            match part.last_place().or(wide.certain_place()) {
                Some(place) if !spread.is_zero() => certify::round_at(&wide, place),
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

    /// Whether the root of the polynomial as typed is real. Both answers are proved, unless the root
    /// is not [decided](Self::is_decided).
    ///
    /// Measured coefficients may still move it off the axis. They cannot if the imaginary part of
    /// the [`value`](Self::value) is an exact zero.
    pub fn is_real(&self) -> bool {
        self.center.im.is_zero()
    }

    /// Whether the root [is real](Self::is_real), or could not be told from a real one.
    pub fn may_be_real(&self) -> bool {
        self.is_real() || !self.is_decided && self.center.im.may_be_zero()
    }

    /// Whether it is proved that the disc holds one distinct root, whether that is real, and that it lies in
    /// the region asked for.
    ///
    /// Only a [`Formula`](crate::Formula) with irrational constants can leave that open. The disc then
    /// holds exactly [`multiplicity`](Self::multiplicity) roots, which may differ.
    pub fn is_decided(&self) -> bool {
        self.is_decided
    }

    /// Every polynomial within the coefficients' radii has a root this near to the center's disc.
    ///
    /// It is zero for exact coefficients, and `None` if those polynomials include a non-zero
    /// constant, so that no bound exists.
    pub fn spread(&self) -> Option<Sci> {
        self.spread.clone()
    }

    /// How many significant digits of the [`value`](Self::value) the spread leaves, counted in its
    /// larger part. Each is right for all coefficients within their radii. `None` if the spread is zero, so that any number of digits can be had.
    pub fn digits_left(&self) -> Option<u64> {
        if self.is_fixed() {
            return None;
        }
        let Complex { re, im } = self.value();
        re.precision().max(im.precision())
    }

    /// Whether no measurement can move it.
    pub(super) fn is_fixed(&self) -> bool {
        self.spread.as_ref().is_some_and(Sci::is_zero)
    }

    pub(super) fn conj(&self) -> Self {
        Self { center: self.center.conj(), spread: self.spread.clone(), ..*self }
    }
}

/// Sorts by real part, and by imaginary part where the radii cannot tell the real parts apart.
pub(super) fn sort(roots: &mut [Root]) {
    sort_by(roots, |root| root);
}

/// As [`sort`], for things that hold a root.
pub(super) fn sort_by<T>(roots: &mut [T], root: impl Fn(&T) -> &Root) {
    // No two are equal, and a stable sort would copy them all.
    roots.sort_unstable_by(|a, b| {
        let (a, b) = (&root(a).center, &root(b).center);
        (&a.re, &a.im).cmp(&(&b.re, &b.im))
    });
    // The quick test is for most neighbours: the solver's radius is a unit in the last stored place.
    let is_level = |a: &Sci, b: &Sci| {
        (a.exponent() != b.exponent() || (a.coefficient() - b.coefficient()).abs() <= 2)
            && a.certain_cmp(b).is_none()
    };
    // A wide disc may be level with two that are not level with each other, so the narrowest stands for all.
    let (mut levels, mut end) = (Vec::<(Range<usize>, &Sci, bool)>::new(), 0);
    for run in roots.chunk_by(|a, b| root(a).center.re == root(b).center.re) {
        let narrower = |a, b| std::cmp::min_by_key(a, b, |x: &&Sci| x.radius());
        let own = run[1..]
            .iter()
            .map(|item| &root(item).center.re)
            .fold(&root(&run[0]).center.re, narrower);
        end += run.len();
        match levels.last_mut() {
            Some((range, narrowest, is_mixed)) if is_level(narrowest, own) => {
                (range.end, *narrowest, *is_mixed) = (end, narrower(narrowest, own), true);
            }
            _ => levels.push((end - run.len()..end, own, false)),
        }
    }
    let mixed: Vec<_> = levels.into_iter().filter(|level| level.2).map(|level| level.0).collect();
    for range in mixed {
        roots[range].sort_by(|a, b| root(a).center.im.cmp(&root(b).center.im));
    }
}

/// A precision, as in `{:.2}`, rounds to that many decimals. It adds no digit that is unknown, and one
/// more where the root may lie on a tie.
impl fmt::Display for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.value();
        let Some(decimals) = f.precision().filter(|_| !value.is_exact()) else {
            return if value.im.is_zero() { value.re.fmt(f) } else { value.fmt(f) };
        };
        let part = |part: &Sci| {
            let asked = part.last_place().unwrap_or(i64::MIN).max(-(decimals as i64));
            certify::round_at(part, asked)
        };
        let text = value.as_ref().map(part).to_string();
        f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
    }
}

macro_rules! exponent_forms {
    ($($Form:ident $plain:literal),*) => {$(
        /// A precision counts the digits after the point, with the same care as in `Display`.
        impl fmt::$Form for Root {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let value = self.value();
                let Some(decimals) = f.precision().filter(|_| !value.is_exact()) else {
                    return fmt::$Form::fmt(&value, f);
                };
                let rounded = value.as_ref().map(|part| {
                    certify::round(part, part.precision().unwrap_or(u64::MAX).min(decimals as u64 + 1))
                });
                let text = format!($plain, rounded);
                f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
            }
        }
    )*};
}

exponent_forms!(LowerExp "{:e}", UpperExp "{:E}");
