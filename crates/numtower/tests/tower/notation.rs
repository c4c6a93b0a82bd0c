//! What text means, and what is refused.

use numtower::expr::{Evaluator, Expr, Join, Node, Sign, doubts};
use numtower::{Complex, ErrorKind, Int, Notation, Number, Rat, Sci, parse_prefix};

/// The tree with every operation in brackets.
fn shape(expr: &Expr, text: &str) -> String {
    let part = |inner: &Expr| shape(inner, text);
    let list = |parts: Vec<(&str, &Expr)>| {
        let joined: String = parts.iter().map(|(join, e)| format!("{join}{}", part(e))).collect();
        format!("({})", &joined[1..])
    };
    match expr.node() {
        Node::Literal(_) => text[expr.span()].trim_matches(['{', '}']).to_owned(),
        Node::Name(name) => name.to_string(),
        Node::Negation(inner) => format!("(-{})", part(inner)),
        Node::Sum(terms) => {
            list(terms.iter().map(|(s, e)| (if *s == Sign::Plus { "+" } else { "-" }, e)).collect())
        }
        Node::Product(factors) => list(
            factors.iter().map(|(j, e)| (if *j == Join::Times { "*" } else { "/" }, e)).collect(),
        ),
        Node::Power(a, b) => format!("({}^{})", part(a), part(b)),
        Node::Call(f, arguments) => {
            format!("{f}{}", list(arguments.iter().map(|e| (",", e)).collect()))
        }
        Node::Group(_, inner) => part(inner),
        Node::Centered(a, b) => format!("({};{})", part(a), part(b)),
        other => panic!("{other:?}"),
    }
}

#[test]
fn precedence_and_juxtaposition() {
    for (text, expected) in [
        ("1/2x", "(1/2*x)"),
        ("-x^2", "(-(x^2))"),
        ("2^3^2", "(2^(3^2))"),
        ("x**2", "(x^2)"),
        ("3ab^2", "(3*a*(b^2))"),
        ("2^-x^2y", "((2^(-(x^2)))*y)"),
        ("a - -b*-c", "(a-((-b)*(-c)))"),
        ("-3!^2", "(-(factorial(3)^2))"),
        ("2e-x + 2e-3", "((2*e)-x+2e-3)"),
        ("xsin(x)pi", "(x*sin(x)*pi)"),
        ("log10(x) atan2(y,x)", "(log10(x)*atan2(y,x))"),
        ("abc(x+1)", "(a*b*c*(x+1))"),
        ("T_3(2x-1)", "(T_3*((2*x)-1))"),
        ("[x+1][u^2 ; 2]", "((x+1)*((u^2);2))"),
        ("−2·x² ÷ a₁\u{a0}× √2", "(-(2*(x^²)/a_1*sqrt(2)))"),
        (r"-x^{12} - \frac{1}{2}x", "((-(x^12))-((1/2)*x))"),
        (r"\left(\theta+T_{2}\right) \cdot \sqrt{x}", "((θ+T_2)*sqrt(x))"),
    ] {
        assert_eq!(shape(&text.parse().unwrap(), text), expected, "{text}");
    }
}

#[test]
fn exact_literals() {
    for (text, numer, denom) in [
        ("123E9", 123_000_000_000_i64, 1),
        ("1e-9", 1, 1_000_000_000),
        ("-1 2/3", -5, 3),
        ("1_3/4", 7, 4),
        ("1¾", 7, 4),
        (r"5\frac{29}{90}", 479, 90),
        ("5.3_2", 479, 90),
        (r"0.1\overline{6}", 1, 6),
        ("0._9", 1, 1),
        ("._3", 1, 3),
        ("1.2_3E-2", 37, 3000),
        ("0e99999999999999999999", 0, 1),
    ] {
        let number: Number = text.parse().unwrap();
        assert!(matches!(number, Number::Int(_) | Number::Rat(_)), "{text}");
        assert_eq!(number, Rat::new(numer, denom), "{text}");
    }
    assert_eq!("1.2 3".parse(), Ok(Rat::new(37, 30)));
    assert_eq!("0.1/3".parse(), Ok(Rat::new(1, 30)));
    assert_eq!("2^10".parse(), Ok(Int::from(1024)));
    assert_eq!("1/2-3/4i".parse(), Ok(Complex::new(Rat::new(1, 2), Rat::new(-3, 4))));
    assert_eq!("0.1+2.5i".parse(), Ok(Complex::new(0.1, 2.5)));
}

#[test]
fn measured_literals() {
    for (text, shown, full) in [
        ("1.50", "1.50", "1.5:3±0.005"),
        ("0.00120", "0.00120", "0.0012:3±0.000005"),
        ("1.346E5:2", "1.3E5", "1.346E5:2±5000"),
        ("2.:5", "2.0000", "2.:5±0.00005"),
        ("9.996:3", "10.0", "9.996:2±0.005"),
        ("9.81+/-0.02", "9.81", "9.81:3±0.02"),
        ("1 ± 0.001", "1.000", "1.:4±0.001"),
        ("12.", "12.", "12.:2±0.5"),
        ("-1.50e-20", "-1.50E-20", "-1.5E-20:3±5E-23"),
        ("0.00", "0.00", "0.00±0.005"),
        ("0.E5", "0.E5", "0.E5±50000"),
        ("1E9999999999", "1E9999999999", "1.E9999999999:oo"),
    ] {
        let x: Sci = text.parse().unwrap();
        assert_eq!([x.to_string(), x.to_text(Notation::Full)], [shown, full], "{text}");
    }
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    for (text, position, hint) in [
        ("", 0, "empty"),
        ("0.1(6)", 3, "0.1_6"),
        ("1.2 3", 3, "1.2_3"),
        ("1,5", 1, "1.5"),
        ("1_000", 1, "1000"),
        ("1 000", 2, "operator"),
        ("1/2 3/4", 4, "operator"),
        ("1.2.3", 3, "one point"),
        ("0._14...", 5, "period"),
        ("2 + sqr(2)", 4, "sqrt"),
        ("Sin(2)", 0, "`sin`"),
        ("log(2)", 0, "log10"),
        ("sin 2", 0, "brackets"),
        ("quo(1)", 0, "2 arguments"),
        ("(1+2", 4, ")"),
        ("(1+2]", 4, ")"),
        ("1+2)", 3, "closes nothing"),
        ("1 +", 3, "ends"),
        ("3!!", 2, "two ways"),
        ("× 2", 0, "found `×`"),
        ("1 + y", 4, "unknown name `y`"),
        ("2 + 1/0", 6, "zero"),
        ("1.0:0", 4, "at least 1"),
        ("1e9999999999", 0, "limit"),
        ("1.0:999999999999", 0, "limit"),
        ("1.0e99999999999999999999999999999999999999999", 0, "exponent"),
        ("9^9^9^9", 2, "limit"),
    ] {
        let error = text.parse::<Number>().unwrap_err();
        assert!(error.message().contains(hint), "{text}: {error}");
        assert_eq!(error.position(), Some(position), "{text}: {error}");
    }
    assert_eq!("1/2".parse::<Int>().unwrap_err().kind(), ErrorKind::Conversion);
    assert_eq!("1.0:5".parse::<Rat>().unwrap_err().kind(), ErrorKind::Conversion);
}

#[test]
fn spellings_of_other_programs() {
    let full = |text: &str| {
        format!("{:#}", text.parse::<Number>().unwrap_or_else(|e| panic!("{text}: {e}")))
    };
    for (text, plain) in [
        ("4.000 E-7", "4.000E-7"),
        ("6.02 e+23", "6.02E23"),
        ("1.2 E34 :3", "1.2E34:3"),
        ("2 e-1 + e", "3e - 1"),
        ("2 e - 1", "2*e - 1"),
        ("(1.70+/-0.05)e-05", "1.70E-5±5E-7"),
        ("2(-1.70 ± 0.05)E+3", "2(-1.70E3±50)"),
        ("(1.5)e-05", "1.5*e - 5"),
        ("2.5*^-1", "0.25"),
        ("1//2*3", "3/2"),
        ("(2).^3./4.*5", "10"),
        ("3.*2", "3. * 2"),
        (r"$\frac12 + \frac\pi4 + \frac{1}3 + 2\frac12$", "1/2 + pi/4 + 1/3 + 5/2"),
        (r"\[ 2\*3 \]", "6"),
        ("(1 + 2im)(3 - 4j) + I + ⅈ", "11 + 4i"),
        ("-7 mod 3", "2"),
        ("2*2^10 mod (10^2 + 1)", "28"),
        ("2 mod (7, 4)", "6"),
        ("numerator(-6/4) + denominator(-6/4)", "-1"),
    ] {
        assert_eq!(full(text), full(plain), "{text}");
    }
    assert_eq!(parse_prefix("2 e5"), Ok((Int::from(2), " e5")));
    for text in ["1 + 7 mod 3", "7 mod 3 + 1", "7 mod 2*3", "1/2//3", "3!=6", "log(8)"] {
        assert!(text.parse::<Number>().unwrap_err().message().contains("two ways"), "{text}");
    }
}

#[test]
fn greek_names_stand_anywhere_unless_they_are_products() {
    for (text, expected) in [
        ("e^lambda/lambda", "((e^lambda)/lambda)"),
        ("2xtheta_1 sin(omega t)", "(2*x*theta_1*sin((omega*t)))"),
        ("xi**2 - mu*exp(eta)", "((xi^2)-(mu*exp(eta)))"),
        ("x^2 + 2xi", "((x^2)+(2*x*i))"),
        ("m^2 + mu + im", "((m^2)+(m*u)+(i*m))"),
    ] {
        assert_eq!(shape(&text.parse().unwrap(), text), expected, "{text}");
    }
}

#[test]
fn a_second_meaning_brings_a_warning() {
    for text in ["9.81+-0.02", "6.02 e+23", "2 e-1 + e", "7//2", "1.5D-3", "xi + 1", "x*xi"] {
        assert_eq!(doubts(text).len(), 1, "{text}");
    }
    for text in ["x^2+-3", "1+-3x", "1 + -3", "4.0 E-7", "2e-3", "xi**2", "x + 2xi", "2d-3"] {
        assert_eq!(doubts(text), [""; 0], "{text}");
    }
}

#[test]
fn logarithms_are_exact_where_they_are_fractions() {
    for (text, numer, denom) in [
        ("log2(1024)", 10, 1),
        ("log2(1/8)", -3, 1),
        ("log(4, 8)", 2, 3),
        ("log(27/8, 4/9)", -3, 2),
        ("log(1, 7)", 0, 1),
        ("log(3^500, 9^7)", 250, 7),
    ] {
        let number: Number = text.parse().unwrap();
        assert!(matches!(number, Number::Int(_) | Number::Rat(_)), "{text}");
        assert_eq!(number, Rat::new(numer, denom), "{text}");
    }
    let digits = |text: &str| {
        Evaluator::new().digits(12).refine(&text.parse().unwrap()).unwrap().to_string()
    };
    assert_eq!(digits("log2(10)"), "3.32192809489");
    assert_eq!(digits("log2(2^200 + 1) - 200"), "8.97791328075E-61");
    assert!("log(2, 1)".parse::<Number>().is_err() && "log2(0)".parse::<Number>().is_err());
    let float = Evaluator::new().evaluate_in(
        &"log(x, 3) + log2(x)".parse().unwrap(),
        |_| Some(9.0),
        |c| c.to_f64(),
    );
    assert!((float.unwrap() - 2.0 - 9_f64.log2()).abs() < 1e-14);
}

#[test]
fn a_comparison_is_certain_or_undecided() {
    for (text, truth) in [
        ("22/7 > pi", Some(true)),
        ("1/3 <= 0._3", Some(true)),
        ("3! == 6", Some(true)),
        ("1 != 1", Some(false)),
        ("sqrt(10^100 + 1) ≥ 10^50 + 10^-49", Some(false)),
        ("1 + i = 1 + 2i", Some(false)),
        ("pi + i ≠ pi", Some(true)),
        ("float(1/10) = 1/10", Some(false)),
        ("inf > 10^400", Some(true)),
        ("2.0 < 2.2", Some(true)),
        ("2.0 < 2.01", None),
        ("2.0 = 2.0", None),
        ("sqrt(2)^2 = 2", None),
    ] {
        assert_eq!(Evaluator::new().decide(&text.parse().unwrap()), Ok(truth), "{text}");
    }
    assert!(Evaluator::new().decide(&"i < 1".parse().unwrap()).is_err());
    assert!("1 < 2 < 3".parse::<Expr>().is_err() && "1 = 1".parse::<Number>().is_err());
}

#[test]
fn a_prefix_leaves_the_rest() {
    assert_eq!(parse_prefix("1,5"), Ok((Int::from(1), ",5")));
    assert_eq!(parse_prefix(" -1_1/2x"), Ok((Rat::new(-3, 2), "x")));
    assert_eq!(parse_prefix("2inches"), Ok((Int::from(2), "inches")));
    assert_eq!(parse_prefix("1+2"), Ok((Int::from(1), "+2")));
    assert_eq!(parse_prefix("1-i)"), Ok((Complex::new(1.0, -1.0), ")")));
    assert!(parse_prefix::<Int>("x").is_err());
}
