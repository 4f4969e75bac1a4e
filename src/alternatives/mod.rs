//! Constructions and proofs of a chain that run when the caller forces them.
