//! The polynomial that a command works on: an argument, or `--file`.

use std::path::PathBuf;

use numtower::Number;
use poly::files::{FileError, Order, PolyFile};
use poly::{Enclosure, Reader, Reading};

use super::file;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

// `POLY`, `--file` and `--order`, to be flattened into a command's arguments. A doc comment here would become help.
#[derive(clap::Args)]
pub struct PolySource {
    /// The polynomial, such as 'x^3 - 2x - 5'
    #[arg(value_name = "POLY")]
    poly: Option<String>,

    #[command(flatten)]
    options: FileOptions,
}

// `--file` and `--order` alone, for a command that has more positional arguments than `POLY`.
#[derive(clap::Args)]
pub struct FileOptions {
    /// Read POLY from a file: MPSolve's .pol, an expression or a list of coefficients. `-` is standard input
    #[arg(long, value_name = "F", display_order = 90)]
    file: Option<PathBuf>,

    /// The order of the powers, if the file is a bare list of coefficients
    #[arg(long, value_enum, requires = "file", display_order = 91)]
    order: Option<ListOrder>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ListOrder {
    Ascending,
    Descending,
}

/// A polynomial's text, ready to be read in whichever form a command needs.
pub struct Source {
    reader: Reader,
    text: String,
    /// The name and the contents, if the text is that of a file.
    file: Option<(String, PolyFile)>,
}

impl PolySource {
    /// Fetches the text, and passes on any warning about the file.
    pub fn open(self, reader: Reader, out: &mut Output) -> Outcome<Source> {
        self.options.open(self.poly, reader, out)
    }
}

impl FileOptions {
    /// Takes `POLY` from the front of the positional `words`, unless a file stands for it, and gives back the rest.
    pub fn open_first(
        self,
        words: Vec<String>,
        reader: Reader,
        out: &mut Output,
    ) -> Outcome<(Source, Vec<String>)> {
        let mut words = words.into_iter();
        let poly = if self.file.is_none() { words.next() } else { None };
        Ok((self.open(poly, reader, out)?, words.collect()))
    }

    /// Fetches the text, which is either `poly` or the file's, and passes on any warning about the file.
    pub fn open(self, poly: Option<String>, reader: Reader, out: &mut Output) -> Outcome<Source> {
        let path = match (poly, self.file) {
            (Some(text), None) => return Ok(Source::typed(text, reader)),
            (None, Some(path)) => path,
            (None, None) => {
                return Err(Failure::input("a polynomial is needed: give POLY or --file"));
            }
            (Some(text), Some(_)) => {
                return Err(Failure::input(format_args!(
                    "--file stands for POLY, so `{text:.40}` is one too many"
                )));
            }
        };
        let (name, text) = (file::name(&path), file::read_text(&path)?);
        let order = self.order.map(|order| match order {
            ListOrder::Ascending => Order::Ascending,
            ListOrder::Descending => Order::Descending,
        });
        let contents =
            reader.read_file(&text, order).map_err(|error| refusal(&error, &text).within(&name))?;
        for warning in contents.warnings() {
            out.warn(format_args!("{name}: {warning}"));
        }
        Ok(Source { reader, text, file: Some((name, contents)) })
    }
}

fn refusal(error: &FileError, text: &str) -> Failure {
    match error.position() {
        Some(position) => Failure::at_line(error.message(), text, position),
        None if error.needs_order() => Failure::input(format_args!(
            "{error}: add --order descending if it comes last, or --order ascending if it comes first"
        )),
        None => Failure::input(error),
    }
}

impl Source {
    /// An argument.
    pub fn typed(text: String, reader: Reader) -> Self {
        Self { reader, text, file: None }
    }

    pub fn reader(&self) -> &Reader {
        &self.reader
    }

    /// The expression, unless the text is a file of coefficients.
    pub fn expression(&self) -> Option<&str> {
        self.file.as_ref().map_or(Some(&self.text), |(_, contents)| contents.expression())
    }

    /// The polynomial in one variable, about the center that it was written with.
    pub fn read(&self) -> Outcome<Reading<Number>> {
        let reading = self
            .file
            .as_ref()
            .map_or_else(|| self.reader.read(&self.text), |(_, contents)| contents.read());
        reading.map_err(|error| self.failure(error))
    }

    /// The polynomial in one variable, with its midpoints exactly as typed.
    pub fn enclose(&self) -> Outcome<Enclosure> {
        let enclosure = self
            .file
            .as_ref()
            .map_or_else(|| self.reader.enclose(&self.text), |(_, file)| file.enclose());
        enclosure.map_err(|error| self.failure(error))
    }

    /// An error from reading [`Self::expression`], shown at its place.
    pub fn failure(&self, error: poly::Error) -> Failure {
        match (&self.file, error.position()) {
            (Some((name, _)), Some(position)) => {
                Failure::at_line(error.message(), &self.text, position)
                    .caused_by(&error)
                    .within(name)
            }
            (Some((name, _)), None) => Failure::from(error).within(name),
            (None, _) if std::path::Path::new(&self.text).is_file() => {
                Failure::input(format_args!(
                    "`{0}` is no polynomial: to read that file, write --file {0}",
                    self.text
                ))
            }
            (None, _) => Failure::in_text(error, &self.text),
        }
    }
}
