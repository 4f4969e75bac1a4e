//! Partition backtrack.
