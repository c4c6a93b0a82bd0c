//! Calling the library from Python: without the GIL, stopped by Ctrl-C, and with exceptions for errors and panics.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use numtower::Context;
use pyo3::exceptions::{PyOverflowError, PyRuntimeError, PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;
use pyo3::types::PyType;

/// How often a waiting caller looks for a signal.
const PAUSE: Duration = Duration::from_millis(20);

/// Enough for the deepest nesting that the limits allow.
const STACK_BYTES: usize = 32 << 20;

pub type Outcome<T> = Result<T, poly::Error>;

/// The exception for an `ErrorKind` of this name.
#[pyfunction]
pub fn exception_type<'py>(py: Python<'py>, kind: &str) -> Bound<'py, PyType> {
    match kind {
        "DivisionByZero" => py.get_type::<PyZeroDivisionError>(),
        "Limit" => py.get_type::<PyOverflowError>(),
        _ => py.get_type::<PyValueError>(),
    }
}

fn guarded<T>(work: impl FnOnce() -> Outcome<T>) -> PyResult<Outcome<T>> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
        PyRuntimeError::new_err(format!("this is a bug in numtower: {text}"))
    })
}

fn raised<T>(py: Python<'_>, outcome: Outcome<T>) -> PyResult<T> {
    outcome.map_err(|error| {
        PyErr::from_type(exception_type(py, &format!("{:?}", error.kind())), error.to_string())
    })
}

/// For work of microseconds, which costs less than a thread does.
pub fn quickly<T>(py: Python<'_>, work: impl FnOnce() -> Outcome<T>) -> PyResult<T> {
    raised(py, guarded(work)?)
}

/// Runs the work on a thread of its own. One huge multiplication cannot be stopped from inside, so
/// after a signal the caller does not wait: the thread ends when it next asks its context.
pub fn patiently<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(Context) -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let seen = Arc::clone(&is_cancelled);
    // A count of threads gives each job its own pool. The global one would not survive a fork.
    let context = Context::new().with_threads(usize::MAX).with_progress(move |_| {
        if seen.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    let (sender, receiver) = mpsc::channel();
    let job = move || drop(sender.send(guarded(|| work(context))));
    start(Box::new(job))?;
    let outcome = py.detach(move || {
        loop {
            match receiver.recv_timeout(PAUSE) {
                Ok(outcome) => return outcome,
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
                Err(error) => return Err(PyRuntimeError::new_err(error.to_string())),
            }
        }
    });
    is_cancelled.store(true, Ordering::Relaxed);
    raised(py, outcome?)
}

fn start(job: Box<dyn FnOnce() + Send>) -> std::io::Result<()> {
    thread::Builder::new().name("numtower".into()).stack_size(STACK_BYTES).spawn(job).map(drop)
}

/// [`quickly`] if the work is known to be short, and otherwise [`patiently`].
pub fn compute<T: Send + 'static>(
    py: Python<'_>,
    is_short: bool,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    if is_short { quickly(py, work) } else { patiently(py, |_| work()) }
}
