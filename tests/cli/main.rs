//! The `numtower` binary, run as its users run it.

mod algebra;
mod arguments;
mod digits;
mod files;
#[cfg(unix)]
mod help;
mod limits;
#[cfg(unix)]
mod manual;
mod quotients;
mod regions;
mod run;
#[cfg(unix)]
mod streams;
