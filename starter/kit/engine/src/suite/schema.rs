//! The keys of a suite's file, each with its place in the text.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroUsize;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{self, DeserializeOwned, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use source::Diagnostic;
use toml::Spanned;

use super::FORMAT;

pub type Vars = BTreeMap<String, Spanned<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Suite {
    #[serde(rename = "format")]
    _format: u32,
    pub title: String,
    pub number: Option<u32>,
    #[serde(rename = "crate")]
    pub crate_name: Spanned<String>,
    pub tool: Spanned<String>,
    #[serde(default)]
    pub tools: Vars,
    #[serde(default)]
    pub public_only: bool,
    #[serde(default)]
    pub limits: Limits,
    pub group: Spanned<Vec<Group>>,
    #[serde(default)]
    pub case: Vec<Case>,
    #[serde(default)]
    pub family: Vec<Family>,
    #[serde(default)]
    pub part: Vec<super::Part>,
    #[serde(default)]
    pub stage: BTreeMap<String, Stage>,
    #[serde(default)]
    pub drop: Vec<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stage {
    pub groups: Vec<Spanned<String>>,
    #[serde(default)]
    pub words: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub name: Spanned<String>,
    pub points: Spanned<f64>,
    #[serde(default)]
    pub needs: Vec<Spanned<String>>,
    pub file: Spanned<String>,
    pub steps: Spanned<Vec<Spanned<Step>>>,
    #[serde(default)]
    pub vars: Vars,
    #[serde(default)]
    pub limits: Limits,
    pub hint: Option<String>,
    pub generate: Option<Generate>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Generate {
    pub generator: Spanned<String>,
    pub count: Spanned<u32>,
    #[serde(default)]
    pub seed: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub student: Option<String>,
    pub reference: Option<String>,
    pub given: Option<String>,
    pub makes: Option<Spanned<String>>,
    pub prints: Option<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Case {
    pub group: Spanned<String>,
    pub name: Spanned<String>,
    #[serde(default)]
    pub hidden: bool,
    pub hint: Option<String>,
    pub file: Option<Spanned<String>>,
    pub source: Option<Text>,
    pub source_file: Option<Spanned<String>>,
    #[serde(default)]
    pub vars: Vars,
    pub stdout: Option<Text>,
    pub exit: Option<Spanned<i64>>,
    pub line: Option<Spanned<u32>>,
    #[serde(default)]
    pub limits: Limits,
}

impl Case {
    /// A case with an empty input, which takes all else from its group.
    pub fn blank(name: Spanned<String>) -> Case {
        Case {
            group: name.clone(),
            name,
            hidden: false,
            hint: None,
            file: None,
            source: Some(Text(String::new())),
            source_file: None,
            vars: Vars::new(),
            stdout: None,
            exit: None,
            line: None,
            limits: Limits::default(),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Family {
    pub group: Spanned<String>,
    pub name: Spanned<String>,
    pub source: Spanned<String>,
    pub each: BTreeMap<String, Spanned<Vec<String>>>,
    pub pack: Option<Pack>,
    pub hint: Option<String>,
    pub file: Option<Spanned<String>>,
    #[serde(default)]
    pub vars: Vars,
    pub stdout: Option<String>,
    pub exit: Option<Spanned<i64>>,
    pub line: Option<Spanned<u32>>,
    #[serde(default)]
    pub limits: Limits,
}

impl Family {
    /// The keys that its cases have. The input is blank, but has the line that an error is to name.
    pub fn case(&self) -> Case {
        let lines = self.line.as_ref().map_or(0, |line| *line.get_ref()).min(u16::MAX.into());
        Case {
            hint: self.hint.clone(),
            file: self.file.clone(),
            source: Some(Text("\n".repeat(lines as usize))),
            vars: self.vars.clone(),
            stdout: self.stdout.clone().map(Text),
            exit: self.exit.clone(),
            line: self.line.clone(),
            limits: self.limits.clone(),
            ..Case::blank(self.name.clone())
        }
    }
}

/// How the members of a family are joined into one program.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Pack {
    pub size: NonZeroUsize,
    pub before: String,
    pub between: String,
    pub after: String,
}

impl Default for Pack {
    fn default() -> Pack {
        Pack {
            size: NonZeroUsize::MIN,
            before: String::new(),
            between: "\n".into(),
            after: String::new(),
        }
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    pub cpu_seconds: Option<Spanned<f64>>,
    pub wall_seconds: Option<Spanned<f64>>,
    pub memory_mb: Option<Spanned<f64>>,
    pub output_kb: Option<Spanned<f64>>,
}

/// A string, or a list of pieces that spell a long one: `[{ text = "1 + ", times = 9 }, …]`.
pub struct Text(pub String);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Piece {
    text: String,
    times: Option<usize>,
}

const MAX_TEXT_BYTES: usize = 16 << 20;

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Text, D::Error> {
        deserializer.deserialize_any(TextVisitor)
    }
}

struct TextVisitor;

impl<'de> Visitor<'de> for TextVisitor {
    type Value = Text;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a string, or a list of { text = \"…\", times = N }")
    }

    fn visit_str<E>(self, text: &str) -> Result<Text, E> {
        Ok(Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pieces: A) -> Result<Text, A::Error> {
        let mut whole = String::new();
        for Piece { text, times } in Vec::deserialize(SeqAccessDeserializer::new(pieces))? {
            let times = times.unwrap_or(1);
            if text.len().saturating_mul(times) > MAX_TEXT_BYTES - whole.len() {
                return Err(de::Error::custom("this text is longer than 16 MiB; lower `times`"));
            }
            whole += &text.repeat(times);
        }
        Ok(Text(whole))
    }
}

/// The version is read first, so that a newer suite is not blamed for its newer keys.
pub fn parse(text: &str) -> Result<Suite, Diagnostic> {
    #[derive(Deserialize)]
    struct Version {
        format: Option<Spanned<u32>>,
    }

    match from_toml::<Version>(text)?.format {
        Some(format) if (1..=FORMAT).contains(format.get_ref()) => from_toml(text),
        Some(format) => Err(Diagnostic::new(format.span(), "unknown version of the suite format")
            .with_help(format!("this grader reads format {FORMAT}; a later one needs an update"))),
        None => Err(Diagnostic::new(0..0, "the suite does not name its format")
            .with_help(format!("start it with `format = {FORMAT}`"))),
    }
}

fn from_toml<T: DeserializeOwned>(text: &str) -> Result<T, Diagnostic> {
    toml::from_str(text)
        .map_err(|error| Diagnostic::new(error.span().unwrap_or_default(), error.message()))
}
