//! Permutations as text. `docs/text.md` lists the forms that are read.
//!
//! Reading has two passes. The first notes the numbers as they are written, in space proportional
//! to the text. Only when the limits are known to hold does the second make permutations.

mod draft;
mod encoding;
mod generator;
mod layout;
mod lexer;
mod meataxe;
#[cfg(test)]
mod tests;

use super::Perm;
use crate::context::{Context, Run};
use crate::error::{Error, Result, fail};
use crate::memory::Buf;
use draft::Draft;
use lexer::Lexer;
use std::io::Write;

/// The most bytes of text that are read.
const MAX_TEXT: usize = 1 << 31;

/// The first pass.
struct Reader<'t, 'r, 'c> {
    lexer: Lexer<'t>,
    draft: Draft,
    run: &'r mut Run<'c>,
}

fn check_first_point(first_point: u32) -> Result<()> {
    if first_point > 1 {
        fail!(InvalidArgument, "first_point: {first_point} is neither 0 nor 1");
    }
    Ok(())
}

/// The degree and the permutations that a text gives. Its points count from `first_point`, or
/// else from 1 unless it contains the point 0 or is SymPy's.
pub fn read(text: &[u8], first_point: Option<u32>, run: &mut Run) -> Result<(usize, Buf<Perm>)> {
    first_point.map_or(Ok(()), check_first_point)?;
    if text.len() > MAX_TEXT {
        fail!(Limit, "text: {} bytes are more than the limit of {MAX_TEXT}", text.len());
    }
    let recoded = encoding::recode(text, run)?;
    let text = recoded.as_deref().unwrap_or(text);
    let mut reader = Reader { lexer: Lexer::new(text), draft: Draft::default(), run };
    reader.whole_text()?;
    reader.draft.permutations(text, first_point, reader.run)
}

impl Perm {
    /// Reads one permutation, on as many points as its text needs. The points of the text count
    /// from `first_point`, 0 or 1; without one, from 1 unless the text contains the point 0 or is
    /// SymPy's.
    pub fn parse(context: &Context, text: impl AsRef<[u8]>, first_point: Option<u32>) -> Result<Perm> {
        match <[Perm; 1]>::try_from(Perm::parse_list(context, text, first_point)?) {
            Ok([perm]) => Ok(perm),
            Err(all) => fail!(Parse, "text, line 1, column 1: there are {} permutations, not one", all.len()),
        }
    }

    /// Reads any number of permutations, and gives them one degree. See [`parse`](Self::parse).
    pub fn parse_list(
        context: &Context,
        text: impl AsRef<[u8]>,
        first_point: Option<u32>,
    ) -> Result<Vec<Perm>> {
        context.run(|run| Ok(read(text.as_ref(), first_point, run)?.1.into_vec()))
    }

    /// The cycles, as `(1,2,3)(4,5)` or `()`, with the points counted from `first_point`, 0 or 1.
    pub fn to_cycles(&self, context: &Context, first_point: u32) -> Result<String> {
        check_first_point(first_point)?;
        context.run(|run| {
            let mut text = Buf::new();
            let (mut seen, mut steps) = (Buf::filled(self.degree(), false), 0);
            for start in self.support() {
                let mut x = start;
                while !std::mem::replace(&mut seen[x as usize], true) {
                    steps += 1;
                    run.poll_at(steps)?;
                    text.push(if x == start { b'(' } else { b',' });
                    push_number(&mut text, x + first_point);
                    x = self.image(x);
                    text.extend((x == start).then_some(b')'));
                }
            }
            if text.is_empty() {
                text.extend_from_slice(b"()");
            }
            String::from_utf8(text.into_vec()).map_err(|error| Error::Internal(error.to_string()))
        })
    }
}

fn push_number(text: &mut Buf<u8>, number: u32) {
    let mut digits = [0; 10];
    let mut rest = &mut digits[..];
    write!(rest, "{number}").expect("ten digits hold 32 bits");
    let unused = rest.len();
    text.extend_from_slice(&digits[..10 - unused]);
}
