//! The checks that a layer still owes.

use crate::runtime::Buf;

/// One check of a layer. The numbers are indices of rows, generators, letters, classes or relators; a second
/// one that is called `by` is that of the element that conjugates.
#[derive(Clone, Copy)]
pub enum Debt {
    Power(u32),
    Commutator(u32, u32),
    Conjugate(u32, u32),
    Relator(u32),
    /// The relator of an alternating group in this letter and the first.
    Pair(u32),
    Letter(u32, u32),
    /// What follows once all letters of the first class are checked.
    FirstClass,
    Generator(u32),
    Class(u32, u32),
}

/// A queue of debts.
#[derive(Default)]
pub struct Debts {
    list: Buf<Debt>,
    paid: usize,
}

impl Debts {
    pub fn push(&mut self, debt: Debt) {
        self.list.push(debt);
    }

    pub fn is_empty(&self) -> bool {
        self.paid == self.list.len()
    }

    pub fn pop(&mut self) -> Option<Debt> {
        let debt = self.list.get(self.paid).copied();
        self.paid += 1;
        if self.paid >= self.list.len() {
            *self = Debts::default();
        }
        debt
    }
}
