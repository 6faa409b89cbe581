//! Everything that the page shows of the current step, derived in one place.

use std::rc::Rc;

use super::{Asked, Session};
use crate::method::{Basis, Move, Setup, Verdict};
use crate::present::figure::{FigureKind, Scene};
use crate::present::study::{Amendment, Inquiry, Study, Topic, entrant_bits};
use crate::present::{
    Extent, Names, Narration, Notation, ShownTableau, Sizing, Stop, Table, narrate, revised_tables,
    tableau_tables, timeline,
};
use crate::tableau::Tableau;
use crate::walk::Step;
use crate::write::handout_body;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Tableau,
    Revised,
    AllSteps,
    Explore,
}

impl View {
    pub const ALL: [Self; 4] = [Self::Tableau, Self::Revised, Self::AllSteps, Self::Explore];

    pub fn title(self) -> &'static str {
        match self {
            Self::Tableau => "Tableau",
            Self::Revised => "Revised",
            Self::AllSteps => "All steps",
            Self::Explore => "Explore",
        }
    }
}

/// One tableau on screen.
pub struct Sheet {
    pub basis: Basis,
    pub tableau: Rc<Tableau>,
    pub table: Table,
    /// The widths of the table's columns, and of the widest tableau of the walk, in ems.
    pub widths: Vec<f64>,
    pub widest: f64,
    /// Where the table lies in the tableau, if that is too large to show whole.
    pub extent: Option<Extent>,
    /// The number of steps taken.
    pub step: usize,
    /// Whether a click on it answers a question.
    pub asks: bool,
}

#[derive(Clone)]
pub struct Screen {
    pub setup: Rc<Setup>,
    pub view: View,
    /// The tableau, and its partner if it has one.
    pub sheets: Vec<Rc<Sheet>>,
    pub revised: Option<Vec<Table>>,
    /// As HTML, in the view that shows them.
    pub all_steps: Option<Rc<str>>,
    pub study: Option<Study>,
    pub inquiry: Inquiry,
    pub refusal: Option<(Amendment, String)>,
    /// The analyses to offer under the sentence.
    pub invitations: Vec<(&'static str, Inquiry)>,
    pub notation: Notation,
    pub narration: Rc<Narration>,
    /// The instructor's, for this step.
    pub note: Option<String>,
    pub practising: bool,
    pub asked: Option<Asked>,
    pub praised: bool,
    /// Whether there is a next tableau that a student could have worked out.
    pub checkable: bool,
    pub timeline: Vec<Stop>,
    pub figures: Vec<FigureKind>,
    pub figure: FigureKind,
    pub scene: Rc<Scene>,
    pub axes: Option<[usize; 2]>,
    /// The number of steps taken.
    pub step: usize,
    pub finished: bool,
    /// Whether this is the moment to mention that cells can be clicked.
    pub invites: bool,
    /// Whether the next step on this branch is the user's own.
    pub own_move_next: bool,
}

// Both are made anew for each change, so identity is enough to tell whether to draw again.
impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl PartialEq for Screen {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Session {
    fn sheets(&self, names: &Names, step: &Step) -> Vec<Rc<Sheet>> {
        let (tables, mut sizing) =
            (tableau_tables(names, step, Some(self.window)), self.document.sizing.borrow_mut());
        if sizing.notation != Some(self.notation) {
            *sizing = Sizing::for_walk(&self.document.walk(), self.notation);
        }
        // Both tables are measured before either is laid out, so that their columns line up.
        tables.iter().skip(1).for_each(|shown| drop(sizing.fit(&shown.table)));
        let sheet = |ShownTableau { basis, table, extent }| {
            let tableau = step
                .after
                .partner
                .clone()
                .filter(|_| basis == Basis::Partner)
                .unwrap_or(step.after.tableau.clone());
            // A window has columns of its own at each scroll, so there is nothing to keep still.
            let mut fresh = Sizing::default();
            let sizing = if extent.is_some() { &mut fresh } else { &mut *sizing };
            Rc::new(Sheet {
                basis,
                tableau,
                widths: sizing.fit(&table),
                widest: sizing.total,
                table,
                extent,
                asks: self.practising && self.asked().is_some(),
                step: step.node.depth,
            })
        };
        tables.into_iter().map(sheet).collect()
    }

    fn invitations(&self) -> Vec<(&'static str, Inquiry)> {
        let (walk, on) =
            (self.document.walk(), |topic| Inquiry { topic, step: 0, selected: None, ..self.inquiry });
        let (setup, is_optimal) = (walk.setup(), walk.verdict() == Some(Verdict::Optimal));
        let swapped = walk.verdict().is_some() && setup.options.method.profile().id == "bound-swap";
        let offers = [
            (is_optimal && setup.problem.has_integers(), "Find the integer optimum", on(Topic::Branch)),
            (
                swapped,
                "Compare with ordinary dual simplex",
                Inquiry { entrants: entrant_bits(&["dual", "bound-swap"]), ..on(Topic::Race) },
            ),
            (is_optimal, "What if the numbers change?", on(Topic::WhatIf)),
        ];
        offers
            .into_iter()
            .filter(|(applies, ..)| *applies)
            .map(|(_, title, inquiry)| (title, inquiry))
            .collect()
    }

    /// The same screen after scrolling, which changes only the tableaux.
    pub fn scrolled(&self, screen: &Screen) -> Screen {
        let walk = self.document.walk();
        Screen {
            sheets: self.sheets(&Names::new(walk.setup(), self.notation), &walk.step()),
            ..screen.clone()
        }
    }

    pub fn screen(&self) -> Screen {
        let walk = self.document.walk();
        let (names, step, axes) = (Names::new(walk.setup(), self.notation), walk.step(), self.axes());
        let figures = FigureKind::offered(&walk, axes.is_some());
        let figure = self
            .figure
            .filter(|figure| figures.contains(figure))
            .unwrap_or_else(|| FigureKind::suggested(&walk, axes.is_some()));
        let study = self.study();
        Screen {
            setup: walk.state().setup.clone(),
            view: self.view,
            sheets: self.sheets(&names, &step),
            revised: (self.view == View::Revised).then(|| revised_tables(&names, &walk, &step)).flatten(),
            all_steps: (self.view == View::AllSteps).then(|| handout_body(&self.handout(false)).into()),
            inquiry: self.inquiry,
            refusal: self.refusal.clone(),
            invitations: self.invitations(),
            notation: self.notation,
            note: self.notes.get(&step.node.depth).cloned(),
            practising: self.practising,
            asked: self.asked(),
            praised: self.attempt.praised,
            checkable: walk.verdict().is_none()
                && (step.after.tableau.all_rows().count() + 1) * step.after.tableau.columns().count() <= 200,
            narration: narrate(&names, &walk, &step).into(),
            timeline: if self.view == View::Explore { Vec::new() } else { timeline(&names, &walk) },
            figures,
            figure,
            scene: figure.scene(&names, &walk, &step, axes).into(),
            axes,
            step: study.as_ref().map_or(step.node.depth, |study| study.step),
            finished: study.as_ref().map_or(walk.verdict().is_some(), |study| !study.goes_on),
            study,
            invites: step.node.action == Move::Open && self.view == View::Tableau && !self.practising,
            own_move_next: walk.onward(walk.cursor()).nth(1).is_some_and(|next| walk.node(next).by_hand),
        }
    }
}
