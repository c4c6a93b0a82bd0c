//! Keeps the threads of a private pool awake between parallel loops.
//!
//! The solver alternates loops of about 100 µs with shorter serial steps. Rayon puts an idle thread
//! to sleep sooner than that, and on a virtual machine waking it can take longer than the loop.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rayon_core::Yield;

/// A thread that has had no work for this long takes naps instead of spinning.
const PATIENCE: Duration = Duration::from_millis(5);

const NAP: Duration = Duration::from_micros(500);

/// Releases the other threads even if the job panics.
struct ReleaseOnDrop<'a>(&'a AtomicBool);

impl Drop for ReleaseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// Runs `job` while the other threads of the current pool, which has no other use, look for work.
pub(super) fn keep_awake<R: Send>(job: impl FnOnce() -> R + Send) -> R {
    let (leader, is_done) = (rayon_core::current_thread_index(), AtomicBool::new(false));
    rayon_core::scope(|scope| {
        let _release = ReleaseOnDrop(&is_done);
        scope.spawn_broadcast(|_, thread| {
            let mut last_work = Instant::now();
            while Some(thread.index()) != leader && !is_done.load(Ordering::Relaxed) {
                if rayon_core::yield_now() == Some(Yield::Executed) {
                    last_work = Instant::now();
                } else if last_work.elapsed() < PATIENCE {
                    std::thread::yield_now();
                } else {
                    std::thread::sleep(NAP);
                }
            }
        });
        job()
    })
}
