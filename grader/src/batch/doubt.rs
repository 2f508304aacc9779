//! What keeps a row from having a grade, and the lines of `batch.toml` that settle it.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde::{Deserialize, Deserializer};

/// A question that only the instructor can answer.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Doubt {
    pub why: String,
    /// Lines of which any one answers it.
    pub lines: Vec<String>,
}

/// What a line is about. It is written `TOPIC."SUBJECT" = "ANSWER"`.
#[derive(Clone, Copy)]
pub enum Topic {
    /// Whom a name stands for.
    Name,
    /// Which upload is a student's.
    Work,
    /// What a column holds.
    Heading,
    /// When a student handed in.
    Time,
    Extension,
    Mark,
}

/// The answer that means nobody, nothing, or to ignore it.
pub const NONE: &str = "-";

/// The answers on one topic, by subject.
#[derive(Clone, Default)]
pub struct Lines(pub BTreeMap<String, String>);

/// All that the instructor has settled.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Settled {
    pub name: Lines,
    pub work: Lines,
    pub heading: Lines,
    pub time: Lines,
    pub extension: Lines,
    pub mark: Lines,
}

impl Doubt {
    pub fn new(why: impl Into<String>) -> Doubt {
        Doubt { why: why.into(), lines: Vec::new() }
    }

    /// With one more way to settle it. `meaning` is for the comment.
    pub fn or(mut self, topic: Topic, subject: &str, answer: &str, meaning: impl Display) -> Doubt {
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let line = format!("{}.{} = {}", topic.key(), quoted(subject), quoted(answer));
        self.lines.push(format!("{line}  # {meaning}"));
        self
    }
}

impl Topic {
    pub fn key(self) -> &'static str {
        ["name", "work", "heading", "time", "extension", "mark"][self as usize]
    }
}

impl Lines {
    pub fn get(&self, subject: &str) -> Option<&str> {
        self.0.get(subject).map(String::as_str)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(subject, answer)| (subject.as_str(), answer.as_str()))
    }
}

/// A number needs no quotes, and an editor may have saved an accent apart from its letter.
impl<'de> Deserialize<'de> for Lines {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Lines, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "write the answer in quotes")]
        enum Answer {
            Text(String),
            Number(f64),
        }
        let line = |(subject, answer): (String, Answer)| {
            let answer = match answer {
                Answer::Text(text) => super::names::clean(&text),
                Answer::Number(number) => number.to_string(),
            };
            (super::names::clean(&subject), answer)
        };
        Ok(Lines(BTreeMap::deserialize(deserializer)?.into_iter().map(line).collect()))
    }
}
