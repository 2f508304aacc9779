//! A class as a plain folder of archives, with a file of the times, in UTC, at which they came.

use jiff::ToSpan;

use super::dice::Dice;
use super::files::{Content, Files, Sheet, row};
use super::truth::Class;

pub fn write(class: &Class, dice: &mut Dice) -> Files {
    let (mut download, mut times) = (Vec::new(), Vec::new());
    for upload in class.teams.iter().filter_map(|team| team.upload.as_ref()) {
        let mut receive = |key: &str, file: &str, points, time| {
            download.push((file.to_owned(), Content::Work { points }));
            times.push(row(&[key, &class.timestamp(time).to_string()]));
        };
        let first = format!("{}.tar.gz", upload.stem);
        if let Some(points) = upload.superseded {
            let second = format!("{}{}.tar.gz", upload.stem, dice.pick(&["_v2", " (2)"]));
            receive(&first, &first, points, upload.time - 2.days());
            receive(&second, &second, upload.points, upload.time);
        } else {
            receive(dice.pick(&[&first, &upload.stem]), &first, upload.points, upload.time);
        }
    }
    dice.shuffle(&mut times);
    if dice.chance(50) {
        times.insert(0, row(&["file", "submitted"]));
    }
    Files { download, sheets: vec![Sheet::new("submitted", &times, b',')], ..Files::default() }
}
