use super::*;
use crate::context::Run;
use crate::memory::Buf;
use crate::testing::for_seeds;

fn random_field(run: &mut Run) -> Field {
    Field::new([2, 2, 3, 5, 127, 131, 251, 257, 2_147_483_647][run.below(9)])
}

fn random_matrix(field: Field, height: usize, width: usize, run: &mut Run) -> Matrix {
    Matrix::from_rows(field, width, (0..height).map(|_| Vector::random(field, width, run)).collect())
}

#[test]
fn packed_arithmetic_agrees_with_the_field() {
    for_seeds(300, |run| {
        let (field, len) = (random_field(run), run.below(200));
        let (a, b) = (Vector::random(field, len, run), Vector::random(field, len, run));
        for factor in [1, field.neg(1), field.random(run)] {
            let mut sum = a.clone();
            sum.add_multiple(&b, factor);
            assert_eq!(sum, Vector::from_fn(field, len, |i| field.add_product(a.get(i), b.get(i), factor)));
        }
        assert!(a.support().eq(a.entries().enumerate().filter(|&(_, value)| value != 0)));
        assert_eq!(a.dot(&b), (0..len).fold(0, |sum, i| field.add_product(sum, a.get(i), b.get(i))));
        let (mut resized, new_len) = (a.clone(), run.below(200));
        resized.resize(new_len);
        assert_eq!(resized, Vector::from_fn(field, new_len, |i| if i < len { a.get(i) } else { 0 }));
        Ok(())
    });
}

#[test]
fn rank_and_nullity_add_up() {
    for_seeds(100, |run| {
        let (field, height, inner, width) = (random_field(run), run.below(70), run.below(70), run.below(70));
        let matrix =
            random_matrix(field, height, inner, run).mul(&random_matrix(field, inner, width, run), run)?;
        let kernel: Buf<Vector> = matrix.nullspace(run)?;
        assert!(kernel.iter().all(|v| matrix.apply(v).is_zero()));
        let mut columns = Subspace::new(field, height);
        matrix.transpose(run)?.rows().iter().for_each(|column| _ = columns.insert(column.clone()));
        assert_eq!(columns.dimension() + kernel.len(), height);
        Ok(())
    });
}

#[test]
fn a_matrix_has_an_inverse_unless_it_has_a_kernel() {
    for_seeds(100, |run| {
        let (field, size) = (random_field(run), run.below(70));
        let matrix = random_matrix(field, size, size, run);
        match matrix.inverse(run)? {
            Some(inverse) => assert!(inverse.mul(&matrix, run)?.is_identity()),
            None => assert!(!matrix.nullspace(run)?.is_empty()),
        }
        Ok(())
    });
}
