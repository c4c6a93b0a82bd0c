//! Gaussian rules on infinite intervals, from the proved roots of their orthogonal polynomials.

use numtower::{Context, Elementary, Field, Int, Num, Number, Rat, Sci};

use super::Nodes;
use crate::basis::{Hermite, Laguerre};
use crate::model::at_digits;
use crate::roots::RootOptions;
use crate::{Basis, Error, Poly};

/// The roots of element `n`, each with the weight that comes from it and from element n − 1 there.
pub(super) fn nodes(
    basis: impl Basis<Rat>,
    n: u64,
    working: u64,
    context: &Context,
    weight: impl Fn(&Sci, &Sci) -> numtower::Result<Sci>,
) -> Result<Nodes, Error> {
    let element = |n| Poly::<Rat, _>::element(basis.clone(), n)?.to_power();
    // In powers of x, these polynomials cancel by about half a digit for each degree.
    let digits = working + n * 2 / 3;
    let (options, lower) =
        (RootOptions::new().digits(digits).context(context.working_at(digits)), element(n - 1)?);
    let mut nodes = Nodes { points: Vec::new(), weights: Vec::new() };
    for root in element(n)?.roots_with(&options)? {
        context.check()?;
        let x = at_digits(&root.center().re.to_exact().widened(&root.radius()), digits);
        let value = lower.checked_eval(x.clone())?.with_precision(digits);
        nodes.weights.push(weight(&x, &value)?.into());
        nodes.points.push(Number::from(if x.is_exact() { x.to_exact() } else { x }).simplify());
    }
    Ok(nodes)
}

/// The weight is x/(n·Lₙ₋₁(x))².
pub(super) fn laguerre(n: u64, working: u64, context: &Context) -> Result<Nodes, Error> {
    nodes(Laguerre::new(0), n, working, context, |x, value| x.checked_div(&(value * n).pow(2)))
}

/// The weight is 2ⁿ⁻¹·n!·√π/(n·Hₙ₋₁(x))².
pub(super) fn hermite(n: u64, working: u64, context: &Context) -> Result<Nodes, Error> {
    let scale = Sci::pi(working).sqrt()? * (Int::factorial(n) << (n - 1));
    nodes(Hermite, n, working, context, |_, value| scale.checked_div(&(value * n).pow(2)))
}
