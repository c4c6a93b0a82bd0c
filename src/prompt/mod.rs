//! The prompt that opens when no command is given, and the script that piped input is.

mod completion;
mod definition;
mod help;
mod history;
mod names;
mod session;
mod sort;
mod terminal;
mod words;
mod worker;

use std::io::{self, IsTerminal};
use std::path::Path;

use crate::failure::{Failure, Outcome};
use crate::output::Output;
use session::{Flow, Session};

pub fn run(out: &mut Output) -> Outcome {
    match worker::request() {
        Some(path) => worker::serve(&path, out),
        None if io::stdin().is_terminal() => terminal::converse(out),
        None => script(out),
    }
}

/// Runs every line of standard input. A line that fails is reported, and sets the exit status.
fn script(out: &mut Output) -> Outcome {
    let text = crate::input::file::read_text(Path::new("-"))?;
    let (mut session, mut failed, mut status) = (Session::default(), 0_u64, 0);
    for (line, number) in text.lines().zip(1_u64..) {
        match session.take(line, out, worker::run_here) {
            Ok(Flow::Continue) => {}
            Ok(Flow::Quit) => break,
            Err(failure) if failure.is_unwritable() => return Err(failure),
            Err(failure) => {
                out.flush()?;
                (failed, status) = (failed + 1, status.max(failure.exit_code()));
                failure.within(format_args!("line {number}")).report();
            }
        }
    }
    let summary = format!("{failed} line{} failed", if failed == 1 { "" } else { "s" });
    match status {
        0 => Ok(()),
        1 => Err(Failure::not_converged(summary)),
        _ => Err(Failure::input(summary)),
    }
}
