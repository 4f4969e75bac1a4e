//! The classes of a group with few elements for its degree, from a list of all their base images.
//!
//! The elements are numbered in the order in which multiplying by generators from the right reaches
//! them. That gives each product `eg` of an element and a generator; and the product `ge` too, as
//! `g(eh) = (ge)h`. Conjugation by `g` takes `ge` to `eg`, so the classes are what these pairs connect.
//! No permutation is multiplied, and a representative is made only when it is asked for.

use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::{NONE, Numbering, UnionFind};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, fail, room, spend};

/// The most elements that are listed. They take about a gigabyte and some seconds.
const MOST_ELEMENTS: u64 = 1 << 25;
/// The words of 32 bits that an element takes, beside one for each base point and each generator.
const WORDS_PER_ELEMENT: usize = 8;
/// The list takes at most the free memory divided by this.
const ROOM_SHARE: usize = 2;
/// A power is followed on the base points if its exponent is at most the degree divided by this. It
/// estimates how much dearer a point is on its own than in a product.
const DEGREE_PER_EXPONENT: usize = 16;

/// Every element of a group, with its class.
pub struct Enumerated {
    chain: Chain,
    /// The base images of each element; the identity is first.
    elements: Numbering,
    /// By element: its class.
    class: Buf<u32>,
    /// By class: its first element, and its size.
    classes: Buf<(u32, u32)>,
}

impl Enumerated {
    /// The classes, unless the elements are too many to list.
    pub fn new(chain: &Chain, run: &mut Run) -> Result<Option<Enumerated>> {
        let (base, generators) = (chain.base(), chain.generators());
        let bytes = size_of::<u32>() * (WORDS_PER_ELEMENT + base.len() + generators.len());
        let most = MOST_ELEMENTS.min((room() / ROOM_SHARE / bytes) as u64);
        let Some(order) = chain.order().to_u64().filter(|&order| order <= most) else { return Ok(None) };
        let (elements, right) = right_products(&base, generators, order as usize, run)?;
        let (mut sets, mut left) = (UnionFind::new(elements.len()), Buf::filled(elements.len(), 0));
        let row = |e: u32| &right[e as usize * generators.len()..][..generators.len()];
        for k in 0..generators.len() {
            let mut reached = 1;
            left[0] = row(0)[k];
            for e in 0..elements.len() as u32 {
                spend(generators.len());
                let ge = left[e as usize];
                for (h, &eh) in row(e).iter().enumerate() {
                    if eh == reached {
                        (left[eh as usize], reached) = (row(ge)[h], reached + 1);
                    }
                }
            }
            for (e, &ge) in (0..).zip(&left).paced() {
                sets.union(ge, row(e)[k]);
            }
        }
        let (mut class, mut classes) = (Buf::filled(elements.len(), NONE), Buf::new());
        for e in (0..elements.len() as u32).paced() {
            let root = sets.find(e);
            if class[root as usize] == NONE {
                class[root as usize] = classes.len() as u32;
                classes.push((e, sets.size(root) as u32));
            }
            class[e as usize] = class[root as usize];
        }
        Ok(Some(Enumerated { chain: chain.clone(), elements, class, classes }))
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    fn base_images(&self, i: usize) -> &[u32] {
        self.elements.list(self.classes[i].0 as usize)
    }

    pub fn representative(&self, i: usize) -> Perm {
        self.chain.member_with(self.base_images(i))
    }

    pub fn centralizer_order(&self, i: usize) -> Natural {
        Natural::new(self.elements.len() as u32 / self.classes[i].1)
    }

    fn class_with(&self, base_images: &[u32]) -> Result<usize> {
        match self.elements.find(base_images) {
            NONE => fail!(Internal, "a member has the base images of no element"),
            number => Ok(self.class[number as usize] as usize),
        }
    }

    pub fn class_of(&self, member: &Perm) -> Result<usize> {
        self.class_with(&self.chain.base_images(member))
    }

    /// The class of the powers of the elements of class `i`.
    pub fn class_of_power(&self, i: usize, exponent: i64, run: &mut Run) -> Result<usize> {
        if exponent.unsigned_abs() > (self.chain.degree() / DEGREE_PER_EXPONENT).max(2) as u64 {
            return self.class_of(&self.representative(i).pow(exponent, run)?);
        }
        let word = match exponent {
            0.. => self.chain.spell(self.base_images(i)),
            _ => self.chain.spell_inverse(self.base_images(i)),
        };
        let mut images = self.chain.base();
        for _ in 0..exponent.unsigned_abs() {
            spend(1 + word.len());
            word.iter().for_each(|letter| letter.map_points(&mut images));
        }
        self.class_with(&images)
    }
}

/// The base images of all `order` elements, and for each a row of its products with the generators.
fn right_products(
    base: &[u32],
    generators: &[Perm],
    order: usize,
    run: &mut Run,
) -> Result<(Numbering, Buf<u32>)> {
    let (mut elements, mut images) = (Numbering::new(base.len(), order), Buf::from(base));
    let (mut right, mut done) = (Buf::with_capacity(order * generators.len()), 0);
    elements.insert(base);
    while done < elements.len() {
        run.poll_at(done)?;
        for generator in generators {
            images.iter_mut().zip(elements.list(done)).for_each(|(image, &x)| *image = generator.image(x));
            right.push(elements.insert(&images));
        }
        if elements.len() > order {
            fail!(Internal, "a group of order {order} has more elements than that");
        }
        done += 1;
    }
    Ok((elements, right))
}
