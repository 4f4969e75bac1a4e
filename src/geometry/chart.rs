//! A vector for each point, and the check that a permutation moves them as a semilinear map does.

use super::Semilinear;
#[cfg(target_arch = "x86_64")]
use super::packed::Planes;
use super::packed::{LinearMap, Packing, Scalars, are_below};
use crate::algebra::{Matrix, Vector};
use crate::domain::NONE;
use crate::perm::ahead::{self, AHEAD, prefetch};
use crate::perm::{Perm, Point, with_points};
use crate::runtime::{Buf, Map, Pace, Result, Run, spend};

/// What the points of a chart are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    /// Subspaces of dimension 1.
    Projective,
    /// Vectors other than 0.
    Vectors,
    /// All vectors, which maps may translate.
    Affine,
}

/// The coordinates of the points.
pub struct Chart {
    space: Space,
    packing: Packing,
    scalars: Scalars,
    /// By point, as [`Scalars`] holds them.
    vectors: Buf<u64>,
    frame: Frame,
    #[cfg(target_arch = "x86_64")]
    planes: Option<Planes>,
}

/// The points whose images determine a map.
struct Frame {
    /// The zero vector of an affine space.
    origin: Option<u32>,
    /// The unit vectors.
    units: Buf<u32>,
    /// Points on the lines between unit vectors, which fix the scalars of the rows one after another.
    links: Buf<Link>,
}

/// The point `e_known + ratio e_new`.
#[derive(Clone, Copy)]
struct Link {
    point: u32,
    known: usize,
    new: usize,
    ratio: u32,
}

/// A semilinear map with packed rows, followed by a translation.
pub struct PackedMap {
    rows: Buf<u64>,
    frobenius: usize,
    offset: u64,
}

impl Chart {
    /// The chart in which `points` gives each point, if the unit vectors are among them, and in projective space lines
    /// with a third point connect those.
    pub(super) fn new(
        packing: Packing,
        space: Space,
        degree: usize,
        points: impl FnOnce(&Scalars, &mut Run) -> Result<Buf<u64>>,
        run: &mut Run,
    ) -> Result<Option<Chart>> {
        let scalars = if space == Space::Projective {
            Scalars::projective(packing, degree, run)?
        } else {
            Scalars::Exact
        };
        let vectors = points(&scalars, run)?;
        let Some(frame) = Frame::find(&packing, space, &vectors) else { return Ok(None) };
        Ok(Some(Chart {
            #[cfg(target_arch = "x86_64")]
            planes: if space == Space::Projective { Planes::new(&packing, &vectors, run)? } else { None },
            space,
            packing,
            scalars,
            vectors,
            frame,
        }))
    }

    /// The chart in which `start` is the first unit vector, and the elements act as these matrices.
    pub(super) fn from_matrices(
        space: Space,
        elements: &[&Perm],
        matrices: &[Matrix],
        start: u32,
        run: &mut Run,
    ) -> Result<Option<Chart>> {
        let degree = elements[0].degree();
        let Some(packing) = Packing::new(matrices[0].field(), matrices[0].rows().len()) else {
            return Ok(None);
        };
        let tables = |matrix| PackedMap::of(&packing, matrix).tables(&packing, space, degree);
        let maps: Buf<LinearMap> = matrices.iter().map(tables).collect();
        let spread = |scalars: &Scalars, run: &mut Run| {
            let (mut vectors, mut seen) = (Buf::filled(degree, 0), Buf::filled(degree, false));
            let (mut queue, mut parents) = (Buf::filled(degree + 1, start), Buf::filled(AHEAD + 1, 0));
            (vectors[start as usize], seen[start as usize]) = (1, true);
            let (mut done, mut len) = (0, 1);
            while done < len && len < degree {
                let end = len.min(done + AHEAD);
                for (element, map) in elements.iter().zip(&maps) {
                    // The new points are listed first, with no branch that depends on a load.
                    let first = len;
                    for i in done..end {
                        let image = element.image(queue[i]);
                        (parents[len - first], queue[len]) = (queue[i], image);
                        len += usize::from(!std::mem::replace(&mut seen[image as usize], true));
                    }
                    for (&x, &parent) in queue[first..len].iter().zip(&parents) {
                        vectors[x as usize] = scalars.point(map.apply(vectors[parent as usize]));
                    }
                }
                run.poll()?;
                done = end;
            }
            Ok(vectors)
        };
        Chart::new(packing, space, degree, spread, run)
    }

    pub fn degree(&self) -> usize {
        self.vectors.len()
    }

    pub fn space(&self) -> Space {
        self.space
    }

    /// The point of the first unit vector.
    pub(super) fn first_unit(&self) -> u32 {
        self.frame.units[0]
    }

    /// The vector of a point.
    pub fn vector(&self, point: u32) -> Vector {
        self.packing.unpack(self.vectors[point as usize])
    }

    /// The semilinear map that moves every point as the permutation does, if there is one. In affine space a
    /// translation follows it.
    pub fn matrix_of(&self, perm: &Perm, run: &mut Run) -> Result<Option<Semilinear>> {
        let map =
            with_points!(perm.view(), |images| self.map_of(images, 0..self.packing.field.degree(), run))?;
        Ok(map.map(|map| self.unpack(&map)))
    }

    /// [`matrix_of`](Self::matrix_of), among the maps with these powers of the Frobenius automorphism. There must be
    /// an image for each point, which may be any number.
    pub(super) fn map_of<P: Point>(
        &self,
        images: &[P],
        automorphisms: impl Iterator<Item = usize>,
        run: &mut Run,
    ) -> Result<Option<PackedMap>> {
        for frobenius in automorphisms {
            run.poll()?;
            if let Some(map) = self.read(images, frobenius).filter(|map| self.agrees(images, map)) {
                return Ok(Some(map));
            }
        }
        Ok(None)
    }

    pub(super) fn unpack(&self, map: &PackedMap) -> Semilinear {
        let rows = map.rows.iter().map(|&row| self.packing.unpack(row)).collect();
        let matrix = Matrix::from_rows(self.packing.field, self.packing.dimension, rows);
        Semilinear { matrix, frobenius: map.frobenius }
    }

    /// The one map with this automorphism that can agree with the images of the frame.
    fn read<P: Point>(&self, images: &[P], frobenius: usize) -> Option<PackedMap> {
        let (packing, field) = (&self.packing, self.packing.field);
        let image =
            |point: u32| self.vectors.get(images[point as usize].get() as usize).copied().unwrap_or(0);
        let offset = self.frame.origin.map_or(0, image);
        let back = if offset == 0 { 0 } else { packing.scale(offset, field.neg(1)) };
        let mut rows: Buf<u64> =
            self.frame.units.iter().map(|&unit| packing.add(image(unit), back)).collect();
        for &Link { point, known, new, ratio } in &self.frame.links {
            // By Cramer's rule on two coordinates, the image is a multiple of `a + (above / below) b`.
            let (a, b, c) = (rows[known], rows[new], image(point));
            let i = packing.last(a.max(1));
            let minor = |x: u64, y: u64, j: usize| {
                field.sub(
                    field.mul(packing.get(x, i), packing.get(y, j)),
                    field.mul(packing.get(x, j), packing.get(y, i)),
                )
            };
            let j = (0..packing.dimension).find(|&j| minor(a, b, j) != 0)?;
            let below = field.mul(minor(c, b, j), field.pow(ratio, field.prime().pow(frobenius as u32)));
            if below == 0 {
                return None;
            }
            rows[new] = packing.scale(b, field.mul(minor(a, c, j), field.inverse(below)));
        }
        Some(PackedMap { rows, frobenius, offset })
    }

    /// Whether the map takes the vector of every point to that of its image.
    fn agrees<P: Point>(&self, images: &[P], map: &PackedMap) -> bool {
        let (degree, vectors) = (self.degree(), &self.vectors[..]);
        #[cfg(target_arch = "x86_64")]
        if let Some(planes) = &self.planes {
            return planes.agree(map.frobenius, |i, j| self.packing.get(map.rows[i], j), &images[..degree]);
        }
        let (tables, mut moved) = (map.tables(&self.packing, self.space, degree), [0; AHEAD]);
        vectors.chunks(AHEAD).zip(images[..degree].chunks(AHEAD)).enumerate().all(|(i, (sources, batch))| {
            spend(4 * AHEAD);
            if degree > ahead::LEAST_DEGREE as usize / 2 {
                images
                    .iter()
                    .skip((i + 1) * AHEAD)
                    .take(AHEAD)
                    .for_each(|x| prefetch(vectors, Some(&x.get())));
            }
            tables.apply_all(sources, &mut moved);
            are_below(batch, degree) && self.scalars.all_span(&moved[..sources.len()], batch, vectors)
        })
    }

    /// The permutation that a matrix makes of the points, if it keeps them.
    pub fn permutation(&self, matrix: &Matrix, run: &mut Run) -> Result<Option<Perm>> {
        if matrix.determinant(run)? == 0 {
            return Ok(None);
        }
        let points: Map<u64, u32> = self.vectors.iter().copied().zip(0..).collect();
        let map = PackedMap::of(&self.packing, matrix).tables(&self.packing, self.space, self.degree());
        let image = |&vector: &u64| points.get(&self.scalars.point(map.apply(vector))).copied();
        let images: Option<Buf<u32>> = self.vectors.iter().paced().map(image).collect();
        Ok(images.map(|images| Perm::from_iter(self.degree(), images.iter().copied())))
    }
}

impl PackedMap {
    fn of(packing: &Packing, matrix: &Matrix) -> PackedMap {
        PackedMap {
            rows: matrix.rows().iter().map(|row| packing.pack(row.entries())).collect(),
            frobenius: 0,
            offset: 0,
        }
    }

    fn tables(&self, packing: &Packing, space: Space, uses: usize) -> LinearMap {
        let field = packing.field;
        let power = field.prime().pow(self.frobenius as u32);
        let basis: Buf<u32> = field.basis().map(|b| field.pow(b, power)).collect();
        let images = self.rows.iter().flat_map(|&row| basis.iter().map(move |&b| packing.scale(row, b)));
        // The last coordinate of a projective point is 0 or 1.
        let unused = if space == Space::Projective { packing.width - 1 } else { 0 };
        LinearMap::new(*packing, images, self.offset, packing.width * packing.dimension as u32 - unused, uses)
    }
}

impl Frame {
    fn find(packing: &Packing, space: Space, vectors: &[u64]) -> Option<Frame> {
        let (d, field, width) = (packing.dimension, packing.field, packing.width);
        // By the lowest bit of a vector: the bits above the coordinate that holds it.
        let above: [u64; 65] =
            std::array::from_fn(|bit| (!0u64).unbounded_shl((bit as u32 / width + 1) * width));
        let (mut origin, mut units, mut between) = (None, Buf::filled(d, NONE), Buf::filled(d * d, NONE));
        for (point, &vector) in (0..).zip(vectors).paced() {
            let rest = vector & above[vector.trailing_zeros() as usize];
            if rest & rest.wrapping_sub(1) != 0 {
                continue;
            } else if vector == 0 {
                origin = Some(point);
            } else if rest != 0 {
                between[packing.last(vector) * d + packing.last(vector ^ rest)] = point;
            } else if vector == 1 << (packing.last(vector) as u32 * width) {
                units[packing.last(vector)] = point;
            }
        }
        let (mut links, mut order) = (Buf::new(), Buf::filled(1, 0));
        while space == Space::Projective && field.order() > 2 && order.len() < d {
            let pairs =
                order.iter().flat_map(|&i| (0..d).filter(|j| !order.contains(j)).map(move |j| (i, j)));
            let mut points = pairs.map(|(i, j): (usize, usize)| (between[i.max(j) * d + i.min(j)], i, j));
            let (point, known, new) = points.find(|link| link.0 != NONE)?;
            drop(points);
            let get = |i| packing.get(vectors[point as usize], i);
            links.push(Link { point, known, new, ratio: field.mul(get(new), field.inverse(get(known))) });
            order.push(new);
        }
        (origin.is_some() == (space == Space::Affine) && !units.contains(&NONE)).then_some(Frame {
            origin,
            units,
            links,
        })
    }
}
