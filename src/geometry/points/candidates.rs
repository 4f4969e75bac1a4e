//! The geometries that a degree allows.

use crate::algebra::{Natural, is_prime};
use crate::families::classical::{Classical, Family};
use crate::geometry::packed::Packing;
use crate::runtime::Buf;

/// The geometries that a group of some degree may have.
pub struct Candidates {
    pub degree: usize,
    /// The groups with so many singular points. An orthogonal one comes before the symplectic one that has as many.
    pub on_points: Buf<Classical>,
    /// The groups with so many singular vectors, over other fields than GF(2).
    pub on_vectors: Buf<Classical>,
    /// The characteristic of an affine space.
    pub prime: Option<u32>,
}

/// The classical groups over the field of order `p^f` with at most so many singular points, but for those of small
/// dimension that are another by a different name.
fn groups(p: u32, f: u32, most: usize) -> Buf<Classical> {
    let families = [
        (Family::Linear, 2, 1, true),
        (Family::Orthogonal, 5, 2, p != 2),
        (Family::Symplectic, 4, 2, true),
        (Family::OrthogonalPlus, 6, 2, true),
        (Family::OrthogonalMinus, 6, 2, true),
        (Family::Unitary, 3, 1, f.is_multiple_of(2)),
    ];
    let of_family = |(family, least, step, _): (Family, usize, usize, bool)| {
        let q = p.pow(if family == Family::Unitary { f / 2 } else { f });
        let all = (least..).step_by(step).map(move |dimension| Classical { family, dimension, q });
        all.take_while(move |kind| kind.points().is_some_and(|points| points <= most))
    };
    families.into_iter().filter(|family| family.3).flat_map(of_family).collect()
}

/// Whether a vector of the group fits a word.
pub fn is_packable(kind: &Classical) -> bool {
    kind.field().is_ok_and(|field| Packing::new(field, kind.dimension).is_some())
}

/// The fields whose orders divide a number, as `(p, f)`.
fn fields(multiple: u32) -> Buf<(u32, u32)> {
    Natural::new(multiple)
        .factors()
        .iter()
        .flat_map(|&(p, most)| (1..=most as u32).map(move |f| (p, f)))
        .collect()
}

impl Candidates {
    /// The size of the field divides the number of singular vectors, with 0, and that of the singular points but one.
    pub fn of_degree(degree: usize) -> Candidates {
        let n = degree.max(2) as u32;
        let with = |(p, f): (u32, u32), count: u32| {
            groups(p, f, count as usize)
                .into_iter()
                .filter(move |kind| kind.points() == Some(count as usize) && is_packable(kind))
        };
        let on_vectors =
            fields(n + 1).into_iter().filter(|&(p, f)| p.pow(f) > 2 && n.is_multiple_of(p.pow(f) - 1));
        Candidates {
            degree,
            on_points: fields(n - 1).into_iter().flat_map(|field| with(field, n)).collect(),
            on_vectors: on_vectors.flat_map(|(p, f)| with((p, f), n / (p.pow(f) - 1))).collect(),
            prime: match *Natural::new(n).factors() {
                [(prime, 2..)] => Some(prime),
                _ => None,
            },
        }
    }

    /// These groups, on so many singular points.
    pub fn of_groups(degree: usize, kinds: impl IntoIterator<Item = Classical>) -> Candidates {
        let on_points = kinds.into_iter().filter(|kind| kind.points() == Some(degree)).collect();
        Candidates { degree, on_points, on_vectors: Buf::new(), prime: None }
    }

    pub fn is_empty(&self) -> bool {
        self.on_points.is_empty() && self.on_vectors.is_empty() && self.prime.is_none()
    }

    /// The largest dimension of a candidate.
    pub fn dimension(&self) -> usize {
        let affine = self.prime.map(|p| self.degree.ilog(p as usize) as usize);
        self.on_points
            .iter()
            .chain(&self.on_vectors)
            .map(|kind| kind.dimension)
            .chain(affine)
            .max()
            .unwrap_or(0)
    }

    /// Whether there may be field automorphisms, other than in an affine group.
    pub fn may_be_semilinear(&self) -> bool {
        !self.on_points.iter().chain(&self.on_vectors).all(|kind| kind.field_order().is_some_and(is_prime))
    }

    /// Whether this is the order of a candidate with some of its scalars and automorphisms.
    pub fn allow(&self, order: &Natural) -> bool {
        let fits = |kind: &Classical, translations: u32| {
            let field = f64::from(kind.field_order().unwrap_or(u32::MAX));
            let index = order.checked_div(&(&kind.projective_order() * &Natural::new(translations)));
            index.is_some_and(|index| {
                index.log2() <= (8.0 * kind.dimension as f64 * field * field.log2()).log2()
            })
        };
        let n = self.degree as u32;
        let in_affine = |(p, f): (u32, u32)| {
            let fills = move |kind: &Classical| p.pow(f).checked_pow(kind.dimension as u32) == Some(n);
            groups(p, f, self.degree).iter().any(|kind| fills(kind) && fits(kind, n))
        };
        self.on_points.iter().chain(&self.on_vectors).any(|kind| fits(kind, 1))
            || self.prime.is_some() && fields(n).into_iter().any(in_affine)
    }
}
