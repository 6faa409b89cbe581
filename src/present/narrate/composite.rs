//! The composite method's α.

use super::{Narration, Narrator, by_count, rows_phrase};
use crate::method::{Pivot, Polygon};
use crate::number::{Fraction, Value};
use crate::present::say;
use crate::present::working::{alpha, theta};
use crate::tableau::{Kind, Row};

impl Narrator<'_> {
    pub(super) fn sum_row(&self, rows: &[Row]) -> Narration {
        let tableau = self.after;
        let text = say!(
            "No variable can start as the basic one in {}, so {} an artificial. We also add the negative sum of {}, with {} and a parameter {} on its right. The artificials then add up to {}, which starts at {}, the least value that leaves none negative.",
            rows_phrase(rows.iter().copied()),
            by_count(rows.len(), "it gets", "each gets"),
            by_count(rows.len(), "that row", "those rows"),
            self.list(tableau.find(Kind::ArtificialSum)),
            alpha(),
            alpha(),
            tableau.alpha().cloned().unwrap_or_default(),
        );
        Narration::new(say!("The redundant row"), text)
    }

    pub(super) fn polygon(&self, polygon: &Polygon) -> Narration {
        let (name, [step, lowest]) = (self.entering_name(polygon.edge.column), polygon.lowest());
        let before = self.before.alpha().cloned().unwrap_or_default();
        let rule = say!(
            "With {} = {}, every basic variable must stay ≥ 0. That is a polygon in {} and {}, and we want its lowest point.",
            name,
            theta(),
            theta(),
            alpha()
        );
        let outcome = match *lowest < before {
            true => say!(
                "It is at {} = {}, where {} falls from {} to {}.",
                theta(),
                step,
                alpha(),
                before,
                lowest
            ),
            false => say!("No point of it is lower than {} = {}, so {} stays.", alpha(), before, alpha()),
        };
        let moves =
            |walk: &[[Fraction; 2]]| say!("{} {}", walk.len() - 1, by_count(walk.len() - 1, "move", "moves"));
        let walks = say!(
            "Walk (a) follows the boundary from the current point, in {}. Walk (b) closes in from the origin, in {}.",
            moves(&polygon.boundary_walk),
            moves(&polygon.outside_walk())
        );
        let dips = (!self.after.is_primal_feasible()).then(|| {
            say!("Some values are negative at the new {}, until the pivot brings {} in.", alpha(), name)
        });
        Narration::new(say!("{} {}", self.pivot_title("Lower"), alpha()), rule.then(outcome))
            .remark(walks)
            .remark(dips)
    }

    pub(super) fn deepest(&self, pivot: &Pivot, steps: &[(Row, Value)]) -> Narration {
        let step =
            steps.iter().find(|(row, _)| *row == pivot.row).map(|(_, step)| step.clone()).unwrap_or_default();
        let (name, leaving) = (self.entering_name(pivot.column), self.leaving_name(pivot.row));
        let text = say!(
            "The {} column has no {} entry, so we take the least step that lifts every value back to 0. {} needs the longest, {}, so it leaves.",
            name,
            self.names.sign_word(true),
            leaving,
            step
        );
        Narration::new(self.pivot_title("Ratio test"), text)
    }
}
