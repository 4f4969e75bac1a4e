//! Short presentations of PSL(d,q) on its standard generators.

use super::Linear;
use crate::algebra::{Field, gcd};
use crate::presentation::{Line, Program};
use crate::runtime::{Buf, Result, Run};

/// A root group `{x(t)}`, as the lines of `x(b)` for each `b` in the basis of the field.
type Root = Vec<Line>;

struct Relators {
    field: Field,
    /// The number of scalar matrices in SL(d,q).
    center_order: u32,
    program: Program,
}

impl Linear {
    /// Defining relators, `O(log^2 |G|)` lines in all.
    pub fn relators(&self, run: &mut Run) -> Result<Program> {
        relators(self.dimension, self.field, run)
    }
}

/// The same for any dimension, whether or not the projective points can be numbered.
pub fn relators(dimension: usize, field: Field, run: &mut Run) -> Result<Program> {
    let program = Program::with_inputs(2 * (dimension - 1) * field.degree());
    let inputs: Buf<Line> = (0..program.input_count()).map(|i| program.input(i)).collect();
    let roots: Buf<Root> = inputs.chunks(field.degree()).map(<[Line]>::to_vec).collect();
    let center_order = gcd(dimension as u64, u64::from(field.order() - 1)) as u32;
    let mut relators = Relators { field, center_order, program };
    match &roots[..] {
        [upper, lower] => relators.rank_one(upper, lower),
        _ => relators.higher_rank(&roots, run)?,
    }
    Ok(relators.program)
}

impl Relators {
    /// The line of `x(t)`.
    fn element(&mut self, root: &Root, t: u32) -> Line {
        let digits = root.iter().zip(self.field.coordinates(t));
        let powers: Vec<Line> = digits.map(|(&x, digit)| self.program.power(x, digit.into())).collect();
        self.program.word(powers)
    }

    /// The line of the antidiagonal matrix with the entries `t` and `-1/t`.
    fn monomial(&mut self, upper: &Root, lower: &Root, t: u32) -> Line {
        let field = self.field;
        let (x, y) = (self.element(upper, t), self.element(lower, field.neg(field.inverse(t))));
        self.program.word([x, y, x])
    }

    /// The line of the diagonal matrix with the entries `t` and `1/t`.
    fn diagonal(&mut self, upper: &Root, lower: &Root, t: u32) -> Line {
        let (scaled, plain) = (self.monomial(upper, lower, t), self.monomial(upper, lower, 1));
        self.program.product(scaled, -plain)
    }

    fn equate(&mut self, left: Line, right: Line) {
        let relator = self.program.product(left, -right);
        self.program.push_output(relator);
    }

    fn has_order(&mut self, word: &[Line], order: u32) {
        let line = self.program.word(word.iter().copied());
        let power = self.program.power(line, order.into());
        self.equate(power, 0);
    }

    fn commute(&mut self, these: &[Line], those: &[Line]) {
        for (&a, &b) in these.iter().flat_map(|a| those.iter().map(move |b| (a, b))) {
            let commutator = self.program.commutator(a, b);
            self.equate(commutator, 0);
        }
    }

    fn elementary_abelian(&mut self, root: &Root) {
        for (k, &x) in root.iter().enumerate() {
            self.has_order(&[x], self.field.prime());
            self.commute(&root[..k], &[x]);
        }
    }

    /// PSL(2,q), after Todd. The relators present the Borel subgroup `B = U<h>`, and put `w x w` in
    /// `BwU` for an `x` from each orbit of `h` on `U - 1`. So `B` and `BwU` make up the group.
    fn rank_one(&mut self, upper: &Root, lower: &Root) {
        let field = self.field;
        let omega = field.generator();
        let (w, h) = (self.monomial(upper, lower, 1), self.diagonal(upper, lower, omega));
        self.elementary_abelian(upper);
        for ((&x, &y), b) in upper.iter().zip(lower).zip(field.basis()) {
            let scaled = self.element(upper, field.mul(b, field.inverse(field.mul(omega, omega))));
            let conjugate = self.program.conjugate(x, h);
            self.equate(conjugate, scaled);
            let opposite = self.program.conjugate(-x, w);
            self.equate(opposite, y);
        }
        let nonsquare = self.element(upper, omega);
        self.has_order(&[h], (field.order() - 1) / self.center_order);
        self.has_order(&[w], 2);
        self.has_order(&[h, w], 2);
        self.has_order(&[upper[0], w], 3);
        self.has_order(&[nonsquare, h, w], 3);
    }

    /// PSL(d,q) for `d > 2`. By the theorem of Curtis, Steinberg and Tits, SL(d,q) is presented by
    /// Steinberg's relations within each pair of simple roots. One more relator kills its centre.
    fn higher_rank(&mut self, roots: &[Root], run: &mut Run) -> Result<()> {
        for i in (2..roots.len()).step_by(2) {
            run.poll()?;
            self.steinberg(&roots[i - 2..i + 2]);
            self.commute(&roots[..i - 2].concat(), &roots[i..i + 2].concat());
        }
        let field = self.field;
        let zeta = field.pow(field.generator(), (field.order() - 1) / self.center_order);
        if zeta != 1 {
            let (mut scalar, mut entry) = (0, 1);
            for pair in roots.chunks(2) {
                entry = field.mul(entry, zeta);
                let diagonal = self.diagonal(&pair[0], &pair[1], entry);
                scalar = self.program.product(scalar, diagonal);
            }
            self.equate(scalar, 0);
        }
        Ok(())
    }

    /// Steinberg's relations for the SL(3,q) on the roots 01, 10, 12 and 21.
    fn steinberg(&mut self, simple: &[Root]) {
        let mut x: [[Root; 3]; 3] = Default::default();
        for ((i, j), root) in [(0, 1), (1, 0), (1, 2), (2, 1)].into_iter().zip(simple) {
            x[i][j] = root.clone();
        }
        for (i, k) in [(0, 2), (2, 0)] {
            x[i][k] = x[i][1].iter().map(|&a| self.program.commutator(a, x[1][k][0])).collect();
        }
        for (i, j, k) in [(0, 1, 2), (0, 2, 1), (1, 0, 2), (1, 2, 0), (2, 0, 1), (2, 1, 0)] {
            self.elementary_abelian(&x[i][j]);
            if j < k {
                self.commute(&x[i][j], &x[i][k]);
                self.commute(&x[j][i], &x[k][i]);
            }
            for (&a, s) in x[i][j].iter().zip(self.field.basis()) {
                for (&b, t) in x[j][k].iter().zip(self.field.basis()) {
                    let commutator = self.program.commutator(a, b);
                    let product = self.element(&x[i][k], self.field.mul(s, t));
                    self.equate(commutator, product);
                }
            }
        }
    }
}
