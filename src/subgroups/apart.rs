//! Searches in wide groups whose generators fall apart. Each is done on the factors, by the function
//! `solve` of its caller, and gives `None` where that does not apply. No chain of the whole group is built.

use crate::domain::{MovedOrbits, Subdomain};
use crate::group::{DirectFactor, Group, glued_factors, joint_factors, product_element};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Pace, Result, Run};
use crate::search::Figure;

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
    find: impl Fn(&DirectFactor, &mut Run) -> Result<Found>,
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

/// The sets and the arcs of a figure, on some points that include theirs.
struct Links {
    sets: Buf<Buf<u32>>,
    arcs: Buf<(u32, u32)>,
}

impl Links {
    /// The points must ascend, so that the lists still do.
    fn on(figure: &Figure, points: &Subdomain) -> Links {
        Links {
            sets: figure.sets.iter().map(|set| set.iter().map(|&x| points.number(x)).collect()).collect(),
            arcs: figure.arcs.iter().map(|&(x, y)| (points.number(x), points.number(y))).collect(),
        }
    }

    fn with_colors<'a>(&'a self, figure: &Figure, points: &Subdomain) -> Figure<'a> {
        Figure { colors: figure.colors_on(points).colors, sets: &self.sets, arcs: &self.arcs }
    }
}

/// The factors on which figures can be looked at one by one: the group's own if the figures are only colours.
/// Otherwise there is at most one, which has the points of all their sets and arcs.
fn factors_for(group: &Group, figures: &[&Figure], run: &mut Run) -> Result<Option<Buf<DirectFactor>>> {
    if !group.falls_apart(run)? {
        return Ok(None);
    }
    if figures.iter().all(|figure| figure.is_coloring()) {
        return Ok(group.informed_factors(run)?.map(|factors| Buf::clone(&factors)));
    }
    let mut linked = group.moved_points();
    for figure in figures {
        linked.extend(
            figure.sets.iter().flatten().copied().chain(figure.arcs.iter().flat_map(|&(x, y)| [x, y])),
        );
    }
    linked.sort_and_dedup();
    let cycle = Sparse::from_pairs(linked.iter().copied().zip(linked.iter().copied().cycle().skip(1)));
    let factors = joint_factors(&[group], || Buf::filled(1, cycle), run)?;
    let has_all = |factor: &DirectFactor| linked.iter().paced().all(|&x| factor.points.index_of(x).is_some());
    Ok(factors.filter(|factors| matches!(&factors[..], [only] if has_all(only))))
}

pub fn stabilizer(
    group: &Group,
    figure: &Figure,
    solve: fn(&Group, &Figure, &mut Run) -> Result<Group>,
    run: &mut Run,
) -> Result<Option<Group>> {
    let Some(factors) = factors_for(group, &[figure], run)? else { return Ok(None) };
    let find = |factor: &DirectFactor, run: &mut Run| {
        let links = Links::on(figure, &factor.points);
        let own = links.with_colors(figure, &factor.points);
        if own.is_coloring() && own.colors.iter().paced().all(|&color| color == own.colors[0]) {
            return Ok(factor.group().clone());
        }
        solve(factor.group(), &own, run)
    };
    Group::product_over(group.degree(), &factors, run, find).map(Some)
}

pub fn transporter(
    group: &Group,
    source: &Figure,
    target: &Figure,
    solve: fn(&Group, &Figure, &Figure, &mut Run) -> Result<Found>,
    run: &mut Run,
) -> Result<Option<Found>> {
    let Some(factors) = factors_for(group, &[source, target], run)? else { return Ok(None) };
    let find = |factor: &DirectFactor, run: &mut Run| {
        let (from, to) = (Links::on(source, &factor.points), Links::on(target, &factor.points));
        let (from, to) = (from.with_colors(source, &factor.points), to.with_colors(target, &factor.points));
        if from.is_coloring() && to.is_coloring() && from.colors == to.colors {
            return Ok(Some(Perm::identity(factor.points.len())));
        }
        solve(factor.group(), &from, &to, run)
    };
    checked_element(group.degree(), &factors, run, find, |g, _| {
        Ok(g.images().zip(&source.colors).paced().all(|(y, &color)| target.colors[y as usize] == color))
    })
}
