//! Constructive recognition of simple groups, their presentations, and the Las Vegas proof of an
//! order that Kantor and Seress build on them [Seress, 8.3 and 8.4].

mod alternating;
pub mod blackbox;
mod factor;
mod las_vegas;
mod linear;
mod model;
mod series;

#[cfg(test)]
mod tests;

pub use factor::{Recognition, recognize_factor};
pub use linear::Linear;
pub use model::Model;
pub use series::series_presentation;
