//! The elements of a group, each a product of one transversal element from every level.

use super::Chain;
use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Result, Run};

impl Chain {
    /// A uniformly random element.
    pub fn random_element(&self, run: &mut Run) -> Result<Perm> {
        let mut element = Perm::identity(self.degree);
        run.poll()?;
        for level in self.levels.iter().filter(|level| level.len() > 1) {
            level.strip(&mut element, run.below(level.len()), run)?;
        }
        Ok(element)
    }

    /// The element that sifts through these positions of the basic orbits.
    pub fn element_at(&self, positions: &[u32], run: &mut Run) -> Result<Perm> {
        let mut inverse = Perm::identity(self.degree);
        for (level, &position) in self.levels.iter().zip(positions).filter(|pair| *pair.1 != 0) {
            level.strip(&mut inverse, position as usize, run)?;
        }
        Ok(inverse.inverse())
    }

    /// The letters that take a member's images of the base back to the base, each with its inverse.
    fn steps_back(&self, base_images: &[u32]) -> Buf<[PermRef<'_>; 2]> {
        let (mut images, mut steps) = (Buf::from(base_images), Buf::new());
        for (index, level) in self.levels.iter().enumerate() {
            let position = level.position(images[index]).expect("a member has these images");
            for step in level.steps_to_root(position) {
                step[0].map_points(&mut images[index + 1..]);
                steps.push(step);
            }
        }
        steps
    }

    /// A word for the member that has these images of the base. There must be one.
    pub fn spell(&self, base_images: &[u32]) -> Buf<PermRef<'_>> {
        self.steps_back(base_images).iter().rev().map(|step| step[1]).collect()
    }

    /// A word for the inverse of that member.
    pub fn spell_inverse(&self, base_images: &[u32]) -> Buf<PermRef<'_>> {
        self.steps_back(base_images).iter().map(|step| step[0]).collect()
    }

    /// The member that has these images of the base. There must be one.
    pub fn member_with(&self, base_images: &[u32]) -> Perm {
        let mut member = Perm::identity(self.degree);
        self.spell(base_images).into_iter().for_each(|letter| member.apply(letter));
        member
    }

    /// The images of the base under a permutation.
    pub fn base_images(&self, perm: &Perm) -> Buf<u32> {
        self.levels.iter().map(|level| perm.image(level.point())).collect()
    }

    /// Divides a permutation of any degree by a transversal element at each level, as long as there is one.
    /// Returns the image of the base point under each; and the residue followed by those elements, last first.
    pub fn factorize(&self, perm: &Perm, run: &mut Run) -> Result<(Buf<u32>, Buf<Perm>)> {
        let (mut residue, mut points, mut factors) = (perm.extended(self.degree), Buf::new(), Buf::new());
        for level in &self.levels {
            run.poll()?;
            let point = residue.image(level.point());
            let Some(position) = level.position(point) else { break };
            let inverse = level.to_root(position, run)?;
            residue = &residue * &inverse;
            points.push(point);
            factors.push(inverse.inverse());
        }
        factors.push(residue);
        factors.reverse();
        Ok((points, factors))
    }

    /// The positions through which a permutation sifts, if it is a member.
    #[cfg(test)]
    pub fn positions_of(&self, perm: &Perm, run: &mut Run) -> Result<Option<Vec<u32>>> {
        let Some(mut residue) = perm.with_degree(self.degree) else { return Ok(None) };
        let mut positions = Vec::with_capacity(self.levels.len());
        for level in &self.levels {
            let Some(position) = level.position(residue.image(level.point())) else { return Ok(None) };
            level.strip(&mut residue, position, run)?;
            positions.push(position as u32);
        }
        Ok(residue.is_identity().then_some(positions))
    }
}
