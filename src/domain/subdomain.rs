//! A set of points, renumbered from 0, and permutations carried to it and back.

use super::NONE;
use crate::perm::{Perm, PermRef, Sparse};
use crate::runtime::{Buf, Map, Pace, spend};

/// An array finds the number of a point if it needs at most this many entries for each point. The
/// value is an estimate: it bounds the memory of many scattered sets by 64 bytes a point.
const MOST_SPREAD: usize = 16;
/// Among this many points, which fill a line of the cache, a scan is as quick as a hash.
const MOST_SCANNED: usize = 16;

/// Some of the points of a larger domain, numbered in the order they were given. It costs memory for
/// those points only, however they are scattered.
#[derive(Clone)]
pub struct Subdomain {
    points: Buf<u32>,
    index: Index,
    outer_degree: usize,
}

/// How the number of a point is found.
#[derive(Clone)]
enum Index {
    /// The array starts at the least of the points.
    Array {
        least: u32,
        numbers: Buf<u32>,
    },
    Scan,
    Hashed(Map<u32, u32>),
}

impl Subdomain {
    /// The points must be distinct and below `outer_degree`.
    pub fn new(outer_degree: usize, points: &[u32]) -> Self {
        let least = points.iter().copied().min().unwrap_or(0);
        let span = points.iter().map(|&x| (x - least) as usize + 1).max().unwrap_or(0);
        let index = if span <= points.len().saturating_mul(MOST_SPREAD) {
            let mut numbers = Buf::filled(span, NONE);
            points.iter().enumerate().paced().for_each(|(i, &x)| numbers[(x - least) as usize] = i as u32);
            Index::Array { least, numbers }
        } else if points.len() <= MOST_SCANNED {
            Index::Scan
        } else {
            Index::Hashed(points.iter().copied().zip(0..points.len() as u32).collect())
        };
        Subdomain { points: points.into(), index, outer_degree }
    }

    /// The points of a list that may have repeats, ascending.
    pub fn ascending(outer_degree: usize, points: impl IntoIterator<Item = u32>) -> Self {
        let mut points: Buf<u32> = points.into_iter().collect();
        points.sort_and_dedup();
        Subdomain::new(outer_degree, &points)
    }

    /// The same points, in a domain that is at least as large.
    pub fn extended(&self, outer_degree: usize) -> Self {
        Subdomain { outer_degree, ..self.clone() }
    }

    /// Some of these points, given by their numbers, as points of the outer domain.
    pub fn select(&self, inner: &Subdomain) -> Self {
        Subdomain::new(self.outer_degree, &inner.points.iter().map(|&i| self.point(i)).collect::<Buf<_>>())
    }

    /// About the bytes that it holds.
    pub fn bytes(&self) -> usize {
        let index = match &self.index {
            Index::Array { numbers, .. } => size_of_val(&numbers[..]),
            Index::Scan => 0,
            Index::Hashed(numbers) => numbers.allocation_size(),
        };
        size_of::<Subdomain>() + size_of_val(self.points()) + index
    }

    /// The outer point with this number.
    #[inline]
    pub fn point(&self, number: u32) -> u32 {
        self.points[number as usize]
    }

    pub fn points(&self) -> &[u32] {
        &self.points
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// The number of an outer point, if it is one of these.
    #[inline]
    pub fn index_of(&self, point: u32) -> Option<u32> {
        match &self.index {
            Index::Array { least, numbers } => {
                numbers.get(point.wrapping_sub(*least) as usize).copied().filter(|&i| i != NONE)
            }
            Index::Scan => self.points.iter().position(|&x| x == point).map(|i| i as u32),
            Index::Hashed(numbers) => numbers.get(&point).copied(),
        }
    }

    /// The number of an outer point that is one of these.
    #[inline]
    pub fn number(&self, point: u32) -> u32 {
        self.index_of(point).expect("the point is in the subdomain")
    }

    /// The permutation of the numbers that takes the points, in their order, to these.
    #[inline]
    fn with_images(&self, images: impl Iterator<Item = u32>) -> Perm {
        match &self.index {
            Index::Array { least, numbers } => {
                Perm::from_iter(self.len(), images.map(|x| numbers[(x - least) as usize]))
            }
            _ => Perm::from_iter(self.len(), images.map(|x| self.number(x))),
        }
    }

    /// Whether the permutation maps these points among themselves.
    pub fn is_preserved_by(&self, perm: &Perm) -> bool {
        spend(self.len());
        self.points.iter().paced().all(|&x| self.index_of(perm.image(x)).is_some())
    }

    /// The action on these points of a permutation that preserves them.
    pub fn restrict(&self, perm: &Perm) -> Perm {
        self.with_images(self.points.iter().map(|&x| perm.image(x)))
    }

    /// The action on these points of a word that preserves them, though its letters need not.
    pub fn restrict_word(&self, word: &[PermRef]) -> Perm {
        let mut images = self.points.clone();
        word.iter().for_each(|letter| letter.map_points(&mut images));
        self.with_images(images.iter().copied())
    }

    pub fn restrict_all(&self, perms: &[Perm]) -> Buf<Perm> {
        perms.iter().map(|perm| self.restrict(perm)).collect()
    }

    /// The actions on these points of those of the permutations that move one. All preserve them.
    pub fn restrict_moving(&self, perms: &[Perm]) -> Buf<Perm> {
        let moves = |perm: &&Perm| self.points.iter().paced().any(|&x| perm.image(x) != x);
        perms.iter().paced().filter(moves).map(|perm| self.restrict(perm)).collect()
    }

    /// The outer permutation that acts as `perm` here and fixes all other points.
    pub fn lift(&self, perm: &Perm) -> Perm {
        Perm::from_pairs(self.outer_degree, self.lifted_pairs(perm))
    }

    /// Each of these points, with its image under the [`lift`](Self::lift) of a permutation.
    pub fn lifted_pairs(&self, perm: &Perm) -> impl Iterator<Item = (u32, u32)> {
        self.points.iter().zip(0..).map(|(&x, i)| (x, self.point(perm.image(i))))
    }

    /// [`lift`](Self::lift), at the cost of the support.
    pub fn lift_sparse(&self, perm: &Sparse) -> Sparse {
        perm.renamed(|i| self.point(i))
    }

    /// The action on these points of a permutation that moves no others.
    pub fn restrict_sparse(&self, perm: &Sparse) -> Sparse {
        perm.renamed(|x| self.number(x))
    }
}
