//! Signs, real and rational roots, factors and extrema, through the public API.

mod extrema;
mod factoring;
mod modular;
mod real_roots;

use numtower::Rat;
use poly::{Poly, SparsePoly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn read(text: &str) -> SparsePoly<Rat> {
    text.parse().unwrap()
}

fn texts(items: impl IntoIterator<Item: ToString>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(31_415);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn fraction() -> impl Strategy<Value = Rat> {
    (-12..13i64, 1..5i64).prop_map(|(numer, denom)| Rat::new(numer, denom))
}

/// Products of powers of short polynomials, so that rational and repeated roots are common.
fn composite() -> impl Strategy<Value = Poly<Rat>> {
    let factor =
        vec(fraction(), 2..5).prop_map(Poly::new).prop_filter("constant", |p| !p.is_constant());
    vec((factor, 1..3u64), 1..4)
        .prop_map(|factors| factors.iter().fold(Poly::one(), |p, (g, m)| p * g.pow(*m)))
}
