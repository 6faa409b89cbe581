//! Gomory's cuts.

use super::{Block, Command, Desk, Study, lack};
use crate::analysis::{Certificate, Cut, most_fractional, next_cut, restart, with_cuts};
use crate::number::Fraction;
use crate::present::algebra::{limited, variable_sum};
use crate::present::figure::{Item, Shape, Style};
use crate::present::{Names, Phrase, Role, counted, say};
use crate::problem::{Problem, Side};
use crate::walk::Walk;

const MOST_CUTS: usize = 40;

impl Desk<'_> {
    pub(super) fn cuts(&self) -> Study {
        let walk = with_cuts(self.problem(), self.repairer(), (self.inquiry.step / 2).min(MOST_CUTS));
        let (names, problem) = (self.names(&walk), &walk.setup().problem);
        let made = problem.constraints.len() - self.problem().constraints.len();
        let cut = next_cut(walk.state()).filter(|cut| made < MOST_CUTS && !cut.least.is_long());
        let derived = cut.as_ref().filter(|_| self.inquiry.step > 2 * made);
        let mut study = Study {
            step: 2 * made + usize::from(derived.is_some()),
            goes_on: cut.is_some(),
            ..Study::default()
        };
        let (mut table, mut scene) = (self.tableau(&walk), self.with_lattice(&walk));
        let after = if made == 0 {
            say!("The relaxation")
        } else {
            say!("After {}, the relaxation", counted(made, "cut"))
        };
        let lead = match (Certificate::of(walk.state()), derived) {
            (_, Some(cut)) => {
                let source = table.rows.iter_mut().flat_map(|row| &mut row.cells).filter(|cell| cell.place.is_some_and(|place| place.row == Some(cut.row)));
                source.for_each(|cell| cell.role = Role::Leaving);
                scene.iter_mut().for_each(|scene| scene.items.push(cut_line(problem, cut)));
                derivation(&names, &walk, cut)
            }
            (Some(Certificate::Optimal { objective, values, .. }), _) => say!("{} has {} = {} at {}.", after, names.objective(), objective, Phrase::tuple(&values)).then(match (most_fractional(problem, &values), &cut) {
                (None, _) => say!("That is whole where it must be, so it is the integer optimum."),
                (_, Some(cut)) => say!("{} is not whole, so we cut this corner off.", names.list(&walk.state().tableau, walk.state().tableau.basic(cut.row))),
                (Some(_), None) => say!("That bounds the integer optimum. We pause here, since the cuts have grown too many or too fine, or a free variable blocks them. Branch and bound can finish it."),
            }),
            (Some(Certificate::Infeasible { .. }), _) => say!("{} has no feasible point, so there is no integer solution.", after),
            _ => say!("A cut is made at an optimum, and the relaxation has none: {}.", lack(&walk).unwrap_or_default()),
        };
        study.table(table);
        study.blocks.push(Block::Lead(lead));
        if let Some(cut) = derived {
            let mut next = problem.clone();
            next.constraints.push(cut.constraint.clone());
            let options = restart(walk.state(), &next, self.repairer());
            study.button(say!("Step through the pivots that this cut needs"), Command::Open(next, options));
        }
        study.blocks.push(self.repairers());
        study.scenes.extend(scene.map(Into::into));
        study
    }
}

fn written(problem: &Problem, cut: &Cut) -> Phrase {
    limited(&variable_sum(problem, &cut.constraint.terms), &cut.constraint.limits)
}

fn cut_line(problem: &Problem, cut: &Cut) -> Item {
    let (row, rhs) = (&cut.constraint, cut.constraint.limits.upper.clone().unwrap_or_default());
    let coefficients = [-row.coefficient(0).to_f64(), -row.coefficient(1).to_f64(), rhs.to_f64()];
    Item::new(Shape::Line { coefficients, sided: true }, Style::Leaving).labelled(written(problem, cut))
}

fn derivation(names: &Names, walk: &Walk, cut: &Cut) -> Phrase {
    let tableau = &walk.state().tableau;
    let distance = |(column, side, weight): &(_, Side, Fraction)| {
        let (name, rest) = (names.of(tableau, *column), tableau.rest(*column));
        let distance = match side {
            Side::Lower if rest.is_zero() => name,
            Side::Lower => say!("({} − {})", name, Phrase::operand(&rest.into())),
            Side::Upper => say!("({} − {})", rest, name),
        };
        (weight.into(), distance)
    };
    say!(
        "The row of {} has the value {}, whose fractional part is {}. {} {} ≥ {}, which this corner breaks and no whole point does. In the problem’s variables that is {}.",
        tableau.basic(cut.row).map(|basic| names.of(tableau, basic).cast(Role::Leaving)).unwrap_or_default(),
        tableau.value(cut.row),
        cut.least,
        if cut.mixed {
            "Some of its variables need not be whole, so we take Gomory’s mixed cut"
        } else {
            "The fractional parts of its entries give the cut"
        },
        Phrase::sum(cut.weights.iter().map(distance)),
        cut.least,
        written(&walk.setup().problem, cut)
    )
}
