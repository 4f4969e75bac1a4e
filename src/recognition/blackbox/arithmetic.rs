//! The operations of a black box, with an interrupt answered before each product.

use crate::blackbox::generic::{BlackBox, Replacement};
use crate::runtime::{Result, Run};
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::cell::{Cell, RefCell};

/// A black box during one call. Its methods take `&self`, so that they nest as formulas do.
pub struct Arithmetic<'a, 'r, B: BlackBox> {
    pub group: &'a B,
    pub one: B::Element,
    run: RefCell<&'a mut Run<'r>>,
}

impl<'a, 'r, B: BlackBox> Arithmetic<'a, 'r, B> {
    pub fn new(group: &'a B, run: &'a mut Run<'r>) -> Result<Self> {
        Ok(Arithmetic { group, one: group.identity()?, run: RefCell::new(run) })
    }

    /// Does work that needs the run, and none of the other methods.
    pub fn with_run<T>(&self, work: impl FnOnce(&mut Run) -> T) -> T {
        work(&mut self.run.borrow_mut())
    }

    pub fn mul(&self, a: &B::Element, b: &B::Element) -> Result<B::Element> {
        self.run.borrow_mut().poll()?;
        self.group.multiply(a, b)
    }

    pub fn inverse(&self, a: &B::Element) -> Result<B::Element> {
        self.group.invert(a)
    }

    pub fn equal(&self, a: &B::Element, b: &B::Element) -> Result<bool> {
        self.run.borrow_mut().poll()?;
        self.group.equal(a, b)
    }

    pub fn is_one(&self, a: &B::Element) -> Result<bool> {
        self.equal(a, &self.one)
    }

    pub fn conjugate(&self, a: &B::Element, by: &B::Element) -> Result<B::Element> {
        self.mul(&self.mul(&self.inverse(by)?, a)?, by)
    }

    /// `a^-1 b^-1 a b`.
    pub fn commutator(&self, a: &B::Element, b: &B::Element) -> Result<B::Element> {
        self.mul(&self.inverse(&self.mul(b, a)?)?, &self.mul(a, b)?)
    }

    pub fn commute(&self, a: &B::Element, b: &B::Element) -> Result<bool> {
        self.equal(&self.mul(a, b)?, &self.mul(b, a)?)
    }

    /// The power to a positive exponent.
    pub fn power(&self, a: &B::Element, exponent: impl Into<UBig>) -> Result<B::Element> {
        let exponent: UBig = exponent.into();
        (0..exponent.bit_len() - 1).rev().try_fold(a.clone(), |power, bit| {
            let square = self.mul(&power, &power)?;
            if exponent.bit(bit) { self.mul(&square, a) } else { Ok(square) }
        })
    }

    /// The first index at which the list has this element.
    pub fn position(&self, list: &[B::Element], element: &B::Element) -> Result<Option<usize>> {
        first(0..list.len(), |i| Ok(self.equal(&list[i], element)?.then_some(i)))
    }
}

/// What the first item gives that gives anything.
pub fn first<I, T>(
    items: impl IntoIterator<Item = I>,
    mut attempt: impl FnMut(I) -> Result<Option<T>>,
) -> Result<Option<T>> {
    items.into_iter().find_map(|item| attempt(item).transpose()).transpose()
}

/// Random elements of a black-box group, which are counted so that a search can give up.
pub struct Search<'a, 'r, B: BlackBox> {
    arithmetic: Arithmetic<'a, 'r, B>,
    source: RefCell<Replacement<B::Element>>,
    drawn: Cell<u64>,
}

impl<'a, 'r, B: BlackBox> Search<'a, 'r, B> {
    pub fn new(group: &'a B, generators: &[B::Element], run: &'a mut Run<'r>) -> Result<Self> {
        let source = RefCell::new(Replacement::new(group, generators, run)?);
        Ok(Search { arithmetic: Arithmetic::new(group, run)?, source, drawn: Cell::new(0) })
    }

    pub fn drawn(&self) -> u64 {
        self.drawn.get()
    }

    pub fn random(&self) -> Result<B::Element> {
        self.drawn.set(self.drawn() + 1);
        self.with_run(|run| {
            run.report("recognising a black box", self.drawn() as usize, 0)?;
            self.source.borrow_mut().next(self.group, run)
        })
    }

    /// What the first of at most so many random elements gives that gives anything.
    pub fn find<T>(
        &self,
        tries: u64,
        mut attempt: impl FnMut(B::Element) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        first(0..tries, |_| attempt(self.random()?))
    }

    /// An element of prime order `prime`, as this power of one of at most so many random elements.
    pub fn find_power(&self, tries: u64, exponent: &UBig, prime: u32) -> Result<Option<B::Element>> {
        self.find(tries, |element| {
            let power = self.power(&element, exponent.clone())?;
            Ok((!self.is_one(&power)? && self.is_one(&self.power(&power, prime)?)?).then_some(power))
        })
    }
}

impl<'a, 'r, B: BlackBox> std::ops::Deref for Search<'a, 'r, B> {
    type Target = Arithmetic<'a, 'r, B>;

    fn deref(&self) -> &Self::Target {
        &self.arithmetic
    }
}
