//! Runs the `console` blocks of the README and the manual.
//!
//! A line that starts with `$ ` goes to `sh`, with the lines that a final `\` or a `<<EOF` joins to it. The lines up to
//! the next command are what it must print, standard error included; a line of `...` stands for any lines. A page's
//! commands share a scratch folder, and `$ cat FILE` makes the file that it shows, if there is none.

use std::fs;
use std::path::{Path, PathBuf};

use crate::run::shell;

struct Example<'a> {
    line: usize,
    command: String,
    printed: Vec<&'a str>,
}

fn pages(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| pages(&entry.unwrap().path())).collect(),
        Err(_) if path.is_file() && path.extension().is_some_and(|ending| ending == "md") => {
            vec![path.to_owned()]
        }
        Err(_) => Vec::new(),
    }
}

fn examples(page: &str) -> Vec<Example<'_>> {
    let mut found: Vec<Example> = Vec::new();
    let mut lines = page.lines().zip(1..);
    while lines.any(|(text, _)| text == "```console") {
        let mut block = lines.by_ref().take_while(|(text, _)| *text != "```");
        while let Some((text, line)) = block.next() {
            let Some(first) = text.strip_prefix("$ ") else {
                found
                    .last_mut()
                    .expect("a console block starts with a command")
                    .printed
                    .push(text.trim_end());
                continue;
            };
            let mut command = first.to_owned();
            let has_document = first.contains("<<");
            while command.ends_with('\\') || (has_document && !command.ends_with("\nEOF")) {
                command =
                    command + "\n" + block.next().expect("the command ends inside its block").0;
            }
            found.push(Example { line, command, printed: Vec::new() });
        }
    }
    found
}

fn fits(wanted: &[&str], printed: &[&str]) -> bool {
    match wanted {
        [] => printed.iter().all(|line| line.is_empty()),
        [gap, rest @ ..] if gap.trim() == "..." => {
            (0..=printed.len()).any(|skip| fits(rest, &printed[skip..]))
        }
        [line, rest @ ..] => match printed {
            [] => line.is_empty() && fits(rest, &[]),
            [first, others @ ..] => line == first && fits(rest, others),
        },
    }
}

/// What the example printed, if that is not what the page shows.
fn fault(example: &Example, folder: &Path) -> Option<String> {
    if let Some(file) = example
        .command
        .strip_prefix("cat ")
        .filter(|name| !name.contains(' '))
        .map(|name| folder.join(name))
        && !file.exists()
    {
        fs::write(file, example.printed.join("\n") + "\n").unwrap();
    }
    let command = example.command.replace("cargo run --release -- ", "numtower ");
    assert!(
        !command.starts_with("cargo "),
        "`{command}` belongs in an `sh` block, which is not run"
    );
    let done = shell(&format!("exec 2>&1\n{command}"), folder).output().unwrap();
    let printed = String::from_utf8(done.stdout).unwrap();
    (!fits(&example.printed, &printed.lines().map(str::trim_end).collect::<Vec<_>>()))
        .then_some(printed)
}

#[test]
fn every_command_prints_what_its_page_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut faults = String::new();
    for page in ["README.md", "docs"].iter().flat_map(|name| pages(&root.join(name))) {
        let folder = tempfile::tempdir().unwrap();
        for example in examples(&fs::read_to_string(&page).unwrap()) {
            if let Some(printed) = fault(&example, folder.path()) {
                faults += &format!(
                    "\n{}:{}: $ {}\n{printed}",
                    page.display(),
                    example.line,
                    example.command
                );
            }
        }
    }
    assert!(faults.is_empty(), "these commands print something else:\n{faults}");
}

#[test]
fn a_page_that_shows_the_wrong_output_is_caught() {
    let page = "```console\n$ cat a.txt\n1\n2\n3\n$ sort -r \\\n a.txt\n3\n...\n$ cat <<EOF\n4\nEOF\n5\n```\n";
    let folder = tempfile::tempdir().unwrap();
    let faults: Vec<_> =
        examples(page).iter().map(|example| fault(example, folder.path())).collect();
    assert_eq!(faults, [None, None, Some("4\n".to_owned())]);
}
