//! `--file`, with files as people save them.

use crate::run::{assert_refused, run};

/// The ways to save a text that has only characters of Windows-1252.
fn ways_to_save(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let wide = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{}", windows.replace('-', "−"));
    let legacy = windows.chars().map(|c| if c == '-' { 0x96 } else { c as u8 });
    vec![
        ("as it is", text.into()),
        ("Windows-1252", legacy.collect()),
        ("UTF-16 LE", wide(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", wide(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", wide(text, u16::to_le_bytes)),
        ("byte-order mark", marked.into()),
        ("CRLF", windows.into()),
        ("CR", text.replace('\n', "\r").into()),
        ("upper case", text.to_uppercase().into()),
        ("lower case", text.to_lowercase().into()),
        ("blank lines", format!("\n{}", text.replace('\n', "\n\n \t\n")).into()),
        ("no last newline", text.trim_end().into()),
        ("minus sign", text.replace('-', "−").into()),
        ("en dash", text.replace('-', "–").into()),
    ]
}

#[test]
fn every_reader_takes_every_way_of_saving() {
    let at = ["at", "3", "--file", "-"];
    let listed = ["at", "3", "--file", "-", "--order", "descending"];
    let fit = ["fit", "-", "--degree", "2", "--x", "t", "--y", "höhe"];
    // Each holds x² − 2.5, which is 6.5 at 3.
    for (words, text, wanted) in [
        (&at[..], "! café\ndrf\n0\n2\n-25e-1\n0.0\n1\n", "6.5\n"),
        (&at, "Degree=2;\nReal;\nSparse;\n2 1.0\n0 -25e-1 ! café\n", "6.5\n"),
        (&at, "# café\np(x) = x²\n - 0.25e1\n", "6.5\n"),
        (&listed, "# café\n1.0\n0\n-25e-1\n", "6.5\n"),
        (&listed, "[1.0, 0i,\n-25e-1]\n", "6.5\n"),
        (&fit, "Höhe;t\n-1,5;-1\n-25e-1;0\n1,5;2\n", "x^2 - 2.5\n"),
    ] {
        for (way, bytes) in ways_to_save(text) {
            let done = run(words, &bytes);
            assert_eq!((&*done.out, &*done.err), (wanted, ""), "{text:?}, {way}");
        }
    }
}

#[test]
fn a_folder_is_refused() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    assert_refused(&["expand", "--file", folder], "cannot read");
    assert_refused(&["fit", folder, "--degree", "1"], "cannot read");
}

#[test]
#[cfg(unix)]
fn endless_input_meets_a_limit() {
    assert_refused(&["expand", "--file", "/dev/zero"], "limit of 256 MiB");
}

#[test]
fn a_file_stands_for_the_first_of_two_arguments() {
    assert_eq!(run(&["at", "--file", "-", "-3"], b"dri 0 2 -2 0 1").out, "7\n");
    assert!(run(&["divide", "x", "--file", "-"], b"x^2 + 1").out.ends_with("remainder  1\n"));
    assert_refused(&["expand", "x", "--file", "-"], "one too many");
    assert_refused(&["expand"], "--file");
}

#[test]
fn a_fault_names_the_file_and_the_line() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("short.pol");
    let name = path.to_str().unwrap();
    assert_refused(&["expand", "--file", name], "short.pol");
    std::fs::write(&path, "dri\n0\n2\n1\n").unwrap();
    assert_refused(&["expand", "--file", name], "short.pol: the file is cut short");
    assert_refused(&["expand", "--file", name], "line 4");
    assert_refused(&["expand", name], "write --file");
    assert!(run(&["expand", "--file", "-"], b"1 2 3").err.contains("--order descending"));
}

#[test]
fn a_warning_goes_to_standard_error() {
    let done = run(&["expand", "--file", "-"], b"dri 0 1 1 2 3");
    assert_eq!((done.status, done.out.as_str()), (Some(0), "2x + 1\n"));
    assert!(done.err.starts_with("warning: standard input: line 1"));
}
