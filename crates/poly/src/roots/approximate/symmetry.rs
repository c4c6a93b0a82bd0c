//! Makes the nodes of a real polynomial nearly symmetric, which halves the work on them.
//!
//! The value at a node's mirror image costs nothing, and that at a real node a quarter. Nodes need
//! only be near the roots, so they can be moved a little for that. No symmetry is forced on the
//! iteration, since it is not known how many roots are real.

use num_complex::Complex64;

use super::Node;
use super::frame::Frame;
use crate::roots::binary::length;

/// A node moves by less than this share of its distance from the next, so no two come to coincide.
const SHARE: f64 = 0.49;

/// One that is this share of that distance from the real axis moves onto it.
const AXIS_SHARE: f64 = 0.2;

/// What was done to a member of a frame.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Free,
    /// It was moved onto the real axis from this height, in the frame's unit.
    Real(f64),
    /// The member of this rank is its image.
    Upper(usize),
    /// It is the image of the member of this rank.
    Lower(usize),
}

/// Moves the members of a frame to their coordinates of `bits` bits, and to symmetric places if
/// `is_real` says that the polynomial is.
pub(super) fn arrange(frame: &Frame, nodes: &mut [Node], is_real: bool, bits: i64) -> Vec<Role> {
    let mut places: Vec<_> = frame.members.iter().map(|&i| frame.coordinates(&nodes[i])).collect();
    let mut roles = vec![Role::Free; places.len()];
    if is_real && frame.is_on_axis() {
        let gaps: Vec<_> =
            frame.members.iter().map(|&i| nodes[i].nearest.in_units(frame.unit)).collect();
        pair(&places, &gaps, &mut roles);
        for ((place, role), gap) in places.iter_mut().zip(&mut roles).zip(gaps) {
            if place.im.abs() < AXIS_SHARE * gap {
                *role = Role::Real(std::mem::take(&mut place.im));
            }
        }
    }
    for (rank, &index) in frame.members.iter().enumerate() {
        nodes[index].move_to(match roles[rank] {
            Role::Lower(upper) => frame.point(places[upper], bits).conj(),
            _ => frame.point(places[rank], bits),
        });
    }
    roles
}

/// Finds the points, well off the axis, that are near each other's images.
fn pair(places: &[Complex64], gaps: &[f64], roles: &mut [Role]) {
    let key = |z: Complex64| 0.8 * z.re + 0.6 * z.im.abs();
    let mut lower: Vec<_> =
        (0..places.len()).filter(|&rank| places[rank].im < -gaps[rank]).collect();
    lower.sort_unstable_by(|&a, &b| key(places[a]).total_cmp(&key(places[b])));
    for (rank, &z) in places.iter().enumerate().filter(|&(rank, z)| z.im > gaps[rank]) {
        let reach = SHARE * gaps[rank];
        let start = lower.partition_point(|&other| key(places[other]) < key(z) - reach);
        let near = lower[start..].iter().take_while(|&&other| key(places[other]) <= key(z) + reach);
        let is_image = |&&other: &&usize| {
            matches!(roles[other], Role::Free)
                && length(places[other].conj() - z) < reach.min(SHARE * gaps[other])
        };
        if let Some(&other) = near.into_iter().find(is_image) {
            (roles[rank], roles[other]) = (Role::Upper(other), Role::Lower(rank));
        }
    }
}
