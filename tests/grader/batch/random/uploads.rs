//! Draws what a team handed in, when, and under which name.

use deunicode::deunicode;
use jiff::ToSpan;

use super::course::WORKS;
use super::dice::Dice;
use super::names::Name;
use super::truth::{Class, Platform, Team, Upload};

pub fn draw(class: &Class, team: &Team, roster: &[Name], dice: &mut Dice) -> Upload {
    // Near the end of a day, where an hour or a minute decides.
    let near = dice.pick(&[class.deadline, class.deadline_of(team, &team.members[0])]);
    let days = dice.pick(&[-1, 0, 0, 0, 1, 1, 2, 3]);
    let minutes = dice.pick(&[-300, -30, 0, 1, 30, 660]);
    let mut works = WORKS;
    dice.shuffle(&mut works);
    Upload {
        stem: stem(class.platform, team, roster, dice),
        points: works[0],
        time: near + days.days() + minutes.minutes() + dice.pick(&[0, 59]).seconds(),
        superseded: dice.chance(15).then_some(works[1]),
    }
}

/// What a team calls its file.
fn stem(platform: Platform, team: &Team, roster: &[Name], dice: &mut Dice) -> String {
    let impersonal = dice.pick(&["work", "hw1", "hw1-final", "my_twice"]).to_owned();
    let mut names: Vec<Name> = team.members.iter().map(|member| member.name).collect();
    dice.shuffle(&mut names);
    let words: Vec<String> = match (platform, &names[..]) {
        (Platform::Folder, _) => names.iter().map(|name| name.handle()).collect(),
        (Platform::Moodle(moodle), _) if moodle.blind || moodle.in_groups => vec![impersonal],
        (_, [name]) => match dice.within(1..=4) {
            1 => vec![impersonal],
            2 => vec![name.given.replace(' ', "-"), name.family_in_file()],
            _ => vec![name.family_in_file()],
        },
        _ => names.iter().map(|&name| family_in_pair(name, roster, dice)).collect(),
    };
    words.join("-")
}

/// Some leave out their accents, where that does not make the name another's.
fn family_in_pair(name: Name, roster: &[Name], dice: &mut Dice) -> String {
    let family = name.family_in_file();
    let is_latin = family.starts_with(|letter: char| letter.is_ascii());
    if is_latin && name.is_known_by_family(roster) && dice.chance(50) {
        deunicode(&family)
    } else {
        family
    }
}
