//! A problem as a file for another program: CPLEX LP, free MPS or CSV.

use std::collections::HashSet;

use super::typed::{limited, sum};
use super::typed_text;
use crate::number::Fraction;
use crate::problem::{Constraint, Limits, Problem, Relation, Sense, Side};
use crate::read::is_total;
use crate::read::{is_plain_name, listed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Algebra,
    Lp,
    Mps,
    Csv,
}

impl FileKind {
    pub const ALL: [Self; 4] = [Self::Algebra, Self::Lp, Self::Mps, Self::Csv];

    /// Also its name on the command line.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Algebra => "txt",
            Self::Lp => "lp",
            Self::Mps => "mps",
            Self::Csv => "csv",
        }
    }

    /// The file, and a sentence for each thing that the format could not hold as it was.
    pub fn write(self, problem: &Problem) -> (String, Vec<String>) {
        let (fitted, notes) = match self {
            Self::Algebra => return (typed_text(problem), Vec::new()),
            Self::Csv => return csv(problem),
            Self::Lp | Self::Mps => fitted(problem, self),
        };
        let (mark, body) = if self == Self::Lp { ('\\', lp(&fitted)) } else { ('*', mps(&fitted)) };
        (
            notes
                .iter()
                .map(|note| format!("{mark} {}\n", note.replace(char::is_control, " ")))
                .chain([body])
                .collect(),
            notes,
        )
    }
}

/// `None` if the decimal would never end.
fn decimal(value: &Fraction) -> Option<String> {
    scale_for([value]).is_one().then(|| value.decimal(value.denominator().to_string().len() * 4).0)
}

fn exact(value: &Fraction) -> String {
    decimal(value).unwrap_or_else(|| value.to_string())
}

/// The least whole number that turns all these into decimals that end.
fn scale_for<'a>(numbers: impl IntoIterator<Item = &'a Fraction>) -> Fraction {
    numbers.into_iter().fold(Fraction::ONE, |scale, number| {
        let mut denominator = (number * &scale).denominator();
        for prime in [2u8, 5] {
            while &denominator % prime == 0 {
                denominator /= prime;
            }
        }
        scale * Fraction::new(denominator.into(), 1u8.into())
    })
}

/// The same problem with only decimal numbers and plain names, and for LP no ranged rows.
fn fitted(problem: &Problem, kind: FileKind) -> (Problem, Vec<String>) {
    let (mut problem, mut notes) = (problem.clone(), Vec::new());
    for (index, variable) in problem.variables.iter_mut().enumerate() {
        for (side, relation) in [(Side::Lower, Relation::AtLeast), (Side::Upper, Relation::AtMost)] {
            let Some(bound) = variable.limits.get(side).filter(|bound| decimal(bound).is_none()).cloned()
            else {
                continue;
            };
            notes.push(format!(
                "The bound {bound} on {} is no decimal, so it is written as a row.",
                variable.name
            ));
            variable.limits.set(side, None);
            let name = format!("{}_bound", variable.name);
            problem.constraints.push(Constraint {
                name,
                terms: vec![(index, Fraction::ONE)],
                limits: Limits::from_relation(relation, bound),
            });
        }
    }
    let mut rows = Vec::new();
    for mut row in
        std::mem::take(&mut problem.constraints).into_iter().filter(|row| row.limits != Limits::FREE)
    {
        let scale = scale_for(
            row.terms.iter().map(|(_, entry)| entry).chain(&row.limits.lower).chain(&row.limits.upper),
        );
        if !scale.is_one() {
            notes.push(format!(
                "The row {} is multiplied by {scale}, to make its numbers decimals.",
                row.name
            ));
            let numbers = row
                .terms
                .iter_mut()
                .map(|(_, entry)| entry)
                .chain(&mut row.limits.lower)
                .chain(&mut row.limits.upper);
            numbers.for_each(|number| *number = &*number * &scale);
        }
        if row.limits.as_relation().is_none() && (kind == FileKind::Lp || row.limits.is_empty()) {
            notes.push(format!("The range {} is written as two rows.", row.name));
            let lower = Limits { lower: row.limits.lower.take(), upper: None };
            rows.push(Constraint {
                name: format!("{}_lower", row.name),
                terms: row.terms.clone(),
                limits: lower,
            });
        }
        rows.push(row);
    }
    problem.constraints = rows;
    let scale = scale_for(problem.variables.iter().map(|variable| &variable.cost).chain([&problem.constant]));
    if !scale.is_one() {
        notes.push(format!(
            "The objective is multiplied by {scale}, to make its numbers decimals. Divide its value by that."
        ));
        let numbers =
            problem.variables.iter_mut().map(|variable| &mut variable.cost).chain([&mut problem.constant]);
        numbers.for_each(|number| *number = &*number * &scale);
    }
    let mut renamed = rename(problem.variables.iter_mut().map(|variable| &mut variable.name).collect(), "v");
    renamed.extend(rename(problem.constraints.iter_mut().map(|row| &mut row.name).collect(), "r"));
    if !renamed.is_empty() {
        notes.push(format!("Some names are changed to ones that the format allows: {}.", listed(renamed)));
    }
    (problem, notes)
}

/// Replaces the names that another reader might trip over, and says which.
fn rename(names: Vec<&mut String>, stem: &str) -> Vec<String> {
    let reserved = |name: &str| {
        ["obj", "bound", "gen", "semi", "semis", "sos", "pwl"].contains(&name.to_lowercase().as_str())
    };
    let is_safe = |name: &str| {
        name.len() <= 200
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && is_plain_name(&name.replace('_', ""))
            && !name.starts_with('_')
            && !reserved(name)
    };
    let (given, mut kept): (HashSet<String>, _) =
        (names.iter().map(|name| (**name).clone()).collect(), HashSet::new());
    let mut fresh = (1..).map(|number| format!("{stem}{number}")).filter(|name| !given.contains(name));
    let unsafe_names = names.into_iter().filter(|name| !is_safe(name) || !kept.insert((**name).clone()));
    unsafe_names
        .map(|name| {
            let old = std::mem::replace(name, fresh.next().unwrap_or_default());
            format!("{old} is {name}")
        })
        .collect()
}

/// A sum over several lines, since CPLEX limits the length of one.
fn wrapped<'a>(terms: impl Iterator<Item = (&'a Fraction, &'a str)>) -> String {
    let sum = sum(terms, exact, true);
    sum.split_inclusive(['+', '-'])
        .enumerate()
        .map(|(index, part)| if index % 8 == 7 { format!("{part}\n  ") } else { part.into() })
        .collect()
}

fn lp(problem: &Problem) -> String {
    let constant = Some((&problem.constant, "")).filter(|(constant, _)| !constant.is_zero());
    let costs =
        problem.variables.iter().map(|variable| (&variable.cost, variable.name.as_str())).chain(constant);
    let mut text = format!(
        "{}\n obj: {}\nSubject To\n",
        if problem.sense == Sense::Maximize { "Maximize" } else { "Minimize" },
        wrapped(costs)
    );
    for row in &problem.constraints {
        let nothing = [(0, Fraction::ZERO)];
        let terms = if row.terms.is_empty() { &nothing[..] } else { &row.terms };
        let terms = terms.iter().map(|(index, entry)| (entry, problem.variables[*index].name.as_str()));
        text += &format!(" {}: {}\n", row.name, limited(&wrapped(terms), &row.limits, exact));
    }
    text += "Bounds\n";
    for variable in problem.variables.iter().filter(|variable| variable.limits != Limits::NON_NEGATIVE) {
        let open =
            if variable.limits.lower.is_none() && variable.limits.upper.is_some() { "-inf <= " } else { "" };
        text += &format!(" {open}{}\n", limited(&variable.name, &variable.limits, exact));
    }
    let integers: String = problem
        .variables
        .iter()
        .filter(|variable| variable.integer)
        .map(|variable| format!(" {}\n", variable.name))
        .collect();
    text + if integers.is_empty() { "" } else { "Generals\n" } + &integers + "End\n"
}

fn mps(problem: &Problem) -> String {
    let mut text = format!(
        "NAME problem\n{}ROWS\n N obj\n",
        if problem.sense == Sense::Maximize { "OBJSENSE\n    MAX\n" } else { "" }
    );
    let (mut sides, mut ranges) = (String::new(), String::new());
    for row in &problem.constraints {
        let (kind, side) = match (row.limits.as_relation(), &row.limits.upper) {
            (Some((Relation::AtLeast, side)), _) => ('G', side.clone()),
            (Some((Relation::Equal, side)), _) => ('E', side.clone()),
            (_, upper) => ('L', upper.clone().unwrap_or_default()),
        };
        text += &format!(" {kind} {}\n", row.name);
        sides += &format!("    RHS {} {}\n", row.name, exact(&side));
        ranges.extend(
            row.limits
                .width()
                .filter(Fraction::is_positive)
                .map(|width| format!("    RNG {} {}\n", row.name, exact(&width))),
        );
    }
    sides.extend(
        (!problem.constant.is_zero()).then(|| format!("    RHS obj {}\n", exact(&-&problem.constant))),
    );
    text += "COLUMNS\n";
    let mut bounds = String::new();
    for (index, variable) in problem.variables.iter().enumerate() {
        let (name, marker) =
            (&variable.name, |word| variable.integer.then(|| format!("    MARKER 'MARKER' '{word}'\n")));
        text.extend(marker("INTORG"));
        text += &format!("    {name} obj {}\n", exact(&variable.cost));
        let entries = problem
            .constraints
            .iter()
            .map(|row| (row, row.coefficient(index)))
            .filter(|(_, entry)| !entry.is_zero());
        text.extend(entries.map(|(row, entry)| format!("    {name} {} {}\n", row.name, exact(&entry))));
        text.extend(marker("INTEND"));
        // Readers differ on what an integer's, or a negative upper bound's, other bound is, so both are given.
        if variable.limits != Limits::NON_NEGATIVE || variable.integer {
            for (side, given, open) in [(Side::Lower, "LO", "MI"), (Side::Upper, "UP", "PL")] {
                bounds += &variable.limits.get(side).map_or(format!(" {open} BND {name}\n"), |bound| {
                    format!(" {given} BND {name} {}\n", exact(bound))
                });
            }
        }
    }
    let section =
        |title: &str, lines: String| if lines.is_empty() { lines } else { format!("{title}\n{lines}") };
    text + &section("RHS", sides) + &section("RANGES", ranges) + &section("BOUNDS", bounds) + "ENDATA\n"
}

/// A name that a spreadsheet will show as it is, and never run as a formula, nor our reader take for a total.
pub fn csv_name(name: &str) -> String {
    let guarded = if name.starts_with(['=', '+', '-', '@', '\'', '\t', '\r']) || is_total(name) {
        format!("'{name}")
    } else {
        name.into()
    };
    if guarded.contains([',', ';', '|', '"', '\n', '\r', '\t']) {
        format!("\"{}\"", guarded.replace('"', "\"\""))
    } else {
        guarded
    }
}

fn csv(problem: &Problem) -> (String, Vec<String>) {
    let formulas = std::cell::Cell::new(false);
    let number = |value: &Fraction| {
        decimal(value).unwrap_or_else(|| {
            formulas.set(true);
            format!("={value}")
        })
    };
    let line = |label: &str, cell: &dyn Fn(usize) -> String, tail: &str| {
        format!("{label},{},{tail}\r\n", (0..problem.variables.len()).map(cell).collect::<Vec<_>>().join(","))
    };
    // The byte-order mark is what tells Excel that this is UTF-8.
    let mut text = line("\u{feff}", &|index| csv_name(&problem.variables[index].name), "relation,rhs");
    let constant = if problem.constant.is_zero() {
        ",".into()
    } else {
        format!("constant,{}", number(&problem.constant))
    };
    text += &line(
        if problem.sense == Sense::Maximize { "max" } else { "min" },
        &|index| number(&problem.variables[index].cost),
        &constant,
    );
    for row in problem.constraints.iter().filter(|row| row.limits != Limits::FREE) {
        let signs = if row.limits.is_fixed() {
            &[(Side::Upper, "=")][..]
        } else {
            &[(Side::Upper, "<="), (Side::Lower, ">=")]
        };
        let tail: Vec<_> = signs
            .iter()
            .filter_map(|(side, sign)| Some(format!("{sign},{}", number(row.limits.get(*side)?))))
            .collect();
        text += &line(&csv_name(&row.name), &|index| number(&row.coefficient(index)), &tail.join(","));
    }
    if problem.variables.iter().any(|variable| variable.limits != Limits::NON_NEGATIVE) {
        for (side, label) in [(Side::Lower, "lower"), (Side::Upper, "upper")] {
            text += &line(
                label,
                &|index| problem.variables[index].limits.get(side).map_or("none".into(), number),
                ",",
            );
        }
    }
    if problem.variables.iter().any(|variable| variable.integer) {
        text += &line(
            "integer",
            &|index| if problem.variables[index].integer { "yes" } else { "no" }.into(),
            ",",
        );
    }
    let note = formulas.get().then(|| "A fraction with no exact decimal is written like =1/3, which a spreadsheet will round if it saves the file.".into());
    (text, note.into_iter().collect())
}
