//! Products, shifts, gcds and factoring beside python-flint, on the same inputs. Each answer is checked against
//! FLINT's. Arguments choose the cases whose titles contain them all:
//!
//! `cargo bench -p numtower-poly --bench algebra -- factor`

use std::error::Error;
use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::Instant;

use numtower::{Int, Rat};
use poly::Poly;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let peer = Command::new("python3")
        .args(["-c", include_str!("peer.py")])
        .args(std::env::args().skip(1).filter(|word| !word.starts_with("--")))
        .stderr(Stdio::inherit())
        .output()?;
    if !peer.status.success() {
        return Err("this benchmark needs python-flint: pip install python-flint".into());
    }
    println!(
        "{:<46} {:>11} {:>11} {:>9} {:>16}",
        "case", "ours, ms", "FLINT, ms", "ratio", "over degree / 10"
    );
    let mut previous = (0, 0.0);
    for line in String::from_utf8(peer.stdout)?.lines() {
        let [name, operation, theirs, operands, answer] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            return Err("the peer printed a line that is not a case".into());
        };
        let (title, theirs) = (format!("{operation}: {name}"), theirs.parse::<f64>()?);
        let (operands, expected) = (read(operands)?, read(answer)?);
        let (ours, answer) = measure(operation, &operands)?;
        if answer.len() != expected.len() || !answer.iter().all(|p| expected.contains(p)) {
            return Err(format!("{title}: the answer differs from FLINT's").into());
        }
        let degree = operands[0].degree().unwrap_or(0);
        let growth = if degree == 10 * previous.0 {
            format!("{:.1}", ours / previous.1)
        } else {
            String::new()
        };
        println!(
            "{title:<46} {:>11.4} {:>11.4} {:>9.2} {growth:>16}",
            ours * 1e3,
            theirs * 1e3,
            ours / theirs
        );
        previous = (degree, ours);
    }
    Ok(())
}

fn read(text: &str) -> Outcome<Vec<Poly<Rat>>> {
    text.split(',').map(|p| p.split(' ').map(|c| Ok(c.parse::<Rat>()?)).collect()).collect()
}

fn measure(operation: &str, operands: &[Poly<Rat>]) -> Outcome<(f64, Vec<Poly<Rat>>)> {
    let whole: Vec<Poly<Int>> = operands.iter().map(|p| p.map(|c| c.numer().clone())).collect();
    let widened = |(seconds, p): (f64, Poly<Int>)| (seconds, vec![p.map(|c| Rat::from(c.clone()))]);
    match operation {
        "product" => best_time(|| whole[0].checked_mul(&whole[1])).map(widened),
        "shift" => best_time(|| Ok(whole[0].recenter(1)?.with_center(Int::ZERO))).map(widened),
        "gcd" => best_time(|| Ok(vec![operands[0].gcd(&operands[1])?])),
        "rational product" => best_time(|| Ok(vec![&operands[0] * &operands[1]])),
        _ => {
            best_time(|| Ok(whole[0].factor()?.factors().iter().map(|(p, _)| p.clone()).collect()))
        }
    }
}

/// The least of at least three runs, and of as many more as fit in a tenth of a second.
fn best_time<T>(run: impl Fn() -> Result<T, poly::Error>) -> Outcome<(f64, T)> {
    let (first, mut best, mut runs) = (Instant::now(), f64::INFINITY, 0);
    loop {
        let start = Instant::now();
        let answer = black_box(run()?);
        best = best.min(start.elapsed().as_secs_f64());
        runs += 1;
        if runs >= 3 && first.elapsed().as_secs_f64() > 0.1 {
            return Ok((best, answer));
        }
    }
}
