//! Tables that print as aligned terminal text and as LaTeX.

mod fitting;

use std::fmt::{self, Display};

use crate::{Cell, Tex};

/// Keeps digits and exponents clear of a line above their row.
pub(crate) const HEADROOM: &str = "\\rule{0pt}{2.7ex}";

/// Where the cells of a column sit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// Against the left edge.
    Left,
    /// Against the right edge.
    Right,
    /// With the units digits, and so the decimal points, under one another.
    Point,
}

/// Rows of cells. `Display` aligns them for a terminal, with no final newline, and [`Tex`] gives an `array`.
///
/// In LaTeX, a table too wide for a page goes on below, and a long narrow one goes on beside itself.
///
/// ```
/// use poly_tex::{Align, Cell, Table, Tex};
///
/// let mut table = Table::new([Align::Left, Align::Point]).heading(["method", "error"]);
/// table.row(["secant".into(), Cell::new("-0.25", "-0.25")]);
/// table.row(["Newton".into(), Cell::new("12.5", "12.5")]);
/// assert_eq!(table.to_string(), "method  error\nsecant  -0.25\nNewton  12.5");
/// assert!(table.tex().starts_with(r"\begin{array}{ll}"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    columns: Vec<Column>,
    heading: Option<Vec<Cell>>,
    rows: Vec<Vec<Cell>>,
    /// The rows that have a line above them.
    rules: Vec<usize>,
    is_abridged: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Column {
    align: Align,
    has_bar: bool,
}

impl Table {
    /// An empty table with one column for each alignment.
    pub fn new(columns: impl IntoIterator<Item = Align>) -> Self {
        let columns = columns.into_iter().map(|align| Column { align, has_bar: false }).collect();
        Self { columns, heading: None, rows: Vec::new(), rules: Vec::new(), is_abridged: false }
    }

    /// Gives the columns their titles.
    #[must_use]
    pub fn heading(mut self, titles: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        self.heading = Some(titles.into_iter().map(Into::into).collect());
        self
    }

    /// Draws a vertical line on the left of a column, counted from 0, if the table has that column.
    #[must_use]
    pub fn bar_before(mut self, column: usize) -> Self {
        if let Some(column) = self.columns.get_mut(column) {
            column.has_bar = true;
        }
        self
    }

    /// Lets the LaTeX leave out rows from the middle, if the table is too long for a page.
    #[must_use]
    pub fn abridged(self) -> Self {
        Self { is_abridged: true, ..self }
    }

    /// Adds a row. A short one ends in empty cells, and a long one adds left-aligned columns.
    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let cells: Vec<Cell> = cells.into_iter().collect();
        let width = self.columns.len().max(cells.len());
        self.columns.resize(width, Column { align: Align::Left, has_bar: false });
        self.rows.push(cells);
    }

    /// Adds a column on the right, with a cell for each row from the top.
    pub fn column(
        &mut self,
        title: impl Into<Cell>,
        align: Align,
        cells: impl IntoIterator<Item = Cell>,
    ) {
        let index = self.columns.len();
        self.columns.push(Column { align, has_bar: false });
        let put = |row: &mut Vec<Cell>, cell| {
            row.resize(index, Cell::default());
            row.push(cell);
        };
        put(self.heading.get_or_insert_default(), title.into());
        for (number, cell) in cells.into_iter().enumerate() {
            self.rows.resize(self.rows.len().max(number + 1), Vec::new());
            put(&mut self.rows[number], cell);
        }
    }

    /// Draws a horizontal line above the next row.
    pub fn rule(&mut self) {
        self.rules.push(self.rows.len());
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().filter_map(move |row| row.get(column))
    }

    fn text_lines(&self) -> Vec<String> {
        let empty = Cell::default();
        let mut lines = vec![String::new(); self.rows.len()];
        let (mut heading, mut rule) = (String::new(), String::new());
        for (index, column) in self.columns.iter().enumerate() {
            let whole_width = |cell: &Cell| match (column.align, whole_part(cell)) {
                (Align::Point, (is_negative, digits)) => usize::from(is_negative) + digits,
                _ => 0,
            };
            let widest_whole = self.cells(index).map(whole_width).max().unwrap_or(0);
            let indent = |cell: &Cell| {
                if cell.text.is_empty() { 0 } else { widest_whole - whole_width(cell) }
            };
            let title =
                self.heading.as_ref().and_then(|titles| titles.get(index)).unwrap_or(&empty);
            let widths = self.cells(index).map(|cell| indent(cell) + cell.width());
            let width = widths.fold(title.width(), usize::max);

            let (gap, crossing) = match (index, column.has_bar) {
                (0, false) => ("", ""),
                (_, false) => ("  ", "--"),
                (_, true) => (" | ", "-+-"),
            };
            let put = |line: &mut String, cell: &Cell, indent: usize| {
                let spare = width - cell.width();
                let left = if column.align == Align::Right { spare } else { indent };
                line.extend([gap, &" ".repeat(left), &cell.text, &" ".repeat(spare - left)]);
            };
            put(&mut heading, title, 0);
            rule.extend([crossing, &"-".repeat(width)]);
            for (line, row) in lines.iter_mut().zip(&self.rows) {
                let cell = row.get(index).unwrap_or(&empty);
                put(line, cell, indent(cell));
            }
        }
        for &row in self.rules.iter().rev() {
            lines.insert(row, rule.clone());
        }
        self.heading.iter().map(|_| heading.clone()).chain(lines).collect()
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, line) in self.text_lines().iter().enumerate() {
            write!(f, "{}{}", if index == 0 { "" } else { "\n" }, line.trim_end())?;
        }
        Ok(())
    }
}

impl Tex for Table {
    fn tex(&self) -> String {
        self.fitted()
    }
}

impl Table {
    fn array(&self) -> String {
        let mut tex = String::from("\\begin{array}{");
        for column in &self.columns {
            tex.extend([
                if column.has_bar { "|" } else { "" },
                if column.align == Align::Right { "r" } else { "l" },
            ]);
        }
        tex.push_str(if self.columns.is_empty() { "l}\n" } else { "}\n" });
        if let Some(titles) = &self.heading {
            let titles = titles.iter().take(self.columns.len()).map(Tex::tex).collect();
            tex.extend([&self.tex_row(titles, false), " \\\\\n\\hline\n"]);
        }
        let widest: Vec<(bool, usize)> = (0..self.columns.len())
            .map(|index| {
                self.cells(index).map(whole_part).fold((false, 0), |a, b| (a.0 | b.0, a.1.max(b.1)))
            })
            .collect();
        for (number, row) in self.rows.iter().enumerate() {
            let is_ruled = self.rules.contains(&number);
            let is_under_line = is_ruled || (number == 0 && self.heading.is_some());
            if is_ruled {
                tex.push_str("\\hline\n");
            }
            let cells =
                row.iter().zip(&self.columns).zip(&widest).map(|((cell, column), widest)| {
                    match column.align {
                        Align::Point => indented(cell, *widest),
                        _ => cell.tex(),
                    }
                });
            tex.push_str(&self.tex_row(cells.collect(), is_under_line));
            tex.push_str(if number + 1 < self.rows.len() { " \\\\\n" } else { "\n" });
        }
        tex + "\\end{array}"
    }

    /// Every column is written, or a vertical line would stop short.
    fn tex_row(&self, mut cells: Vec<String>, is_under_line: bool) -> String {
        cells.resize(self.columns.len(), String::new());
        let row = cells.join(" & ");
        // After `\\`, these two would be read as its options.
        let guard = if row.starts_with(['[', '*']) { "{}" } else { "" };
        // Boxes and fractions touch their neighbours unless something holds the rows apart.
        let strut = match () {
            _ if row.contains("\\boxed") => "\\rule[-1.8ex]{0pt}{5ex}",
            _ if row.contains("\\frac") => "\\vphantom{\\Big|}",
            _ if is_under_line => HEADROOM,
            _ => "",
        };
        format!("{guard}{row}{strut}")
    }
}

/// Whether the text starts with a minus sign, and the number of digits that follow it.
fn whole_part(cell: &Cell) -> (bool, usize) {
    let unsigned = cell.text.strip_prefix('-');
    (
        unsigned.is_some(),
        unsigned.unwrap_or(&cell.text).bytes().take_while(u8::is_ascii_digit).count(),
    )
}

/// The cell behind a blank as wide as the sign and the digits that it lacks.
fn indented(cell: &Cell, (any_negative, most_digits): (bool, usize)) -> String {
    let (is_negative, digits) = whole_part(cell);
    let blank = if any_negative && !is_negative { "-" } else { "" }.to_owned()
        + &"0".repeat(most_digits - digits);
    if cell.tex.is_empty() || blank.is_empty() {
        return cell.tex();
    }
    format!("\\phantom{{{blank}}}{{{}}}", cell.tex)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(texts: &[&str]) -> Vec<Cell> {
        texts.iter().map(|text| Cell::new(*text, *text)).collect()
    }

    #[test]
    fn bars_and_rules_cross() {
        let mut table = Table::new([Align::Right; 3]).bar_before(1);
        table.row(plain(&["3", "1", "-12"]));
        table.row(plain(&["", ""]));
        table.rule();
        table.row(plain(&["", "1", "-9"]));
        assert_eq!(table.to_string(), "3 | 1  -12\n  |\n--+-------\n  | 1   -9");
        assert_eq!(
            table.tex(),
            "\\begin{array}{r|rr}\n3 & 1 & -12 \\\\\n &  &  \\\\\n\\hline\n & 1 & -9\\rule{0pt}{2.7ex}\n\\end{array}"
        );
    }

    #[test]
    fn points_line_up_in_both_forms() {
        let mut table = Table::new([Align::Point]);
        for text in ["-1.5", "100", "2.25"] {
            table.row(plain(&[text]));
        }
        assert_eq!(table.to_string(), " -1.5\n100\n  2.25");
        assert!(
            table
                .tex()
                .contains("\\phantom{00}{-1.5} \\\\\n\\phantom{-}{100} \\\\\n\\phantom{-00}{2.25}")
        );
    }

    #[test]
    fn a_cell_wider_than_a_format_width_is_padded() {
        let mut table = Table::new([Align::Right]);
        table.row(plain(&[&"9".repeat(70_000)]));
        table.row(plain(&["1"]));
        assert_eq!(table.to_string().len(), 140_001);
    }
}
