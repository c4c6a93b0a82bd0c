//! A secular equation Σ aₖ/(x − bₖ) = 1 as the numerator of 1 − Σ aₖ/(x − bₖ), which is monic.
//!
//! The numerator is written as an expression, so that the reader of expressions sizes it, and carries the radii of
//! measured numbers to it. Two halves of the sum are added as N₁/D₁ + N₂/D₂ = (N₁D₂ + N₂D₁)/(D₁D₂), which takes
//! n log n factors.

use std::collections::HashSet;
use std::fmt::Write;

use numtower::{Number, Zero};

use crate::files::notes::Notes;

/// The `numbers` are a₁, b₁, a₂, b₂ and so on.
pub fn numerator(numbers: &[Number], notes: &mut Notes) -> String {
    let pairs = numbers.as_chunks::<2>().0;
    let texts: Vec<[String; 2]> =
        pairs.iter().map(|pair| pair.each_ref().map(|number| format!("({number:#})"))).collect();
    let mut poles = HashSet::new();
    for ([a, b], [_, pole]) in pairs.iter().zip(&texts) {
        if !poles.insert(pole) || a.is_zero() {
            notes.add(format_args!("{:.40} is a root of the numerator but perhaps not of the equation: it is a pole twice, or has no weight", b.to_string()));
        }
    }
    let mut text = String::from("1");
    if !texts.is_empty() {
        product(&texts, &mut text);
        text += " - ";
        sum(&texts, &mut text);
    }
    text
}

/// Writes the common denominator, as more factors of what `text` ends with.
fn product(pairs: &[[String; 2]], text: &mut String) {
    for [_, b] in pairs {
        let _ = write!(text, "*(x - {b})");
    }
}

/// Writes the numerator of the sum, in brackets.
fn sum(pairs: &[[String; 2]], text: &mut String) {
    if let [[a, _]] = pairs {
        return text.push_str(a);
    }
    let (first, second) = pairs.split_at(pairs.len() / 2);
    for (opening, own, other) in [("(", first, second), (" + ", second, first)] {
        text.push_str(opening);
        sum(own, text);
        text.push_str("*(1");
        product(other, text);
        text.push(')');
    }
    text.push(')');
}
