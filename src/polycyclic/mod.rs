//! Algorithms for solvable and nilpotent groups.
