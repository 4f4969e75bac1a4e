//! Solvable and nilpotent groups.
