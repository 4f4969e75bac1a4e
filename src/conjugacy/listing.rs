//! The classes of a group that is not taken apart into direct factors.

use super::WHAT;
use super::carried::Carried;
use super::classes::Classes;
use super::cycle_types::CycleTypes;
use super::enumerated::Enumerated;
use super::lift::{Lifter, Section};
use super::listed::{Class, Listed};
use super::sample::rational_classes;
use crate::group::{Group, Hom, index};
use crate::normal::{self, Layer, core_action, elementary_layers};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, check_length, check_log_length, fail};
use dashu_int::UBig;

/// The vectors of a layer are visited one by one if the logarithm of their number is at most this,
/// which is that of the default list limit.
const MOST_LAYER_BITS: f64 = 22.0;

// These are estimates, from timings of dihedral and Frobenius groups and of Sym(n) on tuples.

/// With at most this many elements for each point, listing them costs less than finding a smaller action.
const FEW_PER_POINT: f64 = 8.0;
/// With at most this many, it costs less than sampling or lifting on all the points.
const SOME_PER_POINT: f64 = 64.0;
/// A smaller action is sought if the order is at most this power of the degree.
const MOST_POWER: f64 = 3.0;

/// The classes, unless there are more than `limit`.
pub fn undivided(group: &Group, limit: usize, run: &mut Run) -> Result<Classes> {
    if let Some(giant) = group.giant(run)? {
        return CycleTypes::new(giant, limit, run).map(Classes::Giant);
    }
    if group.degree() >= run.tuning.least_long_orbit
        && let Some(classes) = on_many_points(group, limit, run)?
    {
        return check_length(WHAT, classes.len(), limit).map(|()| classes);
    }
    if let Some(quotient) = core_action(group, normal::Class::Solvable, run)? {
        let layers = elementary_layers(group.reduced_chain(run)?, quotient.kernel(), run)?;
        check_log_length(WHAT, log2_count_by_layers(group.log2_order(run)?, &layers), limit)?;
        if layers.iter().all(|layer| layer.dimension() == 1 || log2_size(layer) <= MOST_LAYER_BITS) {
            return lifted(group, &quotient, &layers, limit, run).map(Listed::new).map(Classes::Listed);
        }
    }
    sampled(group, limit, run).map(Listed::new).map(Classes::Listed)
}

/// The classes by a method that multiplies few permutations of the group's own degree, if one applies.
fn on_many_points(group: &Group, limit: usize, run: &mut Run) -> Result<Option<Classes>> {
    let (order_bits, degree_bits) = (group.log2_order(run)?, (group.degree() as f64).log2());
    let per_point = (order_bits - degree_bits).exp2();
    if per_point > FEW_PER_POINT
        && order_bits <= MOST_POWER * degree_bits
        && let Some(carried) = Carried::new(group, limit, run)?
    {
        return Ok(Some(Classes::Carried(Box::new(carried))));
    }
    if per_point > SOME_PER_POINT {
        return Ok(None);
    }
    Ok(Enumerated::new(group.reduced_chain(run)?, run)?.map(Classes::Enumerated))
}

fn log2_size(layer: &Layer) -> f64 {
    layer.dimension() as f64 * f64::from(layer.field().prime()).log2()
}

/// The logarithm of a lower bound on the number of classes of a group of order `2^bits`. Modulo the
/// layers below it, a layer is an abelian subgroup, and has at most its index times as many classes.
fn log2_count_by_layers(bits: f64, layers: &[Layer]) -> f64 {
    let (mut above, mut best) = (bits, 0f64);
    for size in layers.iter().rev().map(log2_size) {
        above -= size;
        best = best.max(size - above);
    }
    best
}

/// The classes, from those of the quotient by the group that the layers make up.
fn lifted(
    group: &Group,
    quotient: &Hom,
    layers: &[Layer],
    limit: usize,
    run: &mut Run,
) -> Result<Buf<Class>> {
    let mut lifter = Lifter::new(group.degree(), layers, limit, run)?;
    let preimage = |g: &Perm, run: &mut Run| Ok(quotient.preimage_of(g, run)?.expect("it is in the image"));
    let top = Group::from_chain(quotient.image(run)?.clone(), run);
    for rational in rational_classes(&top, limit, run)? {
        let centralizer = rational.centralizer.reduced_chain(run)?;
        let generators: Buf<Perm> =
            centralizer.generators().iter().map(|g| preimage(g, run)).collect::<Result<_>>()?;
        for representative in &rational.representatives {
            let element = preimage(representative, run)?;
            lifter
                .lift(Section { element, generators: generators.clone(), order: centralizer.order() }, run)?;
        }
    }
    let (classes, order) = (lifter.into_classes(), group.proven_order(run)?);
    let mut total = UBig::ZERO;
    for class in &classes {
        run.poll()?;
        total += index(order, &class.centralizer_order).to_ubig();
    }
    if total != order.to_ubig() {
        fail!(Internal, "the lifted classes do not satisfy the class equation");
    }
    Ok(classes)
}

/// The classes by sampling alone.
pub fn sampled(group: &Group, limit: usize, run: &mut Run) -> Result<Buf<Class>> {
    let mut classes = Buf::new();
    for rational in rational_classes(group, limit, run)? {
        let order = rational.centralizer.proven_order(run)?;
        let class = |representative| Class { representative, centralizer_order: order.clone() };
        classes.extend(rational.representatives.into_iter().map(class));
    }
    Ok(classes)
}
