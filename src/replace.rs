//! Writing a file whole or not at all.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The file that [`replace`] is to be given for `path`, or why there is none. A link stays a link, and the file that
/// it names is replaced. A device is never replaced.
pub fn target(path: &Path) -> Result<PathBuf, &'static str> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    match fs::metadata(&target) {
        Ok(found) if !found.is_file() => Err("this is not a file"),
        Ok(found) if found.permissions().readonly() => Err("the file is read-only"),
        Err(_) if !folder(&target).is_dir() => Err("there is no such folder"),
        _ => Ok(target),
    }
}

/// Has `fill` write a new file beside `path`, and renames it only when it is complete.
#[cfg(not(target_family = "wasm"))]
pub fn replace(path: &Path, fill: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let draft = builder.tempfile_in(folder(path))?;
    if let Ok(existing) = fs::metadata(path) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    fill(draft.path())?;
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|error| error.error)
}

#[cfg(target_family = "wasm")]
pub fn replace(_: &Path, _: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
