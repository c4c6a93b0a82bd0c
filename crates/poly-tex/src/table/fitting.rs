//! Making a table fit a page.

use std::ops::Range;

use super::{Align, Table, indented, whole_part};
use crate::page::{ROWS, WIDTH, width, wrapped_to};
use crate::{Cell, Tex};

/// The space on the two sides of a column, in points.
const PADDING: f64 = 10.0;

/// A table may stand inside another, which has padding of its own.
const ROOM: f64 = WIDTH - PADDING;

impl Table {
    pub(super) fn fitted(&self) -> String {
        let widths: Vec<f64> =
            (0..self.columns.len()).map(|column| self.column_width(column)).collect();
        let total: f64 = widths.iter().sum();
        let is_tall = self.rows.iter().flatten().any(|cell| cell.tex.contains("\\frac"));
        let most = if is_tall { ROWS * 2 / 3 } else { ROWS };
        let parts = self.rows.len().div_ceil(most);
        if self.rules.is_empty() && parts > 1 {
            let beside = parts.min((ROOM / (total + PADDING)) as usize);
            if beside == parts || beside > 1 && !self.is_abridged {
                return self.folded(beside);
            }
        }
        let groups = if total > ROOM { groups(&widths) } else { Vec::new() };
        let most = (most / groups.len().max(1)).saturating_sub(groups.len()).max(8);
        if self.is_abridged && self.rules.is_empty() && self.rows.len() > most + 1 {
            let mut short = Self { is_abridged: false, ..self.clone() };
            let dots = vec![Cell::new("", "\\vdots"); self.columns.len()];
            short.rows.splice(most * 2 / 3..self.rows.len() - most / 3, [dots]);
            return short.fitted();
        }
        let arrays: Vec<String> =
            groups.iter().map(|group| self.part(group.clone(), widths[0]).array()).collect();
        match &arrays[..] {
            [] => self.array(),
            [alone] => alone.clone(),
            _ => format!("\\begin{{array}}{{l}}\n{}\n\\end{{array}}", arrays.join(" \\\\\n\\\\\n")),
        }
    }

    fn column_width(&self, column: usize) -> f64 {
        let widest =
            self.cells(column).map(whole_part).fold((false, 0), |a, b| (a.0 | b.0, a.1.max(b.1)));
        let cell = |cell: &Cell| match self.columns[column].align {
            Align::Point => width(&indented(cell, widest)),
            _ => width(&cell.tex),
        };
        let title = self
            .heading
            .iter()
            .filter_map(|titles| titles.get(column))
            .map(|title| width(&title.tex));
        self.cells(column).map(cell).chain(title).fold(0.0, f64::max) + PADDING
    }

    /// The rows in so many arrays, side by side.
    fn folded(&self, parts: usize) -> String {
        let length = self.rows.len().div_ceil(parts);
        let array = |rows: &[Vec<Cell>]| {
            let mut rows = rows.to_vec();
            rows.resize(length, Vec::new());
            Self {
                rows,
                columns: self.columns.clone(),
                heading: self.heading.clone(),
                ..Self::default()
            }
            .array()
        };
        self.rows.chunks(length).map(array).collect::<Vec<_>>().join("\n\\quad\n")
    }

    /// These columns, after the first if that is narrow, as it names the rows. A cell that is still too
    /// wide is broken into lines, and rows that have nothing here are left out.
    fn part(&self, group: Range<usize>, first_width: f64) -> Self {
        let repeats = group.start > 0 && is_narrow(first_width);
        let room = ROOM - PADDING - if is_narrow(first_width) { first_width } else { 0.0 };
        let chosen = || repeats.then_some(0).into_iter().chain(group.clone());
        let pick = |row: &Vec<Cell>| -> Vec<Cell> {
            let cells = chosen().map(|column| row.get(column).cloned().unwrap_or_default());
            cells.map(|cell| Cell::new(cell.to_string(), wrapped_to(&cell.tex(), room))).collect()
        };
        let has_something = |row: &&Vec<Cell>| {
            !self.rules.is_empty()
                || row.iter().take(group.end).skip(group.start).any(|cell| !cell.tex.is_empty())
        };
        Self {
            columns: chosen().map(|column| self.columns[column]).collect(),
            heading: self.heading.as_ref().map(pick),
            rows: self.rows.iter().filter(has_something).map(pick).collect(),
            rules: self.rules.clone(),
            is_abridged: false,
        }
    }
}

fn is_narrow(width: f64) -> bool {
    width < ROOM / 3.0
}

/// Runs of columns that fit, with room in each for a narrow first column.
fn groups(widths: &[f64]) -> Vec<Range<usize>> {
    let repeated = if is_narrow(widths[0]) { widths[0] } else { 0.0 };
    let (mut groups, mut start, mut used) = (Vec::new(), 0, widths[0]);
    for (column, width) in widths.iter().enumerate().skip(1) {
        if used + width > ROOM && (column > 1 || repeated == 0.0) {
            groups.push(start..column);
            (start, used) = (column, repeated);
        }
        used += width;
    }
    groups.push(start..widths.len());
    groups
}
