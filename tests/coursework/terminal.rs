//! The prompt, through a pseudo-terminal that is its controlling terminal.

use std::io::{Read, Write};
use std::path::Path;
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use pty_process::blocking::{Command, Pty};

/// Only a prompt that hangs waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

/// The line editor turns bracketed paste on when it starts to read keys.
const READY: &str = "\x1b[?2004h";

const UP: &str = "\x1b[A";
const LEFT: &str = "\x1b[D";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";

struct Terminal {
    pty: Arc<Pty>,
    program: Child,
    screen: Receiver<u8>,
}

impl Terminal {
    fn open(history: &Path) -> Self {
        Self::start(
            Command::new(crate::NUMTOWER).env("NUMTOWER_HISTORY", history).env_remove("NO_COLOR"),
        )
    }

    fn start(command: Command) -> Self {
        let (pty, side) = pty_process::blocking::open().unwrap();
        pty.resize(pty_process::Size::new(24, 100)).unwrap();
        let program = command.env("TERM", "xterm").spawn(side).unwrap();
        let (pty, (sender, screen)) = (Arc::new(pty), mpsc::channel());
        let reader = Arc::clone(&pty);
        thread::spawn(move || {
            std::io::BufReader::new(&*reader)
                .bytes()
                .map_while(Result::ok)
                .try_for_each(|byte| sender.send(byte))
        });
        let terminal = Self { pty, program, screen };
        terminal.until(READY);
        terminal
    }

    fn press(&self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    fn until(&self, text: &str) -> String {
        let mut shown = Vec::new();
        while !shown.ends_with(text.as_bytes()) {
            match self.screen.recv_timeout(PATIENCE) {
                Ok(byte) => shown.push(byte),
                Err(_) => panic!("no {text:?} after {:?}", String::from_utf8_lossy(&shown)),
            }
        }
        String::from_utf8(shown).unwrap()
    }

    /// Types keys and Enter, and gives what is printed under the line.
    fn enter(&self, keys: &str) -> String {
        self.press(&format!("{keys}\r"));
        self.until("\n");
        self.until(READY).replace(READY, "").replace("\x1b[?2004l", "").trim().to_owned()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.program.kill();
        let _ = self.program.wait();
    }
}

#[test]
fn lines_can_be_edited_and_recalled_even_in_a_later_run() {
    let folder = tempfile::tempdir().unwrap();
    let history = folder.path().join("new/history");
    let mut terminal = Terminal::open(&history);
    assert!(terminal.enter("help").contains("`ans` is the last result"));
    assert_eq!(terminal.enter("p = x^2 - 2"), "x^2 - 2");
    assert_eq!(terminal.enter("p(3)"), "7");
    assert_eq!(terminal.enter(&format!("{UP}{LEFT}0")), "898");
    assert!(terminal.enter("1/0").contains("division by zero"));
    assert_eq!(terminal.enter("ans + 2"), "900");
    assert_eq!(terminal.enter("6*7"), "42");
    terminal.press(CTRL_D);
    assert!(terminal.program.wait().unwrap().success());

    assert_eq!(Terminal::open(&history).enter(UP), "42");
}

#[test]
fn ctrl_c_ends_the_line_and_not_the_program() {
    let mut terminal = Terminal::open(Path::new(""));
    assert_eq!(terminal.enter("a = 5"), "5");

    terminal.press("a = 6");
    terminal.until("6");
    terminal.press(CTRL_C);
    terminal.until(READY);

    // Each of half a million steps takes a sine to 20,000 digits.
    terminal.press(
        "a = solve sin(x) + 2 --method secant --start 0 1 --digits 20000 --iterations 500000\r",
    );
    terminal.until("\n");
    thread::sleep(Duration::from_millis(300));
    terminal.press(CTRL_C);
    assert!(terminal.until(READY).contains("interrupted"));

    assert_eq!(terminal.enter("2a"), "10");
    terminal.press("quit\r");
    assert!(terminal.program.wait().unwrap().success());
}

#[test]
fn a_terminal_has_colour_unless_no_color_is_set() {
    let lines = ["1/0", "help eval", "eval --nothing"];
    let has_colour = |terminal: &Terminal, line| {
        let shown = terminal.enter(line);
        shown.split("\x1b[").skip(1).any(|code| {
            code.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').starts_with('m')
        })
    };
    let terminal = Terminal::open(Path::new(""));
    assert_eq!(lines.map(|line| has_colour(&terminal, line)), [true; 3]);
    let plain = Command::new(crate::NUMTOWER).env("NUMTOWER_HISTORY", "").env("NO_COLOR", "1");
    let terminal = Terminal::start(plain);
    assert_eq!(lines.map(|line| has_colour(&terminal, line)), [false; 3]);

    let piped = [crate::run("eval|1/0", "").err, crate::run("--help", "").out];
    assert!(piped.iter().all(|text| !text.is_empty() && !text.contains('\x1b')));
}

#[test]
fn a_history_that_cannot_be_written_is_left_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let history = folder.path().join("history");
    let earlier: String = (0..1000).map(|k| format!("{k} + 1\n")).collect();
    let earlier = format!("#V2\n{earlier}");
    std::fs::write(&history, &earlier).unwrap();
    // A cap on the size of files fails a write part of the way, as a full disk does.
    let capped = ["-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\"", crate::NUMTOWER];
    let terminal =
        Terminal::start(Command::new("sh").args(capped).env("NUMTOWER_HISTORY", &history));
    assert_eq!(terminal.enter("6*7"), "42");
    assert_eq!(std::fs::read_to_string(&history).unwrap(), earlier);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn tab_completes_a_word() {
    let folder = tempfile::tempdir().unwrap();
    let terminal = Terminal::open(&folder.path().join("history"));
    terminal.enter("width = 9");
    assert_eq!(terminal.enter("sq\twid\t)"), "3");
}
