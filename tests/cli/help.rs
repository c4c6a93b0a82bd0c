//! The examples in `--help`.

use std::fs;

use crate::run::{printed, shell};

/// The lines under a heading of the help.
fn section<'a>(help: &'a str, heading: &'a str) -> impl Iterator<Item = &'a str> {
    help.lines()
        .skip_while(move |line| *line != heading)
        .skip(1)
        .take_while(|line| !line.is_empty())
}

/// The words that are commands, as `--help` lists them.
pub fn commands() -> Vec<String> {
    let help = printed(&["--help"]);
    let names = section(&help, "Commands:").filter_map(|line| line.split_whitespace().next());
    names.filter(|name| *name != "help").map(String::from).collect()
}

#[test]
fn every_command_has_examples_that_run() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["spring.csv", "runs.csv", "data.csv"] {
        fs::write(folder.path().join(name), "time,height\n0,1\n1,3\n2,4\n3,8\n4,9\n").unwrap();
    }
    fs::write(folder.path().join("input.pol"), "dri 0 2  -2 0 1").unwrap();
    for name in [".local/share/bash-completion/completions", ".config/fish/completions"] {
        fs::create_dir_all(folder.path().join(name)).unwrap();
    }

    assert!(commands().contains(&"roots".into()));
    for name in commands().iter().map(String::as_str).chain([""]) {
        let help = printed(&[name, "--help"][usize::from(name.is_empty())..]);
        assert!(section(&help, "Examples:").count() >= 2, "{name}");
        for example in section(&help, "Examples:") {
            assert!(example.contains(&format!(" numtower {name}")), "{example}");
            let done = shell(example, folder.path()).output().unwrap();
            assert!(done.status.success(), "{example}: {}", String::from_utf8_lossy(&done.stderr));
        }
    }
}
