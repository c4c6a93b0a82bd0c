//! Tables of x and y, as people save them.
//!
//! The first rows settle the delimiter, where the data begin and which columns are meant. From
//! there on every row is a point or an error: none is passed over but empty rows and comments.
//!
//! Nothing here uses the rest of the program, so that `fuzz/` can compile this folder alone.

mod cell;
mod choice;
mod heading;
mod mark;
mod rows;
mod size;
#[cfg(test)]
mod tests;

use numtower::expr::Decimals;
use numtower::{Limits, Number, Ordered};

pub use cell::Mark;
use choice::Choice;
use heading::Heading;
pub use rows::Delimiter;
use rows::{Row, Rows};

/// What the user has said about a table. The rest is detected.
#[derive(Default)]
pub struct Layout<'a> {
    /// A heading, or a column's number from 1.
    pub x: Option<&'a str>,
    pub y: Option<&'a str>,
    pub weights: Option<&'a str>,
    pub delimiter: Option<Delimiter>,
    pub decimal_mark: Option<Mark>,
    /// The lines to pass over.
    pub skip: usize,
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

impl Layout<'_> {
    /// The points in `text`, or why there are none. What was assumed is added to `notes`.
    pub fn read(
        &self,
        text: &str,
        decimals: Decimals,
        notes: &mut Vec<String>,
    ) -> Result<Data, String> {
        size::check_lines(text)?;
        let delimiter = self.delimiter.unwrap_or_else(|| Delimiter::detect(text, self.skip));
        let heading = Heading::find(Rows::new(text, self.skip, delimiter), notes)?;
        let choice = Choice::new(self, &heading, notes)?;
        let rows =
            || Rows::new(text, heading.first.line - 1, delimiter).filter(|row| !row.is_comment());
        let marks = mark::settle(self.decimal_mark, rows(), &choice.columns, delimiter);

        let (mut values, mut bytes, mut has_decimals) =
            (vec![Vec::new(); choice.columns.len()], 0.0, false);
        for row in rows() {
            let at = |cause: String| located(&cause, &row, &heading);
            choice.check(&row).map_err(at)?;
            for (role, (&column, values)) in choice.columns.iter().zip(&mut values).enumerate() {
                let (text, is_weight) = (row.cell(column), role == 2);
                let reading =
                    marks.read(text, if is_weight { Decimals::AsTyped } else { decimals });
                let refuse = |cause: &str| at(format!("in column {}, {cause}", column + 1));
                let reading = reading.map_err(|cause| refuse(&cause))?;
                if is_weight && reading.value.is_negative() {
                    return Err(refuse("a weight cannot be negative"));
                }
                has_decimals |= reading.has_mark && !is_weight;
                bytes += size_of::<Number>() as f64 + reading.digits / 2.0;
                values.push(reading.value);
            }
            Limits::new().check_memory(bytes).map_err(|error| at(error.to_string()))?;
        }
        let mut values = values.into_iter();
        let [x, y] = [(); 2].map(|()| values.next().unwrap_or_default());
        let names = [(0, "x"), (1, "y")]
            .map(|(role, name)| heading.name(choice.columns[role]).unwrap_or(name).into());
        Ok(Data { x, y, names, weights: values.next(), has_decimals })
    }
}

fn located(cause: &str, row: &Row, heading: &Heading) -> String {
    let hint = match row.line == heading.first.line && heading.is_doubtful {
        true => format!(" (if this line is a title, add --skip {})", row.line),
        false => String::new(),
    };
    format!("line {}: {cause}{hint}", row.line)
}
