//! Random elements that stay words. A search that wants only their cycle lengths then costs those lengths, and
//! not the degree.

use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Result, Run, spend};

/// The elements of a pool. More of them make shorter words, but take longer to draw and fill more of the cache, so
/// any small value would do.
const SIZE: usize = 4;

/// A few random elements of a group, with their inverses. No proof needs their products to be uniform.
pub struct Pool {
    elements: Buf<[Perm; 2]>,
}

/// A product of permutations that is not multiplied out.
#[derive(Clone)]
pub struct Product<'a> {
    degree: usize,
    letters: Buf<PermRef<'a>>,
}

impl Pool {
    pub fn new(mut draw: impl FnMut() -> Result<Perm>) -> Result<Pool> {
        let with_inverse = |element: Perm| {
            let inverse = element.inverse();
            [element, inverse]
        };
        Ok(Pool { elements: (0..SIZE).map(|_| draw().map(with_inverse)).collect::<Result<_>>()? })
    }

    /// A random word and its inverse. It is long enough that so many tries seldom give one twice.
    pub fn word(&self, tries: usize, run: &mut Run) -> Result<[Product<'_>; 2]> {
        let (mut forward, mut back, mut index) = (Buf::new(), Buf::new(), 0);
        run.poll()?;
        for length in 0..tries.max(1).ilog(2 * (SIZE - 1)) as usize + 2 {
            // No element follows itself, so none cancels.
            index = if length == 0 { run.below(SIZE) } else { (index + 1 + run.below(SIZE - 1)) % SIZE };
            let side = usize::from(run.coin());
            forward.push(self.elements[index][side].view());
            back.push(self.elements[index][1 - side].view());
        }
        back.reverse();
        Ok([forward, back].map(|letters| Product { degree: self.elements[0][0].degree(), letters }))
    }
}

impl<'a> Product<'a> {
    pub fn of(perm: &'a Perm) -> Self {
        Product { degree: perm.degree(), letters: Buf::filled(1, perm.view()) }
    }

    pub fn times(mut self, other: &Product<'a>) -> Self {
        self.letters.extend(other.letters.iter().copied());
        self
    }

    pub fn image(&self, point: u32) -> u32 {
        spend(self.letters.len());
        self.letters.iter().fold(point, |x, letter| letter.image(x))
    }

    /// The length of the cycle of a random point, unless that is above `most`. It divides the period, and in a
    /// primitive group of Lie type it is mostly the period.
    pub fn cycle_length(&self, most: u32, run: &mut Run) -> Option<u32> {
        let start = run.below(self.degree) as u32;
        let mut point = start;
        (1..=most).find(|_| {
            point = self.image(point);
            point == start
        })
    }

    pub fn multiplied_out(&self) -> Perm {
        let mut product = Perm::identity(self.degree);
        product.apply_word(&self.letters);
        product
    }
}
