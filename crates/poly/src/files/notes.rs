//! What was assumed or passed over while a text was read.

use std::fmt::Display;

use super::cell::Cell;
use super::error::line_at;

/// More notes than this are only counted.
const MOST: usize = 20;

#[derive(Default)]
pub struct Notes {
    kept: Vec<(Option<usize>, String)>,
    more: usize,
}

impl Notes {
    pub fn add(&mut self, note: impl Display) {
        self.push(None, note);
    }

    /// A note on the line with this byte offset.
    pub fn at(&mut self, position: usize, note: impl Display) {
        self.push(Some(position), note);
    }

    pub fn title(&mut self, title: Cell) {
        self.at(title.start, format_args!("{} is taken as a title", title.trimmed()));
    }

    fn push(&mut self, position: Option<usize>, note: impl Display) {
        if self.kept.len() < MOST {
            self.kept.push((position, note.to_string()));
        } else {
            self.more += 1;
        }
    }

    /// The notes in words, with their lines in `text`.
    pub fn finish(self, text: &str) -> Vec<String> {
        let worded = |(position, note)| match position {
            Some(position) => format!("line {}: {note}", line_at(text, position)),
            None => note,
        };
        let more = (self.more > 0).then(|| format!("there are {} more such notes", self.more));
        self.kept.into_iter().map(worded).chain(more).collect()
    }
}
