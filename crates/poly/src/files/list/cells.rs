//! Cutting a list into cells, and refusing the layouts that can be read in two ways.

use crate::files::FileError;

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    /// Without white space or quotes around it.
    pub text: &'a str,
    pub start: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Separator {
    Semicolon,
    Comma,
    Line,
    Space,
}

pub(super) struct Cells<'a> {
    pub cells: Vec<Cell<'a>>,
    pub separator: Separator,
    text: &'a str,
}

impl<'a> Cells<'a> {
    /// The first `most` cells.
    pub fn new(text: &'a str, most: usize) -> Self {
        let body = text.trim();
        let inside = [('[', ']'), ('{', '}'), ('(', ')')].iter().find_map(|&(open, close)| {
            let inside = body.strip_prefix(open)?.strip_suffix(close)?;
            // In `(1+i) (2-i)` the first bracket closes early.
            inside.find(close).is_none_or(|at| inside[..at].contains(open)).then_some(inside)
        });
        let body = inside.unwrap_or(body);
        let unquoted = |mark| body.split('"').step_by(2).any(|part| part.contains(mark));
        let separator = match () {
            _ if unquoted(';') => Separator::Semicolon,
            _ if unquoted(',') => Separator::Comma,
            _ if inside.is_none() && body.contains('\n') => Separator::Line,
            _ => Separator::Space,
        };

        let pieces = body.lines().flat_map(|line| {
            let mut is_quoted = false;
            line.split(move |c| {
                is_quoted ^= c == '"';
                !is_quoted && separator.is(c)
            })
        });
        let filled = pieces.filter(|piece| !piece.trim().is_empty());
        let cells = filled.take(most).map(|piece| Cell::new(piece, text)).collect();
        Self { cells, separator, text }
    }

    /// Whether a row of several cells has a separator after its last, with no bracket to close it.
    pub fn ends_in_empty_cell(&self) -> bool {
        let [.., before, last] = self.cells[..] else { return false };
        !self.text[before.start..last.start].contains('\n')
            && self.text.trim_end().ends_with([',', ';'])
    }

    /// Refuses gaps, tables, and commas that may lie inside numbers.
    pub fn check_layout(&self) -> Result<(), FileError> {
        let Some(first) = self.cells.first() else { return Ok(()) };
        let mark = match self.separator {
            Separator::Semicolon => ';',
            Separator::Comma => ',',
            Separator::Line | Separator::Space => return Ok(()),
        };
        let gaps = || {
            self.cells
                .windows(2)
                .map(|pair| (&self.text[pair[0].end()..pair[1].start], pair[0], pair[1]))
        };
        let shares_a_line = gaps().any(|(gap, ..)| !gap.contains('\n'));
        let is_spaced = gaps().any(|(gap, ..)| gap.contains(", ") && !gap.contains('\n'));
        let missing = "a coefficient is missing before this one: write 0 for it";
        if shares_a_line
            && self.text[..first.start]
                .rsplit('\n')
                .next()
                .is_some_and(|before| before.contains(mark))
        {
            return Err(FileError::at(first.start, missing));
        }
        for (gap, left, right) in gaps() {
            let marks = gap.matches(mark).count();
            let is_tight =
                gap == "," && left.text.ends_with(is_digit) && right.text.starts_with(is_digit);
            if shares_a_line && marks == 0 {
                return Err(FileError::at(right.start, SEVERAL_COLUMNS));
            } else if shares_a_line && marks > 1 {
                return Err(FileError::at(right.start, missing));
            } else if is_tight && is_spaced {
                let cause = "this comma may lie inside a number: write decimals with a point, and thousands with no mark";
                return Err(FileError::at(left.end(), cause));
            }
        }
        Ok(())
    }
}

pub(super) const SEVERAL_COLUMNS: &str = "several lines with several numbers may be a table, or have decimal commas: \
    write one line, or one coefficient a line with a decimal point";

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

impl Separator {
    /// A no-break space is no separator: its use is to hold the thousands of one number together.
    fn is(self, c: char) -> bool {
        match self {
            Self::Semicolon => c == ';',
            Self::Comma => c == ',',
            Self::Line => false,
            Self::Space => c.is_ascii_whitespace(),
        }
    }
}

impl<'a> Cell<'a> {
    /// `piece` is a slice of `text`.
    fn new(piece: &'a str, text: &str) -> Self {
        let piece = piece.trim_matches(|c: char| c.is_whitespace() || c == '"' || c == '\'');
        Self { text: piece, start: piece.as_ptr().addr() - text.as_ptr().addr() }
    }

    fn end(&self) -> usize {
        self.start + self.text.len()
    }
}
