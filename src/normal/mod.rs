//! The normal structure of a group, without backtrack search [Seress, chapter 6].

mod abelian;
mod center;
mod central;
mod centralizer;
mod chief;
mod commutator;
pub mod composition;
mod factor_module;
mod intersection;
mod layer;
mod onan_scott;
mod quotient;
mod radical;
mod series;
mod socle;
mod symmetries;
mod tower;

pub use abelian::{abelian_invariants, is_abelian, is_cyclic, is_elementary_abelian};
pub use center::center;
pub use central::{lower_central_series, upper_central_series};
pub use centralizer::centralizer_of_normalized;
pub use chief::chief_series;
pub use commutator::{
    commutator_subgroup, derived_series, derived_subgroup, normal_closure, perfect_residual,
};
pub use factor_module::{FactorModule, factor_module};
pub use intersection::{core_of_subnormal, intersect_normalized, is_subnormal};
pub use layer::{Layer, elementary_layers};
pub use onan_scott::{ONanScottType, onan_scott_type};
pub use quotient::quotient;
pub use radical::{Class, core_action, core_quotient, fitting_subgroup, p_core, solvable_radical};
pub use series::Series;
pub use socle::{minimal_normal_subgroups, socle};
pub use symmetries::centralizer_in_sym;
