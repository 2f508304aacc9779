//! Which grades and comments go into the gradebook. It changes only what the grader graded.

use engine::points::Points;
use engine::report::trouble;

use super::ledger::{Entry, Kept};
use super::summary::Summary;
use crate::batch::platform::{Cell, Enrolled, Filled, Gradebook};
use crate::batch::policy::Row;
use crate::grade::Grade;

/// How many groups a comment names.
const MOST_GROUPS: usize = 8;

pub struct Posting<'a> {
    pub book: &'a Gradebook,
    pub with_comments: bool,
    /// Whether grades that were set by hand are to be replaced.
    pub overwrite: bool,
}

impl Posting<'_> {
    /// What the gradebook gets for `row`, if anything. `entry` records it.
    pub fn post<'r>(
        &self,
        row: &Row<'r>,
        entry: &mut Entry,
        summary: &mut Summary,
    ) -> Option<Filled<'r>> {
        let (student, who) = (row.student.enrolled.as_ref()?, row.student.described());
        let new = row.final_percentage();
        let grade = new.as_ref().map(|percentage| self.book.grade(percentage));
        let instead =
            grade.as_ref().map_or(String::new(), |grade| format!(", and not the grader's {grade}"));
        match &student.cell {
            Cell::Word(word) => {
                entry.kept = Some(Kept::Word(word.clone()));
                summary.kept.extend(new.map(|_| format!("{who} keeps {word}{instead}")));
                return None;
            }
            Cell::Grade(old)
                if !self.is_among(
                    old,
                    entry.exported.iter().copied().chain(new.as_ref().map(Points::to_f64)),
                ) =>
            {
                let percentage = old.as_percentage_of(&self.book.out_of).to_f64();
                if new.is_none() || !self.overwrite {
                    entry.kept = Some(Kept::Percentage(percentage));
                    summary.kept.extend(new.map(|_| format!("{who} keeps the {old} that was set by hand{instead}; --overwrite replaces it")));
                    return None;
                }
                summary.kept.push(format!("{who} had {old}, which --overwrite replaces"));
                entry.exported.push(percentage);
            }
            _ => {}
        }
        let (Some(new), Some(grade)) = (new, grade) else {
            let withdrawn = format!(
                "{who} has no grade now, but had one in an earlier gradebook.csv; if you imported that, it stands"
            );
            summary.skipped.extend((!entry.exported.is_empty()).then_some(withdrawn));
            return None;
        };
        if !entry.exported.contains(&new.to_f64()) {
            entry.exported.push(new.to_f64());
        }
        summary.skipped.extend(student.is_locked.then(|| {
            format!("{who} is locked in the gradebook, so the import skips their {grade}")
        }));
        let comment = row
            .grade
            .as_ref()
            .filter(|_| self.with_comments && has_room(student, entry))
            .map(comment);
        entry.comments.extend(comment.as_deref().map(checksum));
        Some(Filled { student, grade, comment })
    }

    /// A cell has two decimals, rounded down.
    fn is_among(&self, cell: &Points, mut percentages: impl Iterator<Item = f64>) -> bool {
        let out_of = self.book.out_of.to_f64();
        percentages
            .any(|it| (-out_of / 1e4..0.009_999).contains(&(out_of * it / 100.0 - cell.to_f64())))
    }
}

/// Whether the student has no comment, or only the grader's.
fn has_room(student: &Enrolled, entry: &Entry) -> bool {
    student
        .comment
        .as_deref()
        .is_some_and(|old| old.is_empty() || entry.comments.contains(&checksum(old)))
}

/// Of the letters and digits alone, since a platform gives a comment back without its layout.
fn checksum(comment: &str) -> u32 {
    let bare = crate::pattern::pattern!(r"</?pre>|&#?\w+;").replace_all(comment, "");
    crc32fast::hash(bare.chars().filter(|c| c.is_alphanumeric()).collect::<String>().as_bytes())
}

fn comment(grade: &Grade) -> String {
    let mut lines = vec![format!("Score: {}/{}", grade.score(), grade.max_score())];
    lines.extend(grade.adjustments.iter().map(|it| format!("{}: {}", it.amount(), it.reason)));
    for result in grade.results() {
        if result.build_error.is_some() {
            lines.push(format!("{}: the build failed, so no case ran", result.name));
            continue;
        }
        let failing = result.groups.iter().filter_map(|group| {
            let (name, passed, all) = (&group.name, group.passed(), group.cases.len());
            Some(format!(
                "{}::{name}: {passed} of {all} cases pass ({})",
                result.name,
                trouble(group)?
            ))
        });
        lines.extend(failing.clone().take(MOST_GROUPS));
        lines.extend((failing.count() > MOST_GROUPS).then(|| "and more groups".to_owned()));
        lines.extend(result.pointers().map(|(sentence, _)| sentence.to_owned()));
    }
    lines.join("\n")
}
