//! Generators of named groups and of products.
