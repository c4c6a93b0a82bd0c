use numtower::{ErrorKind, Limits, Number, Rat, Sci};
use poly::Poly;
use poly::analysis::{Kind, Point};
use proptest::prelude::*;

use crate::{composite, fraction, read, seeded, texts};

fn critical(text: &str, digits: u64) -> Vec<String> {
    texts(read(text).critical_points(digits).unwrap())
}

#[test]
fn flat_points_get_their_kinds() {
    assert_eq!(critical("x^4", 5), ["minimum at (0, 0)"]);
    assert_eq!(critical("1 - x^1000000000", 5), ["maximum at (0, 1)"]);
    assert_eq!(
        critical("3x^5 - 5x^3", 5),
        ["maximum at (-1, 2)", "saddle at (0, 0)", "minimum at (1, -2)"]
    );
    assert_eq!(
        critical("(x^2 - 2)^3", 3),
        ["saddle at (-1.41, 0)", "minimum at (0, -8)", "saddle at (1.41, 0)"]
    );
    assert!(critical("x^3 + x", 5).is_empty() && critical("2x", 5).is_empty());
    assert!(
        matches!(read("3").critical_points(5), Err(error) if error.kind() == ErrorKind::Undefined)
    );
}

#[test]
fn values_keep_their_digits_through_cancellation() {
    // At x = ±√2 the value is ∓4√2.
    assert_eq!(
        critical("x^3 - 6x", 8),
        ["maximum at (-1.4142136, 5.6568542)", "minimum at (1.4142136, -5.6568542)"]
    );
    // The minimum moves by less than 10^-100, so its value is √2/10^100 to far more than five digits.
    assert_eq!(critical("(x^2 - 2)^2 + x/10^100", 5)[2], "minimum at (1.4142, 1.4142E-100)");
}

#[test]
fn a_value_on_a_rounding_tie_is_exact() {
    assert_eq!(critical("(x^2 - 2)^2 + 5/2", 1)[0], "minimum at (-1., 5/2)");
}

#[test]
fn a_rational_value_is_recognised_at_any_scale() {
    // At x² = 3/14, 7x⁴ - 3x² is -9/28.
    for scale in ["1", "1e-60", "1e60"] {
        let points = read(&format!("(7x^4 - 3x^2) * {scale}")).critical_points(300).unwrap();
        assert_eq!(*points[0].y(), Number::from(Rat::new(-9, 28) * scale.parse::<Rat>().unwrap()));
    }
}

#[test]
fn a_leading_coefficient_that_may_be_zero_is_undecided() {
    let p: poly::Poly<numtower::Sci> = "(0.0±0.1)x^3 + 1".parse().unwrap();
    assert_eq!(p.critical_points(5).unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(p.inflection_points(5).unwrap_err().kind(), ErrorKind::Undecided);
}

#[test]
fn chebyshev_extrema_all_tie() {
    let extrema = read("T_12(x)").extrema_on(-1, 1, 10).unwrap();
    assert_eq!((extrema.greatest().count(), extrema.least().count()), (7, 6));
    assert!(
        extrema.greatest().all(|point| *point.y() == 1)
            && extrema.least().all(|point| *point.y() == -1)
    );
    assert_eq!(extrema.points().iter().filter(|point| point.is_endpoint()).count(), 2);
}

#[test]
fn irrational_ties_are_proved() {
    let count = |text: &str, from: i64, to: i64| {
        read(text).extrema_on(from, to, 5).unwrap().least().count()
    };
    assert_eq!(count("(x-1)^60 - 3(x-1)^4 - 5(x-1)^2", -1, 3), 2);
    // u³ - 6u is least at u = √2, which u = x³ - 3x takes three times.
    assert_eq!(count("(x^3 - 3x)^3 - 6(x^3 - 3x)", -2, 2), 3);
    assert_eq!(count("(8T_7(x)^3 - 12T_7(x))/7", -1, 1), 7);
    assert_eq!(count("(x^3 - 3x)^3 - 6(x^3 - 3x) + x/10^80", -2, 2), 1);
}

#[test]
fn the_ends_of_an_interval() {
    let points = read("x^3 - 3x").extrema_on(-1, Rat::new(1, 2), 5).unwrap();
    assert_eq!(texts(points.points()), ["maximum at (-1, 2)", "minimum at (1/2, -11/8)"]);
    assert!(
        matches!(read("x").extrema_on(1, 1, 5), Err(error) if error.kind() == ErrorKind::Undefined)
    );
}

#[test]
fn inflections_need_a_change_of_sign() {
    let points = |text| texts(read(text).inflection_points(4).unwrap());
    assert!(points("x^4").is_empty() && points("x").is_empty() && points("0").is_empty());
    assert_eq!(
        points("x^4 - 12x^2"),
        ["inflection at (-1.414, -20)", "inflection at (1.414, -20)"]
    );
}

#[test]
fn measured_coefficients_widen_the_points() {
    let p: Poly<Sci> = "x^2 - 3.000x + 1.0".parse().unwrap();
    let point = &p.critical_points(20).unwrap()[0];
    let [x, y] = [point.x(), point.y()].map(|number| number.to_sci(20).unwrap());
    // The vertex of x² - 3.0005x + 0.95.
    let vertex = Rat::new(30_005, 20_000);
    assert!(x.contains(&vertex) && y.contains(&(Rat::new(95, 100) - &vertex * &vertex)));
    assert!(x.precision() <= Some(4) && y.precision() <= Some(2));
}

fn stored(number: &Number) -> Rat {
    number.to_rat(&Limits::new()).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_sample_passes_the_global_extrema(p in composite(), from in fraction(), width in 1..9i64) {
        let extrema = p.extrema_on(from.clone(), &from + width, 12).unwrap();
        let reach = |point: &Point| point.y().radius().value().unwrap();
        let (low, high) = (extrema.least().next().unwrap(), extrema.greatest().next().unwrap());
        prop_assert_eq!((low.kind(), high.kind()), (Kind::Minimum, Kind::Maximum));
        for step in 0..=48 {
            let y = p.eval(&from + Rat::new(step * width, 48));
            prop_assert!(stored(low.y()) - reach(low) <= y && y <= stored(high.y()) + reach(high));
        }
    }

    #[test]
    fn kinds_match_the_slopes_between_the_points(p in composite()) {
        let points = p.critical_points(12).unwrap();
        let mut places: Vec<Rat> = points.iter().map(|point| stored(point.x())).collect();
        let far = p.root_bounds().unwrap().cauchy() * 2;
        places.insert(0, -&far);
        places.push(far);
        let slopes: Vec<i32> = places.windows(2).map(|ends| p.derivative().eval((&ends[0] + &ends[1]) / 2).sign()).collect();
        for (point, sides) in points.iter().zip(slopes.windows(2)) {
            let expected = [Kind::Maximum, Kind::Saddle, Kind::Minimum][(2 + sides[1] - sides[0]) as usize / 2];
            prop_assert_eq!(point.kind(), expected);
        }
    }
}
