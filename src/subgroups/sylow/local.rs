//! Sylow subgroups of the groups that a p-group and a nonabelian layer induce on one class of the layer.

use super::descent::descend;
use crate::algebra::Natural;
use crate::group::Group;
use crate::order::LocalSylow;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};

/// An extension of the kernel by a p-group, with a Sylow subgroup.
struct Extension {
    /// The inverses of members of the Sylow subgroup, one in each coset of the kernel.
    inverses: Buf<Perm>,
    /// Generators of its part in the kernel.
    within_kernel: Buf<Perm>,
}

/// The extensions that have been met in one layer.
pub struct Extensions {
    prime: u32,
    kernel: Group,
    known: Buf<Extension>,
}

impl Extensions {
    pub fn new(prime: u32) -> Extensions {
        Extensions { prime, kernel: Group::trivial(0), known: Buf::new() }
    }

    /// The product of an element with the inverse that takes it into the kernel, if there is one.
    fn reduced(&self, element: &Perm, inverses: &[Perm], run: &mut Run) -> Result<Option<Perm>> {
        for inverse in inverses {
            let product = element * inverse;
            if self.kernel.has(&product, run)? {
                return Ok(Some(product));
            }
        }
        Ok(None)
    }

    /// The first of the elements that is in none of the cosets.
    fn first_outside(&self, elements: &[Perm], inverses: &[Perm], run: &mut Run) -> Result<Option<usize>> {
        for (index, element) in elements.iter().enumerate() {
            if self.reduced(element, inverses, run)?.is_none() {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// The cosets of the kernel that some elements generate, and the Schreier generators of their part in it.
    fn cosets(&self, generators: &[Perm], run: &mut Run) -> Result<Extension> {
        let identity = Perm::identity(self.kernel.degree());
        let (mut found, mut done) =
            (Extension { inverses: Buf::filled(1, identity), within_kernel: Buf::new() }, 0);
        while let Some(member) = found.inverses.get(done).map(Perm::inverse) {
            for product in generators.iter().map(|generator| &member * generator) {
                match self.reduced(&product, &found.inverses, run)? {
                    Some(inside) => found.within_kernel.push(inside),
                    None => found.inverses.push(product.inverse()),
                }
            }
            done += 1;
        }
        Ok(found)
    }
}

impl LocalSylow for Extensions {
    fn enter(&mut self, kernel: &[Perm]) {
        (self.kernel, self.known) = (Group::from_generators(kernel[0].degree(), kernel.into()), Buf::new());
    }

    fn choose(&mut self, elements: &[Perm], run: &mut Run) -> Result<usize> {
        for (choice, known) in self.known.iter().enumerate() {
            if self.first_outside(elements, &known.inverses, run)?.is_none() {
                return Ok(choice);
            }
        }
        let (mut outer, mut left) = (Buf::new(), elements);
        let mut cosets = self.cosets(&outer, run)?;
        while let Some(index) = self.first_outside(left, &cosets.inverses, run)? {
            outer.push(left[index].clone());
            (cosets, left) = (self.cosets(&outer, run)?, &left[index..]);
        }
        let mut whole = self.kernel.clone();
        if !outer.is_empty() {
            whole.enlarge(outer, &Natural::new(cosets.inverses.len() as u32), run)?;
        }
        let sylow = descend(whole, self.prime, run)?;
        self.known.push(self.cosets(sylow.generators(), run)?);
        Ok(self.known.len() - 1)
    }

    fn within_kernel(&self, choice: usize) -> &[Perm] {
        &self.known[choice].within_kernel
    }

    fn excess(&self, choice: usize, element: &Perm, run: &mut Run) -> Result<Perm> {
        match self.reduced(element, &self.known[choice].inverses, run)? {
            Some(excess) => Ok(excess),
            None => fail!(Internal, "an element is outside the extension that was chosen for it"),
        }
    }
}
