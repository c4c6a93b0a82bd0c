//! Variables of one letter run together, unless they would then spell a function or a constant.

use numtower::expr::Function;

use super::{Base, Factor};

/// Marks each factor that would complete such a word, as the n of `l n` would.
pub(super) fn part_words(factors: &mut [Factor]) {
    let mut run = String::new();
    for factor in factors {
        let name = if let Base::Variable(name) = &factor.base { name.as_str() } else { "" };
        let stem = name.split('_').next().filter(|stem| stem.chars().count() == 1);
        run += stem.unwrap_or_default();
        factor.is_apart = stem.is_some() && is_word(&run);
        if stem != Some(name) || factor.exponent > 1 {
            run.clear();
        } else if factor.is_apart {
            run = name.into();
        }
    }
}

fn is_word(run: &str) -> bool {
    Function::from_name(run).is_some()
        || ["mu", "nu"].contains(&run)
        || run.ends_with("pi")
        || run.ends_with("inf")
}
