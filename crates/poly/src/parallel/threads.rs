//! Jobs and loops on rayon's threads. They come as trait objects, so rayon is compiled once.

use std::error::Error as _;
use std::ops::Range;
use std::sync::{Mutex, OnceLock, PoisonError};

use numtower::Context;
use rayon_core::ThreadPoolBuilder;

use super::{Pool, spin};
use crate::Error;
use crate::simd::Kernel;

/// A job estimated below this many nanoseconds starts no thread.
const THREADED_JOB: f64 = 400_000.0;

/// A loop estimated below this many nanoseconds stays on one thread.
const THREADED_LOOP: f64 = 8_000.0;

/// Threads take work in pieces of about this many nanoseconds, so that they finish together.
const PIECE: f64 = 6_000.0;

impl<'a> Pool<'a> {
    /// Calls `job` once.
    pub(super) fn start(context: &'a Context, cost: f64, job: &mut (dyn FnMut(Self) + Send)) {
        let kernel = Kernel::current();
        let mut job = |is_threaded| kernel.as_current(|| job(Self { context, is_threaded }));
        match context.threads() {
            _ if cost < THREADED_JOB => job(false),
            0 if has_current_pool() => rayon_core::scope(|_| job(true)),
            0 | 1 => job(false),
            threads => {
                // Threads beyond the cores only wait for each other.
                let cores = std::thread::available_parallelism().map_or(threads, usize::from);
                match ThreadPoolBuilder::new().num_threads(threads.min(cores)).build() {
                    Ok(pool) => pool.install(|| spin::keep_awake(|| job(true))),
                    Err(_) => job(false),
                }
            }
        }
    }

    /// Whether a loop of `count` steps is worth sharing out.
    pub(super) fn shares(self, count: usize, cost: f64) -> bool {
        self.is_threaded && count > 1 && cost * count as f64 >= THREADED_LOOP
    }
}

/// Every step runs, so that the error is the first one whichever thread ran it.
pub(super) fn map<T: Sync, R: Send>(
    items: &[T],
    cost: f64,
    step: &(dyn Fn(&T) -> Result<R, Error> + Sync),
) -> Result<Vec<R>, Error> {
    let mut slots = Vec::new();
    slots.resize_with(items.len(), || Mutex::new(None));
    let share = items.len().div_ceil(rayon_core::current_num_threads());
    let piece = ((PIECE / cost).ceil() as usize).clamp(1, share);
    halve(0..items.len(), piece, Kernel::current(), &|index| {
        let result = step(&items[index]);
        *slots[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
    });
    let mut results = Vec::with_capacity(items.len());
    for slot in slots {
        results.push(slot.into_inner().ok().flatten().expect("every step has run")?);
    }
    Ok(results)
}

fn halve(indices: Range<usize>, piece: usize, kernel: Kernel, step: &(dyn Fn(usize) + Sync)) {
    if indices.len() <= piece {
        return kernel.as_current(|| indices.for_each(step));
    }
    let middle = indices.start.midpoint(indices.end);
    rayon_core::join(
        || halve(indices.start..middle, piece, kernel, step),
        || halve(middle..indices.end, piece, kernel, step),
    );
}

/// Rayon panics where it cannot start its global pool, so that is tried here first. Only a failure to
/// start a thread has a source; the other failure is that the pool exists.
fn has_current_pool() -> bool {
    static HAS_GLOBAL: OnceLock<bool> = OnceLock::new();
    let start = || ThreadPoolBuilder::new().build_global();
    rayon_core::current_thread_index().is_some()
        || *HAS_GLOBAL.get_or_init(|| start().err().is_none_or(|error| error.source().is_none()))
}
