//! Running the binary.

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Done {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn command(words: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_numtower"));
    command.args(words).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// A shell script that finds `numtower` on its path, and has `folder` for its home too.
#[cfg(unix)]
pub fn shell(script: &str, folder: &std::path::Path) -> Command {
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_numtower")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-c", script]).env("PATH", path).env("HOME", folder);
    command.current_dir(folder).stdin(Stdio::null());
    command
}

pub fn run(words: &[&str], input: &[u8]) -> Done {
    let mut child = command(words).spawn().unwrap();
    // A command may refuse its arguments before it reads.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Done { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

/// The output of a command that succeeds with nothing to note, without its last newline.
#[track_caller]
pub fn printed(words: &[&str]) -> String {
    let done = run(words, b"");
    assert_eq!((done.status, done.err.as_str()), (Some(0), ""), "{words:?}");
    done.out.strip_suffix('\n').unwrap().to_owned()
}

#[track_caller]
pub fn json(words: &[&str]) -> serde_json::Value {
    printed(&[words, &["--json"]].concat()).parse().unwrap()
}

#[track_caller]
pub fn assert_refused(words: &[&str], cause: &str) {
    let done = run(words, b"");
    assert_eq!((done.status, done.out.as_str()), (Some(2), ""), "{words:?}: {}", done.err);
    assert!(done.err.contains(cause), "{words:?}: {}", done.err);
}
