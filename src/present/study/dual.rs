//! Writing the dual, rule by rule.

use std::rc::Rc;

use super::{Block, Command, Desk, Study, lack};
use crate::analysis::{Certificate, by_method, dual_of, natural, solved, with_plain_signs};
use crate::present::algebra::{limited, problem_table, sense_word, variable_sum};
use crate::present::figure::Scene;
use crate::present::{Name, Phrase, Role, Table, TableCell, say};
use crate::problem::Problem;

/// Each part of a problem as written: its objective, its rows, and its variables' signs.
fn parts(problem: &Problem) -> [Vec<Phrase>; 3] {
    let objective =
        say!("{} {}", sense_word(problem.sense), variable_sum(problem, &problem.objective_terms()));
    let rows = problem.constraints.iter().map(|row| limited(&variable_sum(problem, &row.terms), &row.limits));
    let signs = problem
        .variables
        .iter()
        .map(|variable| limited(&say!("{}", Name::parse(&variable.name)), &variable.limits));
    [vec![objective], rows.collect(), signs.collect()]
}

impl Desk<'_> {
    pub(super) fn dual(&self) -> Study {
        let primal = with_plain_signs(self.problem());
        if primal.constraints.is_empty() {
            return Study::declined(say!(
                "The dual has a variable for each constraint, and this problem has no constraint."
            ));
        }
        let (dual, own) = (dual_of(&primal), sense_word(primal.sense));
        let ([objective, rows, signs], [dual_objective, dual_rows, dual_signs]) =
            (parts(&primal), parts(&dual));
        let natural = [primal.sense, dual.sense].map(natural);
        let rules = [
            (
                rows,
                dual_signs,
                say!(
                    "Each constraint gets a variable, its price. When we {}, a {} row gets one that is ≥ 0, a {} row one that is ≤ 0, and an equation a free one.",
                    own,
                    natural[0],
                    natural[1]
                ),
            ),
            (
                objective,
                dual_objective,
                say!("The sense turns over, and the right-hand sides become the costs."),
            ),
            (
                signs,
                dual_rows,
                say!(
                    "Each variable’s column becomes a row, with its cost on the right. It is a {} row if the variable is ≥ 0, a {} row if it is ≤ 0, and an equation if it is free.",
                    natural[1],
                    natural[0]
                ),
            ),
        ];
        let step = self.inquiry.step.min(rules.len());
        let mut table = Table::headed("The dual, rule by rule", [say!("primal"), say!("dual")]);
        for (index, (from, to, _)) in rules.iter().enumerate().take(step + 1) {
            let role = if index == step { Role::Entering } else { Role::Plain };
            from.iter().zip(to).for_each(|(from, to)| {
                table.add_cast(role, [from, to].map(|part| TableCell::text(part.clone())))
            });
        }
        let mut study = Study { step, goes_on: step < rules.len(), ..Study::default() };
        match rules.get(step) {
            Some((.., rule)) => {
                study.blocks.push(Block::Lead(say!("Rule {} of 3. {}", step + 1, rule)));
                if primal.constraints.len() != self.problem().constraints.len() {
                    study.text(say!("Bounds other than a sign, and both ends of a range, are first written as constraints."));
                }
                study.table(table);
            }
            None => {
                let dual_walk = solved(&dual, by_method("primal"));
                study.table(problem_table(&self.names(&dual_walk)));
                self.slackness(&mut study, &primal, &dual);
                study
                    .scenes
                    .extend(self.region(&dual_walk).map(|scene| captioned(scene, "The dual’s region")));
            }
        }
        study.button(say!("Open the dual as a problem"), Command::Open(dual, by_method("primal")));
        study
    }

    fn slackness(&self, study: &mut Study, primal: &Problem, dual: &Problem) {
        let walk = solved(primal, by_method("primal"));
        let Some(Certificate::Optimal { objective, values, duals }) = Certificate::of(walk.state()) else {
            return study.blocks.push(Block::Lead(say!(
                "That is the dual. It has no optimum, because the primal has none: {}.",
                lack(&walk).unwrap_or_default()
            )));
        };
        study.blocks.push(Block::Lead(say!("That is the dual, and both problems have the optimum {}. They show complementary slackness: in each line below, at least one number is 0.", objective)));
        let mut table = Table::headed(
            "Complementary slackness",
            [say!("variable"), say!("value"), say!("slack in its partner row"), say!("product")],
        );
        for (problem, point, other, other_point, side) in
            [(primal, &values, dual, &duals, "dual"), (dual, &duals, primal, &values, "primal")]
        {
            for (index, row) in other.constraints.iter().enumerate() {
                let used = row.at(other_point);
                let slack =
                    (row.limits.as_relation().map(|(_, rhs)| rhs.clone()).unwrap_or_default() - used).abs();
                let cells = [
                    say!("{}", point[index]),
                    say!("{} in {} row {}", slack, side, index + 1),
                    say!("{}", &slack * &point[index]),
                ];
                table.add_cast(
                    Role::Plain,
                    [TableCell::header(say!("{}", Name::parse(&problem.variables[index].name)))]
                        .into_iter()
                        .chain(cells.map(TableCell::number)),
                );
            }
        }
        study.table(table);
    }
}

pub fn captioned(mut scene: Scene, title: &'static str) -> Rc<Scene> {
    scene.caption = say!("{}.", title).then(scene.caption);
    scene.into()
}
