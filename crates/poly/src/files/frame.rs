//! What people and programs write around a list or an expression: comments, `p(x) =`, `= 0` and a last `;`.

/// `text` with its frame turned to spaces, so that every position stays what it was.
pub(super) fn blank(text: &str) -> String {
    let mut plain = without_comments(text);
    let mut end = plain.trim_end().strip_suffix(';').unwrap_or(&plain).trim_end().len();
    let mut start = 0;
    if let Some((left, _)) = plain[..end].rsplit_once('=').filter(|(_, right)| right.trim() == "0")
    {
        end = left.len();
    }
    if let Some((left, _)) =
        plain[..end].split_once('=').filter(|(left, right)| is_label(left, right))
    {
        start = left.len() + 1;
    }
    plain.truncate(end);
    let blanks: String =
        plain.bytes().take(start).map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    plain.replace_range(..start, &blanks);
    plain
}

/// Goes from mark to mark, so that a long file with few comments costs little more than its copy.
fn without_comments(text: &str) -> String {
    let (mut plain, mut from) = (String::with_capacity(text.len()), 0);
    let next_mark = |from: usize| {
        let mut bytes = text.as_bytes()[from..].iter();
        bytes.position(|byte| matches!(byte, b'#' | b'!' | b'%' | b'/' | b'`')).map(|at| from + at)
    };
    while let Some(mark) = next_mark(from) {
        let start = text[..mark].rfind('\n').map_or(0, |at| at + 1);
        from = text[mark..].find('\n').map_or(text.len(), |at| mark + at);
        let line = &text[start..from];
        let content = line.trim_start();
        let is_comment = content.starts_with(['!', '%'])
            || content.starts_with("//")
            || content.starts_with("```");
        let kept = if is_comment { 0 } else { before_hash(line).len() };
        plain += &text[plain.len()..start + kept];
        plain.extend(std::iter::repeat_n(' ', line.len() - kept));
    }
    plain += &text[plain.len()..];
    plain
}

/// A `#` starts a comment, but not in a spreadsheet's `#N/A` or `#DIV/0!`, which stand where a number is missing.
fn before_hash(line: &str) -> &str {
    let Some((before, after)) = line.split_once('#') else { return line };
    let word = after.split([',', ';', '"', '\t']).next().unwrap_or("").trim_end();
    let is_gap = word.starts_with(char::is_uppercase)
        && !word.contains(|c: char| c.is_lowercase() || c == ' ');
    if is_gap { line } else { before }
}

/// Whether the left of an `=` names what follows. In `x = x^2 - 1` it does not, and the `=` stays to be refused.
fn is_label(left: &str, right: &str) -> bool {
    let left = left.trim().trim_end_matches(':').trim_end();
    let is_word = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && word.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let is_new = |name: &str| !right.contains(name);
    match left.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((name, variable)) => is_word(name) && is_word(variable) && is_new(name),
        None => is_word(left) && is_new(left),
    }
}
