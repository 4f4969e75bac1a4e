//! The construction of Sarawagi, Cooperman and Finkelstein for groups that are primitive on each orbit [section 3].
//!
//! It fixes the points of one orbit after another, and sifts nothing. The Schreier generators of each stabiliser are
//! replaced by few products [Theorem 3.15]: some random subproducts generate a subgroup that only a short chain
//! separates from the stabiliser [Lemma 3.16], and short subproducts bridge any such chain [Theorem 3.3]. The paper's
//! bound on that chain is `5 log^2 n` and more for each orbit. Here it is taken to be `log n`, and the chain of the
//! group is tested or proven at the end.

use super::complete_probably;
use crate::blackbox::random_subproduct;
use crate::blackbox::short::Round;
use crate::chain::{Chain, Verifier};
use crate::domain::{Label, Partition, Subdomain, Tree, is_primitive, orbits};
use crate::perm::{Perm, PermTable};
use crate::runtime::{Buf, Pace, Result, Run, room};

/// The error that a reduction is given. Its bound is far from sharp, and the end mends what is lost.
const REDUCTION_ERROR: f64 = 0.9;
/// A transversal is written out up to this size, or a quarter of the free memory. Each element is used many times.
const MOST_TABLE_BYTES: usize = 1 << 28;

/// Whether the group is primitive on each of its orbits.
pub fn has_primitive_orbits(generators: &[Perm], orbits: &Partition, run: &mut Run) -> Result<bool> {
    for orbit in orbits.cells().paced().filter(|orbit| orbit.len() > 3) {
        if !is_primitive(orbit.len(), &Subdomain::new(orbits.degree(), orbit).restrict_all(generators), run)?
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A chain of the group that the permutations generate, which is incomplete with probability at most `error`.
pub fn reduced_generators(degree: usize, generators: &[Perm], error: f64, run: &mut Run) -> Result<Chain> {
    let mut chain = descend(degree, generators, run)?;
    for generator in generators {
        chain.absorb(generator.clone(), run)?;
    }
    if error > 0.0 {
        complete_probably(&mut chain, generators, error, run)?;
    } else {
        chain.close(run)?;
        Verifier::default().complete(&mut chain, run)?;
    }
    Ok(chain)
}

/// The chain that the paper's procedure gives, which is likely to be complete.
pub(super) fn descend(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let whole = orbits(degree, generators, run)?;
    let (mut base, mut strong) = (Buf::new(), Buf::new());
    let mut group = reduce(&Schreier { tree: Tree::new(degree, 0), generators, whole: true }, &whole, run)?;
    for orbit in whole.cells().paced().filter(|orbit| orbit.len() > 1) {
        // The stabiliser of a point of a large orbit is faithful on its shortest suborbit [Corollary 3.12].
        let mut points = Buf::filled(1, orbit[0]);
        let mut next = 0;
        while let Some(&point) = points.get(next) {
            run.report("reducing Schreier generators", base.len(), 0)?;
            if group.iter().any(|g| g.image(point) != point) {
                let tree = transversal(point, &group, &mut strong, run)?;
                let moved = orbits(degree, &group, run)?;
                group = reduce(&Schreier { tree, generators: &group, whole: false }, &moved, run)?;
                base.push(point);
            }
            if next == 0 {
                let suborbits = orbits(degree, &group, run)?;
                let within = orbit.iter().paced().map(|&x| suborbits.cell(suborbits.cell_of(x)));
                let shortest = within.filter(|cell| cell.len() > 1).min_by_key(|cell| cell.len());
                points.extend(shortest.into_iter().flatten().chain(orbit).copied());
            }
            next += 1;
        }
    }
    Chain::from_strong_generators(degree, &base, &strong, run)
}

/// The tree of a point's orbit, on the few random subproducts that it takes [Lemma 3.2(ii)]. They are strong generators.
fn transversal(point: u32, generators: &[Perm], strong: &mut Buf<Perm>, run: &mut Run) -> Result<Tree> {
    let degree = generators[0].degree();
    let (mut tree, length) =
        (Tree::new(degree, point), crate::domain::orbit(degree, generators, point, run)?.len());
    while tree.len() < length {
        let subproduct = random_subproduct(degree, generators, run)?;
        if !tree.is_closed_under(&subproduct, run)? {
            strong.push(subproduct.clone());
            tree.grow([Label::new(subproduct)], run)?;
        }
    }
    if length.saturating_mul(PermTable::row_bytes(degree)) <= MOST_TABLE_BYTES.min(room() / 4) {
        tree.write_out(run)?;
    }
    Ok(tree)
}

/// The Schreier generators of a tree, which are never all held.
struct Schreier<'a> {
    tree: Tree,
    generators: &'a [Perm],
    /// Whether the list is the generators themselves, and the tree stands for nothing.
    whole: bool,
}

impl Schreier<'_> {
    /// Multiplies a product by the Schreier generator of this position and this element of the group.
    fn append(&self, product: &mut Perm, position: usize, element: &Perm, run: &mut Run) -> Result<()> {
        if position > 0 {
            *product *= &self.tree.transversal(position, run)?;
        }
        *product *= element;
        if !self.whole {
            let position = self.tree.position(product.image(self.tree.root())).expect("the orbit is closed");
            self.tree.strip(product, position, run)?;
        }
        run.poll()
    }
}

/// Few generators of the group of the list, whose orbits lie in these.
fn reduce(list: &Schreier, orbits: &Partition, run: &mut Run) -> Result<Buf<Perm>> {
    let (degree, width) = (orbits.degree(), list.generators.len());
    let length: usize =
        orbits.cells().paced().map(|orbit| orbit.len().next_power_of_two().ilog2() as usize).sum();
    let (count, subproducts) = (list.tree.len().saturating_mul(width), degree.max(2).ilog2() as usize);
    let mut few = Buf::new();
    let mut keep = |product: Perm| few.extend(Some(product).filter(|product| !product.is_identity()));
    let by_index = |product: &mut Perm, index: usize, run: &mut Run| {
        list.append(product, index / width, &list.generators[index % width], run)
    };
    if count <= subproducts.saturating_add(Round::total(length, REDUCTION_ERROR)) {
        for index in 0..count {
            let mut product = Perm::identity(degree);
            by_index(&mut product, index, run)?;
            keep(product);
        }
        return Ok(few);
    }
    // A random Schreier subproduct avoids a proper subgroup with probability 1/4, at less cost [Lemma 3.2(iii)].
    for _ in 0..subproducts {
        let (mut product, element) =
            (Perm::identity(degree), random_subproduct(degree, list.generators, run)?);
        for position in 0..list.tree.len() {
            if list.whole || run.coin() {
                list.append(&mut product, position, &element, run)?;
            }
        }
        keep(product);
    }
    for round in Round::all(length, REDUCTION_ERROR) {
        for _ in 0..round.count {
            let (mut product, mut index) = (Perm::identity(degree), round.next_factor(0, run));
            while index < count {
                by_index(&mut product, index, run)?;
                index = round.next_factor(index + 1, run);
            }
            keep(product);
        }
    }
    Ok(few)
}
