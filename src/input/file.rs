//! Reading a file, or standard input, as text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use poly::files::decode;

use crate::failure::{Failure, Outcome};
use crate::output::Output;
use crate::record::Files;

/// Numbers take several times their text's size in memory, so a larger file would pass the limit on results.
const MOST_BYTES: u64 = 256 << 20;

/// The decoded text of the file at `path`; `-` is standard input.
pub fn read_text(path: &Path, out: &mut Output) -> Outcome<String> {
    let bytes = out
        .record()
        .map_or_else(|| read_bytes(path), |record| look_up(path, &record.files))
        .map_err(|error| Failure::input(format_args!("cannot read {}: {error}", name(path))))?;
    decode(bytes).map_err(|cause| Failure::input(cause).within(name(path)))
}

/// What messages call the file at `path`.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn look_up(path: &Path, files: &Files) -> io::Result<Vec<u8>> {
    files.get(&*path.to_string_lossy()).cloned().ok_or_else(|| {
        let names: Vec<&str> = files.keys().map(String::as_str).collect();
        io::Error::other(match names.is_empty() {
            true => "no file has been added".to_owned(),
            false => format!("there is only {}", names.join(", ")),
        })
    })
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let check = |length: u64| match length {
        ..=MOST_BYTES => Ok(length as usize),
        _ => Err(io::Error::other(format!(
            "it is over the limit of {} MiB for a file",
            MOST_BYTES >> 20
        ))),
    };
    let mut bytes = Vec::new();
    if is_standard_input(path) {
        io::stdin().take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        bytes.reserve(check(file.metadata()?.len())? + 1);
        file.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    }
    check(bytes.len() as u64)?;
    Ok(bytes)
}
