//! Words, straight-line programs and coset enumeration.
