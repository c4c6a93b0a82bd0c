//! What stands for the terminal and the disk where the command runs inside another program.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::sync::Arc;

use numtower::Context;
use poly::roots::Root;
use poly_tex::Tex;
use serde_json::{Value, json};

/// A result with more bytes of text is too slow to typeset.
const MOST_TYPESET: usize = 20_000;

/// The files that may be read, by name.
pub type Files = Arc<BTreeMap<String, Vec<u8>>>;

pub struct Record {
    pub files: Files,
    pub context: Context,
    pub roots: Vec<Root>,
    blocks: Vec<Value>,
    /// What was written since the last block.
    pub text: String,
}

impl Record {
    pub fn new(files: Files, context: Context) -> Self {
        Self { files, context, roots: Vec::new(), blocks: Vec::new(), text: String::new() }
    }

    /// Adds a block, and gives it back for more fields.
    pub fn push(&mut self, kind: &str, text: String) -> &mut Value {
        self.end_text();
        let place = self.blocks.len();
        self.blocks.push(json!({"kind": kind, "text": text}));
        &mut self.blocks[place]
    }

    pub fn math(&mut self, value: &(impl Display + Tex + ?Sized)) {
        let text = value.to_string();
        let tex = (text.len() <= MOST_TYPESET).then(|| poly_tex::wrapped(&value.tex()));
        self.push("math", text)["tex"] = tex.into();
    }

    pub fn take_blocks(&mut self) -> Vec<Value> {
        self.end_text();
        std::mem::take(&mut self.blocks)
    }

    fn end_text(&mut self) {
        if !self.text.is_empty() {
            self.blocks.push(json!({"kind": "text", "text": std::mem::take(&mut self.text)}));
        }
    }
}
