//! The numbers of a text as they were written, and the second pass, which makes permutations.

use super::encoding::place;
use super::lexer::{Lexer, Token};
use crate::context::Run;
use crate::error::{Error, Result, fail};
use crate::memory::Buf;
use crate::perm::{MAX_DEGREE, Perm};
use crate::watch::Pace;

/// A short text may give this many permutations of the largest degree that is allowed.
const GENERATORS_AT_LIMIT: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Cycle,
    Images,
}

/// A cycle or a list of images.
struct Row {
    form: Form,
    /// Where its first number stands in the text, and where it ends in the list of numbers.
    offset: u32,
    end: u32,
}

/// A number, and where it stands in the text.
#[derive(Clone, Copy)]
pub struct Located {
    pub value: u64,
    pub offset: usize,
}

/// What the first pass has found.
#[derive(Default)]
pub struct Draft {
    numbers: Buf<u32>,
    rows: Buf<Row>,
    /// Where each permutation ends in `rows`.
    ends: Buf<u32>,
    largest: Option<Located>,
    /// Where the point 0 first stands.
    zero: Option<usize>,
    /// The largest number of points that the text states.
    stated: Option<Located>,
    /// Whether the text is SymPy's, which counts from 0.
    pub is_sympy: bool,
}

impl Draft {
    pub fn push_point(&mut self, point: Located) {
        if self.largest.is_none_or(|largest| largest.value < point.value) {
            self.largest = Some(point);
        }
        self.zero = self.zero.or((point.value == 0).then_some(point.offset));
        self.numbers.push(point.value as u32);
    }

    /// Ends a row whose first number stands at `offset`.
    pub fn end_row(&mut self, form: Form, offset: usize) {
        self.rows.push(Row { form, offset: offset as u32, end: self.numbers.len() as u32 });
    }

    pub fn end_permutation(&mut self) {
        self.ends.push(self.rows.len() as u32);
    }

    pub fn state_degree(&mut self, degree: Located) {
        if self.stated.is_none_or(|stated| stated.value < degree.value) {
            self.stated = Some(degree);
        }
    }

    /// The degree and the permutations.
    pub fn permutations(&self, text: &[u8], first: Option<u32>, run: &mut Run) -> Result<(usize, Buf<Perm>)> {
        self.refuse_packed_digits(text)?;
        let first = first.unwrap_or(u32::from(self.zero.is_none() && !self.is_sympy));
        let degree = self.degree(text, first, run)?;
        let mut perms = Buf::with_capacity(self.ends.len());
        let mut assembly = Assembly { draft: self, text, first, seen: Buf::filled(degree, false) };
        let mut start = 0;
        for &end in &self.ends {
            run.poll()?;
            perms.push(assembly.permutation(start..end as usize, run)?);
            start = end as usize;
        }
        Ok((degree, perms))
    }

    /// Where a row starts in `numbers`.
    fn row_start(&self, row: usize) -> usize {
        self.rows[..row].last().map_or(0, |before| before.end as usize)
    }

    fn row(&self, row: usize) -> &[u32] {
        &self.numbers[self.row_start(row)..self.row_start(row + 1)]
    }

    /// Textbooks write `(123)` for `(1,2,3)`, which would otherwise be read as a fixed point.
    fn refuse_packed_digits(&self, text: &[u8]) -> Result<()> {
        let all_alone = || (0..self.rows.len()).paced().all(|row| self.row(row).len() <= 1);
        match self.largest {
            Some(point) if point.value >= 10 && !self.is_sympy && all_alone() => fail!(
                Parse,
                "{}: no cycle has two points; put commas or spaces between the points",
                place(text, point.offset)
            ),
            _ => Ok(()),
        }
    }

    /// The degree, once it is known to be within the limits.
    fn degree(&self, text: &[u8], first: u32, run: &Run) -> Result<usize> {
        if let Some(offset) = self.zero.filter(|_| first == 1) {
            fail!(Parse, "{}: the point 0 occurs, but the first point is 1", place(text, offset));
        }
        let needed =
            self.largest.map(|x| Located { value: x.value.saturating_add(1) - u64::from(first), ..x });
        if let (Some(stated), Some(needed), false) = (self.stated, needed, self.is_sympy)
            && needed.value > stated.value
        {
            fail!(
                Parse,
                "{}: this point is past the stated degree {}",
                place(text, needed.offset),
                stated.value
            );
        }
        let Some(degree) = needed.into_iter().chain(self.stated).max_by_key(|x| x.value) else {
            return Ok(0);
        };
        let (limit, whose) = match run.degree_limit() {
            limit if limit < MAX_DEGREE && degree.value <= MAX_DEGREE as u64 => (limit, "the context's"),
            _ => (MAX_DEGREE, "the library's"),
        };
        if degree.value > limit as u64 {
            fail!(
                Limit,
                "{}: this number is past {whose} degree limit of {limit}",
                place(text, degree.offset)
            );
        }
        let most_images = GENERATORS_AT_LIMIT as u64 * limit.max(1 << 24) as u64 + text.len() as u64;
        if degree.value * self.ends.len() as u64 > most_images {
            let (place, count) = (place(text, degree.offset), self.ends.len());
            fail!(
                Limit,
                "{place}: {count} permutations of this degree pass the limit of {most_images} images, \
                 which grows with the context's degree limit"
            );
        }
        Ok(degree.value as usize)
    }
}

/// Makes the permutations of a draft, one at a time.
struct Assembly<'a> {
    draft: &'a Draft,
    text: &'a [u8],
    first: u32,
    seen: Buf<bool>,
}

impl Assembly<'_> {
    fn permutation(&mut self, rows: std::ops::Range<usize>, run: &mut Run) -> Result<Perm> {
        let (draft, first, degree) = (self.draft, self.first, self.seen.len());
        let mut perm = Perm::identity(degree);
        self.seen.fill(false);
        let mut steps = 0;
        for row in rows.clone().paced() {
            let (form, numbers) = (draft.rows[row].form, draft.row(row));
            // SymPy gives the size as a cycle of one point, which a later cycle may move.
            if form == Form::Cycle && numbers.len() == 1 && row == rows.start && draft.is_sympy {
                continue;
            }
            for (k, &number) in numbers.iter().enumerate() {
                steps += 1;
                run.poll_at(steps)?;
                if form == Form::Images && (number - first) as usize >= numbers.len() {
                    let cause = format!("the image {number} is past the end of a list of {}", numbers.len());
                    return Err(self.refusal(row, k, cause, run)?);
                }
                if std::mem::replace(&mut self.seen[(number - first) as usize], true) {
                    let cause = match form {
                        Form::Images => format!("the image {number} is repeated"),
                        Form::Cycle if numbers[..k].contains(&number) => {
                            format!("the point {number} is repeated in its cycle")
                        }
                        Form::Cycle => format!(
                            "the point {number} is in two cycles of one permutation; \
                             put a comma between generators, and multiply products out"
                        ),
                    };
                    return Err(self.refusal(row, k, cause, run)?);
                }
                if form == Form::Cycle && k > 0 {
                    perm.swap_images(numbers[k - 1] - first, number - first);
                }
            }
            if form == Form::Images {
                perm = Perm::from_iter(degree, numbers.iter().map(|image| image - first));
            }
        }
        Ok(perm)
    }

    /// The refusal of number `k` of a row, which is found by reading the row again.
    #[cold]
    fn refusal(&self, row: usize, k: usize, cause: String, run: &mut Run) -> Result<Error> {
        let mut lexer = Lexer::at(self.text, self.draft.rows[row].offset as usize);
        let mut numbers = 0;
        while numbers <= k {
            lexer.advance(run)?;
            numbers += usize::from(matches!(lexer.token, Token::Number(_) | Token::End));
        }
        Ok(lexer.error(cause))
    }
}
