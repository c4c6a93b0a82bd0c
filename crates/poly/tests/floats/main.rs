//! `real_roots` and `complex_roots`: held to the solver, to known roots, and to their allocations.

mod allocation;
mod known;
mod solver;

/// A seeded source of doubles.
struct Random(u64);

impl Random {
    /// From −1 to 1.
    fn signed(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 as i64 >> 10) as f64 / (1_u64 << 53) as f64
    }

    fn below(&mut self, end: usize) -> usize {
        (self.signed().abs() * end as f64) as usize % end
    }

    fn list(&mut self, len: usize) -> Vec<f64> {
        (0..len).map(|_| self.signed()).collect()
    }
}
