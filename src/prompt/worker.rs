//! Running one line's command.
//!
//! A multiplication of huge numbers cannot be stopped from inside. So at a terminal each command
//! runs in a copy of this program, which Ctrl-C ends, while the prompt and its names live on. The
//! words go to the copy, and its reply comes back, in a file: either can be millions of digits.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{env, fs, io, thread};

use serde_json::{Value, json};

use super::run_here;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

/// Tells a copy of the program where its request is.
const REQUEST: &str = "NUMTOWER_PROMPT_REQUEST";

/// How often the prompt looks whether the copy has ended.
const PAUSE: Duration = Duration::from_millis(4);

/// The request's file, if this process is a copy that a prompt started.
pub fn request() -> Option<PathBuf> {
    env::var_os(REQUEST).map(PathBuf::from)
}

pub fn serve(path: &Path, out: &mut Output) -> Outcome {
    let words = serde_json::from_slice(&fs::read(path).map_err(broken)?)
        .map_err(|error| broken(error.into()))?;
    let reply = match run_here(words, out) {
        Ok(answer) => json!({"answer": answer}),
        Err(failure) => json!({"error": failure.to_string()}),
    };
    fs::write(path, reply.to_string()).map_err(broken)
}

fn broken(error: io::Error) -> Failure {
    Failure::input(format_args!("cannot run the line: {error}"))
}

/// Starts the copies. Once this exists, Ctrl-C no longer ends the program.
pub struct Workers {
    interrupted: Arc<AtomicBool>,
    launcher: Vec<OsString>,
}

impl Workers {
    pub fn new(launcher: &[OsString]) -> Outcome<Self> {
        let interrupted = Arc::new(AtomicBool::new(false));
        signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::clone(&interrupted))
            .map_err(broken)?;
        Ok(Self { interrupted, launcher: launcher.to_vec() })
    }

    pub fn run(&self, words: Vec<String>, out: &mut Output) -> Outcome<Option<String>> {
        out.flush()?;
        let reply = self.ask(&json!(words)).map_err(broken)?;
        if self.interrupted.swap(false, Ordering::SeqCst) {
            writeln!(out)?;
            return Err(Failure::input("interrupted"));
        }
        match (reply.get("answer"), reply["error"].as_str()) {
            (Some(answer), _) => Ok(answer.as_str().map(str::to_owned)),
            (_, Some(message)) => Err(Failure::input(message)),
            _ => Err(Failure::input("the line was ended from outside, perhaps for lack of memory")),
        }
    }

    fn ask(&self, request: &Value) -> io::Result<Value> {
        let path = tempfile::NamedTempFile::new()?.into_temp_path();
        fs::write(&path, request.to_string())?;
        let program =
            self.launcher.first().cloned().map_or_else(env::current_exe, |name| Ok(name.into()))?;
        let mut copy =
            Command::new(program).args(self.launcher.iter().skip(1)).env(REQUEST, &path).spawn()?;
        // The terminal signals the copy too, unless Ctrl-C came before it was there.
        while copy.try_wait()?.is_none() {
            if self.interrupted.load(Ordering::SeqCst) {
                copy.kill()?;
            }
            thread::sleep(PAUSE);
        }
        Ok(serde_json::from_slice(&fs::read(&path)?).unwrap_or_default())
    }
}
