//! Branch and bound.

use super::{Block, Command, Desk, Study};
use crate::analysis::{Fate, Subproblem, Tree, solved};
use crate::present::figure::{Gesture, Item, Scene, Shape, Style};
use crate::present::{Names, Phrase, Role, Table, TableCell, counted, say};
use crate::problem::Side;

const MOST_NODES: usize = 1_000;

/// The tree is grown afresh at each click, so a larger problem gets fewer nodes.
const MOST_CELLS_IN_TREE: usize = 40_000;

impl Desk<'_> {
    pub(super) fn branch(&self) -> Study {
        let most = MOST_NODES.min(MOST_CELLS_IN_TREE / self.cells());
        let tree = Tree::grow(self.problem(), self.repairer(), self.inquiry.step.saturating_add(1).min(most));
        let (names, last) = (self.names(self.walk), tree.nodes.len() - 1);
        let index = self.inquiry.selected.unwrap_or(last).min(last);
        let (node, goal) = (&tree.nodes[index], names.objective());
        let origin = match node.origin {
            None => say!("Node 1 is the relaxation, which ignores the integer marks."),
            Some((parent, ..)) => say!(
                "Node {} adds {} to node {}, and takes {}{} from that node’s basis.",
                index + 1,
                branch_label(&names, node),
                parent + 1,
                counted(node.effort.pivots, "pivot"),
                if node.effort.swaps > 0 {
                    format!(" and {}", counted(node.effort.swaps, "swap"))
                } else {
                    String::new()
                }
            ),
        };
        let found = node
            .optimum
            .as_ref()
            .map(|(objective, values)| {
                say!("It gives {} = {} at {}.", goal, objective, Phrase::tuple(values))
            })
            .unwrap_or_default();
        let fate = match (node.fate, &node.optimum) {
            (Fate::Branched(variable), Some((_, values))) => {
                let (name, value) = (names.variable(variable), &values[variable]);
                say!(
                    "{} is not whole, so we branch: {} ≤ {} or {} ≥ {}.",
                    name,
                    name,
                    value.floor(),
                    name,
                    value.ceil()
                )
            }
            (Fate::Incumbent, _) => say!("That is whole where it must be, and the best such point so far."),
            (Fate::Beaten, _) => {
                say!("That is no better than a whole solution already found, so this branch ends.")
            }
            (Fate::Infeasible, _) => say!("No point is feasible, so this branch ends."),
            _ => say!("It is unbounded, or too long to walk, so there is no bound to branch by."),
        };
        let best = tree
            .incumbent
            .and_then(|node| tree.nodes[node].optimum.as_ref())
            .map(|(objective, values)| say!("{} = {} at {}", goal, objective, Phrase::tuple(values)));
        let standing = match (tree.bound(), best) {
            _ if tree.nodes.iter().any(|node| node.fate == Fate::Unsettled) => Phrase::default(),
            (None, Some(best)) => say!("No open branch can do better, so the integer optimum is {}.", best),
            (None, None) => say!("Every branch has ended, so there is no integer solution."),
            (Some(bound), best) => say!(
                "After {}, no solution can beat {}, and {}.",
                counted(last + 1, "node"),
                bound,
                best.map_or(say!("no whole one is known"), |best| say!("the best whole one is {}", best))
            ),
        };
        let mut study = Study {
            blocks: vec![Block::Lead(origin.then(found).then(fate)), Block::Text(standing)],
            step: last,
            goes_on: tree.bound().is_some() && last + 1 < most,
            ..Study::default()
        };
        study.button(
            say!("Step through node {}", index + 1),
            Command::Open(node.problem.clone(), node.options.clone()),
        );
        study.blocks.push(self.repairers());

        let mut table =
            Table::headed("Nodes", [say!("node"), say!("from"), say!("adds"), goal, say!("outcome")]);
        let shown = index.saturating_sub(20)..=last.min(index + 20);
        for (number, node) in shown.clone().map(|number| (number, &tree.nodes[number])) {
            let outcome = match node.fate {
                Fate::Branched(_) => "branched",
                Fate::Incumbent => "whole",
                Fate::Beaten => "beaten",
                Fate::Infeasible => "infeasible",
                Fate::Unsettled => "no bound",
            };
            let cells = [
                say!("{}", number + 1),
                node.origin.map(|(parent, ..)| say!("{}", parent + 1)).unwrap_or_default(),
                branch_label(&names, node),
                node.optimum.as_ref().map(|(objective, _)| say!("{}", objective)).unwrap_or_default(),
                say!("{}", outcome),
            ];
            table.add_cast(
                if number == index { Role::Entering } else { Role::Plain },
                cells.map(TableCell::number),
            );
        }
        study.blocks.push(Block::Table(table, shown.map(|number| self.select(number)).collect()));
        study.scenes.push(tree_scene(&names, &tree, index).into());
        study.scenes.extend(self.with_lattice(&solved(&node.problem, node.options.clone())).map(Into::into));
        study
    }
}

fn branch_label(names: &Names, node: &Subproblem) -> Phrase {
    let Some((_, variable, side)) = node.origin else { return say!("relaxation") };
    say!(
        "{} {} {}",
        names.variable(variable),
        if side == Side::Upper { "≤" } else { "≥" },
        node.problem.variables[variable].limits.get(side).cloned().unwrap_or_default()
    )
}

fn tree_scene(names: &Names, tree: &Tree, selected: usize) -> Scene {
    // Leaves are spread evenly from left to right, and a parent stands over the middle of its own.
    let count = tree.nodes.len();
    let mut leaves = vec![0.0f64; count];
    for index in (0..count).rev() {
        leaves[index] = leaves[index].max(1.0);
        if let Some((parent, ..)) = tree.nodes[index].origin {
            leaves[parent] += leaves[index];
        }
    }
    let mut places = vec![[0.0; 2]; count];
    let mut scene = Scene {
        bare: [true; 2],
        caption: say!("The tree. Click a node to see it."),
        frame: vec![[-1.0, 0.3], [1.0, -2.0]],
        ..Scene::default()
    };
    let mut dots = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate() {
        if let Some((parent, _, side)) = node.origin {
            let shift = ((leaves[parent] - leaves[index]) / 2.0).max(0.25);
            places[index] = [
                places[parent][0] + if side == Side::Upper { -shift } else { shift },
                places[parent][1] - 1.0,
            ];
            scene.items.push(
                Item::new(Shape::Segment(places[parent], places[index]), Style::Boundary)
                    .labelled(branch_label(names, node)),
            );
        }
        let style = match node.fate {
            _ if index == selected => Style::Entering,
            Fate::Incumbent => Style::Objective,
            Fate::Infeasible => Style::Infeasible,
            Fate::Beaten => Style::Ghost,
            _ => Style::Current,
        };
        let label = node
            .optimum
            .as_ref()
            .map_or(say!("{}: none", index + 1), |(objective, _)| say!("{}: {}", index + 1, objective));
        dots.push(Item {
            title: format!("Node {label}"),
            gesture: Some(Gesture::Select(index)),
            ..Item::new(Shape::Dot(places[index]), style).labelled(label)
        });
    }
    scene.items.extend(dots);
    scene.frame.extend(places);
    scene.description = format!("A tree of {}, which the table lists.", counted(count, "node"));
    scene
}
