//! What a line means: an assignment, an expression, a command, or a word to the prompt itself.

use numtower::expr::Expr;

use super::definition::{self, Target};
use super::help;
use super::names::{LAST_RESULT, Names};
use super::sort::{Sort, sort};
use super::words::{self, is_option};
use crate::cli::command_names;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

pub const OWN_WORDS: [&str; 5] = ["help", "names", "forget", "quit", "exit"];

/// The options whose values are words or files, in which no name is replaced.
const LITERAL_OPTIONS: &[&str] = &[
    "--as",
    "--basis",
    "--by",
    "--decimal-mark",
    "--delimiter",
    "--file",
    "--in",
    "--fit",
    "--kernel",
    "--for",
    "--format",
    "--method",
    "--plot",
    "--powers",
    "--rounding",
    "--rule",
    "--slope",
    "--spline",
    "--order",
    "--output",
    "-o",
    "--over",
    "--title",
    "--variables",
    "--weights",
    "--x",
    "--y",
];

/// So many letters in a row are likelier a slip than a product of variables.
const SUSPECT_LETTERS: usize = 3;

/// A value longer than this is cut short in the list of names.
const LISTED_CHARACTERS: usize = 70;

pub enum Flow {
    Continue,
    Quit,
}

/// Runs a command in this process, and gives the result that it offers for later lines.
pub fn run_here(words: Vec<String>, out: &mut Output) -> Outcome<Option<String>> {
    out.keep_answers();
    let outcome = crate::cli::run(words, out);
    let answer = out.take_answer();
    outcome.map(|()| answer)
}

#[derive(Default)]
pub struct Session {
    names: Names,
}

impl Session {
    /// All that later lines depend on, for [`Self::restore`].
    pub fn save(&self) -> serde_json::Value {
        self.names.save()
    }

    pub fn restore(saved: &serde_json::Value) -> Self {
        Self { names: Names::restore(saved) }
    }

    /// Takes one line. `run` runs a command, and gives its result as text.
    pub fn take(
        &mut self,
        line: &str,
        out: &mut Output,
        run: impl FnOnce(Vec<String>, &mut Output) -> Outcome<Option<String>>,
    ) -> Outcome<Flow> {
        let (target, line) = definition::split(line.trim())?;
        let mut words = line.split_whitespace();
        let answer = match (words.next(), &target) {
            (None, None) => None,
            (None, Some(Target { name, .. })) => {
                return Err(Failure::input(format_args!("a value is needed after `{name} =`")));
            }
            (Some(first), None) if first.starts_with('#') => None,
            (Some("quit" | "exit"), None) => return Ok(Flow::Quit),
            (Some("help" | "?"), None) => {
                out.line(help::text(words.next(), out.is_coloured())?).map(|()| None)?
            }
            (Some("names"), None) => self.list(out).map(|()| None)?,
            (Some("forget"), None) => {
                words.try_for_each(|name| self.names.forget(name)).map(|()| None)?
            }
            (Some(first), None) if matches!(words.next(), Some("--help" | "-h")) => {
                out.line(help::text(Some(first), out.is_coloured())?).map(|()| None)?
            }
            (Some(first), _) if command_names().any(|name| name == first) => {
                run(self.command(line)?, out)?
            }
            (_, Some(Target { parameter: Some(parameter), .. })) => {
                self.refuse_slips(line, &self.names.parse(line)?)?;
                let body = self.names.substituted_but(line, Some(parameter))?;
                out.line(&body).map(|()| Some(body))?
            }
            _ => match self.expression(line)? {
                (Sort::Formula, words) => out.line(&words[1]).map(|()| Some(words[1].clone()))?,
                (_, words) => run(words, out)?,
            },
        };
        match (answer, target) {
            (Some(answer), target) => {
                let parameter = target.as_ref().and_then(|target| target.parameter.as_ref());
                for name in
                    [LAST_RESULT].into_iter().chain(target.as_ref().map(|target| target.name))
                {
                    self.names.set(name, &answer, parameter)?;
                }
            }
            (None, Some(Target { name, .. })) => {
                return Err(Failure::input(format_args!(
                    "this has no single result to call `{name}`"
                )));
            }
            (None, None) => {}
        }
        Ok(Flow::Continue)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|(name, _)| name)
    }

    fn list(&self, out: &mut Output) -> Outcome {
        self.names.iter().try_for_each(|(name, text)| {
            let rest = if text.chars().nth(LISTED_CHARACTERS).is_some() { "..." } else { "" };
            writeln!(out, "{name} = {text:.LISTED_CHARACTERS$}{rest}")
        })
    }

    fn command(&self, line: &str) -> Outcome<Vec<String>> {
        let mut words = words::split(line)?;
        let (command, arguments) = words.split_at_mut(1);
        // The argument of `fit` is a file.
        let mut is_literal = command[0] == "fit";
        for word in arguments {
            if is_option(word) {
                is_literal = LITERAL_OPTIONS.contains(&word.as_str());
            } else if !is_literal {
                *word = self.names.substituted(word)?;
            }
        }
        Ok(words)
    }

    /// The command that computes a bare expression, with any options that follow it.
    fn expression(&self, line: &str) -> Outcome<(Sort, Vec<String>)> {
        let option = line.match_indices(" --").find(|(index, _)| is_option(&line[index + 1..]));
        let (typed, options) = line.split_at(option.map_or(line.len(), |(index, _)| index));
        let written = self.names.parse(typed)?;
        self.refuse_slips(typed, &written)?;
        let text = self.names.substituted(typed.trim())?;
        let sort =
            sort(&text.parse().map_err(|error: numtower::Error| Failure::in_text(error, &text))?);
        // A polynomial's decimals are as typed, also where it is evaluated at a number.
        let is_as_typed = sort == Sort::Number && self.names.has_function(&written);
        let mut words = vec![if sort == Sort::Number { "eval" } else { "expand" }.to_owned(), text];
        words.extend(self.command(&format!("eval{options}"))?.into_iter().skip(1));
        if is_as_typed && !words.iter().any(|word| word == "--exact") {
            words.push("--exact".into());
        }
        Ok((sort, words))
    }

    fn refuse_slips(&self, text: &str, expr: &Expr) -> Outcome {
        let unknown = self.names.unknown(expr);
        let Some(run) =
            unknown.chunk_by(|a, b| a.end == b.start).find(|run| run.len() >= SUSPECT_LETTERS)
        else {
            return Ok(());
        };
        let word: String =
            text[run[0].start..].chars().take_while(|c| c.is_alphabetic()).take(40).collect();
        let message =
            format!("`{word}` is no name or command; `help` lists them, and a product needs `*`");
        Err(Failure::at(message, text, run[0].start))
    }
}
