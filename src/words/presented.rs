//! Presentations of a permutation group, on strong generators and on any generators.

use super::Writer;
use crate::chain::Chain;
use crate::giant::Giant;
use crate::perm::Perm;
use crate::presentation::giant::three_cycle_factors;
use crate::presentation::word::{self, Word};
use crate::presentation::{Leon, Presentation, Program};
use crate::runtime::{Buf, Result, Run, fail};

/// A presentation on strong generators, with some members of the group as words in those.
pub struct Presented {
    pub strong: Buf<Perm>,
    pub presentation: Presentation,
    words: Buf<Word>,
}

impl Presented {
    /// The presentation that coset enumeration along the chain finds.
    pub fn of_chain(chain: &Chain, members: &[Perm], run: &mut Run) -> Result<Presented> {
        let leon = Leon::of_chain(chain, run)?;
        let mut words = Buf::new();
        for member in members {
            let mut inverse = Word::new();
            leon.trees.strip(&mut member.clone(), &mut inverse, run)?;
            words.push(word::inverse(&inverse).collect());
        }
        let strong = leon.trees.labels.into_iter().map(|label| label.perm).collect();
        Ok(Presented { strong, presentation: leon.presentation, words })
    }

    /// Carmichael's presentation of Alt on points whose last two points are `a`
    /// and `b`: the 3-cycles `(a, b, y)` have order 3, and the product of any two has order 2.
    /// For Sym, the transposition `(a, b)` follows, and inverts them all.
    pub fn of_giant(giant: &Giant, members: &[Perm], run: &mut Run) -> Result<Presented> {
        let (others, &[a, b]) = giant.points().split_last_chunk().expect("a giant moves two points");
        let count = others.len() + usize::from(!giant.is_alternating());
        let (relators, limit) = (count as u64 * (count as u64 + 1) / 2, run.list_limit());
        if relators > limit as u64 {
            fail!(Limit, "the presentation has {relators} relators, above the limit of {limit}");
        }
        let (mut strong, mut presentation) = (Buf::new(), Presentation::free(count));
        for i in 1..=count as i32 {
            run.poll()?;
            let cycle: Buf<u32> = [a, b].into_iter().chain(others.get(i as usize - 1).copied()).collect();
            strong.push(Perm::cycle(giant.degree(), &cycle));
            presentation.push(&[i; 3][..cycle.len()]);
            (1..i).for_each(|j| presentation.push(&[j, i, j, i]));
        }
        let mut words = Buf::new();
        for member in members {
            run.poll()?;
            let odd = member.is_odd(run)?;
            let even = if odd { member * &strong[count - 1] } else { member.clone() };
            let letter = |&(y, sign): &(u32, i32)| sign * (others.partition_point(|&x| x < y) as i32 + 1);
            words.push(
                three_cycle_factors(&even, a, b, run)?
                    .iter()
                    .map(letter)
                    .chain(odd.then_some(count as i32))
                    .collect(),
            );
        }
        Ok(Presented { strong, presentation, words })
    }

    /// Defining relators on the members that were given, which are the generators of `writer`.
    /// They say that the strong generators, as programs in those, satisfy their relators and give
    /// the generators back.
    pub fn relators(&self, writer: &Writer, run: &mut Run) -> Result<Program> {
        let mut program = writer.program(&self.strong, run)?;
        let strong: Word = program.outputs().into();
        let mut lines = program.append(&self.presentation.to_program(), &strong);
        for (i, word) in self.words.iter().enumerate() {
            run.poll()?;
            let rewritten = program.spell(&strong, word.iter().copied());
            lines.push(program.product(rewritten, -program.input(i)));
        }
        lines.retain(|&line| line != 0);
        Ok(program.extract(&lines))
    }
}

/// The program whose outputs are defining relators on these generators of the chain's group.
pub fn relators(chain: &Chain, generators: &[Perm], run: &mut Run) -> Result<Program> {
    Presented::of_chain(chain, generators, run)?.relators(&Writer::new(chain, generators, run)?, run)
}
