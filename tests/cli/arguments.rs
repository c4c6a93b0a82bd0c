//! What all commands do with their arguments.

use crate::run::{assert_refused, printed};

#[test]
fn a_leading_minus_starts_a_value_and_a_misspelt_option_is_refused() {
    assert_eq!(printed(&["--tex", "at", "-x^2", "--digits", "5", "-3"]), "-9");
    assert_eq!(printed(&["expand", "--", "-h"]), "-h");
    assert_refused(&["expand", "-x", "--acsending"], "--ascending");
    assert_refused(&["expnad", "x"], "expand");
    assert_refused(&["expand", "x", "--json", "--tex"], "together");
}

#[test]
fn an_option_that_would_do_nothing_is_refused() {
    assert_refused(&["completions", "bash", "--json"], "do not apply");
    assert_refused(&["plot", "x", "--output", "-", "--skip", "1"], "need --fit");
}

#[test]
fn an_error_points_at_its_column() {
    assert_refused(&["expand", "x² + $"], "(column 6)\n  x² + $\n       ^");
    assert_refused(&["at", "x", "1 + $"], "X: ");
}

#[test]
fn completions_name_the_commands_and_their_options() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = printed(&["completions", shell]);
        assert!(script.contains("extrema") && script.contains("measured"), "{shell}");
    }
}
