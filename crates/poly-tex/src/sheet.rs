//! Blocks of working, one under another.

use std::fmt::{self, Display};

use crate::page::{WIDTH, wrapped_to};
use crate::{Cell, Tex, wrapped};

/// Equations, captions and tables in the order in which they are read.
///
/// `Display` puts an empty line between them, and [`Tex`] stacks them in one formula. LaTeX cannot break a page
/// inside a formula, so a document with long working sets each of [`Sheet::blocks`] by itself.
///
/// ```
/// use numtower::Rat;
/// use poly_tex::{Cell, Sheet};
///
/// let sheet: Sheet = ["The slope is".into(), Cell::math(&Rat::new(1, 2))].into_iter().collect();
/// assert_eq!(sheet.to_string(), "The slope is\n\n1/2");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    blocks: Vec<Cell>,
}

impl Sheet {
    /// Adds a block at the bottom.
    pub fn push(&mut self, block: impl Into<Cell>) {
        self.blocks.push(block.into());
    }

    /// The blocks, from the top.
    pub fn blocks(&self) -> &[Cell] {
        &self.blocks
    }

    /// Adds the blocks of `other` at the bottom.
    pub fn append(&mut self, other: Self) {
        self.blocks.extend(other.blocks);
    }
}

impl FromIterator<Cell> for Sheet {
    fn from_iter<I: IntoIterator<Item = Cell>>(blocks: I) -> Self {
        Self { blocks: blocks.into_iter().collect() }
    }
}

impl Extend<Cell> for Sheet {
    fn extend<I: IntoIterator<Item = Cell>>(&mut self, blocks: I) {
        self.blocks.extend(blocks);
    }
}

impl Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            write!(f, "{}{block}", if index == 0 { "" } else { "\n\n" })?;
        }
        Ok(())
    }
}

/// An empty row parts the blocks, because `\\[1ex]` adds nothing under a block that is deep already.
impl Tex for Sheet {
    fn tex(&self) -> String {
        match &self.blocks[..] {
            [alone] => wrapped(&alone.tex),
            blocks => {
                let blocks: Vec<String> =
                    blocks.iter().map(|block| wrapped_to(&block.tex, WIDTH - 10.0)).collect();
                format!("\\begin{{array}}{{l}}\n{}\n\\end{{array}}", blocks.join(" \\\\\n\\\\\n"))
            }
        }
    }
}
