//! Groups from text, named groups and products.
