//! The rules, and their nodes and weights.

use std::fmt;
use std::str::FromStr;

use numtower::certify::{Certified, Refinable, Refinement};
use numtower::expr::Constant;
use numtower::{Context, Elementary, ErrorKind, Int, Number, One, Rat, Sci, Zero};

use super::{gauss, legendre};
use crate::{Error, Poly};

/// The most points at which a rule may evaluate a function.
const MOST_POINTS: u64 = 2_000_000;

/// A quadrature rule, and the number of equal panels on which it is repeated.
///
/// It parses from `midpoint`, `trapezoid`, `simpson`, `newton-cotes:N`, `romberg:ROWS`, `gauss:N`,
/// `gauss-laguerre:N`, `gauss-hermite:N` and `clenshaw-curtis:N`.
///
/// ```
/// use numtower::Context;
/// use poly::quadrature::Rule;
///
/// let nodes = "gauss:2".parse::<Rule>()?.nodes(-1, 1, 6, &Context::new())?;
/// assert_eq!(nodes.points()[1].to_string(), "0.577350");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    pub(super) family: Family,
    pub(super) size: u64,
    pub(super) panels: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    NewtonCotes,
    Romberg,
    Legendre,
    Laguerre,
    Hermite,
    ClenshawCurtis,
}

/// Each family with its name, and its least and greatest sizes.
const FAMILIES: [(Family, &str, u64, u64); 6] = [
    (Family::NewtonCotes, "newton-cotes", 1, 200),
    (Family::Romberg, "romberg", 1, 20),
    (Family::Legendre, "gauss", 1, 100_000),
    (Family::Laguerre, "gauss-laguerre", 1, 1_000),
    (Family::Hermite, "gauss-hermite", 1, 1_000),
    (Family::ClenshawCurtis, "clenshaw-curtis", 2, 5_000),
];

const NAMED: [(&str, Rule); 3] =
    [("midpoint", Rule::MIDPOINT), ("trapezoid", Rule::TRAPEZOID), ("simpson", Rule::SIMPSON)];

/// The nodes of a rule in rising order, and their weights.
#[derive(Clone, Debug, PartialEq)]
pub struct Nodes {
    pub(super) points: Vec<Number>,
    pub(super) weights: Vec<Number>,
}

impl Nodes {
    /// The nodes.
    pub fn points(&self) -> &[Number] {
        &self.points
    }

    /// The weight of each.
    pub fn weights(&self) -> &[Number] {
        &self.weights
    }

    /// The whole of a symmetric rule, from its nodes that are not negative.
    pub(super) fn mirrored(half: Vec<(Number, Number)>) -> Self {
        let negative =
            half.iter().rev().filter(|(x, _)| !x.is_zero()).map(|(x, w)| (-x, w.clone()));
        let (points, weights) = negative.chain(half.iter().cloned()).unzip();
        Self { points, weights }
    }
}

impl Refinable for Nodes {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        [self.points.parts(digits), self.weights.parts(digits)].concat()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.points.finish(finished);
        self.weights.finish(finished);
    }
}

impl Rule {
    /// The value at the middle of each panel.
    pub const MIDPOINT: Self = Self { family: Family::Legendre, size: 1, panels: 1 };
    /// A line on each panel.
    pub const TRAPEZOID: Self = Self { family: Family::NewtonCotes, size: 1, panels: 1 };
    /// A parabola on each panel, through its ends and its middle.
    pub const SIMPSON: Self = Self { family: Family::NewtonCotes, size: 2, panels: 1 };

    /// Repeats the rule on so many equal panels. Romberg's first row has that many.
    ///
    /// # Errors
    /// If there is none, the rule is for an infinite interval, or the points are past the limit.
    pub fn panels(self, panels: u64) -> Result<Self, Error> {
        let each = if self.family == Family::Romberg { 1 << (self.size - 1) } else { self.size };
        match panels {
            0 => Err(Error::undefined("there must be at least one panel")),
            2.. if self.weight().is_some() => Err(Error::undefined(format!(
                "the interval of {self} is infinite, and has no panels"
            ))),
            _ if panels.saturating_mul(each) > MOST_POINTS => {
                Err(Error::limit(format!("the points are past the limit of {MOST_POINTS}")))
            }
            _ => Ok(Self { panels, ..self }),
        }
    }

    /// The function of x that the rule multiplies an integrand by, if it is for an infinite
    /// interval: from 0 for Gauss–Laguerre, and the whole line for Gauss–Hermite.
    pub fn weight(&self) -> Option<&'static str> {
        match self.family {
            Family::Laguerre => Some("exp(-x)"),
            Family::Hermite => Some("exp(-x^2)"),
            _ => None,
        }
    }

    /// Whether its nodes are equally spaced, so that it has no interval of its own.
    pub fn is_equispaced(&self) -> bool {
        matches!(self.family, Family::NewtonCotes | Family::Romberg)
            || self.name() == Some("midpoint")
    }

    /// The nodes and weights on an interval: fractions where they are, and otherwise `digits` proved
    /// digits. A rule with a [weight](Self::weight) ignores the ends.
    ///
    /// # Errors
    /// If a limit would be passed.
    pub fn nodes(
        &self,
        from: impl Into<Constant>,
        to: impl Into<Constant>,
        digits: u64,
        context: &Context,
    ) -> Result<Certified<Nodes>, Error> {
        let ends = [from.into(), to.into()];
        Refinement::new(digits, context).starting_at(digits.saturating_add(6)).run(|working| {
            let (mut nodes, scale) = self.placed(&ends, working, context)?;
            if !scale.is_one() {
                nodes
                    .weights
                    .iter_mut()
                    .for_each(|weight| *weight = (&*weight * &scale).simplify());
            }
            Ok(nodes)
        })
    }

    fn name(&self) -> Option<&'static str> {
        NAMED.iter().find(|(_, rule)| Self { panels: 1, ..*self } == *rule).map(|(name, _)| *name)
    }

    /// The nodes between the ends, and a factor that all weights still lack. Weights that are
    /// fractions are made whole, as in (h/3)(f₀ + 4f₁ + f₂).
    pub(super) fn placed(
        &self,
        ends: &[Constant; 2],
        working: u64,
        context: &Context,
    ) -> Result<(Nodes, Number), Error> {
        let bytes = 2.0 * self.size as f64 * self.panels as f64 * (100.0 + working as f64);
        context.limits().check_memory(bytes)?;
        let mut unit = self.on_one_panel(working, context)?;
        let (a, b) = (ends[0].value(working, context)?, ends[1].value(working, context)?);
        if self.weight().is_some() || self.panels == 1 && a == -1 && b == 1 && !self.is_equispaced()
        {
            return Ok((unit, Number::one()));
        }
        let denominator = |weight: &Number| match weight {
            Number::Rat(weight) if self.is_equispaced() => weight.denom().clone(),
            _ => Int::ONE,
        };
        let common = Number::from(
            unit.weights.iter().fold(Int::ONE, |all, weight| all.lcm(&denominator(weight))),
        );
        unit.weights.iter_mut().for_each(|weight| *weight = (&*weight * &common).simplify());
        let is_closed = unit.points[0] == -1;
        let (half, mut nodes) =
            ((&b - &a) / (2 * self.panels), Nodes { points: Vec::new(), weights: Vec::new() });
        for panel in 0..self.panels {
            context.check()?;
            for (index, (t, weight)) in unit.points.iter().zip(&unit.weights).enumerate() {
                match nodes.weights.last_mut().filter(|_| is_closed && index == 0) {
                    Some(shared) => *shared += weight,
                    None => {
                        let steps = t + (2 * panel + 1);
                        let x =
                            if steps == 2 * self.panels { b.clone() } else { steps * &half + &a };
                        nodes.points.push(x.simplify());
                        nodes.weights.push(weight.clone());
                    }
                }
            }
        }
        Ok((nodes, (half / common).simplify()))
    }

    /// The rule on [-1, 1], or on its own infinite interval.
    fn on_one_panel(&self, working: u64, context: &Context) -> Result<Nodes, Error> {
        let even = |weights: Vec<Rat>| {
            let gaps = weights.len() as i64 - 1;
            let points =
                (0..=gaps).map(|k| Number::from(Rat::new(2 * k - gaps, gaps)).simplify()).collect();
            Nodes {
                points,
                weights: weights.into_iter().map(|w| Number::from(w).simplify()).collect(),
            }
        };
        Ok(match self.family {
            Family::NewtonCotes => even(newton_cotes(self.size)?),
            Family::Romberg => even(romberg(self.size)),
            Family::Legendre if self.size == 1 => Nodes::mirrored(vec![(0.into(), 2.into())]),
            Family::Legendre => Nodes::mirrored(legendre::nodes(self.size, working, context)?),
            Family::Laguerre => gauss::laguerre(self.size, working, context)?,
            Family::Hermite => gauss::hermite(self.size, working, context)?,
            Family::ClenshawCurtis => clenshaw_curtis(self.size - 1, working, context)?,
        })
    }
}

/// The integrals of the Lagrange polynomials on the nodes 0 to n, scaled to a width of 2.
fn newton_cotes(n: u64) -> Result<Vec<Rat>, Error> {
    let all = Poly::from_roots((0..=n).map(Rat::from));
    let weight = |k: u64| {
        let others = all.div_rem(&Poly::from_roots([Rat::from(k)]))?.0;
        Ok(others.integrate(Rat::ZERO, Rat::from(n))? / others.eval(Rat::from(k)) * Rat::new(2, n))
    };
    (0..=n).map(weight).collect()
}

/// The last entry of Romberg's table is Σ cᵢTᵢ over the trapezoid sums, where cᵢ is the Lagrange
/// polynomial in h² at 0. A node takes part in the sums from the one that first has it.
fn romberg(rows: u64) -> Vec<Rat> {
    let square = |i: u64| Rat::dyadic(1, -2 * i as i64);
    let share = |i: u64| {
        let others = (0..rows).filter(|&j| j != i).map(|j| square(j) / (square(j) - square(i)));
        others.product::<Rat>() * Rat::dyadic(2, -(i as i64))
    };
    let from: Vec<Rat> = (0..rows).map(|first| (first..rows).map(share).sum()).collect();
    let last = 1u64 << (rows - 1);
    let weight = |k: u64| match k % last {
        0 => &from[0] / 2,
        _ => from[(rows - 1 - u64::from(k.trailing_zeros())) as usize].clone(),
    };
    (0..=last).map(weight).collect()
}

/// At xₖ = cos(kπ/n), wₖ = (cₖ/n)(1 − Σ bⱼ·cos(2jkπ/n)/(4j² − 1)) over j from 1 to n/2. Both c and b
/// are 2, but 1 at the ends.
fn clenshaw_curtis(n: u64, working: u64, context: &Context) -> Result<Nodes, Error> {
    let step = Sci::pi(working + 5) / n;
    let cosine = |m: u64| match (m * 6).checked_div(n).filter(|sixths| sixths * n == m * 6) {
        Some(sixths @ (0 | 2 | 3 | 4 | 6)) => {
            Ok(Sci::exact([10, 0, 5, 0, -5, 0, -10][sixths as usize], -1))
        }
        _ => (&step * m).cos(),
    };
    let cosines = (0..=n).map(cosine).collect::<Result<Vec<Sci>, _>>()?;
    let factors: Vec<Sci> = (1..=n / 2)
        .map(|j| Rat::new(if 2 * j == n { 1 } else { 2 }, 4 * j * j - 1).to_sci(working + 5))
        .collect();
    let node = |k: u64| {
        context.check()?;
        let turned = |j: u64| 2 * j * k % (2 * n);
        let sum: Sci = (1..)
            .zip(&factors)
            .map(|(j, b)| b * &cosines[turned(j).min(2 * n - turned(j)) as usize])
            .sum();
        let weight = Number::from(Sci::ONE - sum) * Rat::new(if k == 0 { 1 } else { 2 }, n);
        Ok((Number::from(cosines[k as usize].clone()).simplify(), weight))
    };
    Ok(Nodes::mirrored((0..=n / 2).rev().map(node).collect::<Result<_, Error>>()?))
}

impl FromStr for Rule {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim().to_lowercase();
        let (name, size) =
            text.split_once(':').map_or((&*text, None), |(name, size)| (name, Some(size)));
        let name = match name {
            "trapezoidal" | "trapezium" => "trapezoid",
            "gauss-legendre" => "gauss",
            name => name,
        };
        let fault = |message: String| Err(Error::new(ErrorKind::Syntax, message));
        match (NAMED.iter().find(|named| named.0 == name), FAMILIES.iter().find(|family| family.1 == name)) {
            (Some((_, rule)), _) if size.is_none() => Ok(*rule),
            (Some(_), _) => fault(format!("{name} has no size; to repeat it, give the number of panels")),
            (_, Some(&(family, _, least, most))) => match size.and_then(|size| size.parse().ok()) {
                Some(size) if size > most => Err(Error::limit(format!("the size of {name} is past the limit of {most}"))),
                Some(size) if size >= least => Ok(Self { family, size, panels: 1 }),
                _ => fault(format!("{name} needs a size of at least {least}, as in {name}:4")),
            },
            _ => fault(
                "the rules are midpoint, trapezoid, simpson, newton-cotes:N, romberg:ROWS, gauss:N, \
                 gauss-laguerre:N, gauss-hermite:N and clenshaw-curtis:N"
                    .to_owned(),
            ),
        }
    }
}

/// The text that it parses from. The panels are not shown.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let family =
            FAMILIES.iter().find(|family| family.0 == self.family).map_or("", |family| family.1);
        f.pad(&self.name().map_or_else(|| format!("{family}:{}", self.size), str::to_owned))
    }
}
