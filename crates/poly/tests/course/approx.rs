use numtower::expr::{Constant, Decimals, Evaluator, Expr};
use numtower::{Elementary, Field, Int, Number, Rat, Sci};
use poly::approx::{Approximant, Approximator, Method, Working};
use poly::basis::Chebyshev;
use poly::iterate::Jet;

use crate::closed;

fn plan(formula: &str, method: Method, [from, to]: [&str; 2]) -> Approximator {
    let end = |text: &str| text.parse::<Constant>().unwrap();
    Approximator::new(formula.parse().unwrap(), method).on(end(from), end(to))
}

/// The greatest error at 300 points and where the bound places it, from the printed text at 80 digits.
fn sampled(formula: &str, found: &Approximant) -> Sci {
    let below = found.denominator().map_or("1".to_owned(), ToString::to_string);
    let error: Expr = format!("{formula} - ({})/({below})", found.poly()).parse().unwrap();
    let [low, high] = found.interval().unwrap();
    let grid = (0..=300).map(|k| low + (high - low) * Sci::exact(k * 10_000 / 300, -4));
    let at = |x: Sci| {
        let evaluator =
            Evaluator::new().decimals(Decimals::AsTyped).digits(80).bind("x", x.value().unwrap());
        evaluator.evaluate(&error).ok().map(|e| e.to_sci(10).unwrap().abs())
    };
    let peak = found.error().unwrap().at().clone().clamp(low.clone(), high.clone());
    grid.chain([peak]).filter_map(at).max().unwrap()
}

#[test]
fn a_bound_holds_at_every_sample_and_is_within_a_hundredth_of_one() {
    let formulas = [
        ("exp(x)", ["-1", "1"]),
        ("1/(1 + 25x^2)", ["-1", "1"]),
        ("ln(x + 2) sin(3x)", ["-1", "pi/2"]),
        ("atan(x) + tanh(2x)^2", ["-0.001", "0.002"]),
        ("sqrt(x + 1)", ["-1", "2"]),
        ("abs(x - 1/3) + max(x, 1/2)", ["-1", "1"]),
        ("sin(x)/x", ["0", "3"]),
    ];
    for (index, (formula, ends)) in (0..).zip(formulas) {
        let degree = 2 + index * 3 % 7;
        let mut methods = vec![
            Method::Taylor(degree),
            Method::EvenNodes(degree),
            Method::ChebyshevNodes(degree),
            Method::Minimax(degree),
        ];
        methods.extend(
            (index < 4)
                .then_some(Method::Chebyshev(degree))
                .into_iter()
                .chain((index == 0).then_some(Method::Pade(2, 3))),
        );
        let mut least = Sci::exact(1, 99);
        for method in methods {
            let found = plan(formula, method.clone(), ends)
                .fit()
                .unwrap_or_else(|error| panic!("{formula}, {method:?}: {error}"));
            let (bound, seen) =
                (found.error().unwrap().bound().to_exact(), sampled(formula, &found).to_exact());
            assert!(
                seen <= bound && bound <= &seen * Sci::exact(101, -2),
                "{formula}, {method:?}: {seen} {bound}"
            );
            assert!(
                !matches!(method, Method::Minimax(_)) || bound <= least * Sci::exact(1002, -3),
                "{formula}"
            );
            least = bound;
        }
    }
}

#[test]
fn a_narrow_peak_is_not_missed() {
    let found = plan("exp(-1e12(x - 0.123456)^2)", Method::EvenNodes(2), ["-1", "1"])
        .digits(3)
        .fit()
        .unwrap();
    assert!((1.0..1.01).contains(&found.error().unwrap().bound().to_f64()));
}

#[test]
fn the_best_polynomial_is_the_known_one() {
    // The best monic polynomial is Chebyshev's, and the best line to a convex function has the chord's slope.
    assert_eq!(
        plan("x^5", Method::Minimax(4), ["-1", "1"]).digits(5).fit().unwrap().poly().to_string(),
        "1.2500x^3 - 0.31250x"
    );
    let line = plan("exp(x)", Method::Minimax(1), ["0", "1"]).digits(40).fit().unwrap();
    assert_eq!(
        line.poly().coefficient(0).to_string(),
        closed("(e - (e - 1)ln(e - 1))/2", 40).to_string()
    );

    let high = plan("exp(x)", Method::Minimax(20), ["-1", "1"]).fit().unwrap();
    let Working::Exchanges(rounds) = high.working() else { panic!("minimax has exchanges") };
    let (bound, level) =
        (high.error().unwrap().bound().to_f64(), rounds.last().unwrap().level().to_f64());
    // Bernstein: the error is f⁽²¹⁾(ξ)/(2²⁰·21!).
    assert!(
        bound / level < 1.002
            && (1.0..1.1).contains(&(bound * 2f64.powi(20) * Int::factorial(21).to_f64()))
    );
}

#[test]
fn chebyshev_coefficients_are_those_of_the_series() {
    let series = |formula| {
        plan(formula, Method::Chebyshev(4), ["-1", "1"])
            .digits(12)
            .fit_in(Chebyshev)
            .unwrap()
            .poly()
            .clone()
    };
    let (corner, pole) = (series("abs(x)"), series("1/(2 - x)"));
    assert_eq!(corner.coefficient(4).to_string(), closed("-4/(15pi)", 12).to_string());
    assert_eq!(corner.coefficient(3), 0);
    assert_eq!(pole.coefficient(3).to_string(), closed("2(2 - sqrt(3))^3/sqrt(3)", 12).to_string());
}

#[test]
fn taylor_and_pade_coefficients_are_exact() {
    let text = |formula: &str, method| {
        let found = Approximator::new(formula.parse().unwrap(), method).fit().unwrap();
        format!(
            "{} | {}",
            found.poly(),
            found.denominator().map(ToString::to_string).unwrap_or_default()
        )
    };
    assert_eq!(
        text("x/(exp(x) - 1)", Method::Taylor(4)),
        "-(1/720)x^4 + (1/12)x^2 - (1/2)x + 1 | "
    );
    assert_eq!(text("ln(1 + t)", Method::Pade(2, 2)), "(1/2)t^2 + t | (1/6)t^2 + t + 1");
    assert_eq!(text("1/(1 - x)", Method::Pade(3, 3)), "1 | -x + 1");
    assert_eq!(text("x^3", Method::Nodes([0, 0, 1].map(Constant::from).into())), "x^2 | ");
}

#[test]
fn each_function_undoes_its_inverse_to_a_high_order() {
    type Step = fn(&Jet<Number>) -> numtower::Result<Jet<Number>>;
    let x =
        Jet::series([Number::from(Rat::new(3, 10).to_sci(60)), 1.into(), Rat::new(1, 7).into()], 9);
    let pairs: [(Step, Step); 11] = [
        (Jet::exp, Jet::ln),
        (Jet::sin, Jet::asin),
        (Jet::cos, Jet::acos),
        (Jet::tan, Jet::atan),
        (Jet::sinh, Jet::asinh),
        (Jet::cosh, Jet::acosh),
        (Jet::tanh, Jet::atanh),
        (Jet::sqrt, |y| y.checked_powi(2)),
        (|x| x.checked_powi(-3), |y| y.nth_root(3)?.inv()),
        (|x| x.power(&Jet::pi(60)), |y| y.power(&Jet::pi(60).inv()?)),
        (Jet::log10, |y| (y * Jet::constant(Number::from(Int::from(10).to_sci(60))).ln()?).exp()),
    ];
    for (index, (forward, back)) in pairs.into_iter().enumerate() {
        for gap in (back(&forward(&x).unwrap()).unwrap() - &x).coefficients() {
            let gap = gap.to_sci(5).unwrap();
            assert!(gap.contains(&Rat::ZERO) && gap.radius() < 1e-20, "{index}: {gap:?}");
        }
    }
}

#[test]
fn what_has_no_approximation_is_refused_with_its_place() {
    for (formula, method, cause) in [
        ("tan(x)", Method::Minimax(3), "1.570796"),
        ("sqrt(x - 1)", Method::Chebyshev(3), "no real value"),
        ("sqrt(x)", Method::Taylor(2), "at x = 0"),
        ("exp(x)", Method::Pade(0, 1), "pole at x = 1"),
        ("exp(x)", Method::Taylor(100_000), "limit"),
    ] {
        let error = plan(formula, method, ["0", "2"]).fit().unwrap_err();
        assert!(error.message().contains(cause), "{formula}: {error}");
    }
}
