//! The roots of a region, and how many lie on its edge.

use super::Root;
use super::region::Side;
use super::rounded::RoundedRoot;

/// What [`Poly::select_roots`](crate::Poly::select_roots) finds.
#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    roots: Vec<Root>,
    boundary: u64,
}

impl Selection {
    pub(super) fn new(rounded: Vec<RoundedRoot>) -> Self {
        let pairs = rounded.iter().filter(|entry| entry.disc.is_mirrored).count();
        let mut selection = Self { roots: Vec::with_capacity(rounded.len() + pairs), boundary: 0 };
        for RoundedRoot { root, disc, sides, .. } in rounded {
            if disc.is_mirrored {
                selection.add(root.conj(), sides[1]);
            }
            selection.add(root, sides[0]);
        }
        super::root::sort(&mut selection.roots);
        selection
    }

    fn add(&mut self, root: Root, side: Side) {
        match side {
            Side::Inside => self.roots.push(root),
            Side::Boundary => self.boundary += root.multiplicity,
            Side::Outside => {}
        }
    }

    /// The distinct roots in the region, by real and then by imaginary part.
    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// The same, by value.
    pub fn into_roots(self) -> Vec<Root> {
        self.roots
    }

    /// How many roots the region holds, with their multiplicities.
    pub fn count(&self) -> u64 {
        self.roots.iter().map(Root::multiplicity).sum()
    }

    /// How many lie exactly on its edge, or on an end that its interval leaves out.
    pub fn boundary(&self) -> u64 {
        self.boundary
    }
}
