//! MPS, fixed and free, after appendix B of the GLPK manual, with OBJSENSE and the integer bound types.

use std::collections::HashMap;
use std::ops::Range;

use super::builder::Builder;
use super::error::{listed, quoted};
use super::number::{decimal, is_infinite};
use super::{Format, ReadError, Reading};
use crate::number::Fraction;
use crate::problem::{Limits, Relation, Sense, Terms};

/// The lines that hold something, each with its offset.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text
        .split(['\n', '\r'])
        .scan(0, |offset, line| Some((std::mem::replace(offset, *offset + line.len() + 1), line)));
    lines.filter(|(_, line)| !line.trim().is_empty() && !line.starts_with('*'))
}

pub fn has_layout(text: &str) -> bool {
    let first_words =
        || lines(text).filter_map(|(_, line)| line.trim_start_matches('\u{feff}').split_whitespace().next());
    let is_one_of =
        |word: &str, keywords: &[&str]| keywords.iter().any(|keyword| word.eq_ignore_ascii_case(keyword));
    first_words().next().is_some_and(|word| is_one_of(word, &["NAME", "ROWS", "OBJSENSE"]))
        && first_words().take(8).any(|word| is_one_of(word, &["ROWS"]))
}

/// Names in fixed MPS may hold spaces, so a file that fails by words is tried again by columns.
#[inline(never)]
pub fn read(text: &str) -> Result<Reading, ReadError> {
    Parser::new(false).read(text).or_else(|free| match Parser::new(true).read(text) {
        _ if free.is_limit => Err(free),
        Err(fixed) if fixed.span.start <= free.span.end + 80 => Err(free),
        fixed => fixed,
    })
}

#[derive(Clone, Copy)]
struct Field<'a> {
    text: &'a str,
    start: usize,
}

impl Field<'_> {
    fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    fn error(self, message: impl Into<String>) -> ReadError {
        ReadError::new(self.span(), message)
    }

    fn number(self) -> Result<Fraction, ReadError> {
        // Fortran writes 1.5D+02.
        decimal(&self.text.replace(['d', 'D'], "e"), self.span())
    }
}

fn fields(offset: usize, line: &str, fixed: bool) -> Vec<Field<'_>> {
    const COLUMNS: [Range<usize>; 6] = [1..3, 4..12, 14..22, 24..36, 39..47, 49..61];
    let locate = |text| Field { text, start: offset + (str::as_ptr(text) as usize - line.as_ptr() as usize) };
    let in_field = |at: usize| COLUMNS.iter().any(|columns| columns.contains(&at));
    if fixed
        && line.is_ascii()
        && line.bytes().take(61).enumerate().all(|(at, byte)| byte == b' ' || in_field(at))
    {
        let parts = COLUMNS.iter().filter_map(|columns| line.get(columns.start..columns.end.min(line.len())));
        return parts.map(str::trim).filter(|part| !part.is_empty()).map(locate).collect();
    }
    line.split_whitespace().take(8).map(locate).collect()
}

/// Drops a trailing comment, which can only start where a field is optional.
fn uncommented<'a, 'b>(fields: &'b [Field<'a>], required: usize) -> &'b [Field<'a>] {
    let comment = fields.iter().skip(required).position(|field| field.text.starts_with(['$', '*']));
    &fields[..comment.map_or(fields.len(), |at| at + required)]
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Head,
    Sense,
    Name,
    Rows,
    Columns,
    Rhs,
    Ranges,
    Bounds,
    End,
}

struct Row<'a> {
    name: Field<'a>,
    /// `None` for an N row.
    relation: Option<Relation>,
    terms: Terms,
    rhs: Fraction,
    range: Option<Fraction>,
}

struct Parser<'a> {
    fixed: bool,
    builder: Builder,
    rows: Vec<Row<'a>>,
    row_of: HashMap<&'a str, usize>,
    objective: Option<&'a str>,
    integer: bool,
    /// The first vector named in the current section. Any other is left out.
    vector: Option<&'a str>,
    has_lower: Vec<bool>,
}

impl<'a> Parser<'a> {
    fn new(fixed: bool) -> Self {
        Self {
            fixed,
            builder: Builder::new(),
            rows: vec![],
            row_of: HashMap::new(),
            objective: None,
            integer: false,
            vector: None,
            has_lower: vec![],
        }
    }

    fn read(mut self, text: &'a str) -> Result<Reading, ReadError> {
        let mut section = Section::Head;
        for (offset, line) in lines(text) {
            let words = fields(offset, line, false);
            let keyword = words[0].text.trim_start_matches('\u{feff}').to_ascii_uppercase();
            let indented = line.starts_with(char::is_whitespace);
            let next = match keyword.as_str() {
                // A column may be named RHS, but then numbers follow it.
                _ if words.len() > 2 && section != Section::Head
                    || (indented && words.len() > 1 && section != Section::Head) =>
                {
                    None
                }
                "NAME" if section == Section::Head => Some(Section::Head),
                "OBJSENSE" | "OBJSENS" => Some(Section::Sense),
                "OBJNAME" => Some(Section::Name),
                "ROWS" => Some(Section::Rows),
                "COLUMNS" => Some(Section::Columns),
                "RHS" => Some(Section::Rhs),
                "RANGES" => Some(Section::Ranges),
                "BOUNDS" => Some(Section::Bounds),
                "ENDATA" => Some(Section::End),
                "SOS" | "QUADOBJ" | "QMATRIX" | "QSECTION" | "QCMATRIX" | "CSECTION" | "INDICATORS"
                    if !indented =>
                {
                    return Err(words[0].error(super::NOT_LINEAR_SECTION));
                }
                _ => None,
            };
            if section == Section::End {
                self.builder.notice("What follows ENDATA is left out.");
                break;
            }
            let data = match next {
                Some(next) => {
                    (section, self.vector) = (next, None);
                    words[1..].to_vec()
                }
                None => fields(offset, line, self.fixed),
            };
            match section {
                _ if data.is_empty() => {}
                Section::Sense => self.sense(data[0])?,
                Section::Name => self.objective = Some(data[0].text),
                _ if next.is_some() => {}
                Section::Rows => self.row(uncommented(&data, 2))?,
                Section::Columns => self.column(uncommented(&data, 3))?,
                Section::Rhs | Section::Ranges => {
                    self.side(uncommented(&data, 2), section == Section::Ranges)?
                }
                Section::Bounds => self.bound(uncommented(&data, 2))?,
                Section::Head | Section::End => return Err(data[0].error("Expected ROWS here.")),
            }
        }
        if section != Section::End {
            let end = text.trim_end().len();
            return Err(ReadError::new(
                end..end,
                "The file ends without ENDATA, so part of it may be missing.",
            ));
        }
        self.finish()
    }

    fn sense(&mut self, word: Field) -> Result<(), ReadError> {
        self.builder.problem.sense = match word.text.to_ascii_uppercase().as_str() {
            "MAX" | "MAXIMIZE" | "MAXIMISE" => Sense::Maximize,
            "MIN" | "MINIMIZE" | "MINIMISE" => Sense::Minimize,
            _ => return Err(word.error("OBJSENSE must be MAX or MIN.")),
        };
        Ok(())
    }

    fn row(&mut self, fields: &[Field<'a>]) -> Result<(), ReadError> {
        let &[kind, name] = fields else {
            return Err(fields[0].error("A row takes a type and a name, as in: L wood"));
        };
        let relation = match kind.text {
            "N" | "n" => None,
            "L" | "l" => Some(Relation::AtMost),
            "G" | "g" => Some(Relation::AtLeast),
            "E" | "e" => Some(Relation::Equal),
            _ => return Err(kind.error("A row’s type must be N, L, G or E.")),
        };
        if self.row_of.insert(name.text, self.rows.len()).is_some() {
            return Err(name.error(format!("Two rows are named {}. Rename one.", quoted(name.text))));
        }
        // One more than the limit, for the objective.
        Builder::check_rows(self.rows.len().saturating_sub(1), name.span())?;
        self.rows.push(Row { name, relation, terms: Terms::new(), rhs: Fraction::ZERO, range: None });
        Ok(())
    }

    /// One or two pairs of a row and a number.
    fn pairs(&self, fields: &[Field]) -> Result<Vec<(usize, Fraction)>, ReadError> {
        let pair = |pair: &[Field]| {
            let row = *self
                .row_of
                .get(pair[0].text)
                .ok_or_else(|| pair[0].error(format!("There is no row {} in ROWS.", quoted(pair[0].text))))?;
            Ok((
                row,
                pair.get(1).ok_or_else(|| pair[0].error("A number is missing after this row."))?.number()?,
            ))
        };
        match fields.get(4) {
            Some(extra) => Err(extra.error("A line holds at most two entries.")),
            None => fields.chunks(2).map(pair).collect(),
        }
    }

    fn column(&mut self, fields: &[Field]) -> Result<(), ReadError> {
        if fields.get(1).is_some_and(|field| field.text == "'MARKER'") {
            self.integer = match fields.get(2).map(|field| field.text) {
                Some("'INTORG'") => true,
                Some("'INTEND'") => false,
                _ => return Err(fields[1].error("A marker must be 'INTORG' or 'INTEND'.")),
            };
            return Ok(());
        }
        if fields.len() < 3 {
            return Err(fields[0].error("A column’s line takes its name, a row and a number."));
        }
        let variable = self.builder.variable(fields[0].text, fields[0].text, fields[0].span())?;
        self.builder.problem.variables[variable].integer |= self.integer;
        for (row, entry) in self.pairs(&fields[1..])? {
            if self.rows[row].terms.last().is_some_and(|(last, _)| *last == variable) {
                self.builder.notice("An entry that is given twice is added up.");
            }
            self.rows[row].terms.push((variable, entry));
        }
        Ok(())
    }

    /// Whether a line belongs to the first vector of its section.
    fn in_first_vector(&mut self, name: Option<Field<'a>>) -> bool {
        let Some(name) = name else { return true };
        let first = *self.vector.get_or_insert(name.text) == name.text;
        if !first {
            self.builder.notice(format!(
                "Only the first vector of each section is used, so {} is left out.",
                quoted(name.text)
            ));
        }
        first
    }

    fn side(&mut self, fields: &[Field<'a>], is_range: bool) -> Result<(), ReadError> {
        // The vector's name may be left out.
        let (name, rest) = fields.split_at(usize::from(fields.len() % 2 == 1 && fields.len() > 1));
        let pairs = self.pairs(rest)?;
        if self.in_first_vector(name.first().copied()) {
            for (row, value) in pairs {
                match is_range {
                    true => self.rows[row].range = Some(value),
                    false => self.rows[row].rhs = value,
                }
            }
        }
        Ok(())
    }

    fn bound(&mut self, fields: &[Field<'a>]) -> Result<(), ReadError> {
        let kind = fields[0].text.to_ascii_uppercase();
        let takes_value = matches!(kind.as_str(), "LO" | "UP" | "FX" | "LI" | "UI");
        let named = fields.len() > 3
            || (!takes_value && fields.get(2).is_some_and(|field| self.builder.find(field.text).is_some()));
        let Some(column) = fields.get(1 + usize::from(named)) else {
            return Err(fields[0].error("This bound has no column."));
        };
        let value = match fields.get(2 + usize::from(named)).filter(|_| takes_value) {
            Some(field)
                if ["inf", "infinity"]
                    .contains(&field.text.trim_start_matches(['+', '-']).to_ascii_lowercase().as_str()) =>
            {
                None
            }
            Some(field) => Some(field.number()?).filter(|value| !is_infinite(value) || kind == "FX"),
            None if takes_value => return Err(column.error("A number is missing after this column.")),
            None => None,
        };
        let index = self
            .builder
            .find(column.text)
            .ok_or_else(|| column.error(format!("There is no column {} in COLUMNS.", quoted(column.text))))?;
        if !self.in_first_vector(named.then(|| fields[1])) {
            return Ok(());
        }
        if takes_value && value.is_none() {
            self.builder.notice("A bound of 1e30 or more is read as no bound.");
        }
        self.has_lower.resize(self.builder.problem.variables.len(), false);
        self.has_lower[index] |= !matches!(kind.as_str(), "UP" | "UI" | "PL");
        let variable = &mut self.builder.problem.variables[index];
        variable.integer |= matches!(kind.as_str(), "LI" | "UI" | "BV");
        match kind.as_str() {
            "LO" | "LI" | "MI" => variable.limits.lower = value,
            "UP" | "UI" | "PL" => variable.limits.upper = value,
            "FX" | "FR" => variable.limits = Limits { lower: value.clone(), upper: value },
            "BV" => variable.limits = Limits { lower: Some(Fraction::ZERO), upper: Some(Fraction::ONE) },
            "SC" => {
                return Err(fields[0].error("A semi-continuous variable is not part of a linear program."));
            }
            _ => return Err(fields[0].error("A bound’s type must be LO, UP, FX, FR, MI, PL, BV, LI or UI.")),
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Reading, ReadError> {
        let variables = self.builder.problem.variables.iter_mut().enumerate();
        let negative =
            variables.filter(|(index, v)| self.has_lower.get(*index) != Some(&true) && v.limits.is_empty());
        let freed = listed(negative.map(|(_, variable)| {
            variable.limits.lower = None;
            variable.name.clone()
        }));
        if !freed.is_empty() {
            self.builder.notice(format!("With a negative upper bound and no lower one, {freed} may go down to −∞. Some solvers keep 0."));
        }
        let objective = self.rows.iter().position(|row| {
            row.relation.is_none() && self.objective.is_none_or(|name| name == row.name.text)
        });
        for (index, Row { name, relation, terms, rhs, range }) in self.rows.into_iter().enumerate() {
            match relation {
                Some(relation) => drop(self.builder.constraint(
                    Some(name.text),
                    terms,
                    row_limits(relation, rhs, range),
                    name.span(),
                )?),
                None if Some(index) == objective => {
                    if !rhs.is_zero() {
                        self.builder.notice("The objective row’s right-hand side is read as minus its constant. Solvers differ on this.");
                    }
                    self.builder.set_objective(terms, -rhs, name.span())?;
                }
                None => self.builder.notice(format!(
                    "Only one N row is the objective, so {} is left out.",
                    quoted(name.text)
                )),
            }
        }
        if objective.is_none() {
            self.builder.notice("There is no N row for the objective, so it is 0.");
        }
        self.builder.finish(Format::Mps)
    }
}

fn row_limits(relation: Relation, rhs: Fraction, range: Option<Fraction>) -> Limits {
    let Some(range) = range else { return Limits::from_relation(relation, rhs) };
    let downwards = relation == Relation::AtMost || (relation == Relation::Equal && range.is_negative());
    let lower = if downwards { rhs - range.abs() } else { rhs };
    Limits { upper: Some(&lower + &range.abs()), lower: Some(lower) }
}
