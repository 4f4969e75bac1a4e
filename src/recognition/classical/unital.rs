//! A short presentation of PSU(3,q), from its split BN-pair of rank 1.
//!
//! Let `X` and `Y` be the two root groups, `w` a reflection and `h` a generator of the torus `H`. The first
//! relators present `B = XH`, make `w` normalise `H` with its square in `H`, and make `Y` the conjugate `X^w`. Call
//! an `x` of `X` *settled* if the relators put it in `Y H w Y`. If all but 1 are, then `B` and `BwX` make up the
//! group that is defined, and it has at most the order of PSU(3,q).
//!
//! A relator settles any one `x`, and with it the inverse and the conjugates under `H`. There are about `q` such
//! orbits, but few need a relator. For let `y x z` and `y' x' z'` lie in `Hw`. Then `x x'` lies in
//! `Y Hw (y' z)^-1 Hw Y`, so it is settled if the conjugate of `y' z` under `w` is. The matrices follow these
//! deductions until every orbit is settled, and an orbit gets a relator only when they stall. They may stand
//! for the group that is defined, since `Y` maps into the matrices one to one, and `y` and `z` are unique there.

use super::writer::RootWriter;
use crate::algebra::{Logarithms, Matrix, Vector};
use crate::families::classical::roots::{conjugate, inverse, product};
use crate::families::classical::{Root, Roots};
use crate::presentation::{Line, Program};
use crate::runtime::{Buf, Map, Pace, Result, Run};

/// Times the number of orbits, the deductions that fail in a row before a relator is added. One succeeds at
/// least about once in that number of tries, and a stall only costs a relator, so any small value would do.
const PATIENCE: usize = 6;

struct Unital<'a> {
    writer: RootWriter<'a>,
    root: Root,
    logarithms: Logarithms,
    /// The reflection, with its line.
    w: (Matrix, Line),
    w_inverse: Matrix,
    /// The line of the generator of the torus.
    h: Line,
    /// An element `x` of each settled orbit, as `[y, x, z]` with its flanks.
    settled: Buf<[Matrix; 3]>,
    orbits: Map<(u32, u32), ()>,
}

/// Defining relators. They are the same for every seed.
pub fn relators(roots: &Roots, run: &mut Run) -> Result<Program> {
    Ok(write(roots, run)?.0.finish())
}

/// The relators, and the line of `h`.
pub(super) fn write<'a>(roots: &'a Roots, run: &mut Run) -> Result<(RootWriter<'a>, Line)> {
    let (mut writer, root) = (RootWriter::new(roots), roots.simple()[0]);
    let central = roots.generator(root, roots.len(root) - 1);
    let (logarithms, w) =
        (Logarithms::new(roots.form().field(), run)?, writer.reflection(root, &central, run)?);
    let w_inverse = inverse(&w.0, run)?;
    let mut unital =
        Unital { writer, root, logarithms, w, w_inverse, h: 0, settled: Buf::new(), orbits: Map::default() };
    run.with_fixed_random(|run| {
        // The definition of `w` settles this element.
        unital.settle(central, run)?;
        unital.present_borel(run)?;
        unital.settle_all(run)
    })?;
    Ok((unital.writer, unital.h))
}

impl Unital<'_> {
    fn random_element(&self, run: &mut Run) -> Result<Matrix> {
        let (roots, p) = (self.writer.roots, self.writer.roots.form().field().prime());
        loop {
            let exponents: Buf<u32> =
                (0..roots.len(self.root)).map(|_| run.below(p as usize) as u32).collect();
            if exponents.iter().any(|&exponent| exponent != 0) {
                return roots.element(self.root, &exponents, run);
            }
        }
    }

    /// The member of the torus whose first entry is `t`, and its inverse.
    fn torus(&self, t: u32) -> [Matrix; 2] {
        let (bar, logarithms) = (self.writer.roots.form().conjugate(t), &self.logarithms);
        let diagonal = |[a, b, c]: [(u32, u32); 3]| {
            let entries = [a, b, c].map(|(above, below)| logarithms.div(above, below));
            Matrix::from_fn(self.w.0.field(), (3, 3), |i, j| if i == j { entries[i] } else { 0 })
        };
        [diagonal([(t, 1), (bar, t), (1, bar)]), diagonal([(1, t), (t, bar), (bar, 1)])]
    }

    /// Adds the relator that a line is this member of the torus.
    fn equate_to_torus(&mut self, line: Line, member: &Matrix) {
        let power = self.writer.program.power(self.h, self.logarithms.of(member.get(0, 0)).into());
        self.writer.equate(line, power);
    }

    /// Defines `h`, and adds all the relators but those that settle an element.
    fn present_borel(&mut self, run: &mut Run) -> Result<()> {
        let (roots, root, (w, w_line)) = (self.writer.roots, self.root, self.w.clone());
        let (field, opposite) = (w.field(), roots.opposite(root));
        let [h, _] = self.torus(field.generator());
        // The reflection of an `x` whose first row is `(1, v, c)` multiplies `e_1` by `c` on its way to `f_1`.
        let corner = h.mul(&w, run)?.get(0, 2);
        let row = |v: u32| Vector::from_fn(field, 3, |i| [1, v, corner][i]);
        let row = (0..field.order()).paced().map(row).find(|row| roots.form().value(row) == 0);
        let x = roots.moving(0, &row.expect("every trace is a norm"));
        let (_, line) = self.writer.reflection(root, &x, run)?;
        self.h = self.writer.program.product(line, -w_line);
        self.settle(x, run)?;
        self.writer.relate(root, root, &[root], run)?;
        for k in 0..roots.len(root) {
            let left = self.writer.program.conjugate(self.writer.generator(root, k), self.h);
            let right = self.writer.line(root, &conjugate(&roots.generator(root, k), &h, run)?, run)?;
            self.writer.equate(left, right);
            let source = self.writer.line(
                root,
                &conjugate(&roots.generator(opposite, k), &self.w_inverse, run)?,
                run,
            )?;
            let image = self.writer.program.conjugate(source, w_line);
            self.writer.equate(image, self.writer.generator(opposite, k));
        }
        let program = &mut self.writer.program;
        let order = program.power(self.h, ((field.order() - 1) / roots.kind().center_order()).into());
        let (square, turned) = (program.product(w_line, w_line), program.conjugate(self.h, w_line));
        self.writer.equate(order, 0);
        self.equate_to_torus(square, &w.mul(&w, run)?);
        self.equate_to_torus(turned, &conjugate(&h, &w, run)?);
        Ok(())
    }

    /// What names the orbit under the torus of the element whose first row is `(1, v, c)`. The torus multiplies
    /// `v` by `t^(q-2)`, and `c` by the norm of that.
    fn orbit(&self, x: &Matrix) -> (u32, u32) {
        let (form, v) = (self.writer.roots.form(), x.get(0, 1));
        if v == 0 {
            return (u32::MAX, 0);
        }
        let norm = form.field().mul(v, form.conjugate(v));
        (
            self.logarithms.of(v) % self.writer.roots.kind().center_order(),
            self.logarithms.div(x.get(0, 2), norm),
        )
    }

    fn is_settled(&self, x: &Matrix) -> bool {
        !x.is_identity() && self.orbits.contains_key(&self.orbit(x))
    }

    fn settle(&mut self, x: Matrix, run: &mut Run) -> Result<()> {
        for x in [inverse(&x, run)?, x] {
            if self.orbits.insert(self.orbit(&x), ()).is_none() {
                let [y, z] = self.writer.roots.flanks(self.root, &x, run)?;
                self.settled.push([y, x, z]);
            }
        }
        Ok(())
    }

    /// A product of two random settled elements, if it is newly settled by them.
    fn deduce(&self, run: &mut Run) -> Result<Option<Matrix>> {
        let [[_, x, z], [y, other, _]] = [(); 2].map(|()| &self.settled[run.below(self.settled.len())]);
        let [t, t_inverse] = self.torus(1 + run.below(self.w.0.field().order() as usize - 1) as u32);
        let new = product(&[x, &t_inverse, other, &t], run)?;
        if new.is_identity() || self.is_settled(&new) {
            return Ok(None);
        }
        let between = product(&[&self.w_inverse, &t_inverse, y, &t, z, &self.w.0], run)?;
        Ok(self.is_settled(&between).then_some(new))
    }

    fn settle_all(&mut self, run: &mut Run) -> Result<()> {
        let kind = self.writer.roots.kind();
        let (count, mut failures) = (1 + (kind.q * kind.center_order()) as usize, 0);
        while self.settled.len() < count {
            if let Some(x) = self.deduce(run)? {
                self.settle(x, run)?;
                failures = 0;
            } else if failures < PATIENCE * count {
                failures += 1;
            } else if let Some(x) = Some(self.random_element(run)?).filter(|x| !self.is_settled(x)) {
                let (reflection, line) = self.writer.reflection(self.root, &x, run)?;
                let line = self.writer.program.product(line, -self.w.1);
                self.equate_to_torus(line, &reflection.mul(&self.w_inverse, run)?);
                self.settle(x, run)?;
                failures = 0;
            }
        }
        Ok(())
    }
}
