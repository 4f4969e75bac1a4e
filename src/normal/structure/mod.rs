//! Normal structure.
