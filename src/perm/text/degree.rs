//! The first point and the degree of a text, and the limits on them.

use super::draft::{Form, List, Located, Written};
use super::encoding::place;
use super::lexer::{Lexer, Token};
use super::{Format, Reader};
use crate::perm::MAX_DEGREE;
use crate::perm::sparse::LEAST_SPARSITY;
use crate::runtime::{Buf, Pace, Result, fail};

/// A short text may give this many permutations of the largest degree that is allowed. It guards
/// against a few bytes that stand for gigabytes, and any value of this size would do.
const GENERATORS_AT_LIMIT: u64 = 16;
/// A degree limit below this does not tighten that guard, so that many small generators are still read.
const LEAST_LIMIT: usize = 1 << 24;

impl Reader<'_, '_, '_> {
    /// Reads a number of points that no generator may pass.
    pub(super) fn stated_degree(&mut self) -> Result<()> {
        self.integer("the degree").map(|degree| degree.raise(&mut self.stated.degree))
    }

    /// The first point, and the degree once it is known to be within the limits.
    pub(super) fn first_point_and_degree(
        &mut self,
        chosen: List,
        first: Option<u32>,
    ) -> Result<(u32, Located)> {
        self.limit_work()?;
        let from_orbits = self.degree_from_orbits(chosen)?;
        let from_zero = match self.format() {
            _ if self.named.counts_from_one() => false,
            _ if self.draft.zero.is_some() => true,
            // dreadnaut counts from 0 unless it is told otherwise, and then the last vertex shows it.
            Format::Dreadnaut => {
                let needed = self.needed_degree(chosen, 0)?;
                needed.zip(from_orbits).is_none_or(|(needed, degree)| needed.value <= degree.value)
            }
            _ => self.stated.counts_from_zero,
        };
        let first = first.unwrap_or(u32::from(!from_zero));
        if let Some(offset) = self.draft.zero.filter(|_| first == 1) {
            return Err(self.refusal(offset, "the point 0 occurs, but the first point is 1"));
        }
        let (needed, stated) = (self.needed_degree(chosen, first)?, self.stated.degree.or(from_orbits));
        if let Some((needed, stated)) =
            needed.zip(stated).filter(|(needed, stated)| needed.value > stated.value)
        {
            let from = if first == 0 { ", since the first point is 0" } else { "" };
            return Err(self.refusal(
                needed.offset,
                format!("this point is past the stated degree {}{from}", stated.value),
            ));
        }
        // Over options, the compiler compares the values before the tags, which Valgrind reports to our users.
        let empty = Located { value: 0, offset: 0 };
        let all = [needed, stated, self.stated.least_degree].map(|degree| degree.unwrap_or(empty));
        let degree = all.into_iter().max_by_key(|x| x.value).unwrap_or(empty);
        self.limit_degree(degree)?;
        Ok((first, degree))
    }

    /// Whether the permutations are written with so few of many points that they are best kept sparse.
    pub(super) fn moves_few(&self, chosen: List, degree: u64) -> bool {
        let perms = self.draft.list(chosen);
        let points: u64 = perms.iter().paced().map(|&perm| self.written_points(perm)).sum();
        degree >= self.run.tuning.least_degree_to_divide as u64
            && points <= degree.saturating_mul(perms.len() as u64) / LEAST_SPARSITY as u64
    }

    /// Refuses permutations that would take too much memory with an entry for each point.
    pub(super) fn limit_images(&self, chosen: List, degree: Located) -> Result<()> {
        let (count, most) = (chosen.end - chosen.start, self.most_images());
        if degree.value * count as u64 > most {
            fail!(
                Limit,
                "{}: {count} permutations of this degree pass the limit of {most} images, \
                 which grows with the context's degree limit",
                place(self.lexer.text, degree.offset)
            );
        }
        Ok(())
    }

    /// The degree that the largest point needs, and where that point stands.
    fn needed_degree(&mut self, list: List, first: u32) -> Result<Option<Located>> {
        let draft = &self.draft;
        let needs = |row: usize| {
            let largest = u64::from(*draft.row(row).iter().paced().max()?);
            Some((largest + 1 - u64::from(draft.rows[row].first_point(first)), largest, row))
        };
        let rows = draft.list(list).iter().flat_map(|perm| perm.rows()).paced();
        let Some((value, largest, row)) = rows.filter_map(needs).reduce(|a, b| if b.0 > a.0 { b } else { a })
        else {
            return Ok(None);
        };
        let mut lexer = Lexer::at(self.lexer.text, draft.rows[row].offset as usize);
        // Only a refusal needs the exact place, and that takes reading the row again.
        let may_be_refused =
            value > self.stated.degree.map_or(u64::MAX, |x| x.value).min(self.run.degree_limit() as u64);
        let mut is_placed = !may_be_refused;
        while !is_placed {
            lexer.advance(self.run)?;
            is_placed = matches!(lexer.token, Token::Number(number) if number >= largest)
                || lexer.token == Token::End;
        }
        Ok(Some(Located { value, offset: lexer.start }))
    }

    /// The degree that a stated number of orbits gives: each merger of two orbits is one more point.
    fn degree_from_orbits(&mut self, chosen: List) -> Result<Option<Located>> {
        let Some(mut degree) = self.stated.orbits else { return Ok(None) };
        // A list of images that has no 0 counts from 1.
        let first = u32::from(self.draft.zero.is_none());
        let Some(needed) = self.needed_degree(chosen, first)? else { return Ok(Some(degree)) };
        self.limit_degree(needed)?;
        let mut parents: Buf<u32> = (0..needed.value as u32).paced().collect();
        let root = |parents: &mut [u32], mut x: u32| {
            while let Some(&parent) = parents.get(x as usize).filter(|&&parent| parent != x) {
                parents[x as usize] = parents[parent as usize];
                x = parent;
            }
            x
        };
        for &perm in self.draft.list(chosen).iter().paced() {
            self.draft.for_each_image(perm, first, |x, y| {
                let (a, b) = (root(&mut parents, x), root(&mut parents, y));
                if let Some(parent) = parents.get_mut(a.max(b) as usize).filter(|_| a != b) {
                    *parent = a.min(b);
                    degree.value = degree.value.saturating_add(1);
                }
            });
        }
        Ok(Some(degree))
    }

    pub(super) fn limit_degree(&self, degree: Located) -> Result<()> {
        let (limit, whose) = match self.run.degree_limit() {
            limit if limit < MAX_DEGREE && degree.value <= MAX_DEGREE as u64 => (limit, "the context's"),
            _ => (MAX_DEGREE, "the library's"),
        };
        if degree.value > limit as u64 {
            fail!(
                Limit,
                "{}: this number is past {whose} degree limit of {limit}",
                place(self.lexer.text, degree.offset)
            );
        }
        Ok(())
    }

    fn most_images(&self) -> u64 {
        GENERATORS_AT_LIMIT * self.run.degree_limit().clamp(LEAST_LIMIT, MAX_DEGREE) as u64
            + self.lexer.text.len() as u64
    }

    /// About the number of points that a permutation is written with, or that its progression stands for.
    fn written_points(&self, perm: Written) -> u64 {
        match (perm.rows().next().map(|row| self.draft.rows[row].form), self.draft.numbers(perm.rows())) {
            (Some(Form::Progression | Form::Counted), &[first, _, last]) => u64::from(last - first),
            (_, numbers) => numbers.len().max(perm.rows().len()) as u64,
        }
    }

    /// Names and progressions let a short text stand for many points, which later steps would visit.
    fn limit_work(&self) -> Result<()> {
        let (draft, most, mut points) = (&self.draft, self.most_images(), 0);
        for perm in draft.members.iter().paced().filter(|perm| perm.start < perm.end) {
            points += self.written_points(*perm);
            if points > most {
                fail!(
                    Limit,
                    "{}: the lists of the text pass the limit of {most} points",
                    place(self.lexer.text, draft.rows[perm.start as usize].offset as usize)
                );
            }
        }
        Ok(())
    }
}
