//! No digit shown contradicts the same computation at ten times the precision.

use numtower::{Complex, Ordered, Sci};
use serde_json::Value;

use crate::run::{command, printed, run};

/// A linear congruential generator with a fixed seed.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) % bound
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// A number that lies on a tie at so many digits.
    fn tie(&mut self, digits: u64) -> String {
        let lowest = 10u64.pow(digits as u32 - 1);
        format!("({}5/10^{})", lowest + self.below(9 * lowest), self.below(digits + 3))
    }

    /// Zero, or a number that the first rounds cannot tell from it.
    fn nudge(&mut self) -> String {
        format!("({}/10^{})", self.pick(&["1", "-1", "pi", "-sqrt(3)", "0"]), 3 + self.below(45))
    }
}

fn answer(words: &[&str], input: &str, digits: u64) -> Value {
    let done =
        run(&[words, &["--json", "--digits", &digits.to_string()]].concat(), input.as_bytes());
    assert_eq!(done.status, Some(0), "{words:?}: {}", done.err);
    done.out.parse().unwrap()
}

/// Printed digits are a measurement, good to half a unit in their last place.
fn ball(text: &Value) -> Complex<Sci> {
    text.as_str().unwrap().parse().unwrap()
}

/// What a value with a radius claims.
fn claim(object: &Value, field: &str) -> Complex<Sci> {
    ball(&object[field]).map(|part| part.to_exact().widened(&ball(&object["radius"]).re.to_exact()))
}

fn meet(a: &Complex<Sci>, b: &Complex<Sci>) -> bool {
    [(&a.re, &b.re), (&a.im, &b.im)]
        .iter()
        .all(|(a, b)| a.certain_cmp(b).is_none_or(|order| order.is_eq()))
}

/// Each claim at ten times the digits must meet one at the digits themselves.
#[track_caller]
fn check(
    words: &[&str],
    input: &str,
    digits: u64,
    claims: impl Fn(&Value) -> Vec<Vec<Complex<Sci>>>,
) {
    let [coarse, fine] = [digits, 10 * digits].map(|digits| claims(&answer(words, input, digits)));
    let agree = |a: &Vec<_>, b: &Vec<_>| a.iter().zip(b).all(|(a, b)| meet(a, b));
    for (ours, theirs) in [(&coarse, &fine), (&fine, &coarse)] {
        for item in ours {
            assert!(
                theirs.iter().any(|other| agree(item, other)),
                "{words:?} at {digits}: {item:?} is not in {theirs:?}"
            );
        }
    }
}

fn each(list: &Value, claims: impl Fn(&Value) -> Vec<Complex<Sci>>) -> Vec<Vec<Complex<Sci>>> {
    list.as_array().unwrap().iter().map(claims).collect()
}

#[test]
fn values_near_ties_and_zero() {
    let mut dice = Dice(12);
    for _ in 0..24 {
        let digits = 1 + dice.below(5);
        let (tie, nudge) = (dice.tie(digits), dice.nudge());
        let one = dice.pick(&[
            "(sqrt(2)^2/2)",
            "tanh(30)",
            "cos(10^-12)",
            "(exp(ln(3))/3)",
            "(1 - sqrt(5)^2/5)",
        ]);
        let text = |answer: &Value| vec![vec![ball(&answer["text"])]];
        check(&["eval", &format!("{tie}{one} + {nudge}")], "", digits, text);
        check(
            &["at", &format!("{tie} + (x - pi)^2 + {nudge}x"), &format!("pi{one}")],
            "",
            digits,
            text,
        );
    }
}

#[test]
fn roots_and_extrema_near_ties_and_multiple_roots() {
    let mut dice = Dice(13);
    for _ in 0..10 {
        let digits = 1 + dice.below(4);
        let (tie, nudge) = (dice.tie(digits), dice.nudge());
        let c = dice.pick(&["sqrt(2)", "pi", "(1/3)", "10^-9e", &tie]).to_owned();
        let square = format!("x^2 - 2*{c}x + {c}^2 + {nudge}");
        let root = |root: &Value| vec![claim(root, "re"), claim(root, "im")];
        let p = format!("({square})(x - {tie} - {nudge})^2");
        check(&["roots", &p], "", digits, |answer| each(&answer["roots"], root));
        let p = format!("x^3/3 - {c}x^2 + ({c}^2 + {nudge})x + {tie}");
        let point = |point: &Value| vec![ball(&point["x"]), ball(&point["y"])];
        check(&["extrema", &p], "", digits, |answer| each(&answer["points"], point));
    }
}

#[test]
fn fits_near_ties_and_zero() {
    let mut dice = Dice(14);
    for _ in 0..12 {
        let (digits, slope) = (2 + dice.below(2), 105 + 10 * dice.below(89));
        let noise = |dice: &mut Dice| {
            format!("{}{}", "0".repeat(8 + dice.below(20) as usize), dice.below(10))
        };
        let rows: String =
            (1..7).map(|x| format!("{x} {}.{}\n", slope * x, noise(&mut dice))).collect();
        let all = |answer: &Value| {
            vec![answer["coefficients"].as_array().unwrap().iter().map(ball).collect()]
        };
        check(&["fit", "-", "--degree", "2", "--decimals"], &rows, digits, all);
    }
}

/// Each function has a root that is known, and a start nearer to it than to any other.
#[test]
fn the_stated_error_of_an_iteration_covers_the_true_one() {
    let mut dice = Dice(15);
    let functions = [
        "x^2 - 2Rx + R^2",
        "exp(x - R) - 1",
        "exp(x - R) - 1 - (x - R)",
        "sin(x - R)^2",
        "(x - R)^3 + x - R",
    ];
    for _ in 0..30 {
        let root = dice.pick(&["0", "(1/3)", "(5/4)", "sqrt(2)", "(1/700)"]);
        let f = dice.pick(&functions).replace('R', &format!("({root})"));
        let starts = [format!("{root} + 1/2"), format!("{root} + 2/5")];
        let method: &[&str] = match dice.below(2) {
            0 => &["newton", "--start", &starts[0]],
            _ => &["secant", "--start", &starts[0], &starts[1]],
        };
        let arithmetic = dice.pick(&["--float", "--float", "--precision=12", "--digits=5"]);
        let words = [&["solve", &f, arithmetic, "--json", "--method"], method].concat();
        let done = run(&words, b"");
        assert_eq!(done.status, Some(0), "{words:?}: {}", done.err);
        let found = &done.out.parse::<Value>().unwrap()["root"];
        let truth = ball(&answer(&["eval", root], "", 320)["text"]);
        let stated =
            if found["radius"].is_string() { claim(found, "value") } else { ball(&found["text"]) };
        assert!(meet(&stated, &truth) && meet(&ball(&found["text"]), &truth), "{words:?}: {found}");
    }
}

#[test]
fn a_tie_that_stays_open_shows_one_more_digit() {
    assert_eq!(printed(&["eval", "sqrt(2)^2/16 + 10^-20000", "--digits", "2"]), "0.125");
    assert_eq!(printed(&["eval", "sqrt(2)^2/16 - 10^-200", "--digits", "2"]), "0.12");
    assert_eq!(printed(&["eval", "2asin(sin(pi/2))", "--digits", "8"]), "3.1415927");
    // (1 + 1/n)^n = e·(1 - 1/(2n) + …).
    assert_eq!(printed(&["eval", "(1 + 10^-9)^(10^9)", "--digits", "10"]), "2.718281827");
    assert_eq!(printed(&["eval", "3e99999999 + 1", "--digits", "3"]), "3.00E99999999");
    // By Stirling's series.
    assert_eq!(printed(&["eval", "(10^9)!", "--digits", "5"]), "9.9046E8565705522");
}

#[test]
fn a_constant_beside_a_measurement_is_refined() {
    // sin(10^100·√2) = 0.03844839…, by MPFR.
    for words in [
        &["eval", "1000.00 + sin(10^100sqrt(2))"][..],
        &["at", "x + sin(10^100sqrt(2))", "1000.00", "--measured"],
    ] {
        assert_eq!(run(words, b"").out, "1000.04\n");
    }
}

#[test]
fn work_goes_on_where_no_thread_starts() {
    for words in [&["extrema", "T_60(x) + x"][..], &["roots", "x^300 - x - 1", "--threads", "2"]] {
        let done = command(words).env("RUST_MIN_STACK", "900000000000000").output().unwrap();
        assert_eq!(String::from_utf8_lossy(&done.stdout).trim_end(), printed(words));
    }
}
