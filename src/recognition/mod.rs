//! Constructive recognition, and the Las Vegas proof.
