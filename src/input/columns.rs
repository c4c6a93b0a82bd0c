//! The options that say how to read a table, and the reading of its file.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use numtower::expr::{Decimals, Function};
use numtower::{Context, Number};
use poly::RealFunction;
use poly::files::{DecimalMark, Delimiter, TableReader};

use super::file;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

// How to read a table, to be flattened into a command's arguments. A doc comment here would become help.
#[derive(clap::Args, Default, PartialEq)]
pub struct Columns {
    /// The column of x, by its heading or its number from 1, or a formula of a heading, such as 1/t
    #[arg(long, value_name = "COLUMN", display_order = 70)]
    x: Option<String>,

    /// The column of y, or a formula such as 'ln(y)'
    #[arg(long, value_name = "COLUMN", display_order = 71)]
    y: Option<String>,

    /// A column of weights w, to make the sum of w(y - p(x))^2 least
    #[arg(long, value_name = "COLUMN", display_order = 72)]
    weights: Option<String>,

    /// What stands between cells, if that is not detected: comma, semicolon, tab, space or a character
    #[arg(long, value_name = "NAME", display_order = 73)]
    delimiter: Option<Delimiter>,

    /// The decimal mark, where a number such as 1,234 could be read in two ways
    #[arg(long, value_name = "MARK", value_parser = marks(), display_order = 74)]
    decimal_mark: Option<DecimalMark>,

    /// Pass over the first lines, where a title would be taken for data
    #[arg(long, value_name = "LINES", display_order = 75)]
    skip: Option<usize>,

    /// Leave out the rows that have a missing cell, such as an empty one or NaN
    #[arg(long, display_order = 76)]
    skip_missing: bool,
}

/// The digits of a column that a formula makes, until more are asked for.
const FORMULA_DIGITS: u64 = 60;

/// The points of a table. There is at least one.
#[derive(Clone)]
pub struct Data {
    pub x: Vec<Number>,
    pub y: Vec<Number>,
    /// The headings of x and y, or else `x` and `y`.
    pub names: [String; 2],
    pub weights: Option<Vec<Number>>,
    pub slopes: Option<Vec<Number>>,
    /// For x and y, a formula that makes the column, and its arguments.
    formulas: [Option<(RealFunction, Vec<Number>)>; 2],
    /// Whether any x or y was written with a decimal mark.
    pub has_decimals: bool,
}

fn marks() -> impl TypedValueParser<Value = DecimalMark> {
    PossibleValuesParser::new(["point", "comma"])
        .map(|name| if name == "point" { DecimalMark::Point } else { DecimalMark::Comma })
}

impl Columns {
    /// Whether any of the options was given.
    pub fn is_given(&self) -> bool {
        *self != Self::default()
    }

    /// The table at `path`, with any column of `slopes`. What was assumed about it goes to `out` as notes.
    pub fn read(
        &self,
        path: &Path,
        decimals: Decimals,
        slopes: Option<&str>,
        out: &mut Output,
    ) -> Outcome<Data> {
        let reader = self.reader().measured(decimals == Decimals::Measured);
        let reader =
            slopes.into_iter().fold(reader, |reader, column| reader.extra("--slope", column));
        let (name, text) = (file::name(path), file::read_text(path, out)?);
        let [xs, ys] =
            [(&self.x, "x"), (&self.y, "y")].map(|(given, role)| readings(given.as_deref(), role));
        let mut attempts = xs.iter().flat_map(|x| ys.iter().map(move |y| [x, y])).map(|[x, y]| {
            let reader = x.0.iter().fold(reader.clone(), TableReader::x);
            let table = y.0.iter().fold(reader, TableReader::y).read(&text)?;
            // A column that was not chosen by name must be the one that the formula names.
            let is_named = |((column, formula), name): (&Reading, &str)| {
                column.is_some() || formula.as_ref().is_none_or(|f| f.variable() == name)
            };
            let is_meant = [x, y].into_iter().zip(table.names()).all(is_named);
            Ok(is_meant.then(|| (table, [x.1.clone(), y.1.clone()])))
        });
        let first: Result<_, poly::files::FileError> =
            attempts.next().expect("each column has a reading");
        let found =
            first.or_else(|error| attempts.flatten().flatten().next().map(Some).ok_or(error));
        let (table, formulas) = found
            .map_err(|error| Failure::input(error).within(&name))?
            .expect("the first has no formula");
        table.notes().iter().for_each(|note| out.note(format_args!("{name}: {note}")));
        let typed = [&self.x, &self.y];
        let names = [0, 1].map(|k| {
            typed[k].clone().filter(|_| formulas[k].is_some()).unwrap_or(table.names()[k].into())
        });
        let has_decimals = table.has_decimals();
        let mut columns = table.into_columns().into_iter();
        let mut both = [(); 2].map(|()| columns.next().unwrap_or_default());
        let mut arguments = both.iter_mut();
        let formulas = formulas.map(|formula| {
            let column = arguments.next()?;
            Some((formula?, std::mem::take(column)))
        });
        let ([x, y], weights) = (both, self.weights.as_ref().and_then(|_| columns.next()));
        let mut data =
            Data { x, y, names, weights, slopes: columns.next(), formulas, has_decimals };
        data.apply_formulas(FORMULA_DIGITS, &out.context())
            .map_err(|error| Failure::from(error).within(&name))?;
        Ok(data)
    }

    fn reader(&self) -> TableReader {
        let reader =
            TableReader::new().skip(self.skip.unwrap_or(0)).skip_missing(self.skip_missing);
        let reader = self.weights.iter().fold(reader, TableReader::weights);
        let reader = self.delimiter.into_iter().fold(reader, TableReader::delimiter);
        self.decimal_mark.into_iter().fold(reader, TableReader::decimal_mark)
    }
}

/// The column to choose, if any, and the formula to apply to it.
type Reading = (Option<String>, Option<RealFunction>);

/// What an option may mean, likeliest first. In a table with no headings, `role` names the usual column.
fn readings(given: Option<&str>, role: &str) -> Vec<Reading> {
    let mut all = vec![(given.map(String::from), None)];
    let Some(text) = given else { return all };
    // A heading of several letters would be read as a product, so the role's letter takes its place.
    let is_heading = |word: &&str| {
        word.starts_with(char::is_alphabetic)
            && Function::from_name(word).is_none()
            && *word != "pi"
    };
    let words = || {
        text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_').map(|piece| {
            piece.split_at(piece.trim_end_matches(|c: char| !c.is_alphanumeric() && c != '_').len())
        })
    };
    let Some(heading) =
        words().map(|(word, _)| word).filter(is_heading).max_by_key(|word| word.len())
    else {
        return all;
    };
    let renamed =
        words().flat_map(|(word, rest)| [if word == heading { role } else { word }, rest]);
    if let Some(formula) =
        renamed.collect::<String>().parse::<RealFunction>().ok().filter(|_| heading != text.trim())
    {
        all.push((Some(heading.to_owned()), Some(formula.clone())));
        all.extend((heading == role).then_some((None, Some(formula))));
    }
    all
}

impl Data {
    pub fn has_formulas(&self) -> bool {
        self.formulas.iter().any(Option::is_some)
    }

    /// Whether a number of the file has a radius.
    pub fn is_measured(&self) -> bool {
        let typed = self.formulas.iter().zip([&self.x, &self.y]);
        let typed = typed
            .map(|(formula, column)| formula.as_ref().map_or(column, |(_, arguments)| arguments));
        !typed.chain(&self.weights).chain(&self.slopes).flatten().all(numtower::Num::is_exact)
    }

    /// Computes the columns that formulas make, with `working` digits.
    pub fn apply_formulas(&mut self, working: u64, context: &Context) -> Result<(), poly::Error> {
        for (formula, column) in self.formulas.iter().zip([&mut self.x, &mut self.y]) {
            if let Some((f, arguments)) = formula {
                *column = arguments
                    .iter()
                    .map(|x| f.value(x, working, context))
                    .collect::<Result<_, _>>()?;
            }
        }
        Ok(())
    }
}
