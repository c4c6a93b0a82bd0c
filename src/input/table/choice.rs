//! Which columns are x, y and the weights.

use super::Layout;
use super::heading::Heading;
use super::rows::Row;

/// The columns that a message lists.
const LISTED: usize = 12;

pub struct Choice {
    /// Those of x, y and, if there are any, the weights. They count from 0.
    pub columns: Vec<usize>,
    /// Whether the choice rests on there being no other column.
    is_implied: bool,
    width: usize,
}

impl Choice {
    pub fn new(
        options: &Layout,
        heading: &Heading,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        let find = |option: &str, name: Option<&str>| {
            name.map(|name| column(name, heading).map_err(|cause| format!("{option}: {cause}")))
                .transpose()
        };
        let (mut wanted, weights) = (
            [find("--x", options.x)?, find("--y", options.y)?],
            find("--weights", options.weights)?,
        );
        let mut free = heading.columns();
        free.retain(|&column| !wanted.contains(&Some(column)) && weights != Some(column));
        let missing = wanted.iter().filter(|column| column.is_none()).count();
        let is_implied = missing > 0 && free.len() == missing;
        if !is_implied {
            free.retain(|&column| !heading.is_wordy(column));
        }
        let is_forced = free.len() == missing;

        for (slot, name) in wanted.iter_mut().zip(["x", "y"]).filter(|(slot, _)| slot.is_none()) {
            if let [named] = heading.columns_named(name)[..] {
                *slot =
                    free.iter().position(|&column| column == named).map(|place| free.remove(place));
            }
        }
        let mut free = free.into_iter().filter(|_| is_forced);
        let [Some(x), Some(y)] = wanted.map(|slot| slot.or_else(|| free.next())) else {
            return Err(format!(
                "choose the columns with --x and --y: line {} has {}",
                heading.typical.line,
                listing(heading)
            ));
        };
        if missing > 0 && (!is_implied || missing == 2 && y < x) {
            notes.push(format!("x is column {} and y is column {}", x + 1, y + 1));
        }
        Ok(Self {
            columns: [x, y].into_iter().chain(weights).collect(),
            is_implied,
            width: heading.width(),
        })
    }

    /// Refuses a row whose cells may not be in their columns.
    pub fn check(&self, row: &Row) -> Result<(), String> {
        if row.is_unclosed {
            return Err("a quote is never closed".into());
        }
        let is_stray = |column: &usize| {
            *column >= self.width || self.is_implied && !self.columns.contains(column)
        };
        if let Some(column) = row.filled().find(is_stray) {
            return Err(format!(
                "there is a cell in column {}, where other rows have none",
                column + 1
            ));
        }
        if row.is_spaced && row.width() < self.width {
            return Err(format!("a cell is missing: other rows have {}", self.width));
        }
        Ok(())
    }
}

/// The column with this heading or, failing that, this number.
fn column(name: &str, heading: &Heading) -> Result<usize, String> {
    match (&heading.columns_named(name)[..], name.parse::<usize>()) {
        (&[column], _) => Ok(column),
        ([], Ok(number)) if (1..=heading.width()).contains(&number) => Ok(number - 1),
        ([], _) => Err(format!("there is no column `{name}`: the table has {}", listing(heading))),
        _ => Err(format!("several columns are headed `{name}`: give a number")),
    }
}

fn listing(heading: &Heading) -> String {
    let columns = heading.columns();
    let entry = |&column: &usize| {
        let sample = heading.name(column).unwrap_or(heading.typical.cell(column));
        format!("{} ({:.30})", column + 1, sample.replace(char::is_control, " "))
    };
    let more = (columns.len() > LISTED).then(|| "…".into());
    let entries: Vec<String> = columns.iter().take(LISTED).map(entry).chain(more).collect();
    format!("columns {}", entries.join(", "))
}
