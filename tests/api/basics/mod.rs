//! Order, membership, chains, blocks and homomorphisms.
