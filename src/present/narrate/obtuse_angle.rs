//! Setting rows aside by their angles, and bringing them back.

use super::{Narration, Narrator, by_count, rows_phrase};
use crate::method::{Contest, Move};
use crate::number::{Fraction, Value};
use crate::present::{Name, Phrase, Role, Table, TableCell, say};
use crate::tableau::{Row, Tableau};

/// The angle, to the nearest degree, between a row's inward normal and the direction in which the
/// objective improves. It is only ever shown; the sign of α makes the decision.
pub fn degrees(tableau: &Tableau, row: Row, alpha: &Fraction) -> Option<String> {
    let length = |read: &dyn Fn(_) -> Fraction| {
        tableau.nonbasic().map(|column| read(column).to_f64().powi(2)).sum::<f64>().sqrt()
    };
    let lengths =
        length(&|column| tableau.entry(row, column)) * length(&|column| tableau.gain(column).plain().clone());
    (lengths > 0.0).then(|| {
        format!("{}°", (-alpha.to_f64() / lengths).clamp(-1.0, 1.0).acos().to_degrees().round() as u8)
    })
}

impl Narrator<'_> {
    pub(super) fn angles(&self, alphas: &[(Row, Fraction)]) -> Narration {
        let alpha = Name::new("α", "");
        let waiting: Vec<_> = self.after.waiting_rows().collect();
        let rule = say!(
            "Written as u·x ≥ b, each row has {} = u·c, where c is the cost to be minimized. If {} ≥ 0, the way into the row’s feasible side is 90° or more from the way we want to go, so the row is likely to stop us.",
            alpha,
            alpha,
        );
        let outcome = match waiting.len() {
            0 => say!("Here every row does, so none is set aside."),
            count => say!(
                "We keep those, and set {} aside until {} needed.",
                rows_phrase(waiting),
                by_count(count, "it is", "they are")
            ),
        };
        let mut table =
            Table::headed("Angles", [say!("row"), say!("{}", alpha), say!("angle"), Phrase::default()]);
        for (row, alpha) in alphas {
            let (role, fate) =
                if alpha.is_negative() { (Role::Muted, "waits") } else { (Role::Plain, "kept") };
            let name = self.list(self.after.basic(*row));
            let cells = [
                say!("{}", alpha),
                say!("{}", degrees(self.after, *row, alpha).unwrap_or_default()),
                say!("{}", fate),
            ];
            table.add_cast(role, [TableCell::header(name)].into_iter().chain(cells.map(TableCell::number)));
        }
        Narration::new(say!("Choose rows by their angles"), rule.then(outcome)).table(table)
    }

    pub(super) fn contest(&self, contest: Contest, scores: &[(Row, Value)]) -> Narration {
        let row = match &self.step.node.action {
            Move::Admit(row) => Some(*row),
            action => action.pivot().map(|pivot| pivot.row),
        };
        let Some((row, score)) = scores.iter().find(|(other, _)| Some(*other) == row) else {
            return Narration::default();
        };
        let name = self.leaving_name(*row);
        let tied = scores.iter().filter(|(_, other)| other == score).count() > 1;
        let narration = match contest {
            Contest::LargestEntry(edge) => Narration::new(
                self.pivot_title("Largest entry"),
                say!("The basis is not feasible, so there is no ratio test. We pivot on the most {} entry in the {} column, {}, and {} leaves.", self.names.sign_word(true), self.entering_name(edge.column), score * &self.names.notation.row_sign(), name),
            ),
            Contest::SteepestCut(edge) => Narration::new(
                say!("A waiting row cuts the ray"),
                say!("No kept row has a {} entry under {}, so it could grow without end. The waiting row of {} cuts that ray most steeply, with the entry {}, so we bring it back.", self.names.sign_word(true), self.entering_name(edge.column), name, score * &self.names.notation.row_sign()),
            )
            .remark(say!("As printed, the method would fail here: it has no rule for a column with no positive entry.")),
            Contest::MostViolated => Narration::new(
                say!("A waiting row cuts off the point"),
                say!("This point is the best that the kept rows allow, but it breaks the waiting row of {} the most, by {}. We bring that row back, and dual simplex will mend it.", name, score),
            ),
        };
        narration.remark(tied.then(|| say!("Another row ties with it; the rule takes the lowest index.")))
    }
}
