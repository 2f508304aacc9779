//! A run as JSON, which is how the viewer gets it. The keys are the names of the fields.

use source::Span;

use crate::picture::{Ending, Node, Panel, Picture, Run, Shape, Slot};

/// A text in a box is cut off after so many characters.
const MAX_SLOT_CHARACTERS: usize = 240;

/// What can be written as JSON.
pub trait Json {
    /// Appends it to `out`.
    fn write(&self, out: &mut String);

    /// It alone.
    fn to_json(&self) -> String {
        let mut out = String::new();
        self.write(&mut out);
        out
    }
}

fn object(out: &mut String, fields: &[(&str, &dyn Json)]) {
    for (at, (key, value)) in fields.iter().enumerate() {
        out.push(if at == 0 { '{' } else { ',' });
        key.write(out);
        out.push(':');
        value.write(out);
    }
    out.push('}');
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(MAX_SLOT_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

impl Json for Run {
    fn write(&self, out: &mut String) {
        let Run { title, code, pictures, states, ending } = self;
        let error = if let Ending::Failed(error) = ending { error } else { "" };
        let has_ended = !matches!(ending, Ending::Unknown);
        object(
            out,
            &[
                ("title", title),
                ("code", code),
                ("pictures", pictures),
                ("states", states),
                ("hasEnded", &u64::from(has_ended)),
                ("error", &error),
            ],
        );
    }
}

impl Json for Picture {
    fn write(&self, out: &mut String) {
        let Picture { number, printed, rule, at, panels, heap, node, actual } = self;
        object(
            out,
            &[
                ("number", number),
                ("printed", printed),
                ("rule", &shortened(rule)),
                ("at", at),
                ("panels", panels),
                ("heap", heap),
                ("node", node),
                ("actual", actual),
            ],
        );
    }
}

impl Json for Panel {
    fn write(&self, out: &mut String) {
        let Panel { title, name, shape, slots, more } = self;
        let more = &(*more as u64);
        let (shape, slots): (&str, &dyn Json) = match (shape, slots.first()) {
            (Shape::Text, Some(slot)) => ("text", &vec![Whole(slot)]),
            (Shape::Row, _) => ("row", slots),
            _ => ("stack", slots),
        };
        object(
            out,
            &[
                ("title", title),
                ("name", name),
                ("shape", &shape),
                ("slots", slots),
                ("more", more),
            ],
        );
    }
}

/// A slot that has a panel to itself, and so has room for all of its text.
struct Whole<'s>(&'s Slot);

impl Json for Whole<'_> {
    fn write(&self, out: &mut String) {
        object(out, &[("text", &self.0.text)]);
    }
}

impl Json for Slot {
    fn write(&self, out: &mut String) {
        let Slot { label, text, code, link } = self;
        let (label, text) = (&shortened(label), &shortened(text));
        object(out, &[("label", label), ("text", text), ("code", code), ("link", link)]);
    }
}

impl Json for Node {
    fn write(&self, out: &mut String) {
        let Node { depth, goal, outcome, notes } = self;
        let (depth, goal) = (&(*depth as u64), &shortened(goal));
        let outcome = &outcome.as_deref().map(shortened);
        object(out, &[("depth", depth), ("goal", goal), ("outcome", outcome), ("notes", notes)]);
    }
}

impl Json for Span {
    fn write(&self, out: &mut String) {
        *out += &format!("[{},{}]", self.start, self.end);
    }
}

impl Json for u64 {
    fn write(&self, out: &mut String) {
        *out += &self.to_string();
    }
}

/// No `<` is left in it, so no text can end the `<script>` that holds it, or start a tag.
impl Json for &str {
    fn write(&self, out: &mut String) {
        out.push('"');
        for character in self.chars() {
            match character {
                '"' | '\\' | '<' | ..' ' => *out += &format!("\\u{:04x}", u32::from(character)),
                _ => out.push(character),
            }
        }
        out.push('"');
    }
}

impl Json for String {
    fn write(&self, out: &mut String) {
        self.as_str().write(out);
    }
}

impl<T: Json> Json for Option<T> {
    fn write(&self, out: &mut String) {
        match self {
            Some(value) => value.write(out),
            None => *out += "null",
        }
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, out: &mut String) {
        out.push('[');
        for (at, item) in self.iter().enumerate() {
            *out += if at == 0 { "" } else { "," };
            item.write(out);
        }
        out.push(']');
    }
}
