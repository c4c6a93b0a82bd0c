//! Each way in which a run can end is told apart, in `Sci` and in `f64`.

use numtower::{ErrorKind, Limits, Ordered, Rat};
use poly::Poly;
use poly::iterate::{Ending, Function, Iterand, Method};

use crate::{at, formula, real_root};

fn failures<T: Iterand + numtower::Elementary + Ordered>(at: fn(&str) -> T) {
    let runs = [
        ("x^3 - 2x + 2", Method::newton(at("0")), Ending::Cycle { period: 2 }),
        ("x^3 - 2x + 2", Method::newton(at("1/10")), Ending::Cycle { period: 2 }),
        ("3.5x(1 - x)", Method::fixed_point(at("1/2")), Ending::Cycle { period: 4 }),
        ("atan(x)", Method::newton(at("2")), Ending::Diverged),
        ("cbrt(x)", Method::newton(at("1")), Ending::Diverged),
        ("x*exp(-x)", Method::newton(at("2")), Ending::Diverged),
        ("1/x", Method::newton(at("1")), Ending::Diverged),
        ("exp(x)", Method::fixed_point(at("1")), Ending::Diverged),
        ("x^2 - 1", Method::newton(at("0")), Ending::ZeroDerivative),
        ("x^2 - 1", Method::halley(at("0")), Ending::ZeroDerivative),
        ("x^2 - 1", Method::secant(at("-2"), at("2")), Ending::ZeroDerivative),
        ("x^2 + 1", Method::newton(at("2")), Ending::Stalled),
        ("x^2 + 1", Method::bisection(at("0"), at("1")), Ending::NoSignChange),
        ("x^2 + 1", Method::brent(at("0"), at("1")), Ending::NoSignChange),
        ("floor(x^2) - 3/2", Method::bisection(at("1"), at("2")), Ending::Jump),
    ];
    for (text, method, ending) in runs {
        let report = text.parse::<Function<T>>().unwrap().run(method).report();
        assert_eq!(report.ending(), &ending, "{text}");
        assert!(report.root().is_none() && report.order().is_none(), "{text}");
    }
    for (text, a, b) in
        [("1/x", "-1", "2"), ("1/x", "-1", "1"), ("tan(x)", "1", "2"), ("x/(x^2 - 2)", "1", "2")]
    {
        for method in [Method::bisection, Method::false_position, Method::brent] {
            for digits in [2, 32] {
                let run = text.parse::<Function<T>>().unwrap().run(method(at(a), at(b)));
                assert_eq!(run.digits(digits).report().ending(), &Ending::Pole, "{text}");
            }
        }
    }
}

#[test]
fn failures_are_told_apart_in_sci() {
    failures(at);
}

#[test]
fn failures_are_told_apart_in_floats() {
    failures(|text| at(text).to_f64());
}

#[test]
fn a_near_miss_is_no_root() {
    for digits in [1, 3, 32] {
        let run = formula("x^2 - 2x + 1.000001").run(Method::newton(at("2"))).digits(digits);
        assert!(run.report().ending().is_failure());
    }
    // The second secant is so steep that its step is tiny, far from the root.
    let report = formula("exp(x) - 2").run(Method::secant(at("0"), at("200"))).digits(6).report();
    assert!(report.root().is_none_or(|root| root.to_string() == "0.693147"));
}

#[test]
fn a_distant_root_is_not_taken_for_divergence() {
    let report = formula("ln(x) - 200").run(Method::newton(at("1"))).digits(6).report();
    assert_eq!(real_root(&report).to_string(), "7.22597E86");
}

#[test]
fn stopping_on_request_is_no_failure() {
    let report = formula("x^2 - 2").run(Method::newton(at("1"))).iterations(3).report();
    assert_eq!((report.ending(), report.steps().len()), (&Ending::Stopped, 3));
    // 577/408 is 1.414215686, and the root 1.414213562: they round alike to five digits.
    assert_eq!(real_root(&report).to_string(), "1.4142");
    assert_eq!(format!("{:.1}", report.steps()[2].correct_digits().unwrap()), "5.8");
    let lost = formula("x^2 + 1").run(Method::newton(at("2"))).iterations(300).report();
    assert!(!lost.ending().is_failure() && lost.root().is_none());
}

#[test]
fn leaving_the_domain_is_reported() {
    let report = formula("ln(x)").run(Method::newton(at("3"))).report();
    assert!(
        matches!(report.ending(), Ending::Failed(error) if error.kind() == ErrorKind::Undefined)
    );
    assert!(report.steps()[0].residual().is_none());
}

#[test]
fn limits_end_a_run() {
    let is_limit = |ending: &Ending| matches!(ending, Ending::Failed(error) if error.kind() == ErrorKind::Limit);
    let newton = || formula("x^2 - 2").run(Method::newton(at("1")));
    assert!(is_limit(newton().digits(u64::MAX).report().ending()));
    assert!(is_limit(
        formula("x^2 - 2")
            .run(Method::bisection(at("1"), at("2")))
            .digits(500_000)
            .report()
            .ending()
    ));
    assert!(is_limit(formula("exp(x)*exp(x)").run(Method::newton(at("2e19"))).report().ending()));
    let exact = Function::polynomial(&"x^2 + 1".parse::<Poly<Rat>>().unwrap()).unwrap();
    let run = exact.run(Method::newton(Rat::from(2))).limits(Limits::new().with_exact_digits(1000));
    assert!(is_limit(run.report().ending()));
}

#[test]
fn a_step_that_is_right_to_its_last_digit_is_no_standstill() {
    for text in ["x - 1/3", "x - 1/3 + (x - 1/3)^2/10^30", "x - 1/3 + (x - 1/3)^2/10^300"] {
        let f: Function<numtower::Sci> = text.parse().unwrap();
        for method in [Method::newton, Method::halley] {
            let report = f.run(method(1.into())).digits(100).report();
            assert_eq!(
                report.root().unwrap().to_string(),
                format!("0.{}", "3".repeat(100)),
                "{text}"
            );
        }
    }
}

#[test]
fn an_estimate_covers_the_rounding_noise_of_a_closure() {
    // (x - 1/3)², multiplied out, is noise within about 1e-8 of its root.
    let f = Function::new(|x| Ok(&x * &x - &x * (2.0 / 3.0) + 1.0 / 9.0));
    let report = f.run(Method::newton(1.0)).report();
    let root = report.root().unwrap().value().to_sci(20).unwrap();
    assert!(root.contains(&numtower::Rat::new(1, 3)) && root.radius() < 1e-6, "{root:?}");
}

#[test]
fn muller_shows_its_order_within_a_few_steps() {
    for text in ["cos(x) - x", "x^3 - 2x - 5", "exp(x) - 3"] {
        let f: Function<numtower::Complex<numtower::Sci>> = text.parse().unwrap();
        let [a, b, c] = [10, 15, 20].map(|tenths| numtower::Sci::exact(tenths, -1).into());
        let order = f.run(Method::muller(a, b, c)).digits(16).report().order().unwrap();
        assert!((1.75..1.89).contains(&order), "{text}: {order}");
    }
}
