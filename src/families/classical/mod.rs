//! The classical groups: their names, orders, forms, root groups and actions.

mod construct;
mod extension;
mod form;
mod generators;
mod kind;
mod points;
pub mod roots;
mod standard;
#[cfg(test)]
pub mod tests;

pub use construct::{Action, construct};
pub use extension::Extension;
pub use form::{Form, Pairing};
pub use kind::{Classical, Family};
pub use points::Space;
pub use roots::{Root, Roots};
