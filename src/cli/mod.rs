//! The table of commands, and the way from a list of words to one of them.

mod completions;
mod minus;

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};

const AFTER_HELP: &str = "\
With no command, numtower opens a prompt. `numtower COMMAND --help` has examples.

Examples:
  numtower roots 'x^3 - 2x - 5' --digits 30
  numtower eval 'sqrt(2)' --digits 50
  numtower divide 'x^3 - 12x^2 - 42' 'x - 3' --steps

Exit status: 0 done, 1 a method did not converge, 2 bad input or a limit.";

struct Entry {
    name: &'static str,
    describe: fn(Command) -> Command,
    run: fn(&mut ArgMatches, &mut Output) -> Outcome,
}

/// A command is a module with a `clap::Args` type, whose doc comment is its help, and a `run` function.
macro_rules! commands {
    ($($name:literal => $($module:ident)::+,)*) => {
        &[$(Entry {
            name: $name,
            describe: <crate::$($module)::+::Args as clap::Args>::augment_args,
            run: |matches, out| {
                crate::$($module)::+::run(clap::FromArgMatches::from_arg_matches_mut(matches)?, out)
            },
        }),*]
    };
}

const COMMANDS: &[Entry] = commands![
    "eval" => eval,
    "roots" => roots,
    "expand" => algebra::expand,
    "at" => algebra::at,
    "divide" => algebra::divide,
    "diff" => algebra::diff,
    "integrate" => algebra::integrate,
    "signs" => algebra::signs,
    "factor" => algebra::factor,
    "extrema" => algebra::extrema,
    "table" => table,
    "approx" => approx,
    "fit" => fit,
    "solve" => solve,
    "plot" => plot,
    "completions" => cli::completions,
];

/// The names that [`run`] takes as its first word, besides `help`.
pub fn command_names() -> impl Iterator<Item = &'static str> {
    COMMANDS.iter().map(|entry| entry.name)
}

/// The options and the help of the command of this name.
pub fn describe(name: &str) -> Option<Command> {
    let entry = COMMANDS.iter().find(|entry| entry.name == name)?;
    let mut grammar = grammar(std::slice::from_ref(entry));
    grammar.build();
    grammar.find_subcommand(name).cloned()
}

/// Runs one command, given as the words that follow the program's name. Help goes to `out` like any result, and
/// nothing here ends the process.
pub fn run(words: impl IntoIterator<Item = impl Into<OsString>>, out: &mut Output) -> Outcome {
    let words: Vec<OsString> = words.into_iter().map(Into::into).collect();
    // Describing every command takes longer than solving a cubic, so a known one is described alone.
    let known =
        COMMANDS.iter().find(|entry| words.first().is_some_and(|first| first == entry.name));
    let grammar = grammar(known.map_or(COMMANDS, std::slice::from_ref));
    let words = minus::shield(words, &grammar);
    let mut matches = match grammar.try_get_matches_from(words) {
        Ok(matches) => matches,
        Err(error)
            if matches!(error.kind(), ErrorKind::DisplayHelp | ErrorKind::DisplayVersion) =>
        {
            return if out.is_coloured() {
                write!(out, "{}", error.render().ansi())
            } else {
                write!(out, "{error}")
            };
        }
        Err(error) => return Err(error.into()),
    };
    let chosen = matches.remove_subcommand();
    let found = chosen.and_then(|(name, matches)| {
        Some((COMMANDS.iter().find(|entry| entry.name == name)?, matches))
    });
    let (entry, mut matches) =
        found.ok_or_else(|| Failure::input("a command is needed: try --help"))?;
    let outer = out.set_format(match (matches.get_flag("json"), matches.get_flag("tex")) {
        (true, true) => return Err(Failure::input("--json and --tex cannot be used together")),
        (_, false) if matches.get_flag("group-digits") => {
            return Err(Failure::input("--group-digits needs --tex"));
        }
        (true, false) => Format::Json,
        (false, true) => Format::Tex,
        (false, false) => Format::Text,
    });
    out.set_digit_groups(matches.get_flag("group-digits"));
    out.set_threads(matches.get_one::<u16>("threads").map(|&threads| threads.into()));
    let kernel = matches.try_get_one::<poly::roots::Kernel>("kernel").ok().flatten().copied();
    let mut run = || (entry.run)(&mut matches, out);
    let outcome = match kernel {
        Some(kernel) => kernel.govern(run).unwrap_or_else(|error| Err(error.into())),
        None => run(),
    };
    out.end_progress();
    out.set_format(outer);
    outcome
}

fn grammar(entries: &[Entry]) -> Command {
    let flag =
        |name, help| Arg::new(name).long(name).help(help).action(ArgAction::SetTrue).global(true);
    let help = "Use at most this many threads [default: one for each core]";
    let threads = Arg::new("threads").long("threads").value_name("N").help(help).global(true);
    Command::new("numtower")
        .bin_name("numtower")
        .no_binary_name(true)
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(AFTER_HELP)
        .arg(threads.value_parser(clap::value_parser!(u16).range(1..)).display_order(99))
        .arg(flag("json", "Print JSON").display_order(100))
        .arg(flag("tex", "Print LaTeX, for math mode").display_order(101))
        .arg(flag("group-digits", "With --tex, part long numbers in threes").display_order(102))
        .subcommands(entries.iter().map(|entry| (entry.describe)(Command::new(entry.name))))
}
