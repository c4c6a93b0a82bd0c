//! The prompt, as the three exports of a WebAssembly module. Text passes through one buffer, as UTF-8.

use std::cell::RefCell;

use numtower_cli::embedded::{self, Files};

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static FILES: RefCell<Files> = RefCell::default();
}

/// The buffer as a text of `length` bytes, and the rest.
fn take(length: usize) -> (String, Vec<u8>) {
    let mut first = BUFFER.take();
    let rest = first.split_off(length);
    (String::from_utf8_lossy(&first).into_owned(), rest)
}

/// Makes the buffer `length` bytes long, and gives its address.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// The buffer holds a name, and then the contents of that file.
#[unsafe(no_mangle)]
pub extern "C" fn add_file(name_length: usize) {
    let (name, contents) = take(name_length);
    FILES.with_borrow_mut(|files| Files::make_mut(files).insert(name, contents));
}

/// The buffer holds a line, and then the names of the last reply. It gets the reply, whose length this gives.
#[unsafe(no_mangle)]
pub extern "C" fn run_line(line_length: usize) -> usize {
    let (line, names) = take(line_length);
    let files = FILES.with_borrow(Files::clone);
    let reply = embedded::line(&line, &String::from_utf8_lossy(&names), files);
    let length = reply.len();
    BUFFER.set(reply.into_bytes());
    length
}
