//! Integer roots.

use super::{Int, Large, backend};
use crate::ball::RealBall;
use crate::error::or_panic;
use crate::{Error, Result};

/// Past this length, residues are tried before a root is taken to see whether it is exact.
const SIEVED_BITS: u64 = 2_000;

impl Int {
    /// The square root, rounded down.
    ///
    /// # Panics
    /// If `self` is negative. [`Int::nth_root`] returns an error instead.
    #[must_use]
    #[track_caller]
    pub fn sqrt(&self) -> Self {
        or_panic(self.nth_root(2))
    }

    /// The real `n`-th root, chopped towards zero.
    ///
    /// ```
    /// use numtower::Int;
    ///
    /// assert_eq!(Int::from(-28).nth_root(3)?, -3);
    /// assert!(Int::from(-4).nth_root(2).is_err());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `n` is zero, or is even and this is negative.
    pub fn nth_root(&self, n: u64) -> Result<Self> {
        match n {
            0 => Err(Error::undefined("there is no zeroth root")),
            _ if self.is_negative() && n.is_multiple_of(2) => {
                Err(Error::undefined("a negative number has no real root of even order"))
            }
            1 => Ok(self.clone()),
            _ if self.is_negative() => Ok(-(-self).root_rem(n).0),
            _ => Ok(self.root_rem(n).0),
        }
    }

    /// The real `n`-th root, if it is an integer.
    pub fn exact_root(&self, n: u64) -> Option<Self> {
        if n == 0 || self.trailing_zeros().is_some_and(|twos| twos % n != 0) {
            return None;
        }
        if n > 1 && self.bit_length() > n.max(SIEVED_BITS) && !self.has_residues_of_a_power(n) {
            return None;
        }
        self.nth_root(n).ok().filter(|root| root.pow(n) == *self)
    }

    /// Modulo a prime p = kn + 1, the k-th power of an n-th power is 0 or 1, by Fermat's theorem.
    /// Any other number passes each such test about once in n times.
    fn has_residues_of_a_power(&self, n: u64) -> bool {
        let is_prime = |p: u64| (2..=p.isqrt()).all(|divisor| !p.is_multiple_of(divisor));
        let candidates = (2..).map(|k| (k, k * n + 1)).take_while(|&(_, p)| p < 1 << 32);
        candidates.filter(|&(_, p)| is_prime(p)).take(16).all(|(k, p)| {
            let residue = self.rem_u64(p);
            (0..k).fold(1, |power, _| power * residue % p) <= 1
        })
    }

    /// The `n`-th root of `self ≥ 0` rounded down, and what its power falls short by.
    pub(crate) fn root_rem(&self, n: u64) -> (Self, Self) {
        if let Large(big) = &self.0
            && let Some((root, rest)) = backend::root_rem(big, n)
        {
            return (Self::from_big(root), Self::from_big(rest));
        }
        let root = match (n, self.to_u64()) {
            (1, _) => self.clone(),
            (2, Some(small)) => small.isqrt().into(),
            _ => newton_root(self, n),
        };
        let rest = self - root.pow(n);
        (root, rest)
    }
}

/// From above, Newton's iteration falls strictly until it reaches the floor of the root. It starts
/// from the root of the leading bits, so that a few steps are enough.
fn newton_root(a: &Int, n: u64) -> Int {
    let root_bits = a.bit_length().div_ceil(n);
    if root_bits <= 1 {
        return a.sign().into();
    }
    let mut root = if root_bits <= 28 {
        Int::from(RealBall::from(a).upper().root_up(n).in_units(0) as u64 + 1)
    } else {
        let shift = root_bits / 2 - 4;
        (newton_root(&(a >> (shift * n)), n) + 1) << shift
    };
    loop {
        let next = (a.quo(&root.pow(n - 1)) + &root * (n - 1)).quo(&n.into());
        if next >= root {
            return root;
        }
        root = next;
    }
}
