//! Backtrack search.
