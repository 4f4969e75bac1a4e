//! Jerrum's labelled branchings [Seress, 10.1]: all transversals in `n` permutations.

use crate::chain::Chain;
use crate::context::Run;
use crate::domain::{Subdomain, orbit, orbits};
use crate::error::{Result, fail};
use crate::memory::Buf;
use crate::perm::Perm;
use crate::watch::Pace;

/// The most moved points: even a small base takes `n^2` memory.
const MOST_POINTS: usize = 1 << 12;
/// An orbit and a list of labels that are both longer make too many Schreier generators.
const MANY: usize = 128;

/// The chain of the group that the permutations generate, which this method always proves.
pub fn labelled_branching(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let cells = orbits(degree, generators, run)?;
    let moved: Buf<u32> = cells.cells().paced().filter(|cell| cell.len() > 1).flatten().copied().collect();
    if moved.len() > MOST_POINTS {
        fail!(
            Precondition,
            "method: labelled-branching takes at most {MOST_POINTS} moved points, not {}",
            moved.len()
        );
    }
    let support = Subdomain::new(degree, &moved);
    let branching = Branching::new(moved.len(), &support.restrict_all(generators), run)?;
    let mut starts: Buf<u32> = branching.edges().map(|(parent, _)| parent).collect();
    starts.sort_and_dedup();
    let mut chain =
        Chain::with_base_points(degree, &starts.iter().map(|&i| moved[i as usize]).collect::<Buf<_>>());
    // From the bottom up, a label that keeps its base point within the orbit so far is redundant.
    for (index, &start) in starts.iter().enumerate().rev() {
        for (_, label) in branching.edges().filter(|&(parent, _)| parent == start) {
            if chain.levels()[index].position(moved[label.image(start) as usize]).is_none() {
                chain.add_at(index, support.lift(label), run)?;
            }
        }
    }
    chain.close(run)?;
    Ok(chain)
}

/// Those of the elements that are not shown to lie in the group of the ones kept before them. What
/// sifts through a chain is a member, complete or not, so they generate the same group.
fn without_redundant(degree: usize, elements: Buf<Perm>, run: &mut Run) -> Result<Buf<Perm>> {
    let (mut chain, mut kept) = (Chain::trivial(degree), Buf::new());
    for element in elements {
        if !chain.contains(&element, run)? {
            kept.push(element);
            chain.saturate_from(&kept, None, 4, run)?;
        }
    }
    Ok(kept)
}

/// The edge into a point `k`, from a smaller point `j`.
struct Edge {
    parent: u32,
    /// It fixes the points below `j`, and takes `j` to `k`.
    label: Perm,
}

/// A forest on the points. It represents a group for the base `0, 1, 2, ...` if each basic orbit
/// is the base point with its descendants.
struct Branching {
    edges: Buf<Option<Edge>>,
    /// For each point, the product of the labels from its root, and the inverse. They are made
    /// when first needed, and dropped when an edge above changes.
    paths: Buf<Option<[Perm; 2]>>,
}

impl Branching {
    /// The branching that represents the group, from the top down [Seress, Theorem 10.1.3]. Before
    /// step `i`, it represents the transversals of the points below `i`, and the labels of the
    /// edges from `i` and later points generate their stabiliser.
    fn new(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Branching> {
        let mut branching =
            Branching { edges: (0..degree).map(|_| None).collect(), paths: Buf::filled(degree, None) };
        for generator in generators {
            branching.insert(generator.clone(), 0, run)?;
        }
        for point in 0..degree as u32 {
            run.report("labelled branching", point as usize, degree)?;
            if branching.edges().any(|(parent, _)| parent == point) {
                branching.stabilize(point, run)?;
            }
        }
        Ok(branching)
    }

    /// The start and the label of each edge. The labels are strong generators.
    fn edges(&self) -> impl Iterator<Item = (u32, &Perm)> {
        self.edges.iter().flatten().map(|edge| (edge.parent, &edge.label))
    }

    fn parent(&self, point: u32) -> Option<u32> {
        self.edges[point as usize].as_ref().map(|edge| edge.parent)
    }

    /// Makes the whole orbit of a point its children, then inserts the Schreier generators.
    fn stabilize(&mut self, point: u32, run: &mut Run) -> Result<()> {
        let degree = self.edges.len();
        let mut generators: Buf<Perm> =
            self.edges().filter(|&(parent, _)| parent >= point).map(|(_, label)| label.clone()).collect();
        if generators.len().min(orbit(degree, &generators, point, run)?.len()) > MANY {
            generators = without_redundant(degree, generators, run)?;
        }
        let (mut transversal, mut inverses) =
            (Buf::filled(1, Perm::identity(degree)), Buf::filled(degree, None));
        inverses[point as usize] = Some(Perm::identity(degree));
        let mut done = 0;
        while done < transversal.len() {
            run.poll()?;
            for generator in &generators {
                let image = generator.image(transversal[done].image(point)) as usize;
                if inverses[image].is_none() {
                    let label = &transversal[done] * generator;
                    inverses[image] = Some(label.inverse());
                    self.edges[image] = Some(Edge { parent: point, label: label.clone() });
                    transversal.push(label);
                }
            }
            done += 1;
        }
        self.paths.fill(None);
        for representative in &transversal {
            for generator in &generators {
                let mut schreier = representative * generator;
                schreier *= inverses[schreier.image(point) as usize].as_ref().expect("the orbit is closed");
                self.insert(schreier, point + 1, run)?;
            }
        }
        Ok(())
    }

    /// Changes the edges from `first` and later points so that their labels generate `perm` too,
    /// which fixes the points before. Every change shortens the edge into some point, so it ends.
    fn insert(&mut self, mut perm: Perm, first: u32, run: &mut Run) -> Result<()> {
        while let Some(from) = perm.first_moved() {
            run.poll()?;
            let to = perm.image(from);
            let ancestors = std::iter::successors(Some(to), |&point| self.parent(point));
            let top = ancestors.take_while(|&point| point >= from).last().expect("the image is later");
            if top != to {
                self.make_path(to, run)?;
                let path = |point: u32| self.paths[point as usize].as_ref().expect("the path was made");
                perm *= &path(to)[1];
                perm *= &path(top)[0];
            }
            if top != from {
                match self.replace_edge(top, Edge { parent: from, label: perm }) {
                    Some(old) if old.parent >= first => perm = old.label,
                    _ => break,
                }
            }
        }
        Ok(())
    }

    fn replace_edge(&mut self, point: u32, edge: Edge) -> Option<Edge> {
        self.paths[point as usize] = None;
        for later in point + 1..self.edges.len() as u32 {
            if self.parent(later).is_some_and(|parent| self.paths[parent as usize].is_none()) {
                self.paths[later as usize] = None;
            }
        }
        self.edges[point as usize].replace(edge)
    }

    /// Makes the products along the paths to a point and to its ancestors.
    fn make_path(&mut self, point: u32, run: &mut Run) -> Result<()> {
        let ancestors = std::iter::successors(Some(point), |&point| self.parent(point));
        let missing: Buf<u32> = ancestors.take_while(|&point| self.paths[point as usize].is_none()).collect();
        for &point in missing.iter().rev() {
            run.poll()?;
            let path = match &self.edges[point as usize] {
                Some(Edge { parent, label }) => {
                    &self.paths[*parent as usize].as_ref().expect("made before")[0] * label
                }
                None => Perm::identity(self.edges.len()),
            };
            let inverse = path.inverse();
            self.paths[point as usize] = Some([path, inverse]);
        }
        Ok(())
    }
}
