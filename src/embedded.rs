//! Running a command or a line of the prompt inside another program, with no terminal and no disk.
//!
//! The reply is a JSON object. Its `blocks` are what was printed, each with a `text` and a `kind`:
//! `text`, `math` (with `tex`, unless it is very long), `note`, `warning`, or `plot` (SVG, with a
//! `name`). Its `error` is null, or has a `text` and a `kind`.

use numtower::Context;
use poly::roots::Root;
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::output::Output;
use crate::prompt::{Session, run_here};
pub use crate::record::Files;
use crate::record::Record;

/// Runs one command, and also gives any roots that it printed. The reply's `answer` is null, or the
/// result as text that parses back with nothing lost.
pub fn command(words: Vec<String>, files: Files, context: Context) -> (String, Vec<Root>) {
    let mut out = Output::recording(Record::new(files, context));
    let outcome = run_here(words, &mut out);
    let mut reply = reply(&outcome, &mut out);
    reply["answer"] = outcome.ok().flatten().into();
    (
        reply.to_string(),
        out.record().map(|record| std::mem::take(&mut record.roots)).unwrap_or_default(),
    )
}

/// Runs one line of the prompt. `names` is empty, or that field of the last reply. A plot needs no `--output`.
pub fn line(line: &str, names: &str, files: Files) -> String {
    let mut out = Output::recording(Record::new(files, Context::new()));
    let mut session = Session::restore(&serde_json::from_str(names).unwrap_or_default());
    let outcome = session.take(line, &mut out, |mut words, out| {
        let is_output = |word: &String| word == "-o" || word.starts_with("--output");
        if words[0] == "plot" && !words.iter().any(is_output) {
            words.insert(1, "--output=plot.svg".into());
        }
        run_here(words, out)
    });
    let mut reply = reply(&outcome, &mut out);
    reply["names"] = session.save().to_string().into();
    reply.to_string()
}

fn reply<T>(outcome: &Outcome<T>, out: &mut Output) -> Value {
    let error = outcome.as_ref().err();
    let error =
        error.map(|failure| json!({"kind": failure.kind_name(), "text": failure.to_string()}));
    json!({"blocks": out.record().map(Record::take_blocks), "error": error})
}

#[cfg(test)]
mod tests {
    use super::*;

    fn take(text: &str, last: &Value) -> Value {
        let files = Files::new([("a.csv".to_owned(), b"x,y\n1,3\n2,5\n".to_vec())].into());
        serde_json::from_str(&line(text, last["names"].as_str().unwrap_or(""), files)).unwrap()
    }

    #[test]
    fn names_pass_from_reply_to_reply() {
        let reply = take("f(1/2)", &take("f(t) = t^2 + 1", &Value::Null));
        assert_eq!(
            reply["blocks"],
            json!([{"kind": "math", "text": "5/4", "tex": r"\frac{5}{4}"}])
        );
    }

    #[test]
    fn only_the_given_files_are_read_and_none_is_written() {
        assert_eq!(take("fit a.csv --degree 1", &Value::Null)["blocks"][0]["text"], "2x + 1");
        let refusal = take("roots --file Cargo.toml", &Value::Null);
        assert!(refusal["error"]["text"].as_str().unwrap().contains("there is only a.csv"));
        let plot = &take("plot x^2 -o nowhere/a.svg", &Value::Null)["blocks"][0];
        assert!(plot["name"] == "nowhere/a.svg" && plot["text"].as_str().unwrap().contains("<svg"));
    }
}
