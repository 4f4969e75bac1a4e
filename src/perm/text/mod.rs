//! Permutations as text. `docs/text.md` lists the forms that are read.
//!
//! Reading has two passes. The first notes the numbers as they are written, in space proportional
//! to the text. Only when the limits are known to hold does the second make permutations.

mod aside;
mod assembly;
mod cycles;
mod degree;
mod dialects;
mod draft;
mod encoding;
mod format;
mod found;
mod giants;
mod lexer;
mod lines;
mod names;
mod order;
mod prompt;
mod prose;
mod setting;
mod statement;
#[cfg(test)]
mod tests;
mod tokens;
mod value;
mod wrap;

pub use format::{Format, Notation};
pub use order::StatedOrder;

use super::{Perm, Sparse};
use crate::runtime::{Buf, Context, Error, Result, Run, fail};
use draft::{Draft, Located};
use found::Found;
use lexer::Lexer;
use names::Names;
use std::io::Write;
use wrap::Doubts;

/// The most bytes of text that are read.
const MAX_TEXT: usize = 1 << 31;

/// The permutations of a text.
pub enum Generators {
    Dense(Buf<Perm>),
    Sparse(Buf<Sparse>),
}

/// What a text gives.
pub struct Contents {
    pub degree: usize,
    pub generators: Generators,
    pub notation: Notation,
    /// The order that the text states, after the start of a message about it. The caller checks it.
    pub order: Option<(String, StatedOrder)>,
}

/// What a text says of its group, beside the generators.
#[derive(Default)]
struct Stated {
    /// A number of points that no generator may pass.
    degree: Option<Located>,
    /// A number of points that the group has at least.
    least_degree: Option<Located>,
    orbits: Option<Located>,
    generators: Option<Located>,
    order: Option<(usize, StatedOrder)>,
    /// Whether the text is from a system that counts from 0.
    counts_from_zero: bool,
}

/// The state of the first pass. Each file of this module adds the methods for its part of the reading.
struct Reader<'t, 'r, 'c> {
    lexer: Lexer<'t>,
    run: &'r mut Run<'c>,
    draft: Draft,
    names: Names<'t>,
    found: Found,
    stated: Stated,
    doubts: Doubts,
    /// The format that the caller named.
    named: Format,
    /// The first system whose own notation occurs, and the first that the text merely suggests.
    noted: Option<Format>,
    hinted: Option<Format>,
    mentions: Buf<(&'static str, bool)>,
}

impl<'t, 'r, 'c> Reader<'t, 'r, 'c> {
    fn new(text: &'t [u8], named: Format, run: &'r mut Run<'c>) -> Self {
        let counts_from_zero = matches!(named, Format::Sympy | Format::Python | Format::Saucy);
        Reader {
            lexer: Lexer::at(text, 0),
            run,
            draft: Draft::default(),
            names: Names::default(),
            found: Found::default(),
            stated: Stated { counts_from_zero, ..Stated::default() },
            doubts: Doubts::default(),
            named,
            noted: None,
            hinted: None,
            mentions: Buf::new(),
        }
    }
}

fn check_first_point(first_point: u32) -> Result<()> {
    if first_point > 1 {
        fail!(InvalidArgument, "first_point: {first_point} is neither 0 nor 1");
    }
    Ok(())
}

/// Reads a text. It decides its format if that is `Auto`, and its first point if none is given.
/// Permutations that move few of many points come sparse, if that is allowed.
pub fn read(
    text: &[u8],
    format: Format,
    first_point: Option<u32>,
    allow_sparse: bool,
    run: &mut Run,
) -> Result<Contents> {
    first_point.map_or(Ok(()), check_first_point)?;
    if text.len() > MAX_TEXT {
        fail!(Limit, "text: {} bytes are more than the limit of {MAX_TEXT}", text.len());
    }
    let recoded = encoding::recode(text, run)?;
    let text = recoded.as_deref().unwrap_or(text);
    let mut reader = Reader::new(text, format, run);
    reader.statements()?;
    let chosen = reader.choose_generators()?;
    let (first_point, degree) = reader.first_point_and_degree(chosen, first_point)?;
    let is_sparse = allow_sparse && reader.moves_few(chosen, degree.value);
    if !is_sparse {
        reader.limit_images(chosen, degree)?;
    }
    let degree = degree.value as usize;
    reader.refuse_wrapped_lines(degree)?;
    let generators = reader.permutations(chosen, first_point, degree, is_sparse)?;
    reader.compare_echoes(first_point)?;
    let order = reader.stated.order.map(|(offset, order)| (encoding::place(text, offset), order));
    Ok(Contents { degree, generators, notation: Notation { format: reader.format(), first_point }, order })
}

impl Perm {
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
