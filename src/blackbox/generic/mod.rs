//! Algorithms on any group that can multiply, invert and compare.
