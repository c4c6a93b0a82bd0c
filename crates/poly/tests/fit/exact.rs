use numtower::{Complex, ErrorKind, Int, Limits, Num, Number, Rat};
use poly::basis::{Bernstein, Chebyshev, Hermite, Laguerre, Legendre, Newton, Recurrence};
use poly::fit::{LeastSquares, divided_differences, interpolate, interpolate_in, least_squares};
use poly::{Basis, Poly, Power};
use proptest::prelude::*;

use crate::samples::{Data, data, ints, scattered, seeded};

fn total(terms: impl Iterator<Item = Rat>) -> Rat {
    terms.fold(Rat::from(0), |sum, term| sum + term)
}

/// The fit is the same polynomial in this basis, and solves the normal equations there.
fn check_basis<B: Basis<Rat>>(data: &Data, basis: B, expected: &Poly<Rat>) {
    let problem = LeastSquares::new(&data.x, &data.y, data.degree).weights(&data.weights);
    let p = problem.fit_in(basis.clone()).unwrap().into_poly();
    assert_eq!(p.to_power().unwrap(), *expected);
    let equations = problem.normal_equations_in(basis.clone()).unwrap();
    for (row, right) in equations.matrix().iter().zip(equations.right_side()) {
        assert_eq!(total(row.iter().zip(p.coefficients()).map(|(a, c)| a * c)), *right);
    }
    let values = poly::vandermonde(&basis, &data.x, data.degree).unwrap();
    let last = data.degree as usize;
    let corner = total(values.iter().zip(&data.weights).map(|(row, w)| w * &row[0] * &row[last]));
    assert_eq!(equations.matrix()[0][last], corner);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_errors_are_orthogonal_to_every_power(data in data(6)) {
        let fit = LeastSquares::new(&data.x, &data.y, data.degree).weights(&data.weights).fit().unwrap();
        prop_assert!(fit.poly().degree() <= Some(data.degree));
        let errors: Vec<Rat> = data.x.iter().zip(&data.y).map(|(x, y)| y - fit.poly().eval(x)).collect();
        let rows = || errors.iter().zip(&data.x).zip(&data.weights);
        for k in 0..=data.degree {
            prop_assert_eq!(total(rows().map(|((error, x), w)| w * error * x.pow(k))), 0);
        }
        prop_assert_eq!(&total(rows().map(|((error, _), w)| w * error * error)), fit.residual());
    }

    #[test]
    fn every_basis_gives_the_same_polynomial(data in data(6)) {
        let p = LeastSquares::new(&data.x, &data.y, data.degree).weights(&data.weights).fit().unwrap().into_poly();
        check_basis(&data, Power::about(Rat::new(7, 3)), &p);
        check_basis(&data, Chebyshev, &p);
        check_basis(&data, Legendre.on(-3, 11).unwrap(), &p);
        check_basis(&data, Hermite, &p);
        check_basis(&data, Laguerre::default(), &p);
        check_basis(&data, Bernstein::new(data.degree as u32).on(1, 4).unwrap(), &p);
        check_basis(&data, Newton::new(data.x.clone()), &p);
    }

    #[test]
    fn an_interpolant_passes_through_its_points(data in data(6)) {
        let p = interpolate(&data.x, &data.y).unwrap();
        prop_assert!(p.degree() < Some(data.x.len() as u64));
        prop_assert_eq!(&data.x.iter().map(|x| p.eval(x)).collect::<Vec<_>>(), &data.y);
        prop_assert_eq!(&interpolate_in(Chebyshev, &data.x, &data.y).unwrap().to_power().unwrap(), &p);
        prop_assert_eq!(least_squares(&data.x, &data.y, data.x.len() as u64 - 1).unwrap().into_poly(), p);
    }

    #[test]
    fn each_divided_difference_has_its_closed_form(data in data(6)) {
        let table = divided_differences(&data.x, &data.y).unwrap();
        for (order, column) in table.columns().iter().enumerate() {
            for (first, entry) in column.iter().enumerate() {
                let span = first..=first + order;
                let term = |i: usize| span.clone().filter(|&j| j != i).fold(data.y[i].clone(), |q, j| q / (&data.x[i] - &data.x[j]));
                prop_assert_eq!(entry, &total(span.clone().map(term)));
            }
        }
    }
}

#[test]
fn a_bernstein_basis_is_raised_or_kept() {
    let (x, y) = (ints(&[0, 1, 2]), ints(&[0, 1, 4]));
    let fit =
        |degree| LeastSquares::new(&x, &y, 2).fit_in(Bernstein::new(degree)).unwrap().into_poly();
    assert_eq!(fit(0).to_string(), "B_2^2(x)");
    assert_eq!(fit(3).to_string(), "B_3^3(x) + (1/3)B_2^3(x)");
}

#[test]
fn complex_values_are_fitted_at_real_points_and_interpolated_anywhere() {
    let z = |re: i64, im: i64| Complex::new(Int::from(re), Int::from(im));
    let y = [z(0, 0), z(1, 2), z(1, 2)];
    let fit = least_squares(&[z(0, 0), z(1, 0), z(2, 0)], &y, 1).unwrap();
    assert_eq!(fit.poly().coefficient(1), Complex::new(Rat::new(1, 2), Rat::from(1)));
    assert_eq!(fit.residual().re, Rat::new(5, 6));
    let x = [z(0, 1), z(1, 0), z(0, -1)];
    assert_eq!(interpolate(&x, &[z(0, 0), z(2, 0), z(0, 0)]).unwrap().to_string(), "x^2 + 1");
    assert!(least_squares(&x, &y, 1).unwrap_err().message().contains("real"));
}

#[test]
fn bad_data_are_refused_with_the_cause() {
    let (x, y) = (ints(&[1, 1, 2]), ints(&[1, 2, 3]));
    let cause = |problem: LeastSquares<'_, Int>| problem.fit().unwrap_err().to_string();
    assert!(cause(LeastSquares::new(&x, &y, 2)).contains("degree 2 needs 3, and the data have 2"));
    assert!(cause(LeastSquares::new(&x, &y, u64::MAX)).contains("distinct"));
    assert!(cause(LeastSquares::new(&[], &[], 0)).contains("distinct"));
    assert!(cause(LeastSquares::new(&x, &y, 1).weights(&ints(&[1, 1, 0]))).contains("distinct"));
    assert!(
        cause(LeastSquares::new(&x, &y, 1).weights(&ints(&[1, -1, 1])))
            .contains("index 1 is negative")
    );
    assert!(cause(LeastSquares::new(&x, &y[1..], 1)).contains("length"));
    assert!(
        cause(LeastSquares::new(&x, &y, 1).limits(Limits::new().with_memory(10))).contains("limit")
    );
    assert!(interpolate(&x, &y).unwrap_err().message().contains("1 comes twice"));
    assert!(interpolate::<Int>(&[], &[]).is_err());
}

#[test]
fn fractions_that_would_be_too_long_are_refused_or_rounded() {
    let (x, y) = (scattered(150, 1), scattered(150, 123_456_789));
    let problem = LeastSquares::new(&x, &y, 100);
    assert_eq!(problem.fit().unwrap_err().kind(), ErrorKind::Limit);
    // Rounded coefficients leave the errors orthogonal to the constants, to within their radii.
    let p = problem.fit_to_digits(Power::default(), 200).unwrap().into_poly();
    assert!(
        p.coefficients()
            .iter()
            .all(|c| matches!(c, Number::Sci(c) if c.certain_digits() >= Some(200)))
    );
    let p = p.map(|c| c.to_rat(&Limits::new()).unwrap());
    let sum = total(x.iter().zip(&y).map(|(x, y)| y - p.eval(x)));
    assert!(sum.abs() < Rat::decimal(Int::ONE, -60));
}

#[test]
fn data_on_a_low_polynomial_are_exact_at_any_degree() {
    let x = scattered(150, 1);
    let y: Vec<_> = x.iter().map(|x| x * x - 1).collect();
    assert_eq!(least_squares(&x, &y, 100).unwrap().poly().to_string(), "x^2 - 1");
}

#[test]
fn many_rows_are_summed_in_parts() {
    // The line of least squares through (k, k²) for k from 0 to n is nx − n(n − 1)/6.
    let x: Vec<Int> = (0..=10_000).map(Int::from).collect();
    let y: Vec<Int> = x.iter().map(|x| x * x).collect();
    assert_eq!(least_squares(&x, &y, 1).unwrap().poly().coefficients(), [-16_665_000, 10_000]);
}
