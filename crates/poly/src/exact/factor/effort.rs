//! A budget of work. It counts operations and not time, so the same input always meets the same end.

use numtower::{Context, Stage};

use crate::Error;

/// The stage of factoring that the budget did not cover.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Exhausted {
    Modular { degree: usize },
    Lifting { digits: u64 },
    Recombination { factors: usize },
}

/// What is left, in rough machine operations.
pub(crate) struct Effort {
    total: f64,
    left: f64,
    context: Context,
    cancellation: Option<Error>,
}

impl Effort {
    pub(crate) fn new(total: f64) -> Self {
        Self { total, left: total, context: Context::new(), cancellation: None }
    }

    /// Reports what is spent to `context`, in thousandths, and runs out if that cancels.
    pub(crate) fn watched(self, context: &Context) -> Self {
        Self { context: context.clone(), ..self }
    }

    pub(crate) fn cancellation(&self) -> Option<Error> {
        self.cancellation.clone()
    }

    pub(super) fn remaining(&self) -> f64 {
        self.left
    }

    /// Takes the cost of work that is about to be done, if that much is left.
    pub(super) fn spend(&mut self, operations: f64, stage: Exhausted) -> Result<(), Exhausted> {
        let spent = (1000.0 * (1.0 - self.left / self.total)) as usize;
        if let Err(error) = self.context.report(Stage::Factoring, spent, 1000) {
            self.cancellation = Some(error.into());
        }
        if operations > self.left || self.cancellation.is_some() {
            return Err(stage);
        }
        self.left -= operations;
        Ok(())
    }
}
