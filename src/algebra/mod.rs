//! The commands of polynomial algebra, and the options and answers that they share.

mod answer;
pub mod at;
pub mod diff;
pub mod divide;
pub mod expand;
pub mod extrema;
pub mod factor;
mod form;
pub mod integrate;
mod operand;
mod operands;
mod options;
pub mod quotient;
pub mod signs;
mod working;
