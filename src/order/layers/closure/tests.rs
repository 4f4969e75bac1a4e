//! Each kind of layer is handed a kernel that is incomplete, and must refuse it.

use super::super::isolate::Isolated;
use super::super::perfect::Perfect;
use super::super::{Acting, Domain};
use super::*;
use crate::algebra::Natural;
use crate::giant::natural_order;
use crate::perm::Perm;
use crate::testing::products::{Gens, cyclic, direct, giant_generators, on_sets, wreath};
use crate::testing::{for_seeds, perm};
use std::sync::Arc;

/// Empty layers under the generators, with the element in the residue.
fn start(generators: &[Perm], element: &Perm, run: &mut Run) -> Result<Closure> {
    let domain = Domain::new(element.degree(), generators, 0, run)?;
    let mut embed = |g: &Perm| domain.embed(g, run).map(Option::unwrap);
    let (acting, element) = (generators.iter().map(&mut embed).collect::<Result<_>>()?, embed(element)?);
    let acting = Arc::new(Acting::new(domain.len(), acting));
    let mut closure = Layers::closure(Arc::new(domain), acting, false);
    closure.sifter.residue.set(&element);
    Ok(closure)
}

/// The first check that fails in the layer of an element, when all later layers are taken to be trivial.
fn refusal(generators: &[Perm], element: &Perm, run: &mut Run) -> Result<Option<Debt>> {
    let mut closure = start(generators, element, run)?;
    let index = closure.group.sift(&mut closure.sifter).unwrap();
    closure.account(index, false, run)?;
    while let Some(debt) = closure.work[index].debts.pop() {
        closure.pay(index, debt, run)?;
        if closure.work[index + 1..].iter().any(|work| !work.waiting.is_empty()) {
            return Ok(Some(debt));
        }
    }
    Ok(None)
}

#[test]
fn an_abelian_layer_refuses_a_kernel_without_its_powers_commutators_or_conjugates() {
    for_seeds(6, |run| {
        run.tuning = crate::runtime::Tuning::SHIPPED;
        let turn = cyclic(4);
        assert!(matches!(refusal(&turn, &turn[0], run)?, Some(Debt::Power(_))));
        let dihedral = [cyclic(8).remove(0), Perm::from_fn(8, |x| (8 - x) % 8)];
        assert!(matches!(refusal(&dihedral, &dihedral[1], run)?, Some(Debt::Commutator(..))));
        let signed = [perm(5, &[&[0, 1], &[2, 3]]), perm(5, &[&[2, 3, 4]])];
        assert!(matches!(refusal(&signed, &signed[0], run)?, Some(Debt::Conjugate(..))));
        let split = direct(&cyclic(2), &cyclic(3));
        assert!(refusal(&split, &split[0], run)?.is_none());
        Ok(())
    });
}

#[test]
fn a_presented_layer_refuses_a_kernel_without_its_relators() {
    // SL(2, 5) on its nonzero vectors has no complement to its centre.
    let matrix = |[a, b, c, d]: [u32; 4]| {
        Perm::from_fn(25, |v| (v % 5 * a + v / 5 * c) % 5 + (v % 5 * b + v / 5 * d) % 5 * 5)
    };
    let special = [matrix([1, 1, 0, 1]), matrix([0, 1, 4, 0])];
    for_seeds(6, |run| {
        assert!(matches!(refusal(&special, &special[0], run)?, Some(Debt::Relator(_))));
        let split = direct(&giant_generators(5, true), &cyclic(7));
        assert!(refusal(&split, &split[0], run)?.is_none());
        Ok(())
    });
}

#[test]
fn an_alternating_layer_refuses_an_incomplete_kernel() {
    for_seeds(6, |run| {
        let product = wreath(&cyclic(3), &giant_generators(9, true));
        assert!(refusal(&product, &product[1], run)?.is_some());
        let split = direct(&giant_generators(9, true), &cyclic(11));
        assert!(refusal(&split, &split[0], run)?.is_none());
        Ok(())
    });
}

#[test]
fn a_nonabelian_layer_refuses_two_classes_that_are_taken_for_one() {
    for_seeds(6, |run| {
        let size = if run.coin() { 5 } else { 9 };
        let product = wreath(&giant_generators(size, true), &cyclic(2));
        let swapped = |g: &Perm| g.conjugate(&product[2]);
        let wrong: Gens = vec![&product[0] * &swapped(&product[1]), &product[1] * &swapped(&product[0])];
        let mut closure = start(&product, &Perm::identity(2 * size), run)?;
        let domain = closure.group.domain.clone();
        let (level, residue) = (&domain.levels[1], &mut closure.sifter.residue);
        let Kernel::Perfect(socle) = &level.kernel else { panic!("the local group is simple") };
        let generators: Buf<Perm> = wrong.iter().map(|g| domain.embed(g, run).unwrap().unwrap()).collect();
        let component = |g: &Perm| Perm::from_fn(size, |x| g.image(level.start + x) - level.start);
        let isolated =
            Isolated { node: 0, components: generators.iter().map(component).collect(), generators };
        let layer = Perfect::new(isolated, level, socle.clone(), residue, &mut closure.work[1].debts, run)?;
        assert_eq!(layer.classes[0].points.len(), 2 * size);
        closure.group.layers[1] = Layer::Perfect(layer);
        closure.grown(1);
        closure.settle(run)?;
        assert!(closure.work[1].starts > 0);
        assert_eq!(closure.finish(run)?.unwrap().order(), natural_order(size, true).pow(2));
        Ok(())
    });
}

/// Alt(5) wr Sym(3) on the pairs from two blocks has three nodes, of which any two share one simple factor.
#[test]
fn a_layer_that_is_no_product_of_its_local_kernels_is_declined() {
    let pairs = on_sets(&wreath(&giant_generators(5, true), &giant_generators(3, false)), &[0, 5]);
    for_seeds(2, |run| {
        assert!(Layers::new(75, &pairs, 0, run)?.is_none());
        assert_eq!(
            crate::order::analyze(75, &pairs, run)?.order,
            &Natural::new(60).pow(3) * &Natural::new(6)
        );
        Ok(())
    });
}
