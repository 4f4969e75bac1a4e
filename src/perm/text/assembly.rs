//! The second pass, which makes permutations.

use super::draft::{Form, List, Written};
use super::lexer::{Lexer, Token};
use super::{Generators, Reader};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Error, Pace, Result};

/// Whether the digits of a number could be the points of a cycle.
fn could_be_packed(number: u32) -> bool {
    let digits = std::iter::successors(Some(number), |rest| Some(rest / 10).filter(|&rest| rest > 0));
    let set = digits.clone().fold(0u32, |set, rest| set | 1 << (rest % 10));
    number >= 10 && set & 1 == 0 && set.count_ones() as usize == digits.count()
}

impl Reader<'_, '_, '_> {
    pub(super) fn permutations(
        &mut self,
        list: List,
        first: u32,
        degree: usize,
        is_sparse: bool,
    ) -> Result<Generators> {
        self.refuse_packed_digits(list)?;
        let (mut dense, mut sparse) = (Buf::new(), Buf::new());
        let (mut seen, mut pairs) = (Buf::filled(degree, false), Buf::new());
        for member in list.start..list.end {
            self.run.poll()?;
            self.assemble(self.draft.members[member], first, &mut seen, &mut pairs)?;
            if is_sparse {
                sparse.push(Sparse::from_pairs(pairs.iter().copied()));
            } else {
                dense.push(Perm::from_pairs(degree, pairs.iter().copied()));
            }
            pairs.iter().paced().for_each(|&(_, image)| seen[image as usize] = false);
            pairs.clear();
        }
        Ok(if is_sparse { Generators::Sparse(sparse) } else { Generators::Dense(dense) })
    }

    /// Textbooks write `(123)` for `(1,2,3)`, which would otherwise be read as a fixed point.
    fn refuse_packed_digits(&self, list: List) -> Result<()> {
        let (draft, perms) = (&self.draft, self.draft.list(list));
        let all_rows = |perm: &Written, holds: &dyn Fn(&[u32]) -> bool| {
            perm.rows().paced().all(|row| draft.rows[row].form == Form::Cycle && holds(draft.row(row)))
        };
        let moves_nothing = perms.iter().paced().all(|perm| all_rows(perm, &|row| row.len() <= 1));
        let is_packed = |perm: &&Written| {
            draft.numbers(perm.rows()).iter().paced().any(|&x| x >= 10)
                && (moves_nothing || all_rows(perm, &|row| matches!(*row, [x] if could_be_packed(x))))
        };
        match perms.iter().paced().find(is_packed) {
            Some(perm) if !self.is_sympy() => Err(self.refusal(
                draft.rows[perm.start as usize].offset as usize,
                "no cycle has two points; put commas or spaces between the points",
            )),
            _ => Ok(()),
        }
    }

    /// Checks a permutation, and adds its pairs of a point and its image. Each image is marked as seen.
    fn assemble(
        &mut self,
        written: Written,
        first: u32,
        seen: &mut [bool],
        pairs: &mut Buf<(u32, u32)>,
    ) -> Result<()> {
        let (is_sympy, mut room, mut steps) = (self.is_sympy(), Buf::new(), 0);
        for row in written.rows().paced() {
            let (form, first) = (self.draft.rows[row].form, self.draft.rows[row].first_point(first));
            let numbers = self.draft.points(row, &mut room);
            // SymPy gives the size as a cycle of one point, which a later cycle may move.
            if form == Form::Cycle && numbers.len() == 1 && row == written.rows().start && is_sympy {
                continue;
            }
            for (k, &number) in numbers.iter().enumerate() {
                steps += 1;
                self.run.poll_at(steps)?;
                if form == Form::Images && (number - first) as usize >= numbers.len() {
                    let length = numbers.len();
                    let cause = format!(
                        "the image {number} is past the end of a list of {length} that counts from {first}"
                    );
                    return Err(self.refusal_in_row(row, k, cause)?);
                }
                if std::mem::replace(&mut seen[(number - first) as usize], true) {
                    let cause = match form {
                        Form::Images => format!("the image {number} is repeated"),
                        _ if numbers[..k].contains(&number) => {
                            format!("the point {number} is repeated in its cycle")
                        }
                        _ => format!(
                            "the point {number} is in two cycles of one permutation; \
                             put a comma between generators, and multiply products out"
                        ),
                    };
                    return Err(self.refusal_in_row(row, k, cause)?);
                }
                let before = if k == 0 { numbers.len() - 1 } else { k - 1 };
                pairs.push((
                    if form == Form::Images { k as u32 } else { numbers[before] - first },
                    number - first,
                ));
            }
        }
        Ok(())
    }

    /// The refusal of number `k` of a row, which is found by reading the row again.
    #[cold]
    fn refusal_in_row(&mut self, row: usize, k: usize, cause: String) -> Result<Error> {
        let mut lexer = Lexer::at(self.lexer.text, self.draft.rows[row].offset as usize);
        let mut numbers = 0;
        while numbers <= k {
            lexer.advance(self.run)?;
            numbers += usize::from(matches!(lexer.token, Token::Number(_) | Token::End));
        }
        Ok(lexer.error(cause))
    }
}
