//! Which rows and columns of a file are meant for this assignment.

use std::collections::BTreeSet;

use anyhow::Result;

use super::decision;
use super::headings::Meaning;
use super::layout::{Column, Layout};
use crate::batch::doubt::{Doubt, Lines, Topic};
use crate::batch::names;
use crate::batch::roster::Named;
use crate::exit::refusal;
use crate::pattern::pattern;

/// Drops what is surely not, and gives a doubt to each line that may not be.
pub fn narrow(layout: &mut Layout, assignments: Vec<String>, settled: &Lines) -> Result<()> {
    check_one_table(layout)?;
    let header = layout.header.map(|row| &row.cells);
    layout.lines.retain(|line| Some(&line.row.cells) != header);
    let ours = Ours(assignments);
    for at in 0..layout.columns.len() {
        let column = layout.columns[at].clone();
        // `Homework` may be the header of the marks themselves.
        let has_names = column.is_settled
            || column.heading.to_lowercase().contains("assignment") && layout.width() > Some(2)
            || layout.cells(&column).any(|cell| cell.starts_with(char::is_alphabetic));
        match column.meaning {
            Meaning::Assignment if has_names => keep_ours(layout, &column, &ours, settled),
            Meaning::Assignment => layout.columns[at].meaning = Meaning::Unknown,
            _ if !column.is_settled && ours.is_sibling(&column.heading) => {
                layout.columns[at].meaning = Meaning::Ignored
            }
            _ => {}
        }
    }
    doubt_set_aside(layout, &ours);
    Ok(())
}

/// The names of the assignments that are being graded.
struct Ours(Vec<String>);

impl Ours {
    fn is_named_in(&self, text: &str) -> bool {
        let words = pieces(text);
        let has =
            |name: Vec<String>| !name.is_empty() && words.windows(name.len()).any(|it| it == name);
        self.0.iter().map(|name| pieces(name)).any(has)
    }

    /// Whether `text` has a name such as `HW 2`, where ours is `hw1`.
    fn is_sibling(&self, text: &str) -> bool {
        let has_like = |name: &String| match &pieces(name)[..] {
            [word, number] if is_number(number) => {
                pieces(text).windows(2).any(|pair| pair[0] == *word && is_number(&pair[1]))
            }
            _ => false,
        };
        !self.is_named_in(text) && self.0.iter().any(has_like)
    }

    fn shares_number_with(&self, text: &str) -> bool {
        let mut ours = self.0.iter().flat_map(|name| pieces(name));
        ours.any(|piece| is_number(&piece) && pieces(text).contains(&piece))
    }
}

/// The words and numbers of `text`, so that `HW01` is `hw 1`.
fn pieces(text: &str) -> Vec<String> {
    let lower = text.to_lowercase();
    let all = pattern!(r"0*(\d+)|([^\d\s[:punct:]]+)").captures_iter(&lower);
    all.map(|found| found.extract::<1>().1[0].to_owned()).collect()
}

fn is_number(piece: &str) -> bool {
    piece.starts_with(char::is_numeric)
}

fn check_one_table(layout: &Layout) -> Result<()> {
    let mut seen = BTreeSet::new();
    let who = layout.identity.iter().chain(&layout.columns).filter(|it| it.says_who());
    match who
        .filter(|_| layout.columns.len() > 2)
        .find(|it| !seen.insert(names::words(&it.heading)))
    {
        Some(second) => Err(refusal!(
            "{} has two columns {}; put its tables one below the other",
            layout.table.name,
            second.shown()
        )),
        None => Ok(()),
    }
}

/// `column` says which assignment each line is for.
fn keep_ours(layout: &mut Layout, column: &Column, ours: &Ours, settled: &Lines) {
    let (table, subject) = (layout.table, column.subject(layout.table));
    let wanted = settled.get(&subject);
    let values: BTreeSet<String> = layout.cells(column).map(str::to_lowercase).collect();
    let fits = |cell: &str| match wanted {
        Some(wanted) => pieces(cell) == pieces(wanted),
        None => ours.is_named_in(cell) || values.len() == 1 && !ours.is_sibling(cell),
    };
    let is_known = values.iter().any(|value| fits(value));
    layout.lines.retain_mut(|line| {
        let cell = line.row.cell(column.index);
        if fits(cell) || cell.eq_ignore_ascii_case("all") {
            return true;
        } else if ours.is_sibling(cell)
            || is_known && !cell.is_empty() && !ours.shares_number_with(cell)
        {
            return false;
        }
        let doubt =
            Doubt::new(format!("{}: it may be for another assignment", table.place(line.row)));
        line.doubt = Some(match is_known || cell.is_empty() {
            true => doubt,
            false => doubt.or(Topic::Heading, &subject, cell, "that is this assignment"),
        });
        true
    });
}

/// A line may be commented out, or stand under a row such as `Denied`.
fn doubt_set_aside(layout: &mut Layout, ours: &Ours) {
    let mut section = None;
    for line in &mut layout.lines {
        let (first, place) = (line.row.cell(0), layout.table.place(line.row));
        if line.row.filled() == 1 && line.named == Named::Nobody && !first.is_empty() {
            section = Some(first).filter(|it| decision::casts_doubt(it) || ours.is_sibling(it));
        } else if let Some(section) = section {
            line.doubt = Some(Doubt::new(format!("{place} stands under `{section}`")));
        } else if pattern!(r"^(#|//)\s*[^\d\s]").is_match(first) {
            line.doubt = Some(Doubt::new(format!("{place} may be commented out")));
        }
    }
}
