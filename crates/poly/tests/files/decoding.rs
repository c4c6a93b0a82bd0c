use poly::Reader;
use poly::files::decode;

use crate::read;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_text() {
    let mut saved = vec![
        "-x² - 1\n+ 2\n".into(),
        "\u{feff}−x² − 1\r\n+ 2\r\n".into(),
        "‐x²\u{200b} – 1\r+ 2\r\x1a".into(),
        b"\x96x\xb2 \x96 1\r\n+ 2\r\n".to_vec(),
    ];
    for start in ["\u{feff}−", "-", "−", "–"] {
        let text = format!("{start}x² − 1\r\n+ 2\r\n");
        saved.extend([utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes)]);
    }
    for bytes in saved {
        assert_eq!(decode(bytes).unwrap(), "-x² - 1\n+ 2\n");
    }
    assert_eq!(decode(b"\x80 \x92 \x9f \xa0 \xff".to_vec()).unwrap(), "€ ’ Ÿ \u{a0} ÿ");
}

#[test]
fn what_is_not_text_is_refused_with_the_cause() {
    let refusal = |bytes: &[u8]| decode(bytes.to_vec()).unwrap_err().to_string();
    assert!(refusal(b"PK\x03\x04....").contains("CSV"));
    assert!(refusal(b"\x7fELF\x02\x01\0\0").contains("not a text file"));
    assert!(refusal(b"\xff\xfe1\x002").contains("cut short"));
    assert!(refusal(b"\xff\xfe\0\x001\0\0\0").contains("UTF-32"));
    // As Windows-1252, the first line would be x times the square of a variable Â.
    assert!(refusal(b"x\xc2\xb2 - 2\n# caf\xe9").contains("line 2 is in another encoding"));
}

#[test]
fn text_that_was_not_decoded_is_read_alike() {
    for text in ["\u{feff}dri 0 1 ! old Mac\r−2\r1", "1 # one\r−2", "x ‐ 2\x1a"] {
        assert_eq!(read(text), "x - 2", "{text:?}");
    }
    let text = "\u{feff}dri 0 2\r\n−2\r\n0 é";
    let error = Reader::new().read_file(text, None).unwrap_err();
    assert_eq!((error.line(), error.position()), (Some(3), text.find('é')));
}
