//! Polynomials with irrational constants, and the context that every long computation takes.

use std::ops::ControlFlow;
use std::sync::{Arc, OnceLock};

use numtower::{Context, ErrorKind, Limits, Number, Rat, Sci};
use poly::analysis::{FactorOptions, Over};
use poly::fit::LeastSquares;
use poly::iterate::{Ending, Function, Method};
use poly::roots::{Region, Root, RootOptions};
use poly::{Formula, Poly, Power, Reader};

fn formula(text: &str) -> Formula {
    text.parse().unwrap()
}

fn listed(roots: &[Root]) -> Vec<(String, u64, bool)> {
    roots.iter().map(|root| (root.to_string(), root.multiplicity(), root.is_decided())).collect()
}

#[test]
fn every_digit_is_of_the_polynomial_itself() {
    let sqrt_pi = "1.77245385090551602729816748334114518279754945612238712821381";
    assert_eq!(formula("x^2 - pi").roots(60).unwrap()[1].to_string(), sqrt_pi);
    let close = formula("(x - pi)(x - pi - 10^-10)^2").roots(3).unwrap();
    let wanted = [("3.14159265359".into(), 1, true), ("3.14159265369".into(), 2, true)];
    assert_eq!(listed(&close), wanted);
    assert_eq!(formula("(x - e)(x + e)").expand(4).unwrap().coefficient(0).to_string(), "-7.389");
}

#[test]
fn typed_powers_are_not_multiplied_out() {
    let roots = formula("-2(x - pi)^1000000000(x^2 - 1)^7T_1(x)(x - 1)/3").roots(5).unwrap();
    let wanted = [("-1", 7), ("0", 1), ("1", 8), ("3.1416", 1_000_000_000)];
    assert_eq!(listed(&roots), wanted.map(|(root, count)| (root.into(), count, true)));
    // Two factors share ±√2.
    assert_eq!(formula("(x^2 - 2)^3(x^4 - 4)").roots(5).unwrap()[0].multiplicity(), 4);
    let factoring =
        formula("(2x - 2)^3(x^2 - 1)^500000").factor_with(&FactorOptions::new()).unwrap();
    assert_eq!(factoring.to_string(), "8(x - 1)^500003(x + 1)^500000");
    let points = formula("5 - (x - pi)^800").critical_points(5).unwrap();
    assert_eq!(
        (points[0].to_string(), points.is_decided()),
        ("maximum at (3.1416, 5)".into(), true)
    );
    assert_eq!(formula("(x - 1)(y - 1)").roots(5).unwrap_err().position(), Some(8));
}

#[test]
fn what_no_precision_decides_is_said() {
    let context = Context::new().with_limits(Limits::new().with_precision(200));
    let real = RootOptions::new().digits(5).context(context.clone()).within(Region::real(..));
    let double = formula("x^2 - 2sqrt(2)x + 2").roots_with(&real).unwrap();
    assert!(
        matches!(&double[..], [root] if root.multiplicity() == 2 && !root.is_decided() && root.may_be_real())
    );
    for (nudge, count) in [("-", 2), ("+", 0)] {
        let roots =
            formula(&format!("x^2 - 2sqrt(2)x + 2 {nudge} 10^-50")).roots_with(&real).unwrap();
        assert_eq!((roots.len(), roots.iter().all(Root::is_decided)), (count, true));
    }
    let saddle =
        formula("x^3 - 3sqrt(2)x^2 + 6x").context(context.clone()).critical_points(3).unwrap();
    assert_eq!(
        (saddle[0].to_string(), saddle.is_decided()),
        ("saddle at (1.41, 2.83)".into(), false)
    );
    let lost = formula("sin(pi)x^2 + x").context(context).roots(5).unwrap_err();
    assert_eq!(lost.kind(), ErrorKind::Undecided);
}

#[test]
fn factors_and_extrema_follow_the_constants() {
    let options = FactorOptions::new().over(Over::Reals).digits(4);
    let factoring = formula("pi(2x + 1)(x^2 + e)^2").factor_with(&options).unwrap();
    assert_eq!(factoring.to_string(), "6.283(x + 1/2)(x^2 + 2.718)^2");
    // The turning points are ∓√(π/3), with the values ±2(π/3)^(3/2).
    let extrema = formula("x^3 - pi x").extrema_on(-2, 3, 4).unwrap();
    assert_eq!(
        extrema.least().map(ToString::to_string).collect::<Vec<_>>(),
        ["minimum at (1.023, -2.143)"]
    );
    assert_eq!(extrema.greatest().next().unwrap().y().to_string(), "17.58");
    assert_eq!(formula("x^3 - pi x^2").inflection_points(4).unwrap()[0].x().to_string(), "1.047");
}

#[test]
fn a_measurement_beside_a_constant_gives_a_spread() {
    let roots = Reader::new().formula("(x - sqrt(2.0))(x - pi)").unwrap().roots(20).unwrap();
    assert_eq!(roots[0].center().to_string(), "1.4142135623730950488");
    let moved = Rat::new(1_396_424, 1_000_000); // √1.95 is a little more.
    assert!(roots[0].value().re.contains(&moved) && roots[0].spread().unwrap() < 0.03);
    assert_eq!(roots[1].digits_left(), Some(20));
}

#[test]
fn every_long_computation_can_be_cancelled() {
    let context = Context::new().with_progress(|_| ControlFlow::Break(()));
    let p = formula("x^12 - 7x^5 + x - 1").context(context.clone());
    let data: Vec<Number> = (0..9).map(Number::from).collect();
    let errors = [
        p.roots(10).unwrap_err(),
        p.critical_points(10).unwrap_err(),
        p.eval("pi", 10).unwrap_err(),
        p.factor_with(&FactorOptions::new().context(context.clone())).unwrap_err(),
        LeastSquares::new(&data, &data, 5)
            .context(context.clone())
            .curve(Power::default(), 9)
            .unwrap_err(),
    ];
    assert_eq!(errors.map(|error| error.kind()), [ErrorKind::Cancelled; 5]);
    let f: Function<Sci> = "x^2 - 2".parse().unwrap();
    let report = f.run(Method::newton(1.into())).context(context).report();
    assert!(
        matches!(report.ending(), Ending::Failed(error) if error.kind() == ErrorKind::Cancelled)
    );
}

#[test]
fn the_limits_of_the_caller_hold() {
    let limits = Limits::new().with_precision(30).with_dense_degree(20).with_memory(1 << 20);
    let context = Context::new().with_limits(limits);
    assert_eq!(
        formula("x^3 - x").context(context.clone()).critical_points(31).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(
        formula("x^30 + x^2 + x").context(context).critical_points(5).unwrap_err().kind(),
        ErrorKind::Limit
    );
    let f: Function<Sci> = "cos(x) - x".parse().unwrap();
    let slow = f.run(Method::bisection(0.into(), 1.into())).digits(12_000).report();
    assert!(
        slow.ending().to_string().contains("an iteration that takes") && slow.steps().is_empty()
    );
}

#[test]
fn a_callback_may_solve_under_its_own_context() {
    let slot = Arc::new(OnceLock::<RootOptions>::new());
    let (inner, p) = (Arc::downgrade(&slot), "x^5 - x - 1".parse::<Poly<Rat>>().unwrap());
    let again = p.clone();
    let options = slot.get_or_init(|| {
        RootOptions::new().progress(move |_| {
            assert_eq!(again.roots_with(inner.upgrade().unwrap().get().unwrap()).unwrap().len(), 5);
            ControlFlow::Continue(())
        })
    });
    assert_eq!(p.roots_with(options).unwrap().len(), 5);
}

#[test]
fn a_precision_rounds_once_and_pads_nothing() {
    let root = &formula("x - 1/8 + 10^-30/3").roots(5).unwrap()[0];
    assert_eq!(format!("{root:.2} {root:.1}"), "0.125 0.1");
    assert_eq!(format!("{:.20}", Rat::new(2, 3).to_sci(5)), "0.66666666666667");
    assert_eq!(format!("{0:.4} {0:.4e}", Sci::measured(15, -1)), "1.5 1.5e0");
}

#[test]
fn equal_real_parts_sort_by_imaginary_part() {
    let roots =
        "((x - 1/3)^2 + 1)((x - 1/3)^2 + 10000)".parse::<Poly<Rat>>().unwrap().roots(16).unwrap();
    assert_eq!(
        roots.iter().map(|root| root.center().im.to_f64().round()).collect::<Vec<_>>(),
        [-100.0, -1.0, 1.0, 100.0]
    );
}
