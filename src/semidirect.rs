//! The semidirect product of two groups, from the automorphisms that the generators of the second give.
//!
//! A *copy* is a transitive action of the normal subgroup N. An automorphism α turns a copy ρ into the action
//! n ↦ ρ(α(n)), and the copies are closed under that, up to isomorphism. So for each copy there is a bijection t
//! from some copy onto it with t(x^n) = t(x)^α(n), and together these are a permutation that conjugates N as α does.
//!
//! Each t is made unique. If only the identity commutes with a copy, then an isomorphism is unique anyway.
//! Otherwise it must keep the point 0, and two copies count as one only if some isomorphism does so. Hence α ↦ t is a
//! homomorphism, and it is injective since the copies are faithful for N. The generators of the complement H
//! therefore map to automorphisms by a homomorphism exactly if they map to their permutations by one, which is
//! checked. With the points of H beside the copies, the action is faithful: an element nh of the kernel has h = 1
//! there, and then n = 1 on the copies.

use crate::group::{Action, Group, Homomorphism, smaller_degree};
use crate::perm::{MAX_DEGREE, Perm};
use crate::presentation::Program;
use crate::runtime::{Buf, Map, Pace, Result, Run, fail, spend};
use crate::{subgroups, words};

/// A product with an order of at most this many bits is always brought to a smaller degree, since its chains
/// cost little; the value is an estimate.
const SMALL_ORDER_BITS: f64 = 128.0;

/// The product whose generators are those of `normal` and then those of `complement`. Conjugation by generator
/// `j` of that maps generator `i` of `normal` to `images[j * count + i]`, where `count` is their number.
pub fn semidirect_product(
    normal: &Group,
    complement: &Group,
    images: &[Perm],
    run: &mut Run,
) -> Result<Group> {
    let count = normal.generators().len();
    for (j, images) in images.chunks(count.max(1)).enumerate() {
        require_automorphism(normal, images, j, run)?;
    }
    let program = words::writer(normal, run)?.program(images, run)?;
    let copies = Copies::of(normal, &program, complement.generators().len(), run)?;
    let (on_copies, twists) = (Action::sum(&copies.actions, count, run)?, copies.twists());
    let (split, degree) = (on_copies.degree, on_copies.degree + complement.degree());
    if Homomorphism::checked(complement, split, twists.clone(), run)?.is_none() {
        fail!(Precondition, "images: the automorphisms break a relation of the generators of the complement");
    }
    let beside = |left: &Perm, right: Option<&Perm>| {
        let right = (0..complement.degree() as u32).map(|x| split as u32 + right.map_or(x, |h| h.image(x)));
        Perm::from_iter(degree, left.images().chain(right))
    };
    let of_complement = twists.iter().zip(complement.generators()).map(|(twist, h)| beside(twist, Some(h)));
    let generators = on_copies.images.iter().map(|n| beside(n, None)).chain(of_complement).collect();
    let order = normal.proven_order(run)? * complement.proven_order(run)?;
    let is_small = order.log2() <= SMALL_ORDER_BITS;
    let mut product = Group::with_known_order(degree, generators, order, run);
    if is_small || split > normal.degree() {
        product = smaller_degree(&product, run)?.image().clone();
    }
    if product.degree() > run.degree_limit() {
        return too_large(run);
    }
    Ok(product)
}

fn too_large<T>(run: &Run) -> Result<T> {
    fail!(
        Limit,
        "the product would have more points than the degree limit of {}",
        run.degree_limit().min(MAX_DEGREE)
    )
}

/// Refuses the images under generator `j` of the complement, unless they define an automorphism.
fn require_automorphism(normal: &Group, images: &[Perm], j: usize, run: &mut Run) -> Result<()> {
    let name = format!("images: under generator {j} of the complement");
    for (i, image) in images.iter().enumerate() {
        if !normal.has(image, run)? {
            fail!(Precondition, "{name}, the image of generator {i} is not in the normal subgroup");
        }
    }
    let Some(map) = Homomorphism::checked(normal, normal.degree(), images.into(), run)? else {
        fail!(Precondition, "{name}, they break a relation of the generators of the normal subgroup");
    };
    if map.image().proven_order(run)? != normal.proven_order(run)? {
        fail!(Precondition, "{name}, they generate a proper subgroup of the normal subgroup");
    }
    Ok(())
}

/// Copies that are closed under the automorphisms. Each is numbered as [`numbering`] does from its point 0.
#[derive(Default)]
struct Copies {
    actions: Buf<Action>,
    /// The first point of each copy.
    starts: Buf<u32>,
    degree: usize,
    /// The copy that has these images of the generators.
    index: Map<Buf<Perm>, usize>,
    /// For each automorphism, the point that goes to each point.
    preimages: Buf<Buf<u32>>,
}

impl Copies {
    /// The copies that the orbits lead to, or the regular one if that is smaller. The outputs of the program are
    /// the images of the generators under `count` automorphisms.
    fn of(normal: &Group, program: &Program, count: usize, run: &mut Run) -> Result<Copies> {
        let limit = run.degree_limit().min(MAX_DEGREE / 2);
        let order = normal.proven_order(run)?.to_u64().and_then(|order| usize::try_from(order).ok());
        let order = order.filter(|&order| order <= limit);
        let close = |group: &Group, most: usize, run: &mut Run| {
            let orbits =
                Action { degree: group.degree(), images: group.generators().into() }.constituents(run)?;
            Copies::closure(&orbits, program, count, most, run)
        };
        if let Some(copies) = close(normal, normal.degree().min(order.unwrap_or(limit)), run)? {
            return Ok(copies);
        }
        if let Some(copies) = close(smaller_degree(normal, run)?.image(), order.unwrap_or(limit), run)? {
            return Ok(copies);
        }
        if order.is_none() {
            return too_large(run);
        }
        let regular = subgroups::coset_action(normal, &Group::trivial(normal.degree()), run)?;
        close(regular.image(), limit, run)?.map_or_else(|| too_large(run), Ok)
    }

    /// The closure of some transitive actions, unless it has more than `most` points.
    fn closure(
        orbits: &[Action],
        program: &Program,
        count: usize,
        most: usize,
        run: &mut Run,
    ) -> Result<Option<Copies>> {
        let (mut copies, mut next) =
            (Copies { preimages: Buf::filled(count, Buf::new()), ..Copies::default() }, 0);
        for orbit in orbits {
            let own = renumbered(&orbit.images, &numbering(&orbit.images, 0));
            let is_rigid = (1..orbit.degree as u32).all(|start| !Matcher::new(&own).maps_onto(&own, start));
            copies.place(&own, is_rigid, run)?;
            while next < copies.actions.len() {
                if copies.degree > most {
                    return Ok(None);
                }
                let (Action { degree, images }, start) = (&copies.actions[next], copies.starts[next]);
                let twisted = program.on_perms(*degree, images, run)?;
                for (j, twisted) in twisted.chunks(own.len()).enumerate() {
                    let (copy, points) = copies.place(twisted, is_rigid, run)?;
                    copies.preimages[j].resize(start as usize + points.len(), 0);
                    for (from, &to) in (copies.starts[copy]..).zip(&points).paced() {
                        copies.preimages[j][(start + to) as usize] = from;
                    }
                }
                next += 1;
            }
        }
        Ok(Some(copies))
    }

    /// The copy that a transitive action counts as, which may be new, and the point of the action for each of its
    /// points. The action is rigid if only the identity commutes with it.
    fn place(&mut self, action: &[Perm], is_rigid: bool, run: &mut Run) -> Result<(usize, Buf<u32>)> {
        let degree = action[0].degree();
        if is_rigid {
            for (copy, known) in self.actions.iter().enumerate().filter(|(_, known)| known.degree == degree) {
                run.poll()?;
                let mut matcher = Matcher::new(&known.images);
                if let Some(start) = (0..degree as u32).find(|&start| matcher.maps_onto(action, start)) {
                    return Ok((copy, numbering(action, start)));
                }
            }
        }
        let points = numbering(action, 0);
        let images = renumbered(action, &points);
        let copy = *self.index.entry(images.clone()).or_insert(self.actions.len());
        if copy == self.actions.len() {
            self.actions.push(Action { degree, images });
            self.starts.push(self.degree as u32);
            self.degree += degree;
        }
        Ok((copy, points))
    }

    /// The permutation of all the points for each automorphism.
    fn twists(&self) -> Buf<Perm> {
        self.preimages
            .iter()
            .map(|list| Perm::from_iter(self.degree, list.iter().copied()).inverse())
            .collect()
    }
}

/// The points of a transitive action in the order in which a breadth-first search from one of them finds them.
fn numbering(action: &[Perm], start: u32) -> Buf<u32> {
    let (mut points, mut seen) = (Buf::filled(1, start), Buf::filled(action[0].degree(), false));
    seen[start as usize] = true;
    for next in 0..seen.len() {
        spend(action.len());
        for generator in action {
            let image = generator.image(points[next]);
            if !std::mem::replace(&mut seen[image as usize], true) {
                points.push(image);
            }
        }
    }
    points
}

/// The action in which `points[i]` is called `i`.
fn renumbered(action: &[Perm], points: &[u32]) -> Buf<Perm> {
    let names = Perm::from_iter(points.len(), points.iter().copied()).inverse();
    action.iter().map(|generator| generator.conjugate(&names)).collect()
}

/// Tests for isomorphisms from a copy. A test ends at the first edge that does not match.
struct Matcher<'a> {
    copy: &'a [Perm],
    /// The images of the copy's first points.
    images: Buf<u32>,
}

impl<'a> Matcher<'a> {
    fn new(copy: &'a [Perm]) -> Self {
        Matcher { copy, images: Buf::new() }
    }

    /// Whether an isomorphism onto a transitive action of the same degree maps the point 0 to `start`.
    fn maps_onto(&mut self, action: &[Perm], start: u32) -> bool {
        self.images.clear();
        self.images.push(start);
        (0..self.copy[0].degree()).all(|point| {
            spend(action.len());
            self.copy.iter().zip(action).all(|(own, other)| {
                let (next, image) = (own.image(point as u32) as usize, other.image(self.images[point]));
                if next == self.images.len() {
                    self.images.push(image);
                }
                self.images[next] == image
            })
        })
    }
}
