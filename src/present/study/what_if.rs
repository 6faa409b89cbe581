//! Prices, and the ranges over which they hold.

use super::{Amendment, Block, Button, Command, Desk, Study, lack};
use crate::analysis::{Piece, Sensitivity, Target, by_method, is_plain_optimum, solved};
use crate::number::Fraction;
use crate::present::{Names, Phrase, Role, Table, TableCell, say};
use crate::problem::{RowOrigin, Side};
use crate::tableau::{Column, Kind};
use crate::walk::{Cell, Walk};

pub fn subject(names: &Names, target: Target) -> Phrase {
    match target {
        Target::Rhs(index) => say!("the right-hand side of {}", names.constraint(index)),
        Target::Cost(index) => say!("the cost of {}", names.variable(index)),
    }
}

pub fn label(names: &Names, target: Target) -> Phrase {
    match target {
        Target::Rhs(index) => names.constraint(index),
        Target::Cost(index) => say!("{}", names.variable(index)),
    }
}

pub fn ends(piece: &Piece) -> [Phrase; 2] {
    [0, 1].map(|side| {
        piece.ends[side].as_ref().map_or(say!("{}", ["−∞", "∞"][side]), |end| say!("{}", end))
    })
}

/// The column of the tableau that belongs to the target: its slack, or its variable.
fn own_column(walk: &Walk, target: Target) -> Option<Column> {
    match target {
        Target::Cost(index) => Some(Column(index)),
        Target::Rhs(index) => {
            walk.state().tableau.find(Kind::Slack(walk.setup().form.row_from(RowOrigin::Constraint(index))?))
        }
    }
}

impl Desk<'_> {
    /// Uses the reader's own last tableau where it can, so that the cells are the ones she has seen.
    pub fn with_optimum<T>(&self, look: impl FnOnce(&Walk) -> T) -> T {
        if is_plain_optimum(self.walk.state()) {
            look(self.walk)
        } else {
            look(&solved(self.problem(), by_method("primal")))
        }
    }

    pub fn target(&self) -> Option<Target> {
        let all = Target::all(self.problem());
        all.get(self.inquiry.selected.unwrap_or(0)).or(all.first()).copied()
    }

    fn nudges(&self, names: &Names, target: Target) -> Block {
        let nudge = |(word, by): (&'static str, i64)| {
            let changed = target.set(self.problem(), &(target.value(self.problem()) + Fraction::from(by)));
            Button {
                title: say!("{} {} by 1", word, if by < 0 { subject(names, target) } else { say!("it") }),
                command: Command::Replace(changed),
                pressed: None,
            }
        };
        Block::Buttons([("Lower", -1), ("Raise", 1)].map(nudge).into())
    }

    pub(super) fn what_if(&self) -> Study {
        self.with_optimum(|walk| {
            let (names, mut study) = (self.names(walk), Study::default());
            let mut scene = self.region(walk);
            if let Some(scene) = scene.as_mut().filter(|_| self.problem().variables.len() == 2) {
                (scene.draggable, scene.caption) = (true, say!("Drag a constraint, or turn the objective’s arrow.").then(scene.caption.clone()));
            }
            study.scenes.extend(scene.map(Into::into));
            let Some(target) = self.target() else { return study };
            if let Some(lack) = lack(walk) {
                study.blocks.extend([Block::Lead(say!("Prices and ranges describe an optimum, and this problem has none: {}.", lack)), self.nudges(&names, target)]);
                return study;
            }
            study.table(self.lit_tableau(walk, target));
            study.blocks.extend([Block::Lead(explanation(&names, walk, target)), self.nudges(&names, target)]);
            let degenerate = walk.state().tableau.degenerate();
            if !degenerate.is_empty() {
                let list = names.list(&walk.state().tableau, degenerate);
                study.blocks.push(Block::Warning(say!("This optimum is degenerate, with {} basic at a bound. Another basis gives the same point but other prices and ranges, so a price may hold in one direction only.", list)));
            }
            study.blocks.extend(self.reports(walk, target));
            let form = |amendment, label, example: String, button| Block::Form { amendment, label, example, button };
            let (first, ones) = (&self.problem().variables[0].name, vec!["1"; self.problem().constraints.len()].join(", "));
            study.blocks.extend([
                form(Amendment::Value, say!("Change {} to", subject(&names, target)), target.value(self.problem()).to_string(), "Re-optimise"),
                form(Amendment::Row, say!("Add a constraint"), format!("{first} <= 1"), "Add the row"),
                form(Amendment::Column, say!("Add a variable: its cost, then its entry in each constraint"), format!("4, {ones}"), "Add the column"),
            ]);
            study
        })
    }

    /// The last tableau, with the numbers lit that the target's price and range come from.
    fn lit_tableau(&self, walk: &Walk, target: Target) -> Table {
        let (mut table, own) = (self.tableau(walk), own_column(walk, target));
        let own_row = own.and_then(|column| walk.state().tableau.row_of(column));
        for cell in table.rows.iter_mut().flat_map(|row| &mut row.cells) {
            let Some(Cell { row, column }) = cell.place else { continue };
            let (is_own, is_compared) = match target {
                Target::Rhs(_) => (column.is_some() && column == own, column.is_none() && row.is_some()),
                Target::Cost(_) if own_row.is_some() => {
                    (row == own_row && column.is_some(), row.is_none() && column.is_some())
                }
                Target::Cost(_) => (row.is_none() && column == own, false),
            };
            cell.role = if is_own {
                Role::Entering
            } else if is_compared {
                Role::Leaving
            } else {
                Role::Plain
            };
            cell.marked = row.is_none() && column.is_some() && column == own;
        }
        table
    }

    fn reports(&self, walk: &Walk, selected: Target) -> [Block; 2] {
        let (names, tableau) = (self.names(walk), &walk.state().tableau);
        let mut tables = [
            ("Constraints", ["constraint", "shadow price", "right side"]),
            ("Variables", ["variable", "reduced cost", "cost"]),
        ]
        .map(|(title, headings)| {
            (
                Table::headed(
                    title,
                    headings
                        .into_iter()
                        .chain(["may fall to", "may rise to"])
                        .map(|heading| say!("{}", heading)),
                ),
                Vec::new(),
            )
        });
        for (index, target) in Target::all(self.problem()).into_iter().enumerate() {
            let range = Sensitivity::new(walk.state(), target).range();
            let (kind, price) = match target {
                Target::Rhs(_) => (0, say!("{}", range.slope)),
                Target::Cost(variable) => (1, say!("{}", names.cost(tableau, Column(variable)))),
            };
            let cells = [label(&names, target), price, say!("{}", target.value(self.problem()))]
                .into_iter()
                .chain(ends(&range));
            tables[kind].0.add_cast(
                if target == selected { Role::Entering } else { Role::Plain },
                cells.map(TableCell::number),
            );
            tables[kind].1.push(self.select(index));
        }
        tables.map(|(table, commands)| Block::Table(table, commands))
    }
}

fn explanation(names: &Names, walk: &Walk, target: Target) -> Phrase {
    let (sensitivity, tableau) = (Sensitivity::new(walk.state(), target), &walk.state().tableau);
    let (range, own) = (sensitivity.range(), own_column(walk, target));
    let price = match (target, own) {
        (Target::Rhs(_), Some(slack)) => say!(
            "Each unit more on {} changes {} by {}, its shadow price, which the {} row shows under {}.",
            subject(names, target),
            names.objective(),
            range.slope,
            names.objective_row(tableau),
            names.of(tableau, slack)
        ),
        (Target::Rhs(_), None) => say!(
            "Each unit more on {} changes {} by {}, its shadow price. An equation has no slack column, so this comes from its column of B⁻¹.",
            subject(names, target),
            names.objective(),
            range.slope
        ),
        _ => say!(
            "Each unit more on {} changes {} by {}, the value of that variable.",
            subject(names, target),
            names.objective(),
            range.slope
        ),
    };
    let end = |(side, verb): (Side, &'static str)| match sensitivity.limit(side) {
        None => say!("It can {} without limit.", verb),
        Some(limit) => {
            let event = match (target, limit.column.map(|column| names.of(tableau, column))) {
                (_, None) => say!("the equations would contradict each other"),
                (Target::Rhs(_), Some(basic)) => say!("{} reaches a bound", basic),
                (Target::Cost(_), Some(column)) => say!("the entry under {} turns", column),
            };
            say!(
                "It can {} by {} ÷ {} = {} before {}.",
                verb,
                Phrase::operand(&limit.room.clone().into()),
                Phrase::operand(&limit.rate.abs().into()),
                limit.change().abs(),
                event
            )
        }
    };
    [(Side::Lower, "fall"), (Side::Upper, "rise")].map(end).into_iter().fold(price, Phrase::then)
}
