//! The options that choose a floating-point format.

use numtower::Rounding;
use numtower::format::Format;

use crate::failure::Outcome;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mode {
    /// To the nearest, a tie to the even one
    #[value(alias = "nearest")]
    Even,
    /// To the nearest, a tie away from zero
    Away,
    /// Towards +inf
    Up,
    /// Towards -inf
    Down,
    /// Towards zero
    #[value(alias = "chop")]
    Zero,
}

// To be flattened into a command's arguments. A doc comment here would become help.
#[derive(clap::Args)]
#[group(skip)]
#[command(group = clap::ArgGroup::new("arithmetic").args(["format", "float", "chop", "round"]))]
pub struct Arithmetic {
    /// Compute in binary16, bfloat16, binary32, binary64, binary128 or BASE,DIGITS[,EMIN,EMAX]
    #[arg(long, value_name = "NAME", display_order = 60)]
    format: Option<Format>,

    /// How the format rounds [default: even]
    #[arg(long, value_name = "MODE", requires = "format", conflicts_with_all = ["float", "chop", "round"], display_order = 61)]
    rounding: Option<Mode>,

    /// Compute in f64
    #[arg(long, display_order = 62)]
    pub float: bool,

    /// Chop every operand and result to K decimal digits
    #[arg(long, value_name = "K", display_order = 63)]
    chop: Option<u64>,

    /// Round every operand and result to K decimal digits
    #[arg(long, value_name = "K", display_order = 64)]
    round: Option<u64>,
}

impl Arithmetic {
    /// The format, if one was chosen.
    pub fn format(&self) -> Outcome<Option<Format>> {
        let mode = match self.rounding.unwrap_or(Mode::Even) {
            Mode::Even => Rounding::HalfEven,
            Mode::Away => Rounding::HalfAway,
            Mode::Up => Rounding::Ceil,
            Mode::Down => Rounding::Floor,
            Mode::Zero => Rounding::TowardZero,
        };
        let decimal =
            self.chop.map(Format::chopping).or(self.round.map(Format::rounding)).transpose()?;
        Ok(decimal
            .or(self.format.map(|format| format.with_mode(mode)))
            .or(self.float.then_some(Format::BINARY64)))
    }

    /// As [`format`](Self::format), for a command that takes `--float` as the machine's own `f64`.
    pub fn simulated(&self) -> Outcome<Option<Format>> {
        Ok(self.format()?.filter(|_| !self.float))
    }

    pub fn is_given(&self) -> bool {
        self.format.is_some() || self.float || self.is_k_digit()
    }

    pub fn is_k_digit(&self) -> bool {
        self.chop.or(self.round).is_some()
    }
}
