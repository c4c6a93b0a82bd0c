//! Cutting text into rows and cells.

use std::str::FromStr;

use csv::{Reader, ReaderBuilder, StringRecord};

use super::cell::is_number;

/// The rows from which the layout of a table is judged.
pub const SAMPLE: usize = 1000;

/// Of very wide rows, fewer are judged: about this many bytes of them.
pub const SAMPLE_BYTES: usize = 2 << 20;

/// What a spreadsheet writes for a cell with no value. A row that starts so is no comment.
const SPREADSHEET_ERRORS: [&str; 3] = ["#N/A", "#NV", "#N/D"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delimiter {
    Byte(u8),
    /// Any run of spaces and tabs.
    Spaces,
}

impl FromStr for Delimiter {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Ok(match (name, name.as_bytes()) {
            ("comma", _) => Self::Byte(b','),
            ("semicolon", _) => Self::Byte(b';'),
            ("tab" | "\t" | "\\t", _) => Self::Byte(b'\t'),
            ("space" | " ", _) => Self::Spaces,
            (_, &[byte]) if byte.is_ascii_punctuation() && !b"\".+-".contains(&byte) => {
                Self::Byte(byte)
            }
            _ => {
                return Err(
                    "give comma, semicolon, tab, space, or one character that is no part of a number",
                );
            }
        })
    }
}

impl Delimiter {
    /// Tabs, semicolons and bars lie inside no number, so they win if they give rows of numbers at
    /// all often. Between commas and spaces, `1,0 2,5` is told from `1 , 2` by what is left over.
    pub fn detect(text: &str, skip: usize) -> Self {
        let [comma, spaces] = [Self::Byte(b','), Self::Spaces];
        let candidates = [Self::Byte(b';'), Self::Byte(b'\t'), Self::Byte(b'|'), comma, spaces];
        let text = after_lines(text, skip);
        let text = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let scores = candidates.map(|delimiter| {
            let rows = Rows::new(text, 0, delimiter).take(SAMPLE).filter(|row| !row.is_comment());
            rows.fold(Score::default(), Score::with)
        });
        let most = scores.iter().map(|score| score.numeric_rows).max().unwrap_or(0);
        let serves = |score: &Score| {
            if most == 0 { score.split_rows > 0 } else { 2 * score.numeric_rows >= most }
        };
        let Some((first, score)) =
            candidates.into_iter().zip(&scores).find(|(_, score)| serves(score))
        else {
            return spaces;
        };
        let [.., by_spaces] = &scores;
        let is_spaced = match first {
            Self::Byte(b',') => {
                by_spaces.numeric_rows >= score.numeric_rows.max(1)
                    && by_spaces.other_cells < score.other_cells
            }
            // Numbers that were lined up by hand, with tabs in some rows only.
            Self::Byte(b'\t') => {
                by_spaces.numeric_rows > score.numeric_rows && by_spaces.other_cells == 0
            }
            _ => false,
        };
        if is_spaced { spaces } else { first }
    }
}

#[derive(Default)]
struct Score {
    /// The rows with two cells or more.
    split_rows: usize,
    /// The rows with two numbers or more.
    numeric_rows: usize,
    /// The cells of those rows that are not numbers.
    other_cells: usize,
}

impl Score {
    fn with(mut self, row: Row) -> Self {
        let (cells, numbers) =
            (row.filled().count(), row.cells().filter(|cell| is_number(cell)).count());
        self.split_rows += usize::from(cells >= 2);
        if numbers >= 2 {
            self.numeric_rows += 1;
            self.other_cells += cells - numbers;
        }
        self
    }
}

#[derive(Clone)]
pub struct Row {
    /// Counted from 1.
    pub line: usize,
    pub is_spaced: bool,
    /// Whether a quote opens here and never closes, so that the row has swallowed the rest.
    pub is_unclosed: bool,
    record: StringRecord,
}

impl Row {
    /// The cells, without the space and quotes around them.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.record.iter().map(bare)
    }

    /// A cell past the end of the row is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.record.get(column).map_or("", bare)
    }

    pub fn width(&self) -> usize {
        self.record.len()
    }

    /// The columns whose cells are not empty.
    pub fn filled(&self) -> impl Iterator<Item = usize> {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty()).map(|(column, _)| column)
    }

    /// Whether the row starts with a `#` that is not a spreadsheet's `#DIV/0!`, `#N/A` or `####`,
    /// or is the fence of a Markdown code block.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        let is_word =
            !first.contains(' ') && !first.contains(char::is_lowercase) && first.len() > 2;
        let is_error = is_word && first.ends_with(['!', '?'])
            || SPREADSHEET_ERRORS.contains(&first)
            || is_word && first.bytes().all(|byte| byte == b'#') && self.cells().any(is_number);
        (first.starts_with('#') && !is_error || first.starts_with("```")) && !self.is_unclosed
    }

    /// The row without the `#` that makes it a comment.
    pub fn uncommented(&self) -> Self {
        let first = self.cell(0).trim_start_matches('#');
        let first = Some(first).filter(|first| !(self.is_spaced && first.is_empty()));
        Self { record: first.into_iter().chain(self.record.iter().skip(1)).collect(), ..*self }
    }
}

fn after_lines(text: &str, skip: usize) -> &str {
    &text[text.split_inclusive('\n').take(skip).map(str::len).sum()..]
}

fn bare(cell: &str) -> &str {
    let cell = cell.trim();
    let quoted =
        ['"', '\''].into_iter().find_map(|quote| cell.strip_prefix(quote)?.strip_suffix(quote));
    quoted.map_or(cell, str::trim)
}

/// The rows that are not empty.
pub struct Rows<'a> {
    text: &'a str,
    /// `None` where spaces part the cells.
    reader: Option<Reader<&'a [u8]>>,
    offset: usize,
    line: usize,
}

impl<'a> Rows<'a> {
    /// The rows after the first `skip` lines.
    pub fn new(text: &'a str, skip: usize, delimiter: Delimiter) -> Self {
        let text = after_lines(text, skip);
        let reader = match delimiter {
            Delimiter::Spaces => None,
            Delimiter::Byte(byte) => Some(
                ReaderBuilder::new()
                    .delimiter(byte)
                    .has_headers(false)
                    .flexible(true)
                    .from_reader(text.as_bytes()),
            ),
        };
        Self { text, reader, offset: 0, line: skip.saturating_add(1) }
    }

    /// The bytes that the rows so far have taken.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The next record, and the offset at which it ends.
    fn record(&mut self) -> Option<(StringRecord, usize)> {
        let Some(reader) = &mut self.reader else {
            let line = self.text[self.offset..].split_inclusive('\n').next()?;
            let mut is_quoted = false;
            let cells = line.split(|c: char| {
                is_quoted ^= c == '"';
                !is_quoted && c.is_ascii_whitespace()
            });
            return Some((
                cells.filter(|cell| !cell.is_empty()).collect(),
                self.offset + line.len(),
            ));
        };
        let mut record = StringRecord::with_capacity(64, 4);
        let found =
            reader.read_record(&mut record).expect("text in memory, cut at ASCII, always reads");
        found.then(|| (record, reader.position().byte() as usize))
    }
}

impl Iterator for Rows<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        loop {
            let (record, end) = self.record()?;
            let taken = &self.text[self.offset..end];
            let own = taken.trim_start_matches('\n');
            let line = self.line + taken.len() - own.len();
            let count = |wanted: u8| own.bytes().filter(|&byte| byte == wanted).count();
            (self.offset, self.line) = (end, line + count(b'\n'));
            let is_unclosed = own.trim_end().contains('\n') && count(b'"') % 2 == 1;
            let row = Row { line, is_spaced: self.reader.is_none(), is_unclosed, record };
            if row.filled().next().is_some() {
                return Some(row);
            }
        }
    }
}
