//! A program in the standard generators, to which elements of root groups are added from their matrices.

use crate::algebra::Matrix;
use crate::families::classical::roots::{inverse, product};
use crate::families::classical::{Root, Roots};
use crate::presentation::{Line, Program};
use crate::runtime::{Buf, Map, Result, Run, fail};

/// The standard generators, each as a root and the number of a generator of its group.
pub fn standard_generators(roots: &Roots) -> impl Iterator<Item = (Root, usize)> {
    let signed = roots.simple().into_iter().flat_map(|root| [root, roots.opposite(root)]);
    signed.flat_map(|root| (0..roots.len(root)).map(move |k| (root, k)))
}

pub struct RootWriter<'a> {
    pub roots: &'a Roots,
    pub program: Program,
    /// The lines of the generators of each root group that has some.
    lines: Map<Root, Buf<Line>>,
    powers: Map<(Line, u32), Line>,
}

impl<'a> RootWriter<'a> {
    pub fn new(roots: &'a Roots) -> Self {
        let program = Program::with_inputs(standard_generators(roots).count());
        let mut lines: Map<Root, Buf<Line>> = Map::default();
        for (i, (root, _)) in standard_generators(roots).enumerate() {
            lines.entry(root).or_default().push(program.input(i));
        }
        RootWriter { roots, program, lines, powers: Map::default() }
    }

    pub fn define(&mut self, root: Root, lines: Buf<Line>) {
        self.lines.insert(root, lines);
    }

    /// The line of generator `k` of a root group.
    pub fn generator(&self, root: Root, k: usize) -> Line {
        self.lines[&root][k]
    }

    fn word(&mut self, root: Root, exponents: &[u32]) -> Line {
        let (p, mut word) = (self.roots.form().field().prime(), 0);
        for (&line, &exponent) in self.lines[&root].iter().zip(exponents) {
            // In odd characteristic a root group has exponent `p`, so a large power is a small one of the inverse.
            let (size, sign) = if exponent > p / 2 && p > 2 { (p - exponent, -1) } else { (exponent, 1) };
            let power =
                *self.powers.entry((line, size)).or_insert_with(|| self.program.power(line, size.into()));
            word = self.program.product(word, sign * power);
        }
        word
    }

    fn exponents(&self, root: Root, matrix: &Matrix, run: &mut Run) -> Result<Buf<u32>> {
        let exponents = self.roots.exponents(root, matrix, run)?;
        exponents.map_or_else(|| fail!(Internal, "a matrix is outside its root group"), Ok)
    }

    /// The line of an element of a root group.
    pub fn line(&mut self, root: Root, element: &Matrix, run: &mut Run) -> Result<Line> {
        let exponents = self.exponents(root, element, run)?;
        Ok(self.word(root, &exponents))
    }

    /// The [reflection](Roots::reflection) of an element of a root group, with its line.
    pub fn reflection(&mut self, root: Root, x: &Matrix, run: &mut Run) -> Result<(Matrix, Line)> {
        let ([before, after], opposite) = (self.roots.flanks(root, x, run)?, self.roots.opposite(root));
        let lines =
            [self.line(opposite, &before, run)?, self.line(root, x, run)?, self.line(opposite, &after, run)?];
        Ok((product(&[&before, x, &after], run)?, self.program.word(lines)))
    }

    pub fn equate(&mut self, left: Line, right: Line) {
        let relator = self.program.product(left, -right);
        if relator != 0 {
            self.program.push_output(relator);
        }
    }

    /// Adds a relator for the commutator of each generator of one root group with each of another, which is not
    /// opposite; or for one root, the relators of its group. Both are in a system of rank at most 2.
    pub fn relate(&mut self, a: Root, b: Root, system: &[Root], run: &mut Run) -> Result<()> {
        let (roots, p) = (self.roots, self.roots.form().field().prime());
        for i in 0..roots.len(a) {
            let (x, line) = (roots.generator(a, i), self.generator(a, i));
            if a == b {
                let exponents: Buf<u32> = (0..=i).map(|k| if k == i { p } else { 0 }).collect();
                let left = self.program.power(line, p.into());
                let right = self.line(a, &roots.element(a, &exponents, run)?, run)?;
                self.equate(left, right);
            }
            for j in 0..if a == b { i } else { roots.len(b) } {
                let y = roots.generator(b, j);
                let value = inverse(&y.mul(&x, run)?, run)?.mul(&x.mul(&y, run)?, run)?;
                let left = self.program.commutator(line, self.generator(b, j));
                let right = self.commutator_line(value, system, run)?;
                self.equate(left, right);
            }
        }
        Ok(())
    }

    /// The line of a commutator of two root elements. It has parts in at most two root groups, which commute
    /// and share no entry.
    fn commutator_line(&mut self, mut value: Matrix, system: &[Root], run: &mut Run) -> Result<Line> {
        let mut line = 0;
        for &root in system {
            if value.is_identity() {
                break;
            }
            let exponents = self.exponents(root, &value, run)?;
            value = inverse(&self.roots.element(root, &exponents, run)?, run)?.mul(&value, run)?;
            let part = self.word(root, &exponents);
            line = self.program.product(line, part);
        }
        if !value.is_identity() {
            fail!(Internal, "a commutator is outside the root groups of its system");
        }
        Ok(line)
    }

    /// The program, without the lines that no relator needs.
    pub fn finish(self) -> Program {
        self.program.extract(self.program.outputs())
    }
}
