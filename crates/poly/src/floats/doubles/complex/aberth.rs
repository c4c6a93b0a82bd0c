//! The Ehrlich–Aberth iteration from the circles of the Newton polygon. Nothing here is trusted.

use num_complex::Complex64;

use super::super::arithmetic::Arithmetic;
use super::super::lanes::{LANES, Lanes};
use super::super::{U, rough_exp2, rough_log2, two_to};
use super::horner::{Points, Sums, Term, evaluate};

const ROUNDS: usize = 100;

/// A point rests after a step whose square is this part of the squared distance to 0 and to any other.
const SETTLED: f64 = two_to(-24);

/// Stands for a point's squared distance to itself.
const FAR: f64 = two_to(500);

/// A turn by the golden angle, of which any run of multiples is spread evenly.
const TURN: Complex64 = Complex64::new(-0.737_368_878_078_319_7, 0.675_490_294_261_523_8);

/// Fills `nodes` with one approximation for each root.
#[inline(always)]
pub(super) fn approximate<A: Arithmetic>(
    arithmetic: A,
    terms: &[Term],
    is_real: bool,
    nodes: &mut Vec<Complex64>,
) -> Option<()> {
    match terms {
        [b, a] => nodes.push(-b.value / a.value),
        [c, b, a] if is_real => nodes.extend(quadratic(a.value.re, b.value.re, c.value.re)),
        _ => {
            start(terms, nodes);
            return iterate(arithmetic, terms, nodes);
        }
    }
    Some(())
}

fn quadratic(a: f64, b: f64, c: f64) -> [Complex64; 2] {
    let discriminant = b * b - 4.0 * a * c;
    let root = discriminant.abs().sqrt();
    if discriminant < 0.0 {
        let z = Complex64::new(-b, root) / (2.0 * a);
        return [z, z.conj()];
    }
    let q = -0.5 * (b + root.copysign(b));
    [(q / a).into(), (c / q).into()]
}

/// An edge of the polygon from power i to power j puts j − i points where those terms balance.
fn start(terms: &[Term], nodes: &mut Vec<Complex64>) {
    let mut direction = Complex64::new(0.8, 0.6);
    while nodes.len() + 1 < terms.len() {
        let from = nodes.len();
        let (mut rise, mut run) = (f64::NEG_INFINITY, 1);
        for (length, term) in terms[from..].iter().enumerate().skip(1) {
            let height = rough_log2(term.size) - rough_log2(terms[from].size);
            if height * run as f64 >= rise * length as f64 {
                (rise, run) = (height, length);
            }
        }
        let radius = rough_exp2(-rise / run as f64);
        for _ in 0..run {
            nodes.push(direction * radius);
            direction *= TURN;
        }
    }
}

/// The points that still move are kept in front.
#[inline(always)]
fn iterate<A: Arithmetic>(arithmetic: A, terms: &[Term], nodes: &mut [Complex64]) -> Option<()> {
    let mut moving = nodes.len();
    for _ in 0..ROUNDS {
        let mut kept = 0;
        for first in (0..moving).step_by(LANES) {
            let (next, unrest) =
                step(arithmetic, terms, nodes, Points::load(&nodes[first..moving]));
            for lane in 0..LANES.min(moving - first) {
                nodes[first + lane] = nodes[kept];
                nodes[kept] = next.get(lane);
                kept += usize::from(unrest.0[lane] > 0.0);
            }
        }
        moving = kept;
        if moving == 0 {
            return Some(());
        }
    }
    None
}

/// The next points, and a number that is positive for those that must move again.
#[inline(always)]
fn step<A: Arithmetic>(
    arithmetic: A,
    terms: &[Term],
    nodes: &[Complex64],
    z: Points,
) -> (Points, Lanes) {
    let mut nearest = z.norm_sqr();
    let Sums { value, slope, magnitude } =
        evaluate::<A, false>(arithmetic, terms, z, nearest.map(f64::sqrt));
    // The attraction is −Σ 1/(z − node) over the other nodes.
    let mut attraction = Points::splat(Complex64::ZERO);
    for node in nodes {
        let apart = Points { re: Lanes::splat(node.re) - z.re, im: z.im - Lanes::splat(node.im) };
        let square = arithmetic.mul_add_lanes(apart.re, apart.re, apart.im * apart.im);
        let square = square.map(|square| if square == 0.0 { FAR } else { square });
        let inverse = Lanes::splat(1.0) / square;
        attraction.re = arithmetic.mul_add_lanes(apart.re, inverse, attraction.re);
        attraction.im = arithmetic.mul_add_lanes(apart.im, inverse, attraction.im);
        nearest = least(nearest, square);
    }
    let unit = Lanes::splat(1.0) / magnitude;
    let (value, slope) = (value.scaled(unit), slope.scaled(unit));
    let step = value.over(value.mul_add(arithmetic, attraction, slope));
    let above_noise = value.norm_sqr() - Lanes::splat(16.0 * U * U);
    let unrest = least(step.norm_sqr() - nearest * Lanes::splat(SETTLED), above_noise);
    (Points { re: z.re - step.re, im: z.im - step.im }, unrest)
}

#[inline(always)]
fn least(a: Lanes, b: Lanes) -> Lanes {
    Lanes::from_fn(|lane| if a.0[lane] < b.0[lane] { a.0[lane] } else { b.0[lane] })
}
