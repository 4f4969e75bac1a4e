//! Normal subgroups and series.

pub mod closure;
pub mod composition;
pub mod structure;
