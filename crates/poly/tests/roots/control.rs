//! Threads, progress, cancelling and refusals.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use numtower::{ErrorKind, Int, Limits, Rat};
use poly::roots::{Kernel, RootOptions, Stage};
use poly::{Poly, SparsePoly};

fn mandelbrot(levels: u32) -> Poly<Int> {
    let one = Poly::new(vec![Int::from(1)]);
    (0..levels).fold(one.clone(), |p, _| Poly::<Int>::x() * &p * &p + &one)
}

#[test]
fn threads_do_not_change_the_answer() {
    for p in [mandelbrot(8), Poly::new((1..=700).map(Int::from).collect::<Vec<_>>())] {
        let on = |threads| p.roots_with(&RootOptions::new().digits(25).threads(threads)).unwrap();
        assert_eq!(on(1), on(2));
        assert_eq!(on(1), on(0));
    }
}

#[test]
fn progress_passes_the_stages_in_order() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&seen);
    let options = RootOptions::new().progress(move |progress| {
        assert!(progress.done() <= progress.total());
        log.lock().unwrap().push(progress.stage());
        ControlFlow::Continue(())
    });
    mandelbrot(6).roots_with(&options).unwrap();
    seen.lock().unwrap().dedup();
    assert_eq!(*seen.lock().unwrap(), [Stage::Approximating, Stage::Proving]);
}

#[test]
fn the_callback_can_cancel_at_any_stage() {
    for stage in [Stage::Approximating, Stage::Proving] {
        let options = RootOptions::new().progress(move |progress| {
            if progress.stage() == stage {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        assert_eq!(mandelbrot(7).roots_with(&options).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn what_cannot_be_solved_says_why() {
    let message = |text: &str, options: RootOptions| {
        text.parse::<SparsePoly<Rat>>().unwrap().roots_with(&options).unwrap_err().to_string()
    };
    assert!(message("0", RootOptions::new()).contains("zero polynomial"));
    assert!(message("x - 1", RootOptions::new().digits(0)).contains("one digit"));
    assert!(message("x - 1", RootOptions::new().digits(u64::MAX)).contains("limit"));
    assert!(message("x^99999999999 + x + 1", RootOptions::new()).contains("limit"));
    assert!(message("x^900000 + x + 1", RootOptions::new().digits(900_000)).contains("limit"));
    let tight = RootOptions::new().limits(Limits::new().with_precision(50));
    assert!(message("(3x - 1)^2 - 1e-900", tight.clone()).contains("limit"));
    assert!(message("(3x - 1)^2 (3x - 1 - 1e-900)", tight).contains("limit"));
    let missing = [Kernel::Neon, Kernel::Avx2]
        .into_iter()
        .find(|&kernel| Kernel::available().all(|k| k != kernel));
    assert!(message("x - 1", RootOptions::new().kernel(missing.unwrap())).contains("cannot run"));
}

#[test]
fn a_power_of_x_costs_nothing() {
    let p: SparsePoly<Rat> = "x^1000000000 (x - 2)".parse().unwrap();
    let roots = p.roots(10).unwrap();
    assert_eq!(
        roots.iter().map(|root| root.multiplicity()).collect::<Vec<_>>(),
        [1_000_000_000, 1]
    );
    assert!("7".parse::<Poly<Rat>>().unwrap().roots(10).unwrap().is_empty());
}
