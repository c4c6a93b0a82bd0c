//! How a run ends.

use std::fmt;

/// Why a run stopped. `Display` says it in a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// The root has the digits that were asked for.
    Converged,
    /// The function's value has no certain digit left, so the root is as good as the arithmetic or
    /// the measured constants allow.
    NoDigitLeft,
    /// The number of steps that was asked for is done. This is no failure.
    Stopped,
    /// The iterates repeat.
    Cycle {
        /// After how many steps.
        period: usize,
    },
    /// The iterates run off to infinity.
    Diverged,
    /// The derivative, or the slope that stands in for it, is zero.
    ZeroDerivative,
    /// The bracket closed on a point where the function grows without bound or has no value.
    Pole,
    /// The bracket closed on a point where the function jumps across zero.
    Jump,
    /// The function has the same sign at both ends of the bracket.
    NoSignChange,
    /// The iterates wander, creep or stand still away from a root.
    Stalled,
    /// The function could not be evaluated, or a limit was passed.
    Failed(numtower::Error),
    /// A step was smaller than the tolerance. This is no failure.
    WithinTolerance,
}

impl Ending {
    /// Whether the method failed, as opposed to finding a root or stopping where it was told to.
    pub fn is_failure(&self) -> bool {
        !matches!(self, Self::Converged | Self::NoDigitLeft | Self::Stopped | Self::WithinTolerance)
    }
}

impl From<numtower::Error> for Ending {
    fn from(error: numtower::Error) -> Self {
        Self::Failed(error)
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Converged => "converged",
            Self::NoDigitLeft => "stopped where the function's value has no certain digit left",
            Self::WithinTolerance => "stopped at a step below the tolerance",
            Self::Stopped => "stopped after the iterations asked for",
            Self::Cycle { period } => {
                return write!(f, "the iterates repeat in a cycle of {period}");
            }
            Self::Diverged => "the iterates diverge",
            Self::ZeroDerivative => "the derivative, or the slope that stands in for it, is zero",
            Self::Pole => "the sign changes at a pole, which is not a root",
            Self::Jump => "the sign changes at a jump, which is not a root",
            Self::NoSignChange => "the function has no sign change between the ends of the bracket",
            Self::Stalled => "the iterates make too little progress towards a root",
            Self::Failed(error) => error.message(),
        })
    }
}
