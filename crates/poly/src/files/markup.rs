//! The markup of single programs, brought to the plain shapes that the readers know.
//!
//! Each piece is overwritten by one of its own length, so that every position stays what it was.

use std::borrow::Cow;

use super::FileError;
use super::cell::Cell;
use super::frame::blank;
use super::numeral::digit_run;

/// The environments of LaTeX that hold rows of cells.
const ENVIRONMENTS: [&str; 5] = ["tabular", "array", "matrix", "bmatrix", "pmatrix"];

/// What only draws lines or brackets around them.
const LATEX_RULES: [&str; 8] = [
    r"\hline",
    r"\toprule",
    r"\midrule",
    r"\bottomrule",
    r"\left[",
    r"\right]",
    r"\left(",
    r"\right)",
];

/// The longest name or argument list that is looked for.
const LONGEST_NAME: usize = 100;

/// The text without markup. Refuses a print that says it is not whole.
pub fn without_markup(text: &str) -> Result<Cow<'_, str>, FileError> {
    let mut page = Page { whole: Cell::whole(text), plain: Cow::Borrowed(text) };
    page.check_whole()?;
    page.octave_file()?;
    page.r_model()?;
    page.latex_table();
    page.numpy_latex();
    page.boxes();
    page.tags();
    Ok(page.plain)
}

struct Page<'a> {
    whole: Cell<'a>,
    plain: Cow<'a, str>,
}

impl<'a> Page<'a> {
    /// Puts `new`, which is no longer, at the end of `old`.
    fn put(&mut self, old: Cell, new: &str) {
        blank(&mut self.plain, old.start..old.end());
        self.plain.to_mut().replace_range(old.end() - new.len()..old.end(), new);
    }

    fn put_all(&mut self, old: &str, new: &str) {
        let whole = self.whole;
        whole.text.matches(old).for_each(|found| self.put(whole.part(found), new));
    }

    /// The text from each `start` on.
    fn each(&self, start: &'a str) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let whole = self.whole;
        whole.text.match_indices(start).map(move |(at, _)| whole.part(&whole.text[at..]))
    }

    /// R, its tibbles and Julia's frames count the rows that they leave out.
    fn check_whole(&self) -> Result<(), FileError> {
        let Some(last) = self.whole.text.trim_end().lines().rev().take(3).find(|line| {
            line.trim_start().starts_with("[ reached ")
                || line.starts_with('#') && line.contains(" more row")
                || line.ends_with(" rows omitted")
        }) else {
            return Ok(());
        };
        let last = self.whole.part(last).trimmed();
        Err(last.fault(format_args!(
            "{last} stands for entries that are missing: have the program print or save them all"
        )))
    }

    /// Octave's `save` names each array in a comment, and writes 1 + 2i as `(1,2)`. Other types than plain matrices
    /// have their sizes or their indices among the numbers.
    fn octave_file(&mut self) -> Result<(), FileError> {
        if !self.whole.text.contains("\n# type: ") || !self.whole.text.contains("# name: ") {
            return Ok(());
        }
        for line in self.whole.lines() {
            let kind =
                line.text.strip_prefix("# type: ").map(|kind| kind.trim_start_matches("float "));
            if let Some(name) = line.text.strip_prefix("# name: ") {
                self.put(line, &format!("{name} ="));
            } else if kind.is_some_and(|kind| !["matrix", "complex matrix"].contains(&kind.trim()))
                || line.text.starts_with("# ndims: ")
            {
                return Err(line.fault(format_args!(
                    "{line} is not read: have Octave save full matrices of doubles, or use -ascii"
                )));
            }
            for word in line.text.split(' ').filter(|_| !line.text.starts_with('#')) {
                let pair = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
                if let Some((re, im)) = pair.and_then(|pair| pair.split_once(',')) {
                    let sign = if im.starts_with('-') { "" } else { "+" };
                    self.put(line.part(word), &format!("{re}{sign}{im}i"));
                }
            }
        }
        Ok(())
    }

    /// R names the powers of a model `speed` and `I(speed^2)`, or `poly(speed, 2, raw = TRUE)1` and so on.
    fn r_model(&mut self) -> Result<(), FileError> {
        let Some(intercept) = self.each("(Intercept)").next() else { return Ok(()) };
        for rest in self.each("poly(") {
            let Some(close) = rest.text.bytes().take(LONGEST_NAME).position(|byte| byte == b')')
            else {
                continue;
            };
            let name = rest.part(&rest.text[..close + 1 + digit_run(&rest.text[close + 1..])]);
            match &name.text[close + 1..] {
                "" => {}
                power if name.text.contains("raw = T") => self.put(name, &format!("x^{power}")),
                _ => {
                    return Err(name.fault(
                        "these are the coefficients of R's orthogonal polynomials, and not of powers: fit with `raw = TRUE`",
                    ));
                }
            }
        }
        let raised = self.each("I(").next().and_then(|rest| rest.text[2..].split_once('^'));
        let beside = intercept.text.lines().next().and_then(|line| line.split_whitespace().nth(1));
        let is_name = |name: &&str| {
            name.starts_with(char::is_alphabetic)
                && name.chars().all(|c| c.is_alphanumeric() || "._$".contains(c))
        };
        if let Some(variable) = raised.map(|(name, _)| name).or(beside).filter(is_name) {
            for word in intercept.text.split_whitespace().filter(|word| *word == variable) {
                self.put(intercept.part(word), "x");
            }
        }
        Ok(())
    }

    fn latex_table(&mut self) {
        let mut has_rows = false;
        for rest in self.each(r"\begin{").chain(self.each(r"\end{")) {
            let name = &rest.text[rest.text.find('{').map_or(0, |open| open + 1)..];
            let after = |known: &&str| name.strip_prefix(known)?.strip_prefix('}');
            let Some(mut after) = ENVIRONMENTS.iter().find_map(after) else { continue };
            if rest.text.starts_with(r"\begin") && name.starts_with(['t', 'a']) {
                after = &after[braced_length(after).unwrap_or(0)..];
            }
            self.put(rest.part(&rest.text[..rest.text.len() - after.len()]), "");
            has_rows = true;
        }
        if has_rows {
            LATEX_RULES.iter().for_each(|rule| self.put_all(rule, ""));
            for (old, new) in [("$", ""), (r"\%", "%"), ("&", "\t"), (r"\\", "\n")] {
                self.put_all(old, new);
            }
        }
    }

    /// In a notebook, NumPy shows `x \mapsto \text{1.0}\color{LightGray}{ + \text{0.0}\,{T}_{1}(x)}`.
    fn numpy_latex(&mut self) {
        const GRAY: &str = r"\color{LightGray}";
        let Some((left, _)) = self.whole.text.split_once(r" \mapsto") else { return };
        let variable = left.trim_start_matches(['$', ' ', '\n']);
        if variable.chars().count() != 1 {
            return;
        }
        self.put(self.whole.part(variable), "");
        for (old, new) in [(r"\mapsto", ""), (r"\text", "")] {
            self.put_all(old, new);
        }
        for symbol in ["T", "P", "H", "He", "L"] {
            self.put_all(&format!("{{{symbol}}}_"), &format!("{symbol}_"));
        }
        for rest in self.each(GRAY) {
            if let Some(length) = braced_length(&rest.text[GRAY.len()..]) {
                self.put(rest.part(&rest.text[..=GRAY.len()]), "");
                self.put(rest.part(&rest.text[GRAY.len() + length - 1..][..1]), "");
            }
        }
    }

    /// The tall brackets of a matrix of SymPy, and the lines of a frame of Polars or DuckDB.
    fn boxes(&mut self) {
        let text = self.whole.text;
        if text.trim_start().starts_with('⎡') && !text.contains('─') {
            "⎡⎢⎣⎤⎥⎦".split_inclusive(|_| true).for_each(|piece| self.put_all(piece, ""));
        } else if text.contains('┌') {
            "┌─┬┐╞═╪╡├┼┤└┴┘".split_inclusive(|_| true).for_each(|piece| self.put_all(piece, ""));
            ["│", "┆"].iter().for_each(|bar| self.put_all(bar, "|"));
        }
    }

    /// What says where a value is from: Octave's `p = (sym)`, and Rust's `dbg!` and `ndarray`.
    fn tags(&mut self) {
        let first = self.whole.lines().next().unwrap_or_default().trimmed();
        let tag_end = |start: &str, end: &str| {
            let at = first.text.find(end).filter(|_| first.text.starts_with(start))?;
            Some(at + end.len())
        };
        let is_source = |&end: &usize| first.text[..end].contains(".rs:");
        let is_name =
            |&end: &usize| !first.text[..end - " = (sym)".len()].contains([' ', '^', '*']);
        if let Some(end) =
            tag_end("[", "] ").filter(is_source).or(tag_end("", " = (sym)").filter(is_name))
        {
            self.put(first.part(&first.text[..end]), "");
        }
        let text = self.whole.text.trim_end();
        if let Some(at) = text.rfind("], shape=[")
            && text[at..].contains("], strides=[")
            && !text[at..].contains('\n')
        {
            self.put(self.whole.part(&text[at + 1..]), "");
        }
    }
}

/// The length of the short group in braces that starts the text.
fn braced_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    };
    let close = text.starts_with('{').then(|| text.bytes().take(LONGEST_NAME).position(closes))?;
    close.map(|close| close + 1)
}

/// The text with each range of whole numbers that is given a name written out: `x = 1:3`, `x <- 1:3` or `x = [0:5:20]`.
/// The other column must be written out already, so all have fewer entries than the text has bytes.
pub fn with_ranges(text: &str) -> Option<String> {
    let (mut full, mut done, mut room) = (String::new(), 0, text.len() as u64);
    for (at, sign) in text.match_indices(['=', '<']) {
        let rest = if sign == "=" { Some(&text[at + 1..]) } else { text[at..].strip_prefix("<-") };
        let Some(rest) = rest.map(|rest| rest.trim_start_matches(' ')) else { continue };
        let inside = ["[", "(", "c("].iter().find_map(|open| rest.strip_prefix(open));
        let start = inside.unwrap_or(rest);
        let after = start.trim_start_matches(|c: char| c.is_ascii_digit() || ":-".contains(c));
        let ends = start[..start.len() - after.len()].split(':').map(|end| end.parse::<i32>().ok());
        let (first, step, last) = match ends.take(4).collect::<Option<Vec<_>>>().as_deref() {
            _ if !(after.is_empty() || after.starts_with([',', ';', ')', ']', '\n'])) => continue,
            Some(&[first, last]) => (first, if last < first { -1 } else { 1 }, last),
            Some(&[first, step, last]) if step != 0 => (first, step, last),
            _ => continue,
        };
        let [first, step, last] = [first, step, last].map(i64::from);
        let steps = u64::try_from((last - first) / step).ok()?;
        room = room.checked_sub(steps + 1)?;
        let entries = (0..=steps as i64).map(|k| (first + k * step).to_string());
        let entries = entries.collect::<Vec<_>>().join(", ");
        full += &text[done..text.len() - start.len()];
        full += &if inside.is_some() { entries } else { format!("[{entries}]") };
        done = text.len() - after.len();
    }
    (done > 0).then(|| full + &text[done..])
}
