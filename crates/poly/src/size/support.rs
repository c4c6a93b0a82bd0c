use numtower::Num;

use crate::Storage;

/// Where the exponents of a polynomial lie: `low` plus multiples of `stride`, up to `low + span`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Support {
    pub low: u64,
    pub span: u64,
    /// Zero for a single term.
    pub stride: u64,
    pub terms: u64,
}

impl Support {
    pub fn of<T: Num>(a: &impl Storage<T>) -> Self {
        a.terms().fold(Self::default(), |support, (k, _)| support.with(k))
    }

    pub(super) fn with(self, exponent: u64) -> Self {
        let low = if self.terms == 0 { exponent } else { self.low };
        Self {
            low,
            span: exponent - low,
            stride: gcd(exponent - low, self.stride),
            terms: self.terms + 1,
        }
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
