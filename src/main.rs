//! The `numtower` command.

fn main() -> std::process::ExitCode {
    numtower_cli::main(std::env::args_os().skip(1).collect(), &[]).into()
}
