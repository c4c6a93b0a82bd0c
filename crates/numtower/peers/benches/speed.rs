//! numtower's time beside its peers', as ratios from one run.
//!
//! `cargo bench` times the default build, and `cargo bench --features gmp` the one on GMP. Words on the command
//! line pick the rows that contain one. After one run to warm up, the sides run in turn for a quarter of a second, and each one's median
//! processor time counts.

use std::hint::black_box;
use std::num::NonZeroU64;
use std::time::Duration;

use bigdecimal::{BigDecimal, RoundingMode};
use cpu_time::ThreadTime;
use dashu_float::DBig;
use num_rational::BigRational;
use numtower::{Elementary, Int, Rat, Sci};
use numtower_peers::to_rug;
use rug::float::Constant;
use rug::{Complete, Float, Integer};

type Job<'a> = Box<dyn Fn() + 'a>;

fn job<'a, T>(work: impl Fn() -> T + 'a) -> Job<'a> {
    Box::new(move || drop(black_box(work())))
}

/// Prints our time and its ratio to the fastest peer's.
fn race(name: &str, ours: Job<'_>, peers: Vec<(&str, Job<'_>)>) {
    let words: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if !words.is_empty() && !words.iter().any(|word| name.contains(word)) {
        return;
    }
    let time = |job: &Job<'_>, repeats: u32| {
        let start = ThreadTime::now();
        (0..repeats).for_each(|_| job());
        start.elapsed().as_secs_f64() / f64::from(repeats)
    };
    let jobs: Vec<&Job<'_>> =
        std::iter::once(&ours).chain(peers.iter().map(|(_, job)| job)).collect();
    jobs.iter().for_each(|job| job());
    let start = ThreadTime::now();
    let mut samples: Vec<Vec<f64>> = jobs.iter().map(|job| vec![time(job, 1)]).collect();
    while start.elapsed() < Duration::from_millis(250) {
        for (job, samples) in jobs.iter().zip(&mut samples) {
            let repeats = (5e-4 / samples[samples.len() - 1]).ceil().min(5000.0);
            samples.push(time(job, repeats as u32));
        }
    }
    samples.iter_mut().for_each(|samples| samples.sort_by(f64::total_cmp));
    let medians: Vec<f64> =
        samples.iter().map(|samples| samples[(samples.len() - 1) / 2]).collect();
    let fastest = medians[1..].iter().copied().fold(f64::INFINITY, f64::min);
    let shown = |seconds: f64| format!("{:.3?}", Duration::from_secs_f64(seconds));
    let theirs: Vec<String> = peers
        .iter()
        .zip(&medians[1..])
        .map(|((peer, _), &t)| format!("{peer} {}", shown(t)))
        .collect();
    println!(
        "{name:<34}{:>12}  ratio {:>6.3}  {}",
        shown(medians[0]),
        medians[0] / fastest,
        theirs.join(", ")
    );
}

/// Seeded digits, the first of which is not zero.
fn digits(count: usize, mut state: u64) -> String {
    let mut next = |index: usize| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        char::from(b'0' + (((state >> 33) % 10) as u8).max(u8::from(index == 0)))
    };
    (0..count).map(&mut next).collect()
}

fn integers() {
    for count in [1_000, 10_000, 100_000, 1_000_000] {
        let text = digits(count, 1);
        let [a, b]: [Int; 2] = [&text, &digits(count, 2)].map(|text| text.parse().unwrap());
        let square = &a * &a;
        let [x, y, z] = [&a, &b, &square].map(to_rug);
        let row = |name: &str, ours, theirs| {
            race(&format!("{name}, {count} digits"), ours, vec![("rug", theirs)])
        };
        row("add", job(|| &a + &b), job(|| (&x + &y).complete()));
        let [c, d] = [&a, &b].map(num_bigint::BigInt::from);
        let peers = vec![("rug", job(|| (&x * &y).complete())), ("num-bigint", job(|| &c * &d))];
        race(&format!("multiply, {count} digits"), job(|| &a * &b), peers);
        row("divide", job(|| square.quo_rem(&b)), job(|| z.div_rem_ref(&y).complete()));
        row("gcd", job(|| a.gcd(&b)), job(|| x.gcd_ref(&y).complete()));
        row("root", job(|| square.sqrt()), job(|| z.sqrt_ref().complete()));
        row("parse", job(|| text.parse::<Int>()), job(|| text.parse::<Integer>()));
        row("print", job(|| a.to_string()), job(|| x.to_string()));
    }
    let theirs = job(|| Integer::factorial(40_000).complete());
    race("40,000!", job(|| Int::factorial(40_000)), vec![("rug", theirs)]);
}

fn fractions() {
    let ours = job(|| (1..=10_000).map(|n| Rat::new(1, n)).sum::<Rat>());
    let theirs =
        job(|| (1..=10_000).map(|n| BigRational::new(1.into(), n.into())).sum::<BigRational>());
    race("harmonic sum to 10,000", ours, vec![("num-rational", theirs)]);
}

/// Every side multiplies or divides two numbers of `count` digits, and rounds to that many.
fn decimals() {
    for count in [50, 1_000] {
        let texts = [3, 4].map(|seed| format!("0.{}", digits(count, seed)));
        let [a, b] = texts.each_ref().map(|text| text.parse::<Sci>().unwrap());
        let [c, d] = texts.each_ref().map(|text| text.parse::<BigDecimal>().unwrap());
        let [e, f] = texts
            .each_ref()
            .map(|text| text.parse::<DBig>().unwrap().with_precision(count).value());
        let precision = NonZeroU64::new(count as u64).unwrap();
        let round = |x: BigDecimal| x.with_precision_round(precision, RoundingMode::HalfUp);
        let context = bigdecimal::Context::new(precision, RoundingMode::HalfUp);
        race(
            &format!("Sci multiply, {count} digits"),
            job(|| &a * &b),
            vec![
                ("bigdecimal", job(|| (&c * &d).with_prec(count as u64))),
                ("DBig", job(|| &e * &f)),
            ],
        );
        // bigdecimal's `/` stops at 100 digits, so it needs a reciprocal to give more.
        let quotient =
            || if count <= 100 { &c / &d } else { &c * d.inverse_with_context(&context) };
        race(
            &format!("Sci divide, {count} digits"),
            job(|| &a / &b),
            vec![("bigdecimal", job(|| round(quotient()))), ("DBig", job(|| &e / &f))],
        );
    }
}

fn functions() {
    let bits = |digits: u64| (digits as f64 * 10f64.log2()).ceil() as u32;
    let theirs = job(|| {
        rug::float::free_cache(rug::float::FreeCache::All);
        Float::with_val(bits(100_000), Constant::Pi)
    });
    race("pi, 100000 digits", job(|| Sci::pi(100_000)), vec![("MPFR", theirs)]);
    type Pair = (&'static str, fn(&Sci) -> numtower::Result<Sci>, fn(Float) -> Float);
    let pairs: [Pair; 8] = [
        ("exp", Sci::exp, Float::exp),
        ("ln", Sci::ln, Float::ln),
        ("sin", Sci::sin, Float::sin),
        ("atan", Sci::atan, Float::atan),
        ("expm1", Sci::expm1, Float::exp_m1),
        ("log1p", Sci::log1p, Float::ln_1p),
        ("gamma", Sci::gamma, Float::gamma),
        ("erf", Sci::erf, Float::erf),
    ];
    // A job goes through arguments from 0.1 to 10, whose digits are all in use and end in a radius.
    // Both sides keep their constants and tables from one job to the next.
    for (count, arguments) in [(50, 32), (1_000, 32), (10_000, 2), (100_000, 2)] {
        let text = |seed: u64| format!("0.{}E{}", digits(count, seed), seed % 2);
        let texts: Vec<String> = (0..arguments).map(text).collect();
        let ours: Vec<Sci> = texts.iter().map(|text| text.parse().unwrap()).collect();
        let float =
            |text: &String| Float::with_val(bits(count as u64), Float::parse(text).unwrap());
        let theirs: Vec<Float> = texts.iter().map(float).collect();
        for (name, f, g) in pairs.into_iter().take(if count > 1_000 { 4 } else { 8 }) {
            race(
                &format!("{arguments} × {name}, {count} digits"),
                job(|| ours.iter().for_each(|x| drop(black_box(f(x).unwrap())))),
                vec![("MPFR", job(|| theirs.iter().for_each(|x| drop(black_box(g(x.clone()))))))],
            );
        }
    }
}

fn main() {
    integers();
    fractions();
    decimals();
    functions();
}
