//! Muller's recurrence: xₙ₊₁ = 108 − (815 − 1500/xₙ₋₁)/xₙ, from 4 and 17/4.
//!
//! Its fixed points are 3, 5 and 100. From these starts it tends to 5, but the least error adds a
//! part that grows twentyfold each step, and leads to 100.

use numtower::{Field, Rat, Result};

/// The term xₙ, or an error if a divisor may be zero on the way.
fn term<T: Field>(n: usize, number: impl Fn(Rat) -> T) -> Result<T> {
    let (mut before, mut x) = (number(Rat::from(4)), number(Rat::new(17, 4)));
    for _ in 1..n {
        let inner = T::from_i64(815) - T::from_i64(1500).checked_div(&before)?;
        (before, x) = (x.clone(), T::from_i64(108) - inner.checked_div(&x)?);
    }
    Ok(x)
}

pub(crate) fn main() -> Result<()> {
    let exact = term(30, |x| x)?;
    println!("Rat:            {:.9}", exact.to_f64());
    assert!((exact.to_f64() - 5.0).abs() < 1e-6);

    // The float looks converged, to the wrong limit.
    let float = term(30, |x| x.to_f64())?;
    println!("f64:            {float:.9}");
    assert!((float - 100.0).abs() < 1e-6);

    // The radius of a Sci grows until it reaches zero, and then the division is refused.
    let refusal = term(30, |x| x.to_sci(16)).expect_err("16 digits do not last 30 steps");
    println!("Sci, 16 digits: {refusal}");

    // The classroom rules for significant digits give up long before the radius does.
    let early = term(8, |x| x.to_sci(20))?;
    println!("Sci, 8 steps:   {early} by the rules, {} by the radius", early.to_certain());
    assert!(early.to_certain().precision() > early.precision());

    let enough = term(30, |x| x.to_sci(90))?;
    println!("Sci, 90 digits: {enough:.9}, radius {}", enough.short_radius());
    assert!(enough.contains(&exact) && enough.certain_digits() > Some(10));
    Ok(())
}
