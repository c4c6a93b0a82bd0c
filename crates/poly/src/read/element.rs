//! `T_3(x)` and its kin, expanded by the ratio of neighbouring coefficients. That takes n steps,
//! where the recurrence takes n².

use numtower::{Int, Limits, Number, One, Rat};

use crate::size::{self, Size};
use crate::{Error, Sparse, powers};

/// The symbols that every reader knows.
pub(super) const SYMBOLS: [&str; 7] = ["T", "U", "P", "H", "He", "L", "B"];

/// An element of a basis as it was written.
pub(crate) struct Element<'a> {
    pub symbol: &'a str,
    pub index: u64,
    /// What the superscript holds in `L_n^(α)`, `C_n^(α)`, `P_n^(α,β)` or `B_k^n`.
    pub parameters: Vec<Rat>,
}

impl Element<'_> {
    /// The coefficients in powers of the argument.
    pub(super) fn powers(&self, limits: &Limits) -> Result<Sparse<Rat>, Error> {
        self.size(limits)?;
        Ok(match (self.symbol, &self.parameters[..]) {
            ("B", _) => bernstein(self.index, self.bernstein_degree()?),
            ("L", alpha) => laguerre(self.index, &alpha.first().cloned().unwrap_or_default()),
            ("C", [alpha]) => gegenbauer(self.index, alpha),
            ("P", [alpha, beta]) => jacobi(self.index, alpha, beta, limits)?,
            (symbol, _) => symmetric(symbol, self.index),
        })
    }

    /// The size of [`Self::powers`], unless it is past the limits.
    pub(super) fn size(&self, limits: &Limits) -> Result<Size, Error> {
        let n = self.index;
        let bits = |alpha: &Rat| alpha.numer().bit_length() + 2 * alpha.denom().bit_length();
        let alpha_bits = self.parameters.iter().map(bits).sum::<u64>().max(2) as f64;
        let (degree, stride, bits_per_degree) = match self.symbol {
            "T" | "U" => (n, 2, 1.0),
            "P" if self.parameters.is_empty() => (n, 2, 2.5),
            "P" => (n, 1, 2.5 + alpha_bits),
            "C" if !self.parameters.is_empty() => (n, 2, 1.0 + alpha_bits),
            "H" | "He" => (n, 2, (n as f64 + 1.0).log2() / 2.0),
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
        self.parameters.first().filter(|parameter| parameter.is_integer())?.numer().to_u64()
    }
}

/// In T, U, P, H and He, the coefficient of xᵐ⁻² is that of xᵐ times −m(m − 1)/(2k·w), where
/// m = n − 2k + 2 and w depends on the family.
fn symmetric(symbol: &str, n: u64) -> Sparse<Rat> {
    let leading = match symbol {
        "T" => Rat::from(Int::ONE << n.saturating_sub(1)),
        "P" => Rat::dyadic(Int::from(2 * n).binomial(n), -(n as i64)),
        "He" => Rat::one(),
        _ => Rat::from(Int::ONE << n),
    };
    let mut terms = vec![(n, leading)];
    for k in 1..=n / 2 {
        let w = match symbol {
            "T" => 2 * (n - k),
            "U" => 2 * (n - k + 1),
            "P" => 2 * (n - k) + 1,
            "He" => 1,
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

/// The coefficient of xᵐ is (−1)ᵏ·2ᵐ·α(α + 1)…(α + n − k − 1)/(k!·m!), where m = n − 2k. Going up
/// from the lowest never divides by a factor with α in it, which may be zero.
fn gegenbauer(n: u64, alpha: &Rat) -> Sparse<Rat> {
    let half = n / 2;
    let lowest = (0..half).fold(Rat::one(), |c, j| c * -(alpha + j) / (j + 1));
    let mut terms = vec![(n % 2, if n % 2 == 1 { lowest * (alpha + half) * 2 } else { lowest })];
    for k in (1..=half).rev() {
        let (m, below) = &terms[(half - k) as usize];
        terms.push((m + 2, below * (alpha + (n - k)) * -Rat::new(4 * k, (m + 1) * (m + 2))));
    }
    Sparse::new(terms)
}

/// The coefficient of ((x − 1)/2)ᵏ is C(n + α, n − k)·C(n + α + β + k, k), for any α and β.
fn jacobi(n: u64, alpha: &Rat, beta: &Rat, limits: &Limits) -> Result<Sparse<Rat>, Error> {
    let mut falling = vec![Rat::one()];
    for j in 0..n {
        falling.push(&falling[j as usize] * ((alpha + (n - j)) / (j + 1)));
    }
    let mut rising = Rat::one();
    let terms = (0..).zip(falling.into_iter().rev()).map(|(k, first)| {
        let term = (k, first * &rising);
        rising *= (alpha + beta + (n + k + 1)) / (2 * k + 2);
        term
    });
    powers::shift(&Sparse::new(terms), &-Rat::one(), limits)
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
