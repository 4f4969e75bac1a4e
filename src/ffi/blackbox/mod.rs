//! Black-box groups.

mod elements;
mod group;
mod recognition;
mod sampling;
mod subgroups;
