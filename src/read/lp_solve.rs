//! lp_solve's LP format, after the manual of version 5.5.

use super::builder::compact;
use super::number::{bounded, decimal, decimal_length, is_infinite};
use super::scanner::{Scanner, Sides, Token, relation_at};
use super::{Format, ReadError, Reading};
use crate::number::Fraction;
use crate::problem::{Limits, Relation, Sense, Side, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Name,
    Number,
    Relation(Relation),
    Mark(char),
    Finish,
}

fn token_at(text: &str, at: usize) -> Token<Kind> {
    let mut rest = &text[at..];
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let block = rest.strip_prefix("/*").and_then(|inside| Some(&inside[inside.find("*/")? + 2..]));
        let line =
            || rest.strip_prefix("//").map(|inside| inside.trim_start_matches(|c| c != '\n' && c != '\r'));
        match block.or_else(line) {
            Some(after) => rest = after,
            None => break,
        }
    }
    let start = text.len() - rest.len();
    let (kind, length) = match rest.chars().next() {
        None => (Kind::Finish, 0),
        Some(_) if decimal_length(rest) > 0 => (Kind::Number, decimal_length(rest)),
        Some(first) if first.is_ascii_alphabetic() => {
            let ends = |&(at, c): &(usize, char)| {
                !(c.is_ascii_alphanumeric() || "_[]{}/.&#$%~'@^".contains(c))
                    || rest[at..].starts_with("//")
                    || rest[at..].starts_with("/*")
            };
            (Kind::Name, rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at))
        }
        Some(first) => relation_at(rest)
            .map_or((Kind::Mark(first), first.len_utf8()), |(relation, length)| {
                (Kind::Relation(relation), length)
            }),
    };
    Token { kind, start, end: start + length }
}

fn sense(word: &str) -> Option<Sense> {
    match word.to_ascii_lowercase().as_str() {
        "max" | "maximize" | "maximise" => Some(Sense::Maximize),
        "min" | "minimize" | "minimise" => Some(Sense::Minimize),
        _ => None,
    }
}

/// Whether it opens with `max:` or `min:` and has semicolons. With no sense, versions of lp_solve
/// disagree on what is meant, so that is left to be refused as algebra.
pub fn has_layout(text: &str) -> bool {
    let first = token_at(text, 0);
    sense(&text[first.start..first.end]).is_some()
        && token_at(text, first.end).kind == Kind::Mark(':')
        && text.contains(';')
}

/// One side of a relation.
#[derive(Default)]
struct Sum {
    terms: Terms,
    constant: Fraction,
}

#[inline(never)]
pub fn read(text: &str) -> Result<Reading, ReadError> {
    let mut parser = Scanner::new(text, token_at);
    parser.builder.problem.sense = sense(parser.word()).unwrap_or(Sense::Minimize);
    parser.advance();
    parser.advance();
    let span = parser.span();
    let objective = parser.sum()?;
    parser.builder.set_objective(objective.terms, objective.constant, span)?;
    parser.end_statement()?;
    while parser.token.kind != Kind::Finish {
        parser.statement()?;
        parser.end_statement()?;
    }
    parser.builder.finish_strictly(Format::LpSolve)
}

impl Scanner<'_, Kind> {
    fn accept(&mut self, mark: char) -> bool {
        (self.token.kind == Kind::Mark(mark)).then(|| self.advance()).is_some()
    }

    fn end_statement(&mut self) -> Result<(), ReadError> {
        if self.accept(';') { Ok(()) } else { Err(self.expected("a semicolon")) }
    }

    fn variable(&mut self) -> Result<usize, ReadError> {
        // These are legal in a name, but `x/2` and `x^2` are far more likely to be algebra.
        let computes = self
            .word()
            .rsplit_once(['/', '^'])
            .is_some_and(|(_, after)| decimal_length(after) == after.len());
        if self.token.kind != Kind::Name || computes {
            return Err(self.expected("a variable"));
        }
        self.take_variable()
    }

    fn sum(&mut self) -> Result<Sum, ReadError> {
        let (mut sum, mut first) = (Sum::default(), true);
        loop {
            let (start, mut coefficient) = (self.token.start, Fraction::ONE);
            while let Kind::Mark(sign @ ('+' | '-')) = self.token.kind {
                coefficient = if sign == '-' { -coefficient } else { coefficient };
                self.advance();
            }
            let signed = self.token.start > start;
            match self.token.kind {
                Kind::Name | Kind::Number if signed || first => {}
                // lp_solve reads `3 x y` as 3x + y, but a reader may well mean a product or "subject to".
                Kind::Name => return Err(self.expected("+ or -")),
                Kind::Number => {
                    self.builder.notice("As in lp_solve, a term with no sign before it is added.")
                }
                _ if signed => return Err(self.expected("a number or a variable")),
                _ => return Ok(sum),
            }
            first = false;
            if self.token.kind == Kind::Number {
                let span = self.span();
                coefficient = coefficient * decimal(self.word(), span.clone())?;
                self.advance();
                if !self.accept('*') && self.token.kind != Kind::Name {
                    sum.constant = bounded(coefficient + sum.constant, span)?;
                    continue;
                }
            }
            sum.terms.push((self.variable()?, coefficient));
            compact(&mut sum.terms, start..self.token.start)?;
        }
    }

    fn relation(&mut self) -> Option<Relation> {
        let Kind::Relation(relation) = self.token.kind else { return None };
        self.advance();
        Some(relation)
    }

    fn statement(&mut self) -> Result<(), ReadError> {
        let (span, after) = (self.span(), self.following().kind);
        let keyword = self.word().to_ascii_lowercase();
        match (keyword.as_str(), after) {
            ("int" | "bin" | "binary" | "free", Kind::Name) => return self.declaration(&keyword),
            ("sec" | "sin" | "sos" | "sos1" | "sos2", Kind::Name) => {
                return Err(ReadError::new(span, super::NOT_LINEAR_SECTION));
            }
            _ => {}
        }
        let label = (self.token.kind == Kind::Name && after == Kind::Mark(':')).then(|| self.word());
        if label.is_some() {
            self.advance();
            self.advance();
        }
        let earlier = label.filter(|_| matches!(self.token.kind, Kind::Relation(_)));
        let earlier = earlier
            .and_then(|label| self.builder.problem.constraints.iter().position(|row| row.name == label));
        let (terms, sides) = self.comparison()?;
        let mut limits = Limits::FREE;
        let target = match (&terms[..], label, earlier) {
            // `wood: <= 6;` gives an earlier row its other side.
            ([], _, Some(row)) => &mut self.builder.problem.constraints[row].limits,
            ([(_, entry)], None, _) if entry.is_zero() => {
                return Err(ReadError::new(span, "A bound cannot have a coefficient of 0."));
            }
            ([(variable, entry)], None, _) => {
                for (side, limit) in sides {
                    let side = if entry.is_negative() { side.opposite() } else { side };
                    self.builder.problem.variables[*variable]
                        .limits
                        .set(side, limit.map(|limit| limit / entry));
                }
                return Ok(());
            }
            _ => &mut limits,
        };
        sides.into_iter().for_each(|(side, limit)| target.set(side, limit));
        if earlier.is_none() || !terms.is_empty() {
            self.builder.constraint(label, terms, limits, span)?;
        }
        Ok(())
    }

    /// The variable terms, and the limits that one or two relations put on them.
    fn comparison(&mut self) -> Result<(Terms, Sides), ReadError> {
        let left = self.sum()?;
        let relation = self.relation().ok_or_else(|| self.expected("<=, >= or ="))?;
        let start = self.token.start;
        let middle = self.sum()?;
        if self.token.start == start {
            return Err(self.expected("a number or a variable"));
        }
        let (at, second) = (self.span(), self.relation());
        let (terms, ends) = match second {
            Some(second) => {
                let right = self.sum()?;
                if second != relation
                    || second == Relation::Equal
                    || !left.terms.is_empty()
                    || !right.terms.is_empty()
                {
                    return Err(ReadError::new(
                        at,
                        "A range needs a number at each end, and both signs pointing the same way.",
                    ));
                }
                (
                    middle.terms,
                    vec![
                        (relation.reversed(), left.constant - &middle.constant),
                        (second, right.constant - middle.constant),
                    ],
                )
            }
            None if left.terms.is_empty() && !middle.terms.is_empty() => {
                (middle.terms, vec![(relation.reversed(), left.constant - middle.constant)])
            }
            None => {
                let moved = middle.terms.into_iter().map(|(index, entry)| (index, -entry));
                (
                    left.terms.into_iter().chain(moved).collect(),
                    vec![(relation, middle.constant - left.constant)],
                )
            }
        };
        let sides = ends.into_iter().flat_map(|(relation, value)| {
            let limit = move |&side: &Side| {
                (side, Some(value.clone()).filter(|value| !is_infinite(value) || Side::toward(value) != side))
            };
            relation.sides().iter().map(limit)
        });
        Ok((terms, sides.collect()))
    }

    fn declaration(&mut self, keyword: &str) -> Result<(), ReadError> {
        self.advance();
        while self.token.kind == Kind::Name {
            let index = self.variable()?;
            let variable = &mut self.builder.problem.variables[index];
            variable.integer |= keyword != "free";
            match keyword {
                "free" => variable.limits.lower = None,
                "int" => {}
                _ => variable.limits = Limits { lower: Some(Fraction::ZERO), upper: Some(Fraction::ONE) },
            }
            self.accept(',');
        }
        Ok(())
    }
}
