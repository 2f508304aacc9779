//! The names in Moodle's download.

use crate::batch::names;
use crate::batch::platform::gradebook::{Enrolled, Gradebook};
use crate::batch::platform::interface::Label;
use crate::pattern::pattern;

/// `Name_ID_assignsubmission_file`, with `_` and the file's name unless it is a folder. Those who are
/// in no group share one without a number.
pub fn label(entry: &str) -> Option<Label> {
    let name = pattern!(r"(?s)^(.*?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$");
    let found = name.captures(entry)?;
    let file = found.get(3).map_or("", |file| file.as_str());
    let (stem, number) = names::stem(file);
    Some(Label {
        owner: found[1].into(),
        id: found.get(2).map(|id| id.as_str().into()),
        file: file.into(),
        stem,
        number,
        is_late: None,
    })
}

/// A student's or a group's name, as Moodle makes it fit for a file.
pub fn as_in_download(name: &str) -> String {
    let name = name.replace(['&', '<', '>', '"', '`', '|', '\'', ':', '\\', '/'], "");
    names::clean(&name.replace('_', " "))
}

/// A group's number may be a participant's too, so a group goes by its name, and a participant's
/// number counts only if the name agrees.
pub fn owners<'g>(
    label: &Label,
    book: &'g Gradebook,
) -> Result<Vec<&'g Enrolled>, Vec<&'g Enrolled>> {
    let numbered = label.id.as_deref().and_then(|id| book.enrolled(id));
    let agreeing = numbered.filter(|student| agrees(label, student, book));
    if book.students.iter().all(|student| student.group.is_none()) {
        return match (numbered, agreeing) {
            (Some(other), None) => Err(vec![other]),
            _ => Ok(Vec::from_iter(agreeing)),
        };
    }
    let members_by = |spelling: &dyn Fn(&str) -> String| -> Vec<&Enrolled> {
        let wanted = Some(spelling(&label.owner));
        book.students.iter().filter(|it| it.group.as_deref().map(spelling) == wanted).collect()
    };
    let mut members = members_by(&as_in_download);
    if members.is_empty() {
        // Whatever unpacked the download may have replaced more characters.
        members = members_by(&|name| names::words(name).join(" "));
    }
    match members.first() {
        None => Ok(Vec::from_iter(agreeing.filter(|student| student.name == label.owner))),
        Some(first) if members.iter().all(|member| member.group == first.group) => Ok(members),
        Some(_) => Err(members),
    }
}

/// A site may show names in one order here and in another there, or hide them on either side.
fn agrees(label: &Label, student: &Enrolled, book: &Gradebook) -> bool {
    let identifier = book.row(student).cell(0);
    let [own, listed] =
        [&label.owner, &student.name].map(|name| names::ascii_words(&as_in_download(name)));
    let is_within =
        |part: &[String], whole: &[String]| part.iter().all(|word| whole.contains(word));
    student.name == names::clean(identifier)
        || names::ascii_words(identifier).concat() == own.concat() + &student.id
        || own.concat() == listed.concat()
        || is_within(&own, &listed)
        || is_within(&listed, &own)
}
