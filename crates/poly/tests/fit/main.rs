//! Fitting, held to the conditions that define each answer.

mod approximation;
mod exact;
mod floats;
mod measured;
mod samples;
mod tables;
