//! The sentences of each step.
//!
//! The words optimal, infeasible and unbounded are kept for the verdict, so that a reader, or a
//! program that watches the status line, never takes a step on the way for the end.

mod artificials;
mod bound_swap;
mod composite;
mod dual;
mod ending;
mod hand_over;
mod obtuse_angle;
mod pick;
mod pivot;
mod primal;
mod primal_dual;
mod start;

pub use bound_swap::swap_arrow;
pub use obtuse_angle::degrees;

use super::standing::{bound, side_word};
use super::{Names, Phrase, Role, Table, say};
use crate::method::{Move, Question, Rule};
use crate::number::Value;
use crate::problem::{Sense, Side};
use crate::tableau::{Column, Goal, Row, Tableau};
use crate::walk::{Request, Step, Walk};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Narration {
    pub title: Phrase,
    /// One or two plain sentences with this problem's numbers.
    pub text: Phrase,
    /// Ties, degeneracy and whatever else is worth pointing out.
    pub remarks: Vec<Phrase>,
    /// The working, after the sentences.
    pub tables: Vec<Table>,
    /// Other moves that the reader may like to try here.
    pub offers: Vec<(Phrase, Request)>,
}

impl Narration {
    fn new(title: Phrase, text: Phrase) -> Self {
        Self { title, text, ..Self::default() }
    }

    fn remark(mut self, remark: impl Into<Option<Phrase>>) -> Self {
        self.remarks.extend(remark.into());
        self
    }

    fn table(mut self, table: impl Into<Option<Table>>) -> Self {
        self.tables.extend(table.into());
        self
    }
}

/// What every sentence needs to hand.
struct Narrator<'a> {
    names: &'a Names<'a>,
    walk: &'a Walk,
    step: &'a Step<'a>,
    before: &'a Tableau,
    after: &'a Tableau,
}

/// `step` is the walk's current one.
pub fn narrate(names: &Names, walk: &Walk, step: &Step) -> Narration {
    let [before, after] = step.tableaux();
    let narrator = Narrator { names, walk, step, before, after };
    let narration = match (&step.node.action, step.question()) {
        (Move::Enter(edge), Some(Question::Entering(prices))) => narrator.entering(*edge, prices),
        (Move::Leave(row, _), Some(Question::Leaving(shortfalls))) => narrator.leaving(*row, shortfalls),
        (Move::Plan(planned), Some(Question::PrimalRatio(ratios))) => narrator.primal_ratio(planned, ratios),
        (Move::Plan(planned), Some(Question::DualRatio(ratios))) => narrator.dual_ratio(planned, ratios),
        (action, None | Some(Question::Forced)) => narrator.unasked(action),
        _ => narrator.special(),
    };
    let notation = names.notation;
    Narration {
        text: narration.text.in_notation(notation),
        remarks: narration.remarks.into_iter().map(|remark| remark.in_notation(notation)).collect(),
        tables: narration.tables.into_iter().map(|table| table.in_notation(notation)).collect(),
        ..narration
    }
}

impl Narrator<'_> {
    /// A move that answers no question.
    fn unasked(&self, action: &Move) -> Narration {
        match action {
            Move::Start => self.start(),
            Move::Rewrite => self.rewrite(),
            Move::AddSlacks => self.slacks(),
            Move::Negate(rows) => self.negate(rows),
            Move::AddArtificials(rows, goal) => self.artificials(rows, *goal),
            Move::PriceOut => self.price_out(),
            Move::Rest(edges) => self.rest(edges),
            Move::Open => self.open(),
            Move::Plan(planned) => {
                planned.pivot().map_or_else(Narration::default, |pivot| self.planned(pivot))
            }
            Move::Pivot(pivot) => self.pivoted(pivot),
            Move::Swap(edge) | Move::FreeSwap(edge) => self.swapped(*edge),
            Move::MarkRedundant(row) => self.redundant(*row),
            Move::DropArtificials => self.drop_artificials(),
            Move::SetObjectiveAside => self.set_objective_aside(),
            Move::AddBoundingRow => self.bounding_row(),
            Move::DropBoundingRow(_) => self.drop_bounding_row(),
            Move::BreakCycle(length) => self.cycle(*length),
            Move::Finish(verdict) => self.finish(*verdict),
            _ => self.special(),
        }
    }

    /// A step that neither primal nor dual simplex takes.
    #[inline(never)]
    fn special(&self) -> Narration {
        let (action, pivot) = (&self.step.node.action, self.step.node.action.pivot());
        match (action, self.step.question()) {
            (_, Some(Question::Breakpoint(sweep))) => self.breakpoint(sweep),
            (_, Some(Question::Pick(pick))) => self.picked(pick),
            (_, Some(Question::Angles(alphas))) => self.angles(alphas),
            (_, Some(Question::Contest(contest, scores))) => self.contest(*contest, scores),
            (_, Some(Question::Polygon(polygon))) => self.polygon(polygon),
            (_, Some(Question::Neighbour(neighbours))) => {
                pivot.map(|pivot| self.neighbour(pivot, neighbours)).unwrap_or_default()
            }
            (_, Some(Question::Deepest(_, steps))) => {
                pivot.map(|pivot| self.deepest(pivot, steps)).unwrap_or_default()
            }
            (Move::Enter(edge), _) => self.told_to_enter(*edge),
            (Move::Leave(row, _), _) => self.told_to_leave(*row),
            (Move::SortBreakpoints(..), _) => self.sort_breakpoints(),
            (Move::AddArtificialColumn, _) => self.artificial_column(),
            (Move::AddSumRow(rows), _) => self.sum_row(rows),
            (Move::HandOver(why), _) => self.hand_over(*why),
            // The other moves always answer one of the questions above.
            _ => Narration::default(),
        }
    }

    fn name(&self, column: Column) -> Phrase {
        self.names.of(self.after, column)
    }

    fn entering_name(&self, column: Column) -> Phrase {
        self.name(column).cast(Role::Entering)
    }

    /// The basic variable that the row had before this step.
    fn leaving_name(&self, row: Row) -> Phrase {
        self.before.basic(row).map(|basic| self.name(basic).cast(Role::Leaving)).unwrap_or_default()
    }

    fn list(&self, columns: impl IntoIterator<Item = Column>) -> Phrase {
        self.names.list(self.after, columns)
    }

    /// The name of what is being optimised.
    fn goal(&self) -> Phrase {
        self.names.goal(self.after.goal())
    }

    fn rule(&self) -> Rule {
        self.step.before.rule()
    }

    fn improves(&self) -> &'static str {
        if self.after.sense() == Sense::Maximize { "raises" } else { "lowers" }
    }

    /// A rule goes by the order in which variables were added, and a textbook may number artificials otherwise.
    fn has_lowest_index(&self, column: Column, mut among: impl Iterator<Item = Column>) -> bool {
        among.all(|other| self.names.rank(self.after, column) <= self.names.rank(self.after, other))
    }

    /// The name of the objective row.
    fn top(&self) -> Phrase {
        self.names.objective_row(self.after)
    }

    fn improving_sign(&self) -> &'static str {
        self.names.improving_sign(self.after)
    }

    /// "Pivot 2 · Ratio test". A step that leads up to a pivot belongs to it.
    fn pivot_title(&self, part: &'static str) -> Phrase {
        let node = self.step.node;
        let phase = if self.after.goal() == Goal::Feasibility { "Phase one · " } else { "" };
        say!("{}Pivot {} · {}", phase, node.pivots + usize::from(node.action.prepares_pivot()), part)
    }

    /// "(x1, x2) = (2, 6)"; `None` when there are too many variables to read at a glance.
    fn point(&self, tableau: &Tableau) -> Option<Phrase> {
        let count = self.names.setup.problem.variables.len();
        let values = self.names.setup.point(tableau);
        match count {
            1 => Some(say!("{} = {}", self.names.variable(0), values[0])),
            2..=5 => Some(say!(
                "{} = {}",
                Phrase::tuple((0..count).map(|index| self.names.variable(index))),
                Phrase::tuple(values)
            )),
            _ => None,
        }
    }

    fn bound(&self, column: Column, side: Side) -> Phrase {
        bound(self.after, column, side)
    }
}

fn rows_phrase(rows: impl IntoIterator<Item = Row>) -> Phrase {
    let numbers: Vec<_> = rows.into_iter().map(|row| say!("{}", row.0 + 1)).collect();
    say!("{} {}", by_count(numbers.len(), "row", "rows"), Phrase::list(numbers))
}

fn by_count(count: usize, one: &'static str, many: &'static str) -> &'static str {
    if count == 1 { one } else { many }
}

/// "rises from 30 to 36", or "stays at 30".
fn change(from: &Value, to: &Value) -> Phrase {
    match to.cmp(from) {
        std::cmp::Ordering::Equal => say!("stays at {}", to),
        std::cmp::Ordering::Greater => say!("rises from {} to {}", from, to),
        std::cmp::Ordering::Less => say!("falls from {} to {}", from, to),
    }
}
