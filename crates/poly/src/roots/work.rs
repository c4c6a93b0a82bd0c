//! What every stage of one solve shares: the kernel, the threads, the limits and the progress.

use numtower::{Limits, Stage};

use super::{Kernel, RootOptions};
use crate::Error;
use crate::parallel::Pool;

pub(super) struct Work<'a> {
    pub kernel: Kernel,
    pub limits: &'a Limits,
    pool: Pool<'a>,
}

impl<'a> Work<'a> {
    /// Runs `job`, which is estimated to take `cost` nanoseconds, as the options say.
    pub fn run<R: Send>(
        options: &'a RootOptions,
        cost: f64,
        job: impl FnOnce(&Self) -> Result<R, Error> + Send,
    ) -> Result<R, Error> {
        let (kernel, limits) =
            (options.kernel.unwrap_or_else(Kernel::current), options.context.limits());
        kernel.govern(|| {
            Pool::run(&options.context, cost, |pool| job(&Self { kernel, limits, pool }))
        })?
    }

    /// Tells the callback how far the work is, and stops if it says so.
    pub fn report(&self, stage: Stage, done: usize, total: usize) -> Result<(), Error> {
        Ok(self.pool.context.report(stage, done, total)?)
    }

    /// Stops if the callback says so.
    pub fn check(&self) -> Result<(), Error> {
        Ok(self.pool.context.check()?)
    }

    /// `step` of each item, in order. One step is estimated to take `cost` nanoseconds.
    pub fn map<T: Sync, R: Send>(
        &self,
        items: &[T],
        cost: f64,
        step: impl Fn(&T) -> Result<R, Error> + Sync,
    ) -> Result<Vec<R>, Error> {
        self.pool.map(items, cost, step)
    }

    /// Refuses a root that would need more bits than the limit on precision allows.
    pub fn allow_bits(&self, bits: i64) -> Result<(), Error> {
        // The guard digits of a root at the very limit must pass.
        let digits = (bits as f64 / std::f64::consts::LOG2_10 - 100.0).max(0.0);
        self.limits.check_precision(digits).map_err(|_| {
            let cause = "telling the roots apart takes more digits than the limit on precision";
            Error::limit(cause.to_owned())
        })
    }
}
