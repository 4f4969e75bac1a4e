//! Presentations of composition factors, lifted to the group and assembled [Seress, 8.4].

use super::Model;
use crate::algebra::Natural;
use crate::group::Hom;
use crate::normal::composition::{Factor, term};
use crate::order;
use crate::perm::Perm;
use crate::presentation::{Line, Program};
use crate::runtime::{Buf, Result, Run, fail};
use crate::words::{Writer, relators};

/// A presentation of a composition factor, with elements of the group for its generators.
#[derive(Clone)]
pub struct Presented {
    pub generators: Buf<Perm>,
    /// The outputs of this program define a group of order `order`, whatever the generators are.
    pub relators: Program,
    pub order: Natural,
}

/// Elements of the term of `factors` that map to standard generators of the first.
pub fn standard_generators(model: &Model, factors: &[Factor], run: &mut Run) -> Result<Buf<Perm>> {
    let factor = &factors[0];
    if factor.simple.is_abelian() {
        return Ok(factor.generators.clone());
    }
    let standard = model.recognize(&factor.action(run)?, run)?;
    if factor.generators == factor.images {
        return Ok(standard);
    }
    let (term, degree) = (term(factor.generators[0].degree(), factors, run)?, standard[0].degree());
    let mut images = factor.images.clone();
    images.resize(term.generators().len(), Perm::identity(degree));
    let action = Hom::new(&term, term.generators(), degree, &images, run)?;
    let lifts: Option<Buf<Perm>> =
        standard.iter().map(|g| action.preimage_of(g, run)).collect::<Result<_>>()?;
    lifts.map_or_else(|| fail!(Internal, "a standard generator is outside its factor"), Ok)
}

impl Presented {
    /// The presentation of the first of these factors. One of a family without a model is read from
    /// a verified chain of its primitive action.
    pub fn of_first(factors: &[Factor], run: &mut Run) -> Result<Presented> {
        let factor = &factors[0];
        if let Some(model) = Model::to_present(factor, run)? {
            let generators = standard_generators(&model, factors, run)?;
            return Ok(Presented { generators, relators: model.relators(run)?, order: factor.order.clone() });
        }
        let action = order::chain(factor.images[0].degree(), &factor.images, run)?;
        let relators = relators(&action, &factor.images, run)?;
        Ok(Presented { generators: factor.generators.clone(), relators, order: action.order() })
    }

    /// The relators that extend a presentation of the next term, before their values in it are
    /// divided out: the factor's own, and the conjugates of that term's generators. The inputs are
    /// the factor's generators and then the term's.
    pub fn extension_relators(&self, lower_count: usize, run: &mut Run) -> Result<Program> {
        let mut program = Program::with_inputs(self.generators.len() + lower_count);
        let inputs: Buf<Line> = (0..program.input_count()).map(|i| program.input(i)).collect();
        let (own, lower) = inputs.split_at(self.generators.len());
        for line in program.append(&self.relators, own) {
            program.push_output(line);
        }
        for &by in own {
            run.poll()?;
            for &line in lower {
                let conjugate = program.conjugate(line, by);
                program.push_output(conjugate);
            }
        }
        Ok(program)
    }
}

/// Generators of the group with these composition factors, those of the top factor first, and
/// defining relators on them [Seress, Theorem 8.4.1].
pub fn series_presentation(degree: usize, factors: &[Factor], run: &mut Run) -> Result<(Buf<Perm>, Program)> {
    let presented: Buf<_> =
        (0..factors.len()).map(|i| Presented::of_first(&factors[i..], run)).collect::<Result<_>>()?;
    let generators: Buf<Perm> = presented.iter().flat_map(|factor| &factor.generators).cloned().collect();
    let mut program = Program::with_inputs(generators.len());
    let inputs: Buf<Line> = (0..generators.len()).map(|i| program.input(i)).collect();
    let mut start = 0;
    for (i, factor) in presented.iter().enumerate() {
        let next = start + factor.generators.len();
        let extension = factor.extension_relators(generators.len() - next, run)?;
        let mut relators = program.append(&extension, &inputs[start..]);
        if next < generators.len() {
            let values = extension.on_perms(degree, &generators[start..], run)?;
            let writer = Writer::new(&term(degree, &factors[i + 1..], run)?, &generators[next..], run)?;
            let written = program.append(&writer.program(&values, run)?, &inputs[next..]);
            relators
                .iter_mut()
                .zip(written)
                .for_each(|(relator, value)| *relator = program.product(*relator, -value));
        }
        relators.into_iter().filter(|&relator| relator != 0).for_each(|relator| program.push_output(relator));
        start = next;
    }
    Ok((generators, program))
}
