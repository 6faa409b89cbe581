//! The tableaux of a problem and of its dual, pivot for pivot.

use super::dual::captioned;
use super::{Block, Desk, Study};
use crate::analysis::Lockstep;
use crate::method::Move;
use crate::present::{Phrase, Role, Table, say};
use crate::tableau::Column;
use crate::walk::Cell;

impl Desk<'_> {
    pub(super) fn lockstep(&self) -> Study {
        let Some(lockstep) = Lockstep::new(self.problem(), self.inquiry.step) else {
            return Study::declined(say!(
                "The two tableaux mirror each other cell by cell only if there are constraints, all of them inequalities, and every variable is ≥ 0."
            ));
        };
        let (step, walks) = (self.inquiry.step.min(lockstep.length), &lockstep.walks);
        let name =
            |side: usize, column: Column| self.names(&walks[side]).of(lockstep.tableaux()[side], column);
        let method = |side: usize| walks[side].setup().options.method.profile().title.to_lowercase();
        let exchange = |side: usize| {
            let (pivot, tableau) = (walks[side].here().action.pivot()?, lockstep.tableaux()[side]);
            Some(say!(
                "{} enters and {} leaves",
                name(side, pivot.column).cast(Role::Entering),
                name(side, tableau.basic(pivot.row)?).cast(Role::Leaving)
            ))
        };
        let lead = match (&walks[0].here().action, exchange(0).zip(exchange(1))) {
            (Move::Plan(_), Some((first, second))) => say!(
                "In the primal, {}. In the dual, {}. Both ratio tests divide the same numbers.",
                first,
                second
            ),
            _ if step == 0 => say!(
                "The primal is walked by {}, and its dual by {}. Each row of one is a column of the other; point at a cell to light its twin.",
                method(0),
                method(1)
            ),
            _ => {
                say!("After pivot {}, both objectives are {}.", step / 2, lockstep.tableaux()[0].objective())
            }
        };
        let ending = match lockstep.tableaux().map(|tableau| tableau.is_primal_feasible()) {
            _ if step < lockstep.length => Phrase::default(),
            [true, true] => say!("Both points are feasible, so both are optimal."),
            _ => say!("No further pivot can be made in both, and neither problem has an optimum."),
        };
        let mut study = Study {
            blocks: vec![Block::Lead(lead.then(ending))],
            step,
            goes_on: step < lockstep.length,
            ..Study::default()
        };
        for (side, title) in ["The primal", "The dual"].into_iter().enumerate() {
            let (mut table, tableau) = (self.tableau(&walks[side]), lockstep.tableaux()[side]);
            // A cell is known by the primal's basic and nonbasic variable that meet in it.
            let twin = |Cell { row, column }: Cell| {
                column.is_none_or(|column| tableau.row_of(column).is_none()).then_some(())?;
                let mut pair = [row.and_then(|row| tableau.basic(row)), column];
                if side == 1 {
                    pair = [pair[1], pair[0]].map(|own| lockstep.partner(1, own?));
                }
                Some(
                    pair.iter().fold(0, |key, column| key * 10_000 + column.map_or(0, |column| column.0 + 1)),
                )
            };
            table
                .rows
                .iter_mut()
                .flat_map(|row| &mut row.cells)
                .for_each(|cell| cell.twin = cell.place.and_then(twin));
            study.table(Table { title: title.into(), ..table });
            study.scenes.extend(self.region(&walks[side]).map(|scene| captioned(scene, title)));
        }
        let pairs = lockstep.tableaux()[0].columns().filter_map(|column| {
            Some(say!("{} and {}", name(0, column), name(1, lockstep.partner(0, column)?)))
        });
        study.text(say!(
            "Partners: {}. When one of a pair is basic, the other is not.",
            Phrase::joined(pairs, "; ")
        ));
        study
    }
}
