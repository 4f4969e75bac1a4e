//! The checks of arguments that several operations share.

use crate::algebra::is_prime;
use crate::group::Group;
use crate::normal::Series;
use crate::perm::{Perm, check_degree};
use crate::runtime::{Buf, PacedSort, Result, Run, fail};

/// Copies of the permutations on `0..degree`; `name` is the argument that they came in.
pub(super) fn on_degree(name: &str, degree: usize, perms: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
    check_degree(degree)?;
    let fitted = perms.iter().enumerate().map(|(k, perm)| match perm.with_degree(degree) {
        Some(perm) => run.poll().map(|()| perm),
        None => fail!(InvalidArgument, "{name}: permutation {k} moves a point past the degree {degree}"),
    });
    fitted.collect()
}

/// Refuses a number that is not prime, naming the argument.
pub(super) fn check_prime(name: &str, number: u32) -> Result<()> {
    if !is_prime(number) {
        fail!(InvalidArgument, "{name}: {number} is not prime");
    }
    Ok(())
}

impl Group {
    /// Refuses a point past the degree, naming the argument.
    pub(super) fn check_points(&self, name: &str, points: &[u32]) -> Result<()> {
        match points.iter().find(|&&x| x as usize >= self.degree()) {
            Some(x) => fail!(InvalidArgument, "{name}: point {x} is not below the degree {}", self.degree()),
            None => Ok(()),
        }
    }

    /// Refuses a list of base points with a repeat, or a point past the degree.
    pub(super) fn check_base(&self, name: &str, base: &[u32]) -> Result<()> {
        self.check_points(name, base)?;
        let mut sorted = Buf::from(base);
        sorted.sort_paced();
        match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => fail!(InvalidArgument, "{name}: point {} is repeated", pair[0]),
            None => Ok(()),
        }
    }

    /// Refuses a group that is not transitive.
    pub(super) fn require_transitive(&self, run: &mut Run) -> Result<()> {
        if !self.has_one_orbit(run)? {
            fail!(Precondition, "group: it is not transitive on its {} points", self.degree());
        }
        Ok(())
    }

    /// The argument `name`, on this group's degree; refused unless it is a subgroup.
    pub(super) fn require_subgroup(&self, name: &str, subgroup: &Group, run: &mut Run) -> Result<Group> {
        if let Some(k) = self.first_outside(subgroup, run)? {
            fail!(Precondition, "{name}: it is not a subgroup, since its generator {k} is not in the group");
        }
        if subgroup.degree() <= self.degree() {
            return subgroup.extended(self.degree(), run);
        }
        if subgroup.is_compact() {
            return Ok(Group::from_supports(self.degree(), Buf::clone(&subgroup.supports())));
        }
        Ok(Group::from_generators(self.degree(), on_degree(name, self.degree(), subgroup.generators(), run)?))
    }

    /// The argument `name`, on this group's degree; refused unless it is a normal subgroup.
    pub(super) fn require_normal(&self, name: &str, subgroup: &Group, run: &mut Run) -> Result<Group> {
        let subgroup = self.require_subgroup(name, subgroup, run)?;
        if self.falls_apart(run)? && subgroup.is_normalized_by_group(self, run)? {
            return Ok(subgroup);
        }
        for (k, generator) in self.generators().iter().enumerate() {
            if !subgroup.is_normalized_by(std::slice::from_ref(generator), run)? {
                fail!(
                    Precondition,
                    "{name}: it is not normal, since generator {k} of the group does not normalise it"
                );
            }
        }
        Ok(subgroup)
    }
}

impl Series {
    /// Terms `i` and `i + 1`.
    pub(super) fn factor_terms(&self, i: usize) -> Result<(&Group, &Group)> {
        match self.terms().windows(2).nth(i) {
            Some(pair) => Ok((&pair[0], &pair[1])),
            None => fail!(
                InvalidArgument,
                "i: {i} is not below the number of factors, {}",
                self.terms().len() - 1
            ),
        }
    }
}
