//! Black-box groups: algorithms that only multiply, invert and compare [Seress, chapter 2].

mod closure;
mod group;
mod prefixes;
mod random;
#[cfg(test)]
mod tests;
mod uniform;

pub use closure::Sampling;
pub use group::BlackBoxGroup;
pub(crate) use group::call;
pub(crate) use random::Replacement;

use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The operations of a finite group whose elements are opaque. An error from one of them ends the
/// call that asked for it. An interrupt is answered between operations, never inside one.
pub trait BlackBox {
    /// An element. Several values may stand for the same one.
    type Element: Clone;

    /// The identity.
    fn identity(&self) -> Result<Self::Element>;

    /// The product `a b`.
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element>;

    /// The inverse.
    fn invert(&self, a: &Self::Element) -> Result<Self::Element>;

    /// Whether two values stand for the same element.
    fn equal(&self, a: &Self::Element, b: &Self::Element) -> Result<bool>;

    /// The product `a b`, for groups that can write it over `a`.
    fn multiply_onto(&self, a: Self::Element, b: &Self::Element) -> Result<Self::Element> {
        self.multiply(&a, b)
    }
}

/// Clones of a caller's elements, each of which may take long.
fn copies<'a, E: Clone + 'a>(elements: impl IntoIterator<Item = &'a E>, run: &mut Run) -> Result<Buf<E>> {
    elements.into_iter().map(|element| run.poll().map(|()| element.clone())).collect()
}

/// The symmetric group of a degree.
#[derive(Clone)]
pub struct Permutations {
    pub degree: usize,
}

impl BlackBox for Permutations {
    type Element = Perm;

    fn identity(&self) -> Result<Perm> {
        Ok(Perm::identity(self.degree))
    }

    fn multiply(&self, a: &Perm, b: &Perm) -> Result<Perm> {
        Ok(a * b)
    }

    fn invert(&self, a: &Perm) -> Result<Perm> {
        Ok(a.inverse())
    }

    fn equal(&self, a: &Perm, b: &Perm) -> Result<bool> {
        Ok(a == b)
    }

    fn multiply_onto(&self, mut a: Perm, b: &Perm) -> Result<Perm> {
        a *= b;
        Ok(a)
    }
}
