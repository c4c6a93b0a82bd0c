//! Output that cannot be written.

use std::fs::{self, File};
use std::process::Output;

use crate::help::commands;
use crate::run::shell;

/// Every command, and each other way to print.
const SCRIPTS: &[&str] = &[
    "numtower eval 1.5^2",
    "numtower roots x^2-2.0",
    "numtower expand x",
    "numtower expand '(x + 1)^1000' --json",
    "numtower at x 1",
    "numtower divide x^2 x-1 --steps",
    "numtower diff x",
    "numtower integrate x --tex",
    "numtower signs x",
    "numtower factor x^2-1",
    "numtower extrema x^2",
    "printf '0 0\\n1 1\\n2 1' | numtower fit - --degree 1",
    "numtower solve x^2-2 --method newton --start 1 --csv",
    "numtower table k --for k=1..3",
    "numtower approx 'exp(x)' --method taylor --degree 2",
    "numtower plot x --output -",
    "numtower completions bash",
    "numtower --help",
    "numtower --version",
    "printf '1 + 1\\nnames' | numtower",
];

fn each(redirect: impl Fn(&mut std::process::Command), check: impl Fn(&str, Output)) {
    let folder = tempfile::tempdir().unwrap();
    for script in SCRIPTS {
        let mut command = shell(script, folder.path());
        redirect(&mut command);
        check(script, command.output().unwrap());
    }
}

#[test]
fn no_command_is_left_out() {
    for name in commands() {
        assert!(SCRIPTS.concat().contains(&format!("numtower {name} ")), "{name}");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let close = |command: &mut std::process::Command| {
        command.stdout(std::io::pipe().unwrap().1);
    };
    each(close, |script, done| {
        let err = String::from_utf8(done.stderr).unwrap();
        assert!(done.status.success() && !err.contains("error:"), "{script}: {err}");
    });
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_unless_it_loses_only_notes() {
    let full = || File::options().write(true).open("/dev/full").unwrap();
    each(
        |command| _ = command.stdout(full()),
        |script, done| {
            let err = String::from_utf8(done.stderr).unwrap();
            assert_eq!(done.status.code(), Some(2), "{script}");
            assert!(err.contains("error: cannot write the output"), "{script}: {err}");
        },
    );
    each(
        |command| _ = command.stdout(full()).stderr(full()),
        |script, done| assert_eq!(done.status.code(), Some(2), "{script}"),
    );
    each(
        |command| _ = command.stderr(full()),
        |script, done| assert!(done.status.success() && !done.stdout.is_empty(), "{script}"),
    );
}

#[test]
fn a_plot_that_does_not_fit_leaves_the_old_one() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.svg"), "precious").unwrap();
    // A cap on the size of files fails a write part of the way, as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 1; numtower plot x --output old.svg";
    assert_eq!(shell(script, folder.path()).output().unwrap().status.code(), Some(2));
    assert_eq!(fs::read_to_string(folder.path().join("old.svg")).unwrap(), "precious");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
