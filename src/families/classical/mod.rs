//! The classical groups: their names, orders and forms.

mod form;
mod kind;

pub use form::{Form, Pairing};
pub use kind::{Classical, Family};
