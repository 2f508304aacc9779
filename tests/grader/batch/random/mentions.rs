//! How a teacher's file says whom a line is about, carefully or not.

use super::dice::Dice;
use super::names::{Name, misspelt};
use super::truth::{Class, MoodleAssignment, Platform, Student};

const NAMESAKES: &str = "a name that two students have";

/// What a file calls the students by.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Name,
    Address,
    Id,
    IdNumber,
}

impl Key {
    /// One that the platform's export has.
    pub fn draw(class: &Class, dice: &mut Dice) -> Key {
        let number = if class.shows_id_numbers { Key::IdNumber } else { Key::Id };
        match class.platform {
            Platform::Folder => Key::Name,
            Platform::Moodle(MoodleAssignment { blind: true, .. }) => Key::Id,
            _ => dice.pick(&[
                Key::Name,
                Key::Name,
                Key::Name,
                Key::Name,
                Key::Address,
                Key::Id,
                number,
            ]),
        }
    }

    pub fn mention(self, student: &Student, class: &Class, dice: &mut Dice) -> String {
        match (self, class.platform) {
            (Key::Name, Platform::Folder) => perhaps_misspelt(student.name.handle(), dice),
            (Key::Name, _) => by_name(student, &class.roster(), dice),
            (Key::Address, _) => student.address(),
            // A bare number could be a group's.
            (Key::Id, Platform::Moodle(moodle)) if moodle.in_groups || moodle.blind => {
                moodle.language.identify(student.id)
            }
            (Key::Id, _) => student.id.to_string(),
            (Key::IdNumber, _) => student.id_number(),
        }
    }
}

fn by_name(student: &Student, roster: &[Name], dice: &mut Dice) -> String {
    let name = student.name;
    if has_namesake(name, roster) && !dice.admits(NAMESAKES) {
        return student.address();
    }
    if dice.chance(8)
        && (name.is_known_by_family(roster) || dice.admits("a family name that may be another's"))
    {
        return name.family.to_owned();
    }
    if let [first, _] = name.surnames()[..] {
        let shortened = Name { family: first, ..name };
        if !roster.contains(&shortened) && dice.chance(30) && dice.admits("half a double surname") {
            return shortened.given_first();
        }
    }
    perhaps_misspelt(name.typed(dice), dice)
}

/// Whether a file may go by names, with no address for those who share one.
pub fn may_use_names_alone(class: &Class, dice: &mut Dice) -> bool {
    let roster = class.roster();
    !roster.iter().any(|&name| has_namesake(name, &roster)) || dice.admits(NAMESAKES)
}

/// The given name and the family name.
pub fn in_two_cells(name: Name, dice: &mut Dice) -> Vec<String> {
    vec![name.given.to_owned(), perhaps_misspelt(name.family.to_owned(), dice)]
}

fn has_namesake(name: Name, roster: &[Name]) -> bool {
    roster.iter().filter(|&&other| other == name).count() > 1
}

fn perhaps_misspelt(name: String, dice: &mut Dice) -> String {
    if dice.chance(15) && dice.admits("a misspelt name") { misspelt(&name, dice) } else { name }
}
