//! Composition series.
