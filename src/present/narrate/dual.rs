//! Choosing a row, the dual ratio test, and the bounding row.

use super::{Narration, Narrator, by_count};
use crate::method::{Move, Rule, Shortfall};
use crate::number::Symbol;
use crate::order::Order;
use crate::present::algebra::left_side;
use crate::present::working::{dual_ratio_table, shortfall_table};
use crate::present::{Phrase, say};
use crate::problem::Side;
use crate::tableau::{DualRatios, Place, Row};

impl Narrator<'_> {
    pub(super) fn leaving(&self, row: Row, shortfalls: &[Shortfall]) -> Narration {
        let tableau = self.after;
        let Some(chosen) = shortfalls.iter().find(|shortfall| shortfall.violation.row == row) else {
            return Narration::default();
        };
        let best = shortfalls.iter().map(|shortfall| &shortfall.merit).max();
        let mut tied: Vec<_> =
            shortfalls.iter().filter(|shortfall| Some(&shortfall.merit) == best).map(|s| s.basic).collect();
        tied.order();
        let is_negative = |s: &Shortfall| {
            s.violation.side == Side::Lower
                && tableau.limits(s.basic).lower.as_ref().is_some_and(|l| l.is_zero())
        };
        let plain = shortfalls.iter().all(is_negative) && !tableau.has_bounds();

        let stated = say!("{} = {}", self.leaving_name(row), tableau.value(row));
        let beyond = say!(
            "{} {}",
            if chosen.violation.side == Side::Lower { "below" } else { "above" },
            self.bound(chosen.basic, chosen.violation.side)
        );
        let text = match self.rule() {
            _ if !tied.contains(&chosen.basic) || (self.rule() == Rule::Bland && tied[0] != chosen.basic) => {
                say!(
                    "{} is {}, so it may leave, though the rule would take {}.",
                    stated,
                    beyond,
                    self.name(tied[0])
                )
            }
            _ if shortfalls.len() == 1 && plain => {
                say!("{} is the only negative basic variable, so it leaves.", stated)
            }
            _ if shortfalls.len() == 1 => {
                say!("{} is {}, and no other variable is out of bounds, so it leaves.", stated, beyond)
            }
            Rule::Bland => say!(
                "{} is {}. It is the first variable that is out of bounds, so by Bland’s rule it leaves.",
                stated,
                beyond
            ),
            Rule::SteepestEdge => say!(
                "{} is {}. It is furthest out for the length of its row of B⁻¹, so it leaves.",
                stated,
                beyond
            ),
            _ if plain => say!("{} is the most negative basic variable, so it leaves.", stated),
            _ => say!("{} is {}, and no variable is further out of bounds, so it leaves.", stated, beyond),
        };
        let tie = (tied.len() > 1 && tied.contains(&chosen.basic) && self.rule() != Rule::Bland).then(|| {
            say!(
                "{} tie. {} would do; the rule takes {}.",
                self.list(tied.clone()),
                by_count(tied.len() - 1, "Either", "Any of them"),
                if self.has_lowest_index(tied[0], tied.iter().copied()) {
                    "the lowest index"
                } else {
                    "the one that was added first"
                }
            )
        });
        Narration::new(
            self.pivot_title("Choose a row"),
            text.then(say!(
                "The pivot will bring it to {}.",
                self.bound(chosen.basic, chosen.violation.side)
            )),
        )
        .remark(tie)
        .table(shortfall_table(self.names, tableau, self.rule(), shortfalls, row))
    }

    pub(super) fn dual_ratio(&self, planned: &Move, ratios: &DualRatios) -> Narration {
        let tableau = self.after;
        let (leaving, chosen) = (self.leaving_name(ratios.row), planned.pivot().map(|pivot| pivot.column));
        let mend = if ratios.side == Side::Lower { "raise" } else { "lower" };
        let narration = |text| {
            Narration::new(self.pivot_title("Ratio test"), text)
                .table(dual_ratio_table(self.names, tableau, ratios, chosen))
        };
        let (Some(column), Some(least)) = (chosen, ratios.least()) else {
            return narration(say!(
                "No variable can {} {}: every column is left out, so there is no ratio.",
                mend,
                leaving
            ));
        };
        let all_rise = tableau.nonbasic().all(|column| tableau.place(column) == Place::At(Side::Lower));
        let able = match (all_rise, ratios.side) {
            _ if tableau.violation(ratios.row).is_none() => say!(
                "Only a column with a {} entry in this row can replace {} and keep the basis dual feasible.",
                self.names.sign_word(false),
                leaving
            ),
            (true, side) => say!(
                "Only a column with a {} entry in this row can {} {}.",
                self.names.sign_word(side == Side::Upper),
                mend,
                leaving
            ),
            (false, _) => {
                say!("Only some columns can {} {} without leaving their own bounds.", mend, leaving)
            }
        };
        let name = self.entering_name(column);
        let verdict = match ratios.ratios().count() {
            1 => say!("{} is the only one, with the ratio {}, so it enters.", name, least),
            _ => say!(
                "Dividing the {} row by this row, signs aside, {} has the least ratio, {}, so it enters and no sign in the {} row turns.",
                self.top(),
                name,
                least,
                self.top()
            ),
        };
        let tied = ratios.nearest();
        let tie = (tied.len() > 1).then(|| {
            say!(
                "{} tie for the least ratio. {} would do, and the next {} row will have a 0 under the {}.",
                self.list(tied.clone()),
                by_count(tied.len() - 1, "Either", "Any of them"),
                self.top(),
                by_count(tied.len() - 1, "other", "others")
            )
        });
        let degenerate = least.is_zero().then(|| say!("The least ratio is 0, so this pivot is dual degenerate: the point moves, but {} does not change.", self.goal()));
        narration(able.then(verdict)).remark(self.slack_wins_tie(ratios).or(tie)).remark(degenerate)
    }

    #[inline(never)]
    pub(super) fn bounding_row(&self) -> Narration {
        let tableau = self.after;
        let improving = self.list(tableau.improving_edges().map(|edge| edge.column));
        let row =
            tableau.all_rows().next_back().map(|row| left_side(self.names, tableau, row)).unwrap_or_default();
        let text = say!(
            "The method needs a basis in which no column can improve {}, but {} can. So we add the bounding row {} = {}, where {} is larger than any number and cuts off no corner of the region.",
            self.goal(),
            improving,
            row,
            Symbol::K,
            Symbol::K,
        );
        let weighted = tableau.improving_edges().any(|edge| tableau.place(edge.column) == Place::Loose);
        let weights = weighted.then(|| say!("A free variable is weighted by its share of the largest gain, so that its entry in the {} row becomes exactly 0.", self.goal()));
        Narration::new(say!("The bounding row"), text).remark(weights)
    }

    pub(super) fn drop_bounding_row(&self) -> Narration {
        let text: Phrase = say!(
            "The bounding row’s slack is basic, so no other row depends on {}, and we drop it.",
            Symbol::K
        );
        Narration::new(say!("Drop the bounding row"), text)
    }
}
