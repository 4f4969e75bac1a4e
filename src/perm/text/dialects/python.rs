//! The `repr` of a group of this library in Python: `Group([[1, 2, 0], [1, 0, 2]], degree=3)`, or
//! `Group.from_cycles([[(0, 1), (2, 3)], [(0, 2)]], degree=300)` for a sparse one.

use crate::perm::text::names::Value;
use crate::perm::text::{Format, Reader};
use crate::runtime::Result;

pub fn collection(reader: &mut Reader) -> Result<Option<Value>> {
    if reader.accept_as(Format::Python, "Group . from_cycles ( [")? {
        let generators = reader.gather(|reader| reader.items(']', cycles))?;
        if reader.accept(", degree =")? {
            reader.stated_degree()?;
        }
        return reader.expect(')').map(|()| Some(Value::Group(generators)));
    }
    if !reader.at(&["Group ( [ [ 0", "Group ( [ [ ]", "Group ( [ ] , degree"])? {
        return Ok(None);
    }
    let offset = reader.lexer.start;
    reader.accept_as(Format::Python, "Group ( [")?;
    let generators = reader.gather(|reader| reader.items(']', Reader::image_member))?;
    if reader.accept(", degree =")? {
        reader.stated_degree()?;
    } else if reader.named != Format::Python {
        return Err(reader.refusal(
            offset,
            "these lists could be images, cycles or the rows of a matrix; \
             add `degree=` to lists of images, or name the format `python` or `maple`",
        ));
    }
    reader.expect(')').map(|()| Some(Value::Group(generators)))
}

/// Reads one generator as a list of tuples.
fn cycles(reader: &mut Reader) -> Result<()> {
    let rows = reader.draft.rows.len();
    reader.expect('[')?;
    reader.listed_cycles('(', ']')?;
    reader.draft.members.push(reader.draft.written_since(rows));
    Ok(())
}
