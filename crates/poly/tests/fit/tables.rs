//! Splines, Hermite and Lagrange interpolation, Neville's table and regression.

use numtower::{Context, Num, Number, Rat, Sci, certify};
use poly::Poly;
use poly::basis::Legendre;
use poly::fit::{Ends, Regression, Spline, hermite_differences, interpolate, lagrange, neville};

fn points(count: usize) -> [Vec<Rat>; 2] {
    let x: Vec<Rat> =
        [3, -2, 11, 0, 7, 8, 20].into_iter().take(count).map(|x| Rat::new(x, 3)).collect();
    let y = x.iter().map(|x| Rat::from(1) / (x * x + 2)).collect();
    [x, y]
}

#[test]
fn a_spline_meets_all_of_its_conditions() {
    let (first, last) = (Rat::new(1, 2), Rat::from(-3));
    for count in 2..=7 {
        for ends in [Ends::Natural, Ends::Clamped(first.clone(), last.clone()), Ends::NotAKnot] {
            let [x, y] = points(count);
            let spline = Spline::new(&x, &y, ends.clone()).unwrap();
            assert!(x.iter().zip(&y).all(|(x, y)| spline.eval(x) == *y));
            let at = |piece: usize, order, knot: usize| {
                spline.pieces()[piece].nth_derivative(order).eval(spline.knots()[knot].clone())
            };
            for knot in 1..count - 1 {
                assert!((0..=2).all(|order| at(knot - 1, order, knot) == at(knot, order, knot)));
            }
            let outer = |order| [at(0, order, 0), at(count - 2, order, count - 1)];
            match ends {
                Ends::Natural => assert_eq!(outer(2), [0, 0]),
                Ends::Clamped(a, b) => assert_eq!(outer(1), [a, b]),
                _ if count < 4 => {
                    assert_eq!(spline.pieces()[0].to_power().unwrap(), interpolate(&x, &y).unwrap())
                }
                _ => assert_eq!(outer(3), [at(1, 3, 1), at(count - 3, 3, 1)]),
            }
        }
    }
    assert!(
        Spline::new(&[1.0, 2.0, 1.0], &[0.0; 3], Ends::Natural)
            .unwrap_err()
            .message()
            .contains("twice")
    );
}

#[test]
fn every_form_gives_the_one_interpolant() {
    let [x, y] = points(6);
    let p = interpolate(&x, &y).unwrap();
    let terms = lagrange(&x)
        .unwrap()
        .into_iter()
        .zip(&y)
        .map(|(element, y)| element.to_power().unwrap() * y.clone());
    assert_eq!(terms.fold(Poly::<Rat>::zero(), |sum, term| sum + term), p);
    assert_eq!(neville(&x, &y, Rat::new(1, 7)).unwrap().rows()[5][5], p.eval(Rat::new(1, 7)));

    let jet = |x: &Rat, count: u64| {
        (0..count).map(|k| p.nth_derivative(k).eval(x.clone()) / k.max(1)).collect()
    };
    let table =
        hermite_differences(&x[..3], &[jet(&x[0], 1), jet(&x[1], 3), jet(&x[2], 2)]).unwrap();
    assert_eq!(table.poly().to_power().unwrap(), p);
}

#[test]
fn the_statistics_of_a_line_are_the_textbook_ones() {
    let [x, y] = points(7);
    let centered = |a: &[Rat], b: &[Rat]| {
        a.iter().zip(b).map(|(a, b)| a * b).sum::<Rat>()
            - a.iter().sum::<Rat>() * b.iter().sum::<Rat>() / 7
    };
    let (xx, xy, yy) = (centered(&x, &x), centered(&x, &y), centered(&y, &y));
    let slope_variance = (&yy - &xy * &xy / &xx) / 5 / &xx;
    let context = Context::new();
    // As balls, the data take the other route through the sums.
    for is_exact in [true, false] {
        let fit = certify::refine(30, &context, |working| {
            let number = |value: &Rat| {
                if is_exact { value.clone().into() } else { Number::from(value.to_sci(working)) }
            };
            let [x, y] = [&x, &y].map(|column| column.iter().map(number).collect::<Vec<_>>());
            Regression::new(&x, &y, None, &[1, 0], working, &context)?.errors_in(Legendre)
        })
        .unwrap();
        let holds = |x: Number, wanted: &Rat| {
            x.to_sci(30).is_ok_and(|x| x.contains(wanted) && x.radius() < Sci::exact(1, -30))
        };
        assert!(holds(fit.r_squared().unwrap().clone(), &(&xy * &xy / &xx / &yy)));
        assert!(holds(fit.standard_errors().unwrap()[1].pow(2), &slope_variance));
    }
    let [x, y] = [[-1, 1, 1], [1, 2, 3]].map(|column| column.map(Number::from));
    assert!(
        Regression::new(&x, &y, None, &[0, 2], 20, &context)
            .unwrap_err()
            .message()
            .contains("apart")
    );
}
