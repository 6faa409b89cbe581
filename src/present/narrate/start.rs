//! From the problem as written to the first tableau.

use super::{Narration, Narrator, by_count, rows_phrase, side_word};
use crate::method::{Stage, basis_pivots};
use crate::number::Fraction;
use crate::present::algebra::{equations_table, form_table, problem_table, sense_word, substitutions};
use crate::present::{Phrase, say};
use crate::problem::{Relation, RowOrigin};
use crate::tableau::{Column, Edge, Kind, Place, Row};

impl Narrator<'_> {
    pub(super) fn start(&self) -> Narration {
        if self.step.after.stage == Stage::Open {
            return self.hand_entered();
        }
        let problem = &self.names.setup.problem;
        let text = match problem.constraints.len() {
            0 => say!(
                "We {} {} with no constraints but the bounds on its variables.",
                sense_word(problem.sense),
                self.goal()
            ),
            count => say!(
                "We {} {} under {} {}. The method works on a table of equations, called a tableau, which the next steps build.",
                sense_word(problem.sense),
                self.goal(),
                count,
                by_count(count, "constraint", "constraints"),
            ),
        };
        let moved = Phrase::sum(
            [(Fraction::ONE.into(), self.goal())]
                .into_iter()
                .chain(self.after.cost_line().columns().map(|c| (self.after.reduced_cost(c), self.name(c)))),
        );
        let signs =
            (problem.variables.len() <= 5 && !self.names.notation.negates_costs(problem.sense)).then(|| {
                say!(
                    "Its {} row is the objective with the variables moved to the left: {} = {}.",
                    self.top(),
                    moved,
                    self.after.objective_rhs()
                )
            });
        Narration::new(say!("The problem"), text.then(signs.unwrap_or_default()))
            .table(problem_table(self.names))
    }

    #[inline(never)]
    fn hand_entered(&self) -> Narration {
        let tableau = self.after;
        let title = say!("Your tableau");
        let missing: Vec<_> = tableau.open_rows().collect();
        if tableau.is_blank() {
            return Narration::new(
                title,
                say!("This tableau is blank. Choose a cell and type its number, such as 3, −2.5 or 7/4."),
            );
        }
        if missing.is_empty() {
            let broken = (!tableau.is_primal_feasible()).then(|| self.primal_standing());
            return Narration::new(title, say!("This tableau starts a new problem.").then(self.reading()))
                .remark(broken);
        }
        let pivots = basis_pivots(self.step.after);
        let places = pivots
            .iter()
            .map(|pivot| say!("in row {} under {}", pivot.row.0 + 1, self.entering_name(pivot.column)));
        let advice = match pivots.len() {
            0 => say!("The method will deal with {} first.", by_count(missing.len(), "it", "them")),
            _ => say!("Pivoting {} would give it one. Next step does that.", Phrase::list(places)),
        };
        let text = say!(
            "This tableau has no basis yet: no column has its only nonzero entry, a 1, in {}.",
            rows_phrase(missing)
        );
        Narration::new(title, text.then(advice))
    }

    #[inline(never)]
    pub(super) fn rewrite(&self) -> Narration {
        let form = &self.names.setup.form;
        let replaced = substitutions(self.names);
        let mut text = Phrase::default();
        if !replaced.is_empty() {
            text =
                say!("Standard form wants every variable ≥ 0, so we substitute {}.", Phrase::list(replaced));
        }
        let origins = |wanted: fn(RowOrigin) -> Option<usize>| {
            form.rows.iter().filter_map(move |row| wanted(row.origin))
        };
        let bounded: Vec<_> =
            origins(|origin| if let RowOrigin::Bound(index) = origin { Some(index) } else { None }).collect();
        if !bounded.is_empty() {
            let each = by_count(bounded.len(), "The upper bound on", "Each upper bound, on");
            let names = Phrase::list(bounded.iter().map(|&index| say!("{}", self.names.variable(index))));
            text = text.then(say!(
                "{} {}{} becomes a constraint of its own.",
                each,
                names,
                by_count(bounded.len(), "", ",")
            ));
        }
        let split: Vec<_> =
            origins(|origin| if let RowOrigin::LowerHalf(index) = origin { Some(index) } else { None })
                .collect();
        if !split.is_empty() {
            let names = Phrase::list(split.iter().map(|&index| self.names.constraint(index)));
            text = text.then(say!(
                "We write {} as two inequalities{}.",
                names,
                by_count(split.len(), "", " each")
            ));
        }
        Narration::new(say!("Standard form"), text).table(form_table(self.names))
    }

    pub(super) fn slacks(&self) -> Narration {
        let rows = &self.names.setup.form.rows;
        let added = |relation| -> Vec<Column> {
            self.after
                .columns()
                .filter(|&c| matches!(self.after.kind(c), Kind::Slack(row) if rows[row].relation == relation))
                .collect()
        };
        let (slacks, surpluses) = (added(Relation::AtMost), added(Relation::AtLeast));
        let mut text = Phrase::default();
        if !slacks.is_empty() {
            let each = by_count(slacks.len(), "the", "each");
            text = say!(
                "To make it an equation, {} ≤ constraint gains a slack variable ({}): the room left in it.",
                each,
                self.list(slacks.clone())
            );
        }
        if !surpluses.is_empty() {
            let each = by_count(surpluses.len(), "the", "each");
            let from = if slacks.is_empty() { "To make it an equation, from" } else { "From" };
            text = text.then(say!(
                "{} {} ≥ constraint we subtract a surplus variable ({}): the amount by which it is exceeded.",
                from,
                each,
                self.list(surpluses.clone())
            ));
        }
        let ranged = rows.iter().any(|row| row.range.is_some());
        let title = match (slacks.is_empty(), surpluses.is_empty()) {
            (false, false) => say!("Slack and surplus variables"),
            (false, true) => say!("Slack variables"),
            _ => say!("Surplus variables"),
        };
        Narration::new(title, text)
            .remark(ranged.then(|| say!("A constraint with two limits needs only one slack, which runs from 0 to the gap between them.")))
            .table(equations_table(self.names, self.after))
    }

    /// The equations, for as long as they are still the user's and not yet a tableau to be read.
    pub(super) fn with_equations(&self, narration: Narration) -> Narration {
        narration.table(
            (self.step.after.stage < Stage::Open && self.step.node.pivots == 0)
                .then(|| equations_table(self.names, self.after)),
        )
    }

    pub(super) fn negate(&self, rows: &[(Row, Option<Column>)]) -> Narration {
        let (seated, short): (Vec<_>, Vec<_>) = rows.iter().partition(|(_, basic)| basic.is_some());
        let mut text = Phrase::default();
        if !seated.is_empty() {
            let basics = self.list(seated.iter().filter_map(|(_, basic)| *basic));
            text = say!(
                "We multiply {} by −1, so that {} {} +1 and can be basic.",
                rows_phrase(seated.iter().map(|(row, _)| *row)),
                basics,
                by_count(seated.len(), "has", "have")
            );
            if seated.iter().any(|(row, _)| self.after.violation(*row).is_some()) {
                text = text.then(say!("A negative value is allowed here: this method mends it later."));
            }
        }
        if !short.is_empty() {
            let reason = if self.after.has_bounds() {
                "would need a negative basic variable"
            } else {
                "has a negative right-hand side"
            };
            let each = by_count(short.len(), "it", "each");
            text = text.then(say!(
                "We multiply {} by −1, because {} {}.",
                rows_phrase(short.iter().map(|(row, _)| *row)),
                each,
                reason
            ));
        }
        self.with_equations(Narration::new(say!("Change of sign"), text))
    }

    pub(super) fn price_out(&self) -> Narration {
        let basics: Vec<_> = self.before.unpriced().collect();
        let text = say!(
            "The {} row must have 0 under every basic variable. We clear {} with {} of {}, and it now shows {} = {}.",
            self.top(),
            self.list(basics.iter().map(|(_, basic)| *basic)),
            by_count(basics.len(), "a multiple", "multiples"),
            rows_phrase(basics.iter().map(|(row, _)| *row)),
            self.goal(),
            self.after.objective(),
        );
        Narration::new(say!("Clear the objective row"), text)
    }

    #[inline(never)]
    pub(super) fn rest(&self, edges: &[Edge]) -> Narration {
        let moves = edges.iter().map(|edge| {
            let name = self.name(edge.column).cast(crate::present::Role::Swapped);
            say!("{} to its {} bound {}", name, side_word(edge.toward), self.after.rest(edge.column))
        });
        let text = say!(
            "A variable with two bounds may rest at either, so we put each at the one that is better for {}: {}.",
            self.goal(),
            Phrase::list(moves)
        );
        Narration::new(say!("Choose the bounds"), text)
    }

    /// How to read the basic solution off the tableau.
    fn reading(&self) -> Phrase {
        let tableau = self.after;
        let basics: Vec<_> = tableau.basis().map(|(_, basic)| basic).collect();
        let notation = self.names.notation;
        let place = match tableau.alpha() {
            Some(_) => "at this α",
            None if tableau.has_bounds() => "under “now”",
            None if notation.is_dictionary() => "after the = sign",
            None if notation.values_first => "on the left",
            None => "on the right",
        };
        let rest = match tableau.nonbasic().all(|column| tableau.rest(column).is_zero()) {
            true => "are 0",
            false if tableau.nonbasic().any(|column| tableau.place(column) == Place::Loose) => {
                "rest at a bound, or at 0 if they have none"
            }
            false => "rest at a bound",
        };
        let text = match basics.len() {
            0 => say!("There are no rows, so all variables {}.", rest),
            1 => say!(
                "The basic variable {} takes the value {}, and the others {}.",
                self.list(basics),
                place,
                rest
            ),
            _ => say!(
                "The basic variables {} take the values {}, and the others {}.",
                self.list(basics),
                place,
                rest
            ),
        };
        match self.point(tableau) {
            _ if !tableau.is_priced() => text,
            Some(point) => text.then(say!(
                "That is the point {}, where {} = {}.",
                point,
                self.goal(),
                tableau.objective()
            )),
            None => text.then(say!("There {} = {}.", self.goal(), tableau.objective())),
        }
    }

    pub(super) fn open(&self) -> Narration {
        let tableau = self.after;
        let note = if tableau.is_primal_feasible() {
            None
        } else if tableau.is_dual_feasible() && self.step.after.method.profile().has_dual_ratios {
            Some(self.primal_standing().then(say!(
                "But no column can improve {}, which is the start the dual method needs.",
                self.goal()
            )))
        } else {
            Some(self.primal_standing())
        };
        Narration::new(say!("The first tableau"), self.reading()).remark(note)
    }
}
