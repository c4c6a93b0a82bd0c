use numtower::expr::Constant;
use numtower::format::Format;
use numtower::{Context, Num, Number, Ordered, Rat};
use poly::quadrature::{Integral, Rule};

use crate::closed;

fn integral(formula: &str, from: &str, to: &str) -> Integral {
    let end = |text: &str| text.parse::<Constant>().unwrap();
    Integral::new(formula.parse().unwrap(), end(from), end(to))
}

fn rule(text: &str) -> Rule {
    text.parse().unwrap()
}

#[test]
fn every_digit_of_an_integral_is_that_of_its_closed_form() {
    for (formula, from, to, wanted, digits) in [
        ("4/(1 + x^2)", "0", "1", "pi", 100),
        ("x sin(x)/(1 + cos(x)^2)", "0", "pi", "pi^2/4", 30),
        ("ln(1 + x)/x", "0", "1", "pi^2/12", 30),
        ("sqrt(1 - x^2)", "1", "-1", "-pi/2", 12),
        ("sqrt(1/9 - x^2)", "0", "1/3", "pi/36", 8),
        ("abs(sin(x))", "0", "5", "3 + cos(5)", 16),
        ("floor(x) + frac(x)^2", "0", "sqrt(5)", "5/3 + 2(sqrt(5) - 2) + (sqrt(5) - 2)^3/3", 16),
        ("exp(-1e8(x - 0.37)^2)", "-50", "50", "sqrt(pi)/1e4", 16),
        ("cos(50x)", "1e6", "1e6 + 1", "(sin(5e7 + 50) - sin(5e7))/50", 16),
        ("exp(x) - 1 - x", "0", "1e-20", "exp(1e-20) - 1 - 1e-20 - 1e-40/2", 16),
        ("2^x + sum(x^k/k!, k, 0, 2)", "0", "1", "1/ln(2) + 5/3", 16),
    ] {
        let found = integral(formula, from, to)
            .digits(digits)
            .value()
            .unwrap_or_else(|error| panic!("{formula}: {error}"));
        assert_eq!(found.to_string(), closed(wanted, digits).to_string(), "{formula}");
    }
    assert!(integral("sin(x)", "-1", "1").value().unwrap().zero_within().is_some());
}

#[test]
fn a_singularity_is_an_error_that_says_where() {
    for (formula, place) in [
        ("1/x", "x = 0,"),
        ("1/(3x - 1)", "0.3333333333"),
        ("1/(x^2 - 2)", "1.414213562"),
        ("tan(t)", "t = 1.570796327"),
        ("sqrt(x)", "no real value"),
        ("sqrt((x - 0.7)^2 - 1e-12)", "no real value"),
        ("0 asin(x)", "no real value"),
        ("ln(x^2)", "x = 0,"),
    ] {
        let error = integral(formula, "-1", "2").value().unwrap_err();
        assert!(error.message().contains(place), "{formula}: {error}");
    }
}

#[test]
fn each_rule_is_exact_up_to_its_degree_and_no_further() {
    for (name, degree) in [
        ("midpoint", 1),
        ("trapezoid", 1),
        ("simpson", 3),
        ("newton-cotes:3", 3),
        ("newton-cotes:8", 9),
        ("romberg:4", 7),
        ("gauss:4", 7),
        ("gauss:9", 17),
        ("clenshaw-curtis:7", 7),
        ("clenshaw-curtis:8", 7),
    ] {
        let nodes = rule(name).panels(3).unwrap().nodes(1, 4, 40, &Context::new()).unwrap();
        for power in [0, degree, degree + 1] {
            let sum: Number =
                nodes.points().iter().zip(nodes.weights()).map(|(x, w)| x.pow(power) * w).sum();
            let error = sum - (Rat::from(4).pow(power + 1) - 1) / (power + 1);
            assert_eq!(error.may_be_zero(), power <= degree, "{name}, x^{power}");
        }
    }
    for (name, formula, wanted) in
        [("gauss-laguerre:6", "x^11", "11! + 0pi"), ("gauss-hermite:5", "x^8", "105sqrt(pi)/16")]
    {
        let found = integral(formula, "0", "0").digits(12).by(rule(name), None).unwrap();
        for value in [found.result().value(), found.result().truth().unwrap()] {
            assert!((value - closed(wanted, 30)).abs() < 1e-9, "{name}: {value}");
        }
    }
}

#[test]
fn a_thousand_gauss_nodes_integrate_a_high_power() {
    let nodes = rule("gauss:1000").nodes(-1, 1, 50, &Context::new()).unwrap();
    let sum: Number =
        nodes.points().iter().zip(nodes.weights()).map(|(x, w)| x.pow(1998) * w).sum();
    assert!(sum.to_sci(50).unwrap().contains(&Rat::new(2, 1999)) && sum.radius() < 1e-48);
}

#[test]
fn a_rule_in_a_format_rounds_as_that_format_does() {
    let found = integral("1/(1 + x)", "0", "1")
        .by(Rule::TRAPEZOID.panels(4096).unwrap(), Some(Format::BINARY32))
        .unwrap();
    let term = |k: u16| {
        (if k.is_multiple_of(4096) { 1.0 } else { 2.0 }) * (1.0 / (1.0 + f32::from(k) / 4096.0))
    };
    let wanted = (0..=4096).map(term).sum::<f32>() / 8192.0;
    assert_eq!(found.result().float().unwrap().to_bits(), Some(wanted.to_bits().into()));
    assert_eq!(found.result().truth().unwrap().to_string(), closed("ln(2)", 16).to_string());
}
