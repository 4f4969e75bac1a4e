//! Solvability and nilpotence, and Sylow and Hall subgroups.

use super::checks::check_prime;
use crate::group::Group;
use crate::perm::Perm;
use crate::polycyclic::{self, Pcgs};
use crate::runtime::{Buf, Context, Result, Run, fail};
use crate::subgroups;
use std::sync::Arc;

impl Group {
    /// Whether the group is solvable. The test needs no stabiliser chain, and not even the order.
    pub fn is_solvable(&self, context: &Context) -> Result<bool> {
        context.run(|run| self.solvable(run))
    }

    /// Whether the group is nilpotent, in time nearly linear in the size of the generators.
    pub fn is_nilpotent(&self, context: &Context) -> Result<bool> {
        context.run(|run| self.nilpotent(run))
    }

    /// Whether the order is a power of `prime`, in time nearly linear in the size of the generators.
    /// The trivial group is a p-group for every prime.
    pub fn is_p_group(&self, context: &Context, prime: u32) -> Result<bool> {
        context.run(|run| {
            check_prime("prime", prime)?;
            self.has_order_power_of(prime, run)
        })
    }

    /// A Sylow subgroup: its order is the largest power of `prime` that divides the group's.
    pub fn sylow_subgroup(&self, context: &Context, prime: u32) -> Result<Group> {
        context.run(|run| {
            check_prime("prime", prime)?;
            subgroups::sylow_subgroup(self, prime, run)
        })
    }

    /// A Hall subgroup of a solvable group: its order is the part of the group's that is made of
    /// these primes. All the Hall subgroups that one group gives belong to its
    /// [`sylow_system`](Self::sylow_system).
    ///
    /// If the group is not solvable, the error is [`Precondition`](crate::Error::Precondition).
    pub fn hall_subgroup(&self, context: &Context, primes: &[u32]) -> Result<Group> {
        context.run(|run| {
            primes.iter().try_for_each(|&p| check_prime("primes", p).and_then(|()| run.poll()))?;
            let mut primes = Buf::from(primes);
            primes.sort_and_dedup();
            match polycyclic::hall_subgroup(self, &|p| primes.binary_search(&p).is_ok(), run)? {
                Some(hall) => Ok(hall),
                None => fail!(Precondition, "group is not solvable, as it must be for a Hall subgroup"),
            }
        })
    }

    /// A Sylow system of a solvable group: for each prime in its order, ascending, a Sylow subgroup,
    /// such that the product of any of them is a Hall subgroup.
    ///
    /// If the group is not solvable, the error is [`Precondition`](crate::Error::Precondition).
    pub fn sylow_system(&self, context: &Context) -> Result<Vec<(u32, Group)>> {
        context.run(|run| {
            let Some(whole) = polycyclic::hall_subgroup(self, &|_| true, run)? else {
                fail!(Precondition, "group is not solvable, as it must be for a Sylow system")
            };
            let mut system = Buf::new();
            for &(p, _) in whole.proven_order(run)?.factors() {
                run.poll()?;
                system.extend(polycyclic::hall_subgroup(self, &|q| q == p, run)?.map(|sylow| (p, sylow)));
            }
            Ok(system.into_vec())
        })
    }

    /// An element `g` of a solvable group for which `g^-1 * subgroup * g` lies in `hall`, which is a
    /// Sylow or Hall subgroup whose order has every prime that the order of `subgroup` has. So if the
    /// two have one order, `g` conjugates the first to the second.
    ///
    /// If any of that does not hold, the error is [`Precondition`](crate::Error::Precondition).
    pub fn hall_conjugator(&self, context: &Context, subgroup: &Group, hall: &Group) -> Result<Perm> {
        context.run(|run| {
            let pcgs = self.pcgs_for("the conjugacy of Hall subgroups", run)?;
            pcgs.hall_conjugator(subgroup.generators(), hall.generators(), run)
        })
    }

    /// The polycyclic sequence, without which `purpose` cannot be had.
    pub(super) fn pcgs_for(&self, purpose: &str, run: &mut Run) -> Result<Arc<Pcgs>> {
        match polycyclic::pcgs(self, run)? {
            Some(pcgs) => Ok(pcgs),
            None => fail!(Precondition, "group is not solvable, as it must be for {purpose}"),
        }
    }
}
