//! Why a command stopped, how that is told, and the exit status.

use std::fmt::{self, Display};
use std::io::{self, Write};

use numtower::ErrorKind;

use crate::output::colours_allowed;

/// Characters of a long line that are shown on each side of a fault.
const CONTEXT: usize = 36;

/// What every command returns.
pub type Outcome<T = ()> = Result<T, Failure>;

/// The end of a command that has no result, or not all of it.
#[derive(Debug)]
pub struct Failure {
    kind: Kind,
    message: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    /// Bad input, with the kind of the library's error.
    Input(ErrorKind),
    NotConverged,
    Unwritable,
    ClosedPipe,
}

impl Failure {
    /// Bad input or a limit: exit status 2.
    pub fn input(message: impl Display) -> Self {
        Self { kind: Kind::Input(ErrorKind::Undefined), message: message.to_string() }
    }

    /// A method that did not converge: exit status 1.
    pub fn not_converged(message: impl Display) -> Self {
        Self { kind: Kind::NotConverged, message: message.to_string() }
    }

    /// Results that could not be written. A reader that has left, as `head` does, is no error.
    pub fn unwritable(error: io::Error) -> Self {
        let kind = if error.kind() == io::ErrorKind::BrokenPipe {
            Kind::ClosedPipe
        } else {
            Kind::Unwritable
        };
        Self { kind, message: format!("cannot write the output: {error}") }
    }

    /// Bad input at byte `position` of `text`: shows the line, with a mark under that column.
    pub fn at(message: impl Display, text: &str, position: usize) -> Self {
        Self::marked(message, text, position, text.trim_end().contains('\n'))
    }

    /// As [`Self::at`], for a file: the line is named even if it is the only one.
    pub fn at_line(message: impl Display, text: &str, position: usize) -> Self {
        Self::marked(message, text, position, true)
    }

    fn marked(message: impl Display, text: &str, position: usize, names_line: bool) -> Self {
        let start = (0..=position.min(text.len())).rfind(|&index| text.is_char_boundary(index));
        let (before, after) = text.split_at(start.unwrap_or(0));
        let line = before.matches('\n').count() + 1;
        let before = before.rsplit('\n').next().unwrap_or_default();
        let after = after.lines().next().unwrap_or_default();
        let column = before.chars().count();

        let place = if names_line { format!("line {line}, ") } else { String::new() };
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let mut shown = String::from(if column > CONTEXT { "..." } else { "" });
        shown.extend(before.chars().skip(column.saturating_sub(CONTEXT)).map(visible));
        let indent = " ".repeat(shown.chars().count());
        shown.extend(after.chars().take(CONTEXT).map(visible));
        if after.chars().nth(CONTEXT).is_some() {
            shown.push_str("...");
        }
        Self::input(format_args!(
            "{message} ({place}column {})\n  {shown}\n  {indent}^",
            column + 1
        ))
    }

    /// The library's error about `text`, with its place marked if it has one.
    pub fn in_text(error: impl Into<poly::Error>, text: &str) -> Self {
        let error = error.into();
        match error.position() {
            Some(position) if !text.trim().is_empty() => {
                Self::at(error.message(), text, position).caused_by(&error)
            }
            _ => error.into(),
        }
    }

    /// Keeps the kind of the library's error, which says whether more digits may help.
    pub fn caused_by(self, error: &poly::Error) -> Self {
        Self { kind: Kind::Input(error.kind()), ..self }
    }

    /// Names the file or option that the failure is about.
    pub fn within(mut self, source: impl Display) -> Self {
        self.message = format!("{source}: {}", self.message);
        self
    }

    /// Whether standard output is gone, so that running another command would be useless.
    pub fn is_unwritable(&self) -> bool {
        matches!(self.kind, Kind::Unwritable | Kind::ClosedPipe)
    }

    /// `NotConverged`, or the name of an [`ErrorKind`].
    pub fn kind_name(&self) -> String {
        match self.kind {
            Kind::Input(kind) => format!("{kind:?}"),
            other => format!("{other:?}"),
        }
    }

    pub fn exit_code(&self) -> u8 {
        match self.kind {
            Kind::ClosedPipe => 0,
            Kind::NotConverged => 1,
            Kind::Input(_) | Kind::Unwritable => 2,
        }
    }

    /// Tells the user, on standard error.
    pub fn report(&self) {
        if self.kind != Kind::ClosedPipe {
            let label =
                if colours_allowed(&io::stderr()) { "\x1b[1;31merror:\x1b[0m" } else { "error:" };
            // With standard error gone too, the exit status is all that is left.
            let _ = writeln!(io::stderr(), "{label} {self}");
        }
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl From<poly::Error> for Failure {
    fn from(error: poly::Error) -> Self {
        Self::input(error.message()).caused_by(&error)
    }
}

impl From<numtower::Error> for Failure {
    fn from(error: numtower::Error) -> Self {
        poly::Error::from(error).into()
    }
}

/// For passing through the loop that raises precision.
impl From<Failure> for numtower::Error {
    fn from(failure: Failure) -> Self {
        let kind = if let Kind::Input(kind) = failure.kind { kind } else { ErrorKind::Undefined };
        Self::new(kind, failure.message)
    }
}

impl From<clap::Error> for Failure {
    fn from(error: clap::Error) -> Self {
        Self::input(error.to_string().trim_start_matches("error: ").trim_end())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mark_counts_characters_not_bytes() {
        assert_eq!(
            Failure::at("odd", "x² − $", 8).to_string(),
            "odd (column 6)\n  x² − $\n       ^"
        );
    }

    #[test]
    fn a_text_of_several_lines_shows_only_the_line_at_fault() {
        assert_eq!(
            Failure::at("odd", "1 +\n2 $\n+ 3", 6).to_string(),
            "odd (line 2, column 3)\n  2 $\n    ^"
        );
    }

    #[test]
    fn a_long_line_is_cut_around_the_fault() {
        let text = format!("{0}${0}", "1".repeat(1000));
        let message = Failure::at("odd", &text, 1000).to_string();
        let lines: Vec<_> = message.lines().collect();
        assert!(lines[1].len() < 100);
        assert_eq!(lines[1].find('$'), lines[2].find('^'));
    }
}
