//! From the bytes of a file, however it was saved, to plain text. Every reader starts here.

use std::borrow::Cow;

use super::FileError;

/// What word processors and web pages put for a minus sign.
const TYPESET_MINUS: [char; 7] =
    ['\u{2212}', '\u{2010}', '\u{2011}', '\u{2012}', '\u{2013}', '\u{fe63}', '\u{ff0d}'];

/// Byte-order marks, which joining files also leaves inside, and zero-width spaces.
const INVISIBLE: [char; 3] = ['\u{feff}', '\u{200b}', '\u{2060}'];

/// Signs whose UTF-8, read as Windows-1252, would bring in a letter that passes for a variable.
const SIGNS: [char; 10] = ['¹', '²', '³', '±', '×', '·', '÷', '−', '–', '\u{a0}'];

/// The bytes from 0x80 to 0x9f. Every other byte of Windows-1252 is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file, with `\n` line ends, `-` for minus and no byte-order mark.
///
/// The bytes may be UTF-8 or UTF-16, with a byte-order mark or without, or else Windows-1252.
///
/// ```
/// use numtower::Int;
/// use poly::{Reader, files};
///
/// let text = files::decode(b"x\xb2 \x96 2\r\n".to_vec())?;
/// assert_eq!(text, "x² - 2\n");
/// let file = Reader::new().read_file(&text, None)?;
/// assert_eq!(file.read::<Int>()?.poly().to_string(), "x^2 - 2");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// If the bytes are not text, are damaged, or mix two encodings.
pub fn decode(bytes: Vec<u8>) -> Result<String, FileError> {
    let text = characters(bytes)?;
    if text.contains('\0') {
        return Err(FileError::new("this is not a text file"));
    }
    Ok(match plain(&text) {
        Cow::Owned(changed) => changed,
        Cow::Borrowed(_) => text,
    })
}

/// The part of [`decode`] that a `str` may still need.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains('\r') && !text.ends_with('\x1a') {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    plain.extend(plain_characters(text).map(|(_, c)| c));
    plain.into()
}

/// The byte offset in `text` of what lies at `position` in its [`plain`] form.
pub(super) fn original_position(text: &str, position: usize) -> usize {
    let mut passed = 0;
    let mut is_past = |(_, c): &(usize, char)| {
        passed += c.len_utf8();
        passed > position
    };
    plain_characters(text).find(&mut is_past).map_or(text.len(), |(offset, _)| offset)
}

/// Each character of the plain form, with the offset of the one that it stands for.
fn plain_characters(text: &str) -> impl Iterator<Item = (usize, char)> {
    // The end-of-file mark of DOS.
    let text = text.trim_end_matches(|c| c == '\x1a' || INVISIBLE.contains(&c));
    text.char_indices().filter_map(|(offset, c)| match c {
        '\r' => (text.as_bytes().get(offset + 1) != Some(&b'\n')).then_some((offset, '\n')),
        _ if c.is_ascii() => Some((offset, c)),
        _ if TYPESET_MINUS.contains(&c) => Some((offset, '-')),
        _ => (!INVISIBLE.contains(&c)).then_some((offset, c)),
    })
}

fn characters(bytes: Vec<u8>) -> Result<String, FileError> {
    let refuse = |cause: &str| Err(FileError::new(cause));
    match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            refuse("this is UTF-32: save it as UTF-8")
        }
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => refuse(
            "this is a workbook or an archive, not a text file: save it as CSV or plain text",
        ),
        [0x1f, 0x8b, ..] => refuse("this is compressed with gzip: unpack it first"),
        // Without a mark, UTF-16 shows by a zero byte in its first character, or after a minus sign.
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] | [0x12 | 0x13, 0x20 | 0x22, _, 0, ..] => {
            utf16(&bytes, u16::from_le_bytes)
        }
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] | [0x20 | 0x22, 0x12 | 0x13, 0, ..] => {
            utf16(&bytes, u16::from_be_bytes)
        }
        _ => String::from_utf8(bytes).or_else(|error| legacy(error.as_bytes())),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, FileError> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Result<_, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok()
        .filter(|_| rest.is_empty())
        .ok_or_else(|| FileError::new("this starts as UTF-16 text, but is damaged or cut short"))
}

/// Digits and signs are the same in every code page, so a wrong guess here garbles only words.
fn legacy(bytes: &[u8]) -> Result<String, FileError> {
    if bytes.starts_with("\u{feff}".as_bytes())
        || bytes
            .utf8_chunks()
            .any(|chunk| !chunk.valid().is_ascii() && chunk.valid().contains(SIGNS))
    {
        let good = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let line = super::error::line_at(good, good.len());
        return Err(FileError::new(format_args!(
            "this is partly UTF-8, but line {line} is in another encoding or damaged: save it all as UTF-8"
        )));
    }
    let character = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    Ok(bytes.iter().map(character).collect())
}
