//! Linear algebra over GF(p), and the MeatAxe.
