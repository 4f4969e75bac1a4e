//! The search for standard generators of PSL(d,q).
//!
//! A power of a random element is a transvection, which is taken as `x_01(1)`. Its root group is found from its
//! conjugates, and a conjugate of that group is the `x_10`. A diagonal element of the SL(2,q) that they generate
//! multiplies the root group by a scalar, which makes it a field. The commutator then pairs the transvections that
//! share the centre of `x_01` with those that share its axis, and dual bases of the two are the `x_0k` and `x_k1`.

use super::roots::{Roots, are_opposite, span, turn};
use crate::algebra::Field;
use crate::blackbox::generic::BlackBox;
use crate::recognition::blackbox::arithmetic::{Arithmetic, Search, first};
use crate::runtime::{Buf, Result};
use dashu_int::UBig;

/// A step that succeeds with a probability of `1 / k` or about that gives up after `k` times as many tries as this.
/// Giving up only costs another try, so any value of this size would do.
const PATIENCE: u64 = 24;
/// The same for the first step, which has nothing to lose.
const FIRST_PATIENCE: u64 = 4;
/// The conjugates by which an element is tested for being a transvection. A wrong one only wastes a try.
const TRANSVECTION_TESTS: u64 = 6;

/// Whether the order of a random element divides the exponent of GL(d,q).
pub fn order_is_possible<B: BlackBox>(search: &Search<B>, d: usize, field: Field) -> Result<bool> {
    let mut power = search.power(&search.random()?, UBig::from(field.prime()).pow(d.ilog2() as usize + 1))?;
    for i in d / 2 + 1..=d {
        power = search.power(&power, UBig::from(field.order()).pow(i) - 1u8)?;
    }
    search.is_one(&power)
}

/// One try at standard generators. They are still to be checked.
pub fn find_generators<B: BlackBox>(
    search: &Search<B>,
    d: usize,
    field: Field,
) -> Result<Option<Buf<B::Element>>> {
    let Some(t) = transvection(search, d, field)? else { return Ok(None) };
    let near = Near { search, t, tries: PATIENCE * u64::from(field.order()) };
    let sides = if d == 2 { None } else { near.sides()? };
    if d > 2 && sides.is_none() {
        return Ok(None);
    }
    let Some(root_group) = near.root_group(field, sides.as_ref())? else { return Ok(None) };
    let Some(mut roots) = rank_one(search, field, root_group)? else { return Ok(None) };
    while let Some(sides) = sides.as_ref().filter(|_| roots.dimension() < d) {
        let Some(arms) = first(0..PATIENCE, |_| near.next_arms(&roots, sides))? else { return Ok(None) };
        roots.arms.push(arms);
    }
    roots.standard_generators(search).map(Some)
}

/// About one element in `dq` has a Jordan block of size 2 beside an irreducible one, which the power removes.
fn transvection<B: BlackBox>(search: &Search<B>, d: usize, field: Field) -> Result<Option<B::Element>> {
    let (p, q) = (UBig::from(field.prime()), UBig::from(field.order()));
    let exponent = if d == 2 { UBig::ONE } else { q.pow(d - 2) - 1u8 };
    let tries = (FIRST_PATIENCE * d as u64).saturating_mul(field.order().into());
    let Some(t) = search.find_power(tries, &exponent, field.prime())? else { return Ok(None) };
    // Two transvections lie in an SL(2,q), or in a group whose exponent divides p^2.
    let exponent = p.pow(2) * (q.pow(2) - 1u8);
    let refuted = search.find(TRANSVECTION_TESTS, |by| {
        let product = search.mul(&t, &search.conjugate(&t, &by)?)?;
        Ok((!search.is_one(&search.power(&product, exponent.clone())?)?).then_some(()))
    })?;
    Ok(refuted.is_none().then_some(t))
}

/// The transvections that share a centre or an axis with `t`.
struct Near<'s, 'a, 'r, B: BlackBox> {
    search: &'s Search<'a, 'r, B>,
    t: B::Element,
    /// The conjugates that are tried for something that one in about `q` has.
    tries: u64,
}

impl<B: BlackBox> Near<'_, '_, '_, B> {
    /// A random one that does not commute with `other`. If exactly one of two transvections moves the other's
    /// centre, their commutator has the centre of one and the axis of the other.
    fn one_against(&self, other: Option<&B::Element>) -> Result<Option<B::Element>> {
        let (search, t) = (self.search, &self.t);
        search.find(self.tries, |by| {
            let near = search.commutator(t, &search.conjugate(t, &by)?)?;
            let is_near = search.commute(t, &near)? && !search.is_one(&near)?;
            Ok((is_near && !other.map_or(Ok(false), |other| search.commute(other, &near))?).then_some(near))
        })
    }

    /// One of each kind. The inverse transpose exchanges the kinds, so the first may be taken to lie in row 0, and the
    /// second in column 1. Those of one kind commute.
    fn sides(&self) -> Result<Option<[B::Element; 2]>> {
        let Some(row) = self.one_against(None)? else { return Ok(None) };
        Ok(self.one_against(Some(&row))?.map(|column| [row, column]))
    }

    /// The [`span`] of a basis of the root group that starts with `t`.
    fn root_group(&self, field: Field, sides: Option<&[B::Element; 2]>) -> Result<Option<Buf<B::Element>>> {
        let (search, t) = (self.search, &self.t);
        let member = || match sides {
            Some([row, _]) => {
                self.one_against(Some(row))?.map(|column| search.commutator(row, &column)).transpose()
            }
            None => search.find(self.tries, |by| {
                let conjugate = search.conjugate(t, &by)?;
                Ok(search.commute(t, &conjugate)?.then_some(conjugate))
            }),
        };
        let mut basis = Buf::filled(1, t.clone());
        let mut group = span(&basis, field.prime(), search)?;
        for _ in 0..PATIENCE + field.degree() as u64 {
            if basis.len() == field.degree() {
                return Ok(Some(group));
            }
            let Some(member) = member()? else { break };
            if search.position(&group, &member)?.is_none() {
                basis.push(member);
                group = span(&basis, field.prime(), search)?;
            }
        }
        Ok(None)
    }

    /// One try at `x_1k(1)` and `x_k1(1)` for the next `k`, by a step of Gram and Schmidt.
    fn next_arms(
        &self,
        roots: &Roots<B::Element>,
        sides: &[B::Element; 2],
    ) -> Result<Option<[B::Element; 2]>> {
        let (search, field) = (self.search, roots.field);
        let (x, lower) = (|place, t| roots.x(place, t, search), roots.x((1, 0), 1, search)?);
        // A multiple of x_01 clears the entry in row 0 and column 1, which alone makes an element opposite to x_10.
        let cleared = |other| {
            let Some(near) = self.one_against(Some(other))? else { return Ok(None) };
            first(0..field.order(), |t| {
                let element = search.mul(&near, &x((0, 1), t)?)?;
                Ok((!are_opposite(&lower, &element, search)?).then_some(element))
            })
        };
        let (Some(mut row), Some(mut column)) = (cleared(&sides[1])?, cleared(&sides[0])?) else {
            return Ok(None);
        };
        let pairing =
            |row: &B::Element, column: &B::Element| roots.entry(&search.commutator(row, column)?, search);
        for k in 2..roots.dimension() {
            let (Some(s), Some(t)) = (pairing(&row, &x((k, 1), 1)?)?, pairing(&x((0, k), 1)?, &column)?)
            else {
                return Ok(None);
            };
            row = search.mul(&row, &x((0, k), field.neg(s))?)?;
            column = search.mul(&column, &x((k, 1), field.neg(t))?)?;
        }
        let Some(t @ 1..) = pairing(&row, &column)? else { return Ok(None) };
        let scaled =
            search.commutator(&search.commutator(&column, &lower)?, &x((0, 1), field.inverse(t))?)?;
        Ok(Some([search.commutator(&lower, &row)?, scaled]))
    }
}

/// The root elements of an SL(2,q), in which entry 1 of the root group is `x_01(1)`.
fn rank_one<B: BlackBox>(
    search: &Search<B>,
    field: Field,
    upper: Buf<B::Element>,
) -> Result<Option<Roots<B::Element>>> {
    let t = &upper[1];
    let opposite = |by| Ok(are_opposite(t, &search.conjugate(t, &by)?, search)?.then_some(by));
    let Some(by) = search.find(PATIENCE, opposite)? else { return Ok(None) };
    let lower = upper[1..].iter().map(|x| search.conjugate(x, &by)).collect::<Result<Buf<_>>>()?;
    // The only y = x_10(s) with x y x = y x y, for x = x_01(a), is x_10(-1/a).
    let turn_of = |x: &B::Element| {
        first(&lower, |y| {
            let turned = turn(x, y, search)?;
            Ok(search.equal(&turned, &turn(y, x, search)?)?.then_some(turned))
        })
    };
    let Some(plain) = turn_of(t)? else { return Ok(None) };
    if field.is_prime() {
        return Ok(Some(Roots::new(field, upper, plain)));
    }
    let labelled = first(0..PATIENCE, |_| {
        let Some(scaled) = turn_of(&upper[1 + search.with_run(|run| run.below(lower.len()))])? else {
            return Ok(None);
        };
        labelled(t, &search.mul(&scaled, &search.inverse(&plain)?)?, field, search)
    })?;
    Ok(labelled.map(|upper| Roots::new(field, upper, plain)))
}

/// `x_01(s)` for each `s`, from `x_01(1)` and a diagonal element, if the scalar by which that multiplies the root
/// group generates the field. Any root of the scalar's minimal polynomial may be taken for it.
fn labelled<B: BlackBox>(
    t: &B::Element,
    diagonal: &B::Element,
    field: Field,
    with: &Arithmetic<B>,
) -> Result<Option<Buf<B::Element>>> {
    let (f, mut powers) = (field.degree(), Buf::filled(1, t.clone()));
    for i in 0..f {
        powers.push(with.conjugate(&powers[i], diagonal)?);
    }
    let listed = span(&powers[..f], field.prime(), with)?;
    let (None, Some(last)) = (with.position(&listed[1..], &with.one)?, with.position(&listed, &powers[f])?)
    else {
        return Ok(None);
    };
    let value = |index: u32, at: u32| {
        field.coordinates(index).rfold(0, |sum, digit| field.add_product(digit, sum, at))
    };
    let is_root = |at: u32| Ok((value(last as u32, at) == field.pow(at, f as u32)).then_some(at));
    let Some(scalar) =
        first(1..field.order(), |at| with.with_run(|run| run.poll()).and_then(|()| is_root(at)))?
    else {
        return Ok(None);
    };
    let mut upper = Buf::filled(listed.len(), with.one.clone());
    for (index, element) in (0..).zip(listed) {
        with.with_run(|run| run.poll())?;
        upper[value(index, scalar) as usize] = element;
    }
    Ok(Some(upper))
}
