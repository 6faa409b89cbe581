//! Prices and ranges, and the value function beyond them.

use super::{Amendment, Block, Button, Command, Desk, Inquiry, Study, lack};
use crate::analysis::{Piece, Sensitivity, Target, by_method, is_plain_optimum, solved};
use crate::number::Fraction;
use crate::order::Order;
use crate::present::figure::{Item, Scene, Shape, Style};
use crate::present::{Name, Names, Phrase, Role, Table, TableCell, say};
use crate::problem::{RowOrigin, Side};
use crate::tableau::{Column, Kind};
use crate::walk::{Cell, Walk};

fn subject(names: &Names, target: Target) -> Phrase {
    match target {
        Target::Rhs(index) => say!("the right-hand side of {}", names.constraint(index)),
        Target::Cost(index) => say!("the cost of {}", names.variable(index)),
    }
}

fn label(names: &Names, target: Target) -> Phrase {
    match target {
        Target::Rhs(index) => names.constraint(index),
        Target::Cost(index) => say!("{}", names.variable(index)),
    }
}

fn ends(piece: &Piece) -> [Phrase; 2] {
    [0, 1].map(|side| {
        piece.ends[side].as_ref().map_or(say!("{}", ["−∞", "∞"][side]), |end| say!("{}", end))
    })
}

/// The column of the tableau that belongs to the target: its slack, or its variable.
fn own_column(walk: &Walk, target: Target) -> Option<Column> {
    match target {
        Target::Cost(index) => Some(Column(index)),
        Target::Rhs(index) => walk.state().tableau.find(Kind::Slack(
            walk.setup().form.rows.iter().position(|row| row.origin == RowOrigin::Constraint(index))?,
        )),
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

    pub(super) fn parametric(&self) -> Study {
        self.with_optimum(|walk| {
            let (names, Some(target), None) = (self.names(walk), self.target(), lack(walk)) else {
                return Study::declined(say!(
                    "Parametric analysis starts from an optimum, and this problem has none: {}.",
                    lack(walk).unwrap_or("it has no variable")
                ));
            };
            let choose = |(index, other): (usize, Target)| Button {
                title: if let Target::Cost(_) = other {
                    say!("cost of {}", label(&names, other))
                } else {
                    label(&names, other)
                },
                command: Command::Show(Inquiry { selected: Some(index), step: 0, ..self.inquiry }),
                pressed: Some(other == target),
            };
            let mut study = Study {
                blocks: vec![Block::Buttons(
                    Target::all(self.problem()).into_iter().enumerate().map(choose).collect(),
                )],
                ..Study::default()
            };
            let Some(pieces) = Sensitivity::new(walk.state(), target).pieces() else {
                study.blocks.push(Block::Lead(say!("There are too many breakpoints to follow here.")));
                return study;
            };
            (study.step, study.goes_on) =
                (self.inquiry.step.min(pieces.len() - 1), self.inquiry.step + 1 < pieces.len());
            let line = |piece: &Piece| {
                Phrase::sum([
                    (piece.intercept.clone().into(), Phrase::default()),
                    (piece.slope.clone().into(), parameter()),
                ])
            };
            let basis = |piece: &Piece| piece.tableau.basis().map(|(_, basic)| basic).collect::<Vec<_>>();
            let mut table = Table::headed(
                "Pieces",
                [say!("piece"), say!("{} from", parameter()), say!("to"), names.objective(), say!("basis")],
            );
            for (index, piece) in pieces.iter().enumerate() {
                let basic = Phrase::joined(
                    basis(piece).into_iter().map(|column| names.of(&piece.tableau, column)),
                    ", ",
                );
                let cells =
                    [say!("{}", index + 1)].into_iter().chain(ends(piece)).chain([line(piece), basic]);
                table.add_cast(
                    if index == study.step { Role::Entering } else { Role::Plain },
                    cells.map(TableCell::number),
                );
            }
            let (piece, [from, to]) = (&pieces[study.step], ends(&pieces[study.step]));
            let (beyond, turn, kind) = match target {
                Target::Rhs(_) => ("infeasible", "a basic variable reaches a bound", "dual"),
                Target::Cost(_) => ("unbounded", "a sign in the objective row turns", "primal"),
            };
            let only = |own: &Piece, other: &Piece| {
                names.list(
                    &own.tableau,
                    basis(own).into_iter().filter(|column| !basis(other).contains(column)),
                )
            };
            let after = match pieces.get(study.step + 1) {
                Some(next) if only(next, piece).is_empty() => {
                    say!("At {}, {}, and a variable swaps bounds.", to, turn)
                }
                Some(next) => say!(
                    "At {}, {}, and a {} pivot puts {} in place of {}.",
                    to,
                    turn,
                    kind,
                    only(next, piece).cast(Role::Entering),
                    only(piece, next).cast(Role::Leaving)
                ),
                None if piece.ends[1].is_some() => say!("Above {} the problem is {}.", to, beyond),
                None => Phrase::default(),
            };
            let before = if study.step == 0 && piece.ends[0].is_some() {
                say!("Below {} the problem is {}.", from, beyond)
            } else {
                Phrase::default()
            };
            let lead = say!("Let {} be {}.", parameter(), subject(&names, target))
                .then(before)
                .then(say!(
                    "From {} to {} one basis stays best, and {} = {}.",
                    from,
                    to,
                    names.objective(),
                    line(piece)
                ))
                .then(after);
            study.blocks.extend([
                Block::Lead(lead),
                Block::Table(
                    table,
                    (0..pieces.len()).map(|step| Command::Show(Inquiry { step, ..self.inquiry })).collect(),
                ),
            ]);
            study
                .scenes
                .push(value_function(&names, &pieces, study.step, target.value(self.problem())).into());
            study
        })
    }
}

fn parameter() -> Phrase {
    say!("{}", Name::new("t", ""))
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

fn value_function(names: &Names, pieces: &[Piece], step: usize, now: Fraction) -> Scene {
    let mut breaks: Vec<_> =
        pieces.iter().flat_map(|piece| piece.ends.iter().flatten()).chain([&now]).cloned().collect();
    breaks.order();
    breaks.dedup();
    let (low, high) = (&breaks[0], &breaks[breaks.len() - 1]);
    let margin = ((high - low) / Fraction::from(3)).max(Fraction::ONE);
    let mut scene = Scene {
        axis_names: [parameter(), names.objective()],
        caption: say!("The optimum as {} varies. The large dot is the problem as it stands.", parameter()),
        ..Scene::default()
    };
    let (at, xy) = (
        |piece: &Piece, t: &Fraction| [t.clone(), &piece.slope * t + &piece.intercept],
        |[t, z]: [Fraction; 2]| [t.to_f64(), z.to_f64()],
    );
    for (index, piece) in pieces.iter().enumerate() {
        let [from, to] =
            [piece.ends[0].clone().unwrap_or(low - &margin), piece.ends[1].clone().unwrap_or(high + &margin)]
                .map(|t| xy(at(piece, &t)));
        scene.frame.extend([from, to]);
        scene.items.push(
            Item::new(Shape::Segment(from, to), if index == step { Style::Entering } else { Style::Path })
                .labelled(say!("slope {}", piece.slope)),
        );
    }
    for t in &breaks {
        let Some(piece) = pieces.iter().find(|piece| piece.ends[1].as_ref().is_none_or(|end| t <= end))
        else {
            continue;
        };
        scene.items.push(
            Item::dot(&at(piece, t), if *t == now { Style::Current } else { Style::Vertex })
                .labelled(Phrase::tuple(at(piece, t))),
        );
    }
    scene.description = format!(
        "A broken line, with slopes {}.",
        Phrase::list(pieces.iter().map(|piece| say!("{}", piece.slope)))
    );
    scene
}
