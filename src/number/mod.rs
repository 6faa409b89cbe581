//! Exact numbers: fractions, and fractions with terms in the symbols M and K.

mod arithmetic;
mod decimal;
mod fraction;
mod quotient;
mod random;
mod value;

pub use fraction::{Fraction, narrowed};
pub use quotient::{Digits, ExactDivisor, odd_inverse};
pub use random::Random;
pub use value::{Symbol, Value};
