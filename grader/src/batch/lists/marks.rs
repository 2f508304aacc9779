//! Marks for the written questions, and overrides.

use engine::points::Points;

use super::assign::{List, Value};
use super::headings::{self, Meaning};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::names;
use crate::batch::roster::{Fit, Named, Roster};
use crate::batch::sheet::number;

/// A score that stands in place of all else.
#[derive(Clone, PartialEq)]
pub struct Override {
    pub score: Amount,
    pub reason: String,
}

/// `8.5`, `8.5/10` or `85%`.
#[derive(Clone, PartialEq)]
pub struct Amount {
    points: Points,
    out_of: Option<Points>,
    is_percentage: bool,
}

/// The rows that a spreadsheet has above and below the students.
const SUMMARIES: &str = "max maximum possible out average mean median total promedio media moyenne";

impl Amount {
    pub fn parse(text: &str) -> Option<Amount> {
        let text = crate::pattern::pattern!(r"(?i)\s*(pts?|points?|marks?)\.?$").replace(text, "");
        let (points, out_of) = match text.split_once('/').or(text.split_once(" out of ")) {
            Some((points, out_of)) => (points, Some(number(out_of)?)),
            None => (&*text, None),
        };
        let percentage = points.strip_suffix('%').filter(|_| out_of.is_none());
        Some(Amount {
            points: number(percentage.unwrap_or(points))?,
            out_of,
            is_percentage: percentage.is_some(),
        })
    }

    /// Its points, if it fits something that is worth `whole`.
    pub fn of(&self, whole: &Points) -> Result<Points, String> {
        let points =
            if self.is_percentage { whole.percent(&self.points) } else { self.points.clone() };
        match &self.out_of {
            Some(other) if other != whole => Err(format!("is out of {other}, and not of {whole}")),
            _ if points > *whole => Err(format!("is over the maximum of {whole}")),
            _ => Ok(points),
        }
    }
}

/// The columns that a mark is made of.
struct Scheme<'l> {
    /// The mark, or the total of the questions.
    whole: Option<&'l Column>,
    questions: Vec<&'l Column>,
}

impl<'l> Scheme<'l> {
    fn of(layout: &'l Layout) -> Result<Scheme<'l>, Doubt> {
        use Meaning::*;
        let has_numbers = |it: &&Column| layout.cells(it).any(|cell| Amount::parse(cell).is_some());
        // What is beyond the header is a fault of its own row.
        let is_headed = |it: &&Column| layout.width.is_none_or(|width| it.index < width);
        let those = |meanings: &[Meaning]| -> Vec<&Column> {
            let all =
                layout.columns.iter().filter(is_headed).filter(|it| meanings.contains(&it.meaning));
            all.filter(|it| it.meaning == Question || has_numbers(it)).collect()
        };
        let (wholes, questions, unknown) =
            (those(&[Total, Mark]), those(&[Question]), those(&[Unknown]));
        let totals = those(&[Total]);
        match (&wholes[..], &questions[..], &unknown[..]) {
            ([], [], []) => {
                let is_for_marks = |it: &&Column| matches!(it.meaning, Total | Mark | Unknown);
                Ok(Scheme { whole: layout.columns.iter().find(is_for_marks), questions })
            }
            ([], [], &[only]) => Ok(Scheme { whole: Some(only), questions }),
            ([] | [_], _, []) => Ok(Scheme { whole: wholes.first().copied(), questions }),
            // Whatever the others are called, each row shows whether they add up to its total.
            _ if let [total] = totals[..] => {
                let others = those(&[Mark, Question, Unknown]);
                Ok(Scheme { whole: Some(total), questions: others })
            }
            _ => {
                let open = if unknown.is_empty() { &wholes } else { &unknown };
                let subjects: Vec<String> =
                    open.iter().map(|it| it.subject(layout.table)).collect();
                let (file, list) = (&layout.table.name, names::listed(&subjects));
                let doubt = Doubt::new(format!(
                    "{file} has several columns of numbers; say what to do with {list}"
                ));
                Err(subjects.iter().fold(doubt, |doubt, subject| {
                    doubt.or(Topic::Heading, subject, "question", "add it up").or(
                        Topic::Heading,
                        subject,
                        NONE,
                        "ignore it",
                    )
                }))
            }
        }
    }

    /// What the headers say that the mark is out of.
    fn maximum(&self) -> Option<Points> {
        let of = |column: &&Column| headings::maximum(&column.heading);
        let parts: Option<Vec<Points>> = self.questions.iter().map(of).collect();
        let sum = parts.filter(|parts| !parts.is_empty()).map(|parts| parts.into_iter().sum());
        self.whole.as_ref().and_then(of).or(sum)
    }

    fn read(&self, layout: &Layout, line: &Line) -> Value<Amount> {
        let doubt =
            |cause: String| Doubt::new(format!("{}: {cause}", layout.table.place(line.row)));
        let beyond = line.row.cells.iter().skip(layout.width.unwrap_or(usize::MAX));
        if beyond.filter_map(|cell| number(cell)).next().is_some() {
            return Err(doubt("it has more numbers than there are headers".into()));
        }
        let amount = |column: &Column| match line.row.cell(column.index) {
            "" => Ok(None),
            text => Amount::parse(text)
                .map(Some)
                .ok_or_else(|| doubt(format!("`{text}` is not a number of points"))),
        };
        let stated = layout.columns.iter().find(|column| column.meaning == Meaning::OutOf);
        let stated =
            stated.and_then(|column| number(line.row.cell(column.index))).or(self.maximum());
        let whole = self.whole.map(amount).transpose()?.flatten().map(|mut whole| {
            whole.is_percentage |= self.whole.is_some_and(|it| it.heading.contains('%'));
            Amount {
                out_of: whole.out_of.or(stated.clone().filter(|_| !whole.is_percentage)),
                ..whole
            }
        });
        let parts =
            self.questions.iter().map(|column| amount(column)).collect::<Result<Vec<_>, _>>()?;
        let filled: Vec<&Amount> = parts.iter().flatten().collect();
        let sum: Points = filled.iter().map(|part| part.points.clone()).sum();
        match whole {
            // A formula gives 0 for a row that is not marked yet.
            Some(whole) if filled.is_empty() && !parts.is_empty() && whole.points == sum => {
                Ok(None)
            }
            _ if filled.is_empty() => Ok(whole),
            _ if filled.iter().any(|part| part.is_percentage) => {
                Err(doubt("percentages cannot be added up".into()))
            }
            _ if filled.len() < parts.len() => {
                Err(doubt("a question has no mark; give 0 if it has no answer".into()))
            }
            Some(whole) if whole.points == sum => Ok(Some(whole)),
            Some(whole) => Err(doubt(format!(
                "the other columns add up to {sum}, and not to {}",
                whole.points
            ))),
            None => {
                let out_of: Option<Points> = filled.iter().map(|part| part.out_of.clone()).sum();
                Ok(Some(Amount { points: sum, out_of: out_of.or(stated), is_percentage: false }))
            }
        }
    }
}

pub fn marks(layout: &Layout, roster: &Roster, out_of: &Points) -> List<Points> {
    let scheme = Scheme::of(layout);
    let amount = |line: &Line| scheme.as_ref().map_err(Doubt::clone)?.read(layout, line);
    let amounts = layout.lines.iter().filter_map(|line| amount(line).ok().flatten());
    let points: Vec<Points> = amounts.map(|amount| amount.points).collect();
    // A workbook has 0.85 for a cell that shows 85%.
    let may_be_shares = layout.table.delimiter.is_none()
        && *out_of > 2.into()
        && points.iter().all(|points| *points <= 1.into())
        && points.iter().any(|points| *points > 0.into() && *points < 1.into());
    List::of(layout, roster, |line| {
        let is_in_full = matches!(line.named, Named::Student(_, fit) if fit != Fit::Part);
        let is_summary = names::words(&line.who).iter().all(|word| {
            headings::has_any(word, SUMMARIES) || headings::has_any(word, "of points marks class")
        });
        let Some(amount) = (is_in_full || !is_summary).then(|| amount(line)).transpose()?.flatten()
        else {
            return Ok(None);
        };
        if may_be_shares {
            let file = &layout.table.name;
            return Err(Doubt::new(format!(
                "no mark in {file} is over 1, so they may be percentages; save it as CSV"
            )));
        }
        let place = layout.table.place(line.row);
        amount
            .of(out_of)
            .map(Some)
            .map_err(|cause| Doubt::new(format!("{place}: the mark {cause}")))
    })
}

pub fn overrides(layout: &Layout, roster: &Roster) -> List<Override> {
    let scheme = Scheme::of(layout);
    List::of(layout, roster, |line| {
        let scheme = scheme.as_ref().map_err(Doubt::clone)?;
        let is_text = |column: &&Column| {
            scheme.whole.is_none_or(|whole| whole.index != column.index)
                && line.row.cell(column.index).contains(char::is_alphabetic)
        };
        // The student sees it, so a column of other remarks is not taken in its place.
        let has_reasons = layout.columns.iter().any(|column| column.meaning == Meaning::Reason);
        let columns =
            layout.columns.iter().filter(|it| !has_reasons || it.meaning == Meaning::Reason);
        let place = layout.table.place(line.row);
        match (scheme.read(layout, line)?, &columns.filter(is_text).collect::<Vec<_>>()[..]) {
            (None, []) => Ok(None),
            (Some(score), [column]) => {
                Ok(Some(Override { score, reason: names::clean(line.row.cell(column.index)) }))
            }
            _ => Err(Doubt::new(format!(
                "{place}: an override needs a score, and one reason for the student"
            ))),
        }
    })
}
