//! The prompt that opens when no command is given, and the script that piped input is.

#[cfg(not(target_family = "wasm"))]
mod completion;
mod definition;
mod help;
#[cfg(not(target_family = "wasm"))]
mod history;
mod names;
mod script;
mod session;
mod sort;
#[cfg(not(target_family = "wasm"))]
mod terminal;
mod words;
#[cfg(not(target_family = "wasm"))]
mod worker;

pub use session::{Session, run_here};

/// `launcher` is as [`crate::main`] takes it.
#[cfg(not(target_family = "wasm"))]
pub fn run(
    launcher: &[std::ffi::OsString],
    out: &mut crate::output::Output,
) -> crate::failure::Outcome {
    match worker::request() {
        Some(path) => worker::serve(&path, out),
        None if std::io::IsTerminal::is_terminal(&std::io::stdin()) => {
            terminal::converse(launcher, out)
        }
        None => script::run(out),
    }
}
