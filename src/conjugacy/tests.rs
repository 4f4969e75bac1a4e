//! Classes against brute force, and the two methods against each other.

use super::bound::log2_count;
use super::carried::Carried;
use super::enumerated::Enumerated;
use super::listing::sampled;
use super::*;
use crate::algebra::Natural;
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Result, Run};
use crate::testing::{
    all_elements, count, for_seeds, group_of, nearly_regular_group, random_generators, small_group,
};
use std::cell::Cell;
use std::collections::HashSet;

fn by_sampling(group: &Group, run: &mut Run) -> Result<Arc<Classes>> {
    sampled(group, usize::MAX, run).map(|classes| Arc::new(Classes::Listed(listed::Listed::new(classes))))
}

fn assert_partition(group: &Group, elements: &HashSet<Perm>, classes: &Classes, run: &mut Run) -> Result<()> {
    assert!(classes.representative(0).is_identity());
    let mut left = elements.clone();
    for i in 0..classes.len() {
        let mut class = vec![classes.representative(i)];
        assert!(left.remove(&class[0]));
        let mut size = 0;
        while let Some(element) = class.pop() {
            size += 1;
            if size % 50 == 1 || class.is_empty() {
                let (found, conjugator) = classes.locate(group, &element, run)?;
                assert_eq!((found, element.conjugate(&conjugator)), (i, classes.representative(i)));
                assert!(elements.contains(&conjugator));
            }
            class.extend(group.generators().iter().map(|g| element.conjugate(g)).filter(|g| left.remove(g)));
        }
        assert_eq!(size, count(&classes.size(i)));
    }
    assert!(left.is_empty());
    Ok(())
}

#[test]
fn classes_partition_the_group() {
    for_seeds(300, |run| {
        let (group, elements) = small_group(13.0, run)?;
        for classes in [conjugacy_classes(&group, run)?, by_sampling(&group, run)?] {
            assert_partition(&group, &elements, &classes, run)?;
        }
        Ok(())
    });
}

#[test]
fn the_methods_for_many_points_partition_the_group() {
    let carried_count = Cell::new(0);
    for_seeds(120, |run| {
        let group = if run.coin() { small_group(9.0, run)?.0 } else { nearly_regular_group(8.0, run)? };
        let elements = all_elements(group.degree(), group.generators());
        let enumerated = Enumerated::new(group.chain(run)?, run)?.map(Classes::Enumerated);
        let carried = Carried::new(&group, usize::MAX, run)?.map(Box::new).map(Classes::Carried);
        carried_count.update(|count| count + usize::from(carried.is_some()));
        for classes in [&enumerated.unwrap(), &*by_sampling(&group, run)?].into_iter().chain(&carried) {
            assert_partition(&group, &elements, classes, run)?;
            let exponent = [-2, -1, 0, 2, 3, i64::MIN, i64::MAX][run.below(7)];
            for (i, &power) in classes.power_map(&group, exponent, run)?.iter().enumerate() {
                assert_eq!(
                    classes.class_of(&group, &classes.representative(i).pow(exponent, run)?, run)?,
                    power
                );
            }
        }
        Ok(())
    });
    assert!(carried_count.get() >= 30, "{carried_count:?}");
}

#[test]
fn lifting_agrees_with_sampling_and_with_the_lower_bound() {
    for_seeds(40, |run| {
        let degree = 10 + run.below(7);
        let group = group_of(degree, &random_generators(degree, run));
        let sizes = |classes: Arc<Classes>| {
            let mut sizes: Vec<Natural> = (0..classes.len()).map(|i| classes.size(i)).collect();
            sizes.sort();
            sizes
        };
        let lifted = sizes(conjugacy_classes(&group, run)?);
        assert_eq!(lifted, sizes(by_sampling(&group, run)?));
        assert!(log2_count(&group, run)? <= (lifted.len() as f64).log2() + 1e-9);
        Ok(())
    });
}
