//! The prompt's help, and that of the commands, in 80 columns.

use crate::cli::{command_names, describe};
use crate::failure::{Failure, Outcome};

const COLUMNS: usize = 80;

/// A second column that starts further right leaves its text too little room.
const WIDEST_INDENT: usize = 36;

const HELP: &str = "\
1/3 + sqrt(2.00)    evaluate a number; options may follow: pi --digits 50
22/7 > pi           compare: true, false or undecided
(x - 1)^3           expand a polynomial
p = x^2 - 2         name a number, polynomial, formula or command's result
f(t) = t cos(t)     define a function
p(3/2)              use a name; `ans` is the last result
roots p --digits 9  run a command; formulas need no quotes, and `, ` parts two
names               list the names; `forget p` drops one
help COMMAND        show a command's options and examples
quit                leave, as Ctrl-D does; Ctrl-C only ends the line

Tab completes a word. The arrow keys edit the line and recall earlier ones, and Ctrl-R searches them. A line that starts with # is a comment.";

pub fn text(command: Option<&str>, is_coloured: bool) -> Outcome<String> {
    let text = match command {
        None => format!("{HELP}\n\nCommands: {}", Vec::from_iter(command_names()).join(", ")),
        Some(name) => {
            let unknown =
                || Failure::input(format_args!("`{name:.40}` is no command; `help` lists them"));
            let help = describe(name).ok_or_else(unknown)?.render_help();
            if is_coloured { help.ansi().to_string() } else { help.to_string() }
        }
    };
    let fold = |paragraph: &str| match paragraph.contains("  ") {
        true => paragraph.lines().map(folded).collect::<Vec<_>>().join("\n"),
        false => folded(&paragraph.replace('\n', " ")),
    };
    Ok(text.trim_end().split("\n\n").map(fold).collect::<Vec<_>>().join("\n\n"))
}

/// The line broken at spaces. What follows a break stands under the line's second column.
fn folded(line: &str) -> String {
    let text = line.trim_start();
    let second = text.find("  ").map_or(text, |gap| text[gap..].trim_start());
    let indent = " ".repeat(width(&line[..line.len() - second.len()]).min(WIDEST_INDENT));
    let (mut result, mut column) = (String::new(), 0);
    for word in line.split_inclusive(' ') {
        if column + width(word.trim_end()) > COLUMNS && word != " " {
            result.truncate(result.trim_end().len());
            result += &format!("\n{indent}");
            column = indent.len();
        }
        result += word;
        column += width(word);
    }
    result
}

/// The columns that the text fills. A colour code, from its escape to its `m`, fills none.
fn width(text: &str) -> usize {
    let mut parts = text.split('\x1b');
    let first = parts.next();
    let rest = parts.filter_map(|part| Some(part.split_once('m')?.1));
    first.into_iter().chain(rest).map(|part| part.chars().count()).sum()
}
