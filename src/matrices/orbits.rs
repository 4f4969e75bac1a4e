//! Numbered objects, and the orbits of matrices on them.

use super::domain::Domain;
use super::index::Index;
use super::map::Map;
use super::square::Entries;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, Table, spend};

/// The images that are made before any is looked up, so that the misses of the cache overlap. The `matrices`
/// benchmark depends on it.
const BATCH: usize = 32;

/// Distinct objects, numbered from 0.
pub struct Numbered {
    pub domain: Domain,
    objects: Buf<u64>,
    len: usize,
    index: Index,
}

impl Numbered {
    pub fn new(domain: Domain) -> Numbered {
        Numbered { domain, objects: Buf::new(), len: 0, index: Index::Hashed(Table::default()) }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.objects[..]) + self.index.bytes()
    }

    /// Prepares for at least this many objects in all, and for as many images.
    pub fn expect(&mut self, count: usize) {
        self.objects.reserve(count.saturating_sub(self.len).saturating_mul(self.domain.words()));
        self.index.expect(count, &self.domain.space, self.domain.rows, &self.objects);
        self.domain.expect_images(count);
    }

    #[inline]
    fn object(&self, point: usize) -> &[u64] {
        &self.objects[point * self.domain.words()..][..self.domain.words()]
    }

    pub fn entries(&self, point: u32) -> Entries {
        self.domain.space.unpack(self.object(point as usize))
    }

    #[inline]
    pub fn find(&self, object: &[u64]) -> Option<u32> {
        self.index.find(object, &self.objects)
    }

    /// The number of an object, which is the next one if it is new.
    #[inline(always)]
    pub fn insert(&mut self, object: &[u64]) -> u32 {
        let point = self.index.insert(object, self.len as u32, &self.objects);
        if point as usize == self.len {
            object.iter().for_each(|&word| self.objects.push(word));
            self.len += 1;
        }
        point
    }

    fn truncate(&mut self, len: usize) {
        self.index.truncate(len, &self.objects);
        self.objects.truncate(len * self.domain.words());
        self.len = len;
    }

    /// Replaces `batch` by the images of these points, unless one is no object.
    #[inline]
    fn images(
        &self,
        map: &Map,
        points: std::ops::Range<usize>,
        blank: &mut [u64],
        batch: &mut Buf<u64>,
    ) -> Option<()> {
        spend(points.len() * self.domain.space.dimension.min(64));
        batch.clear();
        if self.domain.words() == 1 {
            batch.extend_from_slice(&self.objects[points]);
            return self.domain.map_words(map, batch);
        }
        for point in points {
            self.domain.image(map, self.object(point), blank)?.iter().for_each(|&word| batch.push(word));
        }
        Some(())
    }

    /// The image of each point under an invertible matrix, unless one of them is not among the objects.
    pub fn permuted_by(&self, matrix: &[i64]) -> Option<Buf<u32>> {
        let (map, mut images) = (Map::new(&self.domain.space, matrix), Buf::with_capacity(self.len()));
        let (mut blank, mut batch) = (self.domain.blank(), Buf::new());
        for start in (0..self.len()).step_by(BATCH) {
            self.images(&map, start..self.len().min(start + BATCH), &mut blank, &mut batch)?;
            for image in batch.chunks_exact(self.domain.words()) {
                images.push(self.find(image)?);
            }
        }
        Some(images)
    }
}

/// Why an orbit was not listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    TooLong,
    Overflow,
}

/// Whole orbits of some generators.
pub struct Orbits {
    pub points: Numbered,
    maps: Buf<Map>,
    /// For each generator, the image of each point.
    pub images: Buf<Buf<u32>>,
}

impl Orbits {
    pub fn new(domain: Domain, generators: &[Entries]) -> Orbits {
        let maps = generators.iter().map(|matrix| Map::new(&domain.space, matrix)).collect();
        Orbits { points: Numbered::new(domain), maps, images: Buf::filled(generators.len(), Buf::new()) }
    }

    /// Adds the orbit of an object, and gives its number. If there would be more than `most` points in all,
    /// nothing changes.
    pub fn add(
        &mut self,
        seed: &[u64],
        most: usize,
        run: &mut Run,
    ) -> Result<std::result::Result<u32, Failure>> {
        let start = self.points.len();
        let (point, mut next, mut prepared) = (self.points.insert(seed), start, 0);
        let (mut blank, mut batch, words) = (self.points.domain.blank(), Buf::new(), seed.len());
        while next < self.points.len() {
            if next % (BATCH << 10) < BATCH {
                run.report("orbits of a matrix group", next, 0)?;
            }
            let end = self.points.len().min(next + BATCH);
            if self.points.len() >= prepared {
                self.points.expect(self.points.len());
                prepared = 2 * self.points.len();
            }
            for (map, images) in self.maps.iter().zip(&mut self.images) {
                if self.points.images(map, next..end, &mut blank, &mut batch).is_none() {
                    return Ok(Err(self.withdraw(start, Failure::Overflow)));
                }
                batch.chunks_exact(words).for_each(|image| images.push(self.points.insert(image)));
            }
            if self.points.len() > most {
                return Ok(Err(self.withdraw(start, Failure::TooLong)));
            }
            next = end;
        }
        Ok(Ok(point))
    }

    fn withdraw(&mut self, len: usize, failure: Failure) -> Failure {
        self.points.truncate(len);
        self.images.iter_mut().for_each(|images| images.truncate(len));
        failure
    }
}

/// The permutation with these images.
pub fn permutation(images: &[u32]) -> Perm {
    Perm::from_iter(images.len(), images.iter().copied())
}
