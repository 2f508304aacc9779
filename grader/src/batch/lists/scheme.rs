//! Which columns a mark is made of, and what it is out of.

use engine::points::Points;

use super::amount::Amount;
use super::assign::Value;
use super::headings::{self, Meaning};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::names;
use crate::batch::roster::{Fit, Named};
use crate::batch::sheet::number;
use crate::pattern::pattern;

/// The words of the rows that a spreadsheet has above and below the students.
const MAXIMA: &str = "max maximum possible out maximo";
const STATISTICS: &str = "average avg mean median total min minimum stdev std dev standard deviation count promedio media moyenne";

/// Whether a row is about the whole class.
pub fn is_summary(line: &Line) -> bool {
    let is_usual = |word: &String| {
        [MAXIMA, STATISTICS, "of points marks class"].iter().any(|it| headings::has_any(word, it))
    };
    !matches!(line.named, Named::Student(_, fit) if fit != Fit::Part)
        && names::words(&line.who).iter().all(is_usual)
}

/// The columns that a mark is made of.
pub struct Scheme<'l> {
    /// The mark, or the total of the questions.
    whole: Option<&'l Column>,
    questions: Vec<&'l Column>,
    /// What the sheet says that every mark is out of.
    maximum: Option<Points>,
}

impl<'l> Scheme<'l> {
    pub fn of(layout: &'l Layout) -> Result<Scheme<'l>, Doubt> {
        let (whole, questions) = Scheme::choose(layout)?;
        if let Some(weighted) =
            questions.iter().find(|it| it.heading.contains('%') && !it.is_settled)
        {
            let (file, subject) = (&layout.table.name, &weighted.heading);
            let doubt =
                Doubt::new(format!("in {file}, `{subject}` may be a weight or a percentage"));
            return Err(doubt.or(Topic::Heading, subject, "question", "it has points to add up"));
        }
        let scheme = Scheme { whole, questions, maximum: None };
        let by_header = scheme.total(|column| headings::maximum(&column.heading));
        let mut above = layout.lines.iter().take_while(|line| is_summary(line));
        let possible = above.find(|line| headings::has_any(&line.who, MAXIMA));
        // Below the students, `Max` is the best mark.
        let possible = possible.or(layout
            .lines
            .iter()
            .find(|it| is_summary(it) && headings::has_any(&it.who, "possible out")));
        let by_row = possible.and_then(|line| scheme.total(|it| number(line.row.cell(it.index))));
        let by_title = pattern!(r"(?i)\b(?:out of|max(?:imum)?[.:]?)\s*(\d+(?:[.,]\d+)?)");
        let by_title = by_title.captures(&layout.title).and_then(|found| number(&found[1]));
        Ok(Scheme { maximum: by_header.or(by_row).or(by_title), ..scheme })
    }

    pub fn columns(&self) -> Vec<&'l Column> {
        self.questions.iter().copied().chain(self.whole).collect()
    }

    fn choose(layout: &'l Layout) -> Result<(Option<&'l Column>, Vec<&'l Column>), Doubt> {
        use Meaning::*;
        let is_number =
            |cell: &str| Amount::parse(cell.trim_start_matches(['+', '-', '−'])).is_some();
        let has_numbers = |it: &&Column| layout.cells(it).any(is_number);
        // What is beyond the header is a fault of its own row.
        let is_headed = |it: &&Column| layout.width().is_none_or(|width| it.index < width);
        let those = |meanings: &[Meaning]| -> Vec<&Column> {
            let all =
                layout.columns.iter().filter(is_headed).filter(|it| meanings.contains(&it.meaning));
            all.filter(|it| it.meaning == Question || has_numbers(it)).collect()
        };
        let (wholes, questions, unknown) =
            (those(&[Total, Mark]), those(&[Question]), those(&[Unknown, Change]));
        let totals = those(&[Total]);
        if let Some(named) = wholes.iter().find(|it| it.is_settled && it.meaning == Mark) {
            return Ok((Some(named), Vec::new()));
        }
        match (&wholes[..], &questions[..], &unknown[..]) {
            ([], [], []) => {
                let is_for_marks = |it: &&Column| matches!(it.meaning, Total | Mark | Unknown);
                Ok((layout.columns.iter().find(is_for_marks), questions))
            }
            ([], [], &[only]) if only.meaning != Change => Ok((Some(only), questions)),
            ([] | [_], _, []) => Ok((wholes.first().copied(), questions)),
            // Whatever the others are called, each row shows whether they add up to its total.
            _ if let [total] = totals[..] => {
                Ok((Some(total), those(&[Mark, Question, Unknown, Change])))
            }
            _ => Err(which_columns(layout, &[wholes, unknown].concat())),
        }
    }

    /// What `of` gives for the whole mark, or else for the questions together.
    fn total(&self, of: impl Fn(&Column) -> Option<Points>) -> Option<Points> {
        let parts: Option<Vec<Points>> = self.questions.iter().map(|it| of(it)).collect();
        let sum = parts.filter(|parts| !parts.is_empty()).map(|parts| parts.into_iter().sum());
        self.whole.and_then(of).or(sum)
    }

    pub fn read(&self, layout: &Layout, line: &Line) -> Value<Amount> {
        let doubt =
            |cause: String| Doubt::new(format!("{}: {cause}", layout.table.place(line.row)));
        let beyond = line.row.cells.iter().skip(layout.width().unwrap_or(usize::MAX));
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
            stated.and_then(|column| number(line.row.cell(column.index))).or(self.maximum.clone());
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

fn which_columns(layout: &Layout, open: &[&Column]) -> Doubt {
    let shown: Vec<String> = open.iter().map(|it| it.shown()).collect();
    let (file, list) = (&layout.table.name, names::listed(&shown));
    let doubt = Doubt::new(format!("in {file}, it is not clear what to do with {list}"));
    let answers =
        [("mark", "it alone is the mark"), ("question", "add it up"), (NONE, "ignore it")];
    let lines = open.iter().flat_map(|column| answers.map(|answer| (column, answer)));
    lines.fold(doubt, |doubt, (column, (answer, meaning))| {
        doubt.or(Topic::Heading, &column.subject(layout.table), answer, meaning)
    })
}
