//! Piped input, as a script for the prompt.

use std::path::Path;

use super::session::{Flow, Session, run_here};
use crate::failure::{Failure, Outcome};
use crate::output::Output;

/// Runs every line of standard input. A line that fails is reported, and sets the exit status.
pub fn run(out: &mut Output) -> Outcome {
    let text = crate::input::file::read_text(Path::new("-"), out)?;
    let (mut session, mut failed, mut status) = (Session::default(), 0_u64, 0);
    for (line, number) in text.lines().zip(1_u64..) {
        match session.take(line, out, run_here) {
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
