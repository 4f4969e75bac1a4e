//! The number of each packed object in a list.

use super::space::Space;
use crate::runtime::{Buf, Pace, Table, spend};
use hashbrown::hash_table::Entry;

/// A hash table gives way to an array once the list has one of this many vectors. The array then takes at most
/// five times the room. The `matrices` benchmark depends on it.
const VECTORS_FOR_AN_OBJECT: u64 = 32;
/// A list of fewer objects does not repay the array's table of places; the value is an estimate.
const LEAST_OBJECTS: usize = 256;
/// The entry of the array for a vector that is not in the list.
const ABSENT: u32 = u32::MAX;

/// The objects themselves are kept by the caller, one after another, and are given to each function as `list`.
pub enum Index {
    Hashed(Table<Slot>),
    /// For vectors of one word, an array with an entry for each. Each byte of a vector adds to its place there.
    Direct {
        places: Buf<[u32; 256]>,
        points: Buf<u32>,
    },
}

/// The tag is the object itself if that has one word, and otherwise a hash of it.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Slot {
    tag: u64,
    point: u32,
}

impl Slot {
    #[inline]
    fn holds(&self, tag: u64, object: &[u64], list: &[u64]) -> bool {
        let (own, words) = (self.tag, object.len());
        own == tag
            && (words == 1 || list[self.point as usize * words..].iter().zip(object).all(|(a, b)| a == b))
    }
}

#[inline]
fn scrambled(word: u64) -> u64 {
    let product = u128::from(word) * 0x9e37_79b9_7f4a_7c15;
    product as u64 ^ (product >> 64) as u64
}

/// A word that tells objects of one word apart, and longer ones almost surely.
#[inline]
pub fn tag(object: &[u64]) -> u64 {
    object[1..].iter().fold(object[0], |tag, &word| scrambled(tag ^ 1 << 62).wrapping_add(word))
}

/// The hash of a slot, for a table that grows. That may take long, so it counts as work.
#[inline]
fn rehash(slot: &Slot) -> u64 {
    spend(1);
    scrambled(slot.tag)
}

#[inline]
fn place(places: &[[u32; 256]], word: u64) -> usize {
    let (mut place, mut rest) = (0, word);
    for table in places {
        (place, rest) = (place + table[rest as u8 as usize], rest >> 8);
    }
    place as usize
}

impl Index {
    pub fn bytes(&self) -> usize {
        match self {
            Index::Hashed(table) => table.allocation_size(),
            Index::Direct { places, points } => size_of_val(&places[..]) + size_of_val(&points[..]),
        }
    }

    /// Prepares for a list of `count` objects in all, each of which has `rows` vectors of the space.
    pub fn expect(&mut self, count: usize, space: &Space, rows: usize, list: &[u64]) {
        let Index::Hashed(table) = self else { return };
        let is_narrow = rows * space.words == 1 && !space.is_wide() && count >= LEAST_OBJECTS;
        let vectors =
            space.ring.size().filter(|_| is_narrow).and_then(|size| size.checked_pow(space.dimension as u32));
        let Some(vectors) =
            vectors.filter(|&vectors| u64::from(vectors) <= count as u64 * VECTORS_FOR_AN_OBJECT)
        else {
            return table.reserve(count.saturating_sub(table.len()), rehash);
        };
        // The place of a vector is the number whose digits are its lanes.
        let bits = space.dimension as u32 * space.entry_bits;
        let weight =
            |bit: u32| space.characteristic().wrapping_pow(bit / space.lane_bits) << (bit % space.lane_bits);
        let mut places = Buf::filled(bits.div_ceil(8) as usize, [0u32; 256]);
        for bit in 0..bits {
            let (table, value) = (&mut places[bit as usize / 8], 1 << (bit % 8));
            (0..value).for_each(|lower| table[value + lower] = table[lower].wrapping_add(weight(bit)));
        }
        let mut points = Buf::filled(vectors as usize, ABSENT);
        (0..).zip(list).paced().for_each(|(point, &word)| points[place(&places, word)] = point);
        *self = Index::Direct { places, points };
    }

    #[inline]
    pub fn find(&self, object: &[u64], list: &[u64]) -> Option<u32> {
        match self {
            Index::Direct { places, points } => {
                Some(points[place(places, object[0])]).filter(|&point| point != ABSENT)
            }
            Index::Hashed(table) => {
                let tag = tag(object);
                table.find(scrambled(tag), |slot| slot.holds(tag, object, list)).map(|slot| slot.point)
            }
        }
    }

    /// The number of an object. One that is not in the list gets `next`, and the caller must append it.
    #[inline(always)]
    pub fn insert(&mut self, object: &[u64], next: u32, list: &[u64]) -> u32 {
        match self {
            Index::Direct { places, points } => {
                let point = &mut points[place(places, object[0])];
                *point = next.min(*point);
                *point
            }
            Index::Hashed(table) => {
                let tag = tag(object);
                match table.entry(scrambled(tag), |slot| slot.holds(tag, object, list), rehash) {
                    Entry::Occupied(known) => known.get().point,
                    Entry::Vacant(place) => place.insert(Slot { tag, point: next }).get().point,
                }
            }
        }
    }

    /// Forgets the objects of the list from number `len` on.
    pub fn truncate(&mut self, len: usize, list: &[u64]) {
        match self {
            Index::Direct { places, points } => {
                list[len..].iter().paced().for_each(|&word| points[place(places, word)] = ABSENT)
            }
            Index::Hashed(table) => table.retain(|slot| {
                spend(1);
                (slot.point as usize) < len
            }),
        }
    }
}
