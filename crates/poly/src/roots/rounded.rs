//! A root with the binary disc that it was rounded from, and its symmetries.

use num_traits::Zero;
use numtower::Complex;

use super::Root;
use super::binary::Ball;
use super::prove::Disc;
use super::region::Side;

/// One root, or a conjugate pair if the disc is mirrored.
pub(super) struct RoundedRoot {
    pub root: Root,
    pub disc: Disc,
    pub orbit: Option<Orbit>,
    /// Where the root lies in the region that was asked for, and where its conjugate does.
    pub sides: [Side; 2],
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
    pub fn origin(multiplicity: u64, side: Side) -> Self {
        let disc = Disc { ball: Ball::integer(0), is_mirrored: false };
        Self { root: Root::new(Complex::zero(), multiplicity), disc, orbit: None, sides: [side; 2] }
    }
}

/// Gives each root of a conjugate pair a disc of its own.
pub(super) fn unfold(rounded: &mut Vec<RoundedRoot>) {
    for index in 0..rounded.len() {
        let RoundedRoot { root, disc, orbit, sides } = &mut rounded[index];
        if std::mem::take(&mut disc.is_mirrored) {
            let disc = Disc { ball: disc.ball.conj(), is_mirrored: false };
            let orbit = orbit.map(|orbit| Orbit { is_image: true, ..orbit });
            let image = RoundedRoot { root: root.conj(), disc, orbit, sides: [sides[1], sides[0]] };
            rounded.push(image);
        }
    }
}
