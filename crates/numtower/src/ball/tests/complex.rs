use super::{Samples, rational};
use crate::ball::{ComplexBall, Mag, Point};
use crate::{Complex, Field, Num, Rat};

impl Samples {
    /// A point whose larger part is about 2^top.
    fn complex(&mut self, words: i64, top: std::ops::Range<i64>) -> Point {
        let point = Point { re: self.integer(words), im: self.integer(words), exponent: 0 };
        Point { exponent: self.within(top) - point.bits(), ..point }
    }

    /// A disc, and a point on its edge.
    fn disc(&mut self) -> (ComplexBall, Complex<Rat>) {
        let directions = [(5, 0), (-5, 0), (0, 5), (3, 4), (-4, 3), (-3, -4), (4, -3)];
        let (center, (re, im)) = (self.complex(2, -40..40), directions[self.within(0..7) as usize]);
        let deepest = [1, 5, 150][self.within(0..3) as usize];
        let depth = self.within(0..deepest);
        let radius = if depth == 0 { Mag::ZERO } else { Mag::two_to(center.top() - depth) };
        let edge = exact(&center) + Complex::new(re, im).map(|x| Rat::new(x, 5) * rational(radius));
        (ComplexBall { center, radius }, edge)
    }
}

fn exact(point: &Point) -> Complex<Rat> {
    Complex::new(point.re.clone(), point.im.clone()).map(|part| Rat::dyadic(part, point.exponent))
}

fn holds(ball: &ComplexBall, value: &Complex<Rat>) -> bool {
    (exact(&ball.center) - value).abs_squared() <= rational(ball.radius).pow(2)
}

#[test]
fn every_operation_holds_its_exact_result() {
    let mut samples = Samples::new();
    for _ in 0..1_500 {
        let ((a, x), (b, y)) = (samples.disc(), samples.disc());
        let (bits, power) = (samples.within(1..140), samples.within(1..6) as u64);
        assert!(holds(&a.clone().add(b.clone(), bits), &(&x + &y)));
        assert!(holds(&a.mul(&b, bits), &(&x * &y)));
        assert!(holds(&a.pow(power, bits), &Num::pow(&x, power)));
        assert!(holds(&a.neg(), &-&x) && holds(&a.conj(), &x.conj()));
        assert!(exact(&(&a.center - &b.center)) == exact(&a.center) - exact(&b.center));
        if let Some(quotient) = a.div(&b, bits) {
            assert!(holds(&quotient, &x.checked_div(&y).unwrap()));
        }
        let (lower, upper) = (rational(a.lower()), rational(a.upper()));
        assert!(lower.pow(2) <= x.abs_squared() && x.abs_squared() <= upper.pow(2));
    }
}

#[test]
fn operations_on_points_have_the_bits_asked_for() {
    let mut samples = Samples::new();
    for _ in 0..1_500 {
        let (a, b) = (samples.complex(3, -9..9), samples.complex(3, -9..9));
        if a.is_zero() || b.is_zero() {
            continue;
        }
        let (bits, larger) = (samples.within(1..300), a.abs().max(b.abs()));
        let (a, b) = (ComplexBall::from(a), ComplexBall::from(b));
        let quotient = a.div(&b, bits).unwrap();
        assert!(quotient.radius <= quotient.center.abs().shifted(-bits));
        assert!(holds(&quotient, &exact(&a.center).checked_div(&exact(&b.center)).unwrap()));
        for (result, size) in [(a.mul(&b, bits), a.upper() * b.upper()), (a.add(b, bits), larger)] {
            assert!(result.radius <= size.shifted(3 - bits) && result.center.bits() <= bits + 2);
        }
    }
}

#[test]
fn the_size_of_a_long_point_is_bounded_closely() {
    let mut samples = Samples::new();
    for _ in 0..300 {
        let ball = ComplexBall::from(samples.complex(24, -2000..2000));
        let (lower, upper) = (rational(ball.lower()), rational(ball.upper()));
        let square = exact(&ball.center).abs_squared();
        assert!(lower.pow(2) <= square && square <= upper.pow(2));
        assert!(upper <= lower * Rat::new(1_000_001, 1_000_000));
    }
}
