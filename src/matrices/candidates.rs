//! Vectors that are likely to have short orbits, and a guess at the length of an orbit.
//!
//! A random element fixes on average one point of each orbit. So its eigenspaces are likely to hold a line of
//! any short orbit, and so is the intersection of two of them; this is the idea of Murray and O'Brien.
//! Nothing here bears on whether an answer is right.

use super::domain::Domain;
use super::index::tag;
use super::map::Map;
use super::mixer::Mixer;
use super::ring::{LARGE_PRIME, Ring, balanced};
use super::square::{Entries, Squares, entries_of};
use crate::algebra::{Field, Matrix, Subspace, Vector};
use crate::runtime::{self, Buf, Result, Run, spend};

// These thresholds only weigh the time of the search against the degree that it finds. They are estimates, and
// the `matrices` benchmark depends on them.
/// The random elements that a walk chooses among.
const WALKERS: usize = 4;
/// The returns to a known point that end a walk. An orbit of n points takes about `sqrt(2 * RETURNS * n)` steps.
const RETURNS: usize = 12;
/// The generators whose eigenspaces are tried.
const GENERATORS_TRIED: usize = 8;
/// The earlier eigenspaces that a new one is intersected with.
const INTERSECTED: usize = 32;
/// The vectors that are tried from one subspace.
const VECTORS_TRIED: usize = 2;

pub struct Candidates {
    field: Field,
    is_rational: bool,
    mixer: Mixer,
    /// The generators that have not been looked at.
    untried: Buf<Matrix>,
    /// Matrices whose kernels are eigenspaces.
    singular: Buf<Matrix>,
    /// Bases of eigenspaces and of their intersections.
    subspaces: Buf<Buf<Vector>>,
    domain: Domain,
    walkers: Buf<Map>,
    steps_taken: usize,
}

impl Candidates {
    /// The ring is a field or the integers, and there is a generator. Walks are on vectors up to `scalars`.
    pub fn new(squares: Squares, scalars: u32, generators: &[Entries], run: &mut Run) -> Result<Candidates> {
        let field = squares.ring.residue_field();
        let mut untried: Buf<Matrix> =
            generators.iter().map(|matrix| squares.matrix_over(field, matrix)).collect();
        let (mut mixer, domain) =
            (Mixer::new(&untried, run)?, Domain::classes(squares.over(Ring::of_field(field)), scalars));
        let walkers = (0..WALKERS).map(|_| Ok(Map::new(&domain.space, &entries_of(&mixer.next(run)?))));
        let walkers = walkers.collect::<Result<_>>()?;
        untried.truncate(GENERATORS_TRIED);
        let (is_rational, singular, subspaces) = (squares.ring.size().is_none(), Buf::new(), Buf::new());
        Ok(Candidates {
            field,
            is_rational,
            mixer,
            untried,
            singular,
            subspaces,
            domain,
            walkers,
            steps_taken: 0,
        })
    }

    /// Looks at this many random elements and as many generators, for eigenvalues outside an invariant subspace.
    pub fn look_further(&mut self, count: usize, span: &Subspace, run: &mut Run) -> Result<()> {
        for _ in 0..count {
            for element in self.untried.pop().into_iter().chain([self.mixer.next(run)?]) {
                let singular = match self.is_rational {
                    true => {
                        [1, LARGE_PRIME - 1].map(|value| element.less_scalar(value)).into_iter().collect()
                    }
                    false => element.singular_values(span, run)?,
                };
                singular.into_iter().try_for_each(|matrix| self.add_kernel(matrix, span, run))?;
            }
        }
        Ok(())
    }

    /// Notes the kernel of a matrix, and what is left of it in as many earlier kernels as leave something
    /// outside a span.
    fn add_kernel(&mut self, singular: Matrix, span: &Subspace, run: &mut Run) -> Result<()> {
        let (kernel, d) = (singular.nullspace(run)?, singular.rows().len());
        if kernel.is_empty() || kernel.len() == d {
            return Ok(());
        }
        let mut common = Matrix::from_rows(self.field, d, kernel.clone());
        run.shuffle(&mut self.singular)?;
        self.singular.truncate(INTERSECTED);
        for other in &self.singular {
            let size = common.rows().len();
            if size == 1 {
                break;
            }
            let relations = common.mul(other, run)?.nullspace(run)?;
            if (1..size).contains(&relations.len()) {
                let smaller = Matrix::from_rows(self.field, size, relations).mul(&common, run)?;
                if !smaller.rows().iter().all(|vector| span.contains(vector)) {
                    common = smaller;
                }
            }
        }
        if common.rows().len() < kernel.len() {
            self.subspaces.push(common.rows().into());
        }
        self.subspaces.push(kernel);
        self.singular.push(singular);
        Ok(())
    }

    /// Some vectors of each subspace that are outside a span.
    pub fn outside(&mut self, span: &Subspace) -> Buf<Entries> {
        let mut seeds = Buf::new();
        for basis in &mut self.subspaces {
            while basis.last().is_some_and(|vector| span.contains(vector)) {
                basis.pop();
            }
            for vector in basis.iter().rev().take(VECTORS_TRIED).filter(|vector| !span.contains(vector)) {
                let mut vector = vector.clone();
                vector.scale(self.field.inverse(vector.trailing().map_or(1, |lead| lead.1)));
                seeds.extend(if self.is_rational {
                    integral(&vector)
                } else {
                    Some(vector.entries().map(i64::from).collect())
                });
            }
        }
        seeds
    }

    /// The steps after which a random walk from a vector has often returned, if they are at most `most`.
    pub fn walk(&mut self, seed: &[i64], most: usize, run: &mut Run) -> Option<usize> {
        self.domain.expect_images(self.steps_taken);
        let residues: Entries =
            seed.iter().map(|entry| entry.rem_euclid(self.field.order().into())).collect();
        let (mut object, mut blank) = (self.domain.object(&residues)?, self.domain.blank());
        let (mut seen, mut returns) = (runtime::Map::<u64, ()>::default(), 0);
        seen.reserve(most / 2);
        for step in 0..most {
            // A walk that is to return often enough would have done so three times by now.
            if step == most / 2 && returns == 0 {
                break;
            }
            spend(seed.len());
            self.steps_taken += 1;
            returns += usize::from(seen.insert(tag(&object), ()).is_some());
            if returns == RETURNS {
                return Some(step);
            }
            let image = self.domain.image(&self.walkers[run.below(WALKERS)], &object, &mut blank)?;
            object.copy_from_slice(image);
        }
        None
    }
}

/// A multiple of a vector modulo the large prime that has small integer entries, if one is found. Each
/// denominator comes from Euclid's algorithm, stopped halfway.
fn integral(vector: &Vector) -> Option<Entries> {
    let (field, small) = (vector.field(), i64::from((LARGE_PRIME / 2).isqrt()));
    let mut multiple = 1;
    for entry in vector.entries() {
        let (mut above, mut below) =
            ((i64::from(LARGE_PRIME), 0i64), (i64::from(field.mul(entry, multiple)), 1i64));
        while below.0 > small {
            (above, below) = (below, (above.0 % below.0, above.1 - above.0 / below.0 * below.1));
        }
        multiple = Some(i64::from(multiple) * below.1.abs()).filter(|&multiple| multiple <= small)? as u32;
    }
    Some(vector.entries().map(|entry| balanced(field.mul(entry, multiple), LARGE_PRIME)).collect())
}
