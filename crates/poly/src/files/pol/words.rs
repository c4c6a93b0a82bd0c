//! The words of a `.pol` file: what stands between white space, outside `!` comments.

#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub start: usize,
}

#[derive(Clone)]
pub(super) struct Words<'a> {
    text: &'a str,
    /// The end of the last word taken.
    end: usize,
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, end: 0 }
    }

    /// Where the last word taken ends.
    pub fn end(&self) -> usize {
        self.end
    }

    /// Takes a header entry, if a letter comes next: the text up to a `;`, a comment or the end of the line.
    pub fn entry(&mut self) -> Option<Word<'a>> {
        let rest = self.rest();
        if !rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        let entry = self.take(rest, rest.find([';', '!', '\n']).unwrap_or(rest.len()));
        self.end += usize::from(self.text[self.end..].starts_with(';'));
        Some(entry)
    }

    /// What is left of the line, before any comment.
    pub fn rest_of_line(&self) -> Word<'a> {
        let rest = &self.text[self.end..];
        Word { text: &rest[..rest.find(['!', '\n']).unwrap_or(rest.len())], start: self.end }
    }

    /// Whether the next word is on the line of the last.
    pub fn is_on_line(&self) -> bool {
        !self.text[self.end..self.text.len() - self.rest().len()].contains('\n')
    }

    pub fn pass(&mut self, word: Word) {
        self.end = word.start + word.text.len();
    }

    /// The text from the next word on.
    fn rest(&self) -> &'a str {
        let mut rest = &self.text[self.end..];
        loop {
            rest = rest.trim_start();
            if !rest.starts_with('!') {
                return rest;
            }
            rest = rest.split_once('\n').map_or("", |(_, next_line)| next_line);
        }
    }

    fn take(&mut self, rest: &'a str, length: usize) -> Word<'a> {
        let start = self.text.len() - rest.len();
        self.end = start + length;
        Word { text: &rest[..length], start }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    fn next(&mut self) -> Option<Word<'a>> {
        let rest = self.rest();
        let digits = crate::files::numeral::digit_run(rest.strip_prefix('-').unwrap_or(rest));
        let ends_word = |c: char| c == '!' || c.is_whitespace();
        let length = rest[digits..].find(ends_word).map_or(rest.len(), |tail| digits + tail);
        (length > 0).then(|| self.take(rest, length))
    }
}
