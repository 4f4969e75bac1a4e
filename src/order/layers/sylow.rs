//! Sylow subgroups and Sylow systems, one layer at a time.
//!
//! The members found so far are a polycyclic sequence of the subgroup modulo the next layer. Each is then
//! multiplied by a member of that layer, so that they keep one more structure.
//!
//! - Translations of order `q` move the *sections*, which choose a child at each node. The members for the other
//!   primes fix a section modulo the layer, which is an average [Rákóczi, X]. They are made to fix it.
//! - In a nonabelian layer, they induce at one class of each orbit an extension of the local kernel by a p-group.
//!   They are made to lie in the wreath product of a Sylow subgroup of that extension.

use super::abelian::Abelian;
use super::cycles::{Cycles, Residue};
use super::domain::Level;
use super::echelon::Entries;
use super::parts::Frame;
use super::perfect::Perfect;
use super::steps::{Step, Steps};
use super::{Layer, Layers, Sifter};
use crate::algebra::Natural;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Pace, Result, Run, fail};

/// Finds Sylow subgroups on the frame of one nonabelian layer.
pub trait LocalSylow {
    /// Starts on a layer whose local kernel has these generators.
    fn enter(&mut self, kernel: &[Perm]);

    /// A Sylow subgroup of an extension of the kernel by a p-group that holds these elements. The number stands
    /// for it until the next layer; numbers count up from 0.
    fn choose(&mut self, elements: &[Perm], run: &mut Run) -> Result<usize>;

    /// Generators of the part of such a subgroup that is in the kernel.
    fn within_kernel(&self, choice: usize) -> &[Perm];

    /// A member of the kernel whose inverse, on the left, takes a member of the extension into the subgroup.
    fn excess(&self, choice: usize, element: &Perm, run: &mut Run) -> Result<Perm>;
}

/// A member of the polycyclic sequence.
struct Member {
    element: Cycles,
    /// Its order modulo the later members.
    prime: u32,
    level: usize,
    /// In a nonabelian layer: its class, and whether it is among the few that generate the part there.
    class: Option<(usize, bool)>,
}

/// Polycyclic sequences of Sylow subgroups that permute with each other.
pub struct Sylows<'a> {
    group: &'a Layers,
    members: Buf<Member>,
    sifter: Sifter,
}

impl Layers {
    /// A Sylow subgroup for the prime `p`.
    pub fn sylow_subgroup(&self, p: u32, local: &mut dyn LocalSylow, run: &mut Run) -> Result<Steps> {
        let mut sylows = Sylows { group: self, members: Buf::new(), sifter: Sifter::new(&self.domain) };
        for (index, layer) in self.layers.iter().enumerate() {
            run.report("finding a Sylow subgroup", index, self.layers.len())?;
            match layer {
                Layer::Empty => {}
                Layer::Abelian(layer) => {
                    sylows.pass_translations(index, layer, layer.space.field.prime() == p, run)?
                }
                Layer::Perfect(layer) => sylows.pass_classes(index, layer, p, local, run)?,
            }
        }
        Ok(sylows.steps(p))
    }

    /// A Sylow system, by ascending primes, unless the group is not solvable.
    pub fn sylow_system(&self, run: &mut Run) -> Result<Option<Buf<(u32, Steps)>>> {
        let mut sylows = Sylows { group: self, members: Buf::new(), sifter: Sifter::new(&self.domain) };
        for (index, layer) in self.layers.iter().enumerate() {
            run.report("finding a Sylow system", index, self.layers.len())?;
            match layer {
                Layer::Empty => {}
                Layer::Abelian(layer) => sylows.pass_translations(index, layer, true, run)?,
                Layer::Perfect(_) => return Ok(None),
            }
        }
        Ok(Some(self.order().factors().iter().map(|&(p, _)| (p, sylows.steps(p))).collect()))
    }
}

/// The nodes of a level of which the residue moves a child.
fn moved_nodes(level: &Level, residue: &mut Residue) -> Buf<u32> {
    std::iter::successors(level.next_node(residue, 0), |&node| level.next_node(residue, node + 1)).collect()
}

fn moves(member: &Member, level: &Level) -> bool {
    member.element.points().iter().fold(false, |any, &x| any | level.holds(x))
}

impl Sylows<'_> {
    fn steps(&self, p: u32) -> Steps {
        let own: Buf<&Member> = self.members.iter().paced().filter(|member| member.prime == p).collect();
        let place = |member: &Member| member.class.map(|(class, _)| (member.level, class));
        let step = |members: &[&Member]| {
            let (level, needed) =
                (members[0].level, members.iter().filter(|m| m.class.is_none_or(|class| class.1)));
            let class = match (&self.group.layers[level], members[0].class) {
                (Layer::Perfect(layer), Some((class, _))) => Some(layer.classes[class].points.clone()),
                _ => None,
            };
            let generators = needed.map(|member| member.element.clone()).collect();
            Step { level, generators, order: Natural::new(p).pow(members.len() as u64), class }
        };
        let classes = own.chunk_by(|a, b| place(a).is_some() && place(a) == place(b));
        Steps::new(self.group.domain.clone(), classes.map(step).collect())
    }

    fn pass_translations(
        &mut self,
        index: usize,
        layer: &Abelian,
        is_wanted: bool,
        run: &mut Run,
    ) -> Result<()> {
        let (level, space, prime) =
            (&self.group.domain.levels[index], layer.space, layer.space.field.prime());
        let Sifter { residue, scratch } = &mut self.sifter;
        let others = self.members.iter_mut().filter(|member| member.prime != prime && moves(member, level));
        let mut others: Buf<&mut Member> = others.collect();
        let mut section = Buf::filled(level.nodes() as usize, 0);
        let mut sums = section.clone();
        // Each member normalises the later ones, so the average over its powers is still fixed by those.
        for member in others.iter().rev() {
            run.poll()?;
            residue.premultiply(&member.element, 1);
            let (nodes, share) = (moved_nodes(level, residue), space.field.inverse(member.prime % prime));
            for &node in nodes.iter().paced() {
                (0..member.prime).paced().fold(level.point(node, section[node as usize]), |point, _| {
                    let (node, child) = level.split(point);
                    sums[node as usize] = space.add_multiple(sums[node as usize], child, share);
                    residue.image(point)
                });
            }
            nodes.iter().for_each(|&node| section[node as usize] = std::mem::take(&mut sums[node as usize]));
            residue.premultiply(&member.element, -1);
        }
        for member in &mut others {
            run.poll()?;
            residue.premultiply(&member.element, 1);
            let mut excess = Entries::new();
            for node in moved_nodes(level, residue) {
                let (target, child) = level.split(residue.image(level.point(node, section[node as usize])));
                Level::push_vector(
                    space,
                    target,
                    space.difference(section[target as usize], child),
                    &mut excess,
                );
            }
            // The translation leads to the image of the section, which the inverse takes back.
            residue.premultiply(&member.element, -1);
            if !excess.is_empty() {
                residue.premultiply(&member.element, -1);
                if !layer.clear(&excess, residue, scratch).is_empty() {
                    fail!(Internal, "an average is not fixed modulo its layer");
                }
                member.element = residue.take();
            }
        }
        let rows = layer.rows.iter().filter(|_| is_wanted);
        drop(others);
        self.members.extend(rows.map(|row| Member {
            element: row.clone(),
            prime,
            level: index,
            class: None,
        }));
        Ok(())
    }

    fn pass_classes(
        &mut self,
        index: usize,
        layer: &Perfect,
        prime: u32,
        local: &mut dyn LocalSylow,
        run: &mut Run,
    ) -> Result<()> {
        let level = &self.group.domain.levels[index];
        let frame = Frame::new(layer, level, run)?;
        let mut edges = self.edges(layer, level, &frame, run)?;
        local.enter(&frame.generators);
        let placed = place_classes(&mut edges, layer.classes.len(), frame.len(), local, run)?;
        let Sifter { residue, scratch } = &mut self.sifter;
        // An element of the kernel, from the numbering of its orbit to that of the leader of its class.
        let on_leader = |class: usize, pairs: &[(u32, u32)]| {
            let renamed = pairs.iter().map(|&(x, y)| (placed[class].1.image(x), placed[class].1.image(y)));
            Sparse::from_pairs(renamed.filter(|pair| pair.0 < level.size))
        };
        for own in edges.chunk_by(|a, b| a.member == b.member) {
            let member = &mut self.members[own[0].member].element;
            residue.premultiply(member, 1);
            for edge in own.iter().filter(|edge| !edge.map.is_identity()) {
                let excess = Sparse::of(&local.excess(placed[edge.from].0, &edge.map, run)?);
                layer.undo(edge.from, on_leader(edge.from, excess.pairs()).pairs(), residue, scratch);
            }
            *member = residue.take();
        }
        let mut sequences = Buf::new();
        for (class, &(choice, _)) in placed.iter().enumerate() {
            run.poll()?;
            while sequences.len() <= choice {
                sequences.push(sequence(frame.len(), local.within_kernel(sequences.len()), run)?);
            }
            for (element, is_needed) in &sequences[choice] {
                layer.undo(class, on_leader(class, element.pairs()).pairs(), residue, scratch);
                self.members.push(Member {
                    element: residue.take(),
                    prime,
                    level: index,
                    class: Some((class, *is_needed)),
                });
            }
        }
        Ok(())
    }

    /// What each member does with each class that it touches.
    fn edges(&mut self, layer: &Perfect, level: &Level, frame: &Frame, run: &mut Run) -> Result<Buf<Edge>> {
        let (residue, mut edges) = (&mut self.sifter.residue, Buf::new());
        for (index, member) in self.members.iter().enumerate().filter(|(_, member)| moves(member, level)) {
            run.poll()?;
            residue.premultiply(&member.element, 1);
            let nodes = moved_nodes(level, residue);
            let mut classes: Buf<usize> =
                nodes.iter().map(|&node| layer.locate(level.point(node, 0), level).0).collect();
            classes.sort_and_dedup();
            for from in classes {
                let (to, map) = frame.map(layer, level, from, |x| residue.image(x));
                edges.push(Edge { member: index, from, to, map });
            }
            residue.premultiply(&member.element, -1);
        }
        Ok(edges)
    }
}

struct Edge {
    member: usize,
    from: usize,
    to: usize,
    map: Perm,
}

/// Numbers the frames of each orbit of classes as images of its first, and rewrites the edges in those
/// numbers. Returns for each class the Sylow subgroup of its orbit, and the map from the first frame.
fn place_classes(
    edges: &mut [Edge],
    classes: usize,
    degree: usize,
    local: &mut dyn LocalSylow,
    run: &mut Run,
) -> Result<Buf<(usize, Perm)>> {
    let mut leaving = Buf::filled(classes, Buf::new());
    edges.iter().enumerate().paced().for_each(|(index, edge)| leaving[edge.from].push(index));
    let mut placed: Buf<Option<(usize, Perm)>> = Buf::filled(classes, None);
    for first in 0..classes {
        if placed[first].is_some() {
            continue;
        }
        placed[first] = Some((0, Perm::identity(degree)));
        let (mut orbit, mut done, mut induced) = (Buf::filled(1, first), 0, Buf::new());
        while let Some(&class) = orbit.get(done) {
            for &index in &leaving[class] {
                run.poll()?;
                let edge = &mut edges[index];
                let onward = &placed[class].as_ref().expect("it was reached").1 * &edge.map;
                let (_, there) = placed[edge.to].get_or_insert_with(|| {
                    orbit.push(edge.to);
                    (0, onward.clone())
                });
                edge.map = &onward * &there.inverse();
                induced.extend((!edge.map.is_identity()).then(|| edge.map.clone()));
            }
            done += 1;
        }
        let choice = local.choose(&induced, run)?;
        orbit.iter().for_each(|&class| placed[class].as_mut().expect("it was reached").0 = choice);
    }
    Ok(placed.into_iter().flatten().collect())
}

/// A polycyclic sequence of a p-group, with the members marked that generate it.
fn sequence(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Buf<(Sparse, bool)>> {
    let Some(layers) = Layers::new(degree, generators, 0, run)? else {
        fail!(Internal, "a p-group has no layers")
    };
    let steps = layers.steps();
    let mut sequence: Buf<_> =
        steps.list.iter().map(|step| (steps.domain.project(&step.generators[0]), false)).collect();
    steps.needed(run)?.iter().for_each(|&index| sequence[index].1 = true);
    Ok(sequence)
}
