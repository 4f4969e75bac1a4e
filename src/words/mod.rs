//! Constructive membership, short words and presentations of a permutation group.
