//! Which columns are x, y, the weights and the rest.

use super::heading::{Heading, is_named};
use super::{TableReader, date};
use crate::files::FileError;
use crate::files::notes::Notes;
use crate::files::rows::Row;

/// The columns that a message lists.
const LISTED: usize = 12;

/// Headings of what is seldom y.
const TIMES: [&str; 6] = ["t", "time", "year", "day", "date", "month"];

pub struct Choice {
    /// Those of x, y, any weights and the further ones. They count from 0.
    pub columns: Vec<usize>,
    /// The only columns that may have a cell, if the choice rests on there being no other.
    allowed: Option<Vec<usize>>,
    width: usize,
}

impl Choice {
    pub fn new(
        options: &TableReader,
        heading: &Heading,
        notes: &mut Notes,
    ) -> Result<Self, FileError> {
        let find = |role: &str, name: &str| {
            column(name, heading).map_err(|cause| FileError::new(format_args!("{role}: {cause}")))
        };
        let given =
            |role, name: &Option<String>| name.as_deref().map(|name| find(role, name)).transpose();
        let mut wanted = [given("--x", &options.x)?, given("--y", &options.y)?];
        let mut others = Vec::from_iter(given("--weights", &options.weights)?);
        for (role, name) in &options.extra {
            others.push(find(role, name)?);
        }
        let all = heading.columns();
        let mut free = all.clone();
        free.retain(|&column| !wanted.contains(&Some(column)) && !others.contains(&column));
        let missing = wanted.iter().filter(|column| column.is_none()).count();
        let is_implied = missing > 0 && free.len() == missing;
        if !is_implied {
            free.retain(|&column| !heading.is_wordy(column) && heading.index != Some(column));
        }
        let is_forced = free.len() == missing;

        let is_date =
            |column: usize| date::Moment::parse(heading.typical.cell(column).text).is_some();
        let mut is_named = false;
        for (slot, name) in wanted.iter_mut().zip(["x", "y"]).filter(|(slot, _)| slot.is_none()) {
            if let [named] = heading.columns_named(name)[..] {
                *slot =
                    free.iter().position(|&column| column == named).map(|place| free.remove(place));
                is_named |= slot.is_some();
            }
        }
        if let [first, second] = free[..]
            && is_date(second)
            && !is_date(first)
        {
            free.swap(0, 1);
        }
        let mut free = free.into_iter().filter(|_| is_forced);
        let [Some(x), Some(y)] = wanted.map(|slot| slot.or_else(|| free.next())) else {
            return Err(heading.typical.line.fault(format_args!(
                "choose the columns with --x and --y: there are {}",
                listing(heading)
            )));
        };
        if missing == 2 && !is_named && x < y && seems_reversed(heading, x, y) {
            notes.add(format_args!(
                "x is column {0} and y is column {1}, though the heading hints at the reverse: for that, add --x {1} --y {0}",
                x + 1,
                y + 1
            ));
        } else if missing > 0 && (!is_implied || missing == 2 && y < x) {
            notes.add(format_args!("x is column {} and y is column {}", x + 1, y + 1));
        }
        Ok(Self {
            columns: [x, y].into_iter().chain(others).collect(),
            allowed: is_implied.then_some(all),
            width: heading.width(),
        })
    }

    /// Whether a cell is missing where spaces part them, so that nothing shows which.
    pub fn is_short(&self, row: &Row) -> bool {
        row.is_spaced && row.width() < self.width
    }

    /// Refuses a row whose cells may not be in their columns.
    pub fn check(&self, row: &Row) -> Result<(), FileError> {
        row.check_closed()?;
        let is_stray = |column: &usize| {
            *column >= self.width
                || self.allowed.as_ref().is_some_and(|allowed| !allowed.contains(column))
                    && !self.columns.contains(column)
        };
        if let Some(column) = row.filled().find(is_stray) {
            return Err(row.cell(column).fault(format_args!(
                "there is a cell in column {}, where other rows have none",
                column + 1
            )));
        }
        if self.is_short(row) {
            return Err(row
                .line
                .fault(format_args!("a cell is missing: other rows have {}", self.width)));
        }
        Ok(())
    }
}

/// Whether the second column is headed as a time, or words that could not be lined up have a y before an x.
fn seems_reversed(heading: &Heading, x: usize, y: usize) -> bool {
    let is_time = |column| {
        heading.name(column).is_some_and(|name| TIMES.iter().any(|time| is_named(name, time)))
    };
    let place =
        |name| heading.nearest.as_ref()?.cells.iter().position(|word| is_named(word.text, name));
    is_time(y) && !is_time(x) || place("y").zip(place("x")).is_some_and(|(y, x)| y < x)
}

/// The column with this heading or, failing that, this number.
fn column(name: &str, heading: &Heading) -> Result<usize, String> {
    let is_headed = |&column: &usize| heading.name(column) == Some(name);
    match (&heading.columns_named(name)[..], name.parse::<usize>()) {
        ([column], Err(_)) => Ok(*column),
        ([column], Ok(_)) if is_headed(column) => Ok(*column),
        (_, Ok(number)) if (1..=heading.width()).contains(&number) => Ok(number - 1),
        ([] | [_], _) => {
            Err(format!("there is no column `{name}`: the table has {}", listing(heading)))
        }
        _ => Err(format!("several columns are headed `{name}`: give a number")),
    }
}

fn listing(heading: &Heading) -> String {
    let columns = heading.columns();
    let entry = |&column: &usize| {
        let sample = heading.name(column).unwrap_or(heading.typical.cell(column).text);
        format!("{} ({:.30})", column + 1, sample.replace(char::is_control, " "))
    };
    let more = (columns.len() > LISTED).then(|| "…".into());
    let entries: Vec<String> = columns.iter().take(LISTED).map(entry).chain(more).collect();
    format!("columns {}", entries.join(", "))
}
