//! `feedback.zip`, by which the platform hands each report to its student.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use anyhow::Result;

use crate::batch::matching::Tie;
use crate::batch::platform::{Address, Platform};
use crate::batch::policy::Row;
use crate::grade::Grade;
use crate::report::html;

pub struct Feedback {
    /// There is none if it would be empty.
    pub zip: Option<Vec<u8>>,
    /// The paths of the reports that the platform cannot deliver.
    pub undelivered: Vec<String>,
}

/// `is_final` tells a row whose score the student is to see.
pub fn pack(
    rows: &[Row],
    platform: &dyn Platform,
    is_final: impl Fn(&Row) -> bool,
) -> Result<Feedback> {
    // A group has one address for all its members.
    let mut readers: BTreeMap<(&str, &str), (Address, Vec<&Row>)> = BTreeMap::new();
    let mut undelivered = Vec::new();
    for row in rows {
        match address(row) {
            Some(to) => readers.entry((to.name, to.id)).or_insert((to, Vec::new())).1.push(row),
            None => undelivered.extend(is_final(row).then(|| row.report_path("html"))),
        }
    }
    let (mut zip, mut count) = (zip::ZipWriter::new(Cursor::new(Vec::new())), 0);
    for (address, rows) in readers.values() {
        let finals: Vec<&Grade> =
            rows.iter().filter(|row| is_final(row)).flat_map(|row| &row.grade).collect();
        let Some(first) = finals.first() else { continue };
        let page = |grade: &Grade| html::report(address.name, grade);
        let is_common =
            finals.len() == rows.len() && finals[1..].iter().all(|it| page(it) == page(first));
        let page = if is_common { page(first) } else { page(&without_adjustments(first)) };
        match platform.feedback(address, &page)? {
            Some(returned) => {
                zip.start_file(returned.path, zip::write::SimpleFileOptions::DEFAULT)?;
                zip.write_all(&returned.content)?;
                count += 1;
            }
            None => undelivered.extend(rows.iter().map(|row| row.report_path("html"))),
        }
    }
    Ok(Feedback { zip: Some(zip.finish()?.into_inner()).filter(|_| count > 0), undelivered })
}

/// Where groups hand in, a participant's number would reach the group that has that number.
fn address<'a>(row: &Row<'a>) -> Option<Address<'a>> {
    let student = row.student;
    match (row.claim.filter(|claim| claim.tie == Tie::Uploader), &student.enrolled) {
        (Some(claim), enrolled) => {
            let (label, entry) = (&claim.work.upload.label, Some(&*claim.work.chosen.shown));
            let own = enrolled.as_ref().filter(|it| it.group.is_none()).map(|it| &*it.name);
            Some(Address { name: own.unwrap_or(&label.owner), id: label.id.as_deref()?, entry })
        }
        (None, Some(enrolled)) if enrolled.group.is_none() => {
            Some(Address { name: &student.name, id: &enrolled.id, entry: None })
        }
        _ => None,
    }
}

/// One member's extension, mark or override is not for the others to see.
fn without_adjustments(grade: &Grade) -> Grade {
    let mut common = Grade { adjustments: Vec::new(), ..grade.clone() };
    common.warn([
        "This is the score of the team's code. Your own grade is in the gradebook.".to_owned()
    ]);
    common
}
