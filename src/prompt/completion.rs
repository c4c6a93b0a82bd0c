//! What the Tab key offers: commands, their options and values, files, names and functions.

use numtower::expr::Function;
use rustyline::Context;
use rustyline::completion::{Completer, FilenameCompleter, Pair};

use super::session::OWN_WORDS;
use crate::cli::{command_names, describe};

pub struct Completion {
    /// The names that have a value.
    names: Vec<String>,
    files: FilenameCompleter,
}

impl Completion {
    pub fn of<'a>(names: impl Iterator<Item = &'a str>) -> Self {
        Self { names: names.map(String::from).collect(), files: FilenameCompleter::new() }
    }

    /// Where the last word of `line` starts, and the words that it could be. `None` asks for a file.
    fn words(&self, line: &str) -> Option<(usize, Vec<String>)> {
        let is_name = |c: char| c.is_alphanumeric() || c == '_';
        let (before, last) =
            line.split_at(line.trim_end_matches(|c: char| !c.is_whitespace()).len());
        // The command may follow `p =`.
        let mut words = before.split_whitespace().skip_while(|word| describe(word).is_none());
        let command = words.next().and_then(describe);
        let options = || command.iter().flat_map(|command| command.get_arguments());
        let previous = before.split_whitespace().next_back().unwrap_or("");
        let is_previous = |option: &&clap::Arg| {
            option.get_long().is_some_and(|long| previous.strip_prefix("--") == Some(long))
                || option.get_short().is_some_and(|short| previous == format!("-{short}"))
        };
        let option =
            options().find(is_previous).filter(|option| option.get_action().takes_values());
        let is_file = |option: &clap::Arg| {
            option.get_value_parser().type_id() == std::any::TypeId::of::<std::path::PathBuf>()
        };
        let values: Vec<String> = option
            .iter()
            .flat_map(|option| option.get_possible_values())
            .map(|value| value.get_name().into())
            .collect();

        let (word, offered) = if last.starts_with("--") {
            let eval = describe("eval");
            let options =
                command.iter().chain(&eval).take(1).flat_map(|command| command.get_arguments());
            (last, options.filter_map(|option| Some(format!("--{}", option.get_long()?))).collect())
        } else if option
            .or_else(|| options().find(|option| option.is_positional()))
            .is_some_and(is_file)
        {
            return None;
        } else if !values.is_empty() {
            (last, values)
        } else if before.trim() == "help" {
            (last, command_names().map(String::from).collect())
        } else {
            let word = last[last.trim_end_matches(is_name).len()..]
                .trim_start_matches(|c: char| c.is_ascii_digit());
            let is_first = word == last
                && (before.trim().is_empty()
                    || before.trim_end().ends_with('=') && command.is_none());
            let commands = command_names().chain(OWN_WORDS).filter(|_| is_first).map(String::from);
            let functions = Function::ALL.iter().map(|function| format!("{function}("));
            (word, commands.chain(functions).chain(self.names.iter().cloned()).collect())
        };
        let mut offered: Vec<String> =
            offered.into_iter().filter(|offer| offer.starts_with(word)).collect();
        offered.sort_unstable();
        Some((line.len() - word.len(), offered))
    }
}

impl Completer for Completion {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        end: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let Some((start, words)) = self.words(&line[..end]) else {
            return self.files.complete_path(line, end);
        };
        Ok((
            start,
            words
                .into_iter()
                .map(|word| Pair { display: word.clone(), replacement: word })
                .collect(),
        ))
    }
}

impl rustyline::Helper for Completion {}
impl rustyline::highlight::Highlighter for Completion {}
impl rustyline::validate::Validator for Completion {}
impl rustyline::hint::Hinter for Completion {
    type Hint = String;
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_place_has_its_own_words() {
        let completion = super::Completion::of(["rate"].into_iter());
        for (line, wanted) in [
            ("roo", "root( roots"),
            ("p = expa", "expand"),
            ("1 + 2ra", "radius( rat( rate"),
            ("roots x --dig", "--digits"),
            ("pi --exa", "--exact"),
            ("q = expand [1 2] --order d", "descending"),
            ("help ro", "roots"),
        ] {
            assert_eq!(completion.words(line).unwrap().1.join(" "), wanted, "{line}");
        }
        assert_eq!(completion.words("1 + 2ra").unwrap().0, 5);
        assert!(
            completion.words("fit da").is_none() && completion.words("roots --file ").is_none()
        );
    }
}
