//! Composition series and simplicity.
