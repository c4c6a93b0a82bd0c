//! Where a picture goes.

use std::fs;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Outcome};
use crate::output::Output;
use crate::replace::{self, replace};

pub enum Destination {
    Stdout,
    File(PathBuf),
}

impl Destination {
    /// Refuses, before any work is done, a path that cannot take a picture or was hardly meant to.
    pub fn new(path: &Path) -> Outcome<Self> {
        if path == Path::new("-") {
            return Ok(Self::Stdout);
        }
        let refuse = |cause: &str| Err(Failure::input(cause).within(path.display()));
        if !path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("svg")) {
            return refuse("a plot is SVG, so the name must end in .svg");
        }
        replace::target(path).map(Self::File).or_else(refuse)
    }

    /// For a command that prints results too, so that standard output is taken.
    pub fn beside_results(path: &Path) -> Outcome<Self> {
        match Self::new(path)? {
            Self::Stdout => {
                Err(Failure::input("--plot needs a file, since the results go to standard output"))
            }
            file => Ok(file),
        }
    }

    pub fn write(&self, picture: &str, out: &mut Output) -> Outcome {
        match self {
            Self::Stdout => write!(out, "{picture}"),
            Self::File(path) => replace(path, |draft| fs::write(draft, picture)).map_err(|error| {
                Failure::input(format_args!("cannot write {}: {}", path.display(), error.kind()))
            }),
        }
    }
}
