//! The description of a state: boxes with text in them, and what they point at.

use source::Span;

/// The most slots of a stack that are drawn. The others are counted.
const MAX_SLOTS: usize = 10;

/// All that a page shows.
#[derive(Default)]
pub struct Run {
    /// The name of the machine.
    pub title: String,
    /// The program. Every span is a stretch of it.
    pub code: String,
    /// The states that are shown, in order. There may be gaps in their numbers.
    pub pictures: Vec<Picture>,
    /// How many states there were, with those that are not shown.
    pub states: u64,
    /// What came after the last of them.
    pub ending: Ending,
}

/// How a run ended.
#[derive(Default)]
pub enum Ending {
    /// It had not, when the page was written.
    #[default]
    Unknown,
    /// With a result.
    Done,
    /// With this error.
    Failed(String),
}

/// One state.
#[derive(Default)]
pub struct Picture {
    /// How many states came before it. A [`crate::Recorder`] fills this in.
    pub number: u64,
    /// What the program has printed since the last picture. A recorder fills this in too.
    pub printed: String,
    /// The name of the rule that fires next, if one does.
    pub rule: String,
    /// The code that is being worked on.
    pub at: Option<Span>,
    /// The parts of the state.
    pub panels: Vec<Panel>,
    /// What they point at: other environments, or frames.
    pub heap: Vec<Panel>,
    /// In a derivation: the judgment that this step begins or concludes.
    pub node: Option<Node>,
    /// In a comparison: what a student's machine has in the place of `panels`.
    pub actual: Option<Vec<Panel>>,
}

/// One part of a state.
pub struct Panel {
    /// What it is. The viewer marks how it differs from the last panel with this title.
    pub title: String,
    /// What the slots that point at it call it.
    pub name: String,
    /// How it is drawn.
    pub shape: Shape,
    /// Its boxes.
    pub slots: Vec<Slot>,
    /// How many more it has, below those.
    pub more: usize,
}

/// How a panel is drawn, and how it is lined up with that of another state.
#[derive(Clone, Copy)]
pub enum Shape {
    /// One slot below the other. It grows and shrinks at the top.
    Stack,
    /// Side by side, each in a place of its own.
    Row,
    /// One text, in which the stretch that has changed is marked.
    Text,
}

/// One box.
#[derive(Default)]
pub struct Slot {
    /// Its name or index.
    pub label: String,
    /// What it holds.
    pub text: String,
    /// The code that it points at.
    pub code: Option<Span>,
    /// The name of the panel that it points at.
    pub link: String,
}

/// A judgment in a derivation. It has a picture when it is begun, and another when it is concluded.
pub struct Node {
    /// How far it is from the root.
    pub depth: usize,
    /// What is asked, such as `E ⊢ e`.
    pub goal: String,
    /// The answer, such as `⇒ v`, once it is known.
    pub outcome: Option<String>,
    /// What the rule has worked out besides its premises.
    pub notes: Vec<String>,
}

impl Panel {
    /// A stack of `height` slots, given from the top down. Only those that are drawn are asked for.
    pub fn stack(title: &str, height: usize, slots: impl Iterator<Item = Slot>) -> Panel {
        let slots: Vec<Slot> = slots.take(MAX_SLOTS).collect();
        Panel { more: height.saturating_sub(slots.len()), ..Panel::new(title, Shape::Stack, slots) }
    }

    /// Slots side by side.
    pub fn row(title: &str, slots: Vec<Slot>) -> Panel {
        Panel::new(title, Shape::Row, slots)
    }

    /// One text.
    pub fn text(title: &str, text: String) -> Panel {
        Panel::new(title, Shape::Text, vec![Slot::new(text)])
    }

    fn new(title: &str, shape: Shape, slots: Vec<Slot>) -> Panel {
        Panel { title: title.to_owned(), name: String::new(), shape, slots, more: 0 }
    }
}

impl Slot {
    /// A box that holds `text`, and points at nothing.
    pub fn new(text: impl ToString) -> Slot {
        Slot { text: text.to_string(), ..Slot::default() }
    }

    /// The same with a name or an index.
    #[must_use]
    pub fn labelled(self, label: impl ToString) -> Slot {
        Slot { label: label.to_string(), ..self }
    }

    /// The same as a closure, which points at its code and at the panel called `link`.
    #[must_use]
    pub fn pointing(self, code: Option<Span>, link: String) -> Slot {
        Slot { code, link, ..self }
    }
}
