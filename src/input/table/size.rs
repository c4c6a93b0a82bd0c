//! Refusing a table that is too large, from one quick pass over its bytes.

/// At about 200 bytes a point, this many stay under the limit on memory.
const MOST_ROWS: usize = 4_000_000;

/// Room for all 16,384 columns of a spreadsheet.
const LONGEST_LINE: usize = 1 << 20;

pub fn check_lines(text: &str) -> Result<(), String> {
    let mut rows = 0;
    for (line, number) in text.as_bytes().split(|&byte| byte == b'\n').zip(1_usize..) {
        rows += usize::from(!line.is_empty());
        if line.len() > LONGEST_LINE {
            let limit = LONGEST_LINE >> 20;
            return Err(format!("line {number}: it is over the limit of {limit} MiB for a row"));
        } else if rows > MOST_ROWS {
            return Err(format!("line {number}: the table is past the limit of {MOST_ROWS} rows"));
        }
    }
    Ok(())
}
