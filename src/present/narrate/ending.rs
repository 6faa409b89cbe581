//! Cycles and verdicts.

use super::{Narration, Narrator};
use crate::method::{Cause, Move, Ray, Verdict};
use crate::number::Symbol;
use crate::present::algebra::left_side;
use crate::present::{Answer, Band, Phrase, Table, TableCell, say};
use crate::tableau::{Goal, Kind};

impl Narrator<'_> {
    #[inline(never)]
    pub(super) fn cycle(&self, length: usize) -> Narration {
        let basis = self.list(self.after.basis().map(|(_, basic)| basic));
        let text = say!(
            "The basis {} is the one we had {} pivots ago, so this rule would go round the same loop for ever.",
            basis,
            length
        );
        let hands_over =
            self.step.after.decide().is_some_and(|decision| matches!(decision.preferred, Move::HandOver(_)));
        let text = if hands_over {
            text
        } else {
            text.then(say!(
                "From here on we use Bland’s rule, which always takes the lowest index and cannot cycle."
            ))
        };
        Narration::new(say!("A cycle"), text).table(self.loop_table(length))
    }

    fn loop_table(&self, length: usize) -> Table {
        let nodes = self.walk.ancestors().map(|id| self.walk.node(id));
        let exchanges =
            nodes.filter_map(|node| Some((node.pivots, node.record.as_ref()?.exchange.as_ref()?)));
        let mut exchanges: Vec<_> = exchanges.take(length).collect();
        exchanges.reverse();
        let mut table = Table::headed(
            "The loop",
            [say!("pivot")].into_iter().chain(exchanges.iter().map(|(number, _)| say!("{}", number))),
        );
        for (title, entering) in [("enters", true), ("leaves", false)] {
            let variables = exchanges
                .iter()
                .map(|(_, exchange)| if entering { exchange.entering } else { exchange.leaving });
            let cells = variables.map(|variable| {
                variable.map(|tagged| say!("{}", self.names.name(tagged))).unwrap_or_default()
            });
            table.add(
                Band::Body,
                [TableCell::note(say!("{}", title))].into_iter().chain(cells.map(TableCell::number)),
            );
        }
        table
    }

    #[inline(never)]
    pub(super) fn finish(&self, verdict: Verdict) -> Narration {
        let Some(answer) = Answer::of(self.names, self.step.after) else { return Narration::default() };
        let (title, reason) = match verdict {
            Verdict::Optimal => ("Optimal", self.why_optimal()),
            Verdict::Unbounded(ray) => ("Unbounded", self.why_unbounded(ray)),
            Verdict::Infeasible(cause) => ("Infeasible", self.why_infeasible(cause)),
        };
        let mut remarks = answer.remarks;
        remarks.extend(self.artificial_at_zero().filter(|_| verdict == Verdict::Optimal));
        remarks.push(answer.proof);
        Narration {
            title: say!("{}", title),
            text: reason.then(answer.verdict),
            remarks,
            tables: answer.tables,
            offers: Vec::new(),
        }
    }

    fn why_optimal(&self) -> Phrase {
        let tableau = self.after;
        let plain =
            !tableau.has_bounds() && tableau.is_dual_feasible() && tableau.artificials().next().is_none();
        let reason = match plain {
            true => say!(
                "No basic variable is negative, and no entry in the {} row is {}.",
                self.top(),
                self.improving_sign()
            ),
            false => {
                say!("The point is feasible, and no variable can move so as to improve {}.", self.goal())
            }
        };
        let far = tableau.find(Kind::BoundingSlack).map(|slack| {
            say!(
                "The bounding row’s slack {} is basic, so {} no longer matters.",
                self.name(slack),
                Symbol::K
            )
        });
        let waited =
            self.before.waiting_rows().next().map(|_| say!("The rows that are still waiting hold here too."));
        reason.then(far.or(waited).unwrap_or_default())
    }

    fn why_unbounded(&self, ray: Ray) -> Phrase {
        match ray {
            Ray::Edge(edge) => {
                let gain = self.after.gain(edge.column).abs();
                say!(
                    "Nothing stops {}, and each unit it moves {} {} by {}.",
                    self.entering_name(edge.column),
                    self.improves(),
                    self.goal(),
                    gain
                )
            }
            Ray::Far => say!(
                "{} still matters: {} = {}, and only the bounding row holds it back.",
                Symbol::K,
                self.goal(),
                self.after.objective()
            ),
        }
    }

    fn why_infeasible(&self, cause: Cause) -> Phrase {
        let tableau = self.after;
        match cause {
            Cause::Row(row) if tableau.line(row).columns().count() <= 6 => {
                let within = if tableau.has_bounds() || tableau.artificials().next().is_some() {
                    "within their bounds"
                } else {
                    "that are all ≥ 0"
                };
                let equation = say!(
                    "Row {} says {} = {}",
                    row.0 + 1,
                    left_side(self.names, tableau, row),
                    tableau.rhs(row)
                );
                match tableau.basic(row) {
                    Some(_) => say!("{}, which cannot hold for variables {}.", equation, within),
                    None => say!("{}, which is false.", equation),
                }
            }
            Cause::Row(row) => say!("Row {} cannot hold with every variable within its bounds.", row.0 + 1),
            Cause::Artificials if tableau.goal() == Goal::Feasibility => {
                say!(
                    "Phase one can get {} no lower than {}, so the artificial variables cannot all be 0.",
                    self.goal(),
                    tableau.objective()
                )
            }
            Cause::Artificials => {
                let positive = tableau.artificials().filter(|&column| !tableau.value_of(column).is_zero());
                let values = Phrase::list(
                    positive.map(|column| say!("{} = {}", self.name(column), tableau.value_of(column))),
                );
                say!(
                    "No column can improve {}, yet despite the penalty {} we still have {}.",
                    self.goal(),
                    Symbol::M,
                    values
                )
            }
            Cause::Crossed(_) => Phrase::default(),
        }
    }
}
