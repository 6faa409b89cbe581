//! What the readers of the two LP formats share: a cursor over tokens that are cut as they are needed.

use std::ops::Range;

use super::ReadError;
use super::builder::Builder;
use super::error::quoted;
use crate::number::Fraction;
use crate::problem::{Relation, Side};

/// Limits by side; `None` is an infinite one.
pub type Sides = Vec<(Side, Option<Fraction>)>;

#[derive(Clone, Copy)]
pub struct Token<Kind> {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

pub struct Scanner<'a, Kind> {
    pub text: &'a str,
    pub token: Token<Kind>,
    pub builder: Builder,
    /// Cuts the first token at or after an offset.
    lex: fn(&str, usize) -> Token<Kind>,
}

impl<'a, Kind> Scanner<'a, Kind> {
    pub fn new(text: &'a str, lex: fn(&str, usize) -> Token<Kind>) -> Self {
        Self { text, token: lex(text, 0), builder: Builder::new(), lex }
    }

    pub fn span(&self) -> Range<usize> {
        self.token.start..self.token.end
    }

    pub fn word(&self) -> &'a str {
        &self.text[self.span()]
    }

    pub fn following(&self) -> Token<Kind> {
        (self.lex)(self.text, self.token.end)
    }

    pub fn advance(&mut self) {
        self.token = self.following();
    }

    pub fn error(&self, message: &str) -> ReadError {
        ReadError::new(self.span(), message)
    }

    pub fn expected(&self, wanted: &str) -> ReadError {
        self.error(&format!("Expected {wanted} here, not {}.", quoted(self.word())))
    }

    /// Takes the token as a variable's name.
    pub fn take_variable(&mut self) -> Result<usize, ReadError> {
        let index = self.builder.variable(self.word(), self.word(), self.span())?;
        self.advance();
        Ok(index)
    }
}

/// The relation that the text starts with, and its length.
pub fn relation_at(text: &str) -> Option<(Relation, usize)> {
    match text.as_bytes() {
        [b'<', b'=', ..] | [b'=', b'<', ..] => Some((Relation::AtMost, 2)),
        [b'>', b'=', ..] | [b'=', b'>', ..] => Some((Relation::AtLeast, 2)),
        [b'<', ..] => Some((Relation::AtMost, 1)),
        [b'>', ..] => Some((Relation::AtLeast, 1)),
        [b'=', ..] => Some((Relation::Equal, 1)),
        _ => None,
    }
}
