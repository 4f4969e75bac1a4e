//! Permutation group algorithms with proven answers.
//!
//! Points count from 0, and products act left to right: `x^(gh) = (x^g)^h`.

mod algebra;
mod api;
mod blackbox;
mod canonical;
mod chain;
mod conjugacy;
mod domain;
mod families;
mod ffi;
mod forest;
mod geometry;
mod giant;
mod group;
mod matrices;
mod normal;
mod order;
mod perm;
mod polycyclic;
mod presentation;
mod recognition;
mod runtime;
mod search;
mod semidirect;
mod subgroups;
mod words;

#[cfg(test)]
mod testing;

pub use algebra::Natural;
pub use api::{ConjugacyClasses, Elements, MatrixAction, Object, PolycyclicSequence, StabilizerChain};
pub use blackbox::generic::{BlackBox, BlackBoxGroup, Sampling};
pub use canonical::SetOrbit;
pub use dashu_int::UBig;
pub use domain::Partition;
pub use families::classical::{
    Action as ClassicalAction, Extension as ClassicalExtension, Family as ClassicalFamily,
};
pub use group::{Group, Homomorphism};
pub use matrices::{MatrixGroup, Objects, Ring};
pub use normal::composition::{SimpleFamily, SimpleGroup};
pub use normal::{FactorModule, ONanScottType, Series};
pub use perm::text::{Format, Notation};
pub use perm::{Kernel, MAX_DEGREE, Perm, Sparse as SparsePerm};
pub use presentation::{Presentation, Program};
pub use recognition::Recognition;
pub use recognition::blackbox::BlackBoxRecognition;
pub use runtime::{Context, Error, Method, Progress, Result};
pub use search::Property;
pub use subgroups::DoubleCoset;
pub use words::BaseImages;
