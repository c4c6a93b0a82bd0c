//! Prints on several lines, as NumPy's `poly1d` and SymPy's `pprint` make them: raised exponents, fractions with a
//! bar, tall brackets, and long lines in parts.
//!
//! The parts are joined side by side. Then the columns are read from the left along the base line, and each
//! character above or below it must belong to an exponent, a fraction or a bracket.

use std::ops::Range;

use super::FileError;
use super::cell::Cell;
use super::notes::Notes;
use super::numeral::is_coefficient;
use super::rows::entries;

/// A print with more rows is no polynomial.
const MOST_ROWS: usize = 16;

const BARS: [char; 2] = ['─', '-'];

/// What ends a line that goes on below, and starts its next part.
const WRAPS: [char; 2] = ['↪', '>'];

/// How the lines start that describe a transfer function.
const CAPTIONS: [&str; 10] = [
    "Continuous-time",
    "Discrete-time",
    "Sample time",
    "Sampling time",
    "Model Properties",
    "Transfer function",
    "<TransferFunction>",
    "Inputs (",
    "Outputs (",
    "dt = ",
];

/// The text on one line, or `None` if it is no such print.
pub(super) fn flattened(text: Cell) -> Result<Option<String>, FileError> {
    let mut lines = text.lines();
    let (Some(first), Some(second)) = (lines.next(), lines.next()) else { return Ok(None) };
    let has_variable = |line: Cell| {
        let is_word = |entry: &Cell| {
            entry.text.contains(char::is_alphabetic)
                && !is_coefficient(entry.text)
                && !entry.is_missing()
        };
        entries(line, 1000).iter().any(is_word)
    };
    if !text.lines().take(MOST_ROWS).any(has_variable)
        || text.text.contains(['^', '²', '³', '\t'])
        || text.text.contains("**")
    {
        return Ok(None);
    }
    let is_wrapped = WRAPS.iter().any(|mark| {
        first.text.trim_end().strip_suffix(*mark).is_some_and(|rest| rest.ends_with(' '))
    });
    let read = |rows: Option<Vec<Vec<char>>>| rows.and_then(Picture::read);
    let flat = match is_wrapped {
        true => read(joined_at_marks(text)),
        false => read(joined_pairs(text)).or_else(|| read(block(text))),
    };
    let base = second.text.trim();
    let is_sum = base.contains(" + ")
        || base.contains(" - ")
        || base
            .strip_prefix('-')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let is_meant = is_wrapped
        || text.text.contains(['⎛', '⋅']) && text.text.contains('─')
        || is_exponents(first) && is_sum && has_variable(second);
    match flat {
        None if is_meant => Err(first.trimmed().fault(
            "this is printed on several lines, but they do not line up: paste them with all their spaces, or write powers with ^",
        )),
        flat => Ok(flat),
    }
}

pub(super) fn is_bar(line: Cell) -> bool {
    line.text.len() >= 3 && line.text.chars().all(|c| BARS.contains(&c))
}

/// A transfer function as MATLAB, Octave and python-control print it: one line over another, with `^` for powers.
pub(super) fn stacked(text: Cell, notes: &mut Notes) -> Option<String> {
    let lines: Vec<Cell> = text.lines().map(Cell::trimmed).take(MOST_ROWS + 1).collect();
    let is_middle =
        |line: &Cell| is_bar(line.part(line.text.trim_start_matches("y1:").trim_start()));
    let bar = lines.iter().position(is_middle).filter(|_| lines.len() <= MOST_ROWS)?;
    let (above, below) = (*lines.get(bar.checked_sub(1)?)?, *lines.get(bar + 1)?);
    let others = || lines[..bar - 1].iter().chain(&lines[bar + 2..]);
    let is_caption = |line: &Cell| {
        line.text.ends_with(" =") && line.start < above.start && !line.text.contains(['+', '-'])
            || CAPTIONS.iter().any(|start| line.text.starts_with(start))
    };
    let is_sum =
        |line: Cell| line.text.split(|c: char| !c.is_alphabetic()).all(|run| run.len() < 3);
    let has_variable = below.text.contains(char::is_alphabetic) && !is_coefficient(below.text);
    if !(has_variable && is_sum(above) && is_sum(below) && others().all(is_caption)) {
        return None;
    }
    for line in others().filter(|line| line.has_digit()) {
        notes.at(line.start, format_args!("{line} is passed over"));
    }
    Some(format!("({})/({})", above.text, below.text))
}

fn is_exponents(line: Cell) -> bool {
    line.text.chars().all(|c| c == ' ' || c.is_ascii_digit())
}

fn block(text: Cell) -> Option<Vec<Vec<char>>> {
    text.lines()
        .nth(MOST_ROWS)
        .is_none()
        .then(|| text.lines().map(|line| line.text.chars().collect()).collect())
}

/// Adds a part to the right of the rows.
fn append(rows: &mut [Vec<char>], part: &[&str]) {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    for (row, line) in rows.iter_mut().zip(part) {
        row.resize(width, ' ');
        row.extend(line.chars());
    }
}

/// Base lines, each with or without a line of exponents above it. The first has one.
fn joined_pairs(text: Cell) -> Option<Vec<Vec<char>>> {
    let (mut rows, mut lines) = (vec![Vec::new(); 2], text.lines());
    while let Some(line) = lines.next() {
        match is_exponents(line) {
            true => append(
                &mut rows,
                &[line.text, lines.next().filter(|base| !is_exponents(*base))?.text],
            ),
            false if rows[1].is_empty() => return None,
            // Only the last part can be so short that it has no power.
            false => append(&mut rows, &["", Some(line.text).filter(|_| lines.next().is_none())?]),
        }
    }
    Some(rows)
}

/// Parts of equal height, in which every line has a mark on each side that was cut.
fn joined_at_marks(text: Cell) -> Option<Vec<Vec<char>>> {
    let lines: Vec<&str> = text.lines().map(|line| line.text.trim_end()).collect();
    let height = lines
        .iter()
        .position(|line| line.starts_with(WRAPS))
        .filter(|&height| (1..=MOST_ROWS).contains(&height))?;
    let (mut rows, parts) = (vec![Vec::new(); height], lines.len() / height);
    for (part, lines) in lines.chunks(height).enumerate() {
        let inner = |line: &&'_ str| -> Option<String> {
            let line =
                if part + 1 < parts { line.strip_suffix(WRAPS)?.strip_suffix(' ')? } else { line };
            let line = if part > 0 { line.strip_prefix(WRAPS)? } else { line };
            Some(line.chars().skip(usize::from(part > 0)).collect())
        };
        let lines: Vec<String> = lines.iter().map(inner).collect::<Option<_>>()?;
        append(&mut rows, &Vec::from_iter(lines.iter().map(String::as_str)));
    }
    lines.len().is_multiple_of(height).then_some(rows)
}

struct Picture {
    rows: Vec<Vec<char>>,
    flat: String,
}

impl Picture {
    fn read(rows: Vec<Vec<char>>) -> Option<String> {
        let (height, width) = (rows.len(), rows.iter().map(Vec::len).max()?);
        let mut picture = Self { rows, flat: String::new() };
        picture.region(0..height, 0..width)?;
        Some(picture.flat)
    }

    fn at(&self, row: usize, column: usize) -> char {
        self.rows[row].get(column).copied().unwrap_or(' ')
    }

    fn filled(&self, rows: Range<usize>, column: usize) -> impl Iterator<Item = usize> {
        rows.filter(move |&row| self.at(row, column) != ' ')
    }

    fn is_blank(&self, rows: Range<usize>, mut columns: Range<usize>) -> bool {
        columns.all(|column| self.filled(rows.clone(), column).next().is_none())
    }

    /// The bracket that stands on several rows of this column.
    fn bracket(&self, rows: Range<usize>, column: usize) -> Option<char> {
        let pieces: Vec<char> = self.filled(rows, column).map(|row| self.at(row, column)).collect();
        let [top, ref middle @ .., bottom] = pieces[..] else { return None };
        middle.iter().all(|piece| "⎜⎟|".contains(*piece)).then_some(())?;
        match (top, bottom) {
            ('⎛', '⎝') | ('/', '\\') => Some('('),
            ('⎞', '⎠') | ('\\', '/') => Some(')'),
            _ => None,
        }
    }

    /// Where the run of bars ends that starts here.
    fn bar_end(&self, row: usize, mut columns: Range<usize>) -> usize {
        let end = columns.end;
        columns.find(|&column| !BARS.contains(&self.at(row, column))).unwrap_or(end)
    }

    /// Each call takes fewer rows than its caller, which bounds the depth.
    fn region(&mut self, rows: Range<usize>, columns: Range<usize>) -> Option<()> {
        // The first column that is no bracket has one character, or the start of a fraction, whose bar is its widest.
        let is_first = |&column: &usize| {
            self.filled(rows.clone(), column).next().is_some()
                && self.bracket(rows.clone(), column).is_none()
        };
        let first = columns.clone().find(is_first)?;
        let base = self
            .filled(rows.clone(), first)
            .max_by_key(|&row| self.bar_end(row, first..columns.end))?;
        let (above, below) = (rows.start..base, base + 1..rows.end);
        let mut column = columns.start;
        while column < columns.end {
            let (here, start) = (self.at(base, column), column);
            let bar = start..self.bar_end(base, start..columns.end);
            column += 1;
            if let Some(bracket) = self.bracket(rows.clone(), start) {
                self.flat.push(bracket);
            } else if !bar.is_empty() && !self.is_blank(below.clone(), bar.clone()) {
                let is_apart =
                    !self.at(base, bar.end).is_alphanumeric() && self.at(base, bar.end) != '.';
                is_apart.then_some(())?;
                self.flat += "((";
                self.region(above.clone(), bar.clone())?;
                self.flat += ")/(";
                self.region(below.clone(), bar.clone())?;
                self.flat += "))";
                column = bar.end;
            } else if !self.is_blank(below.clone(), start..column) || bar.len() > 1 {
                return None;
            } else if let Some(row) = { self.filled(above.clone(), start).next() } {
                let is_digit = |&column: &usize| {
                    self.at(row, column).is_ascii_digit()
                        && self.filled(rows.clone(), column).count() == 1
                };
                let digits: String = (start..columns.end)
                    .take_while(is_digit)
                    .map(|column| self.at(row, column))
                    .collect();
                let has_base = self.flat.ends_with(|c: char| c.is_alphanumeric() || c == ')');
                (has_base && !digits.is_empty()).then_some(())?;
                column = start + digits.len();
                self.flat += &format!("^{digits} ");
            } else if here == 'j' && self.flat.ends_with(|c: char| c.is_ascii_digit()) {
                self.flat.push('i');
            } else {
                self.flat.push(here);
            }
        }
        Some(())
    }
}
