//! The proved float calls beside polycool, aberth and `numpy.roots`, on coefficients from −1 to 1.
//!
//! The two crates are asked for an error of 10⁻¹², and prove nothing. NumPy runs if `python3` has it.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use poly::Poly;

const TOLERANCE: f64 = 1e-12;

const NUMPY: &str = "
import sys, timeit, numpy
degree = int(sys.argv[1])
rows = numpy.random.default_rng(1).uniform(-1, 1, (1 + 200 // degree**2, degree + 1))
print(min(timeit.repeat(lambda: [numpy.roots(c) for c in rows], number=1, repeat=2 + 200 // degree)) / len(rows))
";

fn coefficients() -> impl FnMut() -> f64 {
    let mut state = 1_u64;
    move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state as i64 >> 10) as f64 / (1_u64 << 53) as f64
    }
}

/// Nanoseconds a call for two jobs. They take turns on short runs of inputs, and the least time of each run
/// counts, so that a busy machine slows neither. There are too many inputs for their branches to be learnt.
fn race<T>(inputs: &[T], mut ours: impl FnMut(&T), mut peer: impl FnMut(&T)) -> [f64; 2] {
    fn time<T>(run: &[T], job: &mut impl FnMut(&T)) -> f64 {
        let start = Instant::now();
        run.iter().for_each(|input| job(black_box(input)));
        start.elapsed().as_secs_f64()
    }
    let runs = inputs.chunks(inputs.len().div_ceil(200));
    let mut least = vec![[f64::MAX; 2]; runs.len()];
    for _ in 0..5 {
        for (run, [a, b]) in runs.clone().zip(&mut least) {
            (*a, *b) = (a.min(time(run, &mut ours)), b.min(time(run, &mut peer)));
        }
    }
    [0, 1].map(|side| least.iter().map(|run| run[side]).sum::<f64>() * 1e9 / inputs.len() as f64)
}

fn real<const N: usize>(polycool: impl Fn([f64; N], f64, f64) -> usize) {
    let mut next = coefficients();
    let inputs: Vec<[f64; N]> = (0..400_000 / (N * N)).map(|_| [(); N].map(|()| next())).collect();
    for range in [(0.0, 1.0), (-1.0, 1.0), (-10.0, 10.0)] {
        let ((low, high), mut counts) = (black_box(range), (0, 0));
        let [ours, peer] = race(
            &inputs,
            |&c| {
                counts.0 += black_box(&Poly::fixed(c).real_roots(low..=high).expect("roots")).len()
            },
            |&c| counts.1 += polycool(c, low, high),
        );
        assert_eq!(counts.0, counts.1, "the two found different numbers of roots");
        let range = format!("{low}..={high}");
        println!("{:>6}{range:>10}{ours:>12.0}{peer:>12.0}{:>8.2}", N - 1, ours / peer);
    }
}

fn numpy(degree: usize) -> Option<f64> {
    let output = Command::new("python3")
        .env("OPENBLAS_NUM_THREADS", "1")
        .args(["-c", NUMPY, &degree.to_string()])
        .output();
    Some(String::from_utf8(output.ok()?.stdout).ok()?.trim().parse::<f64>().ok()? * 1e9)
}

fn complex<const N: usize>(mut aberth: impl FnMut(&[f64; N])) {
    let mut next = coefficients();
    let inputs: Vec<_> = (0..1 + 40_000 / (N * N))
        .map(|_| [(); N].map(|()| next()))
        .map(|c| (c, Poly::new(c.to_vec())))
        .collect();
    let [ours, peer] = race(
        &inputs,
        |(_, p)| drop(black_box(p.complex_roots().expect("roots"))),
        |(c, _)| aberth(c),
    );
    let beside = |peer: Option<f64>| match peer {
        Some(peer) => format!("{peer:>14.0}{:>8.3}", ours / peer),
        None => format!("{:>22}", ""),
    };
    // What takes no time was not run.
    let peer = Some(peer).filter(|&peer| peer > N as f64);
    println!("{:>6}{ours:>12.0}{}{}", N - 1, beside(peer), beside(numpy(N - 1)));
}

fn main() {
    println!("real_roots, in nanoseconds\ndegree     range        ours    polycool   ratio");
    macro_rules! arrays {
        ($($len:literal)*) => {$(real::<$len>(|c, low, high| {
            black_box(&polycool::Poly::new(c).roots_between(low, high, TOLERANCE)).len()
        });)*};
    }
    arrays!(4 6 10);
    // Its arrays end at degree 9. The buffers spare it the allocations for its results.
    let buffers = std::cell::RefCell::new((Vec::new(), Vec::new()));
    let sliced = |c: &[f64], low, high| {
        let (roots, scratch) = &mut *buffers.borrow_mut();
        let p = polycool::PolyDyn::new(c.iter().copied());
        p.roots_between_with_buffer(low, high, TOLERANCE, roots, scratch);
        black_box(roots).len()
    };
    real::<11>(|c, low, high| sliced(&c, low, high));
    real::<21>(|c, low, high| sliced(&c, low, high));

    println!("\ncomplex_roots, in nanoseconds");
    println!("degree        ours        aberth   ratio   numpy.roots   ratio");
    macro_rules! degrees {
        ($($len:literal)*) => {$(complex::<$len>(|c| {
            black_box(aberth::aberth(c, 100, TOLERANCE));
        });)*};
    }
    degrees!(3 4 5 6 11 21 31);
    // Its binomial coefficients overflow from here on.
    complex::<101>(|_| ());
    complex::<501>(|_| ());
}
