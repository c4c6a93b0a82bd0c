//! Input past a limit is refused, and the message names the limit.

use crate::run::{assert_refused, run};

#[test]
fn arguments_past_a_limit() {
    let nested = format!("{}1{}", "(".repeat(5000), ")".repeat(5000));
    for (words, limit) in [
        (&["eval", &nested][..], "limit of 1000"),
        (&["eval", "9^9^9^9"], "limit of 10000000 digits"),
        (&["eval", "pi", "--digits", "1000001"], "limit of 1000000 digits"),
        (&["eval", "1/3", "--chop", "18446744073709551615"], "limit of 1000000 digits"),
        (&["plot", "x^999999999 + 1", "--output", "-"], "limit of 1000000"),
        (&["plot", "x", "--from", "0", "--to", "1e9999999999", "--output", "-"], "limit of"),
    ] {
        assert_refused(words, limit);
    }
}

#[test]
fn files_and_scripts_past_a_limit() {
    let list = ["roots", "--file", "-", "--order", "ascending"];
    for (words, input, limit) in [
        (&list[..], "1\n".repeat(1_000_002), "limit of 1000000 for a dense degree"),
        (&["roots", "--file", "-"], "dri 0 1000001".into(), "limit of 1000000"),
        (&["roots", "--file", "-"], "(".repeat(5000), "limit of 1000"),
        (&["fit", "-", "--degree", "1"], "1 1e99999\n2 2".into(), "limit of 10000 digits"),
        (&[], "a".repeat(101) + " = 1", "limit of 100 characters"),
        (&[], "p = ".to_owned() + &"(".repeat(5000), "limit of 1000"),
    ] {
        let done = run(words, input.as_bytes());
        assert!(done.status == Some(2) && done.err.contains(limit), "{words:?}: {}", done.err);
    }
}
