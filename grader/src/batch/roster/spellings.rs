//! Finding students by name. A name is compared as it is written before it is in any other way.

use std::collections::{BTreeSet, HashMap};

use super::student::StudentId;
use crate::batch::names::{self, is_latin, transliterate};

pub type Students = BTreeSet<StudentId>;

/// How a text fits a student, from the surest to the least sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It is their number or their address.
    Key,
    Written,
    /// The family name is at the other end.
    Reversed,
    /// But for spaces, accents or the alphabet.
    Respelt,
    /// It is some of the words of their name.
    Part,
}

#[derive(Default)]
pub struct Spellings {
    /// By the words of the name.
    written: HashMap<Vec<String>, Students>,
    /// By those words run together, starting with each in turn.
    joined: HashMap<String, Students>,
    ascii: HashMap<String, Students>,
    /// By each word, and each few that are run together as in `vanderBerg`.
    with_word: HashMap<String, Students>,
    with_ascii_word: HashMap<String, Students>,
    latin: Students,
}

/// The words of `Given Family` or of `Family, Given`, with the given names first.
pub fn in_order(name: &str) -> Vec<String> {
    name.rsplit(',').flat_map(names::words).collect()
}

/// No name has more words than this, so a longer text is not turned further.
const MAX_WORDS: usize = 12;

fn rotations(words: &[String]) -> impl Iterator<Item = Vec<String>> {
    (0..words.len().min(MAX_WORDS)).map(|first| [&words[first..], &words[..first]].concat())
}

fn any_of<K: Eq + std::hash::Hash>(
    index: &HashMap<K, Students>,
    keys: impl Iterator<Item = K>,
) -> Students {
    keys.filter_map(|key| index.get(&key)).flatten().copied().collect()
}

fn all_of(index: &HashMap<String, Students>, words: impl Iterator<Item = String>) -> Students {
    let sets: Option<Vec<&Students>> = words.map(|word| index.get(&word)).collect();
    let sets = sets.unwrap_or_default();
    let smallest = sets.iter().min_by_key(|set| set.len()).into_iter().copied().flatten();
    smallest.filter(|id| sets.iter().all(|set| set.contains(id))).copied().collect()
}

impl Spellings {
    pub fn add(&mut self, id: StudentId, name: &str) {
        let words = in_order(name);
        for joined in rotations(&words).map(|words| words.concat()) {
            self.ascii.entry(transliterate(&joined)).or_default().insert(id);
            self.joined.entry(joined).or_default().insert(id);
        }
        for run in (1..=3).flat_map(|length| words.windows(length)).map(<[String]>::concat) {
            self.with_ascii_word.entry(transliterate(&run)).or_default().insert(id);
            self.with_word.entry(run).or_default().insert(id);
        }
        self.written.entry(words).or_default().insert(id);
        self.latin.extend(is_latin(name).then_some(id));
    }

    /// Those whose whole name `text` is, in the surest way that anyone's is. Unless `is_order_sure`,
    /// `Li Wei` is no surer of Li Wei than of Wei Li.
    pub fn whole(&self, text: &str, is_order_sure: bool) -> Option<(Fit, Students)> {
        let words = in_order(text);
        let written = self.written.get(&words).cloned().unwrap_or_default();
        let either = any_of(&self.written, rotations(&words));
        let joined = || rotations(&words).map(|words| words.concat());
        let ascii = any_of(&self.ascii, joined().map(|name| transliterate(&name)));
        let tiers = [
            (
                Fit::Written,
                if is_order_sure || written == either { written } else { Students::new() },
            ),
            (Fit::Reversed, either),
            (Fit::Respelt, any_of(&self.joined, joined())),
            (Fit::Respelt, self.in_other_letters(text, ascii)),
        ];
        tiers.into_iter().find(|(_, students)| !students.is_empty())
    }

    /// Those whose name has every word of `text`. Who types `Pena` may mean Peña.
    pub fn part(&self, text: &str) -> Students {
        let written = all_of(&self.with_word, names::words(text).into_iter());
        if !written.is_empty() && !text.is_ascii() {
            return written;
        }
        let ascii = all_of(&self.with_ascii_word, names::ascii_words(text).into_iter());
        &written | &self.in_other_letters(text, ascii)
    }

    /// Transliteration stands in for letters that one side lacks. Where both have them, 章 is not 张.
    fn in_other_letters(&self, text: &str, mut students: Students) -> Students {
        students.retain(|id| is_latin(text) || self.latin.contains(id));
        students
    }

    /// Those whose names have the most words that are like words of `text`.
    pub fn alike(&self, text: &str) -> Students {
        let mut counts: HashMap<StudentId, usize> = HashMap::new();
        let whole = transliterate(text);
        for word in names::ascii_words(text).iter().take(MAX_WORDS) {
            let is_like = |other: &str| {
                names::is_alike(word, other) || other.len() > 3 && word.contains(other)
            };
            let like = self.with_ascii_word.iter().filter(|(other, _)| is_like(other));
            let students: Students = like.flat_map(|(_, students)| students).copied().collect();
            students.into_iter().for_each(|id| *counts.entry(id).or_default() += 1);
        }
        let most = counts.values().max().copied();
        let best = counts.into_iter().filter(|(_, count)| Some(*count) == most).map(|(id, _)| id);
        best.chain(self.ascii.get(&whole).into_iter().flatten().copied()).collect()
    }
}
