//! The `numtower` command: arguments in, library calls, output.
//!
//! This is a library only so that the Python package and the web page can hold the command. It promises nothing.

#![doc(hidden)]
// A browser has no terminal, and leaves unused what only a terminal needs.
#![cfg_attr(target_family = "wasm", allow(dead_code))]

mod algebra;
mod approx;
mod arithmetic;
mod cli;
mod constant;
pub mod embedded;
mod eval;
mod failure;
mod fit;
mod input;
mod output;
mod plot;
#[cfg(not(target_family = "wasm"))]
mod progress;
mod prompt;
mod quadrature;
mod record;
mod replace;
mod roots;
mod solve;
mod table;

/// Runs the words that follow the program's name, and gives the exit status. `launcher` is the
/// program and the arguments that start another copy of it, or empty if that is this executable.
#[cfg(not(target_family = "wasm"))]
pub fn main(words: Vec<std::ffi::OsString>, launcher: &[std::ffi::OsString]) -> u8 {
    let mut out = output::Output::stdout();
    let outcome =
        if words.is_empty() { prompt::run(launcher, &mut out) } else { cli::run(words, &mut out) };
    let flushed = out.flush();
    outcome
        .and(flushed)
        .inspect_err(failure::Failure::report)
        .map_or_else(|e| e.exit_code(), |()| 0)
}
