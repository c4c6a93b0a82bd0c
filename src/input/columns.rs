//! The options that say how to read a table, and the reading of its file.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use numtower::Number;
use numtower::expr::Decimals;
use poly::files::{DecimalMark, Delimiter, TableReader};

use super::file;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

// How to read a table, to be flattened into a command's arguments. A doc comment here would become help.
#[derive(clap::Args, Default, PartialEq)]
pub struct Columns {
    /// The column of x, by its heading or its number from 1
    #[arg(long, value_name = "COLUMN", display_order = 70)]
    x: Option<String>,

    /// The column of y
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

/// The points of a table. There is at least one.
pub struct Data {
    pub x: Vec<Number>,
    pub y: Vec<Number>,
    /// The headings of x and y, or else `x` and `y`.
    pub names: [String; 2],
    pub weights: Option<Vec<Number>>,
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

    /// The table at `path`. What was assumed about it goes to `out` as notes.
    pub fn read(&self, path: &Path, decimals: Decimals, out: &mut Output) -> Outcome<Data> {
        let reader = self.reader().measured(decimals == Decimals::Measured);
        let name = file::name(path);
        let table = reader
            .read(&file::read_text(path, out)?)
            .map_err(|error| Failure::input(error).within(&name))?;
        table.notes().iter().for_each(|note| out.note(format_args!("{name}: {note}")));
        let (names, has_decimals) = (table.names().map(String::from), table.has_decimals());
        let mut columns = table.into_columns().into_iter();
        let [x, y] = [(); 2].map(|()| columns.next().unwrap_or_default());
        Ok(Data {
            x,
            y,
            names,
            weights: self.weights.as_ref().and_then(|_| columns.next()),
            has_decimals,
        })
    }

    fn reader(&self) -> TableReader {
        let reader =
            TableReader::new().skip(self.skip.unwrap_or(0)).skip_missing(self.skip_missing);
        let reader = self.x.iter().fold(reader, TableReader::x);
        let reader = self.y.iter().fold(reader, TableReader::y);
        let reader = self.weights.iter().fold(reader, TableReader::weights);
        let reader = self.delimiter.into_iter().fold(reader, TableReader::delimiter);
        self.decimal_mark.into_iter().fold(reader, TableReader::decimal_mark)
    }
}
