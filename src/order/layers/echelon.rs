//! Sparse vectors over a prime field, and their span.

use crate::algebra::{Field, Vector};
use crate::domain::NONE;
use crate::runtime::{Buf, Pace, spend};

/// The entries of a vector that are not zero, each after its column.
pub type Entries = Buf<(u32, u32)>;

/// A row is also kept packed if it has more entries than this, and than its width divided by `PACKED_SHARE`.
/// Packed entries add at least that many times as fast. Both are estimates.
const LEAST_PACKED: usize = 16;
const PACKED_SHARE: usize = 32;

/// Room for one dense vector, which is zero between uses.
pub struct Scratch {
    pub values: Buf<u32>,
    /// A bit for each row that may still have to be added.
    due: Buf<u64>,
    touched: Buf<u32>,
}

impl Scratch {
    pub fn new(width: usize) -> Scratch {
        Scratch {
            values: Buf::filled(width, 0),
            due: Buf::filled(width.div_ceil(64), 0),
            touched: Buf::new(),
        }
    }
}

struct Row {
    /// The pivot comes first.
    entries: Entries,
    /// The multiple of the row that has -1 at the pivot.
    clearing: u32,
    packed: Option<Vector>,
}

/// Independent vectors, each zero at the pivots of the earlier ones.
pub struct Echelon {
    field: Field,
    rows: Buf<Row>,
    /// By column: the row whose pivot it is.
    row_of: Buf<u32>,
    /// By column: the number of rows that are not zero there.
    uses: Buf<u32>,
    /// The number of packed rows.
    packed: usize,
}

impl Echelon {
    pub fn new(field: Field, width: usize) -> Echelon {
        Echelon {
            field,
            rows: Buf::new(),
            row_of: Buf::filled(width, NONE),
            uses: Buf::filled(width, 0),
            packed: 0,
        }
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> &[(u32, u32)] {
        &self.rows[index].entries
    }

    /// Adds multiples of rows to a vector until it is zero at every pivot, and returns what is left. It
    /// calls `added` with each row and its factor.
    pub fn reduce(
        &self,
        vector: &[(u32, u32)],
        scratch: &mut Scratch,
        mut added: impl FnMut(usize, u32),
    ) -> Entries {
        if self.is_dense() {
            return self.reduce_packed(vector, added);
        }
        self.add(vector, 1, scratch);
        spend(self.rows.len() / 64);
        for word in 0..self.rows.len().div_ceil(64) {
            while scratch.due[word] != 0 {
                let bit = scratch.due[word].trailing_zeros() as usize;
                let row = &self.rows[64 * word + bit];
                if let value @ 1.. = scratch.values[row.entries[0].0 as usize] {
                    let factor = self.field.mul(value, row.clearing);
                    self.add(&row.entries, factor, scratch);
                    added(64 * word + bit, factor);
                }
                scratch.due[word] &= !(1 << bit);
            }
        }
        let Scratch { values, touched, .. } = scratch;
        let taken = touched.iter().map(|&column| (column, std::mem::take(&mut values[column as usize])));
        let rest = taken.filter(|entry| entry.1 != 0).collect();
        touched.clear();
        rest
    }

    /// Whether so many rows are heavy that a sum of them is best kept packed.
    pub fn is_dense(&self) -> bool {
        PACKED_SHARE * self.packed > self.rows.len()
    }

    fn reduce_packed(&self, vector: &[(u32, u32)], mut added: impl FnMut(usize, u32)) -> Entries {
        let mut sum = self.pack(vector);
        for (index, row) in self.rows.iter().enumerate().paced() {
            if let value @ 1.. = sum.get(row.entries[0].0 as usize) {
                let factor = self.field.mul(value, row.clearing);
                match &row.packed {
                    Some(packed) => sum.add_multiple(packed, factor),
                    None => add_entries(&mut sum, &row.entries, factor),
                }
                added(index, factor);
            }
        }
        sum.support().map(|(column, value)| (column as u32, value)).collect()
    }

    fn pack(&self, vector: &[(u32, u32)]) -> Vector {
        let mut packed = Vector::zero(self.field, self.row_of.len());
        add_entries(&mut packed, vector, 1);
        packed
    }

    fn add(&self, vector: &[(u32, u32)], factor: u32, scratch: &mut Scratch) {
        spend(vector.len());
        for &(column, value) in vector {
            let sum = &mut scratch.values[column as usize];
            if *sum == 0 {
                scratch.touched.push(column);
                let row = self.row_of[column as usize];
                if row != NONE {
                    scratch.due[row as usize / 64] |= 1 << (row % 64);
                }
            }
            *sum = if factor == 1 {
                self.field.add(*sum, value)
            } else {
                self.field.add_product(*sum, value, factor)
            };
        }
    }

    /// Appends a reduced vector that is not zero. Its pivot is where the fewest rows have an entry, since
    /// each of those will bring this row into the sums that it enters.
    pub fn push(&mut self, mut entries: Entries) {
        let pivot = (0..entries.len()).min_by_key(|&i| self.uses[entries[i].0 as usize]);
        entries.swap(0, pivot.expect("the vector is not zero"));
        entries.iter().for_each(|entry| self.uses[entry.0 as usize] += 1);
        self.row_of[entries[0].0 as usize] = self.rows.len() as u32;
        let packed =
            (entries.len() > LEAST_PACKED.max(self.row_of.len() / PACKED_SHARE)).then(|| self.pack(&entries));
        self.packed += usize::from(packed.is_some());
        self.rows.push(Row { clearing: self.field.neg(self.field.inverse(entries[0].1)), entries, packed });
    }

    /// Keeps only the first rows.
    pub fn truncate(&mut self, dimension: usize) {
        for row in self.rows[dimension..].iter().paced() {
            self.row_of[row.entries[0].0 as usize] = NONE;
            self.packed -= usize::from(row.packed.is_some());
            row.entries.iter().for_each(|entry| self.uses[entry.0 as usize] -= 1);
        }
        self.rows.truncate(dimension);
    }

    /// Adds a vector to the span; false if it was there already.
    pub fn insert(&mut self, vector: &[(u32, u32)], scratch: &mut Scratch) -> bool {
        let rest = self.reduce(vector, scratch, |_, _| {});
        let is_new = !rest.is_empty();
        if is_new {
            self.push(rest);
        }
        is_new
    }
}

fn add_entries(sum: &mut Vector, entries: &[(u32, u32)], factor: u32) {
    spend(entries.len());
    for &(column, value) in entries {
        sum.set(column as usize, sum.field().add_product(sum.get(column as usize), value, factor));
    }
}
