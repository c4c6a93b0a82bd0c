//! The `completions` command.

use clap_complete::Shell;

use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};

/// Print a script that completes commands and options in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  numtower completions bash > ~/.local/share/bash-completion/completions/numtower
  numtower completions fish > ~/.config/fish/completions/numtower.fish")]
pub struct Args {
    /// The shell that will run the script
    #[arg(value_enum)]
    shell: Shell,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    if out.format() != Format::Text {
        return Err(Failure::input("a script is for a shell, so --json and --tex do not apply"));
    }
    let mut script = Vec::new();
    clap_complete::generate(
        args.shell,
        &mut super::grammar(super::COMMANDS),
        "numtower",
        &mut script,
    );
    write!(out, "{}", String::from_utf8_lossy(&script))
}
