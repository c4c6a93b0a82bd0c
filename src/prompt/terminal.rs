//! Reading lines from a person: editing, history, and Ctrl-C.

use rustyline::error::ReadlineError;
use rustyline::{CompletionType, Config};

use super::completion::Completion;
use super::history;
use super::session::{Flow, Session};
use super::worker::Workers;
use crate::failure::{Failure, Outcome};
use crate::output::Output;

pub fn converse(launcher: &[std::ffi::OsString], out: &mut Output) -> Outcome {
    let unusable =
        |error: ReadlineError| Failure::input(format_args!("cannot use the terminal: {error}"));
    let config = Config::builder().max_history_size(history::LINES).map_err(unusable)?;
    let mut editor = history::Editor::with_config(
        config.auto_add_history(true).completion_type(CompletionType::List).build(),
    )
    .map_err(unusable)?;
    let workers = Workers::new(launcher)?;
    let history = history::file();
    if let Some(path) = &history {
        let _ = editor.load_history(path);
    }

    writeln!(
        out,
        "numtower {}. Type `help` for help, and `quit` or Ctrl-D to leave.",
        env!("CARGO_PKG_VERSION")
    )?;
    let mut session = Session::default();
    loop {
        out.flush()?;
        editor.set_helper(Some(Completion::of(session.names())));
        let lines = match editor.readline("> ") {
            Ok(lines) => lines,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                Failure::input("the line is not UTF-8").report();
                continue;
            }
            Err(error) => return Err(unusable(error)),
        };
        if let Some(path) = &history {
            history::save(&mut editor, path);
        }
        // A paste brings several lines at once, and an error drops those that are left.
        for line in lines.lines() {
            match session.take(line, out, |words, out| workers.run(words, out)) {
                Ok(Flow::Continue) => {}
                Ok(Flow::Quit) => return Ok(()),
                Err(failure) if failure.is_unwritable() => return Err(failure),
                Err(failure) => {
                    out.flush()?;
                    failure.report();
                    break;
                }
            }
        }
    }
}
