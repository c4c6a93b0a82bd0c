//! The file of earlier lines. The prompt works without one, so no trouble with it is reported.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use rustyline::history::DefaultHistory;

use super::completion::Completion;

pub type Editor = rustyline::Editor<Completion, DefaultHistory>;

use crate::replace::{self, replace};

pub const LINES: usize = 1000;

/// `NUMTOWER_HISTORY`, where empty means none, or else a file in the user's folder for such state.
pub fn file() -> Option<PathBuf> {
    let set = |name: &str| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let path = if env::var_os("NUMTOWER_HISTORY").is_some() {
        set("NUMTOWER_HISTORY")?
    } else {
        let state = set("XDG_STATE_HOME").or_else(|| set("LOCALAPPDATA"));
        state.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("numtower/history")
    };
    let _ = path.parent().map(fs::create_dir_all);
    replace::target(&path).ok()
}

/// Adds the new lines. The editor empties a file before it writes it again, so it is given a copy.
pub fn save(editor: &mut Editor, path: &Path) {
    let _ = replace(path, |draft| {
        // The editor makes a new file readable by its owner alone.
        if path.exists() { fs::copy(path, draft).map(drop) } else { fs::remove_file(draft) }?;
        editor.append_history(draft).map_err(io::Error::other)
    });
}
