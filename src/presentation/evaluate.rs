//! Following a straight-line program in a group, holding only the values that are still needed.

use super::{Line, Program};
use crate::blackbox::generic::{BlackBox, Permutations};
use crate::perm::Perm;
use crate::runtime::{Buf, Context, Pace, PacedSort, Result, Run, fail, unwatched};
use std::ops::ControlFlow;

/// The values of the live lines of a program.
struct Values<'a, B: BlackBox> {
    group: &'a B,
    inputs: &'a [B::Element],
    /// The line and the index of each output, ascending.
    due: Buf<(u32, usize)>,
    /// For each line, from 0 for the identity, the last line that uses it; itself if none does.
    last_use: Buf<u32>,
    /// For each live line, its place in `held`.
    place: Buf<u32>,
    /// A value, and its inverse once that was asked for.
    held: Buf<[Option<B::Element>; 2]>,
    vacant: Buf<u32>,
}

impl<'a, B: BlackBox> Values<'a, B> {
    fn new(group: &'a B, program: &Program, inputs: &'a [B::Element]) -> Result<Self> {
        if inputs.len() != program.input_count() {
            fail!(
                InvalidArgument,
                "inputs: the program takes {}, not {}",
                program.input_count(),
                inputs.len()
            );
        }
        let mut due: Buf<(u32, usize)> =
            program.outputs().iter().map(|line| line.unsigned_abs()).zip(0..).collect();
        due.sort_paced();
        let first_step = program.input_count() as u32 + 1;
        let mut last_use: Buf<u32> = (0..first_step + program.steps().len() as u32).collect();
        for (line, step) in (first_step..).zip(program.steps()).paced() {
            step.iter().for_each(|factor| last_use[factor.unsigned_abs() as usize] = line);
        }
        Ok(Values {
            group,
            inputs,
            due,
            place: Buf::filled(last_use.len(), 0),
            last_use,
            held: Buf::new(),
            vacant: Buf::new(),
        })
    }

    fn store(&mut self, line: u32, value: B::Element) {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.held.push([None, None]);
            self.held.len() as u32 - 1
        });
        self.held[place as usize][0] = Some(value);
        self.place[line as usize] = place;
    }

    /// Where the value of a line is held, after inverting if that is needed.
    fn locate(&mut self, line: Line) -> Result<(usize, usize)> {
        let place = self.place[line.unsigned_abs() as usize] as usize;
        if let [Some(value), inverse @ None] = &mut self.held[place]
            && line < 0
        {
            *inverse = Some(self.group.invert(value)?);
        }
        Ok((place, usize::from(line < 0)))
    }

    fn at(&self, (place, side): (usize, usize)) -> &B::Element {
        self.held[place][side].as_ref().expect("the line is live")
    }

    /// Drops the value of a line if `now` is its last use.
    fn release(&mut self, line: u32, now: u32) {
        if self.last_use[line as usize] == now {
            self.last_use[line as usize] = u32::MAX;
            self.held[self.place[line as usize] as usize] = [None, None];
            self.vacant.push(self.place[line as usize]);
        }
    }

    fn step(&mut self, [a, b]: [Line; 2], now: u32) -> Result<B::Element> {
        let (left, right) = (self.locate(a)?, self.locate(b)?);
        let product = if self.last_use[a.unsigned_abs() as usize] == now && left != right {
            let value = self.held[left.0][left.1].take().expect("the line is live");
            self.group.multiply_onto(value, self.at(right))?
        } else {
            self.group.multiply(self.at(left), self.at(right))?
        };
        self.release(a.unsigned_abs(), now);
        self.release(b.unsigned_abs(), now);
        Ok(product)
    }
}

impl Program {
    /// Shows each output to `visit`, with its index, as soon as it is known.
    fn follow<B: BlackBox, T>(
        &self,
        mut values: Values<B>,
        run: &mut Run,
        mut visit: impl FnMut(usize, &B::Element) -> ControlFlow<T>,
    ) -> Result<Option<T>> {
        let (group, inputs) = (values.group, values.inputs);
        let mut due = std::mem::take(&mut values.due).into_iter().peekable();
        for line in 0..values.place.len() {
            run.poll()?;
            let value = match line {
                0 => group.identity()?,
                _ if line <= inputs.len() => inputs[line - 1].clone(),
                _ => values.step(self.steps()[line - inputs.len() - 1], line as u32)?,
            };
            values.store(line as u32, value);
            while let Some((_, index)) = due.next_if(|output| output.0 as usize == line) {
                run.poll()?;
                let place = values.locate(self.outputs()[index])?;
                if let ControlFlow::Break(found) = visit(index, values.at(place)) {
                    return Ok(Some(found));
                }
            }
            values.release(line as u32, line as u32);
        }
        Ok(None)
    }

    /// The values of all the outputs.
    fn results<B: BlackBox>(&self, values: Values<B>, run: &mut Run) -> Result<Buf<B::Element>> {
        let mut outputs = Buf::filled(self.outputs().len(), None);
        self.follow(values, run, |index, value| {
            outputs[index] = Some(value.clone());
            ControlFlow::<()>::Continue(())
        })?;
        Ok(outputs.into_iter().flatten().collect())
    }

    /// The outputs for these permutations, all of this degree.
    pub(crate) fn on_perms(&self, degree: usize, inputs: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
        self.results(Values::new(&Permutations { degree }, self, inputs)?, run)
    }

    /// The outputs for these elements of one of the library's own groups.
    pub(crate) fn on_elements<B: BlackBox>(
        &self,
        group: &B,
        inputs: &[B::Element],
        run: &mut Run,
    ) -> Result<Buf<B::Element>> {
        self.results(Values::new(group, self, inputs)?, run)
    }

    /// Whether every output is the identity for these elements of one of the library's own groups.
    pub(crate) fn holds_for<B: BlackBox>(
        &self,
        group: &B,
        inputs: &[B::Element],
        run: &mut Run,
    ) -> Result<bool> {
        let identity = group.identity()?;
        let last = self.follow(Values::new(group, self, inputs)?, run, |_, value| {
            match group.equal(value, &identity) {
                Ok(true) => ControlFlow::Continue(()),
                other => ControlFlow::Break(other),
            }
        })?;
        last.unwrap_or(Ok(true))
    }

    /// Some output that is not the identity for these permutations, all of this degree.
    pub(crate) fn first_nontrivial(
        &self,
        degree: usize,
        inputs: &[Perm],
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        let group = Permutations { degree };
        self.follow(Values::new(&group, self, inputs)?, run, |_, value| match value.is_identity() {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(value.clone()),
        })
    }

    /// Whether every output is the identity for these elements of any group.
    pub(crate) fn holds_in<B: BlackBox>(
        &self,
        group: &B,
        inputs: &[B::Element],
        run: &mut Run,
    ) -> Result<bool> {
        let identity = group.identity()?;
        let check = |_, value: &B::Element| match group.equal(value, &identity) {
            Ok(true) => ControlFlow::Continue(()),
            outcome => ControlFlow::Break(outcome),
        };
        self.follow(Values::new(group, self, inputs)?, run, check)?.unwrap_or(Ok(true))
    }

    /// The outputs for these permutations, on the largest of their degrees.
    pub fn evaluate(&self, context: &Context, inputs: &[Perm]) -> Result<Vec<Perm>> {
        context.run(|run| {
            let (degree, inputs) = aligned(inputs);
            Ok(self.on_perms(degree, &inputs, run)?.into_vec())
        })
    }

    /// Whether every output is the identity for these permutations. If the outputs are defining
    /// relators of a group, this tells whether mapping its generators to them is a homomorphism.
    pub fn is_satisfied_by(&self, context: &Context, inputs: &[Perm]) -> Result<bool> {
        context.run(|run| {
            let (degree, inputs) = aligned(inputs);
            Ok(self.first_nontrivial(degree, &inputs, run)?.is_none())
        })
    }

    /// The outputs for these elements of any group.
    pub fn evaluate_in<B: BlackBox>(
        &self,
        context: &Context,
        group: &B,
        inputs: &[B::Element],
    ) -> Result<Vec<B::Element>> {
        context.run(|run| {
            let values = Values::new(group, self, inputs)?;
            unwatched(|| Ok(self.results(values, run)?.into_vec()))
        })
    }
}

/// The largest degree of the permutations, and each of them on that degree.
fn aligned(perms: &[Perm]) -> (usize, Buf<Perm>) {
    let degree = perms.iter().map(Perm::degree).max().unwrap_or(0);
    (degree, perms.iter().map(|perm| perm.extended(degree)).collect())
}
