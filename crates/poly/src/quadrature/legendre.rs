//! Gauss–Legendre nodes in linear time, by marching along the differential equation with Taylor
//! series (after Glaser, Liu and Rokhlin), in fixed point and with a proved error.
//!
//! y = Pₙ solves w′ = −λy, where w = (1 − x²)y′ and λ = n(n + 1). For any solution,
//! N² = λ(1 − x²)y² + w² has the derivative −2λxy², so N does not grow as x rises from 0. The error of
//! the march is such a solution between steps, so in the norm N the errors of the steps only add.
//! Going back, N grows at most as √(1 − x²) does.
//!
//! Near each node, Newton's method takes a few very short steps. Since |Pₙ| ≤ 1, w moves by at most λδ
//! within δ. So if |y| ≤ η, |w| ≥ 1/2 and 4λη ≤ 1/4, then |y′| ≥ 1/4 within δ = 4η, and a root lies there.

use std::f64::consts::{LOG2_10, PI};

use numtower::{Context, Field, Int, Num, Number, Sci, Stage};

use crate::Error;

/// Newton's method doubles the bits, so this is plenty for any precision.
const MOST_NEWTON_STEPS: usize = 40;

/// x, and y and y′ there, in units of the last place. `error` bounds N of their error, in those units.
#[derive(Clone)]
struct State {
    x: Int,
    y: Int,
    slope: Int,
    error: f64,
}

struct March {
    lambda: u64,
    bits: u64,
    /// 1, with twice the bits.
    one_squared: Int,
}

/// The nodes that are not negative, with their weights.
pub(super) fn nodes(
    n: u64,
    working: u64,
    context: &Context,
) -> Result<Vec<(Number, Number)>, Error> {
    let bits = (working as f64 * LOG2_10) as u64 + 5 * u64::from(n.ilog2()) + 24;
    if n as f64 * (bits as f64).powf(2.6) > 1e14 {
        return Err(Error::limit("so many nodes to so many digits are past the limit on work"));
    }
    let march = March { lambda: n * (n + 1), bits, one_squared: Int::ONE << (2 * bits) };
    // Pₙ(0) is ±C(n, n/2)/2ⁿ for an even n, and P′ₙ(0) = n·Pₙ₋₁(0) for an odd one. The sign is of no use.
    let middle = ((Int::from(n / 2 * 2).binomial(n / 2) * if n % 2 == 1 { n } else { 1 }) << bits)
        >> (n / 2 * 2);
    let (y, slope) = if n % 2 == 1 { (Int::ZERO, middle) } else { (middle, Int::ZERO) };
    let mut state = State { x: Int::ZERO, y, slope, error: n as f64 + 1.0 };

    let (mut nodes, mut covered) = (Vec::new(), -Int::ONE << bits);
    let scale = Int::pow10(working + 5);
    let decimal = |value: &Int, radius: &Int| {
        let [value, radius] = [value, radius].map(|x| (x * &scale) >> bits);
        let place = -(working as i64) - 5;
        Sci::exact(value, place).widened(&Sci::exact(radius + 2, place)).with_precision(working)
    };
    for k in (1..=n.div_ceil(2)).rev() {
        context.report(Stage::Approximating, nodes.len(), n.div_ceil(2) as usize)?;
        if 2 * k != n + 1 {
            state = march.reach(state, &march.fixed(guess(n, k)));
        }
        let (root, w, [delta, doubt]) = march.root(state.clone())?;
        if &root - &delta <= covered {
            return Err(Error::undecided("two nodes cannot be told apart"));
        }
        covered = &root + &delta;
        let gap = decimal(&((&march.one_squared - &root * &root) >> bits), &(&delta * 3 + 1));
        let weight = (gap * 2).checked_div(&decimal(&w, &doubt).pow(2))?;
        nodes.push((
            if 2 * k == n + 1 { 0.into() } else { decimal(&root, &delta).into() },
            weight.into(),
        ));
    }
    Ok(nodes)
}

/// Tricomi's approximation of the k-th root from the right.
fn guess(n: u64, k: u64) -> f64 {
    let (n, angle) = (n as f64, PI * (4 * k - 1) as f64 / (4 * n + 2) as f64);
    (1.0 - (n - 1.0) / (8.0 * n.powi(3))
        - (39.0 - 28.0 / angle.sin().powi(2)) / (384.0 * n.powi(4)))
        * angle.cos()
}

impl March {
    fn fixed(&self, x: f64) -> Int {
        (Int::from((x * 2f64.powi(60)) as i64) << self.bits) >> 60
    }

    /// At least the magnitude.
    fn size(&self, x: &Int) -> f64 {
        let dropped = self.bits.saturating_sub(100);
        ((x >> dropped).to_f64().abs() + 1.0) * 1.000001 / 2f64.powi((self.bits - dropped) as i32)
    }

    /// Marches to `target`, in steps that keep well away from the singular point at 1.
    fn reach(&self, mut state: State, target: &Int) -> State {
        while state.x < *target {
            let longest = ((Int::ONE << self.bits) - &state.x) >> 3;
            state = self.step(&state, &(target - &state.x).min(longest));
        }
        state
    }

    /// One Taylor step, where |h| ≤ (1 − x)/8.
    ///
    /// With vₖ = hᵏ⁻¹·y⁽ᵏ⁾/k!, the new y is y + hΣvₖ and the new slope Σk·vₖ. The equation gives
    /// (k + 1)(k + 2)vₖ₊₂ = a(k + 1)²vₖ₊₁ + b(k(k + 1) − λ)vₖ, with a = 2xh/(1 − x²) and b = h²/(1 − x²).
    /// Beside each term go bounds on its size and on its rounding error, by the same recurrence in
    /// magnitudes. Once that halves the larger of two terms, it bounds the rest of the series.
    fn step(&self, state: &State, h: &Int) -> State {
        let (bits, lambda, State { x, y, slope, .. }) = (self.bits, self.lambda as f64, state);
        let g = (h << (2 * bits)).quo(&(&self.one_squared - x * x));
        // Each of these is within 3 units.
        let (a, b) = ((x * &g) >> (bits - 1), (h * &g) >> bits);
        let (a_size, b_size, y_size) = (self.size(&a), self.size(&b), self.size(y));
        let mut terms = [slope.clone(), (&a * slope - &g * y * self.lambda) >> (bits + 1)];
        let mut sizes =
            [self.size(slope), a_size * self.size(slope) + lambda * self.size(&g) * y_size];
        let mut errors = [0.0, 3.0 * sizes[0] + lambda * y_size + 1.0];
        let (mut sum, mut rate) = (&terms[0] + &terms[1], &terms[0] + &terms[1] * 2);
        let mut error = 2.0 * errors[1];
        for k in 1u64.. {
            let (divisor, pull) = ((k + 1) * (k + 2), (k * (k + 1)) as i64 - self.lambda as i64);
            let is_tail = a_size + b_size * (lambda / divisor as f64).max(1.0) <= 0.5;
            if is_tail && terms.iter().all(|term| term.bit_length() <= 3) {
                error += (8.0 + errors[0].max(errors[1])) * (2 * k + 12) as f64;
                break;
            }
            let next = ((&a * &terms[1] * ((k + 1) * (k + 1)) + &b * &terms[0] * pull) >> bits)
                .quo(&divisor.into());
            let c = pull.abs() as f64 / divisor as f64;
            errors = [
                errors[1],
                a_size * errors[1] + b_size * c * errors[0] + 3.0 * (sizes[1] + c * sizes[0]) + 2.0,
            ];
            sizes = [sizes[1], a_size * sizes[1] + b_size * c * sizes[0]];
            error += (k + 2) as f64 * errors[1];
            sum += &next;
            rate += &next * (k + 2);
            terms.swap(0, 1);
            terms[1] = next;
        }
        // `error` bounds that of the slope, and |h| times it that of y.
        let error = state.error + 1.001 * (lambda.sqrt() * (self.size(h) * error + 1.0) + error);
        State { x: x + h, y: y + ((h * sum) >> bits), slope: rate, error }
    }

    /// The root near `state`, w there, and the radius of each.
    fn root(&self, mut state: State) -> Result<(Int, Int, [Int; 2]), Error> {
        let (bits, one) = (self.bits, Int::ONE << self.bits);
        for _ in 0..MOST_NEWTON_STEPS {
            let gap = (&self.one_squared - &state.x * &state.x) >> bits;
            let error = Int::from(state.error.ceil() as u128);
            if state.y.abs() <= error {
                // Where λ(1 − x²) ≥ 1, the error of y is at most N.
                let (w, delta) = ((&gap * &state.slope) >> bits, &error * 8);
                let doubt = &delta * self.lambda + &error + (state.slope.abs() >> bits) + 2;
                if &gap * self.lambda >= one && w.abs() - &doubt >= &one >> 1 && doubt <= &one >> 2
                {
                    return Ok((state.x, w, [delta, doubt]));
                }
                break;
            }
            let (h, _) = (-&state.y << bits).checked_quo_rem(&state.slope)?;
            if h.abs() > (&one - &state.x) >> 3 || &state.x + &h < Int::ZERO {
                break;
            }
            state = self.step(&state, &h);
            state.error *= 1.1;
        }
        Err(Error::undecided("a node of the Gauss rule could not be proved"))
    }
}

#[cfg(test)]
mod tests {
    use numtower::Ordered;

    use super::super::{Nodes, gauss};
    use super::*;
    use crate::basis::Legendre;

    /// The weight is 2(1 − x²)/(n·Pₙ₋₁(x))².
    #[test]
    fn the_march_agrees_with_the_general_solver() {
        for (n, digits) in [(2, 5), (3, 40), (4, 300), (7, 20), (32, 30), (75, 60)] {
            let weight = |x: &Sci, p: &Sci| ((Sci::ONE - x * x) * 2).checked_div(&(p * n).pow(2));
            let plain = gauss::nodes(Legendre, n, digits + 30, &Context::new(), weight).unwrap();
            let fast = Nodes::mirrored(nodes(n, digits, &Context::new()).unwrap());
            assert_eq!(fast.points.len() as u64, n);
            let all = |nodes: Nodes| nodes.points.into_iter().chain(nodes.weights);
            for (fast, plain) in all(fast).zip(all(plain)) {
                assert!(
                    fast.certain_cmp(&plain).is_none_or(|order| order.is_eq()),
                    "{fast:?} {plain:?}"
                );
                assert!(fast.radius() < Sci::exact(1, -(digits as i64)));
            }
        }
    }
}
