//! The optimum as one number varies: a broken line, with a pivot at each break.

use super::what_if::{ends, label, subject};
use super::{Block, Button, Command, Desk, Inquiry, Study, lack};
use crate::analysis::{Piece, Sensitivity, Target};
use crate::number::Fraction;
use crate::order::Order;
use crate::present::figure::{Item, Scene, Shape, Style, xy};
use crate::present::{Name, Names, Phrase, Role, Table, TableCell, say};

impl Desk<'_> {
    pub(super) fn parametric(&self) -> Study {
        self.with_optimum(|walk| {
            let (names, Some(target), None) = (self.names(walk), self.target(), lack(walk)) else {
                return Study::declined(say!(
                    "Parametric analysis starts from an optimum, and this problem has none: {}.",
                    lack(walk).unwrap_or("it has no variable")
                ));
            };
            let choose = |(index, other): (usize, Target)| Button {
                title: if let Target::Cost(_) = other {
                    say!("cost of {}", label(&names, other))
                } else {
                    label(&names, other)
                },
                command: Command::Show(Inquiry { selected: Some(index), step: 0, ..self.inquiry }),
                pressed: Some(other == target),
            };
            let mut study = Study {
                blocks: vec![Block::Buttons(
                    Target::all(self.problem()).into_iter().enumerate().map(choose).collect(),
                )],
                ..Study::default()
            };
            let Some(pieces) = Sensitivity::new(walk.state(), target).pieces() else {
                study.blocks.push(Block::Lead(say!("There are too many breakpoints to follow here.")));
                return study;
            };
            (study.step, study.goes_on) =
                (self.inquiry.step.min(pieces.len() - 1), self.inquiry.step + 1 < pieces.len());
            let line = |piece: &Piece| {
                Phrase::sum([
                    (piece.intercept.clone().into(), Phrase::default()),
                    (piece.slope.clone().into(), parameter()),
                ])
            };
            let basis = |piece: &Piece| piece.tableau.basis().map(|(_, basic)| basic).collect::<Vec<_>>();
            let mut table = Table::headed(
                "Pieces",
                [say!("piece"), say!("{} from", parameter()), say!("to"), names.objective(), say!("basis")],
            );
            for (index, piece) in pieces.iter().enumerate() {
                let basic = Phrase::joined(
                    basis(piece).into_iter().map(|column| names.of(&piece.tableau, column)),
                    ", ",
                );
                let cells =
                    [say!("{}", index + 1)].into_iter().chain(ends(piece)).chain([line(piece), basic]);
                table.add_cast(
                    if index == study.step { Role::Entering } else { Role::Plain },
                    cells.map(TableCell::number),
                );
            }
            let (piece, [from, to]) = (&pieces[study.step], ends(&pieces[study.step]));
            let (beyond, turn, kind) = match target {
                Target::Rhs(_) => ("infeasible", "a basic variable reaches a bound", "dual"),
                Target::Cost(_) => ("unbounded", "a sign in the objective row turns", "primal"),
            };
            let only = |own: &Piece, other: &Piece| {
                names.list(
                    &own.tableau,
                    basis(own).into_iter().filter(|column| !basis(other).contains(column)),
                )
            };
            let after = match pieces.get(study.step + 1) {
                Some(next) if only(next, piece).is_empty() => {
                    say!("At {}, {}, and a variable swaps bounds.", to, turn)
                }
                Some(next) => say!(
                    "At {}, {}, and a {} pivot puts {} in place of {}.",
                    to,
                    turn,
                    kind,
                    only(next, piece).cast(Role::Entering),
                    only(piece, next).cast(Role::Leaving)
                ),
                None if piece.ends[1].is_some() => say!("Above {} the problem is {}.", to, beyond),
                None => Phrase::default(),
            };
            let before = if study.step == 0 && piece.ends[0].is_some() {
                say!("Below {} the problem is {}.", from, beyond)
            } else {
                Phrase::default()
            };
            let lead = say!("Let {} be {}.", parameter(), subject(&names, target))
                .then(before)
                .then(say!(
                    "From {} to {} one basis stays best, and {} = {}.",
                    from,
                    to,
                    names.objective(),
                    line(piece)
                ))
                .then(after);
            study.blocks.extend([
                Block::Lead(lead),
                Block::Table(
                    table,
                    (0..pieces.len()).map(|step| Command::Show(Inquiry { step, ..self.inquiry })).collect(),
                ),
            ]);
            study
                .scenes
                .push(value_function(&names, &pieces, study.step, target.value(self.problem())).into());
            study
        })
    }
}

fn parameter() -> Phrase {
    say!("{}", Name::new("t", ""))
}

fn value_function(names: &Names, pieces: &[Piece], step: usize, now: Fraction) -> Scene {
    let mut breaks: Vec<_> =
        pieces.iter().flat_map(|piece| piece.ends.iter().flatten()).chain([&now]).cloned().collect();
    breaks.order();
    breaks.dedup();
    let (low, high) = (&breaks[0], &breaks[breaks.len() - 1]);
    let margin = ((high - low) / Fraction::from(3)).max(Fraction::ONE);
    let mut scene = Scene {
        axis_names: [parameter(), names.objective()],
        caption: say!("The optimum as {} varies. The large dot is the problem as it stands.", parameter()),
        ..Scene::default()
    };
    let at = |piece: &Piece, t: &Fraction| [t.clone(), &piece.slope * t + &piece.intercept];
    for (index, piece) in pieces.iter().enumerate() {
        let [from, to] =
            [piece.ends[0].clone().unwrap_or(low - &margin), piece.ends[1].clone().unwrap_or(high + &margin)]
                .map(|t| xy(&at(piece, &t)));
        scene.frame.extend([from, to]);
        scene.items.push(
            Item::new(Shape::Segment(from, to), if index == step { Style::Entering } else { Style::Path })
                .labelled(say!("slope {}", piece.slope)),
        );
    }
    for t in &breaks {
        let Some(piece) = pieces.iter().find(|piece| piece.ends[1].as_ref().is_none_or(|end| t <= end))
        else {
            continue;
        };
        scene.items.push(
            Item::dot(&at(piece, t), if *t == now { Style::Current } else { Style::Vertex })
                .labelled(Phrase::tuple(at(piece, t))),
        );
    }
    scene.description = format!(
        "A broken line, with slopes {}.",
        Phrase::list(pieces.iter().map(|piece| say!("{}", piece.slope)))
    );
    scene
}
