//! Constructive recognition of simple groups, their presentations, and the Las Vegas proof of an
//! order that Kantor and Seress build on them [Seress, 8.3 and 8.4].

mod alternating;
pub mod blackbox;
mod classical;
mod factor;
mod las_vegas;
mod linear;
mod model;
mod points;
mod series;

#[cfg(test)]
mod tests;

pub use factor::{Recognition, recognize_factor};
use model::Model;
pub use series::series_presentation;
