//! Finding the kernel and the quotient action of a local group.

use super::affine;
use super::kernel::{Kernel, Local};
use super::socle::Socle;
use crate::chain::Chain;
use crate::domain::is_transitive;
use crate::giant::{Giant, has_odd, is_giant_on};
use crate::order::closure::derived_chain;
use crate::order::quotient::Reduction;
use crate::order::{FIRST_EFFORT, analyze, cameron, reduce};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Result, Run};
use std::sync::Arc;

/// The most cosets that are listed for the action above a perfect subgroup. Their table takes the square
/// of this in sifts. Outer automorphism groups are far smaller at any degree that fits a memory.
const MOST_COSETS: u64 = 128;
/// On fewer children than this, an action on subsets is not looked for, since its chain is short. Sym(9) on
/// pairs has 36.
const LEAST_CAMERON_DEGREE: usize = 36;
/// Batches of random elements that merge no suborbits before an action on subsets is given up.
const CAMERON_PATIENCE: usize = 2;

impl Local {
    /// Looks at a primitive group.
    pub fn of(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Local> {
        let few = reduce::likely_generators(degree, generators, run)?;
        if degree >= Giant::LEAST
            && is_transitive(degree, &few, run)?
            && is_giant_on(degree, &few, degree, FIRST_EFFORT, run)?
        {
            return Local::giant(degree, generators, run);
        }
        if let Some(local) = affine::search(degree, &few, generators, run)? {
            return Ok(local);
        }
        if degree >= LEAST_CAMERON_DEGREE
            && let Some(natural) = cameron::natural_points(degree, generators, CAMERON_PATIENCE, run)?
        {
            return Ok(Local { kernel: Kernel::Unknown, quotient: Some(Box::new(natural)), numbering: None });
        }
        let analysis = analyze(degree, generators, run)?;
        if Giant::from_order(degree, generators, &analysis.order).is_some_and(|giant| giant.is_large()) {
            return Local::giant(degree, generators, run);
        }
        Local::of_chain(&analysis.chain(generators, run)?, generators, run)
    }

    fn giant(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Local> {
        let quotient = has_odd(generators, run)?.then(|| Box::new(Sign) as Box<dyn Reduction>);
        Ok(Local { kernel: Kernel::Perfect(Arc::new(Socle::alternating(degree))), quotient, numbering: None })
    }

    /// The kernel is the last term of the derived series that is not trivial.
    fn of_chain(chain: &Chain, generators: &[Perm], run: &mut Run) -> Result<Local> {
        const UNKNOWN: Local = Local { kernel: Kernel::Unknown, quotient: None, numbering: None };
        let mut last = chain.clone();
        loop {
            let next = derived_chain(&last, run)?;
            if next.is_trivial() {
                let translation = last.strong_generators().next().expect("the term is not trivial");
                return Ok(affine::from_translation(translation, generators, run)?.unwrap_or(UNKNOWN));
            }
            if next.order() == last.order() {
                break;
            }
            last = next;
        }
        let quotient: Option<Box<dyn Reduction>> =
            match chain.order().checked_div(&last.order()).and_then(|index| index.to_u64()) {
                Some(1) => None,
                Some(2) if has_odd(generators, run)? => Some(Box::new(Sign)),
                Some(..=MOST_COSETS) => Some(Box::new(Cosets::new(last.clone(), chain.generators(), run)?)),
                _ => return Ok(UNKNOWN),
            };
        Ok(Local { kernel: Kernel::Perfect(Arc::new(Socle::of_chain(last))), quotient, numbering: None })
    }
}

struct Sign;

impl Reduction for Sign {
    fn degree(&self) -> usize {
        2
    }

    fn reduce(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        Ok(Some(if perm.is_odd(run)? { Perm::cycle(2, &[0, 1]) } else { Perm::identity(2) }))
    }

    fn reduce_sparse(&self, perm: &Sparse, _: usize, _: &mut Run) -> Result<Option<Perm>> {
        Ok(Some(if perm.is_odd() { Perm::cycle(2, &[0, 1]) } else { Perm::identity(2) }))
    }
}

/// The action on the cosets of a normal subgroup of small index.
struct Cosets {
    subgroup: Chain,
    /// The inverse of a member of each coset.
    inverses: Buf<Perm>,
    /// The action of each coset.
    images: Buf<Perm>,
}

impl Cosets {
    fn new(subgroup: Chain, generators: &[Perm], run: &mut Run) -> Result<Cosets> {
        let mut members = Buf::filled(1, Perm::identity(subgroup.degree()));
        let mut cosets = Cosets { subgroup, inverses: members.clone(), images: Buf::new() };
        let mut done = 0;
        while done < members.len() {
            for generator in generators {
                let product = &members[done] * generator;
                if cosets.find(&product, run)?.is_none() {
                    cosets.inverses.push(product.inverse());
                    members.push(product);
                }
            }
            done += 1;
        }
        for member in &members {
            let image = |other| Ok(cosets.find(&(other * member), run)?.expect("the list is closed") as u32);
            let images: Buf<u32> = members.iter().map(image).collect::<Result<_>>()?;
            cosets.images.push(Perm::from_iter(members.len(), images.into_iter()));
        }
        Ok(cosets)
    }

    fn find(&self, perm: &Perm, run: &mut Run) -> Result<Option<usize>> {
        for (index, inverse) in self.inverses.iter().enumerate() {
            if self.subgroup.contains(&(perm * inverse), run)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }
}

impl Reduction for Cosets {
    fn degree(&self) -> usize {
        self.inverses.len()
    }

    fn reduce(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        Ok(self.find(perm, run)?.map(|index| self.images[index].clone()))
    }
}
