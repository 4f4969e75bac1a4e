//! Words, straight-line programs, presentations and black-box groups.

mod blackbox;
mod elements;
mod presentation;
mod program;
mod subgroups;
mod word;

pub(super) use program::permgrp_program;
