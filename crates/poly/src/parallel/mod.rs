//! Loops on the threads that a [`Context`] allows.

mod spin;

use std::error::Error as _;
use std::sync::OnceLock;

use numtower::Context;
use rayon::prelude::*;

use crate::Error;

/// A job estimated below this many nanoseconds starts no thread.
const THREADED_JOB: f64 = 400_000.0;

/// A loop estimated below this many nanoseconds stays on one thread.
const THREADED_LOOP: f64 = 8_000.0;

/// Threads take work in pieces of about this many nanoseconds, so that they finish together.
const PIECE: f64 = 6_000.0;

/// A step of a loop estimated above this many nanoseconds asks the context whether to go on.
const WATCHED_STEP: f64 = 200_000.0;

/// The threads of one job.
#[derive(Clone, Copy)]
pub(crate) struct Pool<'a> {
    pub context: &'a Context,
    is_threaded: bool,
}

impl<'a> Pool<'a> {
    /// Runs `job`, which is estimated to take `cost` nanoseconds. Where no thread starts, it runs on this one.
    pub fn run<R: Send>(context: &'a Context, cost: f64, job: impl FnOnce(Self) -> R + Send) -> R {
        let [alone, threaded] = [false, true].map(|is_threaded| Self { context, is_threaded });
        match context.threads() {
            _ if cost < THREADED_JOB => job(alone),
            0 if has_current_pool() => rayon::scope(|_| job(threaded)),
            0 | 1 => job(alone),
            threads => {
                // Threads beyond the cores only wait for each other.
                let cores = std::thread::available_parallelism().map_or(threads, usize::from);
                match rayon::ThreadPoolBuilder::new().num_threads(threads.min(cores)).build() {
                    Ok(pool) => pool.install(|| spin::keep_awake(|| job(threaded))),
                    Err(_) => job(alone),
                }
            }
        }
    }

    /// `step` of each item, in order. One step is estimated to take `cost` nanoseconds.
    pub fn map<T: Sync, R: Send>(
        self,
        items: &[T],
        cost: f64,
        step: impl Fn(&T) -> Result<R, Error> + Sync,
    ) -> Result<Vec<R>, Error> {
        let step = |item: &T| {
            if cost >= WATCHED_STEP {
                self.context.check()?;
            }
            step(item)
        };
        let total = cost * items.len() as f64;
        if total >= WATCHED_STEP {
            self.context.check()?;
        }
        if self.is_threaded && items.len() > 1 && total >= THREADED_LOOP {
            let piece = (PIECE / cost).ceil() as usize;
            // Collected first, so that the error is the first one whichever thread ran it.
            let results: Vec<_> = items.par_iter().with_max_len(piece).map(step).collect();
            results.into_iter().collect()
        } else {
            let mut results = Vec::with_capacity(items.len());
            for item in items {
                results.push(step(item)?);
            }
            Ok(results)
        }
    }
}

/// Rayon panics where it cannot start its global pool, so that is tried here first. Only a failure to
/// start a thread has a source; the other failure is that the pool exists.
fn has_current_pool() -> bool {
    static HAS_GLOBAL: OnceLock<bool> = OnceLock::new();
    let start = || rayon::ThreadPoolBuilder::new().build_global();
    rayon::current_thread_index().is_some()
        || *HAS_GLOBAL.get_or_init(|| start().err().is_none_or(|error| error.source().is_none()))
}
