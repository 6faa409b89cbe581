//! From bytes to a problem. The format is recognised by content.

mod block;
mod builder;
mod cells;
mod cplex;
mod decode;
mod error;
mod limits;
mod lp_solve;
mod mps;
mod number;
mod scanner;
mod sheet;
mod typed;

pub use block::{Block, Layout, Signs};
pub use cells::{cells_in, is_total, items_in};
pub use decode::decode;
pub use error::{ReadError, listed};
pub use limits::{MAX_BYTES, MAX_COLUMNS, MAX_ROWS};
pub use typed::{is_plain_name, name_key, read_number};

use crate::problem::Problem;

const NOT_LINEAR_SECTION: &str = "This section is not part of a linear program. Remove it.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Typed,
    Cplex,
    LpSolve,
    Mps,
    Sheet,
}

impl Format {
    pub fn title(self) -> &'static str {
        match self {
            Self::Typed => "algebra",
            Self::Cplex => "CPLEX LP",
            Self::LpSolve => "lp_solve LP",
            Self::Mps => "MPS",
            Self::Sheet => "a spreadsheet",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub problem: Problem,
    pub format: Format,
    /// Every assumption made and everything left out, a sentence each.
    pub notices: Vec<String>,
}

pub fn read(text: &str) -> Result<Reading, ReadError> {
    limits::check_size(text.len())?;
    let strict = if mps::has_layout(text) {
        return mps::read(text);
    } else if cplex::has_layout(text) {
        cplex::read(text)
    } else if let Some(delimiter) = sheet::delimiter(text) {
        return sheet::read(text, delimiter);
    } else if lp_solve::has_layout(text) {
        lp_solve::read(text)
    } else {
        return typed::read(text)
            .map_err(|error| if error.is_limit { error } else { bare_tableau(text).unwrap_or(error) });
    };
    // Homework is often laid out like a solver's file and is none. Whichever reader gets further
    // knows better what went wrong.
    strict.or_else(|strict| {
        if strict.is_limit || strict.message == NOT_LINEAR_SECTION {
            return Err(strict);
        }
        typed::read(text).map_err(|typed| if typed.span.start >= strict.span.start { typed } else { strict })
    })
}

fn bare_tableau(text: &str) -> Option<ReadError> {
    let message = "This is a table of numbers, which does not say which row is the objective or how that is signed. The page asks; in a file, start that row with max or min and give the others a relation.";
    match Block::read(text)? {
        Ok(block) => block.can_be_tableau().then(|| ReadError::new(0..0, message)),
        Err(error) => Some(error),
    }
}
