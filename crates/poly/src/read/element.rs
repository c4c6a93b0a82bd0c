//! `T_3(x)` and its kin, expanded by the ratio of neighbouring coefficients. That takes n steps,
//! where the recurrence takes n².

use numtower::{Int, Limits, Number, Rat};

use crate::size::{self, Size};
use crate::{Error, Sparse};

/// The symbols that every reader knows.
pub(super) const SYMBOLS: [&str; 6] = ["T", "U", "P", "H", "L", "B"];

/// An element of a basis as it was written.
pub(crate) struct Element<'a> {
    pub symbol: &'a str,
    pub index: u64,
    /// The α of `L_n^(α)`, or the degree of `B_k^n`.
    pub parameter: Option<Rat>,
}

impl Element<'_> {
    /// The coefficients in powers of the argument.
    pub(super) fn powers(&self, limits: &Limits) -> Result<Sparse<Rat>, Error> {
        self.size(limits)?;
        Ok(match self.symbol {
            "B" => bernstein(self.index, self.bernstein_degree()?),
            "L" => laguerre(self.index, &self.parameter.clone().unwrap_or_default()),
            symbol => symmetric(symbol, self.index),
        })
    }

    /// The size of [`Self::powers`], unless it is past the limits.
    pub(super) fn size(&self, limits: &Limits) -> Result<Size, Error> {
        let n = self.index;
        let alpha = self.parameter.clone().unwrap_or_default();
        let alpha_bits = (alpha.numer().bit_length() + 2 * alpha.denom().bit_length()) as f64;
        let (degree, stride, bits_per_degree) = match self.symbol {
            "T" | "U" => (n, 2, 1.0),
            "P" => (n, 2, 2.5),
            "H" => (n, 2, (n as f64 + 1.0).log2() / 2.0),
            "L" => (n, 1, ((n as f64 + 1.0).log2() + alpha_bits) / 2.0),
            "B" => (self.bernstein_degree()?, 1, 1.0),
            symbol => {
                return Err(Error::undefined(format!(
                    "{symbol}_{n} can be read only at the variable of its own basis"
                )));
            }
        };
        size::check_terms(degree as f64, limits)?;
        let low = if self.symbol == "B" { n } else { n % stride };
        let size = Size::full(low, degree, stride, bits_per_degree * degree as f64);
        size.check::<Number>(limits).map(|()| size)
    }

    fn bernstein_degree(&self) -> Result<u64, Error> {
        let k = self.index;
        self.degree().filter(|&degree| degree >= k).ok_or_else(|| {
            Error::undefined(format!(
                "B_{k} needs a whole degree of at least {k}, as in B_{k}^{k}(x)"
            ))
        })
    }

    /// The parameter, if it can be a degree.
    pub(super) fn degree(&self) -> Option<u64> {
        self.parameter.as_ref().filter(|parameter| parameter.is_integer())?.numer().to_u64()
    }
}

/// In T, U, P and H, the coefficient of xᵐ⁻² is that of xᵐ times −m(m − 1)/(2k·w), where
/// m = n − 2k + 2 and w depends on the family.
fn symmetric(symbol: &str, n: u64) -> Sparse<Rat> {
    let leading = match symbol {
        "T" => Rat::from(Int::ONE << n.saturating_sub(1)),
        "P" => Rat::dyadic(Int::from(2 * n).binomial(n), -(n as i64)),
        _ => Rat::from(Int::ONE << n),
    };
    let mut terms = vec![(n, leading)];
    for k in 1..=n / 2 {
        let w = match symbol {
            "T" => 2 * (n - k),
            "U" => 2 * (n - k + 1),
            "P" => 2 * (n - k) + 1,
            _ => 2,
        };
        let (m, above) = &terms[k as usize - 1];
        terms.push((m - 2, above * Rat::new(-(Int::from(*m) * (m - 1)), Int::from(2 * k) * w)));
    }
    Sparse::new(terms)
}

/// The coefficient of xᵏ⁻¹ is that of xᵏ times −k(k + α)/(n − k + 1).
fn laguerre(n: u64, alpha: &Rat) -> Sparse<Rat> {
    let mut terms =
        vec![(n, Rat::new(if n.is_multiple_of(2) { 1 } else { -1 }, Int::factorial(n)))];
    for k in (1..=n).rev() {
        let ratio = -(Rat::from(k) + alpha) * Rat::new(k, n - k + 1);
        terms.push((k - 1, &terms[(n - k) as usize].1 * ratio));
    }
    Sparse::new(terms)
}

/// The coefficient of xʲ⁺¹ is that of xʲ times −(n − j)/(j − k + 1).
fn bernstein(k: u64, n: u64) -> Sparse<Rat> {
    let binomial = Rat::from(Int::from(n).binomial(k));
    let mut terms = vec![(k, binomial)];
    for j in k..n {
        let ratio = -Rat::new(n - j, j - k + 1);
        terms.push((j + 1, &terms[(j - k) as usize].1 * ratio));
    }
    Sparse::new(terms)
}
