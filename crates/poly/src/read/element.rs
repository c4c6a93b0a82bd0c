//! `T_3(x)` and its kin, expanded by the ratio of neighbouring coefficients. That takes n steps,
//! where the recurrence takes n².

use numtower::{Int, Limits, Number, One, Rat};

use crate::storage::Cells;
use crate::{Error, Sparse, powers, size};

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
        let n = self.index;
        if self.symbol == "B" {
            return self.bernstein(limits);
        }
        let alpha = self.parameter.clone().unwrap_or_default();
        let alpha_bits = (alpha.numer().bit_length() + 2 * alpha.denom().bit_length()) as f64;
        let bits_per_degree = match self.symbol {
            "T" | "U" => 1.0,
            "P" => 2.5,
            "H" => (n as f64 + 1.0).log2() / 2.0,
            "L" => (n as f64 + 1.0).log2() + alpha_bits,
            symbol => {
                return Err(Error::undefined(format!(
                    "{symbol}_{n} can be read only at the variable of its own basis"
                )));
            }
        };
        size::check_terms(n as f64, limits)?;
        size::check_number(bits_per_degree * n as f64, limits)?;
        size::check_memory::<Number>(n as f64 / 2.0, bits_per_degree * n as f64, limits)?;
        Ok(if self.symbol == "L" { laguerre(n, &alpha) } else { symmetric(self.symbol, n) })
    }

    fn bernstein(&self, limits: &Limits) -> Result<Sparse<Rat>, Error> {
        let k = self.index;
        let Some(degree) = self.degree().filter(|&degree| degree >= k) else {
            return Err(Error::undefined(format!(
                "B_{k} needs a whole degree of at least {k}, as in B_{k}^{k}(x)"
            )));
        };
        size::check_terms(degree as f64, limits)?;
        size::check_memory::<Number>((degree - k) as f64, degree as f64, limits)?;
        let rest =
            powers::raise(&Sparse::new([(0, Rat::one()), (1, -Rat::one())]), degree - k, limits)?;
        let binomial = Rat::from(Int::from(degree).binomial(k));
        Sparse::from_terms(rest.into_terms().map(|(j, c)| (j + k, c * &binomial)))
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
