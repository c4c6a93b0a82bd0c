//! The nodes of an interpolation, and its table.

use numtower::expr::Constant;
use numtower::{Context, Elementary, Number, Ordered, Rat, Sci};

use super::{Approximator, Method};
use crate::Error;
use crate::fit::{DividedDifferences, hermite_differences};
use crate::model::Expander;

/// A node, and how often it was given.
pub(super) struct Group<'a> {
    pub typed: &'a Constant,
    pub x: Number,
    count: usize,
}

pub(super) fn groups<'a>(
    nodes: &'a [Constant],
    working: u64,
    context: &Context,
) -> Result<Vec<Group<'a>>, Error> {
    let mut groups: Vec<Group> = Vec::new();
    for typed in nodes {
        let x = typed.value(working, context)?;
        let is_same = |group: &&mut Group| {
            group.typed.to_string() == typed.to_string()
                || group.x.certain_cmp(&x).is_some_and(|order| order.is_eq())
        };
        match groups.iter_mut().find(is_same) {
            Some(group) => group.count += 1,
            None => groups.push(Group { typed, x, count: 1 }),
        }
    }
    Ok(groups)
}

/// sin(π·`above`/`below`), exactly where it is 0.
pub(super) fn sine(above: i64, below: u64, working: u64) -> Result<Number, Error> {
    Ok(if above == 0 { 0.into() } else { (Sci::pi(working) * above / below).sin()?.into() })
}

pub(super) fn table(
    plan: &Approximator,
    expander: &Expander,
    working: u64,
) -> Result<DividedDifferences<Number>, Error> {
    let n = plan.method.degree();
    let nodes: Vec<(Number, usize)> = match &plan.method {
        Method::Nodes(nodes) => groups(nodes, working, &plan.context)?
            .into_iter()
            .map(|group| (group.x, group.count))
            .collect(),
        method => {
            let span = plan.span(working)?;
            let node = |k: u64| {
                let offset = 2 * k as i64 - n as i64;
                let t = match method {
                    Method::EvenNodes(_) => Rat::new(offset, n.max(1)).into(),
                    _ => sine(offset, 2 * n + 2, working)?,
                };
                Ok((span.point(&t).simplify(), 1))
            };
            (0..=n).map(node).collect::<Result<_, Error>>()?
        }
    };
    let jet = |(x, count): &(Number, usize)| match count {
        1 => Ok(vec![plan.function.value(x, working, &plan.context)?]),
        _ => expander.taylor(x, count - 1, working),
    };
    let taylor = nodes.iter().map(jet).collect::<Result<Vec<_>, _>>()?;
    hermite_differences(&nodes.into_iter().map(|(x, _)| x).collect::<Vec<_>>(), &taylor)
}
