//! Arguments that start with a minus sign.
//!
//! `-x^2` and `-1/2` are values wherever they stand, while a misspelt `--option` must stay an error. The parser can
//! promise only one of the two, so the words are first put in a form that leaves it no choice: each option's values
//! joined to it by `=`, and the positional arguments after `--`.

use std::ffi::{OsStr, OsString};

use clap::{Arg, Command};

/// The same command line, with no value left that could be taken for an option.
pub fn shield(words: Vec<OsString>, grammar: &Command) -> Vec<OsString> {
    // An option before the command may have a value of its own.
    let mut commands = words.iter().map(|word| grammar.find_subcommand(word)).enumerate();
    let Some((start, Some(command))) = commands.find(|(_, command)| command.is_some()) else {
        return words;
    };
    let rest = &words[start + 1..];
    if !rest.iter().any(|word| is_signed(word) && is_value(word, command)) {
        return words;
    }

    let mut options = words[..=start].to_vec();
    let mut positionals = vec![OsString::from("--")];
    let mut rest = rest.iter().peekable();
    while let Some(word) = rest.next() {
        if word == "--" {
            positionals.extend(rest.by_ref().cloned());
        } else if is_value(word, command) {
            positionals.push(word.clone());
        } else {
            let most = find_option(word, command).map_or(0, most_values);
            let before = options.len();
            for value in
                std::iter::from_fn(|| rest.next_if(|next| is_value(next, command))).take(most)
            {
                options.push([word.as_os_str(), value].join(OsStr::new("=")));
            }
            if options.len() == before {
                options.push(word.clone());
            }
        }
    }
    options.extend(positionals);
    options
}

fn is_signed(word: &OsStr) -> bool {
    matches!(word.as_encoded_bytes(), [b'-', _, ..])
}

fn is_value(word: &OsStr, command: &Command) -> bool {
    match word.as_encoded_bytes() {
        b"--" | b"-h" => false,
        [b'-', b'-', first, ..] => !first.is_ascii_alphabetic(),
        _ => find_option(word, command).is_none(),
    }
}

fn find_option<'a>(word: &OsStr, command: &'a Command) -> Option<&'a Arg> {
    let name = word.to_str()?.strip_prefix('-')?;
    command.get_arguments().find(|option| match name.strip_prefix('-') {
        Some(long) => {
            option.get_long() == Some(long)
                || option.get_all_aliases().is_some_and(|a| a.contains(&long))
        }
        None => option.get_short().is_some_and(|short| name.chars().eq([short])),
    })
}

fn most_values(option: &Arg) -> usize {
    option
        .get_num_args()
        .map_or(usize::from(option.get_action().takes_values()), |range| range.max_values())
}

#[cfg(test)]
mod tests {
    use clap::ArgAction;

    use super::*;

    fn shielded(line: &str) -> String {
        let command = Command::new("go")
            .arg(Arg::new("start").long("start").num_args(1..).action(ArgAction::Append))
            .arg(Arg::new("output").long("output").short('o').action(ArgAction::Set))
            .arg(Arg::new("steps").long("steps").action(ArgAction::SetTrue));
        let words = shield(
            line.split(' ').map(OsString::from).collect(),
            &Command::new("n").subcommand(command),
        );
        words.join(OsStr::new(" ")).into_string().unwrap()
    }

    #[test]
    fn signed_values_stay_with_their_option_or_become_positional() {
        assert_eq!(shielded("go -x^2 --steps -3"), "go --steps -- -x^2 -3");
        assert_eq!(
            shielded("--json go x --start -1/2 2 -o -a.svg -"),
            "--json go --start=-1/2 --start=2 -o=-a.svg -- x -"
        );
        assert_eq!(shielded("go --5 -- --steps"), "go -- --5 --steps");
    }

    #[test]
    fn misspelt_and_empty_options_are_left_for_the_parser_to_refuse() {
        assert_eq!(shielded("--threads 1 go -x"), "--threads 1 go -- -x");
        assert_eq!(shielded("go -x --stepz --start"), "go --stepz --start -- -x");
        assert_eq!(shielded("go x -h"), "go x -h");
    }
}
