//! Standard generators of PSL(d,q), from its action on the points of projective space.

use super::Linear;
use crate::chain::Chain;
use crate::domain::NONE;
use crate::geometry::{extend_span, values_at_root};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The random points that are tried as the next base point. At least half of all points are independent
/// of the earlier ones, so any value of this size would do.
const POINT_TRIES: usize = 64;

/// The transvections `x(t)` that take the first basis vector `e0` to `e0 + t e1`.
struct RootGroup {
    /// `x(1), x(m), x(m^2), ...` for a generator `m` of the field.
    powers: Buf<Perm>,
    /// For each `t`, the number whose digits in base `p` are its coordinates in `1, m, m^2, ...`.
    exponents: Buf<u32>,
    /// The `t` of each point `e0 + t e1`.
    labels: Buf<u32>,
}

/// An element that takes the first base points to these.
fn element_with_images(chain: &Chain, images: &[u32], run: &mut Run) -> Result<Option<Perm>> {
    let mut inverse = Perm::identity(chain.degree());
    for (level, &image) in chain.levels().iter().zip(images) {
        let Some(position) = level.position(inverse.image(image)) else { return Ok(None) };
        level.strip(&mut inverse, position, run)?;
    }
    Ok(Some(inverse.inverse()))
}

impl Linear {
    /// One try at standard generators, in an action on projective points that are not numbered
    /// in any known way.
    pub(super) fn guess_on_points(&self, group: &Chain, run: &mut Run) -> Result<Option<Buf<Perm>>> {
        let Some(framed) = self.with_independent_base(group, run)? else { return Ok(None) };
        let Some(root) = self.root_group(&framed, run)? else { return Ok(None) };
        let frame = &framed.base()[..self.dimension];
        let onto = |i: usize, j: usize, run: &mut Run| {
            let others = frame.iter().filter(|&&x| x != frame[i] && x != frame[j]);
            let images: Buf<u32> = [frame[i], frame[j]].into_iter().chain(others.copied()).collect();
            element_with_images(&framed, &images, run)
        };
        // The swap turns x(1) into the map that takes e1 to e1 + c e0, the point e0 + e1 / c.
        let Some(swap) = onto(1, 0, run)? else { return Ok(None) };
        let scale = root.labels[root.powers[0].conjugate(&swap).image(frame[1]) as usize];
        if scale == NONE {
            return Ok(None);
        }
        let mut first = Buf::new();
        for b in self.field.basis() {
            first.push(self.transvection(&root, b, run)?);
        }
        for b in self.field.basis() {
            first.push(self.transvection(&root, self.field.mul(b, scale), run)?.conjugate(&swap));
        }
        // Whatever scalars these shifts bring in are absorbed by the choice of the basis vectors.
        let mut generators = first.clone();
        for i in 1..self.dimension - 1 {
            let Some(shift) = onto(i, i + 1, run)? else { return Ok(None) };
            for x in &first {
                run.poll()?;
                generators.push(x.conjugate(&shift));
            }
        }
        Ok(Some(generators))
    }

    /// A chain whose first `d` base points are linearly independent. A point is independent of
    /// those before it when its basic orbit is everything outside their span.
    fn with_independent_base(&self, group: &Chain, run: &mut Run) -> Result<Option<Chain>> {
        let (mut chain, mut base, mut span) = (group.clone(), Buf::new(), 0);
        for k in 0..self.dimension {
            let is_outside =
                |chain: &Chain| chain.levels().get(k).is_some_and(|l| l.len() + span == group.degree());
            for _ in 0..POINT_TRIES {
                let point = run.below(group.degree()) as u32;
                if !is_outside(&chain) && !base.contains(&point) {
                    chain = chain.with_base(&[&base[..], &[point]].concat(), run)?;
                }
            }
            if !is_outside(&chain) {
                return Ok(None);
            }
            base.push(chain.levels()[k].point());
            span = span * self.field.order() as usize + 1;
        }
        Ok(Some(chain))
    }

    /// The root group, from a transvection and a diagonal matrix that multiplies it by a generator
    /// of the field.
    fn root_group(&self, framed: &Chain, run: &mut Run) -> Result<Option<RootGroup>> {
        let mut images = Buf::from(&framed.base()[..self.dimension]);
        let (origin, infinity) = (images[0], images[1]);
        let off_line = |x: u32| self.dimension > 2 && framed.levels()[2].position(x).is_some();
        let third =
            (0..framed.degree() as u32).paced().find(|&x| x != origin && x != infinity && !off_line(x));
        images[0] = third.expect("a line has three points");
        let Some(triangular) = element_with_images(framed, &images, run)? else { return Ok(None) };
        let diagonal = framed.tail(self.dimension).random_element(run)?;
        let mut next = if self.field.order() == 2 { triangular } else { triangular.commutator(&diagonal) };

        let (mut powers, mut line) = (Buf::new(), Buf::filled(1, origin));
        for _ in self.field.basis() {
            extend_span(&mut line, self.field.prime(), |x| next.image(x), run)?;
            let conjugate = next.conjugate(&diagonal);
            powers.push(std::mem::replace(&mut next, conjugate));
        }
        let mut labels = Buf::filled(framed.degree(), NONE);
        if (0..).zip(&line).paced().any(|(c, &x)| std::mem::replace(&mut labels[x as usize], c) != NONE) {
            return Ok(None);
        }
        let Some(values) = values_at_root(self.field, labels[next.image(origin) as usize], run)? else {
            return Ok(None);
        };
        let mut exponents = Buf::filled(values.len(), 0);
        for ((c, &t), &x) in (0..).zip(&values).zip(&line).paced() {
            (exponents[t as usize], labels[x as usize]) = (c, t);
        }
        Ok(Some(RootGroup { powers, exponents, labels }))
    }

    fn transvection(&self, root: &RootGroup, t: u32, run: &mut Run) -> Result<Perm> {
        let mut product = Perm::identity(root.labels.len());
        for (x, exponent) in root.powers.iter().zip(self.field.coordinates(root.exponents[t as usize])) {
            product *= &x.pow(exponent.into(), run)?;
        }
        Ok(product)
    }
}
