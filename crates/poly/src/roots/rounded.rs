//! A root with the binary disc that it was rounded from, and its symmetries.

use num_traits::Zero;
use numtower::Complex;

use super::Root;
use super::binary::Ball;
use super::prove::Disc;

/// One root, or a conjugate pair if the disc is mirrored.
pub(super) struct RoundedRoot {
    pub root: Root,
    pub disc: Disc,
    pub orbit: Option<Orbit>,
}

/// Names a set of roots that differ by rotations which keep |p|.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Orbit {
    factor: usize,
    source: usize,
    is_image: bool,
}

impl Orbit {
    /// The k-th roots of one root of a factor, for a polynomial in xᵏ.
    pub fn new(factor: usize, source: usize) -> Self {
        Self { factor, source, is_image: false }
    }
}

impl RoundedRoot {
    /// The root 0.
    pub fn origin(multiplicity: u64) -> Self {
        let disc = Disc { ball: Ball::integer(0), is_mirrored: false };
        Self { root: Root::new(Complex::zero(), multiplicity), disc, orbit: None }
    }
}

/// Gives each root of a conjugate pair a disc of its own.
pub(super) fn unfold(rounded: &mut Vec<RoundedRoot>) {
    for index in 0..rounded.len() {
        let RoundedRoot { root, disc, orbit } = &mut rounded[index];
        if std::mem::take(&mut disc.is_mirrored) {
            let disc = Disc { ball: disc.ball.conj(), is_mirrored: false };
            let orbit = orbit.map(|orbit| Orbit { is_image: true, ..orbit });
            let image = RoundedRoot { root: root.conj(), disc, orbit };
            rounded.push(image);
        }
    }
}

/// Every root, by real and then by imaginary part.
pub(super) fn sorted_roots(rounded: Vec<RoundedRoot>) -> Vec<Root> {
    let pairs = rounded.iter().filter(|entry| entry.disc.is_mirrored).count();
    let mut roots = Vec::with_capacity(rounded.len() + pairs);
    for RoundedRoot { root, disc, .. } in rounded {
        roots.extend(disc.is_mirrored.then(|| root.conj()));
        roots.push(root);
    }
    // No two are equal, and a stable sort would copy them all.
    roots.sort_unstable_by(Root::compare);
    roots
}
