//! Permutations as text.
