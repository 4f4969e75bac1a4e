//! Sylow subgroups, conjugacy classes, canonical images and cosets.
