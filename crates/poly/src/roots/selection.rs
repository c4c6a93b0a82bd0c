//! The roots of a region, and how many lie on its edge.

use super::region::Side;
use super::rounded::RoundedRoot;
use super::{Region, Root, overlap};
use crate::Error;
use crate::exponent::{add_exponents, mul_exponents};

/// What [`Poly::select_roots`](crate::Poly::select_roots) finds. Every count takes multiplicities.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub(super) roots: Vec<Root>,
    degree: u64,
    count: u64,
    boundary: u64,
    undecided: u64,
    pub(super) may_enter: u64,
    pub(super) may_leave: u64,
}

impl Selection {
    pub(super) fn new(rounded: Vec<RoundedRoot>, degree: u64, region: &Region) -> Self {
        let pairs = rounded.iter().filter(|entry| entry.disc.is_mirrored).count();
        let mut selection = Self::empty(degree);
        selection.roots.reserve_exact(rounded.len() + pairs);
        for RoundedRoot { root, disc, sides, .. } in rounded {
            let image = disc.is_mirrored.then(|| (root.conj(), sides[1]));
            for (root, side) in image.into_iter().chain([(root, sides[0])]) {
                selection.weigh_spread(&root, side, region);
                selection.add(root, Some(side));
            }
        }
        super::root::sort(&mut selection.roots);
        selection
    }

    /// For a polynomial of this degree, before any root is added.
    pub(super) fn empty(degree: u64) -> Self {
        Self { degree, ..Self::default() }
    }

    /// Counts a root, and keeps it unless it is known to lie elsewhere.
    pub(super) fn add(&mut self, mut root: Root, side: Option<Side>) {
        match side {
            Some(Side::Outside) => return,
            Some(Side::Boundary) => return self.boundary += root.multiplicity,
            Some(Side::Inside) => self.count += root.multiplicity,
            None => (self.undecided, root.is_decided) = (self.undecided + root.multiplicity, false),
        }
        self.roots.push(root);
    }

    /// Takes back the proof that so many roots are in the region.
    pub(super) fn doubt(&mut self, count: u64) {
        (self.count, self.undecided) = (self.count - count, self.undecided + count);
    }

    /// Counts a root whose spread reaches across the edge.
    pub(super) fn weigh_spread(&mut self, root: &Root, side: Side, region: &Region) {
        if *region == Region::All || root.is_fixed() {
            return;
        }
        match (side, region.side_of(&root.value())) {
            (Side::Inside, Some(Side::Inside)) => {}
            (Side::Inside, _) => self.may_leave += root.multiplicity,
            (_, None) => self.may_enter += root.multiplicity,
            _ => {}
        }
    }

    /// Adds the roots and counts of a factor with this exponent. The roots are left unsorted.
    pub(super) fn absorb(&mut self, factor: Self, exponent: u64) -> Result<(), Error> {
        // No count passes the degree.
        self.degree = add_exponents(self.degree, mul_exponents(factor.degree, exponent)?)?;
        self.count += factor.count * exponent;
        self.boundary += factor.boundary * exponent;
        self.undecided += factor.undecided * exponent;
        self.may_enter += factor.may_enter * exponent;
        self.may_leave += factor.may_leave * exponent;
        let first = self.roots.len();
        if first == 0 {
            self.roots = factor.roots
        } else {
            self.roots.extend(factor.roots)
        }
        self.roots[first..].iter_mut().for_each(|root| root.multiplicity *= exponent);
        Ok(())
    }

    /// The distinct roots that lie in the region or are [undecided](Self::undecided), by real and then
    /// by imaginary part.
    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// The same, by value.
    pub fn into_roots(self) -> Vec<Root> {
        self.roots
    }

    /// The degree of the polynomial as typed.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// How many roots are proved to lie in the region.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// How many lie exactly on its edge, or on an end that its interval leaves out.
    pub fn boundary(&self) -> u64 {
        self.boundary
    }

    /// How many could not be told from the edge, and are in neither of those counts. Only a
    /// [`Formula`](crate::Formula) with irrational constants has any.
    pub fn undecided(&self) -> u64 {
        self.undecided
    }

    /// How many roots are not in the region as typed, but have a [spread](Root::spread) that reaches it.
    pub fn may_enter(&self) -> u64 {
        self.may_enter
    }

    /// How many are in the region as typed, but have a spread that reaches out of it.
    pub fn may_leave(&self) -> u64 {
        self.may_leave
    }

    /// Whether the spreads of two of its roots meet. The measurements then do not tell those apart,
    /// and [`Poly::clusters`](crate::Poly::clusters) says what they do show.
    pub fn spreads_overlap(&self) -> bool {
        !self.roots.iter().all(Root::is_fixed)
            && overlap::pairs(&self.roots, |root| root.spread().unwrap_or_default(), 1)
                .is_ok_and(|pairs| !pairs.is_empty())
    }
}
