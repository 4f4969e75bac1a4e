//! Solvable and nilpotent groups on structure forests.
