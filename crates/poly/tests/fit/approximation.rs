use numtower::{Elementary, ErrorKind, Rat, Sci};
use poly::fit::Approximation;

#[test]
fn the_coefficients_of_exp_are_bessel_values() {
    // cₖ = 2·Iₖ(1), and Iₖ(1) = Σ 1/(2^(2m + k)·m!·(m + k)!).
    let factorial = numtower::Int::factorial;
    let bessel = |k: u64| {
        (0..30).fold(Rat::from(0), |sum, m| {
            sum + Rat::new(1, (factorial(m) * factorial(m + k)) << (2 * m + k))
        })
    };
    let p = Approximation::on(-1, 1).digits(40).try_of(Sci::exp).unwrap();
    assert!((28..36).contains(&p.degree().unwrap()));
    for k in 1..10 {
        let error = p.coefficient(k).value().unwrap() - bessel(k) * 2;
        assert!(error.abs() < Rat::decimal(numtower::Int::ONE, -40));
    }
}

#[test]
fn runges_function_is_matched_across_the_interval() {
    let runge = |x: &f64| 1.0 / (1.0 + x * x);
    let p = Approximation::on(-5, 5).of(runge).unwrap();
    assert!((150..200).contains(&p.degree().unwrap()));
    assert!(
        (-500..=500).map(|k| f64::from(k) / 100.0).all(|x| (p.eval(x) - runge(&x)).abs() < 1e-13)
    );
}

#[test]
fn a_polynomial_is_reproduced_in_the_users_own_x() {
    let p =
        Approximation::on(2, 6).degree(2).of(|x: &f64| x * x - 3.0).unwrap().to_power().unwrap();
    assert!(
        p.coefficients()
            .iter()
            .zip([-3.0, 0.0, 1.0])
            .all(|(c, expected)| (c - expected).abs() < 1e-12)
    );
    assert_eq!(Approximation::on(0, 1).of(|_: &f64| 7.0).unwrap().coefficients(), [7.0]);
    assert!(Approximation::on(0, 1).of(|_: &f64| 0.0).unwrap().is_zero());
}

#[test]
fn a_wave_that_hides_on_the_first_grid_is_found() {
    let p = Approximation::on(-1, 1).of(|x: &f64| 2.0 + (32.0 * f64::acos(*x)).cos()).unwrap();
    assert!((p.coefficient(32) - 1.0).abs() < 1e-13);
    let wave = Approximation::on(0, 1).of(|x: &f64| f64::sin(300.0 * x)).unwrap();
    assert!((wave.eval(0.3) - f64::sin(90.0)).abs() < 1e-11);
}

#[test]
fn failures_are_errors() {
    assert_eq!(
        Approximation::on(-1, 1).of(|x: &f64| x.abs()).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert!(
        Approximation::on(-1, 1)
            .degree(2)
            .of(|x: &f64| 1.0 / x)
            .unwrap_err()
            .message()
            .contains("inf")
    );
    assert!(Approximation::on(-1, 1).try_of(Sci::ln).is_err());
    assert!(Approximation::on(1, 1).of(|x: &f64| *x).is_err());
    assert_eq!(
        Approximation::on(0, 1).degree(u64::MAX).of(|x: &f64| *x).unwrap_err().kind(),
        ErrorKind::Limit
    );
}
