//! Normal subgroups and series.

pub mod composition;
pub mod structure;
