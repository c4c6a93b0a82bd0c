//! `solve`, `plot` and the prompt, through the binary.

mod data;
mod plot;
mod script;
mod solve;
#[cfg(unix)]
mod terminal;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

const NUMTOWER: &str = env!("CARGO_BIN_EXE_numtower");

struct Done {
    status: i32,
    out: String,
    err: String,
}

/// Runs the arguments, which are parted by `|`, in a folder and with a text for standard input.
fn run_in(folder: &Path, arguments: &str, input: &str) -> Done {
    let mut child = Command::new(NUMTOWER)
        .args(arguments.split_terminator('|'))
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Done { status: done.status.code().unwrap(), out: text(done.stdout), err: text(done.stderr) }
}

fn run(arguments: &str, input: &str) -> Done {
    run_in(Path::new(env!("CARGO_TARGET_TMPDIR")), arguments, input)
}
