//! Groups and permutations from text. The reader only reports an order that a text states, and it
//! is checked here.

use crate::group::Group;
use crate::perm::Perm;
use crate::perm::text::{self, Contents, Format, Generators, Notation, StatedOrder};
use crate::runtime::{Context, Result, Run, fail};
use std::cmp::Ordering;

impl Group {
    /// Reads generators in any format that can be told from the text. The points of the text count
    /// from `first_point`, 0 or 1; without one, from 1 unless the text contains the point 0 or is
    /// from a system that counts from 0.
    pub fn parse(context: &Context, text: impl AsRef<[u8]>, first_point: Option<u32>) -> Result<Group> {
        Ok(Group::read(context, text, Format::Auto, first_point)?.0)
    }

    /// As [`parse`](Self::parse), for text in this format, and says how the text was read.
    ///
    /// If the text states the order of its group, the order is computed, and a text that states
    /// another is refused.
    pub fn read(
        context: &Context,
        text: impl AsRef<[u8]>,
        format: Format,
        first_point: Option<u32>,
    ) -> Result<(Group, Notation)> {
        context.run(|run| {
            let Contents { degree, generators, notation, order } =
                text::read(text.as_ref(), format, first_point, true, run)?;
            let group = match generators {
                Generators::Dense(generators) => Group::from_generators(degree, generators),
                Generators::Sparse(generators) => Group::from_supports(degree, generators),
            };
            if let Some((place, stated)) = order {
                check_stated_order(&group, &place, stated, run)?;
            }
            Ok((group, notation))
        })
    }
}

impl Perm {
    /// Reads one permutation, on as many points as its text needs. See [`Group::parse`].
    pub fn parse(context: &Context, text: impl AsRef<[u8]>, first_point: Option<u32>) -> Result<Perm> {
        match <[Perm; 1]>::try_from(Perm::parse_list(context, text, first_point)?) {
            Ok([perm]) => Ok(perm),
            Err(all) => fail!(Parse, "text, line 1, column 1: there are {} permutations, not one", all.len()),
        }
    }

    /// Reads any number of permutations, and gives them one degree. See [`Group::parse`].
    pub fn parse_list(
        context: &Context,
        text: impl AsRef<[u8]>,
        first_point: Option<u32>,
    ) -> Result<Vec<Perm>> {
        Ok(Perm::read_list(context, text, Format::Auto, first_point)?.0)
    }

    /// Reads any number of permutations, as [`Group::read`] reads generators.
    pub fn read_list(
        context: &Context,
        text: impl AsRef<[u8]>,
        format: Format,
        first_point: Option<u32>,
    ) -> Result<(Vec<Perm>, Notation)> {
        context.run(|run| {
            let Contents { degree, generators, notation, order } =
                text::read(text.as_ref(), format, first_point, false, run)?;
            let Generators::Dense(generators) = generators else {
                fail!(Internal, "a text was read as sparse")
            };
            if let Some((place, stated)) = order {
                check_stated_order(&Group::from_generators(degree, generators.clone()), &place, stated, run)?;
            }
            Ok((generators.into_vec(), notation))
        })
    }
}

/// Refuses a group that has another order than its text states at this place.
fn check_stated_order(group: &Group, place: &str, stated: StatedOrder, run: &mut Run) -> Result<()> {
    // A method that the caller has forced may not apply to this group.
    run.stop_forcing();
    let (order, _) = group.accepted_order(run)?;
    let advice = match stated.compare(&order) {
        Ordering::Equal => return Ok(()),
        Ordering::Less => {
            "less than the order stated here; the text is cut short or mistyped, so paste all of it"
        }
        Ordering::Greater => {
            "more than the order stated here; a point is mistyped, or a wrapped line has lost its indent"
        }
    };
    let shown =
        order.to_u64().map_or_else(|| format!("about 2^{:.1}", order.log2()), |order| order.to_string());
    fail!(Parse, "{place}: the generators give a group of order {shown}, {advice}")
}
