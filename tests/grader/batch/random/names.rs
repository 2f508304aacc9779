//! Made-up names that are easy to mix up, and the ways in which people write them.

use deunicode::deunicode;
use encoding_rs::{Encoding, GBK, WINDOWS_1251, WINDOWS_1252};

use super::dice::Dice;

/// The names of one script.
pub struct Script {
    given: &'static [&'static str],
    /// Family names, in clusters of those that resemble each other.
    families: &'static [&'static [&'static str]],
    /// What an old spreadsheet saves them as.
    pub legacy_encoding: &'static Encoding,
}

static LATIN: Script = Script {
    given: &[
        "Abel",
        "Inés",
        "Noor",
        "Zoë",
        "Jörg",
        "Maite",
        "João",
        "Edith",
        "Kofi",
        "Priya",
        "Søren",
        "Anne-Marie",
        "Juan Pablo",
        "Ulla",
        "Hamid",
        "Chloé",
    ],
    families: &[
        &["Brook", "Hale", "Brook-Hale"],
        &["Quirós", "Mena", "Quirós Mena"],
        &["Peña", "Pena"],
        &["Lind", "Lindqvist"],
        &["Meier", "Meyer"],
        &["O'Dowd"],
        &["D'Amato"],
        &["van der Veen"],
        &["da Rocha"],
        &["Müller"],
        &["Gonçalves"],
        &["Okafor"],
        &["Ng"],
        &["Tanaka"],
        &["Whitlock"],
        &["Lefèvre"],
    ],
    legacy_encoding: WINDOWS_1252,
};

static CYRILLIC: Script = Script {
    given: &["Саша", "Женя", "Валя", "Артём", "Дарья", "Илья", "Ольга", "Тимур"],
    families: &[
        &["Орлов", "Орлова"],
        &["Белых"],
        &["Ким"],
        &["Шевчук"],
        &["Гордиенко"],
        &["Мельник"],
        &["Седых"],
        &["Коваль"],
    ],
    legacy_encoding: WINDOWS_1251,
};

/// The family names of a cluster are the same in Latin letters.
static CHINESE: Script = Script {
    given: &["伟", "芳", "静", "磊", "秀英", "建国", "敏", "子涵"],
    families: &[&["章", "张"], &["王", "汪"], &["李", "黎"], &["陈"], &["赵"], &["欧阳"]],
    legacy_encoding: GBK,
};

pub static SCRIPTS: [&Script; 3] = [&LATIN, &CYRILLIC, &CHINESE];

#[derive(Clone, Copy, PartialEq)]
pub struct Name {
    pub given: &'static str,
    pub family: &'static str,
}

/// At least `count` names, of which some are alike and some are the same.
pub fn draw(count: usize, dice: &mut Dice) -> Vec<Name> {
    // Some classes have a single script, and so fit a legacy encoding.
    let only_script = dice.chance(65).then(|| dice.pick(&[&LATIN, &LATIN, &CYRILLIC, &CHINESE]));
    let mut names = Vec::new();
    while names.len() < count {
        let script = only_script.unwrap_or_else(|| dice.pick(&SCRIPTS));
        let mut given = dice.pick(script.given);
        for family in dice.pick(script.families) {
            names.push(Name { given, family });
            if dice.chance(6) {
                names.push(Name { given, family });
            }
            if dice.chance(50) {
                given = dice.pick(script.given);
            }
        }
    }
    names
}

impl Name {
    pub fn is_chinese(self) -> bool {
        CHINESE.given.contains(&self.given)
    }

    pub fn given_first(self) -> String {
        format!("{} {}", self.given, self.family)
    }

    pub fn family_first(self) -> String {
        format!("{}, {}", self.family, self.given)
    }

    /// In full, in one of the orders that a teacher uses.
    pub fn typed(self, dice: &mut Dice) -> String {
        let Name { given, family } = self;
        match dice.within(1..=5) {
            1..=3 if self.is_chinese() => format!("{family}{given}"),
            1 => self.family_first(),
            2 => format!("{} {given}", family.to_uppercase()),
            _ => self.given_first(),
        }
    }

    /// One for most people, and two for a double surname. Particles do not count.
    pub fn surnames(self) -> Vec<&'static str> {
        self.family.split([' ', '-']).filter(|word| !word.starts_with(char::is_lowercase)).collect()
    }

    /// Whether one surname could mean either person, perhaps for want of an accent.
    fn shares_a_surname_with(self, other: Name) -> bool {
        let alike = |a: &str, b: &str| a == b || !self.is_chinese() && deunicode(a) == deunicode(b);
        self.surnames().iter().any(|a| other.surnames().iter().any(|b| alike(a, b)))
    }

    /// Whether the family name is a single surname that means nobody else on `roster`.
    pub fn is_known_by_family(self, roster: &[Name]) -> bool {
        let bearers = roster.iter().filter(|other| self.shares_a_surname_with(**other));
        self.surnames().len() == 1 && bearers.count() == 1
    }

    /// The family name as it goes into a file's name: `ODowd`, `vanderVeen`, `Quirós-Mena`.
    pub fn family_in_file(self) -> String {
        let space = if self.surnames().len() > 1 { "-" } else { "" };
        self.family.replace(' ', space).replace('\'', "")
    }

    /// The one word that a person goes by where there is no roster.
    pub fn handle(self) -> String {
        let given = if self.is_chinese() { self.given } else { "" };
        self.family.replace([' ', '-'], "") + given
    }
}

/// `name` with a slip that makes it nobody's. A Chinese one is put into Latin letters.
pub fn misspelt(name: &str, dice: &mut Dice) -> String {
    if name.chars().any(|letter| ('一'..='鿿').contains(&letter)) {
        return deunicode(name).trim().to_owned();
    }
    let mut letters: Vec<char> = name.chars().collect();
    let last = letters.len() - 1;
    if letters[last - 1] != letters[last] && dice.chance(50) {
        letters.swap(last - 1, last);
    } else {
        letters.push(letters[last]);
    }
    letters.into_iter().collect()
}
