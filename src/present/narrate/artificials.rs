//! Artificial variables: adding them, phase one, and dropping them.

use super::{Narration, Narrator, by_count, rows_phrase};
use crate::number::{Fraction, Symbol};
use crate::present::{Phrase, say};
use crate::problem::Sense;
use crate::tableau::{Goal, Row};

impl Narrator<'_> {
    pub(super) fn artificials(&self, rows: &[Row], goal: Goal) -> Narration {
        let added = self.list(rows.iter().filter_map(|&row| self.after.basic(row)));
        let lack = say!(
            "No variable can start as the basic one in {}, so we add the artificial {} {}.",
            rows_phrase(rows.iter().copied()),
            by_count(rows.len(), "variable", "variables"),
            added,
        );
        let sum = Phrase::sum(
            self.after.artificials().map(|column| (Fraction::ONE.into(), self.name(column))).take(12),
        );
        let sum = if self.after.artificials().count() > 12 { say!("{} + …", sum) } else { sum };
        let plan = match goal {
            Goal::Feasibility => say!(
                "Phase one now minimizes {} = {}. If that reaches 0, the point is feasible.",
                self.goal(),
                sum
            ),
            Goal::Penalized => {
                let effect =
                    if self.after.sense() == Sense::Maximize { "takes {} off" } else { "adds {} to" };
                let effect = Phrase::fill(effect, &[&Symbol::M]);
                let meaning = match self.step.after.method.profile().has_startup {
                    true => say!("is larger than any number, so the method drives it to 0 if it can"),
                    false => say!(
                        "is a number that sets the prices. It starts at 0, and the method raises it as needed"
                    ),
                };
                say!("Each unit of {} {} {}, where {} {}.", sum, effect, self.goal(), Symbol::M, meaning)
            }
            Goal::Objective => say!(
                "An artificial must be 0, so any other value counts as out of bounds and will be mended."
            ),
        };
        self.with_equations(Narration::new(say!("Artificial variables"), lack.then(plan)))
    }

    pub(super) fn redundant(&self, row: Row) -> Narration {
        let aside = if self.before.basic(row).is_some() { "Artificials aside, row" } else { "Row" };
        let text = say!(
            "{} {} reads 0 = 0. It only repeats what the other rows say, so it is redundant and we drop it.",
            aside,
            row.0 + 1
        );
        Narration::new(say!("A redundant row"), text)
    }

    pub(super) fn drop_artificials(&self) -> Narration {
        if self.before.goal() != Goal::Feasibility {
            return Narration::new(
                say!("Drop the artificials"),
                say!(
                    "Every artificial variable is 0 and out of the basis, so we drop their columns, and {} with them.",
                    Symbol::M
                ),
            );
        }
        let text = say!(
            "Phase one has reached {} = 0, so this point is feasible. We drop the artificial columns and put the objective {} back.",
            self.names.goal(Goal::Feasibility),
            self.goal(),
        );
        Narration::new(say!("Phase two"), text)
    }

    pub(super) fn set_objective_aside(&self) -> Narration {
        let text = say!(
            "We set {} aside and minimize {}, the sum of the artificial variables, to find out whether any point is feasible.",
            self.names.objective(),
            self.goal(),
        );
        Narration::new(say!("Settle feasibility first"), text)
    }
}
