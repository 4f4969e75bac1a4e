//! The Weyl groups, on a short orbit of a fundamental weight.

use super::{Construction, SparseConstruction};
use crate::algebra::Natural;
use crate::perm::Sparse;
use crate::runtime::{Buf, Map, Result, Run, fail};

/// The largest rank of an exceptional type.
const MOST_NODES: usize = 8;

/// An edge of a Dynkin diagram, between nodes that count from 1. The first root is the longer, and the number
/// is the ratio of the squares of their lengths.
type Edge = (usize, usize, i8);

/// The diagram of E8. Those of E6 and E7 are its first edges.
const E8: [Edge; 7] = [(1, 3, 1), (3, 4, 1), (2, 4, 1), (4, 5, 1), (5, 6, 1), (6, 7, 1), (7, 8, 1)];

/// The Weyl group of a type. Its generators are the simple reflections, as Bourbaki numbers them.
pub fn weyl(letter: char, rank: usize, run: &mut Run) -> Result<SparseConstruction> {
    match (letter, rank) {
        ('A', 1..) => {
            let degree = Construction::on(rank.checked_add(1), run)?.degree;
            let generators = (0..rank as u32).map(|i| swapping(&[(i, i + 1)])).collect();
            Ok(SparseConstruction { degree, generators, order: Natural::factorial(degree as u32) })
        }
        ('B' | 'C', 1..) | ('D', 2..) => signed(rank, letter == 'D', run),
        ('E', 6) => exceptional(&E8[..5], 1, 51_840, run),
        ('E', 7) => exceptional(&E8[..6], 7, 2_903_040, run),
        ('E', 8) => exceptional(&E8, 8, 696_729_600, run),
        ('F', 4) => exceptional(&[(1, 2, 1), (2, 3, 2), (3, 4, 1)], 4, 1152, run),
        ('G', 2) => exceptional(&[(2, 1, 3)], 1, 12, run),
        ('A'..='G', _) => fail!(InvalidArgument, "rank: there is no type {letter}{rank}"),
        _ => fail!(InvalidArgument, "name: {letter:?} is none of the letters A to G"),
    }
}

fn swapping(pairs: &[(u32, u32)]) -> Sparse {
    Sparse::from_pairs(pairs.iter().flat_map(|&(a, b)| [(a, b), (b, a)]))
}

/// The signed permutations, or those with an even number of signs. Point `2 i` is `e_i`, and `2 i + 1` is `-e_i`.
fn signed(rank: usize, is_even: bool, run: &mut Run) -> Result<SparseConstruction> {
    let degree = Construction::on(rank.checked_mul(2), run)?.degree;
    let last = degree as u32 - 2;
    let mut generators: Buf<_> =
        (0..last).step_by(2).map(|x| swapping(&[(x, x + 2), (x + 1, x + 3)])).collect();
    generators.push(if is_even {
        swapping(&[(last - 2, last + 1), (last - 1, last)])
    } else {
        swapping(&[(last, last + 1)])
    });
    let signs = Natural::new(2).pow(rank as u64 - u64::from(is_even));
    Ok(SparseConstruction { degree, generators, order: &signs * &Natural::factorial(rank as u32) })
}

/// The action on the orbit of the weight of one node, in coordinates of the fundamental weights.
fn exceptional(edges: &[Edge], node: usize, order: u32, run: &mut Run) -> Result<SparseConstruction> {
    let (rank, mut roots) = (edges.len() + 1, [[0; MOST_NODES]; MOST_NODES]);
    (0..rank).for_each(|i| roots[i][i] = 2);
    for &(long, short, ratio) in edges {
        (roots[long - 1][short - 1], roots[short - 1][long - 1]) = (-ratio, -1);
    }
    let first: [i8; MOST_NODES] = std::array::from_fn(|i| (i + 1 == node).into());
    let (mut weights, mut points) = (Buf::filled(1, first), Map::<_, u32>::from_iter([(first, 0)]));
    let (mut pairs, mut next) = (Buf::filled(rank, Buf::new()), 0);
    while let Some(&weight) = weights.get(next) {
        for (i, pairs) in pairs.iter_mut().enumerate() {
            let image = std::array::from_fn(|j| weight[j] - weight[i] * roots[i][j]);
            let point = *points.entry(image).or_insert_with(|| {
                weights.push(image);
                weights.len() as u32 - 1
            });
            pairs.push((next as u32, point));
        }
        next += 1;
    }
    let degree = Construction::on(Some(weights.len()), run)?.degree;
    let generators = pairs.into_iter().map(Sparse::from_pairs).collect();
    Ok(SparseConstruction { degree, generators, order: Natural::new(order) })
}
