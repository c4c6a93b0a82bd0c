//! The polynomial that a command works on: an argument, or `--file`.

use std::path::PathBuf;

use numtower::Number;
use poly::files::{FileError, Order, PolyFile, decode};
use poly::{Enclosure, Formula, Reader, Reading};

use super::file;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

// `POLY`, `--file` and `--order`, to be flattened into a command's arguments. A doc comment here would become help.
#[derive(clap::Args)]
pub struct PolySource {
    /// The polynomial, such as 'x^3 - 2x - 5', an equation, or a list of coefficients
    #[arg(value_name = "POLY")]
    pub poly: Option<String>,

    #[command(flatten)]
    options: FileOptions,
}

// `--file` and `--order` alone, for a command that has more positional arguments than `POLY`.
#[derive(clap::Args)]
pub struct FileOptions {
    /// Read POLY from a file: MPSolve's .pol, an expression or a list of coefficients. `-` is standard input
    #[arg(long, value_name = "F", display_order = 90)]
    file: Option<PathBuf>,

    /// The order of the powers, if POLY is a bare list of coefficients
    #[arg(long, value_enum, display_order = 91)]
    order: Option<ListOrder>,

    /// POLY is a list of terms in these variables, such as '[[1, 2, 0], [3, 0, 1]]' for x^2 + 3y
    #[arg(
        long,
        value_name = "X,Y",
        value_delimiter = ',',
        conflicts_with = "order",
        display_order = 92
    )]
    variables: Vec<String>,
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
    /// What the text holds, unless it is known to be an expression.
    contents: Option<PolyFile>,
    /// The name of the file, if the text is that of one.
    name: Option<String>,
    /// Those of a list of terms, in the order of its exponents.
    variables: Vec<String>,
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
        let (name, text) = match (poly, self.file) {
            (Some(text), None) => (None, text),
            (None, Some(path)) => (Some(file::name(&path)), file::read_text(&path, out)?),
            (None, None) => {
                return Err(Failure::input("a polynomial is needed: give POLY or --file"));
            }
            (Some(text), Some(_)) => {
                return Err(Failure::input(format_args!(
                    "--file stands for POLY, so `{text:.40}` is one too many"
                )));
            }
        };
        if !self.variables.is_empty() {
            return Source::listed(&text, self.variables, reader);
        }
        let order = self.order.map(|order| match order {
            ListOrder::Ascending => Order::Ascending,
            ListOrder::Descending => Order::Descending,
        });
        let contents = match &name {
            Some(name) => reader
                .read_file(&text, order)
                .map_err(|error| refusal(&error, &text, true).within(name))?,
            None => {
                reader.read_argument(&text, order).map_err(|error| refusal(&error, &text, false))?
            }
        };
        let place = name.as_ref().map_or(String::new(), |name| format!("{name}: "));
        contents.warnings().iter().for_each(|warning| out.warn(format_args!("{place}{warning}")));
        // The text in which the faults of the expression have their places.
        let text = match contents.expression() {
            Some(rewritten) if contents.is_rewritten() => rewritten.to_owned(),
            Some(_) if name.is_none() => decode(text.into_bytes()).map_err(Failure::input)?,
            _ => text,
        };
        Ok(Source { reader, text, contents: Some(contents), name, variables: Vec::new() })
    }
}

fn refusal(error: &FileError, text: &str, is_file: bool) -> Failure {
    match error.position() {
        Some(position) if is_file => Failure::at_line(error.message(), text, position),
        Some(position) => Failure::at(error.message(), text, position),
        None if error.needs_order() => Failure::input(format_args!(
            "{error}: add --order descending if it comes last, or --order ascending if it comes first"
        )),
        None => Failure::input(error),
    }
}

impl Source {
    /// An expression.
    pub fn typed(text: String, reader: Reader) -> Self {
        Self { reader, text, contents: None, name: None, variables: Vec::new() }
    }

    /// A list of terms.
    fn listed(text: &str, variables: Vec<String>, reader: Reader) -> Outcome<Self> {
        let names: Vec<&str> = variables.iter().map(|name| name.trim()).collect();
        let reader = names.iter().fold(reader, |reader, name| reader.declare(name));
        let expression =
            reader.term_list_expression(text, &names).map_err(|error| match error.position() {
                Some(position) => Failure::at_line(error.message(), text, position),
                None => Failure::from(error).within("--variables"),
            })?;
        let variables = names.into_iter().map(String::from).collect();
        Ok(Self { variables, ..Self::typed(expression, reader) })
    }

    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    pub fn reader(&self) -> &Reader {
        &self.reader
    }

    /// The expression, unless the text is a list of coefficients.
    pub fn expression(&self) -> Option<&str> {
        self.contents.as_ref().map_or(Some(&self.text), PolyFile::expression)
    }

    /// The polynomial in one variable, about the center that it was written with.
    pub fn read(&self) -> Outcome<Reading<Number>> {
        let reading =
            self.contents.as_ref().map_or_else(|| self.reader.read(&self.text), PolyFile::read);
        reading.map_err(|error| self.failure(error))
    }

    /// The polynomial in one variable, with its midpoints exactly as typed.
    pub fn enclose(&self) -> Outcome<Enclosure> {
        let enclosure = self
            .contents
            .as_ref()
            .map_or_else(|| self.reader.enclose(&self.text), PolyFile::enclose);
        enclosure.map_err(|error| self.failure(error))
    }

    /// Refuses an expression with no variable, unless it is a lone number.
    pub fn check_variable(&self) -> Outcome {
        if !self.contents.as_ref().is_some_and(PolyFile::lacks_variable) {
            return Ok(());
        }
        Err(Failure::input(
            "this has no variable: `i` and `e` are constants, so use a letter such as x, and a list has commas or spaces between all its entries",
        ))
    }

    /// The polynomial, with constants that can be computed again.
    pub fn formula(&self) -> Outcome<Formula> {
        let Some(text) = self.expression() else { return self.read().map(Formula::from) };
        self.reader.formula(text).map_err(|error| self.failure(error))
    }

    /// An error from reading [`Self::expression`], shown at its place.
    pub fn failure(&self, error: poly::Error) -> Failure {
        match (&self.name, error.position()) {
            (Some(name), Some(position)) => Failure::at_line(error.message(), &self.text, position)
                .caused_by(&error)
                .within(name),
            (Some(name), None) => Failure::from(error).within(name),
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
