//! Few generators for a series of steps: a step is left out if conjugates of the chosen ones make it.

use super::cycles::{Cycles, Residue};
use super::domain::Level;
use super::echelon::{Echelon, Scratch};
use super::kernel::Kernel;
use super::space::Space;
use super::steps::{Step, Steps};
use crate::domain::UnionFind;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Map, Pace, Result, Run};

/// The most chosen generators under which a layer of translations is spun. With fewer, more rows are chosen.
/// A Sylow 2-subgroup of Sym(1000) has 38.
const MOST_SPINNING: usize = 48;

impl Steps {
    /// Generators of the group, on its own points.
    pub fn generators(&self, run: &mut Run) -> Result<Buf<Sparse>> {
        let steps = self.needed(run)?.into_iter().map(|index| &self.list[index]);
        Ok(steps.flat_map(|step| &step.generators).map(|g| self.domain.project(g)).collect())
    }

    /// The indices of some steps whose generators generate the group.
    pub(super) fn needed(&self, run: &mut Run) -> Result<Buf<usize>> {
        let (degree, mut needed, mut first) = (self.domain.len(), Buf::new(), 0);
        let (mut orbits, mut residue, mut scratch) =
            (UnionFind::new(degree), Residue::new(degree), Scratch::new(degree));
        let mut moving: Buf<Buf<&Cycles>> = Buf::filled(self.domain.levels.len(), Buf::new());
        for steps in self.list.chunk_by(|a, b| a.level == b.level) {
            run.report("choosing generators", first, self.list.len())?;
            let level = &self.domain.levels[steps[0].level];
            let chosen = match level.kernel {
                _ if steps.len() == 1 => Buf::filled(1, 0),
                Kernel::Translations(space) => {
                    let by: Buf<Perm> = moving[steps[0].level].iter().map(|g| g.to_perm(degree)).collect();
                    needed_rows(steps, level, space, &by, &mut residue, &mut scratch)
                }
                _ => needed_classes(steps, level, &mut orbits),
            };
            for generator in chosen.iter().flat_map(|&index| &steps[index].generators) {
                for (x, image) in generator.pairs().paced() {
                    orbits.union(x, image);
                    let list = &mut moving[self.domain.level_of[x as usize] as usize];
                    if list.len() < MOST_SPINNING
                        && list.last().is_none_or(|last| !std::ptr::eq(*last, generator))
                    {
                        list.push(generator);
                    }
                }
            }
            needed.extend(chosen.iter().map(|index| first + index));
            first += steps.len();
        }
        Ok(needed)
    }
}

/// The rows that are not in the module of those before them.
fn needed_rows(
    steps: &[Step],
    level: &Level,
    space: Space,
    by: &[Perm],
    residue: &mut Residue,
    scratch: &mut Scratch,
) -> Buf<usize> {
    let mut span = Echelon::new(space.field, (level.nodes() * space.dimension) as usize);
    let (mut needed, mut spun) = (Buf::new(), 0);
    for (index, step) in steps.iter().enumerate() {
        if span.dimension() == steps.len() {
            break;
        }
        residue.premultiply(&step.generators[0], 1);
        let vector = level.vector(space, residue);
        residue.premultiply(&step.generators[0], -1);
        needed.extend(span.insert(&vector, scratch).then_some(index));
        while spun < span.dimension() && span.dimension() < steps.len() {
            for perm in by {
                span.insert(&level.conjugate_vector(space, span.row(spun), perm), scratch);
            }
            spun += 1;
        }
    }
    needed
}

/// The steps whose class is not in the orbit of an earlier one of the same order that moves no other class.
/// A conjugate of that one lies in their factor, and so is all of it.
fn needed_classes(steps: &[Step], level: &Level, orbits: &mut UnionFind) -> Buf<usize> {
    let (mut needed, mut covered) = (Buf::new(), Map::<u32, usize>::default());
    for (index, step) in steps.iter().enumerate() {
        let mut class = Buf::from(&step.class.as_ref().expect("the layer is not abelian")[..]);
        if covered.get(&orbits.find(class[0])).is_some_and(|&other| steps[other].order == step.order) {
            continue;
        }
        needed.push(index);
        class.sort_and_dedup();
        let mut moved = step.generators.iter().flat_map(Cycles::points).paced().filter(|&&x| level.holds(x));
        if moved.all(|x| class.binary_search(x).is_ok()) {
            covered.extend(class.iter().map(|&x| (orbits.find(x), index)));
        }
    }
    needed
}
