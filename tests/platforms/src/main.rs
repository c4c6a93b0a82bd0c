//! Prints digits and radii that must be the same on every processor. `.ci/platforms` compares them.
//!
//! WebAssembly has no output. So the text of another platform can be built in, through
//! `NUMTOWER_EXPECTED`, and the exit status is then the number of the first line that differs.

use std::error::Error;
use std::process::ExitCode;

use numtower::expr::Evaluator;
use numtower::{Elementary, Int, Notation, Rat, Sci};
use poly::roots::{Kernel, RootOptions};
use poly::{Poly, SparsePoly};

type Lines = Result<Vec<String>, Box<dyn Error>>;

/// The start of a text, and the FNV-1a hash of all of it.
fn digest(text: &str) -> String {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let start: String = text.chars().take(60).collect();
    format!("{start} {:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}

/// Every class of tables, and bit-burst, with the guard digits and the radius.
fn functions() -> Lines {
    type Function = fn(&Sci) -> numtower::Result<Sci>;
    let functions: [Function; 10] = [
        Sci::exp,
        Sci::ln,
        Sci::sin,
        Sci::atan,
        Sci::sqrt,
        |x| x.nth_root(7),
        Sci::expm1,
        Sci::log1p,
        Sci::erf,
        Sci::gamma,
    ];
    let mut lines = Vec::new();
    for (digits, count) in [(5, 10), (50, 10), (300, 10), (1_000, 6), (3_000, 4), (8_000, 6)] {
        let x = Rat::new(40, 7).to_sci(digits);
        for function in &functions[..count] {
            lines.push(digest(&function(&x)?.to_text(Notation::Full)));
        }
    }
    Ok(lines)
}

/// Integers long enough for transforms, and exponents and counts past 32 bits.
fn numbers() -> Lines {
    let (a, b) = (Int::from(3).pow(250_000) + 2, Int::from(7).pow(100_000) + 2);
    let long = [&a * &b, a.quo(&b), a.sqrt(), b.nth_root(5)?, &b >> ((1u64 << 32) + 1), -&b >> 70];
    let mut lines: Vec<_> = long.iter().map(|n| digest(&n.to_string())).collect();
    for text in
        ["exp(10^12)", "ln(3.0e9999999999)", "sin(10^100)", "gamma(-10^10-1/2)", "2^4294967297"]
    {
        let value = Evaluator::new().digits(40).refine(&text.parse()?);
        lines
            .push(digest(&value.map_or_else(|error| error.to_string(), |value| value.to_string())));
    }
    let sparse: SparsePoly<Int> = "(x^4294967297 + 2x + 1)^3".parse()?;
    let refusal = sparse.roots(10).err().ok_or("that degree is past the limit")?;
    lines.extend([sparse.to_string(), sparse.derivative().to_string(), refusal.to_string()]);
    Ok(lines)
}

/// All roots, which every kernel of this processor must give alike.
fn roots() -> Lines {
    let wilkinson: String = (1..=30).map(|k| format!("(x - {k})")).collect();
    let scattered = (0..=200).map(|k| format!("({})x^{k}", k * k * k % 41 - 20));
    let mut lines = Vec::new();
    for (text, digits) in [
        (&*format!("{wilkinson} + x^29/8388608"), 30),
        (&*scattered.collect::<Vec<_>>().join("+"), 30),
        ("T_120(x) + x/3", 30),
        ("x^40 - 2(1000x - 1)^2", 20),
        ("(x^2 - 2)^3 (x^3 - x - 1)^2 (7x - 1)", 400),
        ("x^60 - 3x^30 + 7", 50),
    ] {
        let p: Poly<Rat> = text.parse()?;
        let mut answers = Vec::new();
        for kernel in Kernel::available() {
            let roots = p.roots_with(&RootOptions::new().digits(digits).kernel(kernel))?;
            let parts = roots.iter().map(|root| root.center()).flat_map(|z| [z.re, z.im]);
            answers.push(parts.map(|part| part.to_text(Notation::Full) + " ").collect::<String>());
        }
        answers.dedup();
        lines.extend(answers.iter().map(|answer| digest(answer)));
    }
    Ok(lines)
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let lines = [functions()?, numbers()?, roots()?].concat();
    lines.iter().for_each(|line| println!("{line}"));
    let Some(expected) = option_env!("NUMTOWER_EXPECTED") else { return Ok(ExitCode::SUCCESS) };
    let expected: Vec<_> = expected.lines().collect();
    let differs = |&k: &usize| lines.get(k).map(String::as_str) != expected.get(k).copied();
    let first = (0..lines.len().max(expected.len())).find(differs);
    Ok(first.map_or(0, |index| u8::try_from(index + 1).unwrap_or(u8::MAX)).into())
}
