//! Arrays in brackets, as one tree for JSON, Python, NumPy, SymPy, MATLAB, R, Julia, PARI, Mathematica, C and Rust.

use super::too_long;
use crate::files::FileError;
use crate::files::cell::Cell;
use crate::files::numeral::is_coefficient;
use crate::files::rows::{check_commas, entries};

/// No table is nested deeper. What lies deeper stays one atom, so that each byte is passed a few times at most.
const DEPTH: usize = 6;

/// The lines of words that may stand above an array.
const MOST_TITLES: usize = 100;

/// NumPy breaks a line near its 75th column, so rows that are shorter were broken by hand.
const WRAPPED_LINE: usize = 50;

/// The functions and types that hold an array in round brackets, in lower case and without their modules.
const CONTAINERS: [&str; 31] = [
    "array",
    "asarray",
    "matrix",
    "mat",
    "vec",
    "vecsmall",
    "col",
    "vector",
    "tensor",
    "series",
    "dataframe",
    "frame",
    "list",
    "tuple",
    "c",
    "structure",
    "tibble",
    "vec!",
    "poly1d",
    "pol",
    "polrev",
    "poly",
    "polynomial",
    "chebyshev",
    "chebyshevt",
    "legendre",
    "hermite",
    "laguerre",
    "arr1",
    "arr2",
    "dict",
];

pub enum Value<'a> {
    Atom(Cell<'a>),
    Group(Box<Group<'a>>),
}

#[derive(Default)]
pub struct Group<'a> {
    pub whole: Cell<'a>,
    /// The function before the brackets, as in [`CONTAINERS`], or else nothing.
    pub head: &'static str,
    pub items: Vec<Value<'a>>,
    /// The entries of a map, or the keyword arguments of a call.
    pub named: Vec<(Cell<'a>, Value<'a>)>,
    pub has_commas: bool,
    /// The `'`, `.'`, `~` or `.T` after the brackets.
    pub transpose: &'a str,
}

impl<'a> Value<'a> {
    pub fn cell(&self) -> Cell<'a> {
        match self {
            Self::Atom(cell) => *cell,
            Self::Group(group) => group.whole,
        }
    }

    /// Whether this is an array, and no expression in brackets such as `[x + 1]` or `(1 - 2)`.
    fn is_array(&self) -> bool {
        let Self::Group(group) = self else { return false };
        let atoms =
            || group.items.iter().filter(|item| matches!(item, Self::Atom(_))).map(Self::cell);
        let is_operator = |cell: Cell| cell.text.chars().all(|c| "+-*/^×·".contains(c));
        let numbers = atoms().filter(|cell| is_coefficient(cell.text)).count();
        let is_square = group.whole.text.starts_with('[');
        // `Poly(x^2 - 2, x)` holds an expression.
        if group.head.starts_with("pol") && matches!(group.items.first(), Some(Self::Atom(_))) {
            return false;
        }
        let is_cell = |item: &Self| matches!(item, Self::Group(row) if matches!(row.items[..], [Self::Atom(cell)] if is_coefficient(cell.text)));
        group.has_commas
            || !group.named.is_empty() && group.whole.text.ends_with('}')
            || group.items.iter().any(Self::is_array) && !atoms().any(is_operator)
            || group.head.len() > 1 && group.items.iter().any(|item| item.cell().text.starts_with('['))
            || numbers >= 2 && 2 * numbers > group.items.len() && !atoms().any(is_operator)
            // A column, as in `[[1] [2]]` or PARI's `[1]~`.
            || is_square && group.items.len() > 1 && group.items.iter().all(is_cell)
            || is_square && !group.transpose.is_empty()
    }
}

/// The arrays of the text as one value, and the titles above them.
pub fn read(text: Cell<'_>, most: usize) -> Result<Option<(Value<'_>, Vec<Cell<'_>>)>, FileError> {
    let mut builder = Builder { left: most, most };
    let mut all = Group { whole: text, ..Group::default() };
    let (mut titles, mut label) = (Vec::new(), None);
    for piece in split(text, b"\n;,").flat_map(adjacent).filter(|piece| !piece.is_empty()) {
        let (key, rest) = keyed(piece, false);
        label = key.or(label);
        if rest.is_empty() {
            continue;
        }
        match builder.value(rest, 0)? {
            value if value.is_array() => match label.take() {
                Some(label) => all.named.push((label, value)),
                None => all.items.push(value),
            },
            _ if all.items.is_empty()
                && all.named.is_empty()
                && label.is_none()
                && is_title(piece)
                && titles.len() < MOST_TITLES =>
            {
                titles.push(piece.bare());
            }
            _ => return Ok(None),
        }
    }
    Ok(match (all.items.len(), all.named.len()) {
        _ if label.is_some() => None,
        (0, 0) => None,
        (1, 0) => all.items.pop().map(|value| (value, titles)),
        (0, 1) => all.named.pop().map(|(_, value)| (value, titles)),
        _ => Some((Value::Group(Box::new(all)), titles)),
    })
}

fn is_title(piece: Cell) -> bool {
    piece.bare().starts_with_letter()
        && !piece.text.contains(['^', '*', '+', '[', '{'])
        && enclosed(piece).is_none_or(|(head, _)| head.text.ends_with(' '))
}

struct Builder {
    /// How many more atoms there may be.
    left: usize,
    most: usize,
}

impl Builder {
    fn value<'a>(&mut self, text: Cell<'a>, depth: usize) -> Result<Value<'a>, FileError> {
        let transposes = [".'", "'", "~", ".T"];
        let cut = transposes.iter().find_map(|mark| text.text.strip_suffix(mark));
        let body = cut.map_or(text, |body| text.part(body));
        let found = enclosed(body).filter(|_| depth < DEPTH);
        let Some((head, inside)) =
            found.and_then(|(head, inside)| Some((container(head, body)?, inside)))
        else {
            self.left = self.left.checked_sub(1).ok_or_else(|| too_long(text, self.most))?;
            return Ok(Value::Atom(text.bare()));
        };
        let transpose = &text.text[body.text.len()..];
        let mut group = Group { whole: body, head, transpose, ..Group::default() };
        self.fill(&mut group, inside, depth + 1)?;
        // `(1+2j)` and `(x + 1)` are values, not arrays of one.
        let is_plain = body.text.starts_with('(') && depth > 0;
        let value = Value::Group(Box::new(group));
        Ok(if is_plain && !value.is_array() { Value::Atom(text) } else { value })
    }

    fn fill<'a>(
        &mut self,
        group: &mut Group<'a>,
        inside: Cell<'a>,
        depth: usize,
    ) -> Result<(), FileError> {
        let is_square = group.whole.text.ends_with(']');
        let filled = |marks| {
            split(inside, marks)
                .filter(|row| !row.is_empty())
                .take(self.left + 1)
                .collect::<Vec<_>>()
        };
        let has_semicolons = split(inside, b";").nth(1).is_some();
        let rows = filled(if is_square { b";\n" } else { b";" });
        if has_semicolons && group.head == "vec!" {
            return Err(
                inside.fault("an array that repeats one value is not read: write each entry")
            );
        }
        let width = |row: &Cell| pieces(*row, self.left).0.len();
        let is_matrix = is_square
            && rows.len() > 1
            && (has_semicolons || rows.iter().all(|row| is_matrix_row(*row)))
            && width(&rows[0]) > 1
            && rows.iter().all(|row| width(row) == width(&rows[0]));
        if is_matrix {
            for row in rows {
                let mut line = Group { whole: row, ..Group::default() };
                self.row(&mut line, row, depth)?;
                group.items.push(Value::Group(Box::new(line)));
            }
        } else if has_semicolons {
            for cell in split(inside, b";") {
                // Between semicolons a comma is a decimal mark, and a row of another length is no number.
                group.items.push(self.value(cell, depth)?);
            }
            group.items.pop_if(|last| last.cell().is_empty());
        } else {
            self.row(group, inside, depth)?;
        }
        Ok(())
    }

    fn row<'a>(
        &mut self,
        group: &mut Group<'a>,
        row: Cell<'a>,
        depth: usize,
    ) -> Result<(), FileError> {
        let (pieces, has_commas) = pieces(row, self.left);
        group.has_commas = has_commas;
        if has_commas {
            check_commas(row, &pieces)?;
        }
        let is_map = group.whole.text.starts_with('{');
        for piece in pieces {
            match keyed(piece, is_map) {
                (Some(key), rest) => group.named.push((key, self.value(rest, depth)?)),
                (None, _) => group.items.push(self.value(piece, depth)?),
            }
        }
        Ok(())
    }
}

/// Whether a line inside brackets is a row of its own, and no part of a long list or of a list of lists.
fn is_matrix_row(line: Cell) -> bool {
    line.text.len() < WRAPPED_LINE && !line.text.ends_with(',') && !line.text.contains(['[', '('])
}

/// The entries of a row, one more than `most` at most, and whether commas part them.
fn pieces(row: Cell<'_>, most: usize) -> (Vec<Cell<'_>>, bool) {
    let mut pieces: Vec<Cell> = split(row, b",").take(most + 2).collect();
    let has_commas = pieces.len() > 1;
    pieces.pop_if(|last| last.is_empty());
    match pieces[..] {
        [only] if !has_commas && keyed(only, true).0.is_none() => {
            let is_nested = only.text.contains(['[', '(', '{']);
            let words = || split(only, b" \t\n").filter(|word| !word.is_empty()).take(most + 1);
            let cells: Vec<Cell> =
                if is_nested { words().collect() } else { entries(only, most + 1) };
            // Spaces around an operator part no entries.
            let is_formula = cells.iter().any(|cell| cell.is_any(&["+", "-", "*", "/"]));
            (if is_formula { vec![only] } else { cells }, false)
        }
        _ => (pieces, has_commas),
    }
}

/// The name of what stands before the brackets of an array, or `None` if these hold no array.
fn container(head: Cell, whole: Cell) -> Option<&'static str> {
    let head = head.text.trim_start_matches(['&', '\\']).trim_end();
    let name = head.rsplit(['.', ':']).next()?;
    let known = CONTAINERS.into_iter().find(|known| known.eq_ignore_ascii_case(name));
    // Julia puts the type of the entries before a square bracket, and Rust has more macros than `vec!`.
    let is_type = head.starts_with(char::is_uppercase) && head.len() > 2 || head.ends_with('!');
    let is_word = head.chars().all(|c| c.is_alphanumeric() || "._:!{}".contains(c));
    match whole.text.as_bytes().last()? {
        _ if head.is_empty() => Some(""),
        b')' if is_word => known,
        b']' if is_word && is_type => known.or(Some("")).filter(|_| !is_function(head)),
        _ => None,
    }
}

/// Mathematica's `Sqrt[2]`.
fn is_function(head: &str) -> bool {
    numtower::expr::Function::from_name(&head.to_lowercase()).is_some()
        || head == "Rational"
        || head == "Complex"
}

/// What stands before the last pair of brackets and what stands inside, if the text ends with the pair.
pub fn enclosed(text: Cell<'_>) -> Option<(Cell<'_>, Cell<'_>)> {
    let opener = match text.text.as_bytes().last()? {
        b')' => b'(',
        b']' => b'[',
        b'}' => b'{',
        _ => return None,
    };
    let mut outer = Outer::new(text.text);
    let (open, _) = outer
        .by_ref()
        .filter(|(_, byte)| b"([{".contains(byte))
        .last()
        .filter(|(_, byte)| *byte == opener)?;
    outer.is_balanced().then(|| {
        (text.part(&text.text[..open]), text.part(&text.text[open + 1..text.text.len() - 1]))
    })
}

/// The trimmed pieces between those `marks` that lie outside all brackets and quotes.
pub fn split<'a>(text: Cell<'a>, marks: &'static [u8]) -> impl Iterator<Item = Cell<'a>> {
    let ends = Outer::new(text.text).filter(|(_, byte)| marks.contains(byte)).map(|(at, _)| at);
    let mut start = 0;
    ends.chain([text.text.len()]).map(move |end| {
        let piece = text.part(&text.text[start..end]).trimmed();
        start = end + 1;
        piece
    })
}

/// `(1, 2) (3, 4)` as two pieces.
fn adjacent(piece: Cell<'_>) -> impl Iterator<Item = Cell<'_>> {
    let is_bare = piece.text.starts_with(['(', '[', '{']);
    let starts = Outer::new(if is_bare { piece.text } else { "" })
        .filter(|(at, byte)| *at > 0 && b"([{".contains(byte));
    let mut start = 0;
    starts.map(|(at, _)| at).chain([piece.text.len()]).map(move |end| {
        let part = piece.part(&piece.text[start..end]).trimmed();
        start = end;
        part
    })
}

/// The name before `=`, `<-` or `:`, and the rest. Only in a map may the name be a number.
fn keyed(piece: Cell<'_>, is_map: bool) -> (Option<Cell<'_>>, Cell<'_>) {
    let text = piece.text;
    if !is_map && !text.starts_with(|c: char| c.is_alphabetic() || "\"'`%_".contains(c)) {
        return (None, piece);
    }
    let find =
        |wanted: &dyn Fn(usize, u8) -> bool| Outer::new(text).find(|&(at, byte)| wanted(at, byte));
    let is_colon = |at: usize, byte| {
        byte == b':' && !text[..at].ends_with(':') && !text[at..].starts_with("::")
    };
    let found = find(&|at, byte| byte == b'=' || text.as_bytes()[at..].starts_with(b"<-"))
        .or_else(|| find(&is_colon));
    let Some((at, byte)) = found else { return (None, piece) };
    let name = piece.part(text[..at].trim_end_matches(':')).trimmed();
    let is_quoted = name.text.starts_with(['"', '\'', '`']);
    if !is_quoted && name.text.contains(['+', '*', '/', '^']) {
        return (None, piece);
    }
    // The last word of a declaration, such as `let p: Vec<f64>`, before its type.
    let declared = name.text.split(": ").next().and_then(|name| name.rsplit(' ').next());
    let is_declaration = ["let ", "const ", "var "].iter().any(|word| name.text.starts_with(word));
    let name = declared.filter(|_| is_declaration).map_or(name, |word| name.part(word));
    let rest = piece.part(&text[at + if byte == b'<' { 2 } else { 1 }..]);
    (Some(name.part(name.text.trim_matches('`')).bare()), rest.trimmed())
}

/// The bytes outside all brackets and quotes, and the brackets that open there, each with its offset.
struct Outer<'a> {
    bytes: &'a [u8],
    position: usize,
    depth: usize,
    is_damaged: bool,
}

impl<'a> Outer<'a> {
    fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), position: 0, depth: 0, is_damaged: false }
    }

    fn is_balanced(&self) -> bool {
        self.depth == 0 && !self.is_damaged
    }

    /// Passes over a string, which ends with its line at the latest.
    fn pass_string(&mut self, quote: u8) {
        while let Some(&byte) = self.bytes.get(self.position).filter(|&&byte| byte != b'\n') {
            self.position += if byte == b'\\' { 2 } else { 1 };
            if byte == quote {
                return;
            }
        }
    }
}

impl Iterator for Outer<'_> {
    type Item = (usize, u8);

    fn next(&mut self) -> Option<(usize, u8)> {
        loop {
            let (at, was_outside) = (self.position, self.depth == 0);
            let byte = *self.bytes.get(at)?;
            self.position += 1;
            match byte {
                b'(' | b'[' | b'{' => self.depth += 1,
                b')' | b']' | b'}' if was_outside => self.is_damaged = true,
                b')' | b']' | b'}' => self.depth -= 1,
                b'"' => self.pass_string(byte),
                // After a value, this is MATLAB's transpose or an apostrophe.
                b'\'' if at == 0 || b"([{,:= \n".contains(&self.bytes[at - 1]) => {
                    self.pass_string(byte)
                }
                _ => {}
            }
            if was_outside {
                return Some((at, byte));
            }
        }
    }
}
