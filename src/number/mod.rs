//! Exact numbers: fractions, and fractions with terms in the symbols M and K.

mod arithmetic;
mod decimal;
mod fraction;
mod random;
mod value;

pub use fraction::{Fraction, narrowed};
pub use random::Random;
pub use value::{Symbol, Value};
