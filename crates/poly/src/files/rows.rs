//! Cutting delimited text into rows and cells, for lists and tables alike.

use std::str::FromStr;

use super::FileError;
use super::cell::Cell;
use super::numeral::{CURRENCIES, Decimal, is_digits, split_sign, without_unit};

/// What a spreadsheet writes for a cell with no value. A row that starts so is no comment.
const SPREADSHEET_ERRORS: [&str; 3] = ["#N/A", "#NV", "#N/D"];

/// What stands between the cells of a table.
///
/// It is parsed from `comma`, `semicolon`, `tab`, `space`, or one character that is no part of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Delimiter(u8);

impl Delimiter {
    /// `,`
    pub const COMMA: Self = Self(b',');
    /// `;`
    pub const SEMICOLON: Self = Self(b';');
    /// One tab.
    pub const TAB: Self = Self(b'\t');
    /// Any run of spaces and tabs.
    pub const SPACES: Self = Self(b' ');
    pub(super) const BAR: Self = Self(b'|');
}

impl FromStr for Delimiter {
    type Err = FileError;

    fn from_str(name: &str) -> Result<Self, FileError> {
        Ok(match (name, name.as_bytes()) {
            ("comma", _) => Self::COMMA,
            ("semicolon", _) => Self::SEMICOLON,
            ("tab" | "\t" | "\\t", _) => Self::TAB,
            ("space" | " ", _) => Self::SPACES,
            (_, &[byte]) if byte.is_ascii_punctuation() && !b"\".+-".contains(&byte) => Self(byte),
            _ => {
                return Err(FileError::new(
                    "give comma, semicolon, tab, space, or one character that is no part of a number",
                ));
            }
        })
    }
}

#[derive(Clone)]
pub(super) struct Row<'a> {
    /// All the text of the row.
    pub line: Cell<'a>,
    /// Without the space and quotes around them.
    pub cells: Vec<Cell<'a>>,
    pub is_spaced: bool,
    /// Whether a quote opens here and never closes, so that the row has swallowed the rest.
    pub is_unclosed: bool,
}

impl<'a> Row<'a> {
    /// A row of cells that need not stand together in the text.
    pub fn of(cells: Vec<Cell<'a>>) -> Self {
        let line = cells.first().copied().unwrap_or_default();
        Self { line, cells, is_spaced: false, is_unclosed: false }
    }

    /// A cell past the end of the row is empty.
    pub fn cell(&self, column: usize) -> Cell<'a> {
        self.cells.get(column).copied().unwrap_or_else(|| self.line.after())
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// The columns whose cells are not empty.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.width()).filter(|&column| !self.cells[column].is_empty())
    }

    /// Whether the row starts with a `#` that is not a spreadsheet's `#DIV/0!`, `#N/A` or `####`,
    /// or is the fence of a Markdown code block.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0).text;
        if !first.starts_with(['#', '`']) || self.is_unclosed {
            return false;
        }
        let is_word =
            !first.contains(' ') && !first.contains(char::is_lowercase) && first.len() > 2;
        let is_number = |cell: &Cell| Decimal::parse(&cell.text.replace(',', ".")).is_some();
        let is_error = is_word && first.ends_with(['!', '?'])
            || SPREADSHEET_ERRORS.contains(&first)
            || is_word
                && first.bytes().all(|byte| byte == b'#')
                && self.cells.iter().any(is_number);
        first.starts_with('#') && !is_error || first.starts_with("```")
    }

    /// Whether the row is a line drawn across a table, as Markdown has under its heading.
    pub fn is_rule(&self) -> bool {
        let line = self.line.text.trim();
        line.chars().all(|c| "-=_:+| ─┼━".contains(c))
            && ["---", "===", "___", "──", "━━", ":-", "-:"].iter().any(|run| line.contains(run))
    }

    /// The row without the `#` that makes it a comment.
    pub fn uncommented(&self) -> Self {
        let mut row = self.clone();
        let first = self.cell(0);
        row.cells[0] = first.part(first.text.trim_start_matches(['#', '%', '/'])).bare();
        if self.is_spaced && row.cells[0].is_empty() {
            row.cells.remove(0);
        }
        row
    }

    pub fn check_closed(&self) -> Result<(), FileError> {
        if self.is_unclosed { Err(self.line.fault("a quote is never closed")) } else { Ok(()) }
    }
}

/// The rows that are not blank. One of nothing but delimiters is not blank.
#[derive(Clone)]
pub(super) struct Rows<'a> {
    rest: Cell<'a>,
    delimiter: Delimiter,
    most_cells: usize,
}

impl<'a> Rows<'a> {
    /// A row is cut off after `most_cells`.
    pub fn new(text: Cell<'a>, delimiter: Delimiter, most_cells: usize) -> Self {
        Self { rest: text, delimiter, most_cells }
    }

    /// The cells of the next row, its length, and whether a quote is left open.
    fn delimited(&self) -> (Vec<Cell<'a>>, usize, bool) {
        let (text, bytes) = (self.rest.text, self.rest.text.as_bytes());
        let (mut cells, mut start) = (Vec::with_capacity(4), 0);
        loop {
            let mut end = start + bytes[start..].iter().take_while(|&&byte| byte == b' ').count();
            // A doubled quote closes the cell and opens it again.
            while bytes.get(end) == Some(&b'"') {
                let Some(length) = text[end + 1..].find('"') else {
                    cells.push(self.rest.part(&text[start..]));
                    return (cells, text.len(), true);
                };
                end += length + 2;
            }
            let is_inside = |&&byte: &&u8| byte != self.delimiter.0 && byte != b'\n';
            end += bytes[end..].iter().take_while(is_inside).count();
            if cells.len() < self.most_cells {
                cells.push(self.rest.part(&text[start..end]).bare());
            }
            if bytes.get(end) != Some(&self.delimiter.0) {
                return (cells, end, false);
            }
            start = end + 1;
        }
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        let blank = self.rest.text.len() - self.rest.text.trim_start().len();
        let start = self.rest.text[..blank].rfind('\n').map_or(0, |at| at + 1);
        if blank == self.rest.text.len() {
            return None;
        }
        self.rest = self.rest.part(&self.rest.text[start..]);
        let is_spaced = self.delimiter == Delimiter::SPACES;
        let (cells, length, is_unclosed) = if is_spaced {
            let line = self.rest.part(self.rest.text.split('\n').next()?);
            let mut cells = entries(line, self.most_cells);
            // A remark may follow the cells.
            let remark = cells
                .iter()
                .skip(2)
                .position(|cell| cell.text == "#")
                .filter(|_| cells[0].has_digit());
            cells.truncate(remark.map_or(usize::MAX, |place| place + 2));
            cells.iter_mut().for_each(|cell| *cell = cell.bare());
            (cells, line.text.len(), false)
        } else {
            self.delimited()
        };
        let (line, rest) = self.rest.text.split_at(length);
        let line = self.rest.part(line);
        self.rest = self.rest.part(rest);
        (!cells.is_empty()).then_some(Row { line, cells, is_spaced, is_unclosed })
    }
}

/// The rows until they have had `most` cells.
pub(super) fn within<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    most: usize,
) -> impl Iterator<Item = Row<'a>> {
    let mut count = 0;
    rows.take_while(move |row| {
        let is_within = count < most;
        count += row.width();
        is_within
    })
}

/// Refuses `1,000, 2`, in which the commas seem to be of two kinds.
pub(super) fn check_commas(text: Cell, cells: &[Cell]) -> Result<(), FileError> {
    let gaps = || cells.windows(2).map(|pair| (text.between(pair[0], pair[1]), pair));
    let is_digit = |c: char| c.is_ascii_digit();
    let tight = gaps().find(|(gap, pair)| {
        *gap == "," && pair[0].text.ends_with(is_digit) && pair[1].text.starts_with(is_digit)
    });
    match tight.filter(|_| gaps().any(|(gap, _)| gap.contains(", ") && !gap.contains('\n'))) {
        Some((_, pair)) => Err(pair[0].after().fault(
            "this comma may lie inside a number: write decimals with a point, and thousands with no mark",
        )),
        None => Ok(()),
    }
}

/// The first `most` entries between spaces. Spaces inside quotes part nothing, nor do those that programs print inside
/// one value: `1 - 2i`, `1.5 E-7`, `9.8 ± 0.2`, `5 %`, `2024-01-05 12:30`. A no-break space holds thousands together.
pub(super) fn entries(line: Cell<'_>, most: usize) -> Vec<Cell<'_>> {
    let mut is_quoted = false;
    let words = line.text.split(|c: char| {
        is_quoted ^= c == '"';
        !is_quoted && c.is_ascii_whitespace()
    });
    let mut words = words.filter(|word| !word.is_empty()).map(|word| line.part(word)).peekable();
    let mut entries: Vec<Cell> = Vec::with_capacity(4);
    while entries.len() < most
        && let Some(word) = words.next()
    {
        let next = words.peek().map_or("", |next| next.text);
        match entries.last_mut() {
            // The line that some programs draw beside the numbers of the rows.
            Some(_) if word.text == "│" => {}
            Some(last) if continues(last.text, word.text, next) => *last = line.span(*last, word),
            _ => entries.push(word),
        }
    }
    padded_complex(line, &entries).unwrap_or(entries)
}

fn is_imaginary(word: &str) -> bool {
    without_unit(word).is_some_and(|size| {
        size.is_empty() || size.starts_with(|c: char| c.is_ascii_digit() || c == '.')
    })
}

/// Whether `word` is more of the value that `last` starts.
fn continues(last: &str, word: &str, next: &str) -> bool {
    let is_number = || last.ends_with(|c: char| c.is_ascii_digit() || c == '.');
    let is_sign = |word: &str| word.strip_prefix(CURRENCIES) == Some("");
    match word {
        "+" | "-" => {
            is_number() && (is_imaginary(next) || next.starts_with('-') && is_imaginary(&next[1..]))
        }
        "±" | "+/-" | "%" | "€" => is_number(),
        _ if last.ends_with(['+', '-']) && last.len() > 1 => {
            last.ends_with("+/-") || is_imaginary(split_sign(word).1)
        }
        _ if last.ends_with('±') || is_sign(split_sign(last).1) => true,
        _ => match word.as_bytes() {
            [b'E', ..] => is_number() && last.contains('.') && is_digits(split_sign(&word[1..]).1),
            [_, _, b':', ..] => matches!(last.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _]),
            _ => false,
        },
    }
}

/// NumPy pads the real part of a complex number, as in `[ 1. +0.j -3.5-2.j]`, while in MATLAB `[1 -2j]` has two entries.
/// The parts are joined if all entries then have both, and either all are written as NumPy does or one has a plus sign.
fn padded_complex<'a>(line: Cell<'a>, entries: &[Cell<'a>]) -> Option<Vec<Cell<'a>>> {
    without_unit(entries.last()?.text)?;
    let (mut joined, mut rest, mut has_plus) = (Vec::new(), entries, false);
    while let [first, after @ ..] = rest {
        rest = after;
        if without_unit(first.text).is_some() {
            joined.push(*first);
            continue;
        }
        let (second, after) = after.split_first()?;
        let (sign, size) = split_sign(second.text);
        Decimal::parse(first.text)
            .and(Decimal::parse(without_unit(size)?))
            .filter(|_| !sign.is_empty())?;
        (rest, has_plus) = (after, has_plus || sign == "+");
        joined.push(line.span(*first, *second));
    }
    let is_numpy = |cell: &Cell| cell.text.ends_with('j') && cell.text.matches('.').count() == 2;
    (has_plus || joined.iter().all(is_numpy)).then_some(joined)
}
