//! Each method shows the order of convergence that theory gives it.

use numtower::{Complex, Rat, Sci};
use poly::Poly;
use poly::iterate::{Ending, Function, Method, Report};

use crate::{DOTTIE, at, formula, real_root};

fn converged(text: &str, method: Method<Sci>, digits: u64) -> Report<Sci> {
    let report = formula(text).run(method).digits(digits).report();
    assert_eq!(report.ending(), &Ending::Converged, "{text}");
    report
}

#[track_caller]
fn assert_near(observed: Option<f64>, wanted: f64, within: f64) {
    assert!((observed.unwrap() - wanted).abs() <= within, "{observed:?} is not {wanted}");
}

#[test]
fn methods_for_any_function_have_their_orders() {
    let (f, g) = ("cos(x) - x", "cos(x)");
    let runs = [
        (f, Method::bisection(at("0"), at("1")), 30, 1.0),
        (f, Method::false_position(at("0"), at("1")), 30, 1.0),
        (g, Method::fixed_point(at("1")), 30, 1.0),
        (g, Method::aitken(at("1")), 30, 1.0),
        (g, Method::steffensen(at("1")), 500, 2.0),
        (f, Method::secant(at("0"), at("1")), 500, 1.618),
        (f, Method::muller(at("0"), at("1/2"), at("1")), 500, 1.839),
        (f, Method::newton(at("1")), 500, 2.0),
        (f, Method::halley(at("1")), 500, 3.0),
    ];
    for (text, method, digits, order) in runs {
        let report = converged(text, method, digits);
        assert_near(report.order(), order, 0.02);
        assert_eq!(real_root(&report).to_string()[..29], DOTTIE[..29]);
    }
}

#[test]
fn linear_methods_have_their_rates() {
    // |g'| at the fixed point is sin 0.739085… = 0.673612…
    let rate = |text, method| converged(text, method, 20).rate();
    assert_near(rate("cos(x) - x", Method::bisection(at("0"), at("1"))), 0.5, 1e-4);
    assert_near(rate("cos(x)", Method::fixed_point(at("1"))), 0.673612, 1e-4);
    assert_near(rate("cos(x)", Method::aitken(at("1"))), 0.673612 * 0.673612, 1e-4);
}

#[test]
fn brent_is_superlinear_and_safe() {
    let report = converged("cos(x) - x", Method::brent(at("0"), at("1")), 500);
    assert_near(report.order(), 1.75, 0.25);
    // False position crawls here, and the secant method leaves the bracket.
    let report = converged("x^20 - 1/2", Method::brent(at("0"), at("5")), 30);
    assert!(report.steps().len() < 40);
    assert!(report.steps().iter().all(|step| (at("0")..at("5")).contains(step.x())));
}

#[test]
fn a_multiple_root_makes_newton_linear_unless_its_multiplicity_is_known() {
    let triple = "x^6 - 6x^4 + 12x^2 - 8";
    let plain = converged(triple, Method::newton(at("2")), 30);
    assert_near(plain.order(), 1.0, 0.01);
    assert_near(plain.rate(), 2.0 / 3.0, 0.001);
    let told = converged(triple, Method::newton_with_multiplicity(at("2"), 3), 100);
    assert_near(told.order(), 2.0, 0.05);
    assert!(
        real_root(&told).to_string().starts_with("1.41421356237309504880168872420969807856967")
    );
}

#[test]
fn newton_is_cubic_at_an_inflection() {
    assert_near(converged("sin(x)", Method::newton(at("3")), 500).order(), 3.0, 0.05);
}

#[test]
fn methods_for_polynomials_have_their_orders() {
    let p: Poly<Rat> = "x^3 - 2x - 5".parse().unwrap();
    let p = Function::<Complex<Sci>>::polynomial(&p).unwrap();
    let report = p.run(Method::laguerre(at("-1").into())).digits(500).report();
    assert_near(report.order(), 3.0, 0.05);
    assert!(report.root().unwrap().to_string().starts_with("-1.0472757407711632957411932702896"));

    let starts = p.circle_of_starts().unwrap();
    let reports = p.durand_kerner(starts).unwrap().digits(500).reports();
    reports.iter().for_each(|report| assert_near(report.order(), 2.0, 0.05));
    let real = reports.iter().filter(|report| report.root().unwrap().value().is_real());
    assert_eq!((reports.len(), real.count()), (3, 1));
}

#[test]
fn a_good_start_keeps_its_digits() {
    let start = at("1.414213562373095048801688724209698078569671875376948");
    let report = converged("x^2 - 2", Method::newton(start), 200);
    assert!(report.steps()[0].correct_digits() > Some(100.0));
}

#[test]
fn newton_doubles_its_working_precision() {
    let report = converged("x^2 - 2", Method::newton(at("1")), 2000);
    let precisions: Vec<u64> =
        report.steps().iter().map(|step| step.precision().unwrap()).collect();
    assert!(precisions[0] <= 30 && precisions.iter().filter(|&&digits| digits > 2000).count() <= 2);
    let doublings =
        precisions.windows(2).filter(|pair| (17..=23).contains(&(10 * pair[1] / pair[0])));
    assert!(doublings.count() >= 4, "{precisions:?}");
}
