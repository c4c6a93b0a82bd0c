//! A source of proved discs that can be made smaller: a square-free factor, or a side of the real line.

use numtower::{Complex, Int, Rat};

use super::binary::Wide;
use super::prove::Disc;
use super::region::Mirror;
use super::work::Work;
use crate::Error;

/// A disc that holds one distinct root.
pub(super) struct Proved {
    /// Names what must be refined to shrink it.
    pub source: usize,
    pub disc: Disc,
    pub multiplicity: u64,
    pub is_real: bool,
    /// A lower bound on the distance from the center to the other roots, if not all have discs.
    pub clearance: Option<Wide>,
    /// If the part has bounded it: the radius of a circle around the root, on which Rouché's theorem keeps
    /// just that root inside.
    pub spread: Option<Wide>,
}

/// Which roots of a part have their mirror images among its roots.
pub(super) enum Symmetry {
    All,
    None,
    /// Some have. These two parts replace it: one with those, and one with the rest.
    Mixed(Vec<Box<dyn Part>>),
    Unknown,
}

pub(super) trait Part: Send + Sync {
    /// Discs as small as was asked.
    fn discs(&mut self, work: &Work<'_>) -> Result<Vec<Proved>, Error>;

    /// Asks that the discs from `source` be at most 2^-bits of their size.
    fn demand(&mut self, source: usize, bits: i64);

    /// It is unknown only if finding out takes a gcd, and the caller does not insist.
    fn symmetry(
        &mut self,
        mirror: Mirror,
        insists: bool,
        work: &Work<'_>,
    ) -> Result<Symmetry, Error>;

    /// Whether a number other than 0 is a root.
    fn has_root(&self, x: &Rat) -> bool;

    /// Whether `digits · 10^exponent` is a root.
    fn has_decimal_root(&mut self, digits: &Complex<Int>, exponent: i64) -> bool;

    /// Its rational roots, if they are cheaper to find from its discs than from its coefficients.
    fn rational_roots(&mut self, _: &Work<'_>) -> Result<Option<Vec<Rat>>, Error> {
        Ok(None)
    }

    /// The k for which the discs of one source are the k-th roots of one number.
    fn deflation(&self) -> usize {
        1
    }

    /// Frees what refining needs. No [`discs`](Self::discs) may be asked after this.
    fn stop_refining(&mut self) {}
}
