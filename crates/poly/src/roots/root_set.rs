//! The size of a polynomial near a point, from its roots or from the sizes of its terms.

use num_complex::Complex64;
use numtower::{Complex, Int, Rat};

use super::binary::{Ball, Point, Wide, WideComplex};
use super::prove::Disc;

/// All the roots of a polynomial.
pub(super) struct RootSet<'a>(Vec<Known<'a>>);

/// A root, or the mirror image of one.
struct Known<'a> {
    ball: &'a Ball,
    is_image: bool,
    place: WideComplex,
    multiplicity: u64,
}

/// The distance from a point to a root is within `blur` of `distance`.
pub(super) struct Neighbour {
    /// The root less the point, also within `blur`.
    pub offset: WideComplex,
    pub distance: Wide,
    pub blur: Wide,
    pub multiplicity: u64,
}

impl<'a> RootSet<'a> {
    /// From discs and their multiplicities. A disc that counts 0 times is left out.
    pub fn new(roots: impl Iterator<Item = (&'a Disc, u64)>) -> Self {
        let mut known = Vec::new();
        for (Disc { ball, is_mirrored }, multiplicity) in roots.filter(|root| root.1 > 0) {
            let place = ball.center.approximate();
            known.push(Known { ball, is_image: false, place, multiplicity });
            if *is_mirrored {
                known.push(Known { ball, is_image: true, place: place.conj(), multiplicity });
            }
        }
        Self(known)
    }

    /// Each of two approximations is off by 2⁻⁵² of its size, and an exact difference likewise.
    pub fn seen_from(&self, point: &Point) -> Vec<Neighbour> {
        let (place, size) = (point.approximate(), point.abs());
        let neighbour = |root: &Known<'_>| {
            let (mut offset, mut blurred) = (root.place - place, size);
            let mut distance = offset.abs();
            if distance.exponent() < size.exponent() - 20 {
                let center = &root.ball.center;
                let exact = if root.is_image { &center.conj() - point } else { center - point };
                (offset, distance, blurred) = (exact.approximate(), exact.abs(), Wide::ZERO);
            }
            let blur = (blurred + distance).shifted(-49) + root.ball.radius;
            Neighbour { offset, distance, blur, multiplicity: root.multiplicity }
        };
        self.0.iter().map(neighbour).collect()
    }
}

/// A ball around a fraction, to so many bits.
pub(super) fn ball_of(value: &Rat, bits: i64) -> Ball {
    let whole = |value: &Int| Ball::from(Point::real(value.clone()));
    whole(value.numer()).div(&whole(value.denom()), bits + 4).expect("a denominator is not zero")
}

/// The modulus, within a few roundings.
pub(super) fn size(value: &Complex<Rat>) -> Wide {
    let whole = |value: &Int| Point::real(value.clone()).approximate();
    let part = |part: &Rat| whole(part.numer()) / whole(part.denom());
    (part(&value.re) + WideComplex::new(Complex64::I, 0) * part(&value.im)).abs()
}

/// An upper bound on Σ size·xᵖᵒʷᵉʳ, for terms by rising power.
pub(super) fn majorant(terms: &[(u64, Wide)], x: Wide) -> Wide {
    let (x, mut above) = (x.up(), terms.last().map_or(0, |term| term.0));
    let sum = terms.iter().rev().fold(Wide::ZERO, |sum, &(power, size)| {
        sum * x.pow(std::mem::replace(&mut above, power) - power) + size
    });
    (sum * x.pow(above)).up()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::roots::binary::samples::{config, exact, point, rational};

    proptest! {
        #![proptest_config(config(200))]

        #[test]
        fn a_distance_is_within_its_blur(
            here in point(2, -9..9),
            offset in point(2, -120..20),
            depth in 0..200i64,
        ) {
            let radius = offset.abs().shifted(-depth);
            let disc = Disc { ball: Ball { center: &here + &offset, radius }, is_mirrored: true };
            for (from, is_image) in [(here.clone(), false), (here.conj(), true)] {
                let seen = RootSet::new([(&disc, 1)].into_iter()).seen_from(&from);
                let Neighbour { distance, blur, .. } = seen[usize::from(is_image)];
                let (distance, slack) = (rational(distance), rational(blur.up()) - rational(radius));
                let (low, high) = ((&distance - &slack).max(Rat::from(0)), &distance + &slack);
                let square = exact(&offset).abs_squared();
                prop_assert!(slack >= 0 && &low * &low <= square && square <= &high * &high);
                prop_assert!(blur <= radius.up() + offset.abs().shifted(-25));
            }
        }
    }

    #[test]
    fn a_majorant_is_just_above_the_sum() {
        let terms = [(2, 3.0), (3, 5.0), (7, 0.5)].map(|(power, size)| (power, Wide::new(size, 0)));
        let (bound, sum) =
            (majorant(&terms, Wide::new(3.0, 0)), Wide::new(27.0 + 135.0 + 1093.5, 0));
        assert!(sum < bound && bound < sum * 1.000_001);
        assert_eq!(size(&Complex::new(Rat::new(3, 8), Rat::new(-1, 2))), Wide::new(0.625, 0));
    }
}
