//! Normal structure: series, radical, socle, centre and quotients.
