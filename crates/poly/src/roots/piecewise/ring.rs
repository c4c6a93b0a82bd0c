//! Chooses the widest ring on which Taylor models converge quickly, from the Newton polygon.
//!
//! These are estimates. A poor ring costs time or accuracy, and never a proof.

use std::f64::consts::{LOG2_E, TAU};

use crate::roots::binary::Wide;
use crate::roots::polygon::Polygon;

/// With fewer sectors, their corners would lie outside |v| < 1.
const FEWEST_SECTORS: usize = 32;

/// Half the width of a ring, as a natural logarithm, times its sectors. The corners have |v| < 0.995.
const HALF_WIDTH: f64 = 2.2;

/// The radii, as multiples of ρ, on which Cauchy's estimate of the tail is tried.
const RATIOS: [f64; 9] = [1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0, 32.0];

/// A ring may be so wide that it needs this many orders for each bit. Fewer make more rings.
const ORDERS_PER_BIT: f64 = 1.2;

/// What a model must achieve.
pub(super) struct Accuracy {
    /// How far below the largest term the tail of its series must be.
    pub bits: f64,
    /// By how many bits its terms may outgrow that one.
    pub loss: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Ring {
    /// log₂ r.
    pub middle: f64,
    pub sectors: usize,
    pub pivot: usize,
    /// About how many orders reach the accuracy.
    pub orders: usize,
    /// The Taylor coefficients fall about as the powers of this.
    pub ratio: f64,
}

impl Ring {
    /// The ring whose inner radius is 2^`edge`. The accuracy may depend on the number of sectors.
    pub fn from_edge(polygon: &Polygon, edge: f64, accuracy: impl Fn(usize) -> Accuracy) -> Self {
        let mut sectors = FEWEST_SECTORS;
        loop {
            let (Accuracy { bits, loss }, reach) = (accuracy(sectors), 4.0 / sectors as f64);
            let middle = edge + HALF_WIDTH * LOG2_E / sectors as f64;
            let heights = |reach: f64| {
                let step = -(-reach).ln_1p() * LOG2_E;
                (step, [middle - step, middle + step].map(|place| polygon.largest_term(place)))
            };
            let (step, [inner, outer]) = heights(reach);
            let pivot = ((outer - inner) / (2.0 * step)).round();
            let growth = |reach: f64| {
                let (step, [inner, outer]) = heights(reach);
                (outer - pivot * step).max(inner + pivot * step) - polygon.largest_term(middle)
            };
            let choices = RATIOS.into_iter().filter(|ratio| ratio * reach < 0.8);
            let choices =
                choices.map(|ratio| ((bits + growth(ratio * reach)) / ratio.log2(), ratio));
            let (orders, ratio) = choices.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((bits, 2.0));
            // With that many sectors no term varies much, whatever rounding does to the estimates.
            let is_last = sectors / 16 > polygon.degree();
            if is_last || growth(reach) <= loss && orders <= ORDERS_PER_BIT * bits + 4.0 {
                let (pivot, orders) = ((pivot as usize).min(polygon.degree()), orders as usize + 2);
                return Self { middle, sectors, pivot, orders, ratio };
            }
            sectors *= 2;
        }
    }

    /// r.
    pub fn radius(&self) -> Wide {
        Wide::from_log2(self.middle)
    }

    /// ρ, which is a power of two.
    pub fn reach(&self) -> f64 {
        4.0 / self.sectors as f64
    }

    /// log₂ of the outer radius.
    pub fn outer_edge(&self) -> f64 {
        self.middle + HALF_WIDTH * LOG2_E / self.sectors as f64
    }

    /// The s, between −K/2 and K/2, of the sector with this argument.
    pub fn sector(&self, argument: f64) -> isize {
        (argument * self.sectors as f64 / TAU).round() as isize
    }
}
