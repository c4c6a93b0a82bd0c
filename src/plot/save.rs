//! Where a picture goes.

use std::fs;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Outcome};
use crate::output::Output;
use crate::replace::{self, replace};

pub enum Destination {
    Stdout,
    File(PathBuf),
    /// Among the recorded results, under this name.
    Record(String),
}

impl Destination {
    /// Refuses, before any work is done, a path that cannot take a picture or was hardly meant to.
    pub fn new(path: &Path, out: &mut Output) -> Outcome<Self> {
        if out.record().is_some() {
            return Ok(Self::Record(path.display().to_string()));
        }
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
    pub fn beside_results(path: &Path, out: &mut Output) -> Outcome<Self> {
        match Self::new(path, out)? {
            Self::Stdout => {
                Err(Failure::input("--plot needs a file, since the results go to standard output"))
            }
            file => Ok(file),
        }
    }

    pub fn write(&self, picture: &str, out: &mut Output) -> Outcome {
        match self {
            Self::Stdout => write!(out, "{picture}"),
            Self::Record(name) => {
                if let Some(record) = out.record() {
                    record.push("plot", picture.into())["name"] = name.as_str().into();
                }
                Ok(())
            }
            Self::File(path) => replace(path, |draft| fs::write(draft, picture)).map_err(|error| {
                Failure::input(format_args!("cannot write {}: {}", path.display(), error.kind()))
            }),
        }
    }
}
