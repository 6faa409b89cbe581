//! Why a tableau is feasible or not, in either sense, and what is wrong with a pivot.

use super::{Names, Phrase, Role, say};
use crate::problem::Side;
use crate::tableau::{Column, Row, Stop, Tableau};

/// "0", or "its upper bound 4".
pub fn bound(tableau: &Tableau, column: Column, side: Side) -> Phrase {
    match tableau.limits(column).get(side) {
        Some(bound) if bound.is_zero() && side == Side::Lower => say!("{}", bound),
        Some(bound) if tableau.limits(column).is_fixed() => say!("its fixed value {}", bound),
        bound => say!("its {} bound {}", side_word(side), bound.cloned().unwrap_or_default()),
    }
}

pub fn side_word(side: Side) -> &'static str {
    if side == Side::Lower { "lower" } else { "upper" }
}

pub fn primal_evidence(names: &Names, tableau: &Tableau) -> Phrase {
    let broken = tableau.violations().filter_map(|violation| {
        let (basic, side) =
            (tableau.basic(violation.row)?, if violation.side == Side::Lower { "below" } else { "above" });
        Some(say!(
            "{} = {} is {} {}",
            names.of(tableau, basic).cast(Role::Infeasible),
            tableau.value(violation.row),
            side,
            bound(tableau, basic, violation.side)
        ))
    });
    match Phrase::list(broken) {
        list if !list.is_empty() => list,
        _ if tableau.waiting_rows().next().is_some() => say!("no basic variable of a kept row is negative"),
        _ if tableau.has_bounds() => say!("every basic variable is within its bounds"),
        _ => say!("no basic variable is negative"),
    }
}

pub fn dual_evidence(names: &Names, tableau: &Tableau) -> Phrase {
    let (goal, improving) =
        (names.goal(tableau.goal()), tableau.improving_edges().map(|edge| edge.column).collect::<Vec<_>>());
    let entries = Phrase::list(
        improving
            .iter()
            .map(|&column| say!("{} under {}", names.cost(tableau, column), names.of(tableau, column))),
    );
    match improving.len() {
        0 => say!("no column can improve {}", goal),
        count => say!(
            "the {} row has {}, so {} could improve {}",
            names.objective_row(tableau),
            entries,
            if count == 1 { "that column" } else { "those columns" },
            goal
        ),
    }
}

/// Why a pivot here is neither a good primal one nor a good dual one; `None` if it is, or if the
/// basis is fit for neither.
pub fn diagnosis(names: &Names, tableau: &Tableau, row: Row, column: Column) -> Option<Phrase> {
    let (name, entry) = (names.of(tableau, column), names.entry(tableau, row, column));
    if let Some(violation) = tableau.violation(row).filter(|_| tableau.is_dual_feasible()) {
        let ratios = tableau.dual_ratios(row, violation.side);
        return match (ratios.ratios().find(|(other, _)| *other == column), ratios.nearest().first()) {
            (None, _) if tableau.limits(column).is_fixed() => {
                Some(say!("{} is fixed, so it should never enter.", name))
            }
            (None, _) => Some(say!(
                "The entry {} has the wrong sign for a dual pivot: it cannot mend this row without {} breaking a bound.",
                entry,
                name
            )),
            (Some((_, ratio)), Some(&best)) if Some(ratio) != ratios.least() => Some(say!(
                "The sign was right, but the ratio of {}, {}, is not the least: that of {} is {}.",
                name,
                ratio,
                names.of(tableau, best),
                ratios.least()?
            )),
            _ => None,
        };
    }
    if !tableau.is_primal_feasible() {
        return None;
    }
    let Some(edge) = tableau.improving_edge(column) else {
        return Some(say!(
            "{} could not improve {}: its entry in the {} row was {}.",
            name,
            names.goal(tableau.goal()),
            names.objective_row(tableau),
            names.cost(tableau, column)
        ));
    };
    let ratios = tableau.primal_ratios(edge);
    let own = ratios.ratios().find(|(stop, _)| matches!(stop, Stop::Row(other, _) if *other == row));
    match own {
        None => Some(say!(
            "The entry {} has the wrong sign for a primal pivot: this row puts no limit on {}.",
            entry,
            name
        )),
        Some((_, ratio)) if Some(ratio) != ratios.least() => {
            Some(say!("The ratio of this row, {}, is not the least, which is {}.", ratio, ratios.least()?))
        }
        Some(_) => None,
    }
}

/// The feasibility that a pivot loses, if it loses any.
pub fn harm(names: &Names, before: &Tableau, after: &Tableau) -> Option<Phrase> {
    let primal =
        (before.is_primal_feasible() && !after.is_primal_feasible()).then(|| primal_evidence(names, after));
    let dual =
        || (before.is_dual_feasible() && !after.is_dual_feasible()).then(|| dual_evidence(names, after));
    Some(say!("After that pivot {}.", primal.or_else(dual)?))
}
