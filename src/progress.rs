//! The progress bar of a long command.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use numtower::Context;

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_secs(1);

const TICK: Duration = Duration::from_millis(100);

const TEMPLATE: &str = "{spinner} {msg:16} [{wide_bar}] {pos}/{len}, {elapsed}";

/// A bar on standard error, until this is dropped. A thread of its own moves it, so that it shows
/// during a step that reports nothing.
pub struct Bar {
    bar: ProgressBar,
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Bar {
    /// `None` if standard error is no terminal, or no thread starts.
    pub fn start() -> Option<Self> {
        io::stderr().is_terminal().then_some(())?;
        let style = ProgressStyle::with_template(TEMPLATE).ok()?.progress_chars("=> ");
        let bar = ProgressBar::hidden().with_style(style).with_message("reading");
        bar.set_length(0);
        let ((stop, stopped), shown) = (mpsc::channel(), bar.clone());
        let ticker = thread::Builder::new().spawn(move || {
            let goes_on = |pause| stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout);
            if goes_on(PATIENCE) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                while goes_on(TICK) {
                    shown.tick();
                }
                shown.finish_and_clear();
            }
        });
        Some(Self { bar, ticker: Some((stop, ticker.ok()?)) })
    }

    /// The context, reporting to this bar.
    pub fn watch(&self, context: Context) -> Context {
        let bar = self.bar.clone();
        context.with_progress(move |progress| {
            bar.update(|state| {
                state.set_len(progress.total() as u64);
                state.set_pos(progress.done() as u64);
            });
            bar.set_message(progress.stage().to_string());
            ControlFlow::Continue(())
        })
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        if let Some((stop, ticker)) = self.ticker.take() {
            drop(stop);
            let _ = ticker.join();
        }
    }
}
