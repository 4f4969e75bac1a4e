//! Random elements that are proven to be nearly uniform.
//!
//! This is Babai's theorem [Seress, Theorem 2.2.4], which the book states without its algorithm. The one
//! here lengthens a cube, and takes `O(log^2 |G|)` operations where the theorem allows `O(log^5 |G|)`.
//!
//! Let `Z` be the distribution of a random subproduct of the cube, as a vector with the Euclidean norm, and let
//! `m(x)` be the probability that `z^-1 z' = x` for two of them. Then `c(x) = m(x) / |Z|^2` is the cosine of the angle
//! between `Z` and its translate by `x`. Angles are subadditive, and so `f = 1 - c` has `f(xy) <= 2 f(x) + 2 f(y)`.
//! Appending `x` to the cube multiplies `|Z|^2` by `1 - f(x) / 2`.
//!
//! Let `e` be the mean of `f(y)`, for `y` drawn from `m`. Averaging over such translates is an operator between 0
//! and 1, so it moves `Z` by at most `sqrt(e) |Z|`, and the mean of `c(yx)` is at least `c(x) - sqrt(e)`. Now sum
//! `f(x) <= 2 f(y) + 2 f(yx)` with the weights `m(y) c(yx) = c(y) m(yx)`, which gives `f(x) (c(x) - sqrt(e)) <= 4e`.
//!
//! If `e < 1/36`, that leaves no `c(x)` from 7/18 to 5/6, and 7/18 is the cosine of twice the angle of 5/6. So
//! the `x` with `c(x) > 5/6` are a subgroup. If it is proper, a random subproduct of the generators avoids it
//! with probability 1/2, and the mean of `f` on those is above 11/36. If it is the whole group, then
//! `|Z|^2 < 1.2 / |G|`, since `m` sums to 1. Until then, a subproduct of the generators once in twelve steps and a `y`
//! otherwise make the mean of `f` at least 11/432, and Markov's inequality bounds the number of steps.
//!
//! Such a `Z` shrinks every vector with sum 0 by `sqrt(0.2)` at least, as a convolution. So each element from it
//! that is appended to a second cube multiplies the expected square of that cube's distance from uniform
//! by at most `(1 + sqrt(0.2)) / 2`. The second cube is short, and the elements are its random subproducts.

use super::BlackBox;
use super::random::subproduct;
use crate::runtime::{Buf, Result, Run};
use std::f64::consts::LN_2;

/// One step in so many appends a subproduct of the generators.
const STEPS_PER_SUBPRODUCT: usize = 12;
/// What a step takes off the expected square of the norm, as a fraction of it.
const GAIN: f64 = 11.0 / 864.0;
/// What an element of the second cube leaves of the expected square of the distance, rounded up.
const SECOND_FACTOR: f64 = 0.724;

/// A list whose random subproducts are each element with a probability within a factor `1 +- spread` of
/// uniform, except with probability `error`. The order of the group is at most `2^bits`.
pub fn uniform_cube<B: BlackBox>(
    group: &B,
    generators: &[B::Element],
    bits: usize,
    (spread, error): (f64, f64),
    run: &mut Run,
) -> Result<Buf<B::Element>> {
    let (log_order, log_error) = (bits as f64 * LN_2, LN_2 - error.max(f64::MIN_POSITIVE).ln());
    let steps = ((log_order + log_error) / GAIN).ceil() as usize;
    let mut long = Buf::new();
    for step in 0..steps {
        run.report("making random elements uniform", step, steps)?;
        long.push(match run.below(STEPS_PER_SUBPRODUCT) {
            0 => subproduct(group, generators, run)?,
            _ => {
                let inverse = group.invert(&subproduct(group, &long, run)?)?;
                group.multiply_onto(inverse, &subproduct(group, &long, run)?)?
            }
        });
    }
    let length = (2.0 * (log_order - spread.ln()) + log_error) / -SECOND_FACTOR.ln();
    (0..length.ceil() as usize).map(|_| subproduct(group, &long, run)).collect()
}
