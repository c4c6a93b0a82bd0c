//! The promise about roots, checked in exact arithmetic.

mod clusters;
mod control;
mod families;
mod formulas;
mod known;
mod promise;
mod regions;
mod spreads;

use proptest::test_runner::{Config, RngSeed};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() }
}
