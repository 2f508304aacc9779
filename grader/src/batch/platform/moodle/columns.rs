//! The columns of Moodle's grading worksheet. Its headers are in the teacher's language, but its
//! order is fixed, so a column whose header is not known is found by its neighbours:
//!
//! ```text
//! Identifier, [Full name, identity fields…], Status, [Allow from, Due date, Cut-off], [Group],
//! [Marker…], Grade, Maximum grade, [Workflow state], Grade can be changed,
//! [Last modified (submission)], [Online text], Last modified (grade), [Feedback comments]
//! ```

use std::collections::BTreeSet;
use std::ops::Range;

use crate::batch::names;
use crate::batch::sheet::{self, Row};
use crate::pattern::pattern;

pub struct Columns {
    /// There is none while marking is blind.
    pub name: Option<usize>,
    pub identity: Range<usize>,
    pub status: Option<usize>,
    /// An error if there are dates, and it is not known which of them are due dates.
    pub due: Option<Result<usize, usize>>,
    pub group: Option<usize>,
    pub grade: usize,
    pub maximum: usize,
    pub has_workflow: bool,
    pub can_change: Option<usize>,
    pub submitted: Option<usize>,
    pub online_text: Option<usize>,
    pub comments: Option<usize>,
}

const STATUS: [&str; 20] = [
    "status",
    "estado",
    "estatus",
    "estat",
    "statut",
    "stato",
    "durum",
    "stav",
    "tila",
    "stanje",
    "állapot",
    "статус",
    "состояние",
    "стан",
    "κατάσταση",
    "状态",
    "狀態",
    "状態",
    "ステータス",
    "상태",
];
const GROUP: [&str; 21] = [
    "group",
    "grupo",
    "grup",
    "groupe",
    "gruppe",
    "gruppo",
    "grupp",
    "groep",
    "grupa",
    "skupina",
    "ryhmä",
    "csoport",
    "группа",
    "група",
    "ομάδα",
    "小组",
    "组",
    "群組",
    "分組",
    "グループ",
    "그룹",
];

/// Whether `text` has a year and a time of day, in whatever language.
pub fn is_time(text: &str) -> bool {
    pattern!(r"\d\d\D.*\d[:h.]\d\d").is_match(text)
}

/// The header and the students' rows.
struct Worksheet<'t> {
    header: &'t Row,
    rows: &'t [&'t Row],
}

impl Columns {
    /// `grade` is the column for the grades, if the instructor named it. `is_owner` tells a cell that
    /// an entry of the download is named after.
    pub fn find(
        header: &Row,
        rows: &[&Row],
        grade: Option<usize>,
        is_owner: impl Fn(&str) -> bool,
    ) -> Option<Columns> {
        let (sheet, width) = (Worksheet { header, rows }, header.cells.len());
        let all = 1..width;
        let grade = grade.or(sheet.headed(&all, &["grade"])).or_else(|| sheet.grade())?;
        let (before, after) = (1..grade, grade + 2..width);
        let status = sheet.headed(&before, &STATUS).or_else(|| sheet.status(&before));
        let name = sheet.headed(&all, &["full name"]);
        let name = name.or((status != Some(1) && grade > 1).then_some(1));
        let past_status = status.or(name).unwrap_or(0) + 1..grade;
        let names_uploads = |at: &usize| rows.iter().any(|row| is_owner(row.cell(*at)));
        let group = sheet.headed(&before, &GROUP);
        // The markers follow the group, and may be called as a student is.
        let is_group = |at: &usize| names_uploads(at) && sheet.all(*at, |cell| !cell.is_empty());
        let is_by_name = name.is_some_and(|name| names_uploads(&name));
        let group = group.or_else(|| past_status.clone().find(is_group).filter(|_| !is_by_name));
        let (submitted, graded) = sheet.last_modified(&after);
        let can_change = submitted.or(graded).map(|at| at - 1).filter(|at| after.contains(at));
        let follows = |at: Option<usize>| at.map(|at| at + 1).filter(|at| *at < width);
        Some(Columns {
            name,
            identity: name.map_or(0..0, |name| name + 1..status.unwrap_or(group.unwrap_or(grade))),
            status,
            due: sheet.headed(&all, &["due date"]).map(Ok).or_else(|| sheet.due(&past_status)),
            group,
            grade,
            maximum: sheet.headed(&all, &["maximum grade"]).unwrap_or(grade + 1),
            has_workflow: can_change.is_some_and(|at| at > after.start),
            can_change: sheet.headed(&all, &["grade can be changed"]).or(can_change),
            submitted,
            online_text: follows(submitted).filter(|at| Some(at + 1) == graded),
            comments: sheet.headed(&all, &["feedback comments"]).or(follows(graded)),
        })
    }
}

impl Worksheet<'_> {
    fn headed(&self, among: &Range<usize>, headers: &[&str]) -> Option<usize> {
        among.clone().rfind(|&at| headers.contains(&&*names::words(self.header.cell(at)).join(" ")))
    }

    fn all(&self, column: usize, fits: impl Fn(&str) -> bool) -> bool {
        self.rows.iter().all(|row| fits(row.cell(column)))
    }

    /// The grade stands before its maximum: one number for all, which a word follows.
    fn grade(&self) -> Option<usize> {
        let is_maximum = |at: &usize| {
            let first = self.rows.first().and_then(|row| sheet::number(row.cell(*at)));
            first.is_some()
                && self.all(*at, |cell| sheet::number(cell) == first)
                && self.all(at + 1, |cell| cell.starts_with(char::is_alphabetic))
                && self.all(at - 1, |cell| cell.is_empty() || sheet::number(cell).is_some())
        };
        (3..self.header.cells.len()).rfind(is_maximum).map(|at| at - 1)
    }

    /// A status is phrases joined by ` - `, of which the first is one of a few.
    fn status(&self, among: &Range<usize>) -> Option<usize> {
        let is_status = |at: &usize| {
            let phrases = self.rows.iter().filter_map(|row| row.cell(*at).split(" - ").next());
            let count = phrases.collect::<BTreeSet<_>>().len();
            let is_text = |cell: &str| cell.starts_with(char::is_alphabetic) && !cell.contains('@');
            // A short list of names is also a few phrases.
            let repeats = count < self.rows.len() || *at > 1 || among.end == 2;
            self.all(*at, is_text) && count <= 4 && repeats
        };
        let has_phrases = |at: &usize| !self.all(*at, |cell| !cell.contains(" - "));
        let mut candidates = among.clone().filter(is_status);
        candidates
            .clone()
            .find(has_phrases)
            .or(candidates.clone().find(|at| *at > 1))
            .or(candidates.next())
    }

    /// The middle one of three columns of dates, any of which may be empty.
    fn due(&self, among: &Range<usize>) -> Option<Result<usize, usize>> {
        let is_for_dates = |at: &usize| self.all(*at, |cell| cell.is_empty() || is_time(cell));
        let dated = among.clone().find(|at| is_for_dates(at) && !self.all(*at, str::is_empty))?;
        let first = (among.start..=dated).rev().take_while(is_for_dates).last()?;
        let are_three = (first..first + 3).all(|at| among.contains(&at) && is_for_dates(&at));
        Some(if are_three { Ok(first + 1) } else { Err(dated) })
    }

    /// The columns with the times of the submission and of the grade. `-` is no time.
    fn last_modified(&self, among: &Range<usize>) -> (Option<usize>, Option<usize>) {
        let has_times = |at: &usize| self.all(*at, |cell| cell == "-" || is_time(cell));
        let is_qualified = |at: &usize| self.header.cell(*at).ends_with([')', '）']);
        let mut found: Vec<usize> = among.clone().filter(is_qualified).take(2).collect();
        if found.len() < 2 {
            found = among.clone().filter(has_times).collect();
        }
        let all = 1..self.header.cells.len();
        let (submitted, graded) = match found[..] {
            [] => (None, None),
            [only] => (Some(only).filter(|_| self.is_of_submissions(only, among.start - 2)), None),
            [submitted, .., graded] => (Some(submitted), Some(graded)),
        };
        (
            self.headed(&all, &["last modified submission"]).or(submitted),
            self.headed(&all, &["last modified grade"]).or(graded),
        )
    }

    /// The header of the time of the grade repeats the header of the grade.
    fn is_of_submissions(&self, column: usize, grade: usize) -> bool {
        let words = names::words(self.header.cell(column));
        !names::words(self.header.cell(grade)).iter().all(|word| words.contains(word))
    }
}
