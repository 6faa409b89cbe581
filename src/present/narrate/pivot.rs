//! The pivot itself, and what a pivot of the user's own did to feasibility.

use super::{Narration, Narrator, change};
use crate::method::{Basis, Move, Pivot, Purpose};
use crate::number::Symbol;
use crate::present::standing::{diagnosis, dual_evidence, primal_evidence};
use crate::present::working::{basis_name, row_name};
use crate::present::{Phrase, Role, say};
use crate::tableau::{Edge, Tableau};

/// Whether the rows and the objective row can be read as a basic solution.
fn is_canonical(tableau: &Tableau) -> bool {
    tableau.open_rows().next().is_none() && tableau.is_priced()
}

impl Narrator<'_> {
    /// A pivot that no ratio test chose.
    #[inline(never)]
    pub(super) fn planned(&self, pivot: &Pivot) -> Narration {
        let (name, leaving, row) =
            (self.entering_name(pivot.column), self.leaving_name(pivot.row), pivot.row.0 + 1);
        let (title, text) = match pivot.purpose {
            Purpose::Bound if pivot.basis == Basis::Partner => return self.second_basis(pivot),
            Purpose::Lift => (
                "Use the artificial column",
                say!(
                    "{} = {} is the most negative, so {} enters in its place. That lifts every basic variable to 0 or above.",
                    leaving,
                    self.before.value(pivot.row),
                    name
                ),
            ),
            Purpose::NamedBasis => (
                "Reach your start",
                say!("{} is in the basis you asked for, so we pivot on its entry in row {}.", name, row),
            ),
            Purpose::DriveOut => (
                "Drive out an artificial",
                say!(
                    "The artificial {} is 0 but still basic. Any nonzero entry in its row can replace it without moving the point, so we pivot under {}.",
                    leaving,
                    name
                ),
            ),
            Purpose::Bound => (
                "Use the bounding row",
                say!(
                    "{} improves {} fastest, so we pivot under it in the bounding row. That leaves no column able to improve {}.",
                    name,
                    self.goal(),
                    self.goal()
                ),
            ),
            Purpose::Unbound if self.after.is_primal_feasible() && self.after.is_dual_feasible() => (
                "Come back from far away",
                say!(
                    "The point depends on {}, but {} does not: {} has 0 in its row. We pivot {} in to reach an equally good point without {}.",
                    Symbol::K,
                    self.goal(),
                    name,
                    name,
                    Symbol::K
                ),
            ),
            Purpose::Unbound => (
                "Release the bounding row",
                say!(
                    "The bounding row no longer serves. We pivot its slack {} in, so that the row can be dropped.",
                    name
                ),
            ),
            _ => (
                "Find a basis",
                say!("Row {} has no basic variable. A pivot on its entry under {} gives it one.", row, name),
            ),
        };
        Narration::new(self.pivot_title(title), text)
    }

    pub(super) fn pivoted(&self, pivot: &Pivot) -> Narration {
        let entry = self.names.entry(self.before, pivot.row, pivot.column);
        let (name, row) = (self.entering_name(pivot.column), row_name(self.names, Some(pivot.row)));
        let operations = match entry.is_one() {
            _ if self.names.notation.is_dictionary() => say!(
                "We solve row {} for {}, and put that in wherever {} stands.",
                pivot.row.0 + 1,
                name,
                name
            ),
            _ if self.names.notation.layout == crate::present::Layout::Condensed => say!(
                "We divide {} by the pivot {} and use it to take {} out of the other rows. Its column goes to the variable that leaves.",
                row,
                entry,
                name
            ),
            true => {
                say!("The pivot is already 1, so multiples of {} clear the rest of the {} column.", row, name)
            }
            false => say!(
                "We divide {} by the pivot {}, then use it to clear the rest of the {} column.",
                row,
                entry,
                name
            ),
        };
        let exchange = match self.before.basic(pivot.row) {
            Some(_) => say!("{} replaces {}", name, self.leaving_name(pivot.row)),
            None => say!("{} becomes basic", name),
        };
        let basis = self.step.after.partner.as_ref().map(|_| say!(" in {}", basis_name(pivot.basis)));
        let outcome = self.outcome(say!("{}{}", exchange, basis.unwrap_or_default()));
        if !self.step.node.by_hand {
            return Narration::new(self.pivot_title("Row operations"), operations.then(outcome))
                .remark(self.gap());
        }
        self.by_hand(pivot, say!("You pivoted on {}.", entry).then(outcome))
    }

    #[inline(never)]
    fn by_hand(&self, pivot: &Pivot, text: Phrase) -> Narration {
        let legal = (pivot.purpose != Purpose::Free).then(|| say!("The method allows this pivot."));
        self.judged(Narration::new(self.pivot_title("Your pivot"), text.then(legal.unwrap_or_default())))
            .remark(
                (pivot.purpose == Purpose::Free && is_canonical(self.before))
                    .then(|| diagnosis(self.names, self.before, pivot.row, pivot.column))
                    .flatten(),
            )
            .remark(
                self.step
                    .before
                    .sweep
                    .as_ref()
                    .filter(|_| pivot.purpose == Purpose::Dual)
                    .and_then(|sweep| self.cost_of_stopping(&sweep.breakpoints, sweep.passed)),
            )
            .remark(self.gap())
    }

    #[inline(never)]
    pub(super) fn swapped(&self, edge: Edge) -> Narration {
        let name = self.name(edge.column).cast(Role::Swapped);
        let text = self.outcome(say!(
            "{} moves from {} to {}",
            name,
            self.before.rest(edge.column),
            self.bound(edge.column, edge.toward)
        ));
        let narration = Narration::new(
            self.pivot_title("Bound swap"),
            text.then(say!("The basis and the rows stay as they were; only the values change.")),
        );
        if matches!(self.step.node.action, Move::FreeSwap(_)) { self.judged(narration) } else { narration }
    }

    fn outcome(&self, event: Phrase) -> Phrase {
        if !is_canonical(self.before) || !is_canonical(self.after) {
            return say!("{}.", event);
        }
        let place = self.point(self.after).map(|point| say!(", at {}", point)).unwrap_or_default();
        // Swaps and a change of α have moved the objective since the last pivot, and count as part of this one.
        let mut earlier = self.walk.ancestors().skip(1).map(|id| self.walk.node(id));
        let settled = earlier
            .find(|node| !node.action.prepares_pivot())
            .and_then(|node| node.record.as_ref()?.objective.clone());
        let start =
            settled.filter(|_| self.step.basis() == Basis::Main).unwrap_or_else(|| self.before.objective());
        say!("{}, and {} {}{}.", event, self.goal(), change(&start, &self.after.objective()), place)
    }

    /// Adds what the move did to primal and to dual feasibility.
    #[inline(never)]
    fn judged(&self, narration: Narration) -> Narration {
        if self.after.open_rows().next().is_some() {
            let missing = super::rows_phrase(self.after.open_rows());
            return narration.remark(say!(
                "There is no basic variable in {} yet, so feasibility cannot be read off.",
                missing
            ));
        }
        let had_basis = is_canonical(self.before);
        let fate = |was: bool, is: bool| match (was, is) {
            (_, true) if !had_basis => "holds",
            (_, false) if !had_basis => "does not hold",
            (true, true) => "is kept",
            (false, true) => "is gained",
            (true, false) => "is lost",
            (false, false) => "is still lacking",
        };
        let primal = fate(self.before.is_primal_feasible(), self.after.is_primal_feasible());
        let narration = narration.remark(say!(
            "Primal feasibility {}: {}.",
            primal,
            primal_evidence(self.names, self.after)
        ));
        if !is_canonical(self.after) {
            return narration;
        }
        let dual = fate(self.before.is_dual_feasible(), self.after.is_dual_feasible());
        narration.remark(say!("Dual feasibility {}: {}.", dual, dual_evidence(self.names, self.after)))
    }

    pub(super) fn primal_standing(&self) -> Phrase {
        say!("The point is not feasible: {}.", primal_evidence(self.names, self.after))
    }
}
