//! Choosing a column, and the primal ratio test.

use super::{Narration, Narrator, by_count};
use crate::method::{Merit, Move, Price, Rule};
use crate::number::Value;
use crate::present::working::price_table;
use crate::present::{Phrase, Role, say};
use crate::problem::Side;
use crate::tableau::{Edge, Kind, PrimalRatios, Stop};

impl Narrator<'_> {
    pub(super) fn entering(&self, edge: Edge, prices: &[Price]) -> Narration {
        let (column, tableau) = (edge.column, self.after);
        let (name, entry, goal) = (self.entering_name(column), self.names.cost(tableau, column), self.goal());
        let offers: Vec<(&Edge, &Merit)> =
            prices.iter().filter_map(|price| price.offer.as_ref()).map(|(e, m)| (e, m)).collect();
        let best = offers.iter().map(|(_, merit)| *merit).max();
        let tied: Vec<_> =
            offers.iter().filter(|(_, merit)| Some(*merit) == best).map(|(edge, _)| edge.column).collect();
        let all_rise = offers.iter().all(|(edge, _)| edge.toward == Side::Upper)
            && tableau.improving_edges().count() == offers.len();
        let plain = all_rise && !tableau.has_bounds();

        let reason = match self.rule() {
            _ if !tied.contains(&column) || (self.rule() == Rule::Bland && tied[0] != column) => {
                say!(
                    "{} has the entry {} in the {} row, so it may enter, though the rule would take {}",
                    name,
                    entry,
                    self.top(),
                    self.name(tied[0])
                )
            }
            _ if offers.len() == 1 && plain => say!(
                "{} has the only {} entry in the {} row, {}, so it enters",
                name,
                self.improving_sign(),
                self.top(),
                entry
            ),
            _ if offers.len() == 1 => {
                say!("{} is the only variable that can improve {}, so it enters", name, goal)
            }
            Rule::Bland => {
                say!("{} is the first variable that can improve {}, so by Bland’s rule it enters", name, goal)
            }
            Rule::GreatestImprovement => {
                say!("{} improves {} the most over its whole step, so it enters", name, goal)
            }
            Rule::SteepestEdge => {
                say!("{} improves {} the most for the distance travelled, so it enters", name, goal)
            }
            _ if plain => say!(
                "{} has the most {} entry in the {} row, {}, so it enters",
                name,
                self.improving_sign(),
                self.top(),
                entry
            ),
            _ => say!(
                "Of the variables that can improve {}, {} has the largest entry in size, {}, so it enters",
                goal,
                name,
                entry
            ),
        };
        let unit = if edge.toward == Side::Upper {
            say!("each unit of {}", name)
        } else {
            say!("each unit that {} falls", name)
        };
        let tie = (tied.len() > 1 && tied.contains(&column) && self.rule() != Rule::Bland).then(|| {
            let choice =
                if tied[0] == column { "we take the first" } else { "the rule would take the first" };
            say!(
                "{} tie. {} would do; {}.",
                self.list(tied.clone()),
                by_count(tied.len() - 1, "Either", "Any of them"),
                choice
            )
        });
        Narration::new(
            self.pivot_title("Choose a column"),
            say!("{}: {} {} {} by {}.", reason, unit, self.improves(), goal, entry.abs()),
        )
        .remark(tie)
        .table(price_table(self.names, tableau, self.rule(), prices, column))
    }

    pub(super) fn primal_ratio(&self, planned: &Move, ratios: &PrimalRatios) -> Narration {
        let edge = ratios.edge;
        let (name, title) = (self.entering_name(edge.column), self.pivot_title("Ratio test"));
        let moves = if edge.toward == Side::Upper { "grows" } else { "falls" };
        let Some(step) = ratios.least().filter(|_| matches!(planned, Move::Pivot(_) | Move::Swap(_))) else {
            let repair = if let Move::HandOver(why) = planned { Some(self.ray_repair(*why)) } else { None };
            return Narration::new(title, self.nothing_stops(planned, ratios, moves)).remark(repair);
        };
        let reaches =
            |distance: &Value| &(distance * &edge.toward.sign()) + &self.after.rest(edge.column).into();

        let (chosen, text) = match planned.pivot() {
            Some(pivot) => {
                let leaving = self.leaving_name(pivot.row);
                let bound = self
                    .after
                    .basic(pivot.row)
                    .map(|basic| self.bound(basic, pivot.leaves_to))
                    .unwrap_or_default();
                let first = if ratios.ratios().count() > 1 { " first" } else { "" };
                let text = say!(
                    "As {} {}, {} reaches {}{}, at {} = {}, so {} leaves.",
                    name,
                    moves,
                    leaving,
                    bound,
                    first,
                    name,
                    reaches(step),
                    leaving
                );
                (Stop::Row(pivot.row, pivot.leaves_to), text)
            }
            None => {
                let (name, bound) = (name.clone().cast(Role::Swapped), self.bound(edge.column, edge.toward));
                (
                    Stop::OwnBound,
                    say!(
                        "{} reaches {} before any basic variable is pushed past a bound. It swaps bounds, and no pivot is needed.",
                        name,
                        bound
                    ),
                )
            }
        };
        let further =
            ratios.ratios().map(|(_, ratio)| ratio).filter(|ratio| *ratio > step && ratio.is_plain()).min();
        let warning = further.filter(|_| !step.is_zero()).zip(self.broken_by_overshoot(chosen)).map(
            |(further, broken)| {
                say!(
                    "Going on to the next ratio, at {} = {}, would break {}.",
                    name,
                    reaches(further),
                    broken
                )
            },
        );
        let own = ratios
            .own_range
            .as_ref()
            .filter(|range| *range > step)
            .map(|range| say!("Its own other bound is {} away, which is further.", range));
        let degenerate = step.is_zero().then(|| say!("The least ratio is 0, so this pivot is degenerate: the basis changes, but the point does not move."));
        Narration::new(title, text.then(warning.or(own).unwrap_or_default()))
            .remark(self.ratio_tie(ratios, chosen))
            .remark(degenerate)
    }

    fn nothing_stops(&self, planned: &Move, ratios: &PrimalRatios, moves: &'static str) -> Phrase {
        let name = self.entering_name(ratios.edge.column);
        let text = match self.after.has_bounds() {
            _ if ratios.least().is_some() => {
                say!("As {} grows, only the bounding row stops it, and that is no part of the problem.", name)
            }
            true => say!(
                "As {} {}, no variable moves towards a bound, so there is no ratio and nothing stops it.",
                name,
                moves
            ),
            false => say!(
                "The {} column has no {} entry, so no basic variable falls as {} grows. There is no ratio, and nothing stops it.",
                name,
                self.names.sign_word(true),
                name
            ),
        };
        match planned {
            Move::Finish(_) | Move::HandOver(_) => text,
            _ => text.then(say!("But an artificial variable is still positive, so this proves nothing yet: there may be no feasible point at all.")),
        }
    }

    /// The constraint that the chosen row protects.
    fn broken_by_overshoot(&self, chosen: Stop) -> Option<Phrase> {
        let Stop::Row(row, _) = chosen else { return None };
        let basic = self.after.basic(row)?;
        match self.after.kind(basic) {
            Kind::Slack(row) => {
                self.names.setup.form.rows[row].origin.constraint().map(|index| self.names.constraint(index))
            }
            Kind::Structural => Some(say!("the bound on {}", self.name(basic))),
            _ => None,
        }
    }

    fn ratio_tie(&self, ratios: &PrimalRatios, chosen: Stop) -> Option<Phrase> {
        let tied = ratios.nearest();
        let variable = |stop: &Stop| match stop {
            Stop::Row(row, _) => self.after.basic(*row),
            Stop::OwnBound => Some(ratios.edge.column),
        };
        let preferred =
            self.step.decision.as_ref().is_some_and(|decision| decision.preferred == self.step.node.action);
        let how = match self.rule() {
            _ if !preferred => "You chose",
            Rule::Lexicographic => "Comparing their rows of B⁻¹, each divided by its pivot entry, picks",
            _ if self.has_lowest_index(variable(&chosen)?, tied.iter().filter_map(variable)) => {
                "We take the one with the lowest index,"
            }
            _ => "We take the one that was added first,",
        };
        let list = self.list(tied.iter().filter_map(variable));
        let winner = self.name(variable(&chosen)?);
        (tied.len() > 1).then(|| say!("{} tie for the least ratio. {} {}. The next tableau is degenerate, with a basic variable at a bound.", list, how, winner))
    }
}
