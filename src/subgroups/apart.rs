//! Searches in wide groups whose generators fall apart. Each is done on the factors, by the function
//! `solve` of its caller, and gives `None` where that does not apply. No chain of the whole group is built.

use crate::domain::{MovedOrbits, Subdomain};
use crate::group::{DirectFactor, Factors, Group, glued_factors, joint_factors, product_element};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Map, Pace, Result, Run};
use crate::search::{Figure, Subject};
use std::sync::Arc;

/// How often two groups drop the points that their intersection plainly fixes. A round costs their supports,
/// and the later ones find little. Any small number would do.
const MOST_ROUNDS: usize = 4;

/// An element, or that there is none.
type Found = Option<Perm>;

/// The function that finds a subgroup from a group and one more argument.
type Solver<'a, A> = &'a dyn Fn(&Group, &A, &mut Run) -> Result<Group>;
/// The function that finds an element from a group and two more arguments.
type Finder<'a, A, B> = &'a dyn Fn(&Group, &A, &B, &mut Run) -> Result<Found>;

/// The product of the elements that `find` gives for the factors, if it passes a check on the other points.
fn checked_element(
    degree: usize,
    factors: &[DirectFactor],
    run: &mut Run,
    mut find: impl FnMut(&DirectFactor, &mut Run) -> Result<Found>,
    check: impl FnOnce(&Perm, &mut Run) -> Result<bool>,
) -> Result<Option<Found>> {
    let found = product_element(degree, factors, |factor| run.poll().and_then(|()| find(factor, run)))?;
    Ok(Some(match found {
        Some(g) if check(&g, run)? => Some(g),
        _ => None,
    }))
}

/// The stabiliser of some points, with the factors that its own generators show.
fn fixing_finely(group: &Group, points: &[u32], run: &mut Run) -> Result<Group> {
    if points.is_empty() { Ok(group.clone()) } else { group.fixing(points, run)?.on_supports(run) }
}

/// The moved points that no other point shares both its orbits with.
fn lonely_points(own: &MovedOrbits, other: &MovedOrbits) -> Buf<u32> {
    let mut keyed: Buf<_> =
        own.points.points().iter().map(|&x| (other.index_of(x), own.index_of(x), x)).collect();
    keyed.sort_and_dedup();
    let cells = keyed.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
    cells.filter(|cell| cell.len() == 1 || cell[0].0.is_none()).flatten().map(|key| key.2).collect()
}

/// An orbit of the intersection lies in an orbit of each group. So it fixes the points that are alone in
/// theirs, and without those the factors of the two groups seldom overlap in long chains.
pub fn intersection(g: &Group, h: &Group, solve: Solver<Group>, run: &mut Run) -> Result<Option<Group>> {
    if !(g.falls_apart(run)? && h.falls_apart(run)?) {
        for (one, other) in [(g, h), (h, g)] {
            if one.is_compact()
                && one.falls_apart(run)?
                && let Some(giant) = other.giant(run)?
            {
                return one.within(giant, run).map(Some);
            }
        }
        return Ok(None);
    }
    let mut pair = [g.clone(), h.clone()];
    for _ in 0..MOST_ROUNDS {
        let orbits = [pair[0].moved_orbits(run)?, pair[1].moved_orbits(run)?];
        let lonely = [lonely_points(&orbits[0], &orbits[1]), lonely_points(&orbits[1], &orbits[0])];
        if (0..2).any(|i| lonely[i].len() == orbits[i].points.len()) {
            return Ok(Some(Group::trivial(g.degree())));
        }
        if lonely.iter().all(|points| points.is_empty()) {
            break;
        }
        pair = [fixing_finely(&pair[0], &lonely[0], run)?, fixing_finely(&pair[1], &lonely[1], run)?];
    }
    let Some(factors) = joint_factors(&[&pair[0], &pair[1]], Buf::new, run)? else {
        return solve(&pair[0], &pair[1], run).map(Some);
    };
    let meet = |f: &DirectFactor, run: &mut Run| solve(&f.groups[0], &f.groups[1], run);
    Group::product_over(g.degree(), &factors, run, meet).map(Some)
}

pub fn coset_intersection(
    g: &Group,
    h: &Group,
    z: &Perm,
    solve: Finder<Group, Perm>,
    run: &mut Run,
) -> Result<Option<Found>> {
    let Some(factors) = joint_factors(&[g, h], || Buf::filled(1, Sparse::of(z)), run)? else {
        return Ok(None);
    };
    let find =
        |f: &DirectFactor, run: &mut Run| solve(&f.groups[0], &f.groups[1], &f.points.restrict(z), run);
    checked_element(g.degree(), &factors, run, find, |x, run| {
        h.has_sparse(&Sparse::of(&(x * &z.inverse())), run)
    })
}

pub fn core(group: &Group, other: &Group, solve: Solver<Group>, run: &mut Run) -> Result<Option<Group>> {
    let Some(factors) = joint_factors(&[other, group], Buf::new, run)? else { return Ok(None) };
    let core = |f: &DirectFactor, run: &mut Run| solve(&f.groups[1], &f.groups[0], run);
    Group::product_over(group.degree(), &factors, run, core).map(Some)
}

/// An element that commutes with `other` and fixes one point of an orbit of it fixes them all. So only the
/// orbits among the group's moved points remain, and they link its factors.
pub fn centralizer(
    group: &Group,
    other: &Group,
    solve: Solver<Group>,
    run: &mut Run,
) -> Result<Option<Group>> {
    if !group.falls_apart(run)? {
        return Ok(None);
    }
    let (moved, orbits) = (Subdomain::new(group.degree(), &group.moved_points()), other.moved_orbits(run)?);
    let is_inside: Buf<bool> =
        (0..orbits.len()).map(|i| orbits.orbit(i).all(|x| moved.index_of(x).is_some())).collect();
    let leaves = |x: u32| orbits.index_of(x).is_some_and(|i| !is_inside[i]);
    let fixed: Buf<u32> = moved.points().iter().copied().paced().filter(|&x| leaves(x)).collect();
    let inside = |g: &Sparse| Sparse::from_pairs(g.pairs().iter().copied().filter(|pair| !leaves(pair.0)));
    let glue: Buf<Sparse> = other.supports().iter().map(inside).collect();
    let group = if fixed.is_empty() { group.clone() } else { group.fixing(&fixed, run)? };
    let Some(factors) = glued_factors(&group, &glue, run)? else { return Ok(None) };
    let find = |factor: &DirectFactor, run: &mut Run| match &factor.groups[..] {
        [own, induced] if !induced.moves_nothing() => solve(own, induced, run),
        _ => Ok(factor.group().clone()),
    };
    Group::product_over(group.degree(), &factors, run, find).map(Some)
}

pub fn conjugating_element(
    group: &Group,
    a: &Perm,
    b: &Perm,
    solve: Finder<Perm, Perm>,
    run: &mut Run,
) -> Result<Option<Found>> {
    let glue = || [a, b].into_iter().map(Sparse::of).collect();
    let Some(factors) = joint_factors(&[group], glue, run)? else { return Ok(None) };
    let find = |factor: &DirectFactor, run: &mut Run| match [a, b].map(|g| factor.points.restrict(g)) {
        [a, b] if a == b => Ok(Some(Perm::identity(a.degree()))),
        [a, b] => solve(factor.group(), &a, &b, run),
    };
    checked_element(group.degree(), &factors, run, find, |g, _| Ok(a * g == g * b))
}

pub fn normalizer(
    group: &Group,
    other: &Group,
    solve: Solver<Group>,
    run: &mut Run,
) -> Result<Option<Group>> {
    if let Some(factors) = joint_factors(&[group, other], Buf::new, run)? {
        let find = |factor: &DirectFactor, run: &mut Run| match &factor.groups[..] {
            [own, other] if !other.moves_nothing() => solve(own, other, run),
            _ => Ok(factor.group().clone()),
        };
        return Group::product_over(group.degree(), &factors, run, find).map(Some);
    }
    if !other.falls_apart(run)? || group.falls_apart(run)? {
        return Ok(None);
    }
    // The normaliser keeps the points that `other` moves, and their stabiliser in a symmetric group is a product.
    let Some(giant) = group.giant(run)? else { return Ok(None) };
    let moved = Subdomain::new(group.degree(), &other.moved_points());
    let side = |inside: bool| -> Buf<u32> {
        giant.points().iter().copied().paced().filter(|&x| moved.index_of(x).is_some() == inside).collect()
    };
    let sides = [side(true), side(false)];
    if sides.iter().any(|side| side.len() < 2) {
        return Ok(None);
    }
    let symmetric = sides.map(|side| {
        DirectFactor::new(Subdomain::new(group.degree(), &side), Group::all_permutations(side.len()))
    });
    let keeping = Group::of_factors(group.degree(), symmetric, run)?;
    solve(&keeping, other, run)?.with_signs_of(giant, run).map(Some)
}

/// The groups `h` and `k` must have one order.
pub fn subgroup_conjugator(
    group: &Group,
    h: &Group,
    k: &Group,
    solve: Finder<Group, Group>,
    run: &mut Run,
) -> Result<Option<Found>> {
    let Some(factors) = joint_factors(&[group, h, k], Buf::new, run)? else { return Ok(None) };
    let find = |f: &DirectFactor, run: &mut Run| solve(&f.groups[0], &f.groups[1], &f.groups[2], run);
    checked_element(group.degree(), &factors, run, find, |g, run| {
        h.supports()
            .iter()
            .try_fold(true, |all, own| Ok(all && k.has_sparse(&own.renamed(|x| g.image(x)), run)?))
    })
}

/// The sets and the arcs of a figure that lie in one factor, on the numbers of its points.
#[derive(Clone, Default)]
struct Links {
    sets: Buf<Buf<u32>>,
    arcs: Buf<(u32, u32)>,
}

impl Links {
    /// The links in each factor. None may leave one, and the points of each must ascend if there are any.
    fn by_factor(figure: &Figure, factors: &[DirectFactor]) -> Buf<Links> {
        let mut links = Buf::filled(factors.len(), Links::default());
        if figure.is_coloring() {
            return links;
        }
        let owned =
            factors.iter().enumerate().flat_map(|(i, f)| f.points.points().iter().map(move |&x| (x, i)));
        let owner: Map<u32, usize> = owned.collect();
        for set in figure.sets {
            if let Some(&i) = set.first().and_then(|x| owner.get(x)) {
                links[i].sets.push(set.iter().map(|&x| factors[i].points.number(x)).collect());
            }
        }
        for &(x, y) in figure.arcs {
            if let Some(&i) = owner.get(&x) {
                links[i].arcs.push((factors[i].points.number(x), factors[i].points.number(y)));
            }
        }
        links
    }

    fn with_colors<'a>(&'a self, figure: &Figure, points: &Subdomain) -> Figure<'a> {
        Figure { colors: figure.colors_on(points).colors, sets: &self.sets, arcs: &self.arcs }
    }
}

/// The factors on which figures can be looked at one by one, since none of their sets and arcs leaves one.
fn factors_for(group: &Group, figures: &[&Figure], run: &mut Run) -> Result<Option<Factors>> {
    if !group.falls_apart(run)? {
        return Ok(None);
    }
    if figures.iter().all(|figure| figure.is_coloring()) {
        return group.informed_factors(run);
    }
    let cycle =
        |set: &[u32]| Sparse::from_pairs(set.iter().copied().zip(set.iter().copied().cycle().skip(1)));
    let sets = figures.iter().flat_map(|figure| figure.sets).map(|set| cycle(set));
    let arcs = figures.iter().flat_map(|figure| figure.arcs).map(|&(x, y)| cycle(&[x, y]));
    Ok(joint_factors(&[group], || sets.chain(arcs).collect(), run)?.map(Arc::new))
}

pub fn stabilizer(
    group: &Group,
    figure: &Figure,
    solve: fn(&Group, &Figure, &mut Run) -> Result<Group>,
    run: &mut Run,
) -> Result<Option<Group>> {
    let Some(factors) = factors_for(group, &[figure], run)? else { return Ok(None) };
    let (links, mut done) = (Links::by_factor(figure, &factors), 0);
    let find = |factor: &DirectFactor, run: &mut Run| {
        let own = links[done].with_colors(figure, &factor.points);
        done += 1;
        if own.is_coloring() && own.colors.iter().paced().all(|&color| color == own.colors[0]) {
            return Ok(factor.group().clone());
        }
        solve(factor.group(), &own, run)
    };
    Group::product_over(group.degree(), &factors, run, find).map(Some)
}

/// The figures must have as many sets, and as many arcs.
pub fn transporter(
    group: &Group,
    source: &Figure,
    target: &Figure,
    solve: fn(&Group, &Figure, &Figure, &mut Run) -> Result<Found>,
    run: &mut Run,
) -> Result<Option<Found>> {
    let Some(factors) = factors_for(group, &[source, target], run)? else { return Ok(None) };
    let (links, mut done) = ([source, target].map(|figure| Links::by_factor(figure, &factors)), 0);
    let find = |factor: &DirectFactor, run: &mut Run| {
        let from = links[0][done].with_colors(source, &factor.points);
        let to = links[1][done].with_colors(target, &factor.points);
        done += 1;
        if (&from.colors, from.sets, from.arcs) == (&to.colors, to.sets, to.arcs) {
            return Ok(Some(Perm::identity(factor.points.len())));
        }
        solve(factor.group(), &from, &to, run)
    };
    checked_element(group.degree(), &factors, run, find, |g, run| source.maps_to(target, g, run))
}
