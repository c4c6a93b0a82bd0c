//! Choosing the prime to factor by.

use numtower::Int;

use super::{Effort, Exhausted};
use crate::exact::modular::{self, Block, Field, Image, SmallPrimes};

/// How many primes are compared. More find fewer factors and exclude more degrees, but each costs n³.
const TRIALS: usize = 3;

/// A factoring modulo a prime.
pub(super) struct Local {
    pub(super) field: Field,
    /// Monic, irreducible and distinct.
    pub(super) factors: Vec<Image>,
    /// Whether a factor over the integers can have each degree.
    pub(super) degrees: Vec<bool>,
}

impl Local {
    /// The factoring with the fewest factors among a few primes, or `None` if they show `f` irreducible.
    pub(super) fn choose(f: &[Int], effort: &mut Effort) -> Result<Option<Self>, Exhausted> {
        let degree = f.len() - 1;
        let cost = (degree as f64).powi(3);
        let mut degrees = vec![true; f.len()];
        let mut trials = Vec::new();
        let mut primes = SmallPrimes::all();
        while trials.is_empty() || (trials.len() < TRIALS && 8.0 * cost < effort.remaining()) {
            effort.spend(cost, Exhausted::Modular { degree })?;
            let (field, image) = primes.find(|field| {
                let image = field.monic(&field.image(f));
                let is_good = image.len() == f.len()
                    && field.are_coprime(image.clone(), field.derivative(&image));
                is_good.then_some((field, image))
            });
            let blocks = modular::blocks(&field, &image);
            degrees
                .iter_mut()
                .zip(subset_sums(&blocks, degree))
                .for_each(|(known, new)| *known &= new);
            if !degrees[1..degree].contains(&true) {
                return Ok(None);
            }
            trials.push((field, blocks));
        }
        let fewest = trials
            .into_iter()
            .min_by_key(|(_, blocks)| blocks.iter().map(Block::count).sum::<usize>());
        Ok(fewest.map(|(field, blocks)| {
            let factors =
                blocks.iter().flat_map(|block| modular::split_block(&field, block)).collect();
            Self { field, factors, degrees }
        }))
    }
}

/// Which degrees the products of some of the factors have.
fn subset_sums(blocks: &[Block], total: usize) -> Vec<bool> {
    let mut reached = vec![false; total + 1];
    reached[0] = true;
    for degree in blocks.iter().flat_map(|block| std::iter::repeat_n(block.degree, block.count())) {
        for sum in (degree..=total).rev() {
            reached[sum] |= reached[sum - degree];
        }
    }
    reached
}
