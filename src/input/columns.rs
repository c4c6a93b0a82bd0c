//! The options that say how to read a table, and the reading of its file.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use numtower::expr::Decimals;

use super::file;
use super::table::{Data, Delimiter, Layout, Mark};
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
    decimal_mark: Option<Mark>,

    /// Pass over the first lines, where a title would be taken for data
    #[arg(long, value_name = "LINES", display_order = 75)]
    skip: Option<usize>,
}

fn marks() -> impl TypedValueParser<Value = Mark> {
    PossibleValuesParser::new(["point", "comma"])
        .map(|name| if name == "point" { Mark::Point } else { Mark::Comma })
}

impl Columns {
    /// Whether any of the options was given.
    pub fn is_given(&self) -> bool {
        *self != Self::default()
    }

    /// The table at `path`. What was assumed about it goes to `out` as notes.
    pub fn read(&self, path: &Path, decimals: Decimals, out: &mut Output) -> Outcome<Data> {
        let layout = Layout {
            x: self.x.as_deref(),
            y: self.y.as_deref(),
            weights: self.weights.as_deref(),
            delimiter: self.delimiter,
            decimal_mark: self.decimal_mark,
            skip: self.skip.unwrap_or(0),
        };
        let (name, mut notes) = (file::name(path), Vec::new());
        let data = layout.read(&file::read_text(path)?, decimals, &mut notes);
        notes.iter().for_each(|note| out.note(format_args!("{name}: {note}")));
        data.map_err(|cause| Failure::input(cause).within(name))
    }
}
