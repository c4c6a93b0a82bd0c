//! Loops on the threads that a [`Context`] allows.

#[cfg(feature = "threads")]
mod spin;
#[cfg(feature = "threads")]
mod threads;

use numtower::Context;

use crate::Error;

/// A step of a loop estimated above this many nanoseconds asks the context whether to go on.
const WATCHED_STEP: f64 = 200_000.0;

/// The threads of one job.
#[derive(Clone, Copy)]
pub(crate) struct Pool<'a> {
    pub context: &'a Context,
    #[cfg(feature = "threads")]
    is_threaded: bool,
}

impl<'a> Pool<'a> {
    /// Runs `job`, which is estimated to take `cost` nanoseconds. Where no thread starts, it runs on this one.
    pub fn run<R: Send>(context: &'a Context, cost: f64, job: impl FnOnce(Self) -> R + Send) -> R {
        let (mut job, mut result) = (Some(job), None);
        Self::start(context, cost, &mut |pool| result = job.take().map(|job| job(pool)));
        result.expect("the job has run")
    }

    #[cfg(not(feature = "threads"))]
    fn start(context: &'a Context, _cost: f64, job: &mut dyn FnMut(Self)) {
        job(Self { context });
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
        if cost * items.len() as f64 >= WATCHED_STEP {
            self.context.check()?;
        }
        #[cfg(feature = "threads")]
        if self.shares(items.len(), cost) {
            return threads::map(items, cost, &step);
        }
        let mut results = Vec::with_capacity(items.len());
        for item in items {
            results.push(step(item)?);
        }
        Ok(results)
    }
}
