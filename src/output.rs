//! Where results and notes go. Nothing else in the program prints, so a closed pipe or a full disk is an ordinary
//! [`Failure`] and never a panic.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, IsTerminal, Write};

use numtower::Context;
use numtower::certify::Certified;
use poly_tex::Tex;

use crate::failure::{Failure, Outcome};
#[cfg(not(target_family = "wasm"))]
use crate::progress::Bar;
use crate::record::Record;

/// Holds the roots of a polynomial of degree several hundred, so that they leave in one system call.
const BUFFER_BYTES: usize = 1 << 16;

/// The form of output that the user asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Json,
    Tex,
}

/// Buffered standard output. `write!(out, ..)` and `writeln!(out, ..)` work on it and give an [`Outcome`].
pub struct Output {
    sink: BufWriter<Box<dyn Write + Send>>,
    is_stdout: bool,
    format: Format,
    groups_digits: bool,
    keeps_answers: bool,
    answer: Option<String>,
    /// The most threads of the present command.
    threads: usize,
    /// The progress bar, which makes way for whatever is printed.
    #[cfg(not(target_family = "wasm"))]
    bar: Option<Bar>,
    /// If there is one, it gets all that is printed.
    record: Option<Record>,
}

impl Output {
    pub fn stdout() -> Self {
        Self { is_stdout: true, ..Self::new(io::stdout()) }
    }

    pub fn new(sink: impl Write + Send + 'static) -> Self {
        let sink = BufWriter::with_capacity(BUFFER_BYTES, Box::new(sink) as Box<dyn Write + Send>);
        Self {
            sink,
            is_stdout: false,
            format: Format::Text,
            groups_digits: false,
            keeps_answers: false,
            answer: None,
            threads: usize::MAX,
            #[cfg(not(target_family = "wasm"))]
            bar: None,
            record: None,
        }
    }

    pub fn recording(record: Record) -> Self {
        Self { record: Some(record), ..Self::new(io::sink()) }
    }

    pub fn record(&mut self) -> Option<&mut Record> {
        self.record.as_mut()
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// Changes the format, and returns the one before.
    pub fn set_format(&mut self, format: Format) -> Format {
        std::mem::replace(&mut self.format, format)
    }

    pub fn set_digit_groups(&mut self, groups_digits: bool) {
        self.groups_digits = groups_digits;
    }

    pub fn set_threads(&mut self, threads: Option<usize>) {
        self.threads = threads.unwrap_or(usize::MAX);
    }

    /// What a long computation runs under. Its progress shows until the next thing is printed.
    pub fn context(&mut self) -> Context {
        let given = self.record.as_ref().map(|record| record.context.clone());
        let context = given.unwrap_or_default().with_threads(self.threads);
        #[cfg(not(target_family = "wasm"))]
        if self.record.is_none() {
            self.bar = self.bar.take().or_else(Bar::start);
            return self.bar.iter().fold(context, |context, bar| bar.watch(context));
        }
        context
    }

    pub fn end_progress(&mut self) {
        #[cfg(not(target_family = "wasm"))]
        drop(self.bar.take());
    }

    pub fn is_coloured(&self) -> bool {
        self.is_stdout && colours_allowed(&io::stdout())
    }

    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Outcome {
        self.end_progress();
        match &mut self.record {
            Some(record) => fmt::write(&mut record.text, text).map_err(Failure::input),
            None => self.sink.write_fmt(text).map_err(Failure::unwritable),
        }
    }

    /// Prints `text` and a newline.
    pub fn line(&mut self, text: impl Display) -> Outcome {
        if self.groups_digits && self.format == Format::Tex {
            return writeln!(self, "{}", poly_tex::group_digits(&text.to_string()));
        }
        writeln!(self, "{text}")
    }

    /// Prints `value` as LaTeX if that was asked for, and otherwise as text.
    pub fn show(&mut self, value: &(impl Display + Tex + ?Sized)) -> Outcome {
        if self.format == Format::Tex {
            self.line(poly_tex::wrapped(&value.tex()))
        } else if let Some(record) = &mut self.record {
            record.math(value);
            Ok(())
        } else {
            self.line(value)
        }
    }

    /// Prints `value` on one line.
    pub fn json(&mut self, value: &serde_json::Value) -> Outcome {
        self.line(value)
    }

    pub fn flush(&mut self) -> Outcome {
        self.sink.flush().map_err(Failure::unwritable)
    }

    /// Writes `note: text` to standard error, after the results so far.
    pub fn note(&mut self, text: impl Display) {
        self.aside("note", text);
    }

    /// Writes `warning: text` to standard error, after the results so far.
    pub fn warn(&mut self, text: impl Display) {
        self.aside("warning", text);
    }

    /// Tells what the cap on precision left open about the numbers of a result.
    pub fn doubts<T>(&mut self, result: &Certified<T>) {
        if let Some(radius) = result.zero_within() {
            self.note(format_args!(
                "a number shown as zero is within {radius} of it, and may be zero"
            ));
        }
        if result.is_short() {
            self.warn(
                "the working precision reached its limit, and a number has fewer digits than were \
                 asked for; a higher --digits raises that limit",
            );
        }
    }

    fn aside(&mut self, label: &str, text: impl Display) {
        if let Some(record) = &mut self.record {
            record.push(label, text.to_string());
            return;
        }
        self.end_progress();
        // What cannot be flushed stays in the buffer, and the last flush reports it.
        let _ = self.sink.flush();
        let _ = io::stderr().write_all(format!("{label}: {text}\n").as_bytes());
    }

    /// From now on, keeps what commands pass to [`Self::remember`].
    pub fn keep_answers(&mut self) {
        self.keeps_answers = true;
    }

    pub fn keeps_answers(&self) -> bool {
        self.keeps_answers
    }

    /// Offers a command's result, as text that parses back with nothing lost, for use on the prompt's next line.
    pub fn remember(&mut self, answer: impl Display) {
        if self.keeps_answers {
            self.answer = Some(answer.to_string());
        }
    }

    /// The last result remembered, if it was not taken yet.
    pub fn take_answer(&mut self) -> Option<String> {
        self.answer.take()
    }
}

/// Colour is for terminals whose user has not set `NO_COLOR`.
pub fn colours_allowed(stream: &impl IsTerminal) -> bool {
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    !is_plain && stream.is_terminal()
}
