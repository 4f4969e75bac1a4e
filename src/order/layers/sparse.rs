//! Membership at the cost of the support.

use super::domain::{Domain, Level};
use super::{Layers, Sifter};
use crate::domain::NONE;
use crate::perm::Sparse;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run};

/// By level: the points that a permutation moves, with their images.
type Moves = Buf<Buf<(u32, u32)>>;

impl Layers {
    /// Whether all of these permutations, which fit the degree, are in the group.
    pub fn contains_all_sparse(&self, perms: &[Sparse], run: &mut Run) -> Result<bool> {
        let mut sifter = Sifter::new(&self.domain);
        for perm in perms {
            run.poll()?;
            let Some(moves) = self.domain.embed_sparse(perm, run)? else { return Ok(false) };
            moves.iter().for_each(|own| sifter.residue.set_pairs(own));
            if self.sift(&mut sifter).is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Domain {
    /// [`embed`](Self::embed), which looks only at the nodes above the support.
    fn embed_sparse(&self, perm: &Sparse, run: &mut Run) -> Result<Option<Moves>> {
        let mut moves: Moves = Buf::filled(self.levels.len(), Buf::new());
        for &(x, y) in perm.pairs().iter().paced() {
            let (from, to) = (self.places[x as usize], self.places[y as usize]);
            if from == NONE || self.orbit_of[x as usize] != self.orbit_of[y as usize] {
                return Ok(None);
            }
            moves[self.level_of[from as usize] as usize].push((from, to));
        }
        for (level, own) in self.levels.iter().zip(&mut moves).paced() {
            // Each move must be made in every copy of the level.
            own.sort_paced();
            if own.chunk_by(|a, b| a == b).any(|equal| equal.len() != level.orbits.len()) {
                return Ok(None);
            }
        }
        for (index, level) in self.levels.iter().enumerate().rev() {
            let (earlier, own) = moves.split_at_mut(index);
            own[0].sort_and_dedup();
            if own[0].iter().paced().any(|pair| !level.holds(pair.1)) {
                return Ok(None);
            }
            for children in own[0].chunk_by(|a, b| level.split(a.0).0 == level.split(b.0).0) {
                let mut note = |from: u32, to: u32| {
                    earlier[self.level_of[from as usize] as usize].extend((from != to).then_some((from, to)))
                };
                if !level.induce_at(children, &mut note, run)? {
                    return Ok(None);
                }
            }
        }
        Ok(Some(moves))
    }
}

impl Level {
    /// Notes what the moves of the children of one node do on the earlier levels. Returns false if it sees that
    /// they are those of no member.
    fn induce_at(
        &self,
        moves: &[(u32, u32)],
        note: &mut impl FnMut(u32, u32),
        run: &mut Run,
    ) -> Result<bool> {
        let (node, target) = (self.split(moves[0].0).0, self.split(moves[0].1).0);
        let is_whole = node == target || moves.len() == self.size as usize;
        if !is_whole || moves.iter().paced().any(|pair| self.split(pair.1).0 != target) {
            return Ok(false);
        }
        self.parent.into_iter().for_each(|parent| note(parent + node, parent + target));
        let Some((action, places)) = &self.quotient else { return Ok(true) };
        let component = Sparse::from_pairs(moves.iter().map(|&(x, y)| (self.split(x).1, self.split(y).1)));
        let Some(reduced) = action.reduce_sparse(&component, self.size as usize, run)? else {
            return Ok(false);
        };
        let [from, to] = [node, target].map(|node| &places[node as usize * reduced.degree()..]);
        for (&place, image) in from.iter().zip(reduced.images()).paced().filter(|pair| *pair.0 != NONE) {
            note(place, to[image as usize]);
        }
        Ok(true)
    }
}
