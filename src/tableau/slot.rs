//! Where a number stands in a line.

use serde::{Deserialize, Serialize};

use super::Column;

/// A position in a line: a column, or one of the numbers that follow the columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Slot(u32);

impl Slot {
    const FIRST_TRACER: u32 = 1 << 30;
    /// The right-hand side.
    pub const RHS: Self = Self(u32::MAX - 1);
    /// The coefficient of K, or of α, on the right-hand side.
    pub const PARAMETER: Self = Self(u32::MAX);

    /// An unseen unit column for a row with no slack. It records the row operations, from
    /// which come the prices and the certificates.
    pub fn tracer(row: usize) -> Self {
        Self(Self::FIRST_TRACER + row as u32)
    }

    pub fn column(self) -> Option<Column> {
        (self.0 < Self::FIRST_TRACER).then_some(Column(self.0 as usize))
    }
}

impl From<Column> for Slot {
    fn from(column: Column) -> Self {
        Self(column.0 as u32)
    }
}
