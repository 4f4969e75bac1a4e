//! The text files of the MeatAxe: a header, then the images of each point.

use super::Reader;
use super::draft::Form;
use super::lexer::Token::{End, Mark, Number, Word};
use crate::error::Result;

/// The first number of a header for permutations, and for a permutation matrix.
const PERMUTATIONS: u64 = 12;
const PERMUTATION_MATRIX: u64 = 2;

impl Reader<'_, '_, '_> {
    /// Whether a header in words starts here.
    pub(super) fn at_meataxe_header(&mut self) -> Result<bool> {
        Ok(match self.lexer.token {
            Word(b"permutation") => self.next_token()? == Word(b"degree"),
            Word(b"matrix") => self.next_token()? == Word(b"field"),
            _ => false,
        })
    }

    /// Reads any number of files, one after another.
    pub(super) fn meataxe(&mut self) -> Result<()> {
        while self.lexer.token != End {
            let (degree, count) = self.meataxe_header()?;
            for _ in 0..count {
                let offset = self.lexer.start;
                for _ in 0..degree {
                    let image = self.number("as many images as the MeatAxe header states")?;
                    self.draft.push_point(image);
                }
                self.draft.end_row(Form::Images, offset);
                self.draft.end_permutation();
            }
        }
        Ok(())
    }

    /// The degree and the number of permutations.
    fn meataxe_header(&mut self) -> Result<(u64, u64)> {
        let header = self.lexer.clone();
        let (degree, count) = if self.accept_words("permutation degree")? {
            self.accept(Mark('='))?;
            (self.number("the degree")?, 1)
        } else {
            let mut fields = Vec::new();
            while matches!(self.lexer.token, Number(_))
                && fields.len() < 5
                && (fields.is_empty() || self.lexer.gap.line_ends == 0)
            {
                fields.push(self.number("a number")?);
            }
            let values: Vec<u64> = fields.iter().map(|field| field.value).collect();
            match values[..] {
                [PERMUTATIONS, _, _, count] => (fields[2], count),
                [PERMUTATION_MATRIX, _, rows, columns] if rows == columns => (fields[2], 1),
                _ => {
                    return Err(header.error(
                        "expected a cycle, such as (1,2,3), or a MeatAxe header for permutations, \
                         such as `12 1 DEGREE COUNT`; matrices and bare lists of images are not read",
                    ));
                }
            }
        };
        if degree.value == 0 {
            return Err(header.error("the MeatAxe header states no points"));
        }
        self.draft.state_degree(degree);
        Ok((degree.value, count))
    }
}
