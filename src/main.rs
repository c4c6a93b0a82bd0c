//! The `numtower` command: arguments in, library calls, output.

mod algebra;
mod approx;
mod arithmetic;
mod cli;
mod constant;
mod eval;
mod failure;
mod fit;
mod input;
mod output;
mod plot;
mod progress;
mod prompt;
mod quadrature;
mod replace;
mod roots;
mod solve;
mod table;

use std::process::ExitCode;

use output::Output;

fn main() -> ExitCode {
    let mut out = Output::stdout();
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = if words.is_empty() { prompt::run(&mut out) } else { cli::run(words, &mut out) };
    let flushed = out.flush();
    match outcome.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            failure.report();
            ExitCode::from(failure.exit_code())
        }
    }
}
